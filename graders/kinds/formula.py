"""Marks a formula by its values over the variables' ranges, so that any equivalent form passes."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from examsmith.core.errors import AuthorError, UndefinedError, UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.formulas.dimensions import dimension_of
from examsmith.core.formulas.evaluate import (
    IN_DEGREES,
    OPERATIONS,
    TRIGONOMETRY,
    Function,
    compile_formula,
)
from examsmith.core.formulas.syntax import Node, Operation, names_in, source_of, walk
from examsmith.core.language import decimal_mark
from examsmith.core.quantities.units import NO_UNIT, Unit, conversion
from examsmith.core.quantities.units.unit import ANGLE
from examsmith.core.questions.curves import sample_points
from examsmith.core.questions.question import Formula, Part, Question
from examsmith.core.questions.symbols import plain_spelling, shown_names, symbol_spellings
from examsmith.core.questions.variant import Variant
from examsmith.core.typed.formulas import DEGREE, read_formula
from examsmith.core.typed.literals import last_member
from examsmith.graders.slips import plain_slip
from examsmith.graders.work import TRUE_VALUES, Premises, Work

_UNCANCELLED: dict[str, Callable[..., float]] = {
    **dict.fromkeys("+-", lambda a, b: abs(a) + abs(b)),
    **dict.fromkeys(("sin", "cos"), lambda _: 1.0),
}
_Scales = Mapping[str, tuple[float, float]]  # by name, the scale and offset of the unit it is in


@dataclass(frozen=True)
class _Meaning:
    """One sense of a typed formula: the units of its symbols, of its angles and of its result."""

    evaluate: Function
    evaluate_terms: Function
    scales: _Scales
    degree: float
    result: Unit | None  # None for SI

    def _numbers(self, scope: Mapping[str, float]) -> dict[str, float]:
        numbers = {name: (scope[name] - zero) / size for name, (size, zero) in self.scales.items()}
        return numbers | {DEGREE: self.degree}

    def value(self, scope: Mapping[str, float]) -> float:
        return (self.result or NO_UNIT).to_si(self.evaluate(self._numbers(scope)))

    def terms(self, scope: Mapping[str, float]) -> float:
        try:
            return abs(self.evaluate_terms(self._numbers(scope))) * (self.result or NO_UNIT).scale
        except UndefinedError:
            return 0.0


@lru_cache(maxsize=1024)
def _symbols(question: Question, part: Part) -> dict[str, Unit]:
    """What the student may use: the variables, what the paper shows, and earlier parts."""
    variables = {variable.name: variable.unit for variable in part.computed.variables}
    names = sorted(shown_names(question))
    names += list(question.parts)[: list(question.parts).index(part.name)]
    usable = {}
    for name in names:
        definition = question.definitions.get(name)
        if name in question.samples or (definition and definition.free <= variables.keys()):
            usable[name] = question.unit_of(name) or NO_UNIT
    return usable | variables


@lru_cache(maxsize=1024)
def _spellings(question: Question, part: Part) -> dict[str, str]:
    names = _symbols(question, part)
    printed = {spelt: name for name in names for spelt in symbol_spellings(question, name)}
    return {plain_spelling(name): name for name in names} | printed


def _trees(text: str, part: Part, variant: Variant) -> list[tuple[Node, Unit]]:
    """The formula's trees, each with the unit of its result, which may follow it."""
    text, unit = last_member(text), part.computed.unit
    candidates = [(text, unit)]
    for cut in re.finditer(r"(?<=[\d)\s])(?=[^\W\d]|[(\[°%])", text[-25:]) if unit else ():
        start = len(text) - len(text[-25:]) + cut.start()
        tail = re.sub(r"^[(\[]?(?:in |en )?(.*?)[)\]]?\.?$", r"\1", text[start:])
        if start and (found := conversion(tail, unit)):
            candidates.append((re.sub(r"(?: in| en|,)? *$", "", text[:start]), found.unit))
    spellings = _spellings(variant.question, part)
    trees, refusals = [], []
    for formula, result in candidates:
        try:
            trees += [(tree, result) for tree in read_formula(formula, spellings, variant.language)]
        except UnreadableError as refusal:
            refusals.append(refusal)
    if not trees:
        raise refusals[0]
    return trees


def _coherent_scale(unit: Unit, part: Part) -> tuple[float, float]:
    """A symbol's unit among those of the formula: N/mm, where x is in mm and the result in N.mm."""
    answer = part.computed
    for variable in answer.variables:
        for base in (NO_UNIT, answer.unit):
            for power in (0, 1, -1, 2, -2, 3, -3, 4, -4):
                if unit.dimension == base.dimension * variable.unit.dimension**power:
                    return base.scale * variable.unit.scale**power, 0.0
    return unit.scale, unit.offset


