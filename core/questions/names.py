"""Resolves the names of a question: what each one measures, and in which order they follow."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.formulas import temperatures
from examsmith.core.formulas.dimensions import describe, dimension_of, is_plain_zero, unit_for
from examsmith.core.formulas.evaluate import Function, compile_formula
from examsmith.core.formulas.syntax import (
    NAME,
    RESERVED,
    Constant,
    Name,
    Node,
    Operation,
    names_in,
    parse,
    rewrite,
)
from examsmith.core.formulas.turns import Turns
from examsmith.core.language import translations
from examsmith.core.quantities.numbers import round_digits
from examsmith.core.quantities.units import NO_UNIT, Dimension, Quantity, Unit, author_unit
from examsmith.core.quantities.units.unit import TEMPERATURE
from examsmith.core.questions.givens import Given, parse_given, range_ends, temperature_weight
from examsmith.core.questions.question import Definition, Formula, Place
from examsmith.core.spec.files import Let, QuestionSpec
from examsmith.core.spec.parts import ComputedPart, VariableSpec
from examsmith.core.texts.prose import passages
from examsmith.core.texts.slots import compile_text

PlacedError = tuple[Place, AuthorError]


class AlreadyReportedError(Exception):
    """This depends on something whose own fault is already listed."""


def _rounded(evaluate: Function, unit: Unit, digits: int) -> Function:
    return lambda scope: unit.to_si(float(round_digits(unit.from_si(evaluate(scope)), digits)))


class Names:
    """The givens, lets and answers of one question, each with its dimension."""

    def __init__(
        self, spec: QuestionSpec, files: Mapping[str, bytes], broken: Collection[str]
    ) -> None:
        self.spec = spec
        self.errors: list[PlacedError] = []
        self.givens: dict[str, Given] = {}
        self.samples: dict[str, Quantity | None] = {}
        self.definitions: dict[str, Definition] = {}
        self.dimensions: dict[str, Dimension] = {}
        self.variables: dict[str, Unit] = {}
        self.printed: set[str] = set()
        self._weights: dict[str, temperatures.Weight] = {}
        self._turns = Turns(self.dimensions)
        self._declared = {*broken, *spec.given, *spec.let, *spec.parts}
        self._check_names()
        self._read_givens()
        self._read_variables()
        texts = self._read_texts(files)
        self.texts_use = {name for _, names in texts for name in names}
        self._define_all()
        for place, names in texts:
            for name in names:
                with self.at(*place):
                    self._check_printable(name)

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Lists a fault raised inside, and goes on."""
        try:
            yield
        except AuthorError as error:
            self.errors.append((place, error))
        except AlreadyReportedError:
            pass

    def formula(self, source: str, variables: Collection[str] = ()) -> Formula:
        node = parse(source)
        self._check_known(node)
        if stray := sorted(self.free(node) - set(variables)):
            message = f"the formula depends on '{stray[0]}', which has no single value here"
            raise AuthorError(message, "list it under this part's 'variables', or use a value")
        computed = temperatures.on_their_scale(node, self._weights)
        node, computed = (temperatures.settle_constants(n, self._weights) for n in (node, computed))
        dimension = dimension_of(rewrite(node, self._with_fixed_exponent), self.dimensions)
        return Formula(source, node, compile_formula(computed), dimension, computed)

    def _with_fixed_exponent(self, node: Node) -> Node:
        def fixed(inner: Node) -> Node:
            name = inner.name if isinstance(inner, Name) else ""
            value = self.samples.get(name) if name in self.givens else None
            return Constant(value) if value and self.givens[name].count == 1 else inner

        if isinstance(node, Operation) and node.operator == "^":
            return Operation("^", (node.operands[0], rewrite(node.operands[1], fixed)))
        return node

    def _counting_turns(self, formula: Formula, unit: Unit) -> Formula:
        factor, other = self._turns.factor(formula.node, formula.dimension, unit)
        formula = replace(formula, other_turns=other / factor)
        if factor == 1:
            return formula
        computed = Operation("*", (formula.computed, Constant(Quantity(Decimal(factor)))))
        return replace(formula, computed=computed, evaluate=compile_formula(computed))

    def formula_in(self, unit: Unit, source: str, variables: Collection[str] = ()) -> Formula:
        formula = self.formula(source, variables)
        if not formula.dimension.matches(unit.dimension) and not is_plain_zero(formula.node):
            found = describe(formula.dimension)
            has = f"the unit {unit.text} is {describe(unit.dimension)}" if unit else "has no unit"
            raise AuthorError(
                f"dimension mismatch: '{source.strip()}' is {found}, but {has}",
                "mend the formula or the 'unit'; a constant is written 20 [N.m]",
            )
        return self._counting_turns(formula, unit)

    def free(self, node: Node) -> frozenset[str]:
        names = names_in(node)
        inherited = (self.definitions[name].free for name in names if name in self.definitions)
        return frozenset(self.variables.keys() & names).union(*inherited)

    def check_declared(self, name: str) -> None:
        if name not in self._declared and name not in self.samples:
            raise self._unknown(name)

    def _unknown(self, name: str) -> Exception:
        if name in self.spec.given and name in self.givens:
            fields = [field for field in self.samples if field.startswith(f"{name}.")]
            return AuthorError(f"'{name}' is a row", f"name a field, as in {fields[0]}", name)
        if name in self.spec.parts and not isinstance(self.spec.parts[name], ComputedPart):
            return AuthorError(f"the part '{name}' has no value", "use a given or a let", name)
        row = name.partition(".")[0]
        if name in self._declared or (row in self.spec.given and row not in self.givens):
            return AlreadyReportedError()
        known = [*self.samples, *self.spec.let, *self.spec.parts, *self.variables]
        cure = suggest(name, known, "define it under 'given' or 'let'")
        if "." in name and row in self.dimensions:
            cure = "multiply with *, and put a constant's unit in brackets"
        return AuthorError(f"unknown name '{name}'", cure, near=name)

    def _check_known(self, node: Node) -> None:
        errors: list[Exception] = []
        for name in names_in(node):
            if name in self.samples and self.samples[name] is None:
                cure = "give each of its values as a number with a known unit"
                errors.append(AuthorError(f"'{name}' holds words, not numbers", cure))
            elif name not in self.dimensions:
                errors.append(self._unknown(name))
        if told := [error for error in errors if isinstance(error, AuthorError)]:
            more = "".join(f"; {error}" for error in told[1:])
            raise AuthorError(told[0].message, told[0].cure + more, told[0].near)
        if errors:
            raise AlreadyReportedError

    def _check_printable(self, name: str) -> None:
        if name in self.samples:
            return
        if name in self.variables or (name in self.definitions and self.definitions[name].free):
            raise AuthorError(f"'{name}' has no single value to print", f"write ${name}$", name)
        if name not in self.definitions:
            raise self._unknown(name)

    def _check_names(self) -> None:
        seen: dict[str, str] = {}
        for block in ("given", "let", "parts"):
            for name in getattr(self.spec, block):
                with self.at(block, name):
                    if not re.fullmatch(NAME, name) or name in RESERVED:
                        cure = "use letters, digits and _, starting with a letter"
                        raise AuthorError(f"'{name}' cannot be a name", cure)
                    if name in seen:
                        message = f"'{name}' is already defined under '{seen[name]}'"
                        raise AuthorError(message, "give it another name")
                    seen[name] = block

    def _read_givens(self) -> None:
        for name, source in self.spec.given.items():
            with self.at("given", name):
                self.givens[name] = parse_given(name, source)
                self.samples.update(self.givens[name].samples())
        for name, sample in self.samples.items():
            if sample:
                self.dimensions[name] = sample.unit.dimension
                self._weights[name] = temperature_weight(self.givens, sample, name)
                self._turns.units[name] = sample.unit

    def _read_variables(self) -> None:
        for part_name, part in self.spec.parts.items():
            free = part.free_variables() if isinstance(part, ComputedPart) else {}
            for name, variable in free.items():
                with self.at("parts", part_name, "variables", name):
                    if name in self._declared or name in RESERVED or not re.fullmatch(NAME, name):
                        raise AuthorError(f"'{name}' cannot be a variable", "take a free name")
                    self.variables.setdefault(name, NO_UNIT)
                    unit = self.variable_unit(variable)
                    if not self.dimensions.setdefault(name, unit.dimension).matches(unit.dimension):
                        message = f"'{name}' measures something else in an earlier part"
                        raise AuthorError(message, "give it another name, or mend 'in'")
                    self.variables[name] = unit
                    self._weights[name] = 1.0 if unit.offset else None
        self._declared |= self.variables.keys()

    def ends(self, variable: VariableSpec) -> list[str]:
        return range_ends(variable.span, {*self.spec.given, *self.spec.let, *self.spec.parts})

    def variable_unit(self, variable: VariableSpec) -> Unit:
        """The unit given under `in`, or else the first that the variable's range shows."""
        if variable.unit is not None:
            return author_unit(variable.unit)
        for written, used in re.findall(rf"\[(.*?)\]|({NAME})", " ".join(self.ends(variable))):
            if sample := self.samples.get(used):
                return sample.unit
            if written:
                return author_unit(written)
        return NO_UNIT

    def _read_texts(self, files: Mapping[str, bytes]) -> list[tuple[Place, tuple[str, ...]]]:
        used = []
        for passage in passages(self.spec, files):
            by_language = passage.text if isinstance(passage.text, dict) else {"": passage.text}
            for language, source in zip(by_language, translations(passage.text), strict=True):
                with self.at(*passage.place, language):
                    template = compile_text(source)
                    used.append(((*passage.place, language), template.names))
                    self.printed |= template.printed if passage.on_paper else set()
        return used

    def _define_all(self) -> None:
        sources: dict[str, tuple[Place, str]] = {
            name: (("let", name), let.formula) for name, let in self.spec.let.items()
        }
        for name, part in self.spec.parts.items():
            if isinstance(part, ComputedPart):
                sources.setdefault(name, (("parts", name, "answer"), part.answer))
        uses = {}
        for name, (place, source) in sources.items():
            with self.at(*place):
                uses[name] = [used for used in names_in(parse(source)) if used in sources]
            # What follows can be checked against a part's unit, even if its formula is faulty.
            if name not in self.spec.let and name not in self.samples:
                with self.at("parts", name, "unit"):
                    self.dimensions[name] = author_unit(self._computed(name).unit).dimension
        for name in self._in_order(uses, sources):
            with self.at(*sources[name][0]):
                self._define(name, sources[name][1])

    def _in_order(
        self, uses: dict[str, list[str]], sources: dict[str, tuple[Place, str]]
    ) -> list[str]:
        while True:
            try:
                return [name for name in TopologicalSorter(uses).static_order() if name in uses]
            except CycleError as error:
                cycle = error.args[1][::-1]
                message = f"these names form a cycle: {' → '.join(cycle)}"
                cure = "define one of them from the givens alone"
                self.errors.append((sources[cycle[0]][0], AuthorError(message, cure)))
                uses = {name: used for name, used in uses.items() if name not in cycle}

    def _computed(self, name: str) -> ComputedPart:
        part = self.spec.parts[name]
        assert isinstance(part, ComputedPart)
        return part

    def _define(self, name: str, source: str) -> None:
        let, unit = self.spec.let.get(name), None
        if name in self.samples:
            raise AlreadyReportedError
        if let is None and name not in self.dimensions:
            self.formula(source, self.variables)
            return
        if let is None:
            unit = author_unit(self._computed(name).unit)
            formula = self.formula_in(unit, source, self._computed(name).free_variables())
        elif let.unit is not None:
            formula = self.formula_in(unit := author_unit(let.unit), source, self.variables)
        else:
            formula = self.formula(source, self.variables)
        self.dimensions[name] = formula.dimension if unit is None else unit.dimension
        self._turns.define(name, formula.node, unit)
        self._weights[name] = weight = temperatures.weight_of(formula.node, self._weights)
        shown = unit if unit is not None else self._unit_at_hand(formula)
        if unit is None and shown is not None and shown.offset and weight is None:
            shown = author_unit("K")  # which is right for a temperature and for a difference
        if shown is not None:
            shown = temperatures.settled_unit(shown, name, weight)
            if shown.dimension.matches(TEMPERATURE):
                self._weights[name] = (
                    0.0 if shown.is_difference else 1.0 if shown.offset else weight
                )
        evaluate = formula.evaluate
        if let is not None and name in self.printed:
            evaluate = self._as_printed(name, let, formula, shown)
        self.definitions[name] = Definition(
            formula, evaluate, shown, self.free(formula.node), self._weights[name]
        )

    def _as_printed(self, name: str, let: Let, formula: Formula, unit: Unit | None) -> Function:
        if unit is None or (let.unit is None and not formula.dimension.is_number):
            cure = f"write {name}: {{formula: …, unit: {unit.text if unit else '…'}}}"
            raise AuthorError(f"the statement prints '{name}', which has no unit", cure)
        return _rounded(formula.evaluate, unit, let.digits)

    def _unit_at_hand(self, formula: Formula) -> Unit | None:
        units = [self.definitions[name].unit for name in formula.names if name in self.definitions]
        units += [sample.unit for name in formula.names if (sample := self.samples.get(name))]
        units += [sample.unit for sample in self.samples.values() if sample]
        return unit_for(formula.dimension, filter(None, units))
