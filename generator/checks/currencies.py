"""Currencies have no dimension, so only this check sees euros that become dollars."""

from collections import Counter
from collections.abc import Iterator

from examsmith.core.formulas.syntax import Constant, Name, Node, Operation, factors_of
from examsmith.core.quantities.units import NO_UNIT, Unit
from examsmith.core.questions.givens import Choices, parse_quantity
from examsmith.core.questions.question import Part, Question
from examsmith.generator.checks.doubts import Doubt, steps, unit_of

_CODES = ("EUR", "USD", "GBP")
_Powers = dict[str, float]
"""The power of each currency: an exchange rate has two."""


def _of_unit(unit: Unit) -> _Powers:
    powers: Counter[str] = Counter()
    for named, power in unit.factors:
        powers.update({code: int(power) for code in _CODES if f"only={code}" in named.traits})
    return {code: power for code, power in powers.items() if power}


class _Tracer:
    """Follows the currencies through a question's formulas, and notes where two of them meet."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.met: dict[str, list[str]] = {}
        self._name = ""
        self._powers = {name: self._of_given(name) for name in question.numeric_givens}
        for self._name, definition in question.definitions.items():
            let = question.spec.let.get(self._name)
            written = _of_unit((definition.unit if not let or let.unit else None) or NO_UNIT)
            self._powers[self._name] = self._alike([written, self._of(definition.formula.node)])

    def _of_given(self, name: str) -> _Powers:
        self._name, given = name, self.question.givens.get(name.partition(".")[0])
        own = _of_unit(unit_of(self.question, Name(name)))
        rows = given.rows if own and isinstance(given, Choices) else ()
        return self._alike([own, *(_of_unit(parse_quantity(str(row[name])).unit) for row in rows)])

    def _alike(self, found: list[_Powers]) -> _Powers:
        first, *others = [powers for powers in found if powers] or [{}]
        for other in others:
            codes = [*dict.fromkeys([*other, *first])]
            if other != first and len(codes) > 1:
                self.met.setdefault(self._name, codes)
        return first

    def _of(self, node: Node) -> _Powers:
        if isinstance(node, Name):
            return self._powers.get(node.name, {})
        if isinstance(node, Constant):
            return _of_unit(node.quantity.unit)
        if not isinstance(node, Operation):
            return {}
        if node.operator not in ("*", "/"):
            return self._alike([self._of(operand) for operand in node.operands])
        total: _Powers = {}
        for factor, sign in factors_of(node):
            for code, power in self._of(factor).items():
                total[code] = total.get(code, 0) + sign * power
        return {code: power for code, power in total.items() if power}


def currency_doubts(question: Question, part: Part) -> Iterator[Doubt]:
    met = _Tracer(question).met
    givens = (name for name in question.needs((part.name,)) if name in question.samples)
    for name in (*steps(question, part), *givens):
        if name in met:
            one, other = met[name][:2]
            message = f"'{name}' counts 1 {one} as 1 {other}"
            rate = f"1.08 [{other}/{one}]"
            yield Doubt(message, f"multiply by a rate that has its unit, such as {rate}")