def _is_homogeneous(tree: Node, units: Mapping[str, Unit], part: Part) -> bool:
    dimensions = {name: unit.dimension for name, unit in units.items()} | {DEGREE: ANGLE}
    try:
        return dimension_of(tree, dimensions).matches(part.computed.unit.dimension)
    except AuthorError:
        return False


def _meanings(text: str, part: Part, variant: Variant) -> Iterator[_Meaning]:
    """Numbers are in the printed units; symbols are quantities, whatever their units."""
    symbols = _symbols(variant.question, part)
    for tree, result in _trees(text, part, variant):
        units = {name: symbols[name] for name in names_in(tree) if name != DEGREE}
        systems: list[tuple[_Scales, Unit | None]] = []
        if units and _is_homogeneous(tree, units, part):
            systems.append((dict.fromkeys(units, (1.0, 0.0)), None))
        printed: _Scales = {name: (unit.scale, unit.offset) for name, unit in units.items()}
        coherent = {name: _coherent_scale(unit, part) for name, unit in units.items()}
        own = {v.name for v in part.computed.variables if v.unit.dimension != ANGLE}
        basic = {name: printed[name] if name in own else (1.0, 0.0) for name in units}
        for scales in (printed, coherent, basic):
            systems += [(scales, result)] * ((scales, result) not in systems)
        calculators = [(OPERATIONS, math.radians(1))]
        if any(isinstance(n, Operation) and n.operator in TRIGONOMETRY for n in walk(tree)):
            calculators.append((IN_DEGREES, 1.0))
        for operations, degree in calculators:
            evaluate = compile_formula(tree, operations)
            terms = compile_formula(tree, operations | _UNCANCELLED)
            for scales, unit in systems:
                if unit is not None or operations is OPERATIONS:
                    yield _Meaning(evaluate, terms, scales, degree, unit)


class _Comparison:
    """The student's formula beside the author's, on one set of premises."""

    def __init__(self, meanings: list[_Meaning], part: Part, work: Work, on: Premises) -> None:
        self.answer = part.computed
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

    def matching(self, *formulas: Formula) -> _Meaning | None:
        for formula in formulas:
            if key := self.curve(formula.evaluate):
                for meaning, curve, terms in self.curves:
                    if self.answer.tolerance.accepts_curve(curve, terms, key):
                        return meaning
        return None

    def repeats(self, meaning: _Meaning, name: str) -> bool:
        if name in meaning.scales:  # the symbol itself, which is a method
            return False
        earlier, own = self.curve(lambda scope: scope[name]), self.curve(meaning.value)
        return bool(earlier and own and all(map(math.isclose, earlier, own)))

    def slip(self) -> str | None:
        key = self.curve(self.answer.formula.evaluate) or [0.0]
        peak = max(range(len(key)), key=lambda index: abs(key[index]))
        for _, curve, terms in self.curves:
            ratio = curve[peak] / key[peak] if key[peak] else 0.0
            if slip := plain_slip(ratio):
                scaled = [value * ratio for value in key]
                if self.answer.tolerance.accepts_curve(curve, terms, scaled):
                    return slip
        return None


def _judge(meanings: list[_Meaning], part: Part, work: Work) -> tuple[Mark, _Meaning | None]:
    answer = part.computed
    comparisons = [_Comparison(meanings, part, work, TRUE_VALUES)]
    if comparisons[0].matching(*answer.rights):
        return work.mark(Status.RIGHT, 1.0, "right"), None
    for premises in work.premises(part):
        comparisons.append(comparison := _Comparison(meanings, part, work, premises))
        if meaning := comparison.matching(*answer.rights):
            repeats = any(comparison.repeats(meaning, name) for name in premises.wrong)
            return work.followed(part, premises, repeats=repeats), meaning
    for formula, mistake in answer.mistakes:
        for comparison in comparisons:
            if meaning := comparison.matching(formula):
                return work.mistaken(mistake), meaning
    usable = (meaning for meaning, curve, _ in comparisons[0].curves if any(curve))
    return work.slipped(comparisons[0].slip()), next(usable, None)


def mark(text: str, part: Part, work: Work) -> Mark:
    verdict, meaning = _judge(list(_meanings(text, part, work.variant)), part, work)
    if meaning and verdict.status is not Status.RIGHT:
        definitions = work.variant.question.needs(tuple(meaning.scales))
        if part.name not in definitions:  # an earlier part may itself be defined from this one
            work.functions[part.name] = meaning.value
    return verdict


def read_back(text: str, part: Part, variant: Variant) -> str:
    tree, _ = _trees(text, part, variant)[0]
    formula = source_of(tree).replace(", ", "; ").replace(f"*{DEGREE}", DEGREE).replace("*", "·")
    return re.sub(r"(?<=\d)\.(?=\d)", decimal_mark(variant.language), formula)
