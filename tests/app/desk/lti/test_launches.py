"""Who is let in, and who is refused."""

import re
import time

import jwt
import pytest
from lxml import html

from examsmith.core.language import LANGUAGES, word_list
from tests.app.desk.lti.school import (
    CLAIM,
    INSTRUCTOR,
    LEARNER,
    TOOL,
    VOCABULARY,
    Link,
    key_pair,
    person,
)
from tests.app.desk.lti.users import TEACHER
from tests.app.desk.teachers import text_of


@pytest.fixture
def ready(campus):
    campus.pick()
    campus.sitting()
    return campus


def refusal(page):
    assert page.status_code >= 400
    assert "frame-ancestors" not in page.headers["Content-Security-Policy"]  # the LMS shows it
    return text_of(page)


def resigned(form, key="first", algorithm="RS256", **changes):
    claims = jwt.decode(form["id_token"], options={"verify_signature": False}) | changes
    header = {"kid": jwt.get_unverified_header(form["id_token"])["kid"]}
    claims = {name: value for name, value in claims.items() if value is not None}
    return form | {"id_token": jwt.encode(claims, key and key_pair(key)[0], algorithm, header)}


def test_a_faulty_launch_is_refused_with_its_reason(ready):
    for changes, reason in [
        ({"key": "another"}, "does not bear the LMS’s signature"),
        ({"key": None, "algorithm": "none"}, "signature"),
        ({"exp": int(time.time()) - 2}, "too old"),
        ({"exp": None}, "signature"),
        ({"nonce": "of another login"}, "already been used"),
        ({"iss": "https://other.example"}, "does not know the LMS “https://other.example”"),
        ({"aud": "client-2"}, "client ID"),
        ({"aud": ["client-1", "client-2"], "azp": "client-2"}, "client ID"),
        ({f"{CLAIM}deployment_id": "8"}, "does not know the deployment “8”"),
        ({f"{CLAIM}version": "1.1"}, "not an LTI 1.3 launch"),
        ({f"{CLAIM}context": "Statics"}, "not an LTI 1.3 launch"),
        ({"sub": None}, "not an LTI 1.3 launch"),
        ({f"{CLAIM}roles": [f"{VOCABULARY}membership#Mentor"]}, "Your role"),
    ]:
        assert reason in refusal(ready.arrive(resigned(ready.signed("11"), **changes))), changes
    assert "not an LTI" in refusal(ready.arrive(ready.signed("11") | {"id_token": "a.b"}))
    assert "only from an LMS" in refusal(ready.browser().get("/lti/launch"))
    assert "access_denied" in refusal(ready.arrive({"error": "access_denied"}))
    unknown = ready.browser().get("/lti/login?iss=https://other.example&login_hint=1")
    assert "does not know the LMS" in refusal(unknown)
    ahead = resigned(ready.signed("11"), iat=int(time.time()) + 30, aud=["client-1"])
    assert "Open my paper" in ready.arrive(ahead).text


def test_a_launch_serves_once(ready):
    form = ready.signed("11")
    assert "Open my paper" in ready.arrive(form).text
    assert "already been used" in refusal(ready.arrive(form))
    assert "already been used" in refusal(
        ready.arrive(form | {"state": ready.signed("11")["state"]})
    )
    ready.restart()
    assert "already been used" in refusal(ready.arrive(form))


def test_the_lms_may_change_its_key(ready):
    ready.school.use_key("another")
    assert "Ada Sample" in ready.enter("11").text


def test_the_owner_lets_a_new_deployment_in(ready):
    ready.school.registration.set_deployment_id("8")
    refusal(ready.launch("11"))
    assert "came through the deployment 8" in ready.owner.read("lms")
    ready.let_in()
    assert "Ada Sample" in ready.enter("11").text


