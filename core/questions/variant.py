"""One student's version of a question: the values drawn, and all that follows from them."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

from examsmith.core.formulas.arrays import Value
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.syntax import Node
from examsmith.core.language import Text, translation
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits, trimmed
from examsmith.core.quantities.units import NO_UNIT, Quantity
from examsmith.core.questions.givens import Draw, parse_quantity
from examsmith.core.questions.lists import parse_list
from examsmith.core.questions.question import Part, Question
from examsmith.core.texts.slots import Filled, Shown, compile_text


def stable_hash(*keys: str | int) -> int:
    """The hash behind every random choice. It is the same everywhere, and must never change."""
    text = "\x1f".join(map(str, keys))
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:16], "big")


@lru_cache(maxsize=65536)
def _si(text: str, name: str) -> Value:
    return (parse_list if text.startswith("[") else parse_quantity)(text, name).si


_as_json = json.JSONEncoder(sort_keys=True).encode


class Scope(dict[str, Value]):
    """SI values by name. Those that are missing are computed from their formulas, once."""

    __slots__ = ("functions", "question")
    functions: Mapping[str, Function]
    question: Question

    def __missing__(self, name: str) -> Value:
        value = self[name] = self.functions[name](self)
        return value

    @property
    def has_other_formulas(self) -> bool:
        return self.functions is not self.question.functions

    def varied(self, changes: dict[str, Value]) -> "Scope":
        """A copy with these values changed, and those that depend on them computed again."""
        scope = _Varied(changes)
        scope.functions, scope.question, scope.before = self.functions, self.question, self
        scope.stale = self.question.names.dependents(tuple(changes))
        return scope


class _Varied(Scope):
    __slots__ = ("before", "stale")
    before: Scope
    stale: frozenset[str]

    def __missing__(self, name: str) -> Value:
        return super().__missing__(name) if name in self.stale else self.before[name]


class Variant:
    def __init__(self, question: Question, draw: Draw, language: str, salt: str = "") -> None:
        self.question = question
        self.draw = draw
        self.language = language
        self.salt = salt  # what the shuffles depend on
        self.givens = {name: _si(draw[name], name) for name in question.numeric_givens}  # type: ignore[arg-type]
        for name in question.word_givens:
            self.givens[name] = draw.get(name, "")
        self.values = self.scope()

    def scope(
        self,
        changes: Mapping[str, Value] | None = None,
        functions: Mapping[str, Function] | None = None,
    ) -> Scope:
        """The values as they would be if some names had other values or formulas."""
        scope = Scope(self.givens)
        own = self.question.functions
        scope.question = self.question
        scope.functions = {**own, **functions} if functions else own
        if changes:
            scope.update(changes)
        return scope

    @property
    def parts(self) -> Mapping[str, Part]:
        """The parts that this draw asks."""
        return self._asked if self.question.has_conditional_parts else self.question.parts

    @property
    def columns(self) -> Mapping[str, Part]:
        """The parts that this draw asks, by their `<question>.<part>` names."""
        every = self.question.columns
        if not self.question.has_conditional_parts:
            return every
        return {column: part for column, part in every.items() if part.name in self._asked}

    @cached_property
    def _asked(self) -> dict[str, Part]:
        parts = self.question.parts.items()
        return {n: part for n, part in parts if not part.when or part.when.evaluate(self.values)}

    def value_of(self, node: Node) -> Value:
        """The value of a piece of one of the question's formulas."""
        return self.question.names.function(node)(self.values)

    def key(self, part: Part) -> float:
        """The exact answer to a `number` part, in the part's unit."""
        return part.computed.unit.from_si(self.values[part.name])

    def shown(self, name: str) -> Shown:
        """The value of a name, or of a text's formula, with the digits and the unit that print."""
        if name not in self._shown:
            self._shown[name] = self._show(name)
        return self._shown[name]

    @cached_property
    def _shown(self) -> dict[str, Shown]:
        return {}

    def _show(self, name: str) -> Shown:
        question = self.question
        if name in question.names.inserts:
            return question.names.inserts[name](self)
        if name in question.word_givens:
            return translation(self.draw[name], self.language)
        if name in question.plain_givens:
            return parse_quantity(str(self.draw[name]), name)
        if name in question.names.types or "." in name or isinstance(self.values[name], complex):
            from examsmith.core.questions.showing import shown_name

            return shown_name(self, name)
        unit = question.definitions[name].unit or NO_UNIT
        exact = unit.from_si(self.values[name])
        if name in question.parts:
            tolerance = question.parts[name].computed.tolerance
            number = tolerance.printed_key(exact)
            is_count = not unit and exact == round(exact) and not tolerance.digits
            return Quantity(trimmed(number) if is_count else number, unit)
        let = question.spec.let[name]
        number = round_digits(exact, let.digits)
        is_count = not unit and exact == round(exact) and let.digits == DEFAULT_DIGITS
        return Quantity(trimmed(number) if is_count or let.trim else number, unit)

    def fill(self, text: Text) -> Filled:
        return compile_text(translation(text, self.language)).fill(self.shown)

    def plain(self, text: Text) -> str:
        """The text with its values, for sheets and messages."""
        return self.fill(text).plain(self.language)

    def unfilled(self, text: Text) -> str:
        """The text as every student would share it, with names in place of values."""
        return re.sub(r"<%.*?%>|<<\s*|\s*>>", "", translation(text, self.language)).strip()

    def shuffled(self, part: Part, options: Sequence[Text]) -> list[int]:
        """The options' indexes in the order printed.

        It depends on their texts, not their places, so that mending a key moves nothing.
        """
        if part.name not in self._shuffles:
            turn = str(self.draw.get(shuffle_entry(part), ""))
            ranks = [
                stable_hash(self.salt, part.name, turn, _as_json(option)) for option in options
            ]
            self._shuffles[part.name] = sorted(range(len(options)), key=ranks.__getitem__)
        return self._shuffles[part.name]

    @cached_property
    def _shuffles(self) -> dict[str, list[int]]:
        return {}


def shuffle_entry(part: Part) -> str:
    """The entry of a draw that counts how often a part's items had to be shuffled again."""
    return f"#{part.name}"
