"""What every question and exam of the bank must do."""

import re

import pypdfium2
import pytest

import examsmith
from examsmith.core.exams.marks import Script
from examsmith.core.formulas.arrays import items_of
from examsmith.core.questions.keys import typed_key
from examsmith.core.questions.symbols import symbol
from examsmith.generator.figures import KINDS
from examsmith.graders.scripts import grade_script, mark_answer
from examsmith.graders.work import Work
from tests.bank.entries import BANK, ENTRIES, EXAMS, LANGUAGES, ROOT, SINGLES, drawn, variants
from tests.needs import require_pdflatex

DRAWS = 200
PAGE = ROOT / "docs/bank.md"


def question(single):
    return variants(single, 1)[0].question


def pages(pdf):
    return [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]


@pytest.mark.parametrize("entry", ENTRIES)
def test_check_finds_no_fault_and_no_warning(entry):
    assert examsmith.check(f"bank:{entry}") == []


@pytest.mark.parametrize("entry", EXAMS)
def test_an_exam_checks_in_french_too(entry):
    assert examsmith.check(f"bank:{entry}", language="fr") == []


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("entry", ENTRIES)
def test_the_typed_key_earns_full_marks(entry, language):
    sitting = drawn(entry, DRAWS, language)
    for paper in sitting.papers.values():
        answers = {
            column: typed_key(variant, part)
            for variant in sitting.variants(paper)
            for column, part in variant.columns.items()
            if part.kind != "open"
        }
        parts = grade_script(sitting, Script.on(paper, answers)).parts
        marks = {column: (parts[column].status, parts[column].marks) for column in answers}
        assert marks == {column: ("right", parts[column].out_of) for column in answers}
        assert marks


@pytest.mark.parametrize("single", SINGLES)
def test_each_known_mistake_gets_its_own_feedback(single):
    for variant in variants(single, DRAWS, "en"):
        for part in variant.question.parts.values():
            for formula, mistake in part.computed.mistakes if part.kind == "number" else ():
                unit = part.computed.unit
                items = items_of(formula.evaluate(variant.values))
                typed = "; ".join(f"{unit.from_si(item):.6g}" for item in items)
                typed = f"{typed if part.is_number else f'({typed})'} {unit.text}"
                feedback = mark_answer(typed, part, Work(variant)).feedback
                assert feedback == variant.plain(mistake.say), (part.name, variant.draw)


@pytest.mark.parametrize("engine", ["typst", "latex"])
@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("entry", [*EXAMS, "singles"])
def test_it_builds(entry, language, engine, tmp_path):
    if engine == "latex":
        require_pdflatex()
    exam = f"bank:{entry}"
    if entry == "singles":
        exam = tmp_path / "singles.yaml"
        exam.write_text(f"title: All\nquestions: [{', '.join(f'bank:{s}' for s in SINGLES)}]")
    out = tmp_path / "out"
    built = examsmith.build(exam, out=out, copies=1, seed=1, language=language, engine=engine)
    assert built.warnings == []
    paper, solution = ("\n".join(pages(out / kind / "001.pdf")) for kind in ("papers", "solutions"))
    accepted = {"en": "Accepted", "fr": "Accepté"}[language]
    assert accepted in solution and accepted not in paper
    if entry == "exams/bottling_line":
        assert len(pages(out / "papers/001.pdf")) <= 8
    assert not re.search(r"<<|>>|!\[|\$|\\[a-z]", paper + solution)


@pytest.mark.parametrize("single", SINGLES)
def test_a_single_question_is_complete(single):
    spec = question(single).spec
    assert set(spec.title) == set(spec.explain) == set(LANGUAGES)
    assert len(spec.tags) >= 4
    options = [option for part in spec.parts.values() for option in getattr(part, "options", ())]
    mistakes = [wrong for part in spec.parts.values() for wrong in getattr(part, "mistakes", ())]
    assert all(set(mistake.say) == set(LANGUAGES) for mistake in mistakes)
    assert mistakes or any(option.say for option in options)


@pytest.mark.parametrize("single", SINGLES)
def test_french_symbols_are_those_of_a_french_teacher(single):
    asked = question(single)
    names = [*asked.numeric_givens, *asked.definitions]
    symbols = {name: symbol(asked, name, "fr") for name in names}
    speeds = [name for name in names if getattr(asked.unit_of(name), "text", "") == "rpm"]
    if not asked.spec.complex:  # where ω is an angular frequency
        assert speeds == [name for name in names if name.startswith("omega")]
    assert all(symbols[name].startswith("N") for name in speeds)
    assert not speeds or not any(symbols[n].startswith("N") for n in names if n not in speeds)
    assert not {"Fs", "Ek", "Ce"} & {re.sub(r"[_{}]", "", latex) for latex in symbols.values()}


def test_any_questions_of_the_bank_can_share_an_exam():
    singles = [single.rpartition("/")[2] for single in SINGLES]
    assert len(set(singles)) == len(singles) >= 26
    assert not set(singles) & {file.stem for file in BANK.glob("exams/*/*.yaml")}


def test_the_single_questions_show_the_mechanical_figures():
    figures = [figure for single in SINGLES for figure in question(single).spec.figures.values()]
    shown = {figure["kind"] for figure in figures if "kind" in figure}
    charts = {"bode", "box_plot", "histogram", "scatter"}
    assert set(KINDS) - charts - shown == {"dimension_chain"}  # its chains are on real sections
    assert any("scale" in figure for figure in figures)


def test_the_page_lists_every_entry():
    listed = re.findall(r"`bank:([\w/]+)`", PAGE.read_text(encoding="utf-8"))
    assert sorted(set(listed)) == ENTRIES


def test_the_page_shows_all_its_pictures_and_they_stay_small():
    pictures = set((PAGE.parent / "images/bank").iterdir())
    shown = re.findall(r"images/bank/[\w.]+", PAGE.read_text(encoding="utf-8"))
    assert {PAGE.parent / name for name in shown} == pictures
    assert sum(picture.stat().st_size for picture in pictures) < 1_500_000
