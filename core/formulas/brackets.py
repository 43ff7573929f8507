"""Adds to a tree that we built the brackets that it needs to be printed correctly."""

from examsmith.core.formulas.syntax import COMPARISONS, Constant, Node, Operation, unbracketed

_TIGHTNESS = {"or": 0, "and": 1, "not": 2, "+": 4, "-": 4, "neg": 4, "*": 5, "/": 5, "^": 7}
_TIGHTNESS |= dict.fromkeys(COMPARISONS, 3)
_ATOM = 9


def _tightness(node: Node) -> int:
    if isinstance(node, Constant) and node.quantity.number < 0:
        return _TIGHTNESS["neg"]
    return _TIGHTNESS.get(getattr(node, "operator", ""), _ATOM)


def _loosest_allowed(operator: str, is_first: bool, operand: Node) -> int:
    own = _TIGHTNESS.get(operator, _ATOM if operator == "item" and is_first else 0)
    if operator == "^":
        return _ATOM
    if operator == "neg":
        return own + 1
    if is_first or operator not in _TIGHTNESS:
        return own
    regroups = operator in "+*" and getattr(operand, "operator", "") == operator
    return own if regroups else own + 1


def bracketed(node: Node) -> Node:
    node = unbracketed(node)
    if not isinstance(node, Operation):
        return node
    operands = []
    for index, operand in enumerate(map(bracketed, node.operands)):
        is_loose = _tightness(operand) < _loosest_allowed(node.operator, not index, operand)
        operands.append(Operation("()", (operand,)) if is_loose else operand)
    return Operation(node.operator, tuple(operands))
