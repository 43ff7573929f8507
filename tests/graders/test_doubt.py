"""Typed answers with the share that a careful teacher gives. The shares are model-labelled."""

import csv
from functools import cache

import pytest

import examsmith
from examsmith.core.exams.marks import Script
from examsmith.core.exams.store import load_sitting
from examsmith.graders.scripts import grade_script
from tests.using import FIXTURES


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
    "case", table("marks.tsv"), ids=lambda case: f"{case['part']}<{case['typed'][:40]}"
)
def test_an_answer_earns_its_share_or_waits_where_it_may(marked, case):
    result = marked(case)
    if result.waits:
        assert case["may_wait"] == "yes", result.doubt
    else:
        assert result.marks / result.out_of == pytest.approx(float(case["share"])), result.feedback
