"""What a formula's tree means in its own question: calls of parts, fields of rows, exponents."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from typing import TYPE_CHECKING

from examsmith.core.errors import AuthorError, UndefinedError, suggest
from examsmith.core.formulas.any_value import compile_any
from examsmith.core.formulas.dimensions import describe, variable_dimension
from examsmith.core.formulas.functions import CALCULUS
from examsmith.core.formulas.syntax import (
    CONDITIONS,
    Name,
    Node,
    Operation,
    is_word,
    names_in,
    number_node,
    own_variables,
    source_of,
    unbracketed,
    walk,
)
from examsmith.core.formulas.value_types import type_of
from examsmith.core.language import Text, fold, translations
from examsmith.core.questions.givens import Choices
from examsmith.core.questions.variant import Scope
from examsmith.core.spec.parts import ComputedPart

if TYPE_CHECKING:
    from examsmith.core.questions.names import Names

INFINITY = "inf"
_STAND_IN_DENOMINATOR = 1009
_LARGEST_DENOMINATOR = 10**7


def resolved(names: "Names", node: Node) -> Node:
    """The node with its meaning in this question. `rewrite` calls it once all names are checked."""
    if node == Name(INFINITY) and INFINITY not in names.dimensions:
        return Operation("infinity", (number_node(1),))
    if not isinstance(node, Operation):
        return node
    match node.operator:
        case "call":
            return _at(names, node)
        case "field":
            return _field(names, node)
        case "==" | "!=":
            _check_word(names, *node.operands)
            _check_word(names, *reversed(node.operands))
        case name if name in CALCULUS:
            _check_variable(names, node)
    return node


def as_computed(node: Node) -> Node:
    """Turns `root(left == right, …)` into a root of `left - right`."""
    if not isinstance(node, Operation) or node.operator != "root":
        return node
    equation = unbracketed(node.operands[0])
    if not isinstance(equation, Operation) or equation.operator not in CONDITIONS:
        return node
    if equation.operator != "==":
        raise AuthorError("root needs an equation", "write root(left == right, x, low, high)")
    return Operation("root", (Operation("-", equation.operands), *node.operands[1:]))


def _at(names: "Names", call: Operation) -> Node:
    function, *places = call.operands
    name, part = source_of(function), names.spec.parts.get(source_of(function))
    own = part.free_variables() if isinstance(part, ComputedPart) else names.free(function)
    variables = list(own) if part else [other for other in names.variables if other in own]
    if not variables:
        raise AuthorError(f"unknown function '{name}'", f"to multiply, write {name} * (...)")
    if len(variables) != len(places):
        message = f"{name} takes {len(variables)} value(s), not {len(places)}"
        raise AuthorError(message, f"give them in the order {name}({', '.join(variables)})")
    pairs = zip(map(Name, variables), places, strict=True)
    return Operation("at", (function, *(node for pair in pairs for node in pair)))


def _field(names: "Names", node: Operation) -> Node:
    row, key = node.operands[0], source_of(node.operands[1])[1:-1]
    found = type_of(row, names.types)
    if not found.table or found.size:
        raise AuthorError(f"'{source_of(row)}' is not a row of a table", "multiply with *")
    if key not in names.tables[found.table]:
        cure = suggest(key, names.tables[found.table])
        raise AuthorError(f"'{found.table}' has no column '{key}'", cure)
    return Operation("item", (Name(f"{found.table}.{key}"), row))


def _offered_words(names: "Names", name: str) -> list[Text]:
    holder, _, key = name.partition(".")
    if isinstance(given := names.givens.get(holder), Choices):
        return [row[name] for row in given.rows]
    table = names.types[holder].table if key else ""
    column = names.tables[table][key] if table else ()
    return list(column) if isinstance(column, tuple) else []


def _check_word(names: "Names", holder: Node, word: Node) -> None:
    """Refuses a word that the name never takes, which would make a condition always false."""
    if not is_word(word) or is_word(holder) or not isinstance(holder, Name):
        return
    if not type_of(holder, names.types).is_words:
        return
    offered = [own for text in _offered_words(names, holder.name) for own in translations(text)]
    written = source_of(word)[1:-1]
    if offered and fold(written) not in map(fold, offered):
        cure = suggest(written, dict.fromkeys(offered))
        raise AuthorError(f"'{holder.name}' is never \"{written}\"", cure, near=written)


def _check_variable(names: "Names", call: Operation) -> None:
    """A call's variable is its own, unless its function uses a formula of that variable."""
    [name] = own_variables(call)
    others = (Name(used) for used in names_in(call.operands[0]) if used != name)
    if not any(name in names.reach(other) for other in others):
        return
    with suppress(KeyError):  # a limit holds the variable of an outer call
        found, own = variable_dimension(call, names.dimensions, names.facts), names.dimensions[name]
        if not found.matches(own):
            message = f"'{name}' is {describe(own)}, but its limits are {describe(found)}"
            raise AuthorError(f"in {call.operator}, {message}", "write a limit as in 2 [m]")


def unlisted_variables(trees: Mapping[str, Node], declared: set[str]) -> dict[str, Operation]:
    """The x of `let: {f: a * x^2}`, which only `f(2)` or `root(f == 1, x, 0, 9)` names.

    Each comes with a call whose limits tell what it measures.
    """
    loose = {
        n for tree in trees.values() for n in names_in(tree) if n.partition(".")[0] not in declared
    }
    loose.discard(INFINITY)
    if not loose:
        return {}
    calls = sorted(_calls(trees, loose), key=lambda call: len(call.operands))
    return {own_variables(call)[0]: call for call in calls if own_variables(call)[0] in loose}


def _calls(trees: Mapping[str, Node], loose: set[str]) -> Iterator[Operation]:
    for node in (found for tree in trees.values() for found in walk(tree)):
        if isinstance(node, Operation) and node.operator in CALCULUS:
            yield node
        elif isinstance(node, Operation) and node.operator == "call":
            function, *places = node.operands
            used = [source_of(function)]
            for name in used:
                used += [n for n in names_in(trees.get(name, function)) if n not in used]
            own = [name for name in used if name in loose]
            for name, place in zip(own, places, strict=True) if len(own) == len(places) else ():
                yield Operation("root", (function, Name(name), place))


def drawn_exponent(names: "Names", exponent: Node) -> Fraction | None:
    """The exponent's value on arbitrary fractions, so that two drawn exponents can be compared."""
    scope = Scope()
    scope.functions = {name: own.formula.evaluate for name, own in names.definitions.items()}
    for index, (name, sample) in enumerate(names.samples.items()):
        if sample and name not in names.types:
            is_fixed = names.givens[name.partition(".")[0]].count == 1
            scope[name] = sample.si if is_fixed else (1409 + 38 * index**2) / _STAND_IN_DENOMINATOR
    try:
        return Fraction(compile_any(exponent)(scope)).limit_denominator(_LARGEST_DENOMINATOR)
    except (UndefinedError, KeyError, TypeError):
        return None
