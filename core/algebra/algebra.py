"""The algebra of one question. Each result is asked of sympy once, and kept in `exam.json`."""

import hashlib
import json
from collections.abc import Callable, Collection, Mapping
from typing import Any

from examsmith.core import limits
from examsmith.core.algebra.requests import (
    MOST_PIECES,
    Definitions,
    ExactRequest,
    NoExactValueError,
    Request,
    TooLongError,
    Tree,
)
from examsmith.core.errors import AuthorError
from examsmith.core.formulas.functions import CALCULUS
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Operation,
    names_in,
    own_variables,
    rewrite,
    source_of,
    unbracketed,
    walk,
)
from examsmith.core.formulas.value_types import type_of

Results = dict[str, Any]
"""By a digest of the request: the tree that sympy gave, or why it gave none."""

_TOO_SLOW = "slow"


class Algebra:
    def __init__(self, definitions: Definitions, stored: Mapping[str, Any] | None = None) -> None:
        self._definitions = definitions
        self.results: Results = dict(stored or {})
        self._known: dict[object, Node | None] = {}
        self._refusal = ""
        self._is_stored = stored is not None

    def _ask(
        self, request: Request, seconds: float, *, is_needed: bool = True, **fields: object
    ) -> Node | None:
        """sympy's result, from `exam.json` if it is stored there. None if there is none."""
        text = json.dumps({"symbols": request.traits, **fields}, separators=(",", ":"))
        digest = hashlib.sha256(text.encode()).hexdigest()[:20]
        if digest not in self.results:
            if self._is_stored and not is_needed:
                return None
            from examsmith.core.algebra import process

            self.results[digest] = process.answer(text, seconds) or {"refused": _TOO_SLOW}
        reply = self.results[digest]
        self._refusal = reply.get("refused", "")
        return None if self._refusal else request.formula(reply["tree"])

    def _worked(self, node: Operation, *, is_needed: bool = True) -> Node | None:
        seconds = limits.ALGEBRA_SECONDS if is_needed else limits.OPTIONAL_ALGEBRA_SECONDS
        request = Request(self._definitions)
        try:
            tree = request.operation(node, frozenset())
        except TooLongError:
            return None
        found = self._ask(request, seconds, is_needed=is_needed, do="work", tree=tree)
        is_complex = any(
            getattr(inner, "operator", "") == "imaginary" for inner in walk(found or node)
        )
        return None if is_complex and "imaginary" not in str(tree) else found

    def with_closed_forms(self, computed: Node) -> Node:
        """The formula, with the closed form that sympy finds for each derivative or integral."""
        return rewrite(computed, self._closed)

    def _closed(self, node: Node) -> Node:
        if not isinstance(node, Operation) or node.operator not in ("diff", "integral"):
            return node
        is_definite = len(node.operands) == 4
        if is_definite and self.antiderivative(node):  # now, so that it is stored for the feedback
            self._worked(node, is_needed=False)
        # Between two limits, a formula may hide a pole or a branch. Numbers do not.
        if is_definite and not self._is_polynomial(node.operands[0], own_variables(node)[0]):
            return node
        if found := self._worked(node):
            return Operation("closed", (found, node))
        if is_definite or node.operator == "diff":
            return node
        late = f" within {limits.ALGEBRA_SECONDS} seconds" * (self._refusal == _TOO_SLOW)
        raise AuthorError(
            f"no formula is found{late} for '{source_of(node)[:80]}', whatever the draw",
            "write the antiderivative yourself, or give limits, as in integral(f, x, a, b)",
        )

    def _is_polynomial(self, node: Node, variable: str) -> bool:
        if variable not in self._definitions.reach(node) or node == Name(variable):
            return True
        if isinstance(node, Name):
            return self._is_polynomial(self._definitions.computed(node.name) or node, variable)
        assert isinstance(node, Operation)
        first, last = node.operands[0], unbracketed(node.operands[-1])
        match node.operator:
            case "+" | "-" | "*" | "neg" | "()" | "list":
                return all(self._is_polynomial(operand, variable) for operand in node.operands)
            case "/" if variable in self._definitions.reach(last):
                return False
            case "^" if not isinstance(last, Constant) or last.quantity.number not in range(10):
                return False
        return node.operator in ("/", "^", "closed") and self._is_polynomial(first, variable)

    def holds_calculus(self, node: Node, letters: Collection[str] | None = None) -> bool:
        """Whether a formula that was written out still holds a call, on these letters if any."""
        calls = (
            found for found in walk(node) if getattr(found, "operator", "") in (*CALCULUS, "at")
        )
        return any(
            letters is None or self._definitions.reach(c).intersection(letters) for c in calls
        )

    def antiderivative(self, integral: Operation) -> Node | None:
        """The antiderivative to show in the solution of a definite integral, if one is found."""
        if integral not in self._known:
            bare = Operation("integral", integral.operands[:2])
            self._known[integral] = self._worked(bare, is_needed=False)
        return self._known[integral]

    def multiplied_out(self, node: Node, variables: Collection[str]) -> Node | None:
        """A sum of terms in the variables, whose coefficients are formulas of the givens."""
        if (key := (node, *variables)) not in self._known:
            request = Request(self._definitions)
            indexes = [request.symbol(Name(name)) for name in variables]
            try:
                tree = request.tree(node, frozenset(variables))
            except TooLongError:
                return None
            fields = {"do": "expand", "variables": indexes, "tree": tree}
            self._known[key] = self._ask(request, limits.ALGEBRA_SECONDS, is_needed=False, **fields)
        return self._known[key]

    def written_out(self, node: Node, stays: Callable[[str], bool]) -> Node | None:
        """The formula in its author's order, with each name written out unless it `stays`."""
        pieces, reach = 0, self._definitions.reach

        def opened(node: Node, places: Mapping[str, Node]) -> Node:
            """Writes out one node. `places` has the variables' values in a call like `M(a)`."""
            nonlocal pieces
            if (pieces := pieces + 1) > MOST_PIECES:
                raise TooLongError
            if isinstance(node, Name):
                is_kept = stays(node.name) and reach(node).isdisjoint(places)
                computed = None if is_kept else self._definitions.computed(node.name)
                return places.get(node.name) or (opened(computed, places) if computed else node)
            if not isinstance(node, Operation):
                return node
            if node.operator == "closed":
                return opened(node.operands[0], places)
            if node.operator == "at":
                values = (Operation("()", (opened(at, places),)) for at in node.operands[2::2])
                own = dict(zip(own_variables(node), values, strict=True))
                return opened(node.operands[0], {**places, **own})
            has_formula = node.operator == "integral" and self.antiderivative(node)
            if has_formula and (found := self._worked(node, is_needed=False)):
                return opened(found, places)
            if node.operator in CALCULUS:
                if not reach(node).isdisjoint(places):
                    raise TooLongError
                return node
            return Operation(node.operator, tuple(opened(inner, places) for inner in node.operands))

        try:
            return opened(node, {})
        except TooLongError:
            return None

    def without_lists(self, node: Node, letters: Collection[str]) -> Node | None:
        """The formula with any norm, sum or determinant of these letters spelt out."""
        pieces = (
            piece for piece in walk(node) if self._definitions.reach(piece).intersection(letters)
        )
        if not any(type_of(piece, self._definitions.types).size for piece in pieces):
            return node
        request = Request(self._definitions)
        indexes = [request.symbol(Name(name)) for name in names_in(node) if name in letters]
        try:
            tree = request.tree(node, frozenset(letters))
        except TooLongError:
            return None
        return self._ask(request, limits.ALGEBRA_SECONDS, do="work", variables=indexes, tree=tree)

    def exact_value(
        self, node: Node, stated: Callable[[str], Any], value: Callable[[Node], Any]
    ) -> Node | None:
        """The formula's exact value. Students who drew the same numbers share one request."""
        request = ExactRequest(self._definitions, stated, value)
        try:
            tree: Tree = request.tree(node, frozenset())
        except (TooLongError, NoExactValueError):
            return None
        return self._ask(request, limits.ALGEBRA_SECONDS, do="exact", tree=tree)
