"""Formulas that are sound in their dimensions, but seldom compute what their author means."""

import math
from collections.abc import Iterator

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
from examsmith.core.quantities.units.unit import ANGLE, FREQUENCY
from examsmith.core.questions.question import Part, Question
from examsmith.generator.checks.doubts import Doubt, steps, unit_of
from examsmith.generator.checks.turns import turn_doubts

_NO_CONVERSION = "values carry their units: a turn is 2 * pi, and 'unit' does the converting"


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


def conversion_doubts(question: Question, part: Part) -> Iterator[Doubt]:
    for name in steps(question, part):
        formula, unit = question.definitions[name].formula, question.unit_of(name) or NO_UNIT
        by_hand = Doubt(
            f"'{formula.source.strip()}' seems to convert a unit by hand", _NO_CONVERSION
        )
        yield from turn_doubts(question, name)
        if _product_by_hand(question, unbracketed(formula.node), unit):
            yield by_hand
        for node in walk(formula.node):
            operands = node.operands if isinstance(node, Operation) else ()
            operator = getattr(node, "operator", "")
            angle = unbracketed(operands[0]) if operator in TRIGONOMETRY[:3] else Pi()
            if abs(_bare_number(question, angle)) > math.tau:
                cure = "give the angle its unit, as in 30 [deg]"
                yield Doubt(f"'{source_of(node)}' treats a bare number as radians", cure)
            if operator not in ("*", "/", "neg", "()") and any(
                _product_by_hand(question, operand, NO_UNIT) for operand in operands
            ):
                yield by_hand
