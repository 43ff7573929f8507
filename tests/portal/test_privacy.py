"""Nothing leaks: not a key, not another student's work, not a teacher's page, not a link."""

import base64
import re
import zlib

import pytest

from examsmith.portal.links import printed_code, random_signs
from examsmith.portal.web import student
from tests.portal.sites import AMEL, MALLORY, MARKUP, NOE, PHOTO, SEED, WHY, C, InProcess, N
from tests.portal.visitors import give_marks, hand_in, image

SOLUTION_WORDS = (
    *("wedge multiplies", "prismatic", "sliding joint", "works against the coil"),
    *("flatter cone", "Accepted", "F_a - F_p", "Right.", "menclose", "Teacher’s comment"),
)


def routes(site, method):
    for rule in site.application.url_map.iter_rules():
        if method in rule.methods:
            yield re.sub("<.*>", "grades.csv", rule.rule) + f"?id={AMEL}&part={WHY}"


def cookie_text(response):
    payload = response.headers["Set-Cookie"].partition("=")[2]
    data = base64.urlsafe_b64decode(payload.lstrip(".").partition(".")[0] + "==")
    return (zlib.decompress(data) if payload.startswith(".") else data).decode()


def test_no_key_solution_or_seed_reaches_a_browser_before_release(site):
    keys, page = site.clutch(AMEL), site.paper(AMEL)
    get, cookie = page.visitor.client.get, cookie_text(page.response)
    seen = [cookie, page.autosave({N: "1", C: "2", WHY: "So."}).text]

    def look_everywhere():
        seen.extend(get(path, follow_redirects=True).text for path in routes(site, "GET"))
        seen.append(get(f"/paper/state?paper={page.value('paper')}").text)

    look_everywhere()
    seen.append(hand_in(page.visitor.get("/paper")).html)
    give_marks(
        site.teacher(f"/teacher/student?id={AMEL}"), {(AMEL, WHY): ("1", SOLUTION_WORDS[-1])}
    )
    site.close()
    look_everywhere()
    secrets = (SEED, keys[C], keys["clutch_brake.P"], site.link(AMEL)[-32:], *SOLUTION_WORDS)
    assert [secret for secret in secrets if secret in "".join(seen)] == []
    for name in ("exam.json", "key.csv", "links.csv", "portal.sqlite", "static/../exam.json"):
        assert get(f"/{name}").status_code == 404
    site.teacher("/teacher/results").press("Release the results")
    released = get("/paper").text
    assert keys[C] in released and "wedge multiplies" in released and SEED not in released


def test_no_student_reaches_anothers_paper_photo_or_mark(site):
    amels = site.paper(AMEL).press("Save", {WHY: "Amel’s words.", PHOTO: image()})
    [photo] = amels.tree.xpath("//img[@class='photo']/@src")
    noes = site.paper(NOE)
    assert noes.press("Save", {N: "1", "paper": amels.value("paper")}).status == 403
    site.release()
    assert amels.visitor.client.get(photo).status_code == 200
    assert noes.visitor.client.get(f"{photo}?id={AMEL}").status_code == 404
    assert site.visitor().client.get(photo).status_code == 403
    assert not any("Amel" in noes.visitor.get(path).html for path in routes(site, "GET"))


def test_every_teachers_route_refuses_a_student_and_a_cookie_that_signed_out(site):
    teacher = site.teacher()
    name = site.application.config["SESSION_COOKIE_NAME"]
    copied = teacher.visitor.client.get_cookie(name).value
    teacher.press("Sign out").visitor.client.set_cookie(name, copied)
    for page in (site.paper(AMEL), teacher):
        for method, status in (("GET", 303), ("POST", 403)):
            paths = [p for p in routes(site, method) if re.match("/teacher/(?!sign-)", p)]
            assert len(paths) > 5
            token = {"csrf_token": page.value("csrf_token")}
            replies = (page.visitor.client.open(p, method=method, data=token) for p in paths)
            assert {reply.status_code for reply in replies} == {status}


def test_a_teacher_is_signed_out_after_half_a_day(site, wait):
    visitor = site.teacher().visitor
    wait(12 * 60 + 1)
    assert "Teacher’s password" in visitor.get("/teacher").text


