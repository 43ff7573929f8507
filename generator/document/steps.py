"""One line of working: the conversions that it needs, its formula, its numbers and its result."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.evaluate import Function, compile_formula
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Operation,
    names_in,
    rewrite,
    unbracketed,
)
from examsmith.core.quantities.numbers import DEFAULT_DIGITS
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit, author_unit
from examsmith.core.quantities.units.unit import FREQUENCY
from examsmith.core.texts.slots import Shown, slot
from examsmith.generator.document import nodes
from examsmith.generator.document.calculation_units import (
    Leaf,
    UnitPlan,
    is_same_size,
    plan_units,
    quotient,
)
from examsmith.generator.document.content import Content
from examsmith.generator.document.digits import (
    MOST_EXTRA_DIGITS,
    converted,
    digits_of,
    gives,
    rounded,
    solution_value,
)
from examsmith.generator.document.formula_latex import (
    LINE_WIDTH,
    SIGN_WIDTH,
    FormulaSetter,
    SetFormula,
    set_value,
)
from examsmith.generator.document.nodes import Block, Inline, Math, Paragraph
from examsmith.generator.document.turning import angular_symbol, from_angular, to_angular

_WIDEST_SYMBOL = 12
_BOX_WIDTH = 2
_CONSTANTS_EXTRA_DIGITS = 2
compiled = lru_cache(maxsize=4096)(compile_formula)
_names_in = lru_cache(maxsize=4096)(names_in)


@dataclass(frozen=True)
class Step:
    """A formula to work out, with each `if` already replaced by the branch that is taken."""

    node: Node
    unit: Unit | None
    evaluate: Function
    result: Quantity | None
    """None for a function of variables."""
    variables: Mapping[str, Unit] = field(default_factory=dict)
    digits: int = 0
    """For a function, those of its longest coefficient."""
    name: str = ""
    """Of the let or the part, if it is one."""


def derivation(head: SetFormula, members: list[SetFormula], *, boxed: bool) -> Iterator[Block]:
    """`head = member = member`, with as many members to a line as fit."""
    symbol = head.lines[0]
    is_short = sum(sum(piece.widths) + SIGN_WIDTH for piece in (head, *members)) <= LINE_WIDTH
    if sum(head.widths) > _WIDEST_SYMBOL and not is_short:
        yield Paragraph(in_a_sentence(head))
        symbol = Math("")
    if boxed and members[-1].lines[1:]:
        rows = r" \\ &\quad {}".join(line.latex for line in members[-1].lines)
        whole = Math(rf"\begin{{aligned}} &{rows} \end{{aligned}}", members[-1].lines[0].values)
        members = [*members[:-1], SetFormula((whole,), (max(members[-1].widths),))]
    room = LINE_WIDTH + SIGN_WIDTH - _BOX_WIDTH
    fit_one_line = sum(sum(member.widths) + SIGN_WIDTH for member in members) <= room
    joints: list[nodes.Joint] = []
    used = 0.0
    for index, member in enumerate(members):
        used += sum(member.widths) + SIGN_WIDTH
        if index and (used > room or (index == 1 and not fit_one_line)):
            joints.append("below")
            used = sum(member.widths) + SIGN_WIDTH
        else:
            joints.append("beside")
        joints += ["continued"] * (len(member.lines) - 1)
    lines = [line for member in members for line in member.lines]
    too_wide = max(max(member.widths) for member in members) > LINE_WIDTH + 2 * SIGN_WIDTH
    yield nodes.Derivation(symbol, lines, joints, boxed, too_wide)


def in_a_sentence(formula: SetFormula) -> list[Inline]:
    lines = (Math(rf"\displaystyle {line.latex}", line.values) for line in formula.lines)
    spaced: list[Inline] = [piece for line in lines for piece in (" ", line)]
    return spaced[1:]


class Steps:
    """Writes one student's lines. A conversion is shown once, until `conversions` is cleared."""

    def __init__(self, content: Content) -> None:
        self.content = content
        self.variant = content.variant
        self.question = content.question
        self.conversions: set[tuple[Leaf, Quantity]] = set()
        self._angular: dict[str, str] = {}  # the speeds that the last step took in rad/s

    def has_value(self, name: str) -> bool:
        definition = self.question.definitions.get(name)
        return not definition.free if definition else name in self.question.samples

    def value(self, name: str) -> Quantity | None:
        try:
            value = solution_value(self.variant, name) if self.has_value(name) else None
        except UndefinedError:  # in a branch of `if` that depends on a variable
            return None
        return value if isinstance(value, Quantity) else None

    def _symbol(self, name: str) -> str:
        return self.content.symbol(name).latex

    def setter(self, numbers: Mapping[Leaf, Shown] | None = None) -> FormulaSetter:
        return FormulaSetter(self._symbol, self.content.language, numbers)

    def in_symbols(self, node: Node) -> SetFormula:
        return self.content.shared(("formula", node), lambda _: self.setter().set(node))

    def last_law(self, node: Node) -> SetFormula:
        """The step just worked out, in symbols."""
        return self._with_symbols(node, self._angular) if self._angular else self.in_symbols(node)

    def _with_symbols(self, node: Node, others: Mapping[str, str]) -> SetFormula:
        setter = FormulaSetter(lambda n: others.get(n) or self._symbol(n), self.content.language)
        return setter.set(node)

    def _angular_symbol(self, name: str, own: Unit, needed: Unit) -> str | None:
        """The symbol ω for a speed in rpm; None if there is none, or if it is already in use."""
        omega, question = angular_symbol(self._symbol(name), own, needed), self.question
        names = (*question.numeric_givens, *question.definitions) if omega else ()
        return None if omega in {self._symbol(other) for other in names} else omega

    def line(self, name: str, members: list[SetFormula], *, boxed: bool) -> Iterator[Block]:
        """The line that works out a name. A speed N whose formula gives rad/s comes first as ω."""
        leaf, head = Name(name), self.in_symbols(Name(name))
        ends = [
            member.lines[0].values for member in members[-2:] if member.lines[0].latex == slot(0)
        ]
        match ends:
            case [(Quantity() as angular,), (Quantity() as own,)] if members[2:] and (
                omega := self._angular_symbol(name, own.unit, angular.unit)
            ):
                names, back = {name: omega}, from_angular(leaf)
                yield from derivation(self._with_symbols(leaf, names), members[:-1], boxed=False)
                numbers = self.setter({leaf: angular}).set(back)
                members = [self._with_symbols(back, names), numbers, members[-1]]
        yield from derivation(head, members, boxed=boxed)

    def equal_values(self, leaf: Node, *values: Quantity) -> Math:
        """`v = 72 km/h = 20 m/s`; a constant has no symbol."""
        slots = [slot(index) for index in range(len(values))]
        symbol = [self._symbol(leaf.name)] if isinstance(leaf, Name) else []
        return Math(" = ".join([*symbol, *slots]), values)

    def work_out(self, step: Step) -> tuple[list[Block], list[SetFormula]]:
        """What comes before the line, and the line's members from its numbers to its result."""
        names, self._angular = _names_in(step.node), {}
        values = {name: value for name in names if (value := self.value(name))}
        lone = unbracketed(step.node)
        if step.unit is None:
            return [], []
        if isinstance(lone, Name | Constant):
            own = lone.quantity if isinstance(lone, Constant) else values.get(lone.name)
            differs = own and step.result and not is_same_size(own.unit, step.unit)
            return [], self._values(own if differs else None, step.result)
        symbols = {name: self._unit_of(name, step) for name in names if name not in values}
        units = tuple((n, values[n].unit if n in values else symbols[n]) for n in names)
        planned, turns = self._native_units(step, step.unit)
        plan = plan_units(step.node, units, frozenset(symbols), planned)
        if step.result is None:
            node = _with_factors(step.node, plan, symbols, step.unit) if values else None
            if node is None:
                return [], []
            extra = step.digits - DEFAULT_DIGITS + 1 if step.digits > DEFAULT_DIGITS else 0
            numbers, pairs = self._numbers(values, plan, extra)
            return self._before(pairs, numbers, plan), [self.setter(numbers).set(node)]
        true = step.evaluate(self.variant.values)
        digits = max(DEFAULT_DIGITS, digits_of(step.result.number))
        goal, first = rounded(true, step.unit, digits), None
        if not is_same_size(unit := turns or plan.result, step.unit):
            goal = first = converted(goal, true, unit)
        numbers, pairs = self._precise_enough(step, values, plan, goal)
        if turns and not turns.dimension.angle:  # a speed of rotation asked in hertz
            first = rounded(true * math.tau, planned, digits)
        members = [self.setter(numbers).set(step.node)] if names or pairs else []
        return self._before(pairs, numbers, plan), members + self._values(first, step.result)

    def _values(self, *values: Quantity | None) -> list[SetFormula]:
        return [set_value(value, self.content.language) for value in values if value]

    def _unit_of(self, name: str, step: Step) -> Unit:
        return step.variables.get(name) or self.question.unit_of(name) or NO_UNIT

    def _native_units(self, step: Step, unit: Unit) -> tuple[Unit, Unit | None]:
        """The unit that the bare formula gives and, where hertz count turns, that of the turns."""
        if step.result and unit.dimension.matches(FREQUENCY):
            with suppress(UndefinedError, ZeroDivisionError):
                values = self.variant.values
                factor = step.evaluate(values) / compiled(step.node)(values)
                if math.isclose(factor, math.tau, rel_tol=1e-3):
                    return author_unit("Hz"), author_unit("rev/s")
                if math.isclose(factor, 1 / math.tau, rel_tol=1e-3):
                    return author_unit("rad/s"), unit
        return unit, None

    def _numbers(
        self, values: Mapping[str, Quantity], plan: UnitPlan, extra: int
    ) -> tuple[dict[Leaf, Quantity], dict[Leaf, Quantity]]:
        """The values as they enter the step, and what the converted ones were before."""
        numbers: dict[Leaf, Quantity] = {}
        originals: dict[Leaf, Quantity] = {}
        for name, value in values.items():
            if extra and not self.question.is_stated(name):
                digits = max(digits_of(value.number), DEFAULT_DIGITS + extra - 1)
                value = rounded(self.variant.values[name], value.unit, digits)
                if value.number != values[name].number:
                    originals[Name(name)] = value
            numbers[Name(name)] = value
        for leaf, unit in plan.converted.items():
            if isinstance(leaf, Constant):
                own, si, more = leaf.quantity, leaf.quantity.si, _CONSTANTS_EXTRA_DIGITS
            elif leaf in numbers:
                own, si, more = numbers[leaf], self.variant.values[leaf.name], max(0, extra - 1)
            else:
                continue
            numbers[leaf] = converted(own, si, unit, more)
            if not is_same_size(own.unit, unit):
                originals[leaf] = own
        return numbers, originals

    def _precise_enough(
        self, step: Step, values: dict[str, Quantity], plan: UnitPlan, goal: Quantity
    ) -> tuple[dict[Leaf, Quantity], dict[Leaf, Quantity]]:
        """Adds digits where a formula subtracts near values, to keep the printed line true."""
        for extra in range(MOST_EXTRA_DIGITS):
            numbers, originals = self._numbers(values, plan, extra)
            typed = {name: numbers[Name(name)].si for name in values}
            with suppress(UndefinedError):
                if gives(step.evaluate(self.variant.scope(typed)), goal):
                    return numbers, originals
        return self._numbers(values, plan, 0)

    def _before(
        self, originals: Mapping[Leaf, Quantity], numbers: Mapping[Leaf, Quantity], plan: UnitPlan
    ) -> list[Block]:
        words: list[Inline] = []
        speeds: list[Block] = []
        for leaf, own in originals.items():
            is_new = (leaf, numbers[leaf]) not in self.conversions
            self.conversions.add((leaf, numbers[leaf]))
            if isinstance(leaf, Name) and (
                omega := self._angular_symbol(leaf.name, own.unit, numbers[leaf].unit)
            ):
                self._angular[leaf.name] = omega
                speeds += self._angular_line(leaf, own, numbers[leaf]) if is_new else ()
            elif is_new:
                values = dict.fromkeys((own, numbers[leaf]))
                words += [self.content.say("between"), self.equal_values(leaf, *values)]
                if isinstance(leaf, Name) and own != self.value(leaf.name):
                    words.append(self.content.say("more_digits"))
        if plan.in_radians and not any(value.unit.dimension.angle for value in numbers.values()):
            words += [self.content.say("between"), self.content.say("in_radians")]
        return [*speeds, Paragraph(words[1:])] if words else speeds

    def _angular_line(self, speed: Name, own: Quantity, angular: Quantity) -> Iterator[Block]:
        law = to_angular(speed)
        members = [self.in_symbols(law), self.setter({speed: own}).set(law), *self._values(angular)]
        return derivation(self.last_law(speed), members, boxed=False)


def _with_factors(
    node: Node, plan: UnitPlan, symbols: Mapping[str, Unit], result: Unit
) -> Node | None:
    """Multiplies each variable that needs converting by its factor, as in x × 0.001 m/mm."""
    changes = {Name(n): (own, plan.converted.get(Name(n), own)) for n, own in symbols.items()}
    if any(own.offset != new.offset for own, new in [*changes.values(), (plan.result, result)]):
        return None

    def times(value: Node, own: Unit, new: Unit) -> Node:
        if is_same_size(own, new):
            return value
        number = rounded(own.scale / new.scale, NO_UNIT, DEFAULT_DIGITS + 1).number
        bracketed = Operation("()", (value,)) if isinstance(value, Operation) else value
        factor = Constant(Quantity(number, quotient(new, own)))
        return Operation("()", (Operation("*", (bracketed, factor)),))

    def change(leaf: Node) -> Node:
        return times(leaf, *changes[leaf]) if isinstance(leaf, Name) and leaf in changes else leaf

    return times(rewrite(node, change), plan.result, result)
