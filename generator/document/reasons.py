"""Says in words why a condition holds or fails: "Here d = 27 mm is greater than 22 mm, so:"."""

from collections.abc import Iterator
from dataclasses import replace

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.dimensions import dimension_of, is_plain_zero, unit_for
from examsmith.core.formulas.evaluate import OPERATIONS, Function
from examsmith.core.formulas.syntax import (
    COMPARISONS,
    CONDITIONS,
    Constant,
    Name,
    Node,
    Operation,
    names_in,
    unbracketed,
)
from examsmith.core.formulas.temperatures import on_their_scale
from examsmith.core.quantities.numbers import DEFAULT_DIGITS
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit
from examsmith.generator.document.calculation_units import is_same_size
from examsmith.generator.document.digits import MOST_EXTRA_DIGITS, converted, rounded
from examsmith.generator.document.nodes import Block, Inline, Paragraph
from examsmith.generator.document.steps import Step, Steps, derivation, in_a_sentence


def is_condition(node: Node) -> bool:
    return getattr(unbracketed(node), "operator", "") in CONDITIONS


class Reasons:
    def __init__(self, steps: Steps) -> None:
        self.steps = steps
        self.question = steps.question
        self.values = steps.variant.values
        self._facts: dict[Node, list[Node]] = {}

    def _function(self, node: Node) -> Function:
        units = {name: self.question.unit_of(name) for name in names_in(node)}
        temperatures = {name: 1.0 for name, unit in units.items() if unit and unit.offset}
        evaluator = self.question.names.evaluator
        return evaluator(on_their_scale(node, temperatures) if temperatures else node)

    def holds(self, condition: Node) -> bool:
        return bool(self._function(condition)(self.values))

    def facts(self, condition: Node) -> list[Node]:
        """The comparisons that settle the condition: one false one is enough for an `and`."""
        if condition not in self._facts:  # a `let` that is used twice is followed once
            self._facts[condition] = list(dict.fromkeys(self._settling(unbracketed(condition))))
        return list(self._facts[condition])

    def _settling(self, node: Node) -> list[Node]:
        definition = self.question.definitions.get(node.name) if isinstance(node, Name) else None
        if definition and is_condition(definition.formula.node):
            return self.facts(definition.formula.node)
        if not isinstance(node, Operation) or node.operator not in ("and", "or", "not"):
            return [node]
        found: list[Node] = []
        for operand in node.operands:
            if node.operator != "not" and self.holds(operand) == (node.operator == "or"):
                return self.facts(operand)
            found += self.facts(operand)
        return found

    def explain(self, facts: list[Node]) -> Iterator[Block]:
        say = self.steps.content.say
        words: list[Inline] = []
        for fact in filter(self._is_of_numbers, facts):
            lines: list[Block] = []
            words += [say("and") if words else say("here"), *self._clause(fact, lines)]
            yield from lines
        if words:
            yield Paragraph([*words, say("so")])

    def _is_of_numbers(self, fact: Node) -> bool:
        """Whether the comparison is of numbers. One of words needs no working."""
        sides = fact.operands if isinstance(fact, Operation) and is_condition(fact) else (fact,)
        return all(self.question.names.type_of(side).is_real for side in sides)

    def _clause(self, fact: Node, lines: list[Block]) -> list[Inline]:
        """The comparison in words. It adds the working of each side's formula to `lines`."""
        if not isinstance(fact, Operation) or fact.operator not in COMPARISONS:
            return self._side(fact, self._unit([fact]), 0, lines)
        left, right = sides = [_folded(side) for side in fact.operands]
        if is_swapped := not names_in(left):
            left, right = right, left
        unit, exact = self._unit(sides), [self._function(s)(self.values) for s in (left, right)]
        relation = _relation(*exact)
        extra = next(
            (
                extra
                for extra in range(MOST_EXTRA_DIGITS)
                if relation
                == _relation(*(rounded(si, unit, DEFAULT_DIGITS + extra).si for si in exact))
            ),
            0,
        )
        before, after = (self._side(side, unit, extra, lines) for side in (left, right))
        if relation == "equal" and fact.operator not in ("==", "!="):  # right on the limit
            relation = "at_most" if (fact.operator in ("<=", ">")) != is_swapped else "at_least"
        return [*before, self.steps.content.say(relation), *after]

    def _own_value(self, side: Node) -> Quantity | None:
        if isinstance(side, Constant):
            return side.quantity
        return self.steps.value(side.name) if isinstance(side, Name) else None

    def _unit(self, sides: list[Node]) -> Unit:
        """The unit in which both sides are shown: that of the limit, if it has one."""
        for side in reversed(sides):
            if not is_plain_zero(side) and (value := self._own_value(side)):
                return value.unit
        formula = next((side for side in sides if not is_plain_zero(side)), sides[0])
        units = {name: self.question.unit_of(name) or NO_UNIT for name in names_in(formula)}
        if not self.question.names.is_plain(formula):
            return self.question.names.unit_of(formula) or NO_UNIT
        try:
            dimension = dimension_of(formula, {n: unit.dimension for n, unit in units.items()})
        except AuthorError:  # an exponent is a given
            return NO_UNIT
        at_hand = (unit for unit in units.values() if not unit.offset)
        return unit_for(dimension, at_hand) or NO_UNIT

    def _side(self, side: Node, unit: Unit, extra: int, lines: list[Block]) -> list[Inline]:
        steps, evaluate = self.steps, self._function(side)
        si = evaluate(self.values)
        if own := self._own_value(side):
            if extra and isinstance(side, Name) and side.name in self.question.definitions:
                own = rounded(si, own.unit, DEFAULT_DIGITS + extra)
            if is_plain_zero(side) or is_same_size(own.unit, unit):
                return [steps.equal_values(side, own)]
            return [steps.equal_values(side, own, converted(own, si, unit, extra))]
        result = rounded(si, unit, DEFAULT_DIGITS + extra)
        before, members = steps.work_out(Step(side, unit, evaluate, result))
        law = steps.last_law(side)
        lines += [*before, *derivation(law, members, boxed=False)]
        return [*in_a_sentence(law), " = ", result]


def _relation(left: float, right: float) -> str:
    return "equal" if OPERATIONS["=="](left, right) else "less" if left < right else "greater"


def _folded(side: Node) -> Node:
    """Turns the formula "minus 3" into the number -3."""
    side = unbracketed(side)
    if isinstance(side, Operation) and side.operator == "neg":
        inner = side.operands[0]
        if isinstance(inner, Constant) and not inner.quantity.unit.offset:
            return Constant(replace(inner.quantity, number=-inner.quantity.number))
    return side
