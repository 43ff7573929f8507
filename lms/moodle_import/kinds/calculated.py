"""The three types of calculated question: wildcards, their data sets, and PHP formulas."""

import html
import random
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from functools import partial

from examsmith.core.errors import AuthorError
from examsmith.lms.moodle_import.bank import Element, is_on, number_of, share_of, text_of
from examsmith.lms.moodle_import.draft import Draft
from examsmith.lms.moodle_import.kinds import plain
from examsmith.lms.moodle_import.kinds.parts import RELATIVE, MoodleAnswer
from examsmith.lms.moodle_import.programs import Program, as_term
from examsmith.lms.moodle_import.terms import UNDEFINED, Term, apply, constant, drawn, written
from examsmith.lms.moodle_import.texts import Texts

_EMBEDDED = re.compile(r"\{=([^{}]*(?:\{[^{}]+\}[^{}]*)*)\}")
_WILDCARD = re.compile(r"\{([^{}]+)\}")
_TOLERANCE_TYPES = {"relative": "1", "nominal": "2", "geometric": "3"}
_SIGNIFICANT = "2"
_TRIALS = 300


@dataclass(frozen=True)
class _Wildcard:
    name: str
    low: Decimal
    high: Decimal
    step: Decimal
    items: dict[str, Decimal]
    """By the number of the data set."""

    @property
    def is_fixed(self) -> bool:
        """Whether the teacher gave it one value in every data set, whatever its range."""
        values = set(self.items.values())
        return len(values) == 1 and (len(self.items) > 2 or not self.fits_range)

    @property
    def fits_range(self) -> bool:
        return self.low <= self.high and all(
            self.low <= value <= self.high and (value / self.step) % 1 == 0
            for value in self.items.values()
        )

    def given(self) -> str:
        if self.is_fixed or self.low == self.high:
            return written(next(iter(self.items.values()), self.low))
        return f"{written(self.low)} to {written(self.high)} step {written(self.step)}"

    def draw(self, chance: random.Random) -> float:
        if self.is_fixed:
            return float(self.given())
        return float(
            self.low + self.step * chance.randint(0, int((self.high - self.low) / self.step))
        )


def _wildcard(draft: Draft, definition: Element) -> _Wildcard:
    name = text_of(definition, "name")
    step = Decimal(1).scaleb(-int(number_of(definition, "decimals", "1")))
    ends = sorted([number_of(definition, "minimum", "1"), number_of(definition, "maximum", "10")])
    low = (ends[0] / step).to_integral_value(ROUND_CEILING) * step
    high = (ends[1] / step).to_integral_value(ROUND_FLOOR) * step
    items = {
        text_of(item, "number"): number_of(item, "value")
        for item in definition.iterfind("dataset_items/dataset_item")
    }
    if text_of(definition, "distribution") == "loguniform" and draft.keeps_ranges:
        draft.lose(f"{name} is drawn evenly over its range, not on a logarithmic scale")
    return _Wildcard(name, low, high, step, items)


