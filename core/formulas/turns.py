"""Counts 1 Hz as one turn a second beside a speed of rotation, unless the formula has its 2π."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.dimensions import dimension_of
from examsmith.core.formulas.evaluate import TRIGONOMETRY
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Pi,
    children,
    factors_of,
    walk,
)
from examsmith.core.quantities.units import NO_UNIT, Dimension, Unit
from examsmith.core.quantities.units.unit import FREQUENCY, LENGTH


def counts_cycles(unit: Unit) -> bool:
    return (
        "cycles" in unit.traits and unit.dimension.matches(FREQUENCY) and not unit.dimension.angle
    )


def is_rotation(unit: Unit) -> bool:
    return unit.dimension.matches(FREQUENCY) and unit.dimension.angle == 1


def _power_of_a_turn(found: Dimension, result: Unit, inputs: Iterable[Unit]) -> int:
    """The power of 2π between a formula's inputs and its result."""
    if found.angle == 1 and counts_cycles(result):
        return -1
    return int(is_rotation(result) and not found.angle and any(map(counts_cycles, inputs)))


def _is_near_pi(node: Node) -> bool:
    value = node.quantity.si if isinstance(node, Constant) else 0.0
    return any(math.isclose(value, exact, rel_tol=1e-3) for exact in (math.pi, math.tau))


@dataclass
class Turns:
    """Finds the factors of 2π for one question, from the names defined so far."""

    dimensions: Mapping[str, Dimension]
    units: dict[str, Unit] = field(default_factory=dict)
    """Those that the author wrote."""
    formulas: dict[str, Node] = field(default_factory=dict)
    _products: dict[str, Counter[Node]] = field(default_factory=dict)

    def factor(self, node: Node, found: Dimension, result: Unit) -> tuple[float, float]:
        """The factors that convert a formula to the unit `result`, for each of its meanings."""
        if not result.dimension.matches(FREQUENCY):
            return 1.0, 1.0
        nearest = self._sources(node, past_rates=False)
        names = (found.name for tree in nearest for found in walk(tree) if isinstance(found, Name))
        power = _power_of_a_turn(found, result, (self.units.get(n, NO_UNIT) for n in names))
        if not power:
            return 1.0, 1.0
        turn, product = math.tau**power, self.product(node)
        if any(map(self._has_a_turn, nearest)):
            return 1.0, 1.0 if product[Pi()] in (0, power) else turn
        if self._is_scaled_rate(product):
            return turn, turn
        # In doubt, the first release's meaning: any π converts, and only givens count cycles.
        nodes = [found for tree in self._sources(node, past_rates=True) for found in walk(tree)]
        givens = {n.name for n in nodes if isinstance(n, Name)} - self.formulas.keys()
        units = (self.units.get(name, NO_UNIT) for name in givens)
        converts = Pi() not in nodes and _power_of_a_turn(found, result, units)
        return (turn, 1.0) if converts else (1.0, turn)

    def _is_rate(self, name: str) -> bool:
        """Whether the name's unit alone says what it counts, without a look at its formula."""
        unit = self.units.get(name, NO_UNIT)
        return counts_cycles(unit) or is_rotation(unit)

    def _sources(self, node: Node, *, past_rates: bool) -> list[Node]:
        """The formula, and those on which it depends."""
        trees, seen = [node], set[str]()
        for tree in trees:
            for name in {found.name for found in walk(tree) if isinstance(found, Name)} - seen:
                seen.add(name)
                if name in self.formulas and (past_rates or not self._is_rate(name)):
                    trees.append(self.formulas[name])
        return trees

    def _dimension(self, node: Node) -> Dimension:
        try:
            return dimension_of(node, self.dimensions)
        except (AuthorError, KeyError):  # a given as an exponent, or a call's own variable
            return LENGTH

    def _own_factors(self, node: Node) -> list[tuple[Node, int]]:
        """A product's factors, without the π of a circle's area such as π d² / 4."""
        factors = list(factors_of(node))
        for side in {sign for factor, sign in factors if factor == Pi()}:
            beside = [factor for factor, sign in factors if sign == side]
            sizes = list(map(self._dimension, beside))
            is_area = LENGTH**2 in sizes and not any(size.matches(FREQUENCY) for size in sizes)
            if is_area and not any(isinstance(f, Constant) and f.quantity.si == 2 for f in beside):
                factors.remove((Pi(), side))
        return factors

    def _has_a_turn(self, node: Node) -> bool:
        """Whether it holds a π that is neither a circle's area nor an angle in a sine."""
        return any(
            factor == Pi()
            or (
                getattr(factor, "operator", "") not in TRIGONOMETRY
                and any(map(self._has_a_turn, children(factor)))
            )
            for factor, _ in self._own_factors(node)
        )

    def product(self, node: Node) -> Counter[Node]:
        """Each factor with its power. A name for a product gives that product's factors."""
        powers: Counter[Node] = Counter()
        for factor, sign in self._own_factors(node):
            inner = self._products.get(factor.name) if isinstance(factor, Name) else None
            for found, power in (inner or {factor: 1}).items():
                powers[found] += sign * power
        return powers

    def define(self, name: str, node: Node, unit: Unit | None) -> None:
        self.formulas[name] = node
        if unit is not None:
            self.units[name] = unit
        has_time = self.dimensions[name].powers[2]
        if has_time and not self._is_rate(name):
            self._products[name] = self.product(node)
        elif not has_time and (pis := self.product(node)[Pi()]):
            self._products[name] = Counter({Name(name): 1, Pi(): pis})

    def _is_scaled_rate(self, product: Counter[Node]) -> bool:
        """Whether it is one rate, times ratios of like things: n * Z_1 / Z_2, or f / p."""
        kinds: Counter[object] = Counter()
        for factor, power in product.items():
            dimension = self._dimension(factor)
            is_root = any(getattr(inner, "operator", "") == "sqrt" for inner in walk(factor))
            if _is_near_pi(factor) or (is_root and dimension.powers[2]):
                return False
            if not dimension.is_number:
                kinds[dimension.powers] += power
        return {kind: power for kind, power in kinds.items() if power} == {FREQUENCY.powers: 1}
