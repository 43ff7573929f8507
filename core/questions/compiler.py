"""Compiles a question's keys into a `Question`, and gathers every fault on the way."""

import re
from collections.abc import Collection, Mapping

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.formulas.syntax import CONDITIONS, Name, Node, Operation, unbracketed
from examsmith.core.language import Text, translations
from examsmith.core.quantities.numbers import AUTHOR_NUMBER
from examsmith.core.quantities.tolerance import Tolerance
from examsmith.core.quantities.units import NO_UNIT, Unit, author_unit
from examsmith.core.quantities.units.unit import LENGTH
from examsmith.core.questions.givens import parse_quantity
from examsmith.core.questions.names import AlreadyReportedError, Names, PlacedError
from examsmith.core.questions.question import Answer, Formula, Part, Place, Question, Variable
from examsmith.core.spec.fields import truth
from examsmith.core.spec.files import QuestionSpec
from examsmith.core.spec.parts import (
    LETTERS,
    ChoicePart,
    ComputedPart,
    FormulaPart,
    GridPart,
    MatchPart,
    NumberPart,
    OpenPart,
    OrderPart,
    PartSpec,
)

_FRAME_HEIGHTS_MM = (10, 220)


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
    place = ("parts", name)
    match spec:
        case NumberPart() | FormulaPart():
            return Part(name, spec, answer=_answer(names, name, spec))
        case ChoicePart():
            _check_distinct([option.text for option in spec.options])
            right = []
            for index, option in enumerate(spec.options):
                with names.at(*place, "options", index, "right"):
                    fixed = truth(option.right)
                    source = option.right if fixed is None else "1 > 0" if fixed else "1 < 0"
                    right.append(_condition(names, source))
            return Part(name, spec, right=tuple(right))
        case MatchPart():
            _check_distinct([left for left, _ in spec.pairs])
            if not 2 <= len(match_options(spec)) <= len(LETTERS):
                raise AuthorError("a match needs 2 to 26 options", "change 'pairs' or 'extra'")
        case OrderPart():
            _check_distinct(spec.items)
        case GridPart():
            _check_distinct(spec.columns)
            for index in range(len(spec.rows)):
                with names.at(*place, "rows", index):
                    grid_row(spec, index)
        case OpenPart():
            with names.at(*place, "frame"):
                frame_height(spec)
            total = sum(criterion.marks for criterion in spec.rubric)
            if spec.rubric and abs(total - spec.marks) > 1e-6:
                message = f"the rubric adds up to {total:g}, but the part is worth {spec.marks:g}"
                raise AuthorError(message, "make them agree", near="rubric")
    return Part(name, spec)


def _check_distinct(texts: list[Text]) -> None:
    for index, text in enumerate(texts):
        if text in texts[:index]:
            twice = translations(text)[0]
            raise AuthorError(f"'{twice}' is listed twice", "keep one", near=twice)


def match_options(spec: MatchPart) -> list[Text]:
    """What the rows are matched with; an option that serves several rows is listed once."""
    options = [right for _, right in spec.pairs] + spec.extra
    return [option for index, option in enumerate(options) if option not in options[:index]]


def grid_row(spec: GridPart, index: int) -> tuple[bool, ...]:
    """Which columns of a row hold a 1."""
    ticked = {translations(name)[0] for name in spec.rows[index][1]}
    columns = [translations(column) for column in spec.columns]
    known = [name for column in columns for name in column]
    for name in sorted(ticked - set(known)):
        raise AuthorError(f"unknown column '{name}'", suggest(name, known))
    return tuple(not ticked.isdisjoint(column) for column in columns)


def frame_height(spec: OpenPart) -> float:
    """In millimetres; 0 for no frame."""
    if not spec.frame or truth(spec.frame) is not None:
        return 70.0 if truth(spec.frame) else 0.0
    height = parse_quantity(spec.frame)
    millimetres = height.si * 1000 if height.unit else float(height.number)
    low, high = _FRAME_HEIGHTS_MM
    if (height.unit and height.unit.dimension != LENGTH) or not low <= millimetres <= high:
        raise AuthorError(f"a frame cannot be {spec.frame} high", f"write {low} mm to {high} mm")
    return millimetres


def _answer(names: Names, name: str, spec: ComputedPart) -> Answer:
    place = ("parts", name)
    if name not in names.dimensions:
        raise AlreadyReportedError
    definition = names.definitions.get(name)
    unit = (definition.unit if definition else author_unit(spec.unit)) or NO_UNIT
    free = spec.variables if isinstance(spec, FormulaPart) else {}
    tolerance = Tolerance()
    with names.at(*place, "tolerance"):
        tolerance = Tolerance.parse(spec.tolerance, unit, getattr(spec, "digits", None))
    with names.at(*place, "unit_required"):
        if isinstance(spec, NumberPart) and spec.unit_required and not unit:
            raise AuthorError("a unit is required, but the part has none", "add 'unit'")
    accept, mistakes = [], []
    for index, source in enumerate(spec.accept):
        with names.at(*place, "accept", index):
            accept.append(names.formula_in(unit, source, free))
    for index, mistake in enumerate(spec.mistakes):
        with names.at(*place, "mistakes", index, "answer"):
            mistakes.append((names.formula_in(unit, mistake.answer, free), mistake))
    variables = _variables(names, place, spec) if isinstance(spec, FormulaPart) else ()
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


def _variables(names: Names, place: Place, spec: FormulaPart) -> tuple[Variable, ...]:
    for name in spec.variable_units.keys() - spec.variables.keys():
        with names.at(*place, "in"):
            raise AuthorError(f"unknown variable '{name}'", suggest(name, spec.variables))
    variables = []
    for name, source in spec.variables.items():
        if name not in names.dimensions:
            continue
        with names.at(*place, "variables", name):
            ends = re.split(r"\s(?:to|à)\s", source)
            if len(ends) != 2:
                raise AuthorError(f"'{name}' needs a range", f"write {name}: 0 [mm] to L")
            unit = names.variable_unit(spec, name)
            low, high = (_range_end(names, end, unit) for end in ends)
            variables.append(Variable(name, low, high, unit))
    return tuple(variables)


def _range_end(names: Names, source: str, unit: Unit) -> Formula:
    if unit and re.fullmatch(AUTHOR_NUMBER, source.strip()):
        source = f"{source} [{unit.text}]"
    return names.formula_in(unit, source)
