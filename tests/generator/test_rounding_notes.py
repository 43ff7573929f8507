"""What a paper says of precision and of signs."""

import re
import zipfile
from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import examsmith
from examsmith.core.exams.store import load_sitting
from examsmith.generator.document.compose import paper_document
from examsmith.generator.typeset.html_writer import HtmlWriter
from examsmith.graders.scripts import mark_answer
from examsmith.graders.work import Work
from examsmith.portal.paper_view import paper_view
from tests.lms.classes import sitting_of
from tests.lms.simulated import plain_text
from tests.using import squeezed, write

USUAL = "Unless told otherwise, give numerical answers to at least 3 significant digits."


def number(tolerance="1%", answer="12.345 [mm]", **keys):
    usual = {"ask": "How long?", "answer": answer, "unit": "mm", "marks": "1"}
    return usual | {"tolerance": tolerance} | keys


def printed(sitting):
    paper = next(iter(sitting.papers.values()))
    html = HtmlWriter("en").blocks(paper_document(sitting, paper).body)
    return " ".join(plain_text(html).split())


def notes(*questions):
    parts = {f"q{n}": dict(zip("abcd", own, strict=False)) for n, own in enumerate(questions)}
    return re.findall(
        r"(?:Unless|In this|Give|The answer|Take).*?\.(?!\d)", printed(sitting_of(parts))
    )


@pytest.mark.parametrize(
    ("part", "expected"),
    [
        (number(), [USUAL]),
        (number("0.5%"), [USUAL]),
        (number("0.4%"), [USUAL.replace("3", "4")]),
        (number("20%"), [USUAL.replace("3", "2")]),
        (number(["1%", "0.5 mm"], "0"), [USUAL]),
        (number(digits="2"), ["Give 2 significant digits."]),
        (number("0.05 mm"), ["Give the answer to the nearest 0.1 mm."]),
        (number("0.004 cm"), ["Give the answer to the nearest 0.01 mm."]),
        (number("0.5", "7", unit=""), ["Give the answer to the nearest whole number."]),
        (number("0"), ["The answer must be exact."]),
        (
            number("0.05 mm", unit_required="true"),
            ["Give the unit.", "Give at least 3 significant digits."],
        ),
        (number(positive="Up"), [USUAL, "Take upwards as positive."]),
        ({"kind": "open", "ask": "Why?", "marks": "1"}, []),
    ],
)
def test_one_part(part, expected):
    assert notes([part]) == expected


def test_only_what_needs_more_says_so_again():
    usual, fine, rough = number(), number("0.1%"), number("5%")
    assert notes([usual, rough], [usual, usual, fine], [fine, fine], [rough]) == [
        USUAL,
        "Give at least 4 significant digits.",
        "In this question, give numerical answers to at least 4 significant digits, "
        "unless told otherwise.",
    ]


@settings(max_examples=150)
@given(
    st.sampled_from(["1005", "105", "10005", "15", "9995", "1", "123456", "-10499"]),
    st.integers(-8, 2),
    st.sampled_from(["0.01", "0.049", "0.05", "0.3", "0.49", "0.5", "1", "4.9", "5", "60"]),
    st.sampled_from(["%", " mm"]),
    st.booleans(),
    st.sampled_from([ROUND_HALF_UP, ROUND_HALF_EVEN]),
)
def test_a_key_rounded_as_told_is_right(digits, power, size, unit, asks_unit, rounding):
    key = Decimal(digits).scaleb(power)
    keys = number(size + unit, f"{key:f} [mm]", unit_required=str(asks_unit))
    sitting = sitting_of({"q": {"a": keys}})
    told = re.search(r"at least (\d+) sig|nearest ([\d.]+) mm", printed(sitting))
    if told[1]:
        rounded = Context(int(told[1]), rounding).plus(key)
    else:
        rounded = key.quantize(Decimal(told[2]).normalize(), rounding)
    [variant] = sitting.variants(next(iter(sitting.papers.values())))
    verdict = mark_answer(f"{rounded:f} mm", variant.question.parts["a"], Work(variant))
    assert verdict.status == "right"


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["at least 3 significant", "nearest 0.1 kN", "Take tension as positive"]),
        ("fr", ["au moins 3 chiffres", "à 0,1 kN près", "traction est comptée positivement"]),
    ],
)
def test_the_paper_the_portal_and_each_lms_say_the_same(here, language, expected):
    question = """
        given: {F: 11 to 99 kN}
        text: Load << F >>.
        parts:
          R: {ask: Reaction., answer: F / 3, unit: kN, marks: 1}
          T: {ask: Bar force., answer: -F, unit: kN, tolerance: 0.1 kN, positive: tension, marks: 1}
    """
    write("bar.yaml", question)
    examsmith.build("bar.yaml", copies=1, out="class", language=language)
    sitting = load_sitting(Path("class"))
    texts = [
        squeezed("class/papers/001.pdf"),
        re.sub(r"\\[,;]|~", "", Path("class/tex/001.tex").read_text("utf-8")),
        str(paper_view(sitting, sitting.papers["001"])).replace("\\xa0", "").replace("\\u202f", ""),
    ]
    for lms, out in (("moodle", "quiz.xml"), ("canvas", "canvas.zip"), ("qti21", "qti.zip")):
        examsmith.export("bar.yaml", to=lms, out=out, variants=1, language=language)
        if out.endswith(".xml"):
            texts.append(Path(out).read_text("utf-8"))
        else:
            with zipfile.ZipFile(out) as package:
                texts.append("".join(package.read(name).decode() for name in package.namelist()))
    for text in texts:
        for words in expected:
            assert words.replace(" ", "") in "".join(text.split())
