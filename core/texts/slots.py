"""Fills `<< R >>` and `<% if %>` in a text. Values go in slots, so they never become markup."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, partial, total_ordering
from typing import TYPE_CHECKING, Any

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.evaluate import OPERATIONS
from examsmith.core.formulas.syntax import NAME
from examsmith.core.quantities.numbers import AUTHOR_NUMBER
from examsmith.core.quantities.units import Quantity, Unit
from examsmith.core.questions.compound import Compound, QuantityList, TableRows
from examsmith.core.questions.givens import parse_quantity
from examsmith.core.texts.inserts import read_insert

if TYPE_CHECKING:
    from jinja2 import Template

Shown = Quantity | str | Compound
SLOT = re.compile("\ue000(\\d+)\ue001")

_LONE_NAME = re.compile(rf"{NAME}(?:\.{NAME})?")
_PRINT = re.compile(r"<#.*?#>|<%.*?%>|<<(?![-+]\s)\s*((?:(?!<<).)*?)\s*>>", re.DOTALL)
_TEMPLATE_NAMES = {"range", "quantity", "loop"}
_TAG = re.compile(r"<%.*?%>", re.DOTALL)


def slot(index: int) -> str:
    return f"\ue000{index}\ue001"


@dataclass(frozen=True)
class Filled:
    """A text that is the same for most students, and one student's values for its slots."""

    skeleton: str
    values: tuple[Shown, ...] = ()

    def plain(self, language: str) -> str:
        def printed(found: re.Match[str]) -> str:
            value = self.values[int(found[1])]
            return value if isinstance(value, str) else value.printed(language)

        return SLOT.sub(printed, self.skeleton).strip()


@total_ordering
@dataclass(frozen=True, eq=False)
class _Amount:
    """A value in a condition. A bare number beside it is in its own unit."""

    si: float
    unit: Unit
    printed: Quantity | None = None

    def _si(self, other: Any) -> float:
        if not isinstance(other, _Amount):
            return self.unit.to_si(other)
        if not self.unit.dimension.matches(other.unit.dimension):
            raise AuthorError("a condition compares different dimensions", "mend it", near="<%")
        return other.si

    def __eq__(self, other: object) -> bool:
        return not isinstance(other, str) and bool(OPERATIONS["=="](self.si, self._si(other)))

    def __lt__(self, other: Any) -> bool:
        return bool(OPERATIONS["<"](self.si, self._si(other)))

    def __add__(self, other: Any) -> "_Amount":
        change = self._si(other) if isinstance(other, _Amount) else other * self.unit.scale
        return _Amount(self.si + change, self.unit)

    def __neg__(self) -> "_Amount":
        return self * -1

    def __sub__(self, other: Any) -> "_Amount":
        total = self + -other
        return _Amount(total.si, self.unit.difference) if isinstance(other, _Amount) else total

    def __mul__(self, other: float) -> "_Amount":
        if isinstance(other, _Amount):
            raise AuthorError("a text cannot multiply two values", "name the product under 'let'")
        return _Amount(self.si * other, self.unit)

    __rmul__ = __mul__

    def __truediv__(self, other: float) -> "_Amount":
        return self * (other if isinstance(other, _Amount) else 1 / other)

    def __mod__(self, other: float) -> float:
        return self.unit.from_si(self.si) % other

    def __bool__(self) -> bool:
        return self.si != 0

    def __int__(self) -> int:
        return round(self.unit.from_si(self.si))


class _Items:
    """A list, a table or a row in a loop or a condition. `v[1]` is its first item."""

    def __init__(self, printed: Compound | None = None, items: tuple[Any, ...] = ()) -> None:
        self._printed, self._items = printed, items

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __getitem__(self, place: Any) -> Any:
        if isinstance(place, tuple):
            return self[place[0]][place[1]]
        if isinstance(place, str) or not 1 <= int(place) <= len(self):
            raise AuthorError(f"a text asks for an item outside 1 to {len(self)}", "count from 1")
        return self._items[int(place) - 1]


def _amount(value: Any) -> Any:
    match value:
        case Quantity():
            return _Amount(value.si, value.unit, value)
        case QuantityList():
            return _Items(value, tuple(map(_amount, value.with_units)))
        case tuple():
            return _Items(None, tuple(map(_amount, value)))
        case TableRows():
            return _Items(value, tuple(map(_amount, value.rows)))
        case dict():
            vars(row := _Items()).update({key: _amount(cell) for key, cell in value.items()})
            return row
    return value


def _to_print(value: Any) -> Shown:
    if isinstance(value, partial):  # a formula, computed only in the branch that is taken
        value = value()
    shown = value.printed if isinstance(value, _Amount) else getattr(value, "_printed", value)
    if isinstance(shown, int | float):
        return str(shown)
    if not isinstance(shown, Quantity | str | Compound):
        str(value)  # an undefined name says so itself
        cure = "name the value under 'let', or a row's field as in << lining.f >>"
        raise AuthorError("a text cannot print this", cure, near="<<")
    return shown


