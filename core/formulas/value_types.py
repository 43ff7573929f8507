"""Works out whether a formula gives a number, a list, a matrix or words, and refuses a mismatch."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.functions import CALCULUS, OF_LISTS, OF_MATRICES
from examsmith.core.formulas.syntax import (
    COMPARISONS,
    Constant,
    Name,
    Node,
    Operation,
    is_word,
    own_variables,
    source_of,
)

_GIVE_REALS = {"re", "im", "arg", "abs", "norm", "len", *COMPARISONS}
_TAKE_COMPLEX = {
    *("+", "-", "*", "/", "^", "neg", "()", "==", "!=", "if", "list", "item", "at", "closed"),
    *("sqrt", "exp", "ln", "log10", "sin", "cos", "tan", "sinh", "cosh", "tanh", "abs"),
    *("re", "im", "arg", "conj", "len", "sum", "norm", "dot", "cross", "first", "diff", "integral"),
    *("det", "inv", "transpose", "trace", "solve"),
}
_TAKE_WORDS = {"()", "==", "!=", "if", "list", "item", "first", "len"}


@dataclass(frozen=True)
class ValueType:
    size: tuple[int, ...] = ()
    """() for a single value, (3,) for a list of three, (2, 3) for two rows of three."""
    is_complex: bool = False
    is_words: bool = False
    table: str = ""
    """The table of which it is a row, or all the rows. A row is computed as its number."""

    @property
    def is_single(self) -> bool:
        """Whether it is one number, real or complex."""
        return not (self.size or self.is_words or self.table)

    @property
    def is_real(self) -> bool:
        return self.is_single and not self.is_complex

    def __str__(self) -> str:
        if self.table:
            return "a table" if self.size else "a row of a table"
        if len(self.size) == 2:
            return f"a {self.size[0]} × {self.size[1]} matrix"
        if self.size:
            return f"a list of {self.size[0]}" + " words" * self.is_words
        return "words" if self.is_words else "a complex number" if self.is_complex else "a number"


REAL = ValueType()


class _Call:
    """An operation with the types of its operands."""

    def __init__(self, node: Operation, types: list[ValueType]) -> None:
        self.node, self.types = node, types
        self.sizes = [found.size for found in types]

    def misfit(self, cure: str, *indexes: int) -> AuthorError:
        operands = self.node.operands
        what = " and ".join(
            f"'{source_of(operands[index])}' is {self.types[index]}"
            for index in indexes or range(min(len(operands), 3))
        )
        return AuthorError(f"the values do not fit in '{source_of(self.node)[:80]}': {what}", cure)

    def need(self, holds: object, cure: str, *indexes: int) -> None:
        if not holds:
            raise self.misfit(cure, *indexes)

    def common_size(self) -> tuple[int, ...]:
        lists = [index for index, size in enumerate(self.sizes) if size]
        for index in lists:
            cure = "give them the same size"
            self.need(self.sizes[index] == self.sizes[lists[0]], cure, lists[0], index)
        return self.sizes[lists[0]] if lists else ()

    def size(self) -> tuple[int, ...]:
        name, first, last = self.node.operator, self.sizes[0], self.sizes[-1]
        if name in OF_LISTS:
            return self._of_lists(name, first, last)
        if name in OF_MATRICES:
            return self._of_matrices(name, first, last)
        if name == "closed":
            return last
        if name in CALCULUS or name == "at":
            self.need(not any(self.sizes[1:]), "give the variable single values")
            self.need(
                name in ("diff", "integral", "at") or not first, "take one item, as in v[1]", 0
            )
            return first
        match name:
            case "list":
                for index, size in enumerate(self.sizes):
                    self.need(size == first, "give every row as many items", 0, index)
                self.need(len(first) < 2, "a matrix is a list of rows, as in [[1, 2], [3, 4]]", 0)
                return (len(self.sizes), *first)
            case "if" if not first:
                self.need(self.sizes[1] == last, "give both branches the same size", 1, 2)
            case "item":
                return self._item(first)
            case "min" | "max" if len(self.sizes) == 1:
                self.need(first, "give it a list, or several values separated by commas")
                return ()
            case "*" if len(first) == 1 and last[:1] == (1,) and last[1:]:  # u * transpose(v)
                return first + last[1:]
            case "*" if first and last and 2 in (len(first), len(last)):
                cure = "the left needs as many columns as the right has rows"
                self.need(first[-1] == last[0], cure)
                return () if (size := first[:-1] + last[1:]) == (1,) else size
        return self.common_size()

    def _item(self, size: tuple[int, ...]) -> tuple[int, ...]:
        places = self.node.operands[1:]
        self.need(size, "only a list has items; a unit follows a number, as in 20 [mm]", 0)
        self.need(len(places) <= len(size) and not any(self.sizes[1:]), "write v[1] or A[2, 1]")
        for place, count in zip(places, size, strict=False):
            if isinstance(place, Constant):
                self.need(place.quantity.number in range(1, count + 1), f"count 1 to {count}", 0)
        return size[len(places) :]

    def _of_lists(
        self, name: str, first: tuple[int, ...], last: tuple[int, ...]
    ) -> tuple[int, ...]:
        if name == "interpolate":
            is_table = len(last) == 1 and self.sizes[1] == last
            self.need(not first and is_table, "give it a value and two lists of one length")
            return ()
        takes_matrices = name in ("len", "sum", "mean", "norm")
        self.need(len(first) == 1 or (first and takes_matrices), "give it a list", 0)
        if name == "quantile":
            self.need(not last, "give it a list and a share, as in quantile(x, 0.25)")
        else:
            self.need(first == last, "give it two lists of one length")
        if name in ("stdev", "variance", "slope", "intercept", "correlation"):
            self.need(first[0] > 1, "give it two values or more", 0)
        if name == "cross":
            self.need(first[0] in (2, 3), "give it vectors of 3 items, or of 2 in a plane")
            return first if first[0] == 3 else ()
        return first if name == "sort" else ()

    def _of_matrices(
        self, name: str, first: tuple[int, ...], last: tuple[int, ...]
    ) -> tuple[int, ...]:
        if name == "transpose" and len(first) == 1:
            return (1, *first)
        self.need(len(first) == 2, "give it a matrix, as in [[1, 2], [3, 4]]", 0)
        if name == "transpose":
            return first[::-1]
        self.need(first[0] == first[1], "give it a square matrix", 0)
        self.need(last[:1] == first[:1], "give the right side an item for each row")
        return {"det": (), "trace": (), "eigenvalues": first[:1]}.get(name, last)

    def result(self) -> ValueType:
        name, types = self.node.operator, self.types
        for index, found in enumerate(types):
            cure = 'words can only be compared, as in side == "left"'
            self.need(not found.is_words or name in _TAKE_WORDS, cure, index)
            cure = "take its abs, arg, re or im"
            self.need(not found.is_complex or name in _TAKE_COMPLEX, cure, index)
            holds_rows = name in ("()", "if", "item") or (name in ("first", "len") and not index)
            self.need(not found.table or holds_rows, "name one of its columns, as in T.h", index)
        values = types[1:] if name == "if" else types[:1] if name in ("item", "first") else types
        kinds = {(found.is_words, found.table) for found in values}
        self.need(len(kinds) == 1, "compare words with words, and numbers with numbers")
        if name in _GIVE_REALS:
            return ValueType(self.size())
        is_complex = name == "imaginary" or any(found.is_complex for found in values)
        return replace(values[0], size=self.size(), is_complex=is_complex)


def type_of(node: Node, known: Mapping[str, ValueType]) -> ValueType:
    """The formula's type. `known` need not list the names that are plain numbers."""
    if is_word(node):
        return ValueType(is_words=True)
    if isinstance(node, Name):
        return known.get(node.name, REAL)
    if not isinstance(node, Operation):
        return REAL
    inner = {**known, **dict.fromkeys(own, REAL)} if (own := own_variables(node)) else known
    return _Call(node, [type_of(operand, inner) for operand in node.operands]).result()
