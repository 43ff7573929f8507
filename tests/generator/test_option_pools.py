"""Options drawn from a pool, and options that stay last."""

from collections import Counter
from pathlib import Path

import pytest

import examsmith
from examsmith.core.exams.store import load_sitting
from examsmith.core.questions.keys import lettered_options, right_letters
from tests.using import Student, graded, run, squeezed, write

POOL = """
    given: {n: 1 to 99}
    text: Take << n >>.
    parts:
      p:
        kind: %s
        ask: Which?
        marks: 1
        %s
        options:
          - {text: nothing, last: true}
          - {text: yes-one, right: true}
          - {text: yes-two, right: true}
          - {text: yes-large, right: n > 50}
          - no-one
          - no-two
          - no-three
"""


def papers(kind, keys, copies=240):
    write("q.yaml", POOL % (kind, keys))
    run(f"build q.yaml --copies {copies} --seed 1 --no-pdf --no-solutions --out class")
    sitting = load_sitting(Path("class"))
    for paper in sitting.papers.values():
        [variant] = sitting.variants(paper)
        part = variant.question.parts["p"]
        yield variant, lettered_options(variant, part), right_letters(variant, part)


def test_each_student_gets_as_many_right_and_wrong_options(here):
    places, seen = Counter(), set()
    for variant, options, key in papers("choice", "pick: {right: 1, wrong: 2}"):
        right = {"yes-one", "yes-two", *["yes-large"] * (variant.values["n"] > 50)}
        assert len(options) == 3 and [a for a, text in options.items() if text in right] == key
        assert "nothing" not in (options["A"], options["B"])
        seen |= set(options.values())
        places.update(key * ("nothing" not in options.values()))
    assert len(seen) == 7
    assert min(places.values()) > 0.7 * max(places.values()) and len(places) == 3
    assert {student["score"] for student in graded("class class/key.csv").values()} == {1}


def test_an_option_stays_last_with_no_pool(here):
    assert {options["G"] for _, options, _ in papers("choices", "", 20)} == {"nothing"}


def test_a_wrong_tick_costs_its_share_of_the_printed_options(here):
    write("q.yaml", POOL % ("choices", "pick: {right: 2, wrong: 2}"))
    student = Student("q.yaml", seed=1)
    key = right_letters(student.variant, student.variant.question.parts["p"])
    wrong = next(letter for letter in "ABCD" if letter not in key)
    assert student.answers(p=" ".join([*key, wrong]))[0].marks == 0.5
    assert student.answers(p="E")[0].marks == 0


def test_the_paper_and_its_solution_print_only_what_was_drawn(here):
    write("q.yaml", POOL % ("choice", "pick: {wrong: 1}\n        shuffle: false"))
    examsmith.build("q.yaml", copies=1, out="class", seed=1)
    for folder in ("papers", "solutions"):
        text = squeezed(f"class/{folder}/001.pdf")
        assert text.count("yes-") + text.count("no-") + text.count("nothing") == 2


@pytest.mark.parametrize(
    ("kind", "keys", "said"),
    [
        ("choice", "pick: {right: 2, wrong: 2}", "only one right option"),
        (
            "choices",
            "pick: {right: 3, wrong: 2}",
            "picks 3 of its right options, but has 2, with n",
        ),
        ("choice", "pick: {right: 1, wrong: 30}", "limit of 26"),
        ("choice", "pick: {right: 1, wrong: 0}", "1 or more"),
    ],
)
def test_a_pick_that_cannot_be_made(here, kind, keys, said):
    write("q.yaml", POOL % (kind, keys))
    fault = examsmith.check("q.yaml")[0]
    assert said in str(fault) and fault.line == 8
