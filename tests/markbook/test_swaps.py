"""`SIMULATED_CLASSES=200 pytest -s tests/graders/test_swaps.py` gives the manual's figures."""

import os
import random

import pytest

from examsmith.core.exams.exam import Student
from examsmith.core.exams.marks import Script
from examsmith.generator.loading.loader import load
from examsmith.generator.sampling import draw_class
from examsmith.graders.scripts import grade_script
from examsmith.markbook.results.swaps import find_swaps
from tests.using import EXAMPLES

CLASSES = int(os.environ.get("SIMULATED_CLASSES", "40"))


@pytest.fixture(scope="module")
def exam():
    return load(EXAMPLES / "exam.yaml").exam


def answers(sitting, paper, chance, carelessness):
    """An honest student misreads givens and makes errors, and carries both on."""
    typed = {}
    for variant in sitting.variants(paper):
        own = {}
        if chance.random() < carelessness:
            other = sitting.variant(
                chance.choice(list(sitting.papers.values())), variant.question.id
            )
            name = chance.choice(list(variant.givens))
            own[name] = other.givens[name]
        for column, part in variant.question.columns.items():
            if part.kind == "number":
                value = variant.scope(own)[part.name]
                if chance.random() < carelessness:
                    value *= chance.choice(
                        [2, 0.5, 10, chance.uniform(0.6, 1.5), chance.uniform(0.8, 1.2)]
                    )
                own[part.name] = value
                unit = part.computed.unit
                typed[column] = f"{unit.from_si(value):.4g} {unit.text}"
    return typed


def swaps(exam, seed, size, papers_sat):
    chance = random.Random(seed)
    sitting = draw_class(exam, str(seed), [Student(str(number)) for number in range(size)])
    results = []
    for number, paper in sitting.papers.items():
        sat = sitting.papers[papers_sat.get(number, number)]
        typed = answers(sitting, sat, chance, 0 if number in papers_sat else chance.uniform(0, 0.6))
        results.append(grade_script(sitting, Script.on(paper, typed)))
    return {swap.student.id: swap.owner.id for swap in find_swaps(sitting, results)}


def test_fewer_than_one_honest_class_in_twenty_is_flagged(exam):
    flagged = sum(bool(swaps(exam, seed, 300, {})) for seed in range(CLASSES))
    print(f"honest classes flagged: {flagged} of {CLASSES}")
    assert flagged < CLASSES / 20


@pytest.mark.parametrize("size", [30, 300])
def test_swapped_and_copied_papers_are_found(exam, size):
    sat, classes = {"1": "2", "2": "1", "7": "9"}, CLASSES // 10
    found = sum(len(swaps(exam, seed, size, sat).items() & sat.items()) for seed in range(classes))
    print(f"found in classes of {size}: {found} of {len(sat) * classes}")
    assert found >= 0.75 * len(sat) * classes
