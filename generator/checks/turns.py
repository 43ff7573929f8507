"""Formulas that may count turns where they are taken to count radians, or the reverse."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.dimensions import dimension_of
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Pi,
    children,
    factors_of,
    source_of,
    unbracketed,
    walk,
)
from examsmith.core.formulas.turns import counts_cycles
from examsmith.core.language import fold, habit_words
from examsmith.core.quantities.units import NO_UNIT, Unit, author_unit
from examsmith.core.quantities.units.unit import ENERGY, FREQUENCY, LENGTH
from examsmith.core.questions.question import Question
from examsmith.generator.checks.doubts import Doubt, changed, unit_of

_TIME, _VOLUME = FREQUENCY**-1, LENGTH**3


def _counts_radians(question: Question, node: Node, result: Unit) -> bool:
    """Whether a period, a count of turns or a pump's flow comes out wrong by 2π."""
    factors = [factor for factor, _ in factors_of(node)]
    units = [unit for factor in factors if (unit := unit_of(question, factor))]
    others = [unit.dimension for unit in units if "turn" not in unit.traits]
    if result.dimension.angle or len(units) - len(others) != 1:
        return False
    if not all(isinstance(factor, Name | Constant) for factor in factors):
        return False
    if not others:
        return result.dimension.matches(_TIME)
    return len(others) == 1 and others[0].powers in (_VOLUME.powers, _TIME.powers)


def _lacks_a_turn(question: Question, node: Node, result: Unit) -> bool:
    """Whether rpm come from a period or a flow, or hertz are multiplied by a radius or a torque."""
    factors = list(factors_of(node))
    if not all(isinstance(factor, Name | Constant) for factor, _ in factors):
        return False
    units = [
        (factor, unit, sign) for factor, sign in factors if (unit := unit_of(question, factor))
    ]
    below = [unit.dimension for _, unit, sign in units if sign < 0]
    if "turn" in result.traits and not any(unit.dimension.angle for _, unit, _ in units):
        return (below, len(units)) in (([_TIME], 1), ([_VOLUME], 2))
    turning = any(
        (unit.dimension == ENERGY and "energy" not in unit.traits)
        or (unit.dimension == LENGTH and re.fullmatch(r"[rR](_.*|\d*)", source_of(factor)))
        for factor, unit, _ in units
    )
    return not below and turning and sum(counts_cycles(unit) for _, unit, _ in units) == 1


def _is_angular(question: Question, node: Node) -> bool:
    """Whether it is an angular frequency, such as √(k/m), 1/(RC) or 2π/T, not divided by π."""
    while isinstance(node, Name) and (let := question.spec.let.get(node.name)) and not let.unit:
        node = unbracketed(question.definitions[node.name].formula.node)
    factors = list(factors_of(node))
    if pis := sum(sign for factor, sign in factors if factor == Pi()):
        units = [unit.dimension for factor, _ in factors if (unit := unit_of(question, factor))]
        return pis > 0 and units == [_TIME]
    if any(isinstance(factor, Constant) and factor.quantity.si != 1 for factor, _ in factors):
        return False
    for factor, _ in factors:
        with suppress(AuthorError, KeyError):
            measures = dimension_of(factor, question.names.dimensions)
            is_root = getattr(factor, "operator", "") == "sqrt" and measures in (FREQUENCY, _TIME)
            if is_root or measures == author_unit("ohm").dimension:
                return True
    return False


def _per_turn(question: Question, node: Node, result: Unit) -> tuple[str, int]:
    """A length that is used as a radius but may be a pitch, and its exponent in the formula."""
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


def turn_doubts(question: Question, name: str) -> Iterator[Doubt]:
    formula, unit = question.definitions[name].formula, question.unit_of(name) or NO_UNIT
    quoted, whole = f"'{formula.source.strip()}'", unbracketed(formula.node)
    if _counts_radians(question, whole, unit):
        cure = "a turn is 2 * pi: write that factor, or a unit such as rev or cm^3/rev"
        power = sum(s for f, s in factors_of(whole) if "turn" in unit_of(question, f).traits)
        changes = _scaled(question, name, math.tau**-power)
        yield Doubt(f"{quoted} counts radians, not turns", cure, "if it counts turns", changes)
    if _lacks_a_turn(question, whole, unit):
        cure = "a turn is 2 * pi: write that factor, or a unit such as rev/s or cm^3/rev"
        changes = _scaled(question, name, math.tau)
        yield Doubt(f"{quoted} counts radians, not turns", cure, "if it counts turns", changes)
    if counts_cycles(unit) and _is_angular(question, whole):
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
    sums = (node for node in walk(whole) if getattr(node, "operator", "") in ("+", "-"))
    for term in (whole, *(operand for node in sums for operand in children(node))):
        length, power = _per_turn(question, term, unit if term is whole else NO_UNIT)
        if length:
            written = (question.unit_of(length) or NO_UNIT).text
            yield Doubt(
                f"{quoted} takes '{length}' for a radius",
                f"give a pitch or a feed the unit {written}/rev",
                f"if '{length}' is per turn",
                _scaled(question, name, math.tau**-power) if term is whole else {},
            )
