import re

import pytest

from examsmith.core.exams.store import load_sitting
from examsmith.core.language import word_list
from examsmith.portal.web.practice import practice_app
from tests.portal.sites import SEED, WHY, C, N
from tests.portal.visitors import Visitor
from tests.using import snapshot


@pytest.fixture
def visitor(built):
    return Visitor(practice_app(load_sitting(built / "class").exam))


def pressing_force(page):
    pull, spring = re.findall(r"F[ap]=(\d+)", page.text)
    return int(pull) - int(spring)


def test_each_visit_has_fresh_values_and_no_solution(visitor):
    pages = [visitor.get("/") for _ in range(8)]
    assert len({page.all("//section")[0] for page in pages}) > 4
    assert not any("wedge multiplies" in page.html or SEED in page.html for page in pages)


def test_answers_are_marked_at_once_on_the_values_shown(visitor):
    page = visitor.get("/")
    marked = page.press("Mark my answers", {N: str(pressing_force(page)), C: "0.01", WHY: "So."})
    assert "Your mark: 1 / 13" in marked.text and "Not the expected answer" in marked.text
    assert "Compare your answer with the solution" in marked.text
    assert "The wedge multiplies" in marked.text and "teacher will" not in marked.text
    assert marked.follow("Try these values again").all("//section") == page.all("//section")


def test_a_variant_that_cannot_be_and_the_teachers_pages_are_not_found(visitor):
    assert [visitor.get(path).status for path in ("/?variant=<x>", "/teacher")] == [404, 404]


def test_the_command_takes_a_bank_entry_or_a_built_folder_and_writes_nothing(folder, serve):
    before = snapshot(folder)
    assert "Clutches" in serve(folder, None, "--practice").visitor().get("/").text
    assert snapshot(folder) == before
    site = serve("bank:exams/bottling_line", None, "--practice", "--language", "fr")
    assert "0 / 20" in site.visitor().get("/").press("Corriger mes réponses").text


def test_both_languages_have_the_same_words_with_the_same_gaps():
    def gaps(words):
        return {
            key: gaps(text) if isinstance(text, dict) else sorted(re.findall(r"{\w+}", text))
            for key, text in words.items()
        }

    assert gaps(word_list("fr", "portal")) == gaps(word_list("en", "portal"))
