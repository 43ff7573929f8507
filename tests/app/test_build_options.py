import pytest

from tests.needs import require_pdflatex
from tests.using import edit, run, snapshot, squeezed

BUILD = "build exam.yaml --copies 2 --out class --seed 1"


def solutions(here):
    return sorted(
        path.name for path in here.glob("class/*/*") if "solution" in str(path.relative_to(here))
    )


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_a_later_build_adds_the_solutions_and_keeps_the_papers(here, engine):
    if engine == "latex":
        require_pdflatex()
    assert "build again without" in run(f"{BUILD} --engine {engine} --no-solutions").stdout
    assert not solutions(here)
    printed = [*here.glob("class/papers/*"), here / "class/print.pdf"]
    times = [path.stat().st_mtime_ns for path in printed]
    run(f"{BUILD} --engine {engine}")
    assert solutions(here) == ["001-solution.tex", "001.pdf", "002-solution.tex", "002.pdf"]
    assert "page1of" in squeezed("class/solutions/002.pdf")
    assert [path.stat().st_mtime_ns for path in printed] == times


def test_papers_only_keeps_good_solutions_and_removes_those_of_a_mended_key(here):
    run(BUILD)
    before = snapshot("class/solutions")
    run(f"{BUILD} --no-solutions")
    assert snapshot("class/solutions") == before
    edit("clutch_brake.yaml", "answer: C * speed", "answer: 2 * C * speed")
    run(f"{BUILD} --no-solutions")
    assert not solutions(here)