class _Calculated:
    def __init__(self, texts: Texts, question: Element) -> None:
        self.draft = draft = texts.draft
        self.program = Program(draft, "php")
        self.terms: dict[str, Term] = {}
        texts.fill = self.fill
        sources = " ".join(text.text or "" for text in question.iter("text"))
        definitions = {
            text_of(definition, "name"): definition
            for definition in question.iterfind("dataset_definitions/dataset_definition")
        }
        wildcards = [_wildcard(draft, d) for n, d in definitions.items() if f"{{{n}}}" in sources]
        self.ranged: dict[str, _Wildcard] = {}
        self._give(wildcards)
        if is_on(question, "synchronize", usual=False):
            draft.lose("its values are no longer shared with other questions")

    def _give(self, wildcards: Sequence[_Wildcard]) -> None:
        """Makes a given of each wildcard: its range, or its data sets if they lie outside it."""
        draft = self.draft
        sets = (
            [n for n in wildcards[0].items if all(n in w.items for w in wildcards)]
            if wildcards
            else []
        )
        varied = [wildcard for wildcard in wildcards if not wildcard.is_fixed]
        in_rows = not (draft.keeps_ranges and all(wildcard.fits_range for wildcard in varied))
        if in_rows and varied and not sets:
            raise AuthorError("it has no data set")
        names = {wildcard.name: draft.free_name(wildcard.name) for wildcard in wildcards}
        row = draft.free_name("data") if in_rows and varied[1:] else ""
        for wildcard in wildcards:
            name = names[wildcard.name]
            if wildcard.is_fixed or not in_rows:
                draft.given[name], self.ranged[name] = wildcard.given(), wildcard
            elif not row:
                draft.given[name] = list(dict.fromkeys(written(wildcard.items[n]) for n in sets))
            else:
                name = f"{row}.{name}"
            self.terms[wildcard.name] = drawn(name)
        if row:
            draft.given[row] = [{names[w.name]: written(w.items[n]) for w in varied} for n in sets]
        if in_rows and varied:
            draft.lose(f"values come from its {len(sets)} data sets only, as no range fits them")
            self.ranged.clear()
        draft.data_sets = [
            {self.terms[w.name].text: written(w.items[n]) for w in wildcards} for n in sets
        ]

    def term(self, source: str) -> Term:
        def name(found: re.Match[str]) -> str:
            if found[1] not in self.terms:
                raise AuthorError(f"the wildcard {found[0]} has no data set")
            own = f"_{list(self.terms).index(found[1])}"
            self.program.names[own] = self.terms[found[1]]
            return f"({own})"

        try:
            return as_term(self.program.formula(_WILDCARD.sub(name, source))).as_number()
        except AuthorError as error:
            message = re.sub(r"^the formula '.*' (?=stops|ends)", "it ", error.message)
            raise AuthorError(f"in '{source[:80]}', {message}", error.cure) from None

    def fill(self, source: str, answer: Element | None = None) -> str:
        """Replaces a text's wildcards and formulas. In an option, `answer` sets the rounding."""

        def embedded(found: re.Match[str]) -> str:
            term = self.term(html.unescape(re.sub(r"</?[a-zA-Z][^<>]*>", "", found[1])))
            if answer is None:
                return self.draft.shown(term)
            length = int(number_of(answer, "correctanswerlength", "2"))
            if text_of(answer, "correctanswerformat") == _SIGNIFICANT:
                return self.draft.shown(term, max(length, 1))
            return self.draft.shown(apply("round", term, constant(length)))

        def wildcard(found: re.Match[str]) -> str:
            return self.draft.shown(self.terms[found[1]]) if found[1] in self.terms else found[0]

        return _WILDCARD.sub(wildcard, _EMBEDDED.sub(embedded, source))

    def keep_sign(self, name: str, key: Term) -> None:
        """Requires a positive answer, if all the data sets that the teacher kept give one."""
        sets = [{n: float(value) for n, value in row.items()} for row in self.draft.data_sets]
        with suppress(*UNDEFINED):
            if not self.ranged or not sets or any(key.in_moodle(values) <= 0 for values in sets):
                return
            chance = random.Random(0)
            draws = ({n: w.draw(chance) for n, w in self.ranged.items()} for _ in range(_TRIALS))
            if any(key.in_moodle(values) <= 0 for values in draws):
                self.draft.require.append(f"{name} > 0")


def calculated(texts: Texts, question: Element) -> None:
    own, answers = _Calculated(texts, question), []
    for answer in question.iterfind("answer"):
        text, kind = text_of(answer), text_of(answer, "tolerancetype") or RELATIVE
        term = None if text == "*" else own.term(text)
        feedback, tolerance = texts.block(answer, "feedback"), number_of(answer, "tolerance")
        kind = _TOLERANCE_TYPES.get(kind, kind)
        if kind not in _TOLERANCE_TYPES.values():
            raise AuthorError(f"'{kind}' is not a type of tolerance")
        answers.append(MoodleAnswer(text, share_of(answer), feedback, term, tolerance, kind))
    plain.add_number(texts, question, answers)
    for name, key in texts.draft.keys.items():
        own.keep_sign(name, key)


def calculated_choice(texts: Texts, question: Element) -> None:
    own, answers = _Calculated(texts, question), []
    for answer in question.iterfind("answer"):
        text = Texts(texts.draft, partial(own.fill, answer=answer), texts.moved).line(answer)
        answers.append(MoodleAnswer(text, share_of(answer), texts.remark(answer, "feedback")))
    plain.add_only_part(texts, question, plain.choices(texts, question, answers))
