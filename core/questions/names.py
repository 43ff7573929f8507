"""Resolves the names of a question: what each one measures, and in which order they follow."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache, partial
from typing import Any

from examsmith.core import limits
from examsmith.core.algebra.algebra import Algebra
from examsmith.core.errors import AuthorError, suggest
from examsmith.core.formulas import temperatures
from examsmith.core.formulas.any_value import compile_any, compile_real, is_plain
from examsmith.core.formulas.brackets import bracketed
from examsmith.core.formulas.dimensions import (
    Facts,
    describe,
    dimension_of,
    is_plain_zero,
    product_unit,
    unit_for,
)
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.functions import FUNCTIONS
from examsmith.core.formulas.syntax import (
    CONDITIONS,
    NAME,
    Constant,
    Name,
    Node,
    Operation,
    names_in,
    outer_operands,
    own_variables,
    parse,
    rewrite,
    unbracketed,
)
from examsmith.core.formulas.turns import Turns
from examsmith.core.formulas.value_types import ValueType, type_of
from examsmith.core.quantities.units import NO_UNIT, Dimension, Quantity, Unit, author_unit
from examsmith.core.questions import traits
from examsmith.core.questions.givens import Given, range_ends
from examsmith.core.questions.question import Definition, Formula, Place
from examsmith.core.questions.resolving import INFINITY, as_computed, drawn_exponent, resolved
from examsmith.core.questions.showing import Show
from examsmith.core.questions.tables import Columns
from examsmith.core.spec.files import QuestionSpec
from examsmith.core.spec.parts import ComputedPart, VariableSpec
from examsmith.core.texts.slots import TextTemplate

PlacedError = tuple[Place, AuthorError]

_MOST_QUICK_ITEMS = 60


def _is_named(unit: Unit | None) -> bool:
    """Whether the unit has a name that reads better than a product, as Ω does beside V/A."""
    return unit is not None and len(unit.factors) == 1 and unit.factors[0][1] == 1


class AlreadyReportedError(Exception):
    """This depends on something whose own fault is already listed."""


class Names:
    """The givens, lets and answers of one question. `defining.py` fills them in."""

    def __init__(
        self, spec: QuestionSpec, broken: Collection[str], algebra: Mapping[str, Any] | None
    ) -> None:
        self.spec = spec
        self.errors: list[PlacedError] = []
        self.givens: dict[str, Given] = {}
        self.samples: dict[str, Quantity | None] = {}
        self.tables: dict[str, Columns] = {}
        self.definitions: dict[str, Definition] = {}
        self.dimensions: dict[str, Dimension] = {}
        self.types: dict[str, ValueType] = {}
        """Of the names that are not plain numbers."""
        self.variables: dict[str, Unit] = {}
        self.positive: set[str] = set()
        """The variables that have no range."""
        self.printed: set[str] = set()
        self.texts_use: set[str] = set()
        self.inserts: dict[str, Show] = {}
        """By what stands between << and >>, where that is more than a name."""
        self.texts_with_formulas: list[tuple[Place, TextTemplate]] = []
        self.conditions: tuple[Formula, ...] = ()
        self.weights: dict[str, temperatures.Weight] = {}
        self.turns = Turns(self.dimensions)
        self.declared = {*broken, *spec.given, *spec.tables, *spec.let, *spec.parts}
        self.facts = Facts(self.types, partial(drawn_exponent, self))
        self.algebra = Algebra(self, algebra)
        cache = lru_cache(maxsize=2048)  # bounded, as some formulas hold a student's numbers
        self.function = cache(self._function)
        self.evaluator = cache(lambda node: self._function(self._lowered(node)))
        """For a piece of a formula's `node`, as `function` is for a piece of its `computed`."""
        self.unit_of = cache(self._unit_of)
        self.worked = cache(self._worked)
        self.is_plain = cache(self._is_plain)
        self.dependents = cache(self._dependents)
        self.search_depths: dict[str, int] = {}
        self._reaches: dict[str, frozenset[str]] = {}

    @contextmanager
    def at(self, *place: str | int) -> Iterator[None]:
        """Records a fault raised inside the block, and carries on."""
        try:
            yield
        except AuthorError as error:
            self.errors.append((place, error))
        except AlreadyReportedError:
            pass

    def parse(self, source: str) -> Node:
        """Parses a formula. It may call a part with variables, or a let with no function's name."""
        parts = self.spec.parts.items()
        own = {name for name, p in parts if isinstance(p, ComputedPart) and p.free_variables()}
        return parse(source, frozenset(own | (self.spec.let.keys() - FUNCTIONS.keys())))

    def formula(self, source: str, variables: Collection[str] = ()) -> Formula:
        """Compiles a formula. `variables` gives the units of extra names, such as a figure's x."""
        node = self.parse(source)
        units = variables.items() if isinstance(variables, Mapping) else ()
        more = {name: unit.dimension for name, unit in units if isinstance(unit, Unit)}
        self.check_known(node, more)
        node = rewrite(node, partial(resolved, self))
        if stray := sorted(self.free(node) - set(variables)):
            message = f"the formula depends on '{stray[0]}', which has no single value here"
            raise AuthorError(message, "list it under this part's 'variables', or use a value")
        found = self.type_of(node)
        computed = temperatures.on_their_scale(node, self.weights)
        node, computed = (temperatures.settle_constants(n, self.weights) for n in (node, computed))
        fixed = rewrite(node, self._with_fixed_exponent)
        dimension = dimension_of(fixed, self.dimensions | more, self.facts)
        computed = self._lowered(computed)
        if traits.searches(self, computed) > limits.NESTED_SEARCHES:
            message = f"more than {limits.NESTED_SEARCHES} roots, extremes or integrals are nested"
            raise AuthorError(message, "write the innermost as a formula")
        return Formula(source, node, self._function(computed), dimension, computed, type=found)

    def _lowered(self, node: Node) -> Node:
        return self.algebra.with_closed_forms(rewrite(node, as_computed))

    def _worked(self, node: Node, variables: tuple[str, ...] = ()) -> Node | None:
        """The formula with its calculus written out, and the names that depend on `variables`."""
        found = self.algebra.written_out(
            self._lowered(node), lambda name: self.reach(Name(name)).isdisjoint(variables)
        )
        return (
            None
            if found is None or self.algebra.holds_calculus(found)
            else bracketed(self.with_letter(found))
        )

    def with_letter(self, node: Node) -> Node:
        """The formula with the imaginary unit under its name."""
        letter = Name(self.spec.complex)
        return rewrite(node, lambda n: letter if getattr(n, "operator", "") == "imaginary" else n)

    def _is_plain(self, node: Node) -> bool:
        return is_plain(node) and self.types.keys().isdisjoint(names_in(node))

    def _function(self, node: Node) -> Function:
        if self.spec.complex or not self.types.keys().isdisjoint(names_in(node)):
            return compile_any(node, has_complex=bool(self.spec.complex))
        return compile_real(node)

    def type_of(self, node: Node) -> ValueType:
        try:
            return type_of(node, self.types)
        except AuthorError as error:
            if "words can only" in error.cure:
                self._refuse_words(node)
            raise

    def _refuse_words(self, node: Node) -> None:
        for name in names_in(node):
            if name in self.samples and self.samples[name] is None:
                cure = "give each of its values as a number with a known unit"
                raise AuthorError(f"'{name}' holds words, not numbers", cure)

    def _with_fixed_exponent(self, node: Node) -> Node:
        def fixed(inner: Node) -> Node:
            name = inner.name if isinstance(inner, Name) and inner.name not in self.types else ""
            value = self.samples.get(name) if name in self.givens else None
            return Constant(value) if value and self.givens[name].count == 1 else inner

        if isinstance(node, Operation) and node.operator == "^":
            return Operation("^", (node.operands[0], rewrite(node.operands[1], fixed)))
        return node

    def _counting_turns(self, formula: Formula, unit: Unit) -> Formula:
        factor, other = self.turns.factor(formula.node, formula.dimension, unit)
        formula = replace(formula, other_turns=other / factor)
        if factor == 1:
            return formula
        computed = Operation("*", (formula.computed, Constant(Quantity(Decimal(factor)))))
        return replace(formula, computed=computed, evaluate=self._function(computed))

    def formula_in(self, unit: Unit, source: str, variables: Collection[str] = ()) -> Formula:
        formula = self.formula(source, variables)
        if formula.type.is_words or formula.type.table:
            self._refuse_words(formula.node)
            cure = "name a column, as in T.h" if formula.type.table else "use kind: text or choice"
            raise AuthorError(f"'{source.strip()}' is {formula.type}, not a number", cure)
        if not formula.dimension.matches(unit.dimension) and not is_plain_zero(formula.node):
            found = describe(formula.dimension)
            has = f"the unit {unit.text} is {describe(unit.dimension)}" if unit else "has no unit"
            raise AuthorError(
                f"dimension mismatch: '{source.strip()}' is {found}, but {has}",
                "mend the formula or the 'unit'; a constant is written 20 [N.m]",
            )
        return self._counting_turns(formula, unit)

    def add(self, name: str, definition: Definition) -> None:
        self.definitions[name], self.weights[name] = definition, definition.weight
        self.dimensions.setdefault(name, definition.formula.dimension)
        self.search_depths[name] = traits.searches(self, definition.formula.computed)
        self._reaches[name] = self.reach(definition.formula.node)
        if not definition.formula.type.is_real:
            self.types[name] = definition.formula.type

    def reach(self, node: Node) -> frozenset[str]:
        """The names on which a formula depends, directly or not, without a call's own variables."""
        if not isinstance(node, Operation):
            names = names_in(node)
            return frozenset(names).union(*(self._reaches.get(name, ()) for name in names))
        inner = self.reach(node.operands[0]) - set(own_variables(node) if node.operands[2:] else ())
        return inner.union(*map(self.reach, outer_operands(node)))

    def free(self, node: Node) -> frozenset[str]:
        return self.reach(node).intersection(self.variables) if self.variables else frozenset()

    def _dependents(self, names: tuple[str, ...]) -> frozenset[str]:
        return frozenset(own for own, used in self._reaches.items() if not used.isdisjoint(names))

    def computed(self, name: str) -> Node | None:
        return self.definitions[name].formula.computed if name in self.definitions else None

    def weight(self, node: Node) -> temperatures.Weight:
        return temperatures.weight_of(node, self.weights)

    def is_condition(self, node: Node) -> bool:
        node = unbracketed(node)
        if isinstance(node, Name) and node.name in self.definitions:
            return self.is_condition(self.definitions[node.name].formula.node)
        return isinstance(node, Operation) and node.operator in {*CONDITIONS, "if"}

    def is_positive(self, node: Node) -> bool:
        return traits.is_positive(self, node)

    @property
    def is_slow(self) -> bool:
        """Whether a draw takes a while: it searches numerically, or it has long lists."""
        items = sum(math.prod(self.types[name].size) for name in self.types.keys() & self.givens)
        return any(self.search_depths.values()) or items > _MOST_QUICK_ITEMS

    def is_declared(self, name: str) -> bool:
        return name.partition(".")[0] in self.declared

    def check_declared(self, name: str) -> None:
        if name not in self.declared and name not in self.dimensions:
            raise self.unknown(name)

    def unknown(self, name: str) -> Exception:
        if name in self.spec.given and name in self.givens:
            fields = [field for field in self.samples if field.startswith(f"{name}.")]
            return AuthorError(f"'{name}' is a row", f"name a field, as in {fields[0]}", name)
        if name in self.spec.parts and not isinstance(self.spec.parts[name], ComputedPart):
            return AuthorError(f"the part '{name}' has no value", "use a given or a let", name)
        row = name.partition(".")[0]
        is_broken = row in self.declared and row not in self.givens and row not in self.dimensions
        if name in self.declared or is_broken:
            return AlreadyReportedError()
        known = [*self.samples, *self.spec.let, *self.spec.parts, *self.variables]
        cure = suggest(name, [*known, *self.definitions], "define it under 'given' or 'let'")
        if "." in name and row in self.dimensions and row not in self.types:
            cure = "multiply with *, and put a constant's unit in brackets"
        if name in ("i", "j"):
            cure = f"{cure}; for the imaginary unit, add 'complex: {name}' to the question"
        return AuthorError(f"unknown name '{name}'", cure, near=name)

    def check_known(self, node: Node, others: Collection[str] = ()) -> None:
        unknown = (name for name in names_in(node) if name not in self.dimensions)
        errors = [
            self.unknown(name)
            for name in unknown
            if name not in others and (name != INFINITY or name in self.declared)
        ]
        if told := [error for error in errors if isinstance(error, AuthorError)]:
            more = "".join(f"; {error}" for error in told[1:])
            raise AuthorError(told[0].message, told[0].cure + more, told[0].near)
        if errors:
            raise AlreadyReportedError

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

    def unit_at_hand(self, node: Node, dimension: Dimension) -> Unit | None:
        names = names_in(node)
        units = [self.definitions[name].unit for name in names if name in self.definitions]
        units += [sample.unit for name in names if (sample := self.samples.get(name))]
        units += [sample.unit for sample in self.samples.values() if sample]
        return unit_for(dimension, filter(None, units))

    def _unit_of(self, node: Node) -> Unit | None:
        """The unit in which a piece of a formula prints."""
        dimension = dimension_of(
            rewrite(node, self._with_fixed_exponent), self.dimensions, self.facts
        )
        units = (
            self.definitions[n].unit if n in self.definitions else self.turns.units.get(n)
            for n in names_in(node)
        )
        product = product_unit(dimension, [own for own in units if own and not own.offset])
        unit, weight = self.unit_at_hand(node, dimension), self.weight(node)
        if product and (unit is None or unit.scale == 1) and not _is_named(unit):
            unit = product
        return None if unit is None else temperatures.settled_unit(unit, "", weight or 0)
