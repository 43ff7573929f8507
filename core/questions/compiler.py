"""Compiles a question's keys into a `Question`, and gathers every fault on the way."""

import re
from collections.abc import Collection, Mapping
from functools import partial

from examsmith.core.errors import AuthorError
from examsmith.core.quantities.numbers import AUTHOR_NUMBER
from examsmith.core.quantities.tolerance import Tolerance
from examsmith.core.quantities.units import NO_UNIT, Unit, author_unit
from examsmith.core.questions.counts import is_exact_count
from examsmith.core.questions.defining import define_names
from examsmith.core.questions.names import AlreadyReportedError, Names, PlacedError
from examsmith.core.questions.question import Answer, Formula, Part, Place, Question, Variable
from examsmith.core.spec.files import QuestionSpec
from examsmith.core.spec.parts import ComputedPart, PartSpec


def compile_question(
    identifier: str,
    spec: QuestionSpec,
    files: Mapping[str, bytes],
    broken: Collection[str] = (),
    algebra: Mapping[str, object] | None = None,
) -> tuple[Question, list[PlacedError]]:
    """The compiled question and its errors. It is usable only if there are none.

    `broken` are the names whose faults were already reported. `algebra` holds the results stored in
    `exam.json`, so that sympy is not asked again.
    """
    names = Names(spec, broken, algebra)
    define_names(names, files)
    conditions = []
    for index, source in enumerate(spec.require):
        with names.at("require", index):
            conditions.append(_condition(names, source))
    names.conditions = tuple(conditions)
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
        names,
    )
    return question, names.errors


def _condition(names: Names, source: str) -> Formula:
    formula = names.formula(source)
    if formula.type.size:
        cure = "compare one value, as in min(x) > 0"
        raise AuthorError(f"'{source}' compares each item of a list", cure)
    if not names.is_condition(formula.node):
        raise AuthorError(f"'{source}' is not a condition", "compare two values, as in r < R")
    return formula


def _part(names: Names, name: str, spec: PartSpec) -> Part:
    at = partial(names.at, "parts", name)
    spec.check(at)
    right, when = [], None
    with at("when"):
        when = _condition(names, spec.when) if spec.when else None
    for place, source in spec.conditions():
        with at(*place):
            right.append(_condition(names, source))
    answer = _answer(names, name, spec) if isinstance(spec, ComputedPart) else None
    return Part(name, spec, answer, tuple(right), when)


def _answer(names: Names, name: str, spec: ComputedPart) -> Answer:
    place = ("parts", name)
    if name not in names.dimensions:
        raise AlreadyReportedError
    definition = names.definitions.get(name)
    unit = (definition.unit if definition else author_unit(spec.unit)) or NO_UNIT
    free = spec.free_variables()
    tolerance = Tolerance()
    with names.at(*place, "tolerance"):
        tolerance = Tolerance.parse(spec.tolerance, spec.blank_unit(unit), spec.required_digits())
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
    answer = Answer(
        definition.formula,
        spec.blank_unit(unit),
        tolerance,
        tuple(accept),
        tuple(mistakes),
        spec.follow_through,
        variables,
        type=definition.formula.type,
    )
    for index, mistake in enumerate(spec.mistakes):
        with names.at(*place, "mistakes", index, "tolerance"):
            answer.tolerance_of(mistake)
            if mistake.tolerance and not Part(name, spec, answer).is_number:
                raise AuthorError("only a single number's mistake has a tolerance", "take it out")
    for other in answer.formulas():
        if other.type.size != answer.type.size:
            message = f"'{other.source}' is {other.type}, but the answer is {answer.type}"
            raise AuthorError(message, "give them the same size", near=other.source)
    return spec.completed(answer, names)


def _variables(names: Names, place: Place, spec: ComputedPart) -> tuple[Variable, ...]:
    variables = []
    for name, variable in spec.free_variables().items():
        if name not in names.dimensions:
            continue
        with names.at(*place, "variables", name):
            if not variable.span:
                variables.append(Variable(name, None, None, names.variable_unit(variable)))
                continue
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
    if not (end := names.formula_in(unit, source)).type.is_real:
        raise AuthorError(f"'{source.strip()}' is {end.type}", "end the range at a number")
    return end