def test_every_form_needs_its_own_browsers_token(site):
    client = site.teacher().visitor.get(site.link(AMEL)).visitor.client
    for data in ({}, {"csrf_token": site.paper(NOE).value("csrf_token")}):
        replies = [client.post(path, data=data) for path in routes(site, "POST")]
        assert {(reply.status_code, "expired" in reply.text) for reply in replies} == {(400, True)}


def test_pages_have_a_strict_policy_and_load_nothing_from_elsewhere(site):
    visitor = site.teacher().visitor
    hand_in(visitor.get(site.link(AMEL)), {WHY: "So."})
    site.release()
    replies = [visitor.client.get(path) for path in (*routes(site, "GET"), "/nowhere")]
    for reply in replies:
        policy = reply.headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy
        assert not re.search(r"unsafe|\*|http", policy)
        assert reply.headers["Referrer-Policy"] == "no-referrer"
        assert reply.headers.getlist("Cache-Control") == ["no-store"]
        assert not re.search(r'(src|href|action)="(\w+:)?//| style=| on\w+="', reply.text)


def test_the_cookie_is_out_of_scripts_reach_and_behind_https_is_never_sent_bare(folder, stopping):
    site = stopping(InProcess(folder, None, https=True))
    headers = site.paper(AMEL).response.headers
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(headers["Set-Cookie"].split("; "))
    assert "max-age" in headers["Strict-Transport-Security"]


def test_a_fault_of_ours_is_logged_without_the_link(site, monkeypatch, caplog):
    monkeypatch.setattr(student, "paper_view", lambda *_: 1 / 0)
    assert site.paper(AMEL).status == 500
    assert "ZeroDivisionError" in caplog.text and site.link(AMEL)[-32:] not in caplog.text


def test_markup_in_a_name_an_answer_or_a_comment_shows_as_text(site):
    typed = f'"></textarea>{MARKUP}{{{{ 7 * 7 }}}}<mi style="x">'
    pages = [site.paper(MALLORY).press("Save", dict.fromkeys((N, "kinds.joint", WHY), typed))]
    assert [pages[0].value(name) for name in (N, WHY)] == [typed, typed]
    own = site.teacher().follow(MARKUP)
    pages += [
        site.teacher(f"/teacher/review?part={WHY}"),
        give_marks(own, {(MALLORY, WHY): ("1", typed)}),
    ]
    site.release()
    pages += [site.paper(MALLORY), own.follow("History of changes")]
    assert all(typed in page.text for page in pages)
    for page in (*pages, site.teacher(), site.teacher("/teacher/results")):
        assert MARKUP in page.text and not page.tree.xpath("//*[@onerror]")


@pytest.fixture(params=["code", "password"])
def door(request, site):
    """The right secret, and a function that tries one from a new or a given browser."""
    is_code = request.param == "code"
    address, button = ("/", "Open my paper") if is_code else ("/teacher/sign-in", "Sign in")

    def attempt(secret, visitor=None):
        return (visitor or site.visitor()).get(address).press(button, {request.param: secret})

    return site.code(AMEL) if is_code else site.password, attempt


def test_a_browser_that_guesses_must_wait_while_the_room_behind_its_address_goes_on(
    site, door, wait
):
    (secret, attempt), guesser = door, site.visitor()
    guesses = [printed_code("0" + random_signs(8)) for _ in range(50)]
    assert [attempt(guess, guesser).status for guess in guesses[:11]] == [403] * 10 + [429]
    refused = attempt(secret, guesser)
    assert refused.status == 429 and 0 < int(refused.response.headers["Retry-After"]) <= 300
    assert [attempt(guess).status for guess in guesses[11:]][-15:] == [429] * 15
    assert attempt(secret).status == site.paper(NOE).status == 200
    wait(6)
    assert attempt(secret, guesser).status == 200


def test_new_browsers_buy_no_more_guesses_at_one_secret(site, door):
    secret, attempt = door
    assert [attempt(f"{secret[:4]}000-{n:03}").status for n in range(11)] == [403] * 10 + [429]
    assert attempt(secret).status == 429
    assert site.paper(AMEL).status == 200
