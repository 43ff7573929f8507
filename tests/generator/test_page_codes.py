"""What a paper gets for the scanner, checked on a picture of its pages."""

import json

import pypdfium2
import pytest
import segno
from PIL import ImageStat

import examsmith
from examsmith.core.exams.prints import PageCode
from examsmith.generator.typeset.page_codes import _code_modules
from tests.needs import require_pdflatex


@pytest.mark.parametrize(
    "code",
    [PageCode("AAAAAAAAAAA", 0, 0), PageCode("Z7QK2MB4XRT", 1, 3), PageCode("7" * 11, 987, 2)],
)
def test_a_code_put_together_from_others_is_the_true_one(code):
    rows = segno.make_qr(str(code), version=1, error="Q", mask=4, boost_error=False).matrix
    assert f"{_code_modules(code):0441b}" == "".join(str(bit) for row in rows for bit in row)


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_every_recorded_tick_box_is_where_a_frame_was_printed(here, engine):
    if engine == "latex":
        require_pdflatex()
    examsmith.build("bank:exams/bottling_line", copies=1, out="c", engine=engine, solutions=False)
    boxes = json.loads((here / "c/boxes/001.json").read_text())
    ticks = [box for box in boxes if box["width"] < 5]
    assert len({(box["page"], box["x"], box["y"]) for box in ticks}) == len(ticks) > 300
    pdf = pypdfium2.PdfDocument((here / "c/papers/001.pdf").read_bytes())
    pages = [page.render(scale=10 * 25.4 / 72, grayscale=True).to_pil() for page in pdf]
    for box in ticks:
        x, y, side = (round(10 * box[name]) for name in ("x", "y", "width"))  # ten pixels to a mm

        def grey(*corners, page=pages[box["page"] - 1]):
            return ImageStat.Stat(page.crop(corners)).mean[0]

        assert grey(x + 4, y + 4, x + side - 4, y + side - 4) == 255
        assert grey(x - 2, y, x + 2, y + side) < 180 and grey(x, y - 2, x + side, y + 2) < 180
