"""Jinja2 for files that colleagues wrote: it runs no code, and takes bounded time and memory."""

from collections.abc import Iterable, Iterator, Mapping
from contextvars import ContextVar
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateError, TemplateSyntaxError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from examsmith.core import limits
from examsmith.core.errors import AuthorError

_ALLOWED = (
    *(nodes.Template, nodes.Output, nodes.TemplateData, nodes.If, nodes.For, nodes.Name),
    *(
        nodes.Getitem,
        nodes.Getattr,
        nodes.Const,
        nodes.List,
        nodes.Tuple,
        nodes.Compare,
        nodes.Operand,
    ),
    *(nodes.And, nodes.Or, nodes.Not, nodes.CondExpr, nodes.Neg, nodes.Call, nodes.Filter),
    *(nodes.Add, nodes.Sub, nodes.Mul, nodes.Div, nodes.Mod, nodes.Block, nodes.Extends),
)
_FUNCTIONS = ("range", "quantity", "super")
_FILTERS = ("upper", "lower", "capitalize", "trim", "length", "signed", "number")
_LARGEST_NUMBER = 10**100
_left: ContextVar[tuple[int, int]] = ContextVar("turns and steps left")


def _counted(items: Iterable[Any], size: int) -> Iterator[Any]:
    """A loop's items, counted against the limit. `size` is the length of the loop's body."""
    for item in items:
        turns, steps = _left.get()
        _left.set((turns - 1, steps - size))
        if turns <= 0 or steps < size:
            limit = f"{limits.LOOP_STEPS:,} steps" if turns else f"{limits.LOOP_TURNS:,} turns"
            message = f"the text's loops are past the limit of {limit}"
            raise AuthorError(message, "shorten them", near="for")
        yield item


def _size(loop: nodes.For) -> int:
    return sum(1 for _ in loop.find_all(nodes.Node))


class _Range:
    """A range that is never searched number by number."""

    def __init__(self, *ends: Any) -> None:
        self._numbers = range(*map(int, ends))

    def __iter__(self) -> Iterator[int]:
        return iter(self._numbers)

    def __len__(self) -> int:
        return len(self._numbers)

    def __contains__(self, value: Any) -> bool:
        if self._numbers[limits.RANGE_NUMBERS :]:
            message = f"a range in the text is past the limit of {limits.RANGE_NUMBERS:,} numbers"
            raise AuthorError(message, "compare with < and > instead", near="range")
        return not isinstance(value, str) and value == int(value) and int(value) in self._numbers


class Sandbox(ImmutableSandboxedEnvironment):
    """`<< value >>`, `<% if %>` and `<% for %>`, because LaTeX has a use for braces."""

    intercepted_binops = frozenset({"*", "%", "+"})

    def __init__(self, **options: Any) -> None:
        super().__init__(
            *("<%", "%>", "<<", ">>", "<#", "#>"),
            undefined=StrictUndefined,
            keep_trailing_newline=True,
            optimized=False,
            **options,
        )
        self.filters["counted"] = _counted
        self.globals = {"range": _Range}

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if any(isinstance(side, str | list | tuple) for side in (left, right)):
            raise AuthorError(f"'{operator}' works only on numbers in a text", "use 'let'")
        result = super().call_binop(context, operator, left, right)
        if isinstance(result, int) and abs(result) >= _LARGEST_NUMBER:
            raise AuthorError("a number in the text is past the limit of 1e99", "use smaller ones")
        return result

    def getitem(self, obj: Any, argument: Any) -> Any:
        """Indexes only a question's lists. Jinja2 would count from 0, or try an attribute."""
        if type(obj).__name__ != "_Items":
            raise AuthorError("only a list has items", "remove the [ ]", near="[")
        return obj[argument]

    def checked(self, source: str) -> nodes.Template:
        try:
            tree = self.parse(source)
        except TemplateSyntaxError as error:
            cure = r"write << name >> and <% if … %> … <% endif %>; in maths, ≪ is \ll"
            line = source.split("\n")[error.lineno - 1 :][:1]
            raise AuthorError(f"cannot read the text: {error.message}", cure, *line) from None
        except RecursionError:
            raise AuthorError("the text nests too deeply", "simplify it") from None
        for node in list(tree.find_all(nodes.Node)):
            allowed = isinstance(node, _ALLOWED) and not getattr(node, "recursive", False)
            if isinstance(node, nodes.Call):
                allowed = getattr(node.node, "name", "") in _FUNCTIONS
            if isinstance(node, nodes.Filter):
                allowed = node.name in _FILTERS
            if not allowed or getattr(node, "attr", "").startswith("_"):
                near = "".join(source.split("\n")[node.lineno - 1 :][:1])
                message = "a text can only print names, branch with 'if' and repeat with 'for'"
                raise AuthorError(message, "compute other values under 'let'", near)
        for loop in list(tree.find_all(nodes.For)):
            size: list[nodes.Expr] = [nodes.Const(_size(loop))]
            loop.iter = nodes.Filter(loop.iter, "counted", size, [], None, None, lineno=loop.lineno)
        return tree.set_environment(self)  # type: ignore[return-value]

    def compiled(self, tree: nodes.Template) -> Template:
        try:
            return self.from_string(tree)
        except (TemplateError, SyntaxError, RecursionError) as error:
            raise AuthorError(f"cannot read the text: {error}", "simplify it") from None


def render(template: Template, context: Mapping[str, Any]) -> str:
    _left.set((limits.LOOP_TURNS, limits.LOOP_STEPS))
    chunks, size = [], 0
    try:
        for chunk in template.generate(context):
            chunks.append(chunk)
            size += len(chunk)
            if size > limits.QUESTION_BYTES:
                raise AuthorError("the text expands past the limit of 2 MB", "shorten its loops")
    except AuthorError:
        raise
    except (TemplateError, TypeError, ValueError, ArithmeticError, RecursionError) as error:
        raise AuthorError(f"the text cannot be filled in: {error}", "mend its << >>") from None
    return "".join(chunks)
