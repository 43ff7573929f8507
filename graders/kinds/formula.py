"""Marks a formula by its values over the variables' ranges, so that any equivalent form passes."""

import cmath
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from examsmith.core.errors import UndefinedError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.syntax import Node, source_of
from examsmith.core.kinds.formula import FormulaPart
from examsmith.core.language import decimal_mark
from examsmith.core.quantities.units import conversion
from examsmith.core.questions.curves import sample_points
from examsmith.core.questions.question import Formula, Part
from examsmith.core.questions.symbols import plain_spelling
from examsmith.core.questions.variant import Variant
from examsmith.core.typed.expressions import Expressions, Trees, read_expression
from examsmith.core.typed.tokens import DEGREE
from examsmith.graders.coefficients import is_rounded_key
from examsmith.graders.doubt import Other, weighed
from examsmith.graders.meanings import Meaning, meanings_of
from examsmith.graders.slips import plain_slip
from examsmith.graders.symbols import usable_spellings
from examsmith.graders.work import TRUE_VALUES, Premises, Work, only_copies

_ENOUGH_DIGITS = 3


class _Comparison:
    """Compares the student's formula with the key, given one choice of their earlier answers."""

    def __init__(self, meanings: list[Meaning], part: Part, work: Work, on: Premises) -> None:
        assert isinstance(part.spec, FormulaPart)
        self.answer, self.premises, self.up_to = part.computed, on, part.spec.up_to
        self.scopes = [
            work.variant.scope(on.values | point, on.functions)
            for point in sample_points(work.variant, self.answer)
        ]
        self.curves = []
        for meaning in meanings:
            if curve := self.curve(meaning.value):
                terms = [meaning.terms(scope) / self.answer.unit.scale for scope in self.scopes]
                self.curves.append((meaning, curve, terms))

    def curve(self, function: Function) -> list[float] | None:
        try:
            return [self.answer.unit.from_si(function(scope)) for scope in self.scopes]
        except UndefinedError:
            return None

    def matching(self, *formulas: Formula) -> Meaning | None:
        for formula in formulas:
            if key := self.curve(formula.evaluate):
                for meaning, curve, terms in self.curves:
                    if self.answer.tolerance.accepts_curve(*self._aligned(curve, terms, key)):
                        return meaning
        return None

    def _aligned(
        self, curve: list[float], terms: list[float], key: list[float]
    ) -> tuple[list[float], list[float], list[float]]:
        """The three lists, adjusted for the free constant or factor that `up_to` allows."""
        places = range(len(key))
        if self.up_to == "constant":
            at = min(places, key=lambda place: abs(key[place]))
            own, sizes, right = ([value - row[at] for value in row] for row in (curve, terms, key))
            return own, list(map(abs, sizes)), right
        if self.up_to and curve[at := max(places, key=lambda place: abs(key[place]))]:
            ratio = key[at] / curve[at]
            return [value * ratio for value in curve], [size * abs(ratio) for size in terms], key
        return curve, terms, key

    def rounded(self, digits: int) -> Meaning | None:
        """The answer's meaning, if any, that is a right formula rounded to this many digits."""
        keys = [self.curve(formula.evaluate) for formula in self.answer.rights]
        is_rounded = self.answer.tolerance.share and not self.up_to
        for meaning, _, _ in self.curves if is_rounded else ():
            if meaning.is_complex:
                continue

            def curve_of(tree: Node, meaning: Meaning = meaning) -> list[float] | None:
                return self.curve(replace(meaning, tree=tree).value)

            if any(key and is_rounded_key(meaning.tree, curve_of, key, digits) for key in keys):
                return meaning
        return None

    def repeats(self, meaning: Meaning, name: str) -> bool:
        if name in meaning.scales or only_copies(self.answer.formula):  # either is a method
            return False
        if not self.scopes[0].question.type_of(name).is_single:
            return False
        earlier, own = self.curve(lambda scope: scope[name]), self.curve(meaning.value)
        return bool(earlier and own and all(map(cmath.isclose, earlier, own)))

    def slip(self) -> str | None:
        key = self.curve(self.answer.formula.evaluate) or [0.0]
        peak = max(range(len(key)), key=lambda index: abs(key[index]))
        for _, curve, terms in self.curves:
            ratio = curve[peak] / key[peak] if key[peak] else 0.0
            if not isinstance(ratio, complex) and (slip := plain_slip(ratio)):
                scaled = [value * ratio for value in key]
                if self.answer.tolerance.accepts_curve(curve, terms, scaled):
                    return slip
        return None

    def earned(self, meaning: Meaning, part: Part, work: Work) -> Mark:
        if self.premises is TRUE_VALUES:
            return work.mark(Status.RIGHT, 1.0, "right")
        repeats = any(self.repeats(meaning, name) for name in self.premises.wrong)
        return work.followed(part, self.premises, repeats=repeats)


