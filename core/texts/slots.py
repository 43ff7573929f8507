"""Fills `<< R >>` and `<% if %>` in a text. Values go in slots, so they never become markup."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, total_ordering
from typing import TYPE_CHECKING, Any

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.evaluate import OPERATIONS
from examsmith.core.formulas.syntax import NAME
from examsmith.core.quantities.numbers import AUTHOR_NUMBER
from examsmith.core.quantities.units import Quantity, Unit
from examsmith.core.questions.givens import parse_quantity

if TYPE_CHECKING:
    from jinja2 import Template

Shown = Quantity | str
SLOT = re.compile("\ue000(\\d+)\ue001")

_PRINT = re.compile(rf"<<\s*({NAME}(?:\.{NAME})?)\s*>>")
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


def _amount(value: Shown) -> _Amount | str:
    return value if isinstance(value, str) else _Amount(value.si, value.unit, value)


class _Row:
    """The fields of a row, as `lining.name` reaches them."""


@dataclass(frozen=True)
class TextTemplate:
    names: tuple[str, ...]
    printed: frozenset[str]
    """The names whose value it prints, as against those that only choose a branch."""
    skeleton: str = ""
    jinja: "Template | None" = None

    def fill(self, show: Callable[[str], Shown]) -> Filled:
        if self.jinja is None:
            return Filled(self.skeleton, tuple(map(show, self.names)))
        from examsmith.core.texts.sandbox import render

        values: list[Shown] = []

        def keep(value: Any) -> str:
            shown = value.printed if isinstance(value, _Amount) else str(value)
            if shown is None or not isinstance(value, _Amount | str | int | float):
                str(value)  # an undefined name says so itself
                cure = "name the value under 'let', or a row's field as in << lining.f >>"
                raise AuthorError("a text cannot print this", cure, near="<<")
            values.append(shown)
            return slot(len(values) - 1)

        context: dict[str, Any] = {
            "_keep": keep,
            "quantity": lambda text: _amount(parse_quantity(text)),
        }
        for name in self.names:
            row, _, field = name.rpartition(".")
            if row:
                setattr(context.setdefault(row, _Row()), field, _amount(show(name)))
            else:
                context[name] = _amount(show(name))
        return Filled(render(self.jinja, context), tuple(values))


@lru_cache(maxsize=16384)
def compile_text(source: str) -> TextTemplate:
    source = source.replace("\ue000", "").replace("\ue001", "")
    names = tuple(dict.fromkeys(_PRINT.findall(source)))
    skeleton = _PRINT.sub(lambda found: slot(names.index(found[1])), source)
    if not re.search("<[<%#]", skeleton):
        return TextTemplate(names, frozenset(names), skeleton)
    return _compile_with_jinja(source)


def _compile_with_jinja(source: str) -> TextTemplate:
    from jinja2 import nodes, pass_context

    from examsmith.core.texts.sandbox import Sandbox

    def quantities(tag: re.Match[str]) -> str:
        return re.sub(rf"(?<!\w)({AUTHOR_NUMBER}) *\[([^\]'\\]*)\]", r"quantity('\1 \2')", tag[0])

    sandbox = Sandbox(finalize=pass_context(lambda context, value: context["_keep"](value)))
    # A tag alone on its line leaves no empty line, which would end a paragraph or a table.
    source = re.sub(r"(?m)^[ \t]*(<%(?:(?!%>).)*%>)[ \t]*\n", r"\1", source)
    tree = sandbox.checked(_TAG.sub(quantities, source))
    own = {"range", "quantity", "loop"}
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
    return TextTemplate(
        tuple(dict.fromkeys(used(tree))), frozenset(printed), jinja=sandbox.compiled(tree)
    )
