"""Questions whose text has gaps. Each gap is numbered, and becomes a part."""

import html
import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from examsmith.core.errors import AuthorError
from examsmith.lms.moodle_import.bank import Element, is_on, number, text_of
from examsmith.lms.moodle_import.draft import Keys
from examsmith.lms.moodle_import.kinds import parts
from examsmith.lms.moodle_import.kinds.parts import MoodleAnswer
from examsmith.lms.moodle_import.kinds.plain import marks_of, statement
from examsmith.lms.moodle_import.terms import Term, constant, written
from examsmith.lms.moodle_import.texts import Texts

_KINDS = (
    r"(?P<number>NUMERICAL|NM)|(?P<text>SHORTANSWER(?:_C)?|SAC?|MWC?)"
    r"|(?P<one>MULTICHOICE(?:_[VH]?S?)?|MC[VH]?S?)|(?P<several>MULTIRESPONSE(?:_H?S?)?|MRH?S?)"
)
_GAP = re.compile(rf"(?s)\{{(?P<marks>\d*):(?P<kind>{_KINDS}):(?P<answers>.+?)(?<!\\)\}}")
_ANSWER = re.compile(r"(?s)(=|%-?\d+(?:[.,]\d*)?%)?(.*?)(?:(?<![\\&])(?<!&amp;)#(.*))?")
_UNIT_AFTER = re.compile(
    r"(?:\s|&nbsp;)*([^\s<>{}&,;]{1,12}?)[.,;]?(?:\s*(?:$|\n|</p|<br|</td|</li)|[.,;] )"
)


def _unescaped(text: str) -> str:
    return re.sub(r"\\([}#])", r"\1", html.unescape(text)).strip()


def _answers(source: str) -> Iterator[MoodleAnswer]:
    for piece in re.split(r"(?<!\\)~", source):
        found = _ANSWER.fullmatch(piece)
        assert found
        if found[2].strip():
            share = Decimal(1) if found[1] == "=" else number((found[1] or "0").strip("%")) / 100
            yield MoodleAnswer(_unescaped(found[2]), share, _unescaped(found[3] or ""))


def _numerical(answer: MoodleAnswer) -> MoodleAnswer:
    if answer.text == "*":
        return answer
    value, _, tolerance = answer.text.partition(":")
    return replace(answer, term=constant(number(value)), tolerance=number(tolerance or "0"))


def _weighted(answers: list[MoodleAnswer]) -> list[MoodleAnswer]:
    """The options, with the marks shared among the right ones and taken away for wrong ones."""
    total = sum(answer.share for answer in answers if answer.share > 0) or 1
    if any(answer.share < 0 for answer in answers):
        return [replace(a, share=a.share / total if a.share > 0 else a.share) for a in answers]
    return [replace(a, share=(a.share or Decimal(-1)) / total) for a in answers]


def _gap(texts: Texts, question: Element, gap: re.Match[str]) -> tuple[Keys, Term | None]:
    draft, kind = texts.draft, gap["kind"]
    read = texts.block if gap["number"] or gap["text"] else texts.remark
    answers = [
        replace(answer, feedback=read(question, "questiontext", answer.feedback))
        for answer in _answers(gap["answers"])
    ]
    if gap["number"]:
        after = _UNIT_AFTER.match(gap.string, gap.end())
        unit = parts.known_unit(draft, after[1]) if after else ""
        return parts.number_part(draft, [_numerical(answer) for answer in answers], unit)
    if gap["text"]:
        return parts.text_part(draft, answers, minds_case=kind.endswith("C")), None
    answers = [replace(a, text=texts.line(question, "questiontext", a.text)) for a in answers]
    answers = _weighted(answers) if gap["several"] else answers
    single, shuffle = bool(gap["one"]), kind.endswith("S")
    return parts.choice_part(draft, answers, single=single, shuffle=shuffle), None


def _add(texts: Texts, keys: Keys, marks: Decimal, key: Term | None = None) -> str:
    """Adds the part, and returns what stands for it in the text."""
    draft = texts.draft
    place = len(draft.parts) + 1
    ask = texts.with_moved(draft.say("blank", number=place))
    draft.add_part(f"r_{place}", {"kind": "", "ask": ask} | keys | {"marks": written(marks)}, key)
    return parts.blank(draft, place)


def cloze(texts: Texts, question: Element) -> None:
    def add(gap: re.Match[str]) -> str:
        keys, key = _gap(texts, question, gap)
        return _add(texts, keys, Decimal(gap["marks"] or 1), key)

    source = _GAP.sub(add, texts.in_one_language(statement(question)))
    if stray := re.search(r"\{\d*:[A-Z_]{2,}:", source):  # it would print its own key
        raise AuthorError(f"the gap that starts with '{stray[0]}' cannot be read")
    if not texts.draft.parts:
        raise AuthorError("its text has no gap")
    texts.draft.text = texts.block(question, "questiontext", source)


def missing_words(texts: Texts, question: Element) -> None:
    """`[[2]]` is a gap for the second word, which is offered among those of its group."""
    words = [*question.iterfind("selectoption"), *question.iterfind("dragbox")]
    source, shuffle = statement(question), is_on(question, "shuffleanswers", usual=True)
    gap = re.compile(r"\[\[(\d+)\]\]")
    count = len(gap.findall(source))

    def add(found: re.Match[str]) -> str:
        if not 1 <= int(found[1]) <= len(words):
            raise AuthorError(f"the gap {found[0]} has no word")
        right = words[int(found[1]) - 1]
        group = [word for word in words if text_of(word, "group") == text_of(right, "group")]
        lines = dict.fromkeys(texts.line(word) for word in group)
        answers = [MoodleAnswer(line, Decimal(line == texts.line(right))) for line in lines]
        keys = parts.choice_part(texts.draft, answers, single=True, shuffle=shuffle)
        return _add(texts, keys, marks_of(question) / count)

    texts.draft.text = texts.block(question, "questiontext", gap.sub(add, source))
