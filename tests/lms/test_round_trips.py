"""From the export, through an LMS and its report, to the gradebook."""

import csv
import io

import pytest

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Student
from examsmith.core.questions.keys import typed_key
from examsmith.generator.sampling import draw_class
from examsmith.graders.scripts import grade_script
from examsmith.lms.gradebooks import fill_gradebook
from examsmith.lms.variants import draw_variants
from tests.lms import simulated
from tests.lms.test_packages import BANK_FILES, SIGNS, exported
from tests.markbook.reading import read_answers
from tests.using import MATHEMATICS

GRADEBOOKS = {
    "moodle": "Identifier,Email address,Grade,Maximum grade\nParticipant 1,7@example.org,,50.00\n",
    "canvas": "Student,ID,Section,Exam (3)\n    Points Possible,,,50.00\nL,1,S,\n",
}


def graded(sitting, report, folder):
    (folder / "report.csv").write_text(report, encoding="utf-8")
    scripts, faults = read_answers(sitting, [folder / "report.csv"])
    return [grade_script(sitting, script) for script in scripts], list(map(str, faults))


def statuses(result):
    return [part.status for part in result.parts.values()]


def sit(lms, data):
    if lms == "canvas":
        return simulated.sit_canvas(data)
    return simulated.moodle_report(simulated.sit_moodle(data))


@pytest.mark.parametrize("lms", ["moodle", "canvas"])
@pytest.mark.parametrize(
    "path", [SIGNS, *BANK_FILES, *sorted(MATHEMATICS.glob("*.yaml"))], ids=lambda path: path.stem
)
def test_what_the_lms_calls_right_is_right(tmp_path, path, lms):
    sitting, data = exported(path, lms, 2, "en" if lms == "canvas" else "fr")
    results, faults = graded(sitting, sit(lms, data), tmp_path)
    assert len(results) == 3 and not faults
    for result in results:
        for name, part in result.parts.items():
            spec = sitting.exam.columns[name][1].spec
            allowed = {"review"} if spec.kind == "open" else {"right"}
            # The simulated student types the bare middle of the range.
            if getattr(spec, "digits", None):
                allowed |= {"wrong-digits", "review"}
            assert part.status in allowed, (name, part.typed)
    (tmp_path / "book.csv").write_text(GRADEBOOKS[lms])
    filled, _ = fill_gradebook(tmp_path / "book.csv", results, "en", item=None, maximum=None)
    mark = list(csv.reader(io.StringIO(filled.decode())))[-1][2 if lms == "moodle" else 3]
    if results[0].state == "final":
        assert float(mark) == pytest.approx(50 * results[0].score / results[0].out_of, abs=0.006)
    else:
        assert mark == ""


def test_our_rules_apply_to_moodles_answers(tmp_path):
    sitting, data = exported(SIGNS, "moodle")
    attempts = simulated.sit_moodle(data)
    typed = attempts[0][0][1]
    typed[0] = f"{float(typed[0]) / 1000} kN.m".replace(".", ",", 1)
    attempts[1][0][1][:2] = ["1,5 N.m", "3 N.m"]
    results, _ = graded(sitting, simulated.moodle_report(attempts), tmp_path)
    assert results[0].score == 10.5
    assert statuses(results[1])[:2] == ["wrong", "follow-through"]


@pytest.mark.parametrize(("step", "status"), [(0, "follow-through"), (1, "wrong")])
def test_canvas_parts_follow_only_within_one_variant(tmp_path, step, status):
    sitting, data = exported(SIGNS, "canvas")
    report = simulated.sit_canvas(
        data, lambda i: "3" if "(b)" in simulated.item_text(i) else "1.5", step=step
    )
    assert statuses(graded(sitting, report, tmp_path)[0][0])[:2] == ["wrong", status]


