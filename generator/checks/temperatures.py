"""Values that may be meant as a temperature, or as a difference of temperatures."""

from collections.abc import Iterator, Mapping

from examsmith.core.formulas import temperatures
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    factors_of,
    source_of,
    unbracketed,
    walk,
)
from examsmith.core.quantities.units import NO_UNIT, author_unit
from examsmith.core.quantities.units.unit import TEMPERATURE
from examsmith.core.questions.givens import largest, temperature_weight
from examsmith.core.questions.question import Part, Question
from examsmith.generator.checks.doubts import Doubt, changed, steps, unit_of

_DIFFERENCE = "give a rise or a fall the unit K or delta_degC"
_CELSIUS_ZERO = 273  # T - 273.15 [K], asked in °C, gives what its author means
_Weights = Mapping[str, temperatures.Weight]


def _weights(question: Question) -> _Weights:
    samples = question.samples.items()
    known = {n: temperature_weight(question.givens, v, n) for n, v in samples if v}
    return known | {name: definition.weight for name, definition in question.definitions.items()}


def _zero(question: Question, name: str) -> float:
    """Where the scale of a name's written unit starts, in kelvins. 0 for delta_degC."""
    unit = question.unit_of(name)
    return author_unit(unit.text).offset if unit else 0.0


def _other_meaning(question: Question, name: str, message: str, cure: str) -> Doubt:
    """`name` as a difference if it is taken as a temperature, and the reverse."""
    zero, is_temperature = _zero(question, name), (question.unit_of(name) or NO_UNIT).offset
    shift = zero if is_temperature else -zero
    otherwise = f"if '{name}' is a {'difference' if is_temperature else 'temperature'}"
    return Doubt(message, cure, otherwise, changed(question, name, lambda value: value + shift))


def _weight_if_flipped(question: Question, name: str, given: str) -> temperatures.Weight:
    """The weight of `name` if a given in kelvins were not what it is taken for."""
    weights = dict(_weights(question))
    weights[given] = 0.0 if weights[given] else 1.0
    for step, definition in question.definitions.items():
        if step == name or not (_zero(question, step) or temperatures.names_a_difference(step)):
            weights[step] = temperatures.weight_of(definition.formula.node, weights)
    return weights[name]


def _guessed_kelvins(question: Question, name: str) -> Iterator[Doubt]:
    """Finds a result in °C that depends on our guess whether a given in kelvins is a difference."""
    if not _zero(question, name) or temperatures.names_a_difference(name):
        return
    weight, weights = question.definitions[name].weight, _weights(question)
    sizes = {
        given: largest(question.givens, given)
        for given in question.needs((name,))
        if (sample := question.samples.get(given)) and sample.unit.dimension.matches(TEMPERATURE)
    }
    for given, size in sorted(sizes.items(), key=lambda item: item[1].si):
        is_guessed = temperatures.is_guessed(size, given, size.si)
        if is_guessed and {weight, _weight_if_flipped(question, name, given)} == {0, 1}:
            taken = "temperature" if weights[given] else "difference"
            field = given.rpartition(".")[2]
            cure = f"call a temperature T_{field.removeprefix('T')}, and a difference Delta_{field}"
            if field.startswith("T_"):
                cure = f"give a difference the unit delta_degC, or ask for '{name}' in K"
            yield _other_meaning(question, name, f"'{given}' is taken as a {taken}", cure)
    for node in walk(question.definitions[name].formula.node) if weight == 0 else ():
        value = node.quantity if isinstance(node, Constant) else None
        is_taken = value and not value.unit.offset and temperatures.weight_of_value(value)
        if value and is_taken and round(value.si) != _CELSIUS_ZERO:
            message = f"'{source_of(node)}' is taken as a temperature"
            cure = f"write a difference in delta_degC; if '{name}' is one, call it Delta_{name}"
            yield _other_meaning(question, name, message, cure)


def _absolute_factor(question: Question, node: Node) -> Iterator[Doubt]:
    factors = [factor for factor, _ in factors_of(node)]
    units = [unit_of(question, factor) for factor in factors]
    per_degree = any(power < 0 and named.offset for unit in units for named, power in unit.factors)
    for factor, unit in zip(factors, units, strict=True) if factors[1:] else ():
        name = factor.name if isinstance(factor, Name) and unit.offset else ""
        if name and (per_degree or not temperatures.names_a_temperature(name)):
            yield _as_read(question, name, unit.text, unit.offset)


def _as_read(question: Question, name: str, unit: str, zero: float) -> Doubt:
    value = question.functions.get(name, lambda scope: scope[name])
    return Doubt(
        f"'{name}' is multiplied as a temperature, counted from absolute zero",
        f"write ({name} - 0 [{unit}]) for the thermometer's reading, or {_DIFFERENCE}",
        f"if '{name}' is a difference",
        {name: lambda scope: value(scope) - zero},
    )


def temperature_doubts(question: Question, part: Part) -> Iterator[Doubt]:
    weights = _weights(question)
    for name in steps(question, part):
        node, unit = question.definitions[name].formula.node, question.unit_of(name) or NO_UNIT
        weight = temperatures.weight_of(node, weights)
        if unit.dimension.matches(TEMPERATURE):
            if weight is None and unit.offset:
                message = f"'{name}' is taken as a temperature, counted from absolute zero"
                yield _other_meaning(question, name, message, _DIFFERENCE)
            if weight == 0 and temperatures.names_a_temperature(name):
                message = f"'{name}' subtracts two temperatures, and so is a difference"
                cure = f"{_DIFFERENCE}; if '{name}' is a difference, call it Delta_{name}"
                yield _other_meaning(question, name, message, cure)
            yield from _guessed_kelvins(question, name)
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
                yield Doubt(message, f"values carry their units, so add no 273.15; {_DIFFERENCE}")
