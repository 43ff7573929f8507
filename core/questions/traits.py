"""What holds of a formula on every draw: its sign, and how long it takes to compute."""

from typing import TYPE_CHECKING

from examsmith.core.formulas.functions import CALCULUS
from examsmith.core.formulas.syntax import Constant, Name, Node, Operation, names_in, own_variables
from examsmith.core.questions.givens import lowest

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names

_MOST_FOLLOWED = 16  # names, since lets that each use the last one twice double the work


def is_positive(names: "Names", node: Node) -> bool:
    """Whether it is sure to be above 0 on every draw."""
    if isinstance(node, Constant):
        return node.quantity.si > 0
    if isinstance(node, Operation):
        keeps_sign = node.operator in ("()", "+", "*", "/", "sqrt", "^")
        operands = node.operands[:1] if node.operator == "^" else node.operands
        return node.operator == "exp" or (
            keeps_sign and all(is_positive(names, operand) for operand in operands)
        )
    if not isinstance(node, Name) or node.name in names.positive:
        return True
    if node.name in names.types or node.name in names.variables:
        return False
    if computed := names.computed(node.name):
        return len(names.reach(node)) < _MOST_FOLLOWED and is_positive(names, computed)
    return node.name in names.samples and lowest(names.givens, node.name).si > 0


def searches(names: "Names", node: Node) -> int:
    """How deeply the formula nests roots, extremes and integrals that are found numerically."""
    if not isinstance(node, Operation):
        return max((names.search_depths.get(name, 0) for name in names_in(node)), default=0)
    operands = node.operands[:1] if node.operator == "closed" else node.operands
    if node.operator not in CALCULUS:
        return max(searches(names, operand) for operand in operands)
    return max(
        1 + _repeated(names, operands[0], node), *(searches(names, operand) for operand in operands)
    )


def _repeated(names: "Names", function: Node, call: Operation) -> int:
    """How deeply the searches nest that start again for each value of the call's variable."""
    if names.reach(function).isdisjoint(own_variables(call)):
        return 0
    if isinstance(function, Operation) and function.operator not in (*CALCULUS, "closed"):
        return max(_repeated(names, operand, call) for operand in function.operands)
    return searches(names, function)
