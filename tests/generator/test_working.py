"""A student redoes every line of a worked solution on a calculator."""

import re
import shutil

import pypdfium2
import pytest

from examsmith.api.solving import specimen_of
from examsmith.generator.document import nodes
from examsmith.generator.document.compose import solution_document
from tests.bank.entries import ENTRIES, drawn
from tests.generator.calculator import Calculator, everything_in, members, printed, quantity
from tests.needs import require_pdflatex
from tests.using import FIXTURES, edit, run, squeezed, write

HARD = FIXTURES / "working.yaml"
BEYOND_THE_CALCULATOR = r"pmatrix|\bj\b"


def assert_same(one, other):
    assert one.to(other.units).magnitude == pytest.approx(other.magnitude, rel=0.0011, abs=1e-9)


def redo(sitting):
    """Checks each conversion with pint, and each line of numbers. Returns how many lines."""
    lines, radians = 0, False
    for paper in sitting.papers.values():
        for block in everything_in(solution_document(sitting, paper).body):
            if isinstance(block, nodes.Paragraph):
                radians = "(calculator in radians)" in block.content
                for math in block.content:
                    if isinstance(math, nodes.Math) and len(math.values) == 2:
                        values = list(map(quantity, printed(math).split(" = ")[-2:]))
                        if None not in values:
                            assert_same(*values)
            elif isinstance(block, nodes.Derivation):
                found = members(block)
                results = [q for member in found if (q := quantity(member)) is not None]
                if results[1:]:
                    assert_same(*results)
                formulas = found[: -len(results)]
                if formulas[1:] and not re.search(BEYOND_THE_CALCULATOR, formulas[-1]):
                    radians |= "{rad" in formulas[-1] + found[-len(results)]
                    radians &= not (r"\arc" in formulas[-1] and r"\circ" in found[-len(results)])
                    typed = Calculator(formulas[-1], radians=radians).result
                    is_rounded = len(re.sub(r"\D", "", found[-1].split("\\")[0])) < 3
                    assert typed == pytest.approx(
                        results[0].magnitude, rel=0.04 if is_rounded else 0.0011, abs=1e-9
                    ), found
                    lines += 1
                radians = False
    return lines


def test_every_line_of_the_bank_holds_as_printed():
    assert sum(redo(drawn(entry, 6)) for entry in ENTRIES) > 600


def test_a_speed_in_tr_min_enters_a_law_as_omega():
    values = {"m": "100", "r": "50", "R": "65", "F_s": "320", "omega": "3600", "f": "0.3"}
    sitting = specimen_of("bank:clutches/centrifugal_shoes", values, 1, "fr")
    blocks = everything_in(solution_document(sitting, *sitting.papers.values()).body)
    lines = {
        block.symbol.latex.strip(): [member.replace(" ", "") for member in members(block)]
        for block in blocks
        if isinstance(block, nodes.Derivation)
    }
    assert list(lines) == [r"\omega_0", "N_0", r"\omega", "F_N", "C"]
    assert lines["N_0"][0] == r"\frac{60\,\omega_0}{2\,\pi}"
    assert lines["N_0"][-1].startswith("2416")  # the root of 320 / 0.005 is 253.0 rad/s
    assert lines[r"\omega"][-1].startswith("377.0")
    assert r"\omega^{2}" in lines["F_N"][0]
    assert redo(sitting) == len(lines)


def test_hard_lines_hold_as_printed():
    assert redo(specimen_of(HARD, None, 1, None)) >= 26


def test_a_variable_gets_a_factor_where_its_unit_does_not_fit():
    sitting = specimen_of(HARD, None, 1, None)
    blocks = everything_in(solution_document(sitting, *sitting.papers.values()).body)
    [line] = [b for b in blocks if isinstance(b, nodes.Derivation) and b.symbol.latex == "M "]
    for member in members(line)[1:]:  # 2.4 kN × 0.5 m − 350 N/m × (0.5 m)² / 2, with x in mm
        assert Calculator(member, radians=True, x=500).result == pytest.approx(1156.25)