def test_a_student_never_gets_the_teacher_s_pages(ready):
    browser = ready.browser()
    assert "Noé" in ready.enter(TEACHER, browser=browser).text
    ready.school.claims = {f"{CLAIM}roles": [LEARNER, f"{VOCABULARY}institution/person#Instructor"]}
    assert "Ada Sample" in ready.enter("11", browser=browser).text  # on the teacher's computer
    assert browser.get("/teacher/").location == "/teacher/sign-in"
    visit, exam = ready.launch("11").request.path, ready.owner.id("exam.yaml")
    assert "Your role" in refusal(browser.post(f"{visit}/pick", data={"item": exam}))
    assert "Your role" in refusal(browser.post(f"{visit}/password"))
    assert "Your role" in refusal(ready.launch("11", "Statics"))


def test_teaching_a_course_does_not_open_the_desk(ready):
    ready.school.courses["Club"] = [person("11", "Ada Sample", role=INSTRUCTOR)]
    page, browser = ready.launch("11", "Club"), ready.browser()
    assert "Is this your desk?" in page.text
    assert "Lifting" not in page.text
    visit = page.request.path
    refusal(browser.post(f"{visit}/pick", data={"item": ready.owner.id("exam.yaml")}))
    assert "not the password" in refusal(browser.post(f"{visit}/password", data={"password": ""}))
    browser.get(f"{visit}/enter")
    assert browser.get("/teacher/").location == "/teacher/sign-in"


def test_a_teacher_s_visit_signs_in_one_browser_and_ends_with_the_owner_s_trust(ready):
    visit = ready.launch(TEACHER).request.path
    assert "/teacher/sittings/" in ready.browser().get(f"{visit}/enter").location
    assert "already been used" in refusal(ready.browser().get(f"{visit}/enter"))
    ready.owner.post("lms/remove", platform=ready.owner.fields("lms")["platform"], teacher=TEACHER)
    assert "Is this your desk?" in ready.launch(TEACHER).text


def test_only_the_owner_s_address_registers_and_only_once(campus, monkeypatch):
    tool = campus.school.tool
    assert tool[TOOL]["messages"][0]["type"] == "LtiDeepLinkingRequest"
    assert tool["redirect_uris"] == ["http://localhost/lti/launch"]
    for address in (campus.invitation, "/lti/register/0"):
        assert "has been used" in refusal(campus.register(address))
    campus.owner.post("lms/invitation")
    address = campus.owner.desk.lti.platforms.invitation()
    assert "has been used" in refusal(campus.register("/lti/register/0"))
    assert "Paste this address" in refusal(campus.browser().get(address))
    assert "already registered" in refusal(campus.register(address))
    campus.school.is_down = True
    assert "does not answer (503" in refusal(campus.register(address))
    monkeypatch.setattr(time, "time", lambda now=time.time(): now + 8 * 86400)  # noqa: B008
    assert "has expired" in refusal(campus.register(address))


def test_registration_by_hand_with_no_deep_linking(campus):
    owner, school = campus.owner, campus.school
    owner.post("lms/remove", platform=owner.fields("lms")["platform"])
    assert "does not know" in refusal(campus.browser().get(school.login_address("11", "1")))
    fields = {"issuer": school.url, "client_id": " client-1 ", "deployments": "6, 7"}
    for name, path in {"login": "authorize", "token": "token", "keys": "keys"}.items():
        fields[f"{name}_url"] = f"{school.url}/{path}"
    assert "is not a web address" in text_of(owner.post("lms", **fields | {"keys_url": "keys"}))
    assert "The LMS is registered" in text_of(owner.post("lms", **fields))
    school.links["1"] = Link("Statics")
    assert "no exam yet" in campus.launch("11").text
    assert html.fromstring(campus.pick(hint="1").text).xpath("//a[@id='enter']")
    assert "Ada Sample" in campus.enter("11").text


def test_the_keys_outlast_a_restart_and_only_the_public_one_is_shown(campus):
    [key] = campus.browser().get("/lti/keys").json["keys"]
    assert set(key) == {"kty", "n", "e", "kid", "alg", "use"}
    campus.restart()
    assert campus.browser().get("/lti/keys").json["keys"] == [key]


def test_every_language_has_every_word():
    def shape(language):
        return {key: set(re.findall(r"{\w+}", s)) for key, s in word_list(language, "lti").items()}

    assert all(shape(language) == shape("en") for language in LANGUAGES)
    assert not shape("en").keys() & word_list("en", "desk").keys()
