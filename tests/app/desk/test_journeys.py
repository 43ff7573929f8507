"""A teacher's journeys in Chromium, with no terminal after the start."""

import re

import pytest
from playwright.sync_api import expect

from examsmith.api.demo_scans import write_pile
from examsmith.core.exams.store import load_sitting
from tests.app.desk.teachers import CLASS, EXAM, HOIST, SITTING, masses
from tests.scanning.conftest import weights  # noqa: F401
from tests.using import pages, rows, write

COUNT_CLICKS = """addEventListener("click", () => {
    sessionStorage.clicks = Number(sessionStorage.clicks ?? 0) + 1 }, true)"""


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def link(page, name):
    return page.get_by_role("link", name=name, exact=True)


def test_from_an_empty_folder_to_printed_papers(browse, entrance, folder, inspect, tmp_path):
    page = browse(entrance)
    page.context.add_init_script(COUNT_CLICKS)
    page.reload()
    inspect(page, "welcome")
    page.get_by_label("Title").click()
    page.keyboard.type("Mechanics test")
    button(page, "New exam").click()
    button(page, "Add: Band brake of a winch").click()
    button(page, "Add: Cone clutch").click()
    expect(page.locator("#head")).to_contain_text("2 questions")
    inspect(page, "compose")
    link(page, "Print for a class").click()
    page.get_by_label("Paste the cells").click()
    page.keyboard.insert_text(CLASS)
    inspect(page, "build")
    button(page, "Build the papers").click()
    expect(page.get_by_role("heading", name="3 papers are ready")).to_be_visible()
    inspect(page, "papers")
    printed = link(page, "Print all the papers")
    answer = page.request.get(printed.evaluate("link => link.href"))
    assert int(page.evaluate("sessionStorage.clicks")) + 1 == 8  # the last opens the PDF
    (tmp_path / "print.pdf").write_bytes(answer.body())
    text = " ".join(pages(tmp_path / "print.pdf"))
    assert all(name in text for name in ("Ada Sample", "Noé Exemple", "Band brake", "Cone clutch"))
    for name in ("Exams", "Questions", "Classes", "Bin", "Settings"):
        link(page, name).click()
        inspect(page, name.lower())


def test_writing_a_question(browse, entrance, folder, inspect):
    page = browse(entrance)
    link(page, "Questions").click()
    button(page, "Write a question").click()
    paper, file = page.locator("#paper"), folder / "questions" / "question.yaml"
    page.get_by_label("Values of m").fill("[500 kg]")
    expect(paper).to_contain_text("load of 500 kg")
    page.get_by_label("Try an answer to 1").fill("4.905 kN")
    expect(paper).to_contain_text("1 / 1")

    button(page, "Add a given").click()
    expect(page.get_by_label("Values of a")).to_be_visible()
    page.keyboard.type("r")
    page.keyboard.press("Tab")
    page.keyboard.type("100 to 300 step 10 mm")
    button(page, "Add a calculation").click()
    part = page.get_by_role("group", name="Part x")
    part.get_by_label("Question").fill("Drum radius: << r >>. Find the torque #1.")
    part.get_by_label("Formula of the answer").fill("F * radius")
    expect(part.locator(".fault")).to_contain_text("radius")
    inspect(page, "editor-fault")
    part.get_by_label("Formula of the answer").fill("F * r")
    part.get_by_label("Unit").fill("N.m")
    page.reload()  # at once, before the last edit is sent
    expect(paper).to_contain_text("Find the torque #1.")
    expect(part.get_by_label("Unit")).to_have_value("N.m")
    assert "torque" not in file.read_text()
    before = paper.inner_text()
    button(page, "Another draw").click()
    expect(paper).not_to_have_text(before, use_inner_text=True)
    button(page, "Solution").click()
    inspect(page, "editor")

    button(page, "Add a choice").click()
    choice = page.get_by_role("group", name="Part choice")
    choice.get_by_label("Question").fill("Does the speed matter?")
    choice.get_by_role("textbox", name="Option 1").fill("Yes")
    choice.get_by_role("textbox", name="Option 2").fill("No")
    expect(page.locator("#solution")).to_contain_text(re.compile(r"☒ \w\s+Yes"))
    for option in range(2):
        choice.get_by_label("Right").nth(option).click()
        expect(choice.get_by_label("Right").nth(option)).to_have_attribute(
            "value", ("true", "false")[option]
        )
    expect(page.locator("#solution")).to_contain_text(re.compile(r"☒ \w\s+No"))
    inspect(page, "editor-choice")
    button(page, "Remove choice").click()
    expect(choice).to_have_count(0)
    button(page, "Undo the removal").click()
    expect(choice.get_by_role("textbox", name="Option 2")).to_have_value("No")

    button(page, "Save").click()
    expect(page.locator("#saving")).to_have_text("Saved")
    saved = file.read_text()
    assert "  r: 100 to 300 step 10 mm\n\n# << m >> prints" in saved
    assert [path.name for path in file.parent.iterdir()] == ["question.yaml"]

    file.write_text(saved := saved.replace("A hoist", "A crane"))
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.get_by_label("Statement")).to_have_value(re.compile("^A crane"))
    button(page, "Whole file").click()
    page.get_by_label("Whole file").fill(saved.replace("unit: N\n", "unit: kg\n"))
    expect(page.locator("#mirror .faulty").first).to_have_text("    answer: m * g")
    inspect(page, "editor-file")
    file.write_text(f"{saved}# from Notepad\n")
    page.keyboard.press("Control+s")
    button(page, "Save mine as a copy").click()
    expect(page.locator("#notices")).to_contain_text("question-2.yaml")
    assert file.read_text() == f"{saved}# from Notepad\n"
    assert "unit: kg" in file.with_name("question-2.yaml").read_text()