@pytest.fixture(params=["typst", "latex"])
def engine(request):
    if request.param == "latex":
        require_pdflatex()
    return request.param


def test_the_printed_steps(here, engine):
    run(f"preview {HARD} --engine {engine}")
    solution = squeezed("preview/solution.pdf").replace("⋅", "·")
    for step in (
        "=72km/h=20m/s",
        "=5000000J=5MJ",
        "263.15K×9",
        "=25rev/s=1500rpm",
        "0.5−(−3)×(−3)",
        "2−(−3)2+(−3)×(2.7cm)2",
        "=1168.0701mm(withmoredigits)",
        "=1850W=1.85kW",
        "=7341.78€",
        "10011000+1=10011001Accepted:10011001exactly",
        "=2.7cm=27mmisgreaterthan22mm,so:",
        "=27mm−4mm=23mm",
    ):
        assert step in solution
    assert "3.5mm" not in solution


def test_a_long_formula_breaks_into_lines(here):
    terms = " + ".join(f"{n} * F * L" for n in range(11, 41))
    write(
        "q.yaml",
        f"""
        given: {{F: 1234 N, L: 2.25 m}}
        text: << F >> << L >>
        parts:
          a: {{ask: x, answer: '{terms}', unit: N.m, marks: 1}}
          b: {{ask: x, answer: 'sqrt(({terms}) / (F * L))', marks: 1}}
          c: {{ask: x, answer: 'max({terms.replace(" +", ",")})', unit: N.m, marks: 1}}
        """,
    )
    assert redo(specimen_of("q.yaml", None, 1, None)) == 3
    run("preview q.yaml")
    widths = set()
    for page in pypdfium2.PdfDocument("preview/solution.pdf"):
        text = page.get_textpage()
        search = text.search("1234")
        while found := search.get_next():
            left, _, right, _ = text.get_charbox(found[0] + 3)
            widths.add(round(right - left, 1))
            assert right < page.get_width() - 56  # the margin of 20 mm
    assert max(widths) - min(widths) < 0.2


def test_a_copy_of_the_released_layout_still_works(here, engine):
    shutil.copytree(FIXTURES / "released/layouts", "own")
    edit("exam.yaml", "total:", "layout: {typst: own/paper.typ, latex: own/paper.tex}\ntotal:")
    edit("exam.yaml", "- shaft.yaml", "- shaft.yaml\n  - kinds.yaml")
    run(f"preview exam.yaml --engine {engine}")
    assert "Accepted" in squeezed("preview/solution.pdf")


def test_the_numbers_of_a_function_give_its_coefficients(here):
    write(
        "q.yaml",
        """
        given: {F: 1000 N, L: 135 mm}
        let: {R: F / 3}
        text: << F >> << L >>
        parts:
          M: {kind: formula, ask: x, answer: R * (L - x), unit: N.mm, marks: 1,
              variables: {x: 0 to 100 mm}}
        """,
    )
    sitting = specimen_of("q.yaml", None, 1, None)
    blocks = everything_in(solution_document(sitting, *sitting.papers.values()).body)
    *_, line = (block for block in blocks if isinstance(block, nodes.Derivation))
    numbers, key = members(line)[1:]
    assert "333.33" in numbers and "333.33" in key


@pytest.mark.parametrize(
    ("test", "words"),
    [
        ("d <= 22 [mm]", "isnotgreaterthan"),
        ("22 [mm] < d", "isnotgreaterthan"),
        ("d < 22 [mm]", "isnotlessthan"),
        ("d == 22 [mm]", "isequalto"),
    ],
)
def test_a_value_right_on_a_limit_is_said_to_be_on_its_side(here, test, words):
    part = f"{{ask: x, answer: 'if({test}, 1, 2)', marks: 1}}"
    write("q.yaml", f"given: {{d: 22 mm}}\ntext: << d >>\nparts: {{y: {part}}}")
    run("preview q.yaml")
    assert f"=22mm{words}22mm,so:" in squeezed("preview/solution.pdf")
