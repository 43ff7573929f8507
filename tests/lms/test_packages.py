"""What each package holds."""

import base64
import re
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

from examsmith.generator.loading.loader import load
from examsmith.lms.export_limits import export_limits
from examsmith.lms.exports import FORMATS
from examsmith.lms.variants import draw_variants
from tests.lms import simulated
from tests.lms.classes import SAMPLES, needs_samples

SIGNS = Path(__file__).with_name("signs.yaml")
BANK = Path(__file__).resolve().parents[2] / "question_bank"
BANK_FILES = sorted(BANK.rglob("*.yaml"))


@cache
def exported(path, to, count=2, language="en"):
    loaded = load(path, language)
    assert not loaded.faults
    sitting = draw_variants(loaded.exam, "seed", count, to)
    return sitting, FORMATS[to].write(sitting)


def moment(text):
    force, length = re.search(r"force (\d+)\sN acts at (\d)", text).groups()
    return int(force) * int(length)


def test_moodle_gaps_hold_the_key_its_tolerance_and_the_known_mistake():
    [texts] = simulated.moodle_categories(exported(SIGNS, "moodle")[1]).values()
    assert len(texts) == 2
    for text in texts:
        assert re.match(r"Variant \w{3}-\w{3}", simulated.plain_text(text))
        assert "{#1}" not in text and r"0 \lt" in text
        gaps, key = simulated.gaps_of(text), moment(text)
        assert [gap.weight for gap in gaps] == [3] + [2] * 9
        assert gaps[0].alternatives == [
            (100, f"{key}:{key / 100:g}", ""),
            (50, f"{key / 2:g}:{key / 200:g}", "Half } # ~ <b> & \\"),
        ]
        assert "No ~ # }" in [feedback for _, _, feedback in gaps[4].alternatives]
        assert gaps[9].right == "R&D } #1 ~ a &"


def test_canvas_gets_ranges_for_full_marks_only():
    assessment = simulated.canvas_assessment(exported(SIGNS, "canvas")[1])
    groups = assessment.findall(".//{*}section/{*}section")
    assert [g.findtext(".//{*}points_per_item") for g in groups] == ["1.5"] + ["1"] * 9
    for item in groups[0].iter("{*}item"):
        ends = [float(end.text) for end in item.iter("{*}vargte", "{*}varlte")]
        key = moment(simulated.item_text(item))
        assert ends == pytest.approx([key * 0.99, key * 1.01])
    kinds = [simulated.item_kind(group.find("{*}item")) for group in groups[:3]]
    assert kinds == ["numerical_question", "numerical_question", "short_answer_question"]


def test_qti_scores_the_key_and_the_known_mistake():
    files = simulated.members(exported(SIGNS, "qti21")[1])
    references = list(etree.fromstring(files["test.xml"]).iter("{*}assessmentItemRef"))
    assert len(references) == 2
    item = etree.fromstring(files[references[0].get("href")])
    key = moment("".join(item.find("{*}itemBody").itertext()))
    rule = item.find(".//{*}responseCondition")
    numbers = [float(value.text) for value in rule.iterfind(".//{*}baseValue[@baseType='float']")]
    assert numbers == pytest.approx([key * 0.99, key * 1.01, 1.5, key * 0.495, key * 0.505, 0.75])
    declared = {response.get("identifier") for response in item.iter("{*}responseDeclaration")}
    assert set(item.xpath("//@responseIdentifier")) == declared and len(declared) == 10


@pytest.mark.parametrize(
    ("to", "words", "parts"),
    [
        ("moodle", "no units", "signs.M, signs.M_2."),
        ("moodle", "follow-through", "signs.M_2."),
        ("moodle", "mark a formula", "signs.V."),
        ("moodle", "fractional weights", "signs by 2."),
        ("canvas", "tiny values", "signs.tiny."),
        ("canvas", "neither recognises a known mistake", "signs.M."),
        ("qti21", "no partial credit", "signs.steps, signs.cells."),
    ],
)
def test_the_teacher_is_told_what_the_lms_cannot_do(to, words, parts):
    notes = export_limits(exported(SIGNS, to)[0])
    assert any(words in note and note.endswith(parts) for note in notes)


def test_answer_sheets_give_nothing_away():
    [[text]] = simulated.moodle_categories(exported(SIGNS, "moodle-sheet")[1]).values()
    assert [gap.right for gap in simulated.gaps_of(text)] == ["*"] * 10
    assert "marks nothing" in text and "force" not in text
    [item] = simulated.canvas_assessment(exported(SIGNS, "canvas-sheet")[1]).iter("{*}item")
    blanks = [blank.findtext(".//{*}mattext") for blank in item.iter("{*}response_lid")]
    assert re.findall(r"\[(\w+)\]", simulated.item_text(item)) == blanks and len(blanks) == 10


def test_figures_travel_with_their_questions(tmp_path):
    (tmp_path / "a.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text>L = 77</text></svg>'
    )
    (tmp_path / "q.yaml").write_text(
        "text: '![A](a.svg)'\nparts: {x: {ask: x, answer: 1, marks: 1}}"
    )
    text = etree.fromstring(exported(tmp_path / "q.yaml", "moodle")[1]).find(".//questiontext")
    assert f'src="@@PLUGINFILE@@/{text.find("file").get("name")}"' in text.findtext("text")
    assert b"L = 77" in base64.b64decode(text.findtext("file"))
    for to in ("canvas", "qti21"):
        files = simulated.members(exported(tmp_path / "q.yaml", to)[1])
        [image] = [name for name, data in files.items() if b"L = 77" in data]
        assert sum(image.encode() in data for data in files.values()) >= 2  # manifest and item


@cache
def schema(name):
    return etree.XMLSchema(etree.parse(SAMPLES / "qti21" / name))


@needs_samples
@pytest.mark.parametrize("path", [SIGNS, *BANK_FILES], ids=lambda path: path.stem)
def test_qti_is_valid(path):
    for name, data in simulated.members(exported(path, "qti21", 1)[1]).items():
        if name.endswith(".xml"):
            which = "imscp_v1p1.xsd" if name == "imsmanifest.xml" else "qtiv2p1/imsqti_v2p1.xsd"
            schema(which).assertValid(etree.fromstring(data))
