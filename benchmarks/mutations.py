"""Small bugs in the body of a function, and a way to put them into a running program."""

import ast
import builtins
import copy
import gc
import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any, cast

_OPERATORS: dict[type, type] = {
    ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt, ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq, ast.Is: ast.IsNot, ast.IsNot: ast.Is, ast.In: ast.NotIn, ast.NotIn: ast.In,
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.Pow: ast.Mult,
    ast.And: ast.Or, ast.Or: ast.And,
}  # fmt: skip
_OPPOSITES = {"min": "max", "max": "min", "any": "all", "all": "any"}


@dataclass(frozen=True, eq=False)
class Mutant:
    name: str
    """A hash that outlasts edits elsewhere in the file."""
    path: Path
    module: ast.Module
    old: ast.expr | ast.stmt
    new: ast.AST

    def __str__(self) -> str:
        place = f"{self.path}:{self.old.lineno}:{self.old.col_offset + 1}"
        return f"{self.name} {place}  {_brief(self.old)}  ->  {_brief(self.new)}"


def _brief(node: ast.AST) -> str:
    return ast.unparse(getattr(node, "test", node))


def _with(node: ast.AST, **fields: object) -> ast.AST:
    vars(twin := copy.copy(node)).update(fields)
    return twin


def _bugs(node: ast.AST) -> Iterator[ast.AST]:
    match node:
        case ast.Compare(ops=[first, *others]):
            yield _with(node, ops=[_OPERATORS[type(first)](), *others])
        case ast.BinOp(op=op) | ast.AugAssign(op=op) if type(op) in _OPERATORS:
            yield _with(node, op=_OPERATORS[type(op)]())
        case ast.BoolOp(op=op):
            yield _with(node, op=_OPERATORS[type(op)]())
        case ast.UnaryOp(op=ast.Not() | ast.USub(), operand=operand):
            yield operand
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value) | float(value)) if value + 1 != value:
            yield ast.Constant(value + 1)
        case ast.Call(func=ast.Name(id="abs"), args=[operand]):
            yield operand
        case ast.Call(func=ast.Name(id=name)) if name in _OPPOSITES:
            yield _with(node, func=ast.Name(_OPPOSITES[name], ast.Load()))
        case ast.If() | ast.IfExp():
            yield _with(node, test=ast.BoolOp(ast.And(), [node.test, ast.Constant(False)]))
        case ast.Expr(value=ast.Call() | ast.Yield() | ast.YieldFrom() as effect):
            yield ast.Expr(ast.BoolOp(ast.And(), [ast.Constant(False), effect]))
        case ast.Continue():
            yield ast.Break()


def mutants_of(path: Path) -> Iterator[Mutant]:
    module, twins = ast.parse(path.read_bytes()), Counter[str]()
    classes = (node for node in module.body if isinstance(node, ast.ClassDef))
    for function in (node for scope in (module, *classes) for node in getattr(scope, "body", ())):
        if isinstance(function, ast.FunctionDef):
            for old in (node for statement in function.body for node in ast.walk(statement)):
                for new in _bugs(old):
                    assert isinstance(old, ast.expr | ast.stmt)
                    what = f"{path.as_posix()} {function.name} {_brief(new)}"
                    twins[what] += 1
                    name = hashlib.sha256(f"{what} {twins[what]}".encode()).hexdigest()[:6]
                    yield Mutant(name, path, module, old, new)


def _rewritten(node: object, changes: Mapping[ast.AST, list[Callable[[Any], ast.AST]]]) -> Any:
    if isinstance(node, list):
        return [_rewritten(item, changes) for item in node]
    if not isinstance(node, ast.AST):
        return node
    new = _with(node, **{name: _rewritten(v, changes) for name, v in ast.iter_fields(node)})
    for change in changes.get(node, ()):
        new = ast.copy_location(change(new), node)
    return new


def _codes(code: CodeType) -> Iterator[CodeType]:
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield inner
            yield from _codes(inner)


class Program:
    """The functions that are loaded. Their code is swapped, so every importer sees the change."""

    def __init__(self) -> None:
        self._functions: dict[tuple[str, str, int], list[FunctionType]] = {}
        for found in gc.get_objects():
            if type(found) is FunctionType:
                self._functions.setdefault(self._place(found.__code__), []).append(found)

    @staticmethod
    def _place(code: CodeType) -> tuple[str, str, int]:
        return code.co_filename, code.co_qualname, code.co_firstlineno

    def _load(self, mutants: Iterable[Mutant], changes: Mapping[ast.AST, Any]) -> None:
        for path, module in {mutant.path: mutant.module for mutant in mutants}.items():
            tree = ast.fix_missing_locations(_rewritten(module, changes))
            for code in _codes(compile(tree, path.resolve(), "exec")):
                for function in self._functions.get(self._place(code), ()):
                    function.__code__ = code

    def infect(self, mutant: Mutant) -> None:
        self._load([mutant], {mutant.old: [lambda _: mutant.new]})

    def watch(self, mutants: Sequence[Mutant]) -> set[str]:
        """From now on, a mutant's name joins the returned set whenever its place is reached."""
        reached = vars(builtins).setdefault("REACHED", set[str]())
        changes: dict[ast.AST, list[Callable[[Any], ast.AST]]] = {}
        for mutant in mutants:
            changes.setdefault(mutant.old, []).append(partial(_watched, mutant.name))
        self._load(mutants, changes)
        return cast(set[str], reached)


def _watched(name: str, node: ast.expr | ast.stmt) -> ast.AST:
    note = ast.parse(f"REACHED.add({name!r})", mode="eval").body
    if isinstance(node, ast.expr):
        return ast.BoolOp(ast.Or(), [note, node])
    return ast.If(note, [ast.Pass()], [node])
