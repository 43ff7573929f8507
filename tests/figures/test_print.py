"""What reaches the paper: true lengths, and labels that can be read."""

from itertools import groupby
from pathlib import Path
from xml.etree import ElementTree

import pytest

from examsmith.generator.figures import KINDS
from tests.figures.fake import draw
from tests.figures.reading import MM_PER_POINT, misplaced_labels, printed, strokes, texts
from tests.figures.samples import SAMPLES, sized

PIXELS_PER_MM = 20
EXAM_DRAWINGS = sorted((Path(__file__).parents[2] / "question_bank/exams").glob("*/*.svg"))
NAMES = [f"{kind}-{index}" for index, (kind, _) in enumerate(SAMPLES)] + [
    f"{file.parent.name}/{file.name}" for file in EXAM_DRAWINGS
]


@pytest.fixture(scope="module")
def svgs():
    drawn = [draw(kind, **keys).svg for kind, keys in SAMPLES]
    return drawn + [file.read_text(encoding="utf-8") for file in EXAM_DRAWINGS]


@pytest.fixture(scope="module")
def pages(svgs, tmp_path_factory):
    return printed(svgs, tmp_path_factory.mktemp("figures"))


def test_every_kind_has_a_sample():
    assert {kind for kind, _ in SAMPLES} == set(KINDS)


@pytest.mark.parametrize("index", range(len(NAMES)), ids=NAMES)
def test_printed_labels_stay_apart_and_in_the_frame(index, svgs, pages):
    assert misplaced_labels(svgs[index], pages[index]) == []


@pytest.mark.parametrize("index", range(len(NAMES)), ids=NAMES)
def test_lines_stay_in_a_frame_of_millimetres(index, svgs, pages):
    left, top, width, height = map(
        float, ElementTree.fromstring(svgs[index]).get("viewBox").split()
    )
    size = [points * MM_PER_POINT for points in pages[index].get_size()]
    assert size == pytest.approx([width, height], abs=0.01)
    assert width <= 165
    for stroke in strokes(svgs[index]):
        for point in stroke.points:
            assert left < point.real < left + width and top < -point.imag < top + height


class Print:
    """A drawing printed and scanned, addressed in its own millimetres."""

    def __init__(self, svg, folder):
        page = printed([svg], folder)[0]
        self.image = page.render(scale=PIXELS_PER_MM * MM_PER_POINT).to_pil().convert("L")
        self.left, self.top = map(float, ElementTree.fromstring(svg).get("viewBox").split()[:2])

    def black_runs(self, *, x=None, y=None):
        """The (start, end) of each black stretch along a column or a row, from the page's edge."""
        if x is None:
            row = round((-y - self.top) * PIXELS_PER_MM)
            strip = self.image.crop((0, row, self.image.width, row + 1))
        else:
            column = round((x - self.left) * PIXELS_PER_MM)
            strip = self.image.crop((column, 0, column + 1, self.image.height))
        runs, start = [], 0
        for black, pixels in groupby(grey < 60 for grey in strip.tobytes()):
            end = start + len(list(pixels))
            if black:
                runs.append((start / PIXELS_PER_MM, end / PIXELS_PER_MM))
            start = end
        return runs

    def lines(self, **where):
        return [(start + end) / 2 for start, end in self.black_runs(**where)]


SCALES = [("1:2", 80, 60, 40, 30), ("2:1", 17.3, 9.1, 34.6, 18.2), ("1:2,5", 140, 80, 56, 32)]


@pytest.mark.parametrize(("scale", "outer", "inner", "big", "small"), SCALES)
def test_a_ring_measures_true(scale, outer, inner, big, small, tmp_path):
    svg = draw("ring", **sized("outer inner", f"{outer} {inner}"), scale=scale).svg
    sheet = Print(svg, tmp_path)
    # Just off the centre lines, whose dashes would be counted.
    for lines in (sheet.lines(y=0.4), sheet.lines(x=0.4)):
        lines = [line for line in lines if abs(line - lines[0] - big) > 1][:4]
        assert lines[3] - lines[0] == pytest.approx(2 * big, abs=0.2)
        assert lines[2] - lines[1] == pytest.approx(2 * small, abs=0.2)


@pytest.mark.parametrize(("scale", "outer", "inner", "big", "small"), SCALES)
def test_a_disc_stack_measures_true(scale, outer, inner, big, small, tmp_path):
    svg = draw("disc_stack", **sized("outer inner", f"{outer} {inner}"), faces="3", scale=scale).svg
    sheet = Print(svg, tmp_path)
    axis = sheet.lines(x=-17.5)[0]
    heights = [axis - line for line in sheet.lines(x=sum(strokes(svg, "#555")[1].xs) / 2)]
    for radius in (big, small):
        assert min(abs(height - radius) for height in heights) < 0.2


@pytest.mark.parametrize(("scale", "outer", "inner", "big", "small"), SCALES)
def test_a_cone_measures_true(scale, outer, inner, big, small, tmp_path):
    keys = sized("outer inner half_angle", f"{outer} {inner} 45°")
    labelled = {"outer_label": "D", "inner_label": "d", "dimensions": "diameters"}
    sheet = Print(draw("cone", **keys, **labelled, scale=scale).svg, tmp_path)
    top, high, *_ = lines = sheet.lines(x=-16.5)
    bottom = min(lines, key=lambda line: abs(line - top - 2 * big))
    low = lines[lines.index(bottom) - 1]
    assert (bottom - top, low - high) == pytest.approx((2 * big, 2 * small), abs=0.2)
    lining = strokes(draw("cone", **keys, scale=scale).svg, "#555")[0].points
    assert lining[:2] == pytest.approx([complex(0, small), complex(big - small, big)], abs=0.01)


@pytest.mark.parametrize(("scale", "text", "length"), [("1:2", "50", 25), ("2:1", "20", 40)])
def test_the_scale_bar_is_as_long_as_it_says(scale, text, length, tmp_path):
    svg = draw("ring", **sized("outer inner", "30 20"), scale=scale).svg
    assert texts(svg) == ["0", f"{text}\u00a0mm", scale]
    blocks = Print(svg, tmp_path).black_runs(y=sum(strokes(svg, "#000")[0].ys) / 2)[:3]
    assert blocks[-1][1] - blocks[0][0] - 0.18 == pytest.approx(length, abs=0.2)


@pytest.mark.parametrize(
    ("label", "shown"),
    [
        ('</text><image href="a.png"/>', '</text><image href="a.png"/>'),
        ("R & r <!-- ]]> &amp;", "R & r <!-- ]]> &amp;"),
        ("a\x00b\x0c\nc\ufffe", "a b c"),
        ("T_{<b>} x_{ _", "T<b> x_{ _"),
    ],
)
def test_a_label_is_only_ever_text(label, shown, tmp_path):
    svg = draw("ring", **sized("outer inner", "80 60"), outer_label=label).svg
    assert texts(svg) == [shown]
    tags = {element.tag.partition("}")[2] for element in ElementTree.fromstring(svg).iter()}
    assert tags <= {"svg", "defs", "path", "text", "tspan"}
    assert len(printed([svg], tmp_path)) == 1
