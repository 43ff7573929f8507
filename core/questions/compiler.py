"""Compiles a question's keys into a `Question`, and gathers every fault on the way."""

import re
from collections.abc import Collection, Mapping
from functools import partial

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.syntax import CONDITIONS, Name, Node, Operation, unbracketed
from examsmith.core.quantities.numbers import AUTHOR_NUMBER
from examsmith.core.quantities.tolerance import Tolerance
from examsmith.core.quantities.units import NO_UNIT, Unit, author_unit
from examsmith.core.questions.counts import is_exact_count
from examsmith.core.questions.names import AlreadyReportedError, Names, PlacedError
from examsmith.core.questions.question import Answer, Formula, Part, Place, Question, Variable
from examsmith.core.spec.files import QuestionSpec
from examsmith.core.spec.parts import ComputedPart, PartSpec


def compile_question(
    identifier: str, spec: QuestionSpec, files: Mapping[str, bytes], broken: Collection[str] = ()
) -> tuple[Question, list[PlacedError]]:
    """The question, whole only if there is no error. `broken` names faults already reported."""
    names = Names(spec, files, broken)
    conditions = []
    for index, source in enumerate(spec.require):
        with names.at("require", index):
            conditions.append(_condition(names, source))
    parts = {}
    for name, part in spec.parts.items():
        with names.at("parts", name):
            parts[name] = _part(names, name, part)
    for name in spec.symbols:
        with names.at("symbols", name):
            names.check_declared(name)
    question = Question(
        identifier,
        spec,
        files,
        names.givens,
        names.samples,
        names.definitions,
        tuple(conditions),
        parts,
        frozenset(names.printed),
        frozenset(names.texts_use),
    )
    return question, names.errors


def _is_condition(names: Names, node: Node) -> bool:
    node = unbracketed(node)
    if isinstance(node, Name) and node.name in names.definitions:
        return _is_condition(names, names.definitions[node.name].formula.node)
    return isinstance(node, Operation) and node.operator in {*CONDITIONS, "if"}


def _condition(names: Names, source: str) -> Formula:
    formula = names.formula(source)
    if not _is_condition(names, formula.node):
        raise AuthorError(f"'{source}' is not a condition", "compare two values, as in r < R")
    return formula


def _part(names: Names, name: str, spec: PartSpec) -> Part:
    at = partial(names.at, "parts", name)
    spec.check(at)
    right = []
    for place, source in spec.conditions():
        with at(*place):
            right.append(_condition(names, source))
    answer = _answer(names, name, spec) if isinstance(spec, ComputedPart) else None
    return Part(name, spec, answer, tuple(right))


def _answer(names: Names, name: str, spec: ComputedPart) -> Answer:
    place = ("parts", name)
    if name not in names.dimensions:
        raise AlreadyReportedError
    definition = names.definitions.get(name)
    unit = (definition.unit if definition else author_unit(spec.unit)) or NO_UNIT
    free = spec.free_variables()
    tolerance = Tolerance()
    with names.at(*place, "tolerance"):
        tolerance = Tolerance.parse(spec.tolerance, unit, spec.required_digits())
    if is_exact_count(names, name, spec):
        tolerance = Tolerance()
    accept, mistakes = [], []
    for index, source in enumerate(spec.accept):
        with names.at(*place, "accept", index):
            accept.append(names.formula_in(unit, source, free))
    for index, mistake in enumerate(spec.mistakes):
        with names.at(*place, "mistakes", index, "answer"):
            mistakes.append((names.formula_in(unit, mistake.answer, free), mistake))
    variables = _variables(names, place, spec)
    if definition is None:
        raise AlreadyReportedError
    return Answer(
        definition.formula,
        unit,
        tolerance,
        tuple(accept),
        tuple(mistakes),
        spec.follow_through,
        variables,
    )


def _variables(names: Names, place: Place, spec: ComputedPart) -> tuple[Variable, ...]:
    variables = []
    for name, variable in spec.free_variables().items():
        if name not in names.dimensions:
            continue
        with names.at(*place, "variables", name):
            ends = names.ends(variable)
            if len(ends) != 2:
                raise AuthorError(f"'{name}' needs a range", f"write {name}: 0 [mm] to L")
            unit = names.variable_unit(variable)
            low, high = (_range_end(names, end, unit) for end in ends)
            variables.append(Variable(name, low, high, unit))
    return tuple(variables)


def _range_end(names: Names, source: str, unit: Unit) -> Formula:
    if unit and re.fullmatch(AUTHOR_NUMBER, source.strip()):
        source = f"{source} [{unit.text}]"
    return names.formula_in(unit, source)