def _premises(part: Part, work: Work) -> Iterable[Premises]:
    """The earlier answers to follow from. An answer in symbols can follow only from formulas."""
    if not part.computed.is_literal:
        return work.premises(part)
    formulas = (premises.functions for premises in work.premises(part))
    return [Premises({}, own, tuple(own)) for own in islice(filter(None, formulas), 1)]


def _judge(meanings: list[Meaning], part: Part, work: Work) -> tuple[Mark, Meaning | None]:
    answer, comparisons = part.computed, []
    for premises in (TRUE_VALUES, *_premises(part, work)):
        comparisons.append(comparison := _Comparison(meanings, part, work, premises))
        if meaning := comparison.matching(*answer.rights):
            return comparison.earned(meaning, part, work), meaning
    for formula, mistake in answer.mistakes:
        for comparison in comparisons:
            if meaning := comparison.matching(formula):
                return work.mistaken(mistake), meaning
    for comparison in comparisons:
        if meaning := comparison.rounded(_ENOUGH_DIGITS):
            return comparison.earned(meaning, part, work), meaning
    verdict = work.slipped(comparisons[0].slip())
    if any(comparison.rounded(_ENOUGH_DIGITS - 1) for comparison in comparisons):
        verdict = replace(verdict, doubt=work.say("doubt_rounding"))
    usable = (meaning for meaning, curve, _ in comparisons[0].curves if any(curve))
    return verdict, next(usable, None)


def _read(text: str, part: Part, variant: Variant) -> Expressions:
    names = usable_spellings(variant.question, part)
    return read_expression(text, names, part.computed.unit, variant.language)


def _shown(tree: Node, language: str) -> str:
    formula = source_of(tree).replace(", ", "; ").replace(f"*{DEGREE}", DEGREE).replace("*", "·")
    return re.sub(r"(?<=\d)\.(?=\d)", decimal_mark(language), formula)


def _others(readings: Iterable[Trees], part: Part, work: Work) -> Iterator[Other]:
    for trees in readings:
        verdict, meaning = _judge(list(meanings_of(trees, work.variant.question, part)), part, work)
        if meaning:
            shown = _shown(meaning.tree, work.variant.language)
            key = "doubt_degrees" if meaning.is_doubtful else "other_reading"
            yield verdict, work.say(key, reading=shown)


def _changes_a_unit(remarks: str, part: Part, variant: Variant) -> bool:
    """Whether the student says "x in m", where the paper has it in mm."""
    units = {variable.name: variable.unit for variable in part.computed.variables}
    names = usable_spellings(variant.question, part)
    for symbol, typed in re.findall(r"(\w+) (?:in|en) ([^\s,;()]+)", remarks):
        unit = units.get(names.get(plain_spelling(symbol), ""))
        if unit and (found := conversion(typed, unit)) and not math.isclose(found.factor, 1):
            return True
    return False


def mark(text: str, part: Part, work: Work) -> Mark:
    question, found = work.variant.question, _read(text, part, work.variant)
    offered = [list(meanings_of(t, question, part)) for t in (found.likeliest, *found.rivals)]
    verdicts = [_judge([m for m in own if not m.is_doubtful], part, work) for own in offered]
    verdict, meaning = min(verdicts, key=lambda judged: judged[0].credit)  # of a hedge, the worst
    is_used = meaning and part.name in question.needs(tuple(meaning.scales))
    assert isinstance(part.spec, FormulaPart)
    may_differ = verdict.status is not Status.RIGHT or part.spec.up_to
    if meaning and may_differ and not is_used:
        work.functions[part.name] = meaning.value
    if _changes_a_unit(found.remarks, part, work.variant):
        return replace(verdict, doubt=work.say("doubt_variable"))
    has_doubtful = any(meaning.is_doubtful for meaning in offered[0])
    others = [found.likeliest] * (has_doubtful or bool(found.rivals)) + found.rivals + found.others
    doubt = found.doubt and work.say(f"doubt_{found.doubt}")
    if doubt and not verdict.credit:  # what could not be read may be right
        return replace(verdict, doubt=doubt)
    return weighed(verdict, _others(others, part, work), doubt)


def read_back(text: str, part: Part, variant: Variant) -> str:
    found = _read(text, part, variant)
    formulas = (_shown(trees[0][0], variant.language) for trees in (found.likeliest, *found.rivals))
    return " ; ".join(formulas)
