"""Typed answers with the share that a careful teacher gives. The shares are model-labelled."""

import csv
from functools import cache

import pytest

import examsmith
from examsmith.core.exams.marks import Script
from examsmith.core.exams.store import load_sitting
from examsmith.graders.scripts import grade_script
from tests.using import CLUTCH, EXAMPLES, FIXTURES, Student, write


def table(name):
    with (FIXTURES / name).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.fixture(scope="module")
def marked(tmp_path_factory):
    @cache
    def sitting_of(question, language):
        source = question if question.startswith("bank:") else FIXTURES / question
        out = tmp_path_factory.mktemp("class") / "class"
        examsmith.build(source, copies=1, seed=1, out=out, language=language, pdf=False)
        return load_sitting(out)

    def result_of(case):
        sitting = sitting_of(case["question"], case["language"])
        [paper] = sitting.papers.values()
        columns = {column.rpartition(".")[2]: column for column in sitting.exam.columns}
        typed = dict(pair.split("=", 1) for pair in case["earlier"].split(";") if pair)
        typed[case["part"]] = case["typed"]
        answers = {columns[name.strip()]: text for name, text in typed.items()}
        return grade_script(sitting, Script.on(paper, answers)).parts[columns[case["part"]]]

    return result_of


@pytest.mark.parametrize(
    "case",
    table("marks.tsv") + table("hurried.tsv"),
    ids=lambda case: f"{case['part']}<{case['typed'][:40]}",
)
def test_an_answer_earns_its_share_or_waits_where_it_may(marked, case):
    result = marked(case)
    if result.waits:
        assert case["may_wait"] == "yes", result.doubt
    else:
        assert result.marks / result.out_of == pytest.approx(float(case["share"])), result.feedback


def test_plain_answers_are_final():
    plain = [
        case
        for case in table("answers.tsv")
        if case["status"] not in ("review", "unreadable") and "blorps" not in case["text"]
    ]
    assert len(plain) > 140
    for case in plain:
        assert not examsmith.mark(
            *(case[k] for k in ("text", "key", "tolerance", "language"))
        ).waits


def test_a_waiting_answer_makes_its_student_provisional():
    student = Student(EXAMPLES / "clutch_brake.yaml", CLUTCH, "en")
    column = f"{student.variant.question.id}.N"
    states = [
        grade_script(student.sitting, Script.on(student.paper, {column: text})).state
        for text in ("500", "no idea", "650-150", "500 N upwards")
    ]
    assert states == ["final", "final", "provisional", "provisional"]


@pytest.mark.parametrize(
    ("text", "key", "status"),
    [
        ("1.4", "1.375", "wrong-digits"),
        ("1400 mm", "1.375 m", "wrong-digits"),
        ("1.38", "1.375", "right"),
        ("1.3", "1.375", "wrong"),
        ("1.40", "1.375", "wrong"),
        ("1", "1.375", "wrong"),
        ("0.1", "0.1375", "wrong"),
    ],
)
def test_a_key_rounded_too_much(text, key, status):
    assert examsmith.mark(text, key).status == status


@pytest.mark.parametrize("text", ["(16.02)", "16.02-", "(16.02) kN"])
def test_a_bookkeepers_minus_waits(text):
    assert examsmith.mark(text, "-16.02 kN").waits


def test_an_absolute_tolerance_forgives_no_rounding():
    assert examsmith.mark("1.4", "1.375 m", "1 mm").status == "wrong"


@pytest.mark.parametrize(
    ("text", "status", "waits"),
    [
        ("9 kN downwards", "right", False),
        ("9 kN vers le bas", "right", False),
        ("9 kN ↓", "right", False),
        ("-9 kN", "right", False),
        ("9 kN upwards", "wrong", False),
        ("9 kN", "wrong", False),
        ("-9 kN downwards", "right", False),
        ("-9 kN upwards", "right", True),
        ("9 kN to the left", "wrong", True),
    ],
)
def test_a_direction_gives_the_sign(tmp_path, text, status, waits):
    part = "{ask: F, answer: -a, unit: kN, positive: up, marks: 1}"
    file = write(tmp_path / "q.yaml", f"given: {{a: 9 kN}}\ntext: << a >>\nparts: {{F: {part}}}")
    [result] = Student(file).answers(F=text)
    assert (result.status, result.waits) == (status, waits)


@pytest.mark.parametrize(
    ("text", "status", "waits"),
    [
        ("-2100x + 283000", "right", False),  # the key is -2104.6x + 282 540
        ("-2110x + 285000", "wrong", False),
        ("-2120x + 283000", "wrong", False),
        ("-2100x + 280000", "wrong", True),
    ],
)
def test_rounded_coefficients(tmp_path, text, status, waits):
    file = write(
        tmp_path / "q.yaml",
        """
        given: {a: 2104.6, b: 282540}
        text: << a >>, << b >>
        parts:
          M: {kind: formula, ask: M, answer: b - a * x, variables: {x: 110 to 134}, marks: 1}
        """,
    )
    [result] = Student(file).answers(M=text)
    assert (result.status, result.waits) == (status, waits)


@pytest.mark.parametrize("text", ["R θ̇", "4θ'", "R dθ/dt", r"R\dot{\theta}", "4*theta_dot"])
def test_a_dotted_symbol(text):
    assert Student(FIXTURES / "faults" / "theta_dot.yaml", {"R": 4}).statuses(v=text) == ["right"]


@pytest.mark.parametrize(("text", "status"), [("H7/g6", "right"), ("h7/G6", "review")])
def test_the_case_of_a_fit_matters(tmp_path, text, status):
    file = write(tmp_path / "q.yaml", "parts: {p: {kind: text, ask: x, answer: H7/g6, marks: 1}}")
    assert Student(file).statuses(p=text) == [status]
