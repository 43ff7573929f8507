"""The figures of the single questions, as they reach the paper."""

import math

import pypdfium2
import pytest
from PIL import ImageFilter

from examsmith.api.previewing import Preview
from examsmith.generator.document.pictures import picture
from tests.bank.entries import BANK, SINGLES, variants
from tests.figures.reading import MM_PER_POINT, misplaced_labels, printed, texts
from tests.needs import require_pdflatex

PIXELS_PER_MM = 12
LINING_GREY, LINE_MM = 0xBB, 0.35
ILLUSTRATED = [s for s in SINGLES if "\nfigures:" in (BANK / f"{s}.yaml").read_text("utf-8")]


def svg_of(variant, name, in_solution=False):
    return picture(variant, name, "", in_solution=in_solution).image.data.decode()


def extremes(single):
    """The draws in which each given is at its least and at its greatest."""
    drawn = variants(single, 200, "fr")
    return {
        pick(drawn, key=lambda variant: variant.values[name])
        for name in drawn[0].question.numeric_givens
        for pick in (min, max)
    }


@pytest.mark.parametrize("single", ILLUSTRATED)
def test_labels_stay_apart_and_in_the_frame(single, tmp_path):
    svgs = sorted(
        {
            svg_of(variant, name, in_solution)
            for variant in extremes(single)
            for name in variant.question.spec.figures
            for in_solution in (False, True)
        }
    )
    faults = [misplaced_labels(*pair) for pair in zip(svgs, printed(svgs, tmp_path), strict=True)]
    assert faults and not any(faults)


def test_a_drawing_of_our_own_shows_the_students_values():
    for variant in variants("electricity/loaded_divider", 5):
        shown = ["".join(text.split()) for text in texts(svg_of(variant, "circuit"))]
        assert "R=" + variant.draw["R"].replace(" ", "") in shown


def radii_on_paper(pdf):
    """Of the grey ring on the first page, in millimetres, to the middle of its outlines."""
    page = pypdfium2.PdfDocument(pdf)[0].render(scale=PIXELS_PER_MM * MM_PER_POINT).to_pil()
    grey = page.convert("L").point(lambda level: 255 * (abs(level - LINING_GREY) < 3))
    ring = grey.filter(ImageFilter.MinFilter(3)).filter(ImageFilter.MaxFilter(3))
    left, top, right, bottom = ring.getbbox()
    # One millimetre below the centre line, which hides the grey.
    row, middle = (top + bottom) // 2 + PIXELS_PER_MM, (left + right) // 2
    inked = [x for x in range(left, right) if ring.getpixel((x, row))]
    hole = min(x for x in inked if x > middle) - max(x for x in inked if x < middle) - 1
    outer = (right - left) / 2 / PIXELS_PER_MM + LINE_MM / 2
    return outer, math.hypot(hole / 2 / PIXELS_PER_MM, 1) - LINE_MM / 2


@pytest.mark.parametrize("engine", ["typst", "latex"])
@pytest.mark.parametrize(("outer", "inner"), [(60, 36), (100, 76)])
def test_the_lining_to_measure_prints_at_half_size(outer, inner, engine, tmp_path):
    if engine == "latex":
        require_pdflatex()
    values = {"R_true": str(outer), "r_true": str(inner)}
    preview = Preview("bank:clutches/measured_lining", tmp_path, values, None, "en", engine)
    preview.make()
    assert radii_on_paper(preview.paper) == pytest.approx((outer / 2, inner / 2), abs=0.2)
    words = pypdfium2.PdfDocument(preview.paper)[0].get_textpage().get_text_range()
    assert f"{outer}mm" not in "".join(words.split())
