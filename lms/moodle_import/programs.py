"""Runs Moodle's formulas and programs on symbolic terms, not on numbers.

Loops are unrolled and lists are taken apart, so that only plain formulas are left.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial, reduce

from examsmith.core.errors import AuthorError
from examsmith.lms.moodle_import.draft import Draft
from examsmith.lms.moodle_import.syntax import Dialect, Tree, parse_formula, parse_program
from examsmith.lms.moodle_import.terms import Term, apply, choose, constant, drawn, written

MOST_ITEMS = 1_000
_MOST_STEPS = 50_000


@dataclass(frozen=True)
class Words:
    """A string value: HTML, with the draft's placeholders for values and branches."""

    html: str


Value = Term | Words | list["Value"]


def as_term(value: Value) -> Term:
    if not isinstance(value, Term):
        raise AuthorError("a formula computes with a list or with words")
    return value


def as_list(value: Value) -> list[Value]:
    if not isinstance(value, list):
        raise AuthorError("a formula takes an item of something that is not a list")
    return value


@dataclass(frozen=True)
class Span:
    """The plug-in's `start:end:step`, which leaves its end out."""

    start: Decimal
    step: Decimal
    count: int

    @property
    def last(self) -> Decimal:
        return self.start + (self.count - 1) * self.step

    def items(self) -> list[Value]:
        if self.count > MOST_ITEMS:
            raise AuthorError(f"a list has more than {MOST_ITEMS:,} items")
        return [constant(self.start + index * self.step) for index in range(self.count)]


