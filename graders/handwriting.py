"""Settles a handwritten number by the marks that its likely readings earn.

The likeliest reading gives the mark. The mark is final if nearly all readings earn it, and if
nothing that the recogniser may have missed would earn more. docs/scanning.md has the measurements.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from examsmith.core.exams.marks import Handwritten, Mark, Status
from examsmith.core.language import decimal_mark, say
from examsmith.core.questions.question import Part
from examsmith.graders.work import Work

Marker = Callable[[str, Part, Work], Mark]

_SURE_OF_FULL_MARKS, _SURE_OF_LESS = 0.7, 0.85
_UNLIKELY = 0.001
_SEVEN = 0.001
_PLAUSIBLE = 0.005
_NUMBER = re.compile(r"-?[\d.,]+")
_UNIT = re.compile(r"\d [^\d;]")
_MISREAD = {"1": ("7", ".", "-", ""), "7": ("1",), ".": ("1",), "-": ("1", "")}
_MISREAD |= {"3": ("1.",), "9": ("0.",)}  # a comma that touches its digit


def _misreadings(number: str) -> Iterator[str]:
    """What the student may really have written, where the recogniser confidently reads this."""
    sign, digits = "-" * number.startswith("-"), re.sub(r"\D", "", number)
    yield f"-{number}"
    yield from (f"{sign}{digits[:at]}.{digits[at:]}" for at in range(1, len(digits) + 1))
    for at, read in enumerate(number):
        yield from (number[:at] + meant + number[at + 1 :] for meant in _MISREAD.get(read, ()))
    yield number[:-1]  # a unit's letter, taken for a digit
    yield from (number[at:] for at in range(1, len(number) - 1))  # after a crossing-out


def _lookalikes(answer: Handwritten, language: str) -> list[str]:
    point = decimal_mark(language)
    return [
        text[: found.start()] + meant.rstrip(".").replace(".", point) + text[found.end() :]
        for text, chance in answer.readings
        if chance >= _PLAUSIBLE
        for found in _NUMBER.finditer(text)
        for meant in _misreadings(found[0].replace(",", "."))
        if re.fullmatch(r"-?\d+\.?\d*", meant)
    ]


class _Trials:
    """Marks other readings of one answer."""

    def __init__(self, part: Part, work: Work, mark: Marker) -> None:
        self._part, self._work, self._mark = part, work, mark
        self._credits: dict[str, float] = {}
        self.values: dict[float, None] = {}
        """The values of the wrong readings. A later part may follow from any of them."""

    def credit(self, text: str) -> float:
        if text not in self._credits:
            verdict = self._mark(text, self._part, tried := self._work.without(self._part.name))
            self._credits[text] = 1.0 if verdict.status is Status.REVIEW else verdict.credit
            if self._part.name in tried.wrong:
                self.values[tried.wrong[self._part.name]] = None
        return self._credits[text]


def _has_a_doubtful_seven(answer: Handwritten, trials: _Trials) -> bool:
    """Whether a 7 in the reading may be a French 1, which is the commonest confident misreading."""
    others = (text for text, chance in answer.readings if chance >= _SEVEN and text != answer)
    return any(
        text.count("1") > answer.count("1")
        and text.replace("1", "7") == answer.replace("1", "7")
        and trials.credit(text) < 1
        for text in others
    )


def _doubt(answer: Handwritten, verdict: Mark, trials: _Trials, language: str) -> str:
    if verdict.credit >= 1 and _has_a_doubtful_seven(answer, trials):
        return "unclear"
    agreeing = better = 0.0
    for text, chance in answer.readings:
        credit = verdict.credit if text == answer else trials.credit(text)
        agreeing += chance * (credit == verdict.credit)
        better += chance * (credit > verdict.credit)
        if verdict.status is Status.RIGHT and agreeing >= _SURE_OF_FULL_MARKS:
            return ""
    best = max(map(trials.credit, _lookalikes(answer, language)), default=0.0)
    if verdict.credit >= 1:
        return "" if agreeing >= _SURE_OF_FULL_MARKS else "unclear"
    if agreeing < _SURE_OF_LESS:
        return "unclear"
    if better >= _UNLIKELY or best > verdict.credit:
        return "lookalike"
    # Units are read too badly to take marks off for one.
    return "unit" if _UNIT.search(answer) or verdict.status is Status.WRONG_UNIT else ""


def mark_handwritten(answer: Handwritten, part: Part, work: Work, mark: Marker) -> Mark:
    """Marks a scanned answer. `mark` is the function that marks a typed one."""
    language, trials = work.variant.language, _Trials(part, work, mark)
    verdict = mark(str(answer), part, work)
    doubt = _doubt(answer, verdict, trials, language) if answer.readings else ""
    if trials.values and (doubt or verdict.status is not Status.RIGHT):
        work.maybe.setdefault(part.name, {}).update(trials.values)
    if answer.is_doubtful or 0 < sum(p for _, p in answer.readings) < _SURE_OF_FULL_MARKS:
        work.unread.add(part.name)
    if not doubt and answer and verdict.credit < 1 and work.rests_on_unread(part):
        doubt = "may_follow"
    if doubt and not verdict.doubt:
        return replace(verdict, doubt=say(language, f"scanning.{doubt}"))
    return verdict
