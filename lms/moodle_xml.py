"""Moodle XML: a cloze question for each variant, or for each question of an answer sheet."""

import base64
import math
import re
from collections.abc import Iterable, Iterator
from fractions import Fraction
from html import escape

from lxml import etree
from lxml.builder import E

from examsmith.core.exams.exam import Sitting
from examsmith.core.language import say
from examsmith.core.questions.keys import right_letters
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.shapes import Holds, Ticks
from examsmith.core.questions.variant import Variant
from examsmith.generator.document.nodes import Blocks, Paragraph
from examsmith.lms.answer_boxes import answer_boxes
from examsmith.lms.expected import plain, ranges, spellings
from examsmith.lms.markup import Markup
from examsmith.lms.packages import Element, clean, xml_bytes
from examsmith.lms.statements import (
    Statement,
    instructions,
    less_than_notice,
    section_texts,
    shared_blocks,
)
from examsmith.lms.variants import slots

_FILES = "@@PLUGINFILE@@/"
_LOOKS_LIKE_A_GAP = re.compile(r"\{(?=#\d|\d*:[A-Z])")
_LINE, _LONG_LINE = 24, 60
_FINEST_SHARE = 100


def weight_factor(question: Question) -> int:
    """The least multiplier that makes every part's marks a whole number, as a gap needs."""
    marks = (Fraction(part.marks) for part in question.parts.values())
    factor = math.lcm(*(each.limit_denominator(_FINEST_SHARE).denominator for each in marks))
    return min(factor, _FINEST_SHARE * 10)


def _in_gap(text: str) -> str:
    """Escapes a text for a cloze gap. Moodle decodes entities once, after it has parsed the gap."""
    text = " ".join(clean(text).split()).replace("&", "&amp;").replace("<", "&lt;")
    text = text.replace(">", "&gt;").replace("#", "\\#").replace("}", "\\}")
    text = re.sub(r"\\(?![#}])", "&#92;", text).replace("~", "&#126;").replace("{", "&#123;")
    return re.sub(r"&amp;$", "&#38;", text)  # after &amp; Moodle does not see the next sign


def _alternative(answer: str, credit: float, feedback: str = "") -> str:
    share = "=" if credit == 1 else f"%{round(credit * 100)}%"
    return share + answer + (f"#{_in_gap(escape(feedback, quote=False))}" if feedback else "")


def _widener(characters: int) -> str:
    """A dummy wrong answer that widens the box: Moodle makes it as wide as its longest answer."""
    return _alternative("_" * characters, 0)


def _is_menu(part: Part) -> bool:
    return isinstance(part.shape, Ticks) and part.shape.is_single


def _alternatives(variant: Variant, part: Part) -> tuple[str, list[str]]:
    if part.is_number and not part.asks_unit:  # a numerical gap calls a unit "Incomplete answer"
        return "NUMERICAL", [
            _alternative(f"{plain(each.centre)}:{plain(each.width)}", each.credit, each.feedback)
            for each in ranges(variant, part)
        ]
    if _is_menu(part):
        right, remarks = right_letters(variant, part), part.spec.remarks(variant, part)
        return "MULTICHOICE", [
            _alternative(letter, 1)
            if letter in right
            else _alternative(letter, 0, variant.plain(remarks.get(letter, "")))
            for letter in part.shape.letters
        ]
    later = say(variant.language, "lms.marked_later")
    known = [
        _alternative(_in_gap(each.text.replace("*", "\\*")), each.credit, each.feedback)
        for each in spellings(variant, part)
    ] or [_alternative(_in_gap(later), 1)]
    width = _LONG_LINE if part.is_free or part.holds in (Holds.MATHS, Holds.NUMBERS) else _LINE
    return "SHORTANSWER", [*known, _widener(width), _alternative("*", 0, later)]


def _gap(weight: int, kind: str, alternatives: Iterable[str]) -> str:
    return f"{{{weight}:{kind}:{'~'.join(alternatives)}}}"


def _html_field(tag: str, html: str, markup: Markup | None = None) -> Element:
    text = E.text()
    text.text = etree.CDATA(clean(html).replace("]]>", "]]&gt;"))
    files = (
        E.file(base64.b64encode(data).decode(), name=name, path="/", encoding="base64")
        for name, data in (markup.files if markup else {}).items()
    )
    return E(tag, text, *files, format="html")