def _filter(name: str, value: Any) -> Shown:
    from examsmith.core.questions.showing import filtered

    return filtered(
        parse_quantity(str(value)) if isinstance(value, int | float) else _to_print(value), name
    )


@dataclass(frozen=True)
class TextTemplate:
    names: tuple[str, ...]
    """What it asks `show` for: names, and formulas with their filters."""
    printed: frozenset[str]
    """The names whose value it prints, as against those that only choose a branch."""
    skeleton: str = ""
    jinja: "Template | None" = None

    @property
    def uses(self) -> frozenset[str]:
        """Every name that it holds, in a formula too."""
        return frozenset(name for key in self.names for name in _names_of(key))

    def fill(self, show: Callable[[str], Shown]) -> Filled:
        if self.jinja is None:
            return Filled(self.skeleton, tuple(map(show, self.names)))
        from examsmith.core.texts.sandbox import render

        values: list[Shown] = []

        def keep(value: Any) -> str:
            values.append(_to_print(value))
            return slot(len(values) - 1)

        context: dict[str, Any] = {
            "_keep": keep,
            "quantity": lambda text: _amount(parse_quantity(text)),
        }
        for index, name in sorted(enumerate(self.names), key=lambda pair: "." in pair[1]):
            row, _, field = name.rpartition(".")
            if not _LONE_NAME.fullmatch(name):
                context[f"_{index}"] = partial(show, name)
            elif row:
                setattr(context.setdefault(row, _Items()), field, _amount(show(name)))
            else:
                context[name] = _amount(show(name))
        return Filled(render(self.jinja, context), tuple(values))


def _names_of(key: str, *, printed: bool = False) -> tuple[str, ...]:
    insert = None if _LONE_NAME.fullmatch(key) else read_insert(key)
    return (key,) if insert is None else insert.printed if printed else insert.names


def _printed_by(keys: tuple[str, ...]) -> frozenset[str]:
    return frozenset(name for key in keys for name in _names_of(key, printed=True))


def _with_marks(source: str, keys: tuple[str, ...], mark: Callable[[int], str]) -> str:
    return _PRINT.sub(lambda at: mark(keys.index(at[1])) if at[1] in keys else at[0], source)


@lru_cache(maxsize=16384)
def compile_text(source: str) -> TextTemplate:
    source = source.replace("\ue000", "").replace("\ue001", "")
    written = dict.fromkeys(filter(None, _PRINT.findall(source)))
    keys = tuple(key for key in written if _LONE_NAME.fullmatch(key) or read_insert(key))
    skeleton = _with_marks(source, keys, slot)
    if not re.search("<[<%#]", skeleton):
        return TextTemplate(keys, _printed_by(keys), skeleton)
    loops = " ".join(re.findall(r"(?s)<%[-+\s]*for\s(.*?)\sin\b", source))
    own = _TEMPLATE_NAMES | set(re.findall(NAME, loops))
    formulas = tuple(
        key
        for key in keys
        if not _LONE_NAME.fullmatch(key) and own.isdisjoint(re.findall(NAME, key.partition("|")[0]))
    )
    return _compile_with_jinja(_with_marks(source, formulas, "<< _{} >>".format), formulas)


def _compile_with_jinja(source: str, formulas: tuple[str, ...]) -> TextTemplate:
    from jinja2 import nodes, pass_context

    from examsmith.core.texts.sandbox import Sandbox

    def quantities(tag: re.Match[str]) -> str:
        return re.sub(rf"(?<!\w)({AUTHOR_NUMBER}) *\[([^\]'\\]*)\]", r"quantity('\1 \2')", tag[0])

    sandbox = Sandbox(finalize=pass_context(lambda context, value: context["_keep"](value)))
    sandbox.filters |= {name: partial(_filter, name) for name in ("signed", "number")}
    # A tag alone on its line leaves no empty line, which would end a paragraph or a table.
    source = re.sub(r"(?m)^[ \t]*(<%(?:(?!%>).)*%>)[ \t]*\n", r"\1", source)
    tree = sandbox.checked(_TAG.sub(quantities, source))
    own = _TEMPLATE_NAMES | {f"_{index}" for index in range(len(formulas))}
    own |= {name.name for name in tree.find_all(nodes.Name) if name.ctx == "store"}

    def used(root: nodes.Node) -> list[str]:
        fields = {id(node.node): node.attr for node in root.find_all(nodes.Getattr)}
        return [
            f"{node.name}.{fields[id(node)]}" if id(node) in fields else node.name
            for node in root.find_all(nodes.Name)
            if node.name not in own
        ]

    printed = [name for output in tree.find_all(nodes.Output) for name in used(output)]
    printed += [name for loop in tree.find_all(nodes.For) for name in used(loop.iter)]
    names = (*formulas, *dict.fromkeys(used(tree)))
    return TextTemplate(names, _printed_by((*formulas, *printed)), jinja=sandbox.compiled(tree))
