"""What a typed formula can mean, depending on the units of its symbols, angles and result."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, partial

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.any_value import compile_any
from examsmith.core.formulas.dimensions import dimension_of
from examsmith.core.formulas.evaluate import (
    IN_DEGREES,
    OPERATIONS,
    TRIGONOMETRY,
    Function,
    compile_formula,
)
from examsmith.core.formulas.syntax import (
    Name,
    Node,
    Operation,
    names_in,
    number_node,
    rewrite,
    walk,
)
from examsmith.core.quantities.units import NO_UNIT, Unit
from examsmith.core.quantities.units.unit import ANGLE
from examsmith.core.questions.question import Part, Question
from examsmith.core.typed.expressions import Trees
from examsmith.core.typed.tokens import DEGREE
from examsmith.graders.symbols import ANY_CONSTANT, usable_symbols

_UNCANCELLED: dict[str, Callable[..., float]] = {
    **dict.fromkeys("+-", lambda a, b: abs(a) + abs(b)),
    **dict.fromkeys(("sin", "cos"), lambda _: 1.0),
}
_Scales = Mapping[str, tuple[float, float]]  # by name, the scale and offset of the unit it is in


@dataclass(frozen=True)
class Meaning:
    tree: Node
    scales: _Scales
    result: Unit | None  # None for SI
    in_degrees: bool = False
    is_doubtful: bool = False
    """It assumes degrees where nothing shows an angle, as in sin(18000 t)."""
    is_complex: bool = False

    @cached_property
    def _evaluate(self) -> Function:
        if self.is_complex:
            return compile_any(self.tree, has_complex=True)
        return compile_formula(self.tree, IN_DEGREES if self.in_degrees else OPERATIONS)

    @cached_property
    def _evaluate_terms(self) -> Function:
        if self.is_complex:
            return self._evaluate
        operations = IN_DEGREES if self.in_degrees else OPERATIONS
        return compile_formula(self.tree, operations | _UNCANCELLED)

    def _numbers(self, scope: Mapping[str, float]) -> dict[str, float]:
        try:
            numbers = {n: (scope[n] - zero) / size for n, (size, zero) in self.scales.items()}
        except (KeyError, RecursionError):  # a later part has no such variable, or is used here
            raise UndefinedError("cannot be worked out from the student's formula") from None
        return numbers | {DEGREE: 1.0 if self.in_degrees else math.radians(1)}

    def value(self, scope: Mapping[str, float]) -> float:
        return (self.result or NO_UNIT).to_si(self._evaluate(self._numbers(scope)))

    def terms(self, scope: Mapping[str, float]) -> float:
        """The size of the formula's terms before they cancel."""
        try:
            size: float = abs(self._evaluate_terms(self._numbers(scope)))
            return size * (self.result or NO_UNIT).scale
        except UndefinedError:
            return 0.0


def _coherent_scale(unit: Unit, part: Part) -> tuple[float, float]:
    """A symbol's scale in the part's units: N/mm, if x is in mm and the result in N.mm."""
    answer = part.computed
    for variable in answer.variables:
        for base in (NO_UNIT, answer.unit):
            for power in (0, 1, -1, 2, -2, 3, -3, 4, -4):
                if unit.dimension == base.dimension * variable.unit.dimension**power:
                    return base.scale * variable.unit.scale**power, 0.0
    return unit.scale, unit.offset


def _is_homogeneous(tree: Node, units: Mapping[str, Unit], part: Part) -> bool:
    dimensions = {name: unit.dimension for name, unit in units.items()} | {DEGREE: ANGLE}
    try:
        return dimension_of(tree, dimensions).matches(part.computed.unit.dimension)
    except AuthorError:
        return False


def _shows_no_angle(call: Operation, units: Mapping[str, Unit], part: Part) -> bool:
    if call.operator.startswith("a"):
        return False
    names, variables = names_in(call), {variable.name for variable in part.computed.variables}
    has_an_angle = any(name == DEGREE or units[name].dimension == ANGLE for name in names)
    return not has_an_angle and not variables.isdisjoint(names)


def _with_any_constant(node: Node) -> Node:
    """Gives the student's own `C` an arbitrary value, chosen so that it cancels nothing."""
    return number_node(Decimal("1.37")) if node == Name(ANY_CONSTANT) else node


def meanings_of(trees: Trees, question: Question, part: Part) -> Iterator[Meaning]:
    """The formula's meanings. Its numbers are in the printed units; its symbols are quantities."""
    symbols = usable_symbols(question, part)
    for tree, result in trees:
        tree = rewrite(tree, _with_any_constant)
        units = {name: symbols[name] for name in names_in(tree) if name != DEGREE}
        meaning = partial(Meaning, tree, is_complex=bool(question.spec.complex))
        if units and _is_homogeneous(tree, units, part):
            yield meaning(dict.fromkeys(units, (1.0, 0.0)), None)
        printed: _Scales = {name: (unit.scale, unit.offset) for name, unit in units.items()}
        coherent = {name: _coherent_scale(unit, part) for name, unit in units.items()}
        own = {v.name for v in part.computed.variables if v.unit.dimension != ANGLE}
        basic = {name: printed[name] if name in own else (1.0, 0.0) for name in units}
        systems = [printed, coherent, basic]
        systems = [scales for n, scales in enumerate(systems) if scales not in systems[:n]]
        yield from (meaning(scales, result) for scales in systems)
        calls = [n for n in walk(tree) if isinstance(n, Operation) and n.operator in TRIGONOMETRY]
        is_doubtful = any(_shows_no_angle(call, units, part) for call in calls)
        has_complex = any(question.type_of(name).is_complex for name in units)
        for scales in systems if calls and not has_complex else ():
            yield Meaning(tree, scales, result, in_degrees=True, is_doubtful=is_doubtful)
