"""The worked steps of a computed part: each formula, the same in numbers, and its result."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from operator import is_

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.evaluate import TRIGONOMETRY, compile_formula
from examsmith.core.formulas.syntax import (
    CONDITIONS,
    Constant,
    Name,
    Node,
    Operation,
    names_in,
    unbracketed,
    walk,
)
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits, to_decimal, trimmed
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit, author_unit
from examsmith.core.quantities.units.unit import ANGLE, FREQUENCY
from examsmith.core.questions.curves import key_formula
from examsmith.core.questions.question import Formula, Part
from examsmith.core.spec.parts import MOST_DIGITS
from examsmith.core.texts.slots import slot
from examsmith.generator.document.content import Content
from examsmith.generator.document.formula_latex import FormulaSetter
from examsmith.generator.document.nodes import Block, Derivation, Inline, Math, Paragraph

_Member = tuple[Math, float]
_AS_PRINTED = 0.003


@lru_cache(maxsize=4096)
def _factors(node: Node) -> set[str]:
    """The names that a formula multiplies or raises."""
    factors: set[str] = set()
    for found in walk(node):
        if isinstance(found, Operation) and found.operator in ("*", "/", "^", "sqrt", "exp"):
            operands = list(map(unbracketed, found.operands))
            if isinstance(by := operands[-1], Constant) and by.quantity.unit.offset:
                continue  # T / 1 °C
            factors.update(operand.name for operand in operands if isinstance(operand, Name))
    return factors


def _is_outside_sines(name: str, node: Node) -> bool:
    if not isinstance(node, Operation):
        return isinstance(node, Name) and node.name == name
    is_sine = node.operator in TRIGONOMETRY[:3]
    return not is_sine and any(_is_outside_sines(name, operand) for operand in node.operands)


def _angular_unit(name: str, unit: Unit, formula: Formula, result: Unit) -> Unit | None:
    if unit.dimension.angle != 1 or unit.scale == 1:
        return None
    if result.dimension.angle == 1 and result.scale != 1:
        return None
    if unit.dimension.matches(FREQUENCY):
        return author_unit("rad/s")
    is_arc = unit.dimension == ANGLE and _is_outside_sines(name, formula.node)
    return author_unit("rad") if is_arc else None


def _units_of_calculation(
    values: dict[str, Quantity], formula: Formula, result: Unit
) -> dict[str, Unit]:
    """The values that must be put into another unit before they enter this formula."""
    temperatures = {name for name, value in values.items() if value.unit.offset}
    wanted = (
        dict.fromkeys(temperatures, author_unit("K"))
        if temperatures & _factors(formula.node)
        else {}
    )
    units = {value.unit for value in values.values() if value.unit}
    if result or len(units) != 1 or units.pop().dimension.matches(ANGLE):  # not a mere ratio
        for name, value in values.items():
            if unit := _angular_unit(name, value.unit, formula, result):
                wanted[name] = unit
    return {name: wanted[name] for name in values if name in wanted}


class Working:
    """Works through one question, showing each step only the first time that it is needed."""

    def __init__(self, content: Content) -> None:
        self.content = content
        self.variant = content.variant
        self.question = content.question
        self.done: set[str] = set(self.question.printed)

    def steps(self, part: Part) -> Iterator[Block]:
        formula = part.computed.formula if part.answer else None
        for used in [formula] if formula else part.right:
            yield from self._lets(self._taken(used.node))
        if formula:
            yield from self._derivation(part.name, part)
            yield Paragraph(self._accepted(part), "note")
        elif conditions := [right for right in part.right if right.names]:
            for condition in conditions:
                if condition.evaluate(self.variant.values):
                    yield self._condition(condition)

    def _taken(self, node: Node) -> Node:
        """The formula with each `if` replaced by the branch that this student's values take."""
        if not isinstance(node, Operation):
            return node
        if node.operator == "if" and all(map(self._has_value, names_in(node.operands[0]))):
            holds = compile_formula(node.operands[0])(self.variant.values)
            branch = unbracketed(self._taken(node.operands[1 if holds else 2]))
            return Operation("()", (branch,)) if isinstance(branch, Operation) else branch
        operands = tuple(map(self._taken, node.operands))
        return (
            node if all(map(is_, operands, node.operands)) else Operation(node.operator, operands)
        )

    def _has_value(self, name: str) -> bool:
        definition = self.question.definitions.get(name)
        return not definition.free if definition else name in self.question.samples

    def _lets(self, node: Node) -> Iterator[Block]:
        for name in names_in(node):
            if name in self.question.spec.let and name not in self.done:
                self.done.add(name)
                yield from self._lets(self._taken(self.question.definitions[name].formula.node))
                yield from self._derivation(name, None)

    def _symbol(self, name: str) -> str:
        return self.content.symbol(name).latex

    def _in_symbols(self, formula: Formula) -> _Member:
        setter = FormulaSetter(self._symbol, self.content.language)
        return self.content.shared(("formula", formula.source), lambda _: setter.set(formula.node))

    def _value(self, name: str) -> Quantity | None:
        try:
            value = self.variant.shown(name) if self._has_value(name) else None
        except UndefinedError:  # in a branch of `if` that depends on a variable
            return None
        return value if isinstance(value, Quantity) else None

    def _member(self, value: Quantity) -> _Member:
        return Math(slot(0), (value,)), len(value.printed(self.content.language))

    def _derivation(self, name: str, part: Part | None) -> Iterator[Block]:
        definition, language = self.question.definitions[name], self.content.language
        formula, unit = definition.formula, definition.unit or NO_UNIT
        node = self._taken(formula.node)
        values = {used: value for used in names_in(node) if (value := self._value(used))}
        yield from self._conversions(values, formula, unit)
        values = self._precise_enough(name, values)
        members = []
        lone = unbracketed(formula.node)
        restates = isinstance(lone, Name) and self._symbol(lone.name) == self._symbol(name)
        if formula.names and not restates:
            members.append(self._in_symbols(formula))
        if values and not isinstance(unbracketed(node), Name):
            numbers = FormulaSetter(
                lambda used: values.get(used) or self._symbol(used), language, has_numbers=True
            )
            members.append(numbers.set(node))
        if part and part.computed.variables:
            key, width = FormulaSetter(self._symbol, language).set(key_formula(self.variant, part))
            members.append((key, width))
        elif (result := self._value(name)) and definition.unit is not None:
            if isinstance(lone, Operation) and not formula.names and not _is_truth(lone):
                members.append(FormulaSetter(self._symbol, language).set(lone))
            if unit.dimension.angle == 1 and unit.scale != 1 and not formula.dimension.angle:
                radians = author_unit("rad/s" if unit.dimension.matches(FREQUENCY) else "rad")
                if radians.dimension == unit.dimension and formula.names:
                    number = round_digits(self.variant.values[name], DEFAULT_DIGITS)
                    members.append(self._member(Quantity(number, radians)))
            members += [] if _is_truth(lone) and not part else [self._member(result)]
        if members:
            yield self._line(self.content.symbol(name), members, boxed=part is not None)

    def _conversions(
        self, values: dict[str, Quantity], formula: Formula, unit: Unit
    ) -> Iterator[Block]:
        """Puts `values` into the units of the calculation, with a line for each the first time."""
        for used, wanted in _units_of_calculation(values, formula, unit).items():
            given, exact = values[used], wanted.from_si(self.variant.values[used])
            digits = DEFAULT_DIGITS + bool(given.unit.offset)  # 273.15 has five
            values[used] = Quantity(round_digits(exact, digits), wanted)
            if f"{used} in {wanted.text}" not in self.done:
                self.done.add(f"{used} in {wanted.text}")
                members = [self._member(given), self._member(values[used])]
                yield self._line(self.content.symbol(used), members, boxed=False)

    def _precise_enough(self, name: str, values: dict[str, Quantity]) -> dict[str, Quantity]:
        """More digits where a formula subtracts near values, so that its line holds as printed."""
        rounded = [used for used in values if used in self.question.definitions]
        rounded = [used for used in rounded if used not in self.question.printed]
        if not rounded or self._value(name) is None:
            return values
        true, evaluate = self.variant.values, self.question.definitions[name].evaluate
        for digits in range(DEFAULT_DIGITS + 1, MOST_DIGITS):
            with suppress(UndefinedError):
                result = evaluate(self.variant.scope({used: values[used].si for used in rounded}))
                if math.isclose(result, true[name], rel_tol=_AS_PRINTED):
                    break
            for used in rounded:
                unit = values[used].unit
                values[used] = Quantity(
                    trimmed(round_digits(unit.from_si(true[used]), digits)), unit
                )
        return values

    def _line(self, symbol: Math, members: list[_Member], *, boxed: bool) -> Derivation:
        return Derivation(symbol, [m for m, _ in members], boxed, [width for _, width in members])

    def _condition(self, condition: Formula) -> Block:
        language = self.content.language
        symbols, _ = self._in_symbols(condition)
        numbers = FormulaSetter(
            lambda name: self._value(name) or self._symbol(name), language, has_numbers=True
        )
        return Paragraph([symbols, self.content.say("since"), numbers.set(condition.node)[0]])

    def _accepted(self, part: Part) -> list[Inline]:
        answer, say, language = part.computed, self.content.say, self.content.language
        if answer.variables:
            tolerance = answer.tolerance
            widths = [(tolerance.share * 100, author_unit("%")), (tolerance.amount, answer.unit)]
            amounts = [Quantity(trimmed(round_digits(n, 6)), unit) for n, unit in widths if n]
            within = say("or").join(amount.printed(language) for amount in amounts)
            return [say("accepted_form", within=within) if within else say("accepted_exact_form")]
        words: list[Inline] = [say("accepted"), *self._range(part, self.variant.key(part))]
        for formula in answer.accept:
            other = answer.unit.from_si(formula.evaluate(self.variant.values))
            if self._range(part, other) == self._range(part, self.variant.key(part)):
                continue  # another route to the same value
            words += [say("or"), *self._range(part, other)]
            if formula.names:
                route, _ = self._in_symbols(formula)
                words += [say("from"), replace(route, latex=rf"\displaystyle {route.latex}")]
        if answer.tolerance.digits:
            words.append(say("with_digits", digits=answer.tolerance.digits))
        return [*words, "."]

    def _range(self, part: Part, key: float) -> list[Inline]:
        answer = part.computed
        low, high = answer.tolerance.printed_range(float(to_decimal(key)))
        if low == high:
            return [Quantity(low, answer.unit), self.content.say("exactly")]
        return [Quantity(low), self.content.say("to"), Quantity(high, answer.unit)]


def _is_truth(node: Node) -> bool:
    return isinstance(node, Operation) and node.operator in CONDITIONS