@dataclass
class Program:
    draft: Draft
    dialect: Dialect
    names: dict[str, Value] = field(default_factory=dict)
    letters: dict[str, str] = field(default_factory=dict)
    """The range of each algebraic variable, by its name in the question file."""
    steps: int = 0

    def branch(self) -> "Program":
        """A copy of the program, whose assignments do not affect this one."""
        return replace(self, names=dict(self.names))

    def formula(self, source: str, dialect: Dialect | None = None) -> Value:
        return self.value(parse_formula(source, dialect or self.dialect))

    def run(self, source: str) -> None:
        for statement in parse_program(source):
            self.value(statement)

    def shown(self, value: Value) -> str:
        if isinstance(value, list):
            raise AuthorError("a text prints a whole list")
        return value.html if isinstance(value, Words) else self.draft.shown(value)

    def span(self, tree: Tree) -> Span:
        ends = [as_term(self.value(end)).fixed("a range") for end in tree.children]
        start, end, step, *_ = [*(Decimal(written(end)) for end in ends), Decimal(1)]
        if not step or (end - start) / step <= 0:
            raise AuthorError("a range holds no value")
        return Span(start, step, math.ceil((end - start) / step))

    def items(self, tree: Tree) -> list[Value]:
        return [
            item
            for child in tree.children
            for item in (self.span(child).items() if child.kind == "range" else [self.value(child)])
        ]

    def value(self, tree: Tree) -> Value:
        self.steps += 1
        if self.steps > _MOST_STEPS:
            raise AuthorError("its variables take too many steps to work out")
        match tree.kind, tree.children:
            case "number", _:
                return constant(Decimal(tree.text))
            case "string", _:
                return Words(tree.text)
            case "name", _:
                return self._named(tree.text)
            case "list", _:
                return self.items(tree)
            case "index", (items, index):
                return self.item(as_list(self.value(items)), as_term(self.value(index)))
            case "call", children:
                return self._call(tree.text, [self.value(child) for child in children])
            case "=", (target, source) if source.kind == "set":
                return self._letter(target.text, source)
            case "=", (target, source):
                return self._assign(target, self.value(source))
            case "for", (items, *body):
                for item in as_list(self.value(items)):
                    self.names[tree.text] = item
                    for statement in body:
                        self.value(statement)
                return []
        raise AuthorError("a formula holds a set or a range where a value should be")

    def _named(self, name: str) -> Value:
        if name in self.names:
            return self.names[name]
        if name in ("pi", "π", "M_PI"):
            return apply("pi")
        raise AuthorError(f"a formula uses '{name}', which has no value")

    def _letter(self, name: str, source: Tree) -> Value:
        ends = []
        for child in source.children:
            if child.kind == "range":
                ends += [float(self.span(child).start), float(self.span(child).last)]
            else:
                ends.append(as_term(self.value(child)).fixed("a range"))
        # Several parts may each declare the same letter.
        own = name if name in self.letters else self.draft.free_name(name)
        self.letters[own] = f"{written(min(ends))} to {written(max(ends))}"
        self.names[name] = drawn(own)
        return self.names[name]

    def _assign(self, target: Tree, value: Value) -> Value:
        if target.kind == "name":
            self.names[target.text] = self._kept(target.text, value)
            return self.names[target.text]
        if target.kind != "index":
            raise AuthorError("a value is given to something that is not a variable")
        items = list(as_list(self.value(target.children[0])))
        items[int(as_term(self.value(target.children[1])).fixed("the item to change"))] = value
        self._assign(target.children[0], items)
        return value

    def _kept(self, name: str, value: Value) -> Value:
        if isinstance(value, list):
            return [
                item
                if isinstance(item, Term) and item.is_constant
                else self._kept(f"{name}_{n}", item)
                for n, item in enumerate(value)
            ]
        return self.draft.define(name, value) if isinstance(value, Term) else value

    def _either(self, test: Term, then: Value, otherwise: Value) -> Value:
        if test.is_constant:
            return then if test.in_moodle({}) else otherwise
        if isinstance(then, Term) and isinstance(otherwise, Term):
            return choose(test, then, otherwise)
        if isinstance(then, list) and isinstance(otherwise, list) and len(then) == len(otherwise):
            return [self._either(test, *pair) for pair in zip(then, otherwise, strict=True)]
        return Words(self.draft.branches(test, self.shown(then), self.shown(otherwise)))

    def item(self, items: Sequence[Value], index: Term) -> Value:
        if index.is_constant:
            return items[int(index.in_moodle({}))]
        index = self.draft.define("index", index)

        # Halving keeps the formula shallow, however long the list.
        def among(low: int, high: int) -> Value:
            if high - low == 1:
                return items[low]
            middle = (low + high) // 2
            test = apply("<", index, constant(middle))
            return self._either(test, among(low, middle), among(middle, high))

        self.draft.bounds.append((index, len(items)))
        return among(0, len(items))

    def _pick(self, index: Value, *choices: Value) -> Value:
        """An item of a list. As in the plug-in, an index outside the list gives the first item."""
        items, place = as_list(choices[0]) if len(choices) == 1 else choices, as_term(index)
        if place.is_condition and len(items) > 1:
            return self._either(place, items[1], items[0])
        inside = apply(
            "&&", apply(">=", place, constant(0)), apply("<", place, constant(len(items)))
        )
        return self.item(items, choose(inside, place, constant(0)))

    def _map(self, function: Value, *lists: Value) -> Value:
        if not isinstance(function, Words):
            raise AuthorError("'map' is given no function")
        name = "neg" if function.html == "-" and len(lists) == 1 else function.html
        size = max(len(items) for items in lists if isinstance(items, list))
        columns = [items if isinstance(items, list) else [items] * size for items in lists]
        return [self._call(name, list(row)) for row in zip(*columns, strict=True)]

    def _joined(self, separator: Value, *values: Value) -> Words:
        shown = (self._joined(separator, *v) if isinstance(v, list) else v for v in values)
        return Words(self.shown(separator).join(map(self.shown, shown)))

    def _sorted(self, items: Value) -> Value:
        terms = [as_term(item) for item in as_list(items)]
        for end in range(len(terms), 1, -1):
            for index in range(end - 1):
                pair = terms[index : index + 2]
                terms[index] = self.draft.define("lower", apply("min", *pair))
                terms[index + 1] = self.draft.define("higher", apply("max", *pair))
        return list(terms)

    def _list_function(self, name: str, count: int) -> Callable[..., Value] | None:
        def size(value: Value) -> int:
            return min(int(as_term(value).fixed("the length of a list")), MOST_ITEMS)

        functions: dict[tuple[str, int], Callable[..., Value]] = {
            ("pick", max(2, count)): self._pick,
            ("map", max(2, count)): self._map,
            ("join", max(2, count)): self._joined,
            ("concat", count): lambda *lists: [item for v in lists for item in as_list(v)],
            ("sort", 1): self._sorted,
            ("str", 1): lambda value: Words(self.shown(value)),
            ("len", 1): lambda items: constant(len(as_list(items))),
            ("sum", 1): lambda items: reduce(
                partial(apply, "+"), map(as_term, as_list(items) or [constant(0)])
            ),
            ("fill", 2): lambda length, item: [item] * size(length),
            ("sublist", 2): lambda items, places: [
                self.item(as_list(items), as_term(place)) for place in as_list(places)
            ],
        }
        return functions.get((name, count))

    def _call(self, name: str, values: list[Value]) -> Value:
        if name == "?":
            return self._either(as_term(values[0]), values[1], values[2])
        if self.dialect == "php":
            return apply(name.lower(), *map(as_term, values))
        if name in self.names and len(values) == 1:
            return apply("*", as_term(self.names[name]), as_term(values[0]))
        if name == "+" and any(isinstance(value, Words) for value in values):
            return self._joined(Words(""), *values)
        if function := self._list_function(name, len(values)):
            return function(*values)
        if not all(isinstance(value, Term) for value in values):
            raise AuthorError(
                f"a formula uses '{name}' on lists or words, which cannot be imported"
            )
        return apply("floored_mod" if name == "fmod" else name, *map(as_term, values))
