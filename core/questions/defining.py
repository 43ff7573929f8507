"""Reads a question's names: its givens and tables, then each formula after those that it uses."""

import re
from collections.abc import Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter

from examsmith.core.errors import AuthorError
from examsmith.core.formulas import temperatures
from examsmith.core.formulas.any_value import is_plain
from examsmith.core.formulas.arrays import Value, item_by_item
from examsmith.core.formulas.dimensions import unit_for, variable_dimension
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.syntax import NAME, RESERVED, Node, Operation, Pi, names_in, rewrite
from examsmith.core.formulas.value_types import ValueType
from examsmith.core.language import translations
from examsmith.core.quantities.numbers import round_digits
from examsmith.core.quantities.units import NO_UNIT, Unit, author_unit
from examsmith.core.quantities.units.unit import NUMBER, TEMPERATURE
from examsmith.core.questions import fixed
from examsmith.core.questions.givens import parse_given, temperature_weight
from examsmith.core.questions.lists import parse_list_given
from examsmith.core.questions.names import AlreadyReportedError, Names
from examsmith.core.questions.question import Definition, Formula, Place
from examsmith.core.questions.resolving import resolved, unlisted_variables
from examsmith.core.questions.showing import compile_insert
from examsmith.core.questions.tables import parse_table
from examsmith.core.spec.files import Let
from examsmith.core.spec.parts import ComputedPart
from examsmith.core.texts.inserts import read_insert
from examsmith.core.texts.prose import passages
from examsmith.core.texts.slots import TextTemplate, compile_text

_Sources = dict[str, tuple[Place, str]]


def define_names(names: Names, files: Mapping[str, bytes]) -> None:
    _check_names(names)
    _read_givens(names)
    _read_fixed(names)
    _read_variables(names)
    texts = _read_texts(names, files)
    _define_all(names)
    for place, template in texts:
        for name in template.names:
            with names.at(*place):
                _prepare_to_print(names, name)
        if names.inserts.keys() & template.names:
            names.texts_with_formulas.append((place, template))
    names.texts_use = {
        name
        for name in names.texts_use
        if name not in names.definitions or not names.definitions[name].free
    }


def _check_name(name: str, block: str, seen: dict[str, str]) -> None:
    if not re.fullmatch(NAME, name) or name in RESERVED:
        cure = "use letters, digits and _, starting with a letter"
        raise AuthorError(f"'{name}' cannot be a name", cure)
    if name in seen:
        message = f"'{name}' is already defined under '{seen[name]}'"
        raise AuthorError(message, "give it another name")
    seen[name] = block


def _check_names(names: Names) -> None:
    seen: dict[str, str] = {}
    for block in ("given", "tables", "let", "parts"):
        for name in getattr(names.spec, block):
            with names.at(block, name):
                _check_name(name, block, seen)
    with names.at("complex"):
        if letter := names.spec.complex:
            if letter not in ("i", "j"):
                raise AuthorError(f"'{letter}' cannot be the imaginary unit", "write j or i")
            _check_name(letter, "complex", seen)
            names.declared.add(letter)
            names.add(letter, fixed.imaginary_unit(letter))


def _read_givens(names: Names) -> None:
    for name, source in names.spec.given.items():
        with names.at("given", name):
            if listed := parse_list_given(name, source):
                names.types[name] = ValueType(listed.size)
            names.givens[name] = listed or parse_given(name, source)
            names.samples.update(names.givens[name].samples())
    for name, sample in names.samples.items():
        names.dimensions[name] = sample.unit.dimension if sample else NUMBER
        if sample:
            names.weights[name] = temperature_weight(names.givens, sample, name)
            names.turns.units[name] = sample.unit
        else:
            names.types[name] = ValueType(is_words=True)


def _read_fixed(names: Names) -> None:
    for table, rows in names.spec.tables.items():
        with names.at("tables", table):
            if table in names.spec.given:
                raise AlreadyReportedError
            names.tables[table] = parse_table(table, rows)
            for name, definition in fixed.table_names(table, names.tables[table]):
                names.add(name, definition)
                names.turns.units[name] = definition.unit or NO_UNIT


def _read_variables(names: Names) -> None:
    ranged = set()
    for part_name, part in names.spec.parts.items():
        free = part.free_variables() if isinstance(part, ComputedPart) else {}
        for name, variable in free.items():
            with names.at("parts", part_name, "variables", name):
                if name in names.declared or name in RESERVED or not re.fullmatch(NAME, name):
                    raise AuthorError(f"'{name}' cannot be a variable", "take a free name")
                names.variables.setdefault(name, NO_UNIT)
                unit = names.variable_unit(variable)
                if not names.dimensions.setdefault(name, unit.dimension).matches(unit.dimension):
                    message = f"'{name}' measures something else in an earlier part"
                    raise AuthorError(message, "give it another name, or mend 'in'")
                names.variables[name] = unit
                names.weights[name] = 1.0 if unit.offset else None
                if variable.span:
                    ranged.add(name)
    names.declared |= names.variables.keys()
    names.positive = names.variables.keys() - ranged


def _read_texts(names: Names, files: Mapping[str, bytes]) -> list[tuple[Place, TextTemplate]]:
    used = []
    for passage in passages(names.spec, files):
        by_language = passage.text if isinstance(passage.text, dict) else {"": passage.text}
        for language, source in zip(by_language, translations(passage.text), strict=True):
            with names.at(*passage.place, language):
                template = compile_text(source)
                used.append(((*passage.place, language), template))
                names.texts_use |= template.uses
                names.printed |= template.printed if passage.on_paper else set()
    return used