def build_hoist(page, folder, roster=CLASS, name="1A"):
    write(folder / "hoist.yaml", HOIST)
    write(folder / "exam.yaml", EXAM)
    link(page, "Exams").click()
    page.get_by_role("link", name=re.compile("^Print for an?(other)? class")).click()
    page.get_by_label("A new class").check()
    page.get_by_label("Name of the class").fill(name)
    page.get_by_label("Paste the cells").fill(roster)
    button(page, "Build the papers").click()
    link(page, "Collect answers").click()


def drop(page, file):
    zone = page.get_by_label("Drop scans")
    zone.wait_for(state="attached")
    page.wait_for_load_state()  # unlike a person, a test can drop a file before the page shows
    zone.set_input_files(file)


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.path()


def marks_in(page):
    return {row["id"]: float(row["score"]) for row in rows(downloaded(page, link(page, "CSV")))}


def test_on_paper_from_typed_answers_to_marked_papers(browse, entrance, folder, inspect, tmp_path):
    page = browse(entrance)
    build_hoist(page, folder)
    mass = masses(folder)
    link(page, "Type answers").click()
    inspect(page, "typing")
    page.get_by_label("1a").press_sequentially(f"{mass['101'] * 9.81:.1f} N")
    page.keyboard.press("Enter")
    page.keyboard.type("No acceleration.")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Noé Exemple")).to_be_visible()
    page.get_by_role("link", name="Collect").click()
    sheet = (
        f"id;hoist.F;hoist.why\n102;{mass['102'] * 10:.1f};no  acceleration\n"
        f"103;{mass['103'] * 10:.1f};It is <b>steady</b>\n"
    )
    drop(page, write(tmp_path / "réponses.csv", sheet))
    expect(page.locator("#class")).to_contain_text("3 of 3 students")
    inspect(page, "collect")

    link(page, "Mark 3 answers").click()
    expect(page.locator("#queue")).to_contain_text("2 similar answers")
    expect(page.get_by_label("Mark, out of 3")).to_be_focused()
    expect(page.locator(".rubric .grow").first).to_have_css("border-top-width", "0px")
    page.keyboard.press("a")
    expect(page.get_by_label("Mark, out of 3")).to_have_value("2")
    page.get_by_label("Comment").fill("Say that the forces balance.")
    inspect(page, "mark")
    page.keyboard.press("Enter")
    expect(page.locator("#queue")).to_contain_text("It is <b>steady</b>")
    expect(page.get_by_label("Mark, out of 3")).to_be_focused()
    page.keyboard.type("+\n")
    expect(page.locator("#queue")).to_contain_text("Nothing waits")
    inspect(page, "all-marked")
    page.keyboard.press("z")
    expect(page.locator("#queue")).to_contain_text("It is <b>steady</b>")
    page.keyboard.type("7\n")
    expect(page.get_by_role("alert")).to_contain_text("Give a mark from 0")
    page.get_by_label("Mark, out of 3").fill("0,5")
    page.keyboard.press("Enter")
    link(page, "Give back marks").click()
    assert marks_in(page) == {"101": 4, "102": 2, "103": 0.5}
    inspect(page, "finish")

    button(page, "Mend the key 1a").click()
    page.get_by_label("Tolerance").fill("3%")  # those who took g = 10 are 1.9% off
    link(page, "Save, and see whose marks move").click()
    expect(page.get_by_role("main")).to_contain_text("The marks of 2 students move")
    inspect(page, "moves")
    button(page, "Apply the edits").click()
    expect(page.locator("#notices")).to_contain_text("now follow your edits")
    assert marks_in(page) == {"101": 4, "102": 4, "103": 2.5}
    assert (folder / "hoist.yaml").read_text().replace("    tolerance: 3%\n", "") == HOIST

    button(page, "One PDF, to print").click()
    marked = " ".join(pages(downloaded(page, link(page, "Download print.pdf"))))
    assert marked.count("Say that the forces balance.") >= 2
    link(page, "Void 1b").click()
    button(page, "Void this part for everyone").click()
    expect(page.locator("#notices")).to_contain_text("no longer counts")
    assert marks_in(page) == {"101": 2, "102": 2, "103": 2}
    link(page, "Make a package for an LMS").click()
    page.get_by_label("Variants").fill("2")
    inspect(page, "package")
    button(page, "Make the package").click()
    assert "<quiz>" in downloaded(page, link(page, "Download exam-moodle.xml")).read_text()
    link(page, "Exams").click()
    inspect(page, "home")


