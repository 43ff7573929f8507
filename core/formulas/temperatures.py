"""Tells a temperature from a difference of temperatures: 5 °C is 278.15 K, or else 5 K.

A formula's weight is how far its value moves when the zero of the scale moves by one degree:
1 for a temperature, 0 for a difference, None when no temperature enters it.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from examsmith.core.formulas.dimensions import constant_value
from examsmith.core.formulas.functions import ROUNDINGS
from examsmith.core.formulas.syntax import (
    COMPARISONS,
    Constant,
    Name,
    Node,
    Operation,
    Pi,
    rewrite,
    unbracketed,
)
from examsmith.core.language import fold, habit_words
from examsmith.core.quantities.units import Quantity, Unit
from examsmith.core.quantities.units.unit import TEMPERATURE

Weight = float | None

_COLDEST_USUAL_KELVIN = 150


def names_a_difference(name: str) -> bool:
    name = name.rpartition(".")[2]
    has_a_word = not set(fold(name).split("_")).isdisjoint(habit_words("differences"))
    return has_a_word or bool(re.match(r"(?i:delta)|[Δ∆]|[dD]_?(T|[tT]heta|θ)", name))


def names_a_temperature(name: str) -> bool:
    return bool(re.match(r"[tTθΘ]", name.rpartition(".")[2])) and not names_a_difference(name)


def weight_of_value(value: Quantity, name: str = "", largest: float = 0.0) -> Weight:
    """A value in kelvins may be either: its name tells, or else its size.

    `value` is a given's first, and `largest` its largest, in kelvins.
    """
    if not value.unit.dimension.matches(TEMPERATURE):
        return None
    if value.unit.is_difference:
        return 0.0
    is_temperature = value.unit.offset or re.match(r"T(?![a-z])|[tT]emp", name)
    size = max(value.si, largest * _is_called_t(name))
    return 1.0 if is_temperature or size >= _COLDEST_USUAL_KELVIN else None


def _is_called_t(name: str) -> bool:
    return name.rpartition(".")[2].startswith("T")


def is_guessed(value: Quantity, name: str, largest: float) -> bool:
    """Whether a given is in kelvins, and its name and its size do not agree on what it is."""
    if not value.unit.dimension.matches(TEMPERATURE) or value.unit.offset:
        return False
    is_large = largest >= _COLDEST_USUAL_KELVIN
    is_plain = is_large and (_is_called_t(name) or name.lower().startswith("temp"))
    return not value.unit.is_difference and not is_plain


def weight_of(node: Node, known: Mapping[str, Weight]) -> Weight:
    match node:
        case Constant(quantity):
            return weight_of_value(quantity)
        case Pi():
            return None
        case Name(name):
            return known.get(name)
    operands = node.operands[1:] if node.operator == "if" else node.operands
    weights = [weight_of(operand, known) for operand in operands]
    if all(weight is None for weight in weights) or node.operator in COMPARISONS:
        return None
    first, last = weights[0] or 0.0, weights[-1] or 0.0
    match node.operator:
        case "()" | "round" | "floor" | "ceil" | "at" | "highest" | "lowest" | "item" | "first":
            return first
        case "stdev" | "variance" | "slope" | "len" | "correlation" | "diff" | "normal_cdf":
            return 0.0
        case "interpolate" | "intercept" | "root":
            return weights[-1]
        case "neg":
            return -first
        case "+":
            return first + last
        case "-":
            return first - last
        case "/" if weights[1] is None and (divisor := constant_value(operands[1])):
            return first / divisor
        case "*" if weights[0] is None and (factor := constant_value(operands[0])):
            return factor * last
    return 1.0 if any(weights) else 0.0


def settled_unit(unit: Unit, name: str, weight: Weight) -> Unit:
    """A result's unit, as a difference where its formula or its name makes it one."""
    is_difference = names_a_difference(name) or (weight is not None and weight <= 0)
    return unit.difference if is_difference and unit.dimension.matches(TEMPERATURE) else unit


def settle_constants(node: Node, known: Mapping[str, Weight]) -> Node:
    """Reads `10 [degC]` as a difference in `T + 10 [degC]` and in `T_1 - T_2 > 10 [degC]`."""

    def settle(node: Node) -> Node:
        if not isinstance(node, Operation) or len(node.operands) != 2:
            return node
        operands = list(node.operands)
        for side in (1, 0):
            constant = unbracketed(operands[side])
            if isinstance(constant, Constant) and constant.quantity.unit.offset:
                other = weight_of(operands[1 - side], known)
                added = node.operator == "+" and other is not None
                compared = node.operator in {*COMPARISONS, "min", "max"} and other == 0
                stepped = node.operator in ROUNDINGS and side == 1
                taken_off = node.operator == "-" and side == 1 and other == 0
                if (added and other) or compared or stepped or taken_off:
                    unit = constant.quantity.unit.difference
                    operands[side] = Constant(replace(constant.quantity, unit=unit))
        return replace(node, operands=tuple(operands))

    return rewrite(node, settle)


def on_their_scale(node: Node, known: Mapping[str, Weight]) -> Node:
    """`round(T, 1 [degC])` and `T / 1 [degC]` count from 0 °C, not from absolute zero."""

    def shift(node: Node) -> Node:
        if not isinstance(node, Operation) or node.operator not in (*ROUNDINGS, "/"):
            return node
        value, step = node.operands[0], unbracketed(node.operands[-1])
        if not isinstance(step, Constant) or not step.quantity.unit.offset or value is step:
            return node
        if node.operator == "/" and step.quantity.number != 1:
            return node
        degrees = Constant(replace(step.quantity, unit=step.quantity.unit.difference))
        if weight_of(value, known) != 1:
            return Operation(node.operator, (value, degrees))
        zero = Constant(replace(step.quantity, number=Decimal(0)))
        counted = Operation(node.operator, (Operation("-", (value, zero)), degrees))
        return counted if node.operator == "/" else Operation("+", (zero, counted))

    return rewrite(node, shift)