def test_without_the_question_text_the_box_to_tick_is_named(tmp_path):
    sitting, data = exported(SIGNS, "moodle")
    report = simulated.moodle_report(simulated.sit_moodle(data), with_text=False)
    with pytest.raises(InputError, match="tick 'question text'"):
        graded(sitting, report, tmp_path)


def test_answers_to_another_export_are_never_marked(tmp_path):
    sitting, data = exported(SIGNS, "moodle")
    other = draw_variants(sitting.exam, "another seed", 2, "moodle")
    with pytest.raises(InputError, match="no variant code") as refusal:
        graded(other, sit("moodle", data), tmp_path)
    assert len(refusal.value.faults) == 1


def test_a_sheet_may_name_the_variants(tmp_path):
    sitting, _ = exported(SIGNS, "qti21")
    paper = sitting.papers["signs-2"]
    values = paper.draws["signs"]
    moment = float(values["F"].split()[0]) * float(values["L"].split()[0])
    report = f"id,code,signs.M\n1,{paper.code},{moment}\n2,,{moment}"
    results, faults = graded(sitting, report, tmp_path)
    assert [statuses(result)[0] for result in results] == ["right", "review"]
    assert "no variant is known" in faults[0]


@pytest.fixture
def with_picks(tmp_path):
    for name, parts in {"a": "x", "b": "xy", "c": "x"}.items():
        asked = ", ".join(f"{p}: {{ask: A, answer: n, marks: {2 / len(parts)}}}" for p in parts)
        (tmp_path / f"{name}.yaml").write_text(f"given: {{n: 1 to 900 step 1}}\nparts: {{{asked}}}")
    exam = tmp_path / "exam.yaml"
    exam.write_text("title: T\nquestions: [{pick: 2, from: [a.yaml, b.yaml, c.yaml]}]")
    return exam


@pytest.mark.parametrize("lms", ["moodle", "canvas"])
def test_picks_inside_an_lms(tmp_path, with_picks, lms):
    sitting, data = exported(with_picks, lms)
    results, faults = graded(sitting, sit(lms, data), tmp_path)
    assert [result.score for result in results] == [4, 4, 4] and not faults
    assert {tuple(result.script.papers) for result in results} == {("a", "b"), ("b", "c")}


@pytest.mark.parametrize("to", ["moodle-sheet", "canvas-sheet", "form"])
@pytest.mark.parametrize("exam", ["signs", "picks"])
def test_answer_sheets_bring_back_full_marks(tmp_path, with_picks, exam, to):
    variants, data = exported(SIGNS if exam == "signs" else with_picks, to, 1, "fr")
    students = [Student(n or last, f"{first} {last}") for n, first, last in simulated.STUDENTS]
    sitting = draw_class(variants.exam, "seed", students)
    gaps = 10 if exam == "signs" else 2
    keys = [
        [
            ([typed_key(variant, part) for part in variant.question.parts.values()] + [""])[:gaps]
            for variant in sitting.variants(paper)
        ]
        for paper in sitting.papers.values()
    ]
    if to == "moodle-sheet":
        [texts] = simulated.moodle_categories(data).values()
        assert {len(simulated.gaps_of(text)) for text in texts} == {gaps}
        report = simulated.moodle_report([list(zip(texts, own, strict=True)) for own in keys])
    elif to == "canvas-sheet":
        items = list(simulated.canvas_assessment(data).iter("{*}item"))
        cells = [[",".join(key.replace(",", "\\,") for key in q) for q in own] for own in keys]
        report = simulated.canvas_report(items, [dict(zip(items, c, strict=True)) for c in cells])
    else:
        rows = [
            ["03/05/2027 09:00:00", student.id, student.name, *(key for q in own for key in q)]
            for student, own in zip(students, keys, strict=True)
        ]
        report = simulated.as_csv([["Horodateur", *data.decode().splitlines()], *rows])
    results, faults = graded(sitting, report, tmp_path)
    assert [result.score / result.out_of for result in results] == [1, 1, 1] and not faults