def _question(kind: str, name: str, *fields: Element) -> Element:
    element = E.question(E.name(E.text(clean(name)[:250])), *fields, type=kind)
    element.tail = "\n"
    return element


def _category(*names: str) -> Element:
    path = "/".join(" ".join(clean(name).replace("/", "-").split())[:200] for name in names)
    return E.question(E.category(E.text(f"$course$/top/{path}")), type="category")


def _description(name: str, blocks: Blocks, language: str) -> Element:
    markup = Markup(language, _FILES, maths="latex")
    return _question(
        "description", name, _html_field("questiontext", markup.blocks(blocks), markup)
    )


def _cloze(statement: Statement, shared: Blocks) -> Element:
    language, factor = statement.language, weight_factor(statement.version.question)
    text, solution = (Markup(statement.language, _FILES, maths="latex") for _ in range(2))

    def inert(html: str) -> str:
        return _LOOKS_LIKE_A_GAP.sub("&#123;", html)

    pieces = [inert(text.blocks(statement.opening()))]
    for asked in statement.parts:
        weight = round(asked.part.marks * factor)
        gap = _gap(weight, *_alternatives(statement.variant, asked.part))
        is_menu = _is_menu(asked.part)
        pieces.append(
            inert(text.blocks([*asked.ask, *asked.area] if is_menu else statement.typed(asked)))
        )
        before, after = inert(text.inlines(asked.before)), inert(text.inlines(asked.after))
        pieces.append(f"<p>{before} {gap} {after}</p>")
        if asked.part.is_free or asked.part.asks_unit or asked.part.holds is Holds.MATHS:
            pieces.append(
                text.blocks([Paragraph([say(language, "lms.marked_by_teacher")], "note")])
            )
    if shared:  # a quiz shows one question to a page
        title = escape(say(language, "lms.shared"))
        pieces.append(f"<details><summary>{title}</summary>{inert(text.blocks(shared))}</details>")
    if not all(_is_menu(asked.part) for asked in statement.parts):
        pieces.append(text.blocks([less_than_notice(language)]))
    return _question(
        "cloze",
        f"{statement.version.question.id} {statement.version.code}",
        _html_field("questiontext", "\n".join(pieces), text),
        _html_field("generalfeedback", solution.blocks(statement.solution()), solution),
        E.penalty("0"),
    )


def _quiz(questions: Iterable[Element]) -> bytes:
    return xml_bytes(E.quiz("\n", *questions))


def moodle_quiz(sitting: Sitting) -> bytes:
    """A category for each question of the quiz, from which Moodle draws one variant."""
    exam, language = sitting.exam, sitting.exam.language

    def questions() -> Iterator[Element]:
        texts = {0: instructions(exam)} | section_texts(exam)
        if any(texts.values()):
            yield _category(exam.title)
        for number, blocks in texts.items():
            if blocks:
                name = say(language, "lms.text_before", number=number or 1)
                yield _description(name if number else exam.title, blocks, language)
        for slot in slots(exam):
            names = ", ".join(question.id for question in slot.questions)
            yield _category(exam.title, f"{slot.number:02} {names}")
            shared = shared_blocks(exam, slot.number)
            yield from (_cloze(Statement(version), shared) for version in slot.versions(sitting))

    return _quiz(questions())


def moodle_sheet(sitting: Sitting) -> bytes:
    exam, language = sitting.exam, sitting.exam.language
    questions = [_category(f"{exam.title} ({say(language, 'lms.answer_sheet')})")]
    notice = escape(f"{say(language, 'lms.sheet_notice')} {say(language, 'lms.less_than')}")
    for number, boxes in enumerate(answer_boxes(exam), 1):
        title = say(language, "paper.question", number=number)
        lines = [f"<p><strong>{title}</strong></p>", f"<p>{notice}</p>"]
        for box in boxes:
            gap = _gap(1, "SHORTANSWER", ["=*", _widener(_LONG_LINE if box.is_long else _LINE)])
            lines.append(f"<p>{box.label}) {gap} {escape(box.hint)}</p>")
        later = _html_field("generalfeedback", escape(say(language, "lms.marked_later")))
        text = _html_field("questiontext", "\n".join(lines))
        # Padded, because Moodle lists the questions by name.
        name = say(language, "paper.question", number=f"{number:02}")
        questions.append(_question("cloze", name, text, later))
    return _quiz(questions)