def _prepare_to_print(names: Names, name: str) -> None:
    if not re.fullmatch(rf"{NAME}(\.{NAME})?", name):
        insert = read_insert(name)
        assert insert
        names.inserts[name] = compile_insert(names, insert)
    elif name in names.variables or (name in names.definitions and names.definitions[name].free):
        raise AuthorError(f"'{name}' has no single value to print", f"write ${name}$", name)
    elif name not in names.samples and name not in names.definitions:
        raise names.unknown(name)


def _computed(names: Names, name: str) -> ComputedPart:
    part = names.spec.parts[name]
    assert isinstance(part, ComputedPart)
    return part


def _define_all(names: Names) -> None:
    sources: _Sources = {name: (("let", name), let.formula) for name, let in names.spec.let.items()}
    for name, part in names.spec.parts.items():
        if isinstance(part, ComputedPart):
            sources.setdefault(name, (("parts", name, "answer"), part.answer))
    trees: dict[str, Node] = {}
    for name, (place, source) in sources.items():
        with names.at(*place):
            trees[name] = names.parse(source)
        # What follows can be checked against a part's unit, even if its formula is faulty.
        if name not in names.spec.let and name not in names.dimensions:
            with names.at("parts", name, "unit"):
                names.dimensions[name] = author_unit(_computed(names, name).result_unit()).dimension
    unlisted = unlisted_variables(trees, names.declared)
    trees |= {
        name: Operation("list", (*call.operands[2:], Pi())) for name, call in unlisted.items()
    }
    holders = {name: [n.partition(".")[0] for n in names_in(tree)] for name, tree in trees.items()}
    uses = {name: [n for n in used if n in trees or n in sources] for name, used in holders.items()}
    for name in _in_order(names, uses, sources):
        if name in unlisted:
            _define_variable(names, name, unlisted[name])
            continue
        with names.at(*sources[name][0]):
            # A faulty part may be a list or a function, so that its user would seem faulty too.
            are_sound = all(used in names.definitions or used in unlisted for used in uses[name])
            if are_sound or is_plain(trees[name]):
                _define(names, name, sources[name][1])


def _define_variable(names: Names, name: str, call: Operation) -> None:
    names.declared.add(name)
    dimension = NUMBER
    with suppress(AuthorError, KeyError):  # which is reported at the call
        limits = (rewrite(limit, lambda node: resolved(names, node)) for limit in call.operands[2:])
        call = Operation(call.operator, (*call.operands[:2], *limits))
        dimension = variable_dimension(call, names.dimensions, names.facts)
    at_hand = (sample.unit for sample in names.samples.values() if sample)
    names.variables[name] = unit_for(dimension, at_hand) or NO_UNIT
    names.dimensions[name] = dimension


def _in_order(names: Names, uses: dict[str, list[str]], sources: _Sources) -> list[str]:
    while True:
        try:
            return [name for name in TopologicalSorter(uses).static_order() if name in uses]
        except CycleError as error:
            cycle = error.args[1][::-1]
            message = f"these names form a cycle: {' → '.join(cycle)}"
            cure = "define one of them from the givens alone"
            place = next((sources[name][0] for name in cycle if name in sources), ("let",))
            names.errors.append((place, AuthorError(message, cure)))
            uses = {name: used for name, used in uses.items() if name not in cycle}


def _define(names: Names, name: str, source: str) -> None:
    let, unit = names.spec.let.get(name), None
    if name in names.samples or name in names.definitions:
        raise AlreadyReportedError
    if let is None and name not in names.dimensions:
        names.formula(source, names.variables)
        return
    if let is None:
        part = _computed(names, name)
        unit = author_unit(part.result_unit())
        formula = names.formula_in(unit, source, part.free_variables())
    elif let.unit is not None:
        formula = names.formula_in(unit := author_unit(let.unit), source, names.variables)
    else:
        formula = names.formula(source, names.variables)
    names.dimensions[name] = formula.dimension if unit is None else unit.dimension
    names.turns.define(name, formula.node, unit)
    weight, free = names.weight(formula.node), names.free(formula.node)
    shown = unit if unit is not None else names.unit_at_hand(formula.node, formula.dimension)
    if unit is None and shown is not None and shown.offset and weight is None:
        shown = author_unit("K")  # which is right for a temperature and for a difference
    if shown is not None:
        shown = temperatures.settled_unit(shown, name, weight)
        if shown.dimension.matches(TEMPERATURE):
            weight = 0.0 if shown.is_difference else 1.0 if shown.offset else weight
    evaluate, table = formula.evaluate, formula.type.table
    if let is not None and name in names.printed and not (free or table or formula.type.is_words):
        evaluate = _as_printed(name, let, formula, shown)
    names.add(name, Definition(formula, evaluate, shown, free, weight))
    for key in names.tables[table] if table and not formula.type.size else ():
        column = f"{table}.{key}"
        names.add(f"{name}.{key}", fixed.row_field(name, column, names.definitions[column], free))
        names.turns.units[f"{name}.{key}"] = names.turns.units[column]


def _as_printed(name: str, let: Let, formula: Formula, unit: Unit | None) -> Function:
    if unit is None or (let.unit is None and not formula.dimension.is_number):
        cure = f"write {name}: {{formula: …, unit: {unit.text if unit else '…'}}}"
        raise AuthorError(f"the statement prints '{name}', which has no unit", cure)

    def rounded(value: Value) -> Value:
        if isinstance(value, complex):
            return complex(rounded(value.real), rounded(value.imag))
        return unit.to_si(float(round_digits(unit.from_si(value), let.digits)))

    each = item_by_item(rounded) if formula.type.size else rounded
    return lambda scope: each(formula.evaluate(scope))
