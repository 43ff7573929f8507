"""Stand-ins for Moodle and Canvas that import a package, are sat, and write their reports.

They know only the formats, so a student's right answer is whatever the package calls right.
"""

import csv
import html
import io
import re
import zipfile
from dataclasses import dataclass

from lxml import etree

_GAP = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
_ALTERNATIVE = re.compile(r"(=|%-?\d+%)?(.+?)(?:(?<![\\&])#(.*))?", re.DOTALL)
STUDENTS = [("0042", "Éloïse", "Lefèvre"), ("", "Zoë", "Müller"), ("A7", "Li", "Wei")]


def as_csv(rows):
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue()


def plain_text(markup):
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def _decoded(text):
    return html.unescape(text or "").replace("\\}", "}").replace("\\#", "#")


@dataclass
class Gap:
    weight: int
    kind: str
    alternatives: list[tuple[int, str, str]]
    """Percentage, answer, feedback."""

    @property
    def right(self):
        answer = next(answer for share, answer, _ in self.alternatives if share == 100)
        return answer.partition(":")[0] if self.kind == "NUMERICAL" else answer.replace("\\*", "*")


def gaps_of(text):
    gaps = []
    for weight, kind, body in _GAP.findall(text):
        alternatives = []
        for written in body.split("~"):
            share, answer, feedback = _ALTERNATIVE.fullmatch(written).groups()
            percentage = 100 if share == "=" else int((share or "0").strip("%"))
            alternatives.append((percentage, _decoded(answer), html.unescape(_decoded(feedback))))
        gaps.append(Gap(int(weight), kind, alternatives))
    return gaps


def moodle_categories(data):
    """The text of each cloze question, by category."""
    categories, category = {}, None
    for question in etree.fromstring(data):
        if question.get("type") == "category":
            category = question.findtext("category/text")
        elif question.get("type") == "cloze":
            categories.setdefault(category, []).append(question.findtext("questiontext/text"))
    return categories


def moodle_report(attempts, *, with_text=True):
    """`attempts` has, for each student, each question's text and what was typed in its gaps."""
    header = ["Last name", "First name", "ID number", "Email address", "Status", "Started"]
    for number in range(1, len(attempts[0]) + 1):
        header += [f"Question {number}"] * with_text + [f"Response {number}"]
    rows = [header]
    for (number, first, last), attempt in zip(STUDENTS, attempts, strict=False):
        row = [last, first, number, f"{len(last)}@example.org", "Finished", "3 May 2027 9:00 AM"]
        for text, typed in attempt:
            row += [plain_text(_GAP.sub("_____", text))] * with_text
            row.append("; ".join(f"part {n}: {answer}" for n, answer in enumerate(typed, 1)))
        rows.append(row)
    return as_csv(rows)


def sit_moodle(data, answer=lambda gap: gap.right):
    """Each student gets another mix of variants."""
    categories = list(moodle_categories(data).values())
    return [
        [
            (text, [answer(gap) for gap in gaps_of(text)])
            for place, texts in enumerate(categories)
            for text in [texts[(student + place) % len(texts)]]
        ]
        for student in range(len(STUDENTS))
    ]


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def canvas_assessment(data):
    files = members(data)
    manifest = etree.fromstring(files["imsmanifest.xml"])
    assert {file.get("href") for file in manifest.iter("{*}file")} == files.keys() - {
        "imsmanifest.xml"
    }
    quiz = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file").get("href")
    return etree.fromstring(files[quiz])


def item_text(item):
    return plain_text(item.findtext("{*}presentation/{*}material/{*}mattext"))


def item_kind(item):
    return item.findtext(".//{*}fieldentry")


def canvas_right(item):
    if item_kind(item) == "essay_question":
        return "Some words."
    condition = item.find(".//{*}setvar").getparent()
    if item_kind(item) == "numerical_question":
        low, high = (float(condition.findtext(f".//{{*}}{end}")) for end in ("vargte", "varlte"))
        return f"{(low + high) / 2:.4f}".rstrip("0").rstrip(".")
    wanted = [
        e.text for e in condition.iter("{*}varequal") if not e.getparent().tag.endswith("not")
    ]
    if item_kind(item) == "short_answer_question":
        return wanted[0]
    texts = {e.get("ident"): e.findtext(".//{*}mattext") for e in item.iter("{*}response_label")}
    return ",".join(plain_text(texts[ident]).replace(",", "\\,") for ident in wanted)


def canvas_report(items, attempts):
    """`attempts` has, for each student, the cell of each item that they drew."""
    header = ["name", "id", "sis_id", "section", "section_id", "submitted"]
    for number, item in enumerate(items, 900):
        header += [f"{number}: {item_text(item)}", "1.0"]
    rows = [[*header, "n correct", "n incorrect", "score"]]
    for user, ((number, first, last), cells) in enumerate(zip(STUDENTS, attempts, strict=False), 1):
        row = [f"{first} {last}", user, number, "S", 1, "2027-05-03 09:00:00 UTC"]
        for item in items:
            row += [cells[item], "0.0"] if item in cells else ["", ""]
        rows.append([*row, 0, 0, 0])
    return as_csv(rows)


def sit_canvas(data, answer=canvas_right, *, step=1):
    """With a step, each student gets the parts of one question from different variants."""
    assessment = canvas_assessment(data)
    groups = [
        section.findall("{*}item")
        for section in assessment.iter("{*}section")
        if section.findtext("{*}selection_ordering//{*}selection_number") == "1"
    ]
    attempts = [
        {
            item: answer(item)
            for place, group in enumerate(groups)
            for item in [group[(student + place * step) % len(group)]]
        }
        for student in range(len(STUDENTS))
    ]
    return canvas_report(list(assessment.iter("{*}item")), attempts)