def test_online_with_two_classes_at_once(browse, entrance, folder, inspect):
    page, codes = browse(entrance), {}
    for name, roster in (("1B", "id,name\n201,Inès Fictive"), ("1A", CLASS)):
        build_hoist(page, folder, roster, name)
        button(page, "Open the exam online").click()
        listed = downloaded(page, link(page, "Download the students’ links and codes"))
        codes |= {row["id"]: row for row in rows(listed)}
    inspect(page, "online")
    assert "Inès Fictive" in browse(codes["201"]["link"]).content()

    student = browse(entrance.partition("/teacher")[0])
    inspect(student, "lobby")
    student.get_by_role("listitem").filter(has_text="1A").get_by_role("link").click()
    student.get_by_label("Your access code").fill(codes["101"]["code"])
    student.keyboard.press("Enter")
    student.locator("[name='hoist.F']").fill(f"{masses(folder)['101'] * 9.81:.1f}")
    student.locator("[name='hoist.why']").fill("The forces balance.")
    expect(student.locator("[data-state=saved]")).to_be_visible()

    link(page, "Times and progress").click()
    expect(page.get_by_role("main")).to_contain_text("Ada Sample")
    inspect(page, "times")
    link(page, "Back to the desk").click()
    link(page, "Mark 1 answer").click()
    expect(page.get_by_label("Mark, out of 3")).to_be_focused()
    page.keyboard.type("b\n")
    link(page, "Give back marks").click()
    page.get_by_label("Close the exam for the 3 students").check()
    button(page, "Release online").click()
    expect(button(page, "Hide the marks again")).to_be_visible()
    student.goto(codes["101"]["link"])
    expect(student.get_by_role("main")).to_contain_text("3 / 5")
    student.goto(f"{codes['101']['link'].partition('/s/')[0]}/teacher/")
    expect(student.get_by_role("heading")).to_have_text("Teacher’s desk")
    inspect(student, "sign-in")


@pytest.fixture
def model(weights, monkeypatch):  # noqa: F811
    monkeypatch.setenv("EXAMSMITH_MODEL", str(weights))


def test_on_paper_from_scans(model, browse, entrance, folder, inspect, tmp_path):
    page = browse(entrance)
    build_hoist(page, folder)
    mass, built = masses(folder), folder / SITTING
    answers = {name: {"hoist.F": f"{mass[name] * 9.81:.0f}"} for name in mass}
    write_pile(built, load_sitting(built), answers, pile := tmp_path / "pile.pdf", None)
    drop(page, pile)  # the third has crossed theirs out
    expect(page.locator("#class")).to_contain_text("3 of 3 students")
    page.get_by_role("link", name="See the scans").click()
    inspect(page, "scans")
    page.locator("a[href$='/collect']").click()
    page.get_by_role("link", name=re.compile(r"^Mark \d")).click()
    expect(page.get_by_label("What is written")).to_be_focused()
    while not page.get_by_text("Nothing waits").count():
        [student] = page.locator("[name=student]").evaluate_all("all => all.map(one => one.value)")
        expect(page.get_by_role("img", name="The answer of")).to_have_js_property("complete", True)
        inspect(page, "mark-scan")
        page.get_by_label("What is written").fill(answers[student]["hoist.F"])
        page.keyboard.press("Enter")
        expect(page.locator(f"[name=student][value='{student}']")).to_have_count(0)
    link(page, "Give back marks").click()
    assert marks_in(page) == {"101": 2, "102": 2, "103": 2}


def test_in_french_a_refusal_keeps_what_was_typed_and_a_deletion_is_undone(
    browse, entrance, folder, inspect
):
    page = browse(entrance, locale="fr-FR")
    button(page, "Nouveau sujet").click()
    button(page, "Ajouter: Embrayage conique").click()
    page.get_by_label("Noté sur").fill("vingt")
    link(page, "Imprimer pour une classe").click()  # which first saves that field
    page.get_by_label("Collez les cellules").fill("Exemple\tNoé")
    button(page, "Créer les sujets").click()
    expect(page.get_by_role("alert")).to_contain_text("colonnes est ambigu")
    expect(page.get_by_label("Collez les cellules")).to_have_value("Exemple\tNoé")
    page.get_by_label("Collez les cellules").fill("Nom\tPrénom\nExemple\tNoé")
    button(page, "Créer les sujets").click()
    expect(button(page, "Réessayer")).to_be_visible()
    inspect(page, "failed-job")
    link(page, "exams/exam.yaml, ligne 3").click()
    expect(page.locator("#mirror .faulty")).to_have_text("total: vingt")
    inspect(page, "exam-file")
    link(page, "Sujets").click()
    page.get_by_role("button", name="Mettre à la corbeille").click()
    expect(page.locator("#notices")).to_contain_text("est dans la corbeille")
    assert not (folder / "exams" / "exam.yaml").exists()
    button(page, "Annuler").click()
    expect(page.locator("#notices")).to_contain_text("est restauré")
    assert "total: vingt" in (folder / "exams" / "exam.yaml").read_text(encoding="utf-8")
    page.goto(f"{page.url}nothing")
    inspect(page, "not-found")
