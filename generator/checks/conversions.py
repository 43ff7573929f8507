"""Formulas that are sound in their dimensions, but seldom compute what their author means."""

import math
import re
from collections.abc import Iterator

from examsmith.core.formulas.evaluate import TRIGONOMETRY, Function
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Operation,
    Pi,
    factors_of,
    source_of,
    unbracketed,
    walk,
)
from examsmith.core.formulas.turns import counts_cycles
from examsmith.core.language import fold, habit_words
from examsmith.core.quantities.units import NO_UNIT, Unit
from examsmith.core.quantities.units.unit import ANGLE, FREQUENCY, LENGTH
from examsmith.core.questions.question import Part, Question
from examsmith.generator.checks.doubts import Doubt, changed, steps, unit_of

_NO_CONVERSION = "values carry their units: a turn is 2 * pi, and 'unit' does the converting"
_VOLUME = (3, 0, 0, 0, 0, 0, 0)


def _bare_number(question: Question, node: Node) -> float:
    """A constant with no unit, or a given's first value; 0 for anything else."""
    value = question.samples.get(node.name) if isinstance(node, Name) else None
    value = node.quantity if isinstance(node, Constant) else value
    return float(value.number) if value and not value.unit else 0.0


def _product_by_hand(question: Question, node: Node, result: Unit) -> bool:
    factors = list(factors_of(node))
    units = [(unit_of(question, factor), sign) for factor, sign in factors]
    numbers = {_bare_number(question, f) for f, _ in factors if isinstance(f, Constant)}
    pi = sum(sign for factor, sign in factors if factor == Pi())
    turns = sum(s for u, s in units if "turn" in u.traits and u.dimension.matches(FREQUENCY))
    every = [result, *(unit for unit, _ in units)]
    turning = any(u.dimension.angle == 1 and u.dimension.matches(FREQUENCY) for u in every)
    is_round = any(getattr(factor, "operator", "") == "^" for factor, _ in factors)  # as in π r²
    return bool(
        (pi and numbers & {30, 60} and turning)
        or (numbers & {9549, 9550, 9.55, 5252} and turning)
        or (numbers & {60, 120} and turning and any(counts_cycles(u) for u, _ in units))
        or (pi and 180 in numbers and any(unit.dimension == ANGLE for unit in every))
        or (pi * turns > 0 and not is_round)
        or (pi < 0 and "turn" in result.traits and not is_round)
        or (100 in numbers and result.text == "%" and all(u.text != "%" for u, _ in units))
    )


def _counts_radians(question: Question, node: Node, result: Unit) -> bool:
    """A period, a count of turns or a pump's flow, which are out by 2π."""
    factors = [factor for factor, _ in factors_of(node)]
    units = [unit for factor in factors if (unit := unit_of(question, factor))]
    others = [unit.dimension for unit in units if "turn" not in unit.traits]
    if result.dimension.angle or len(units) - len(others) != 1:
        return False
    if not all(isinstance(factor, Name | Constant) for factor in factors):
        return False
    if not others:
        return result.dimension.matches(FREQUENCY**-1)
    return len(others) == 1 and others[0].powers in (_VOLUME, (FREQUENCY**-1).powers)


def _per_turn(question: Question, node: Node, result: Unit) -> tuple[str, int]:
    """A length that meets a rotation as a radius does, but may be a pitch; and its power."""
    factors = list(factors_of(node))
    units = [result, *(unit_of(question, factor) for factor, _ in factors)]
    turning = [unit for unit in units if unit.dimension.angle]
    lengths = [(f.name, s) for f, s in factors if _is_length(question, f) and isinstance(f, Name)]
    if len(turning) != 1 or any(factor == Pi() for factor, _ in factors):
        return "", 0
    fields = {name: fold(name.rpartition(".")[2]) for name, _ in lengths}
    for name, sign in lengths:
        if any(re.fullmatch(rf"{w}(_.*|\d*)", fields[name]) for w in habit_words("pitches")):
            return name, sign
    is_radius = any(re.match(r"[rdøφ]", field) for field in fields.values())
    is_in_doubt = len(lengths) == 1 and "turn" in turning[0].traits and not is_radius
    return lengths[0] if is_in_doubt else ("", 0)


def _is_length(question: Question, node: Node) -> bool:
    return unit_of(question, node).dimension == LENGTH


def _scaled(question: Question, name: str, factor: float) -> dict[str, Function]:
    return changed(question, name, lambda value: value * factor)


def _turn_doubts(question: Question, name: str) -> Iterator[Doubt]:
    formula, unit = question.definitions[name].formula, question.unit_of(name) or NO_UNIT
    quoted, whole = f"'{formula.source.strip()}'", unbracketed(formula.node)
    if _counts_radians(question, whole, unit):
        cure = "a turn is 2 * pi: write that factor, or a unit such as rev or cm^3/rev"
        power = sum(s for f, s in factors_of(whole) if "turn" in unit_of(question, f).traits)
        changes = _scaled(question, name, math.tau**-power)
        yield Doubt(f"{quoted} counts radians, not turns", cure, "if it counts turns", changes)
    if counts_cycles(unit) and getattr(whole, "operator", "") == "sqrt":
        message, cure = (
            f"{quoted} looks like an angular frequency",
            "divide it by 2 * pi, or use rad/s",
        )
        yield Doubt(message, cure, "if it is in rad/s", _scaled(question, name, 1 / math.tau))
    if formula.other_turns != 1:
        sign = "/" if formula.other_turns < 1 else "*"
        yield Doubt(
            f"{quoted} may count turns or radians",
            "name each speed under 'let' with its unit: Hz or rpm for turns, rad/s for radians",
            f"with '{sign} (2 * pi)'",
            _scaled(question, name, formula.other_turns),
        )
    length, power = _per_turn(question, whole, unit)
    if length:
        written = (question.unit_of(length) or NO_UNIT).text
        yield Doubt(
            f"{quoted} takes '{length}' for a radius",
            f"give a pitch or a feed the unit {written}/rev",
            f"if '{length}' is per turn",
            _scaled(question, name, math.tau**-power),
        )


def conversion_doubts(question: Question, part: Part) -> Iterator[Doubt]:
    for name in steps(question, part):
        formula, unit = question.definitions[name].formula, question.unit_of(name) or NO_UNIT
        by_hand = Doubt(
            f"'{formula.source.strip()}' seems to convert a unit by hand", _NO_CONVERSION
        )
        if _product_by_hand(question, unbracketed(formula.node), unit):
            yield by_hand
        yield from _turn_doubts(question, name)
        for node in walk(formula.node):
            operands = node.operands if isinstance(node, Operation) else ()
            operator = getattr(node, "operator", "")
            angle = unbracketed(operands[0]) if operator in TRIGONOMETRY[:3] else Pi()
            if abs(_bare_number(question, angle)) > math.tau:
                cure = "give the angle its unit, as in 30 [deg]"
                yield Doubt(f"'{source_of(node)}' takes a bare number for radians", cure)
            if operator not in ("*", "/", "neg", "()") and any(
                _product_by_hand(question, operand, NO_UNIT) for operand in operands
            ):
                yield by_hand
