"""Formulas that are sound in their dimensions, but seldom compute what their author means."""

import math
from collections.abc import Iterator, Mapping

from examsmith.core.formulas import temperatures
from examsmith.core.formulas.evaluate import TRIGONOMETRY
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
from examsmith.core.quantities.units import NO_UNIT, Unit
from examsmith.core.quantities.units.unit import ANGLE, FREQUENCY, TEMPERATURE
from examsmith.core.questions.question import Part, Question

Doubt = tuple[str, str]
"""What is doubtful, and the cure."""

_NO_CONVERSION = "values carry their units: a turn is 2 * pi, and 'unit' does the converting"
_DIFFERENCE = "give a rise or a fall the unit K or delta_degC"
_VOLUME = (3, 0, 0, 0, 0, 0, 0)


def _steps(question: Question, part: Part) -> list[str]:
    """The part, and the lets on the way to it."""
    needed = question.needs(part.computed.formula.names)
    return [part.name, *(name for name in needed if name in question.spec.let)]


def _unit(question: Question, node: Node) -> Unit:
    if isinstance(node, Constant):
        return node.quantity.unit
    return (question.unit_of(node.name) if isinstance(node, Name) else None) or NO_UNIT


def _bare_number(question: Question, node: Node) -> float:
    """A constant with no unit, or a given's first value; 0 for anything else."""
    value = question.samples.get(node.name) if isinstance(node, Name) else None
    value = node.quantity if isinstance(node, Constant) else value
    return float(value.number) if value and not value.unit else 0.0


def _product_by_hand(question: Question, node: Node, result: Unit) -> bool:
    factors = list(factors_of(node))
    units = [(_unit(question, factor), sign) for factor, sign in factors]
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
    units = [unit for factor in factors if (unit := _unit(question, factor))]
    others = [unit.dimension for unit in units if "turn" not in unit.traits]
    if result.dimension.angle or len(units) - len(others) != 1:
        return False
    if not all(isinstance(factor, Name | Constant) for factor in factors):
        return False
    if not others:
        return result.dimension.matches(FREQUENCY**-1)
    return len(others) == 1 and others[0].powers in (_VOLUME, (FREQUENCY**-1).powers)


def conversion_doubts(question: Question, part: Part) -> Iterator[Doubt]:
    for name in _steps(question, part):
        formula, unit = question.definitions[name].formula, question.unit_of(name) or NO_UNIT
        quoted, whole = f"'{formula.source.strip()}'", unbracketed(formula.node)
        if _product_by_hand(question, whole, unit):
            yield f"{quoted} seems to convert a unit by hand", _NO_CONVERSION
        if _counts_radians(question, whole, unit):
            cure = "a turn is 2 * pi: write that factor, or a unit such as rev or cm^3/rev"
            yield f"{quoted} counts radians, not turns", cure
        if counts_cycles(unit) and getattr(whole, "operator", "") == "sqrt":
            yield f"{quoted} looks like an angular frequency", "divide it by 2 * pi, or use rad/s"
        for node in walk(whole):
            operands = node.operands if isinstance(node, Operation) else ()
            operator = getattr(node, "operator", "")
            angle = unbracketed(operands[0]) if operator in TRIGONOMETRY[:3] else Pi()
            if abs(_bare_number(question, angle)) > math.tau:
                cure = "give the angle its unit, as in 30 [deg]"
                yield f"'{source_of(node)}' takes a bare number for radians", cure
            if operator not in ("*", "/", "neg", "()") and any(
                _product_by_hand(question, operand, NO_UNIT) for operand in operands
            ):
                yield f"{quoted} seems to convert a unit by hand", _NO_CONVERSION


def _absolute_factor(question: Question, node: Node) -> Iterator[Doubt]:
    factors = [factor for factor, _ in factors_of(node)]
    units = [_unit(question, factor) for factor in factors]
    per_degree = any(power < 0 and named.offset for unit in units for named, power in unit.factors)
    for factor, unit in zip(factors, units, strict=True) if factors[1:] else ():
        name = factor.name if isinstance(factor, Name) and unit.offset else ""
        if name and (per_degree or not temperatures.names_a_temperature(name)):
            cure = f"write ({name} - 0 [{unit.text}]) for the number read, or {_DIFFERENCE}"
            yield f"'{name}' enters a product as counted from absolute zero", cure


def _weights(question: Question) -> Mapping[str, temperatures.Weight]:
    known = {n: temperatures.weight_of_value(v, n) for n, v in question.samples.items() if v}
    return known | {name: definition.weight for name, definition in question.definitions.items()}


def temperature_doubts(question: Question, part: Part) -> Iterator[Doubt]:
    weights = _weights(question)
    for name in _steps(question, part):
        node, unit = question.definitions[name].formula.node, question.unit_of(name) or NO_UNIT
        weight = temperatures.weight_of(node, weights)
        if unit.dimension.matches(TEMPERATURE):
            if weight is None and unit.offset:
                yield f"'{name}' is taken as a temperature, counted from absolute zero", _DIFFERENCE
            if weight == 0 and temperatures.names_a_temperature(name):
                cure = f"{_DIFFERENCE}; if '{name}' is a difference, call it Delta_{name}"
                yield f"'{name}' subtracts two temperatures, and so is a difference", cure
        sums = [(node, weight)] if unit.dimension.matches(TEMPERATURE) else []
        for found in walk(node):
            yield from _absolute_factor(question, found)
            factors = [factor for factor, _ in factors_of(found)]
            is_mean = any(isinstance(factor, Constant) for factor in factors)
            if not is_mean and any(
                isinstance(f, Name) and not weights.get(f.name) for f in factors
            ):
                sums += [(f, temperatures.weight_of(f, weights)) for f in factors]
        for found, weight in sums:
            if getattr(unbracketed(found), "operator", "") in ("+", "-") and weight in (2, -1):
                message = f"'{source_of(found)}' is neither a temperature nor a difference of two"
                yield message, f"values carry their units, so add no 273.15; {_DIFFERENCE}"
