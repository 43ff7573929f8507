"""One student's version of a question: the values drawn, and all that follows from them."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

from examsmith.core.formulas.evaluate import Function
from examsmith.core.language import Text, translation
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits, trimmed
from examsmith.core.quantities.units import NO_UNIT, Quantity
from examsmith.core.questions.givens import Draw, parse_quantity
from examsmith.core.questions.question import Part, Question
from examsmith.core.texts.slots import Filled, Shown, compile_text


def stable_hash(*keys: str | int) -> int:
    """The source of all chance: the same on every platform, and fixed for ever."""
    text = "\x1f".join(map(str, keys))
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:16], "big")


@lru_cache(maxsize=65536)
def _si(text: str, name: str) -> float:
    return parse_quantity(text, name).si


_as_json = json.JSONEncoder(sort_keys=True).encode


class Scope(dict[str, float]):
    """SI values by name. Those that are missing are computed from their formulas, once."""

    __slots__ = ("functions",)
    functions: Mapping[str, Function]

    def __missing__(self, name: str) -> float:
        value = self[name] = self.functions[name](self)
        return value


class Variant:
    def __init__(self, question: Question, draw: Draw, language: str, salt: str = "") -> None:
        self.question = question
        self.draw = draw
        self.language = language
        self.salt = salt  # what the shuffles depend on
        self.givens = {name: _si(draw[name], name) for name in question.numeric_givens}  # type: ignore[arg-type]
        self.values = self.scope()

    def scope(
        self,
        changes: Mapping[str, float] | None = None,
        functions: Mapping[str, Function] | None = None,
    ) -> Scope:
        """The values as they would be if some names had other values or formulas."""
        scope = Scope(self.givens)
        own = self.question.functions
        scope.functions = {**own, **functions} if functions else own
        if changes:
            scope.update(changes)
        return scope

    def key(self, part: Part) -> float:
        """The exact answer to a `number` part, in the part's unit."""
        return part.computed.unit.from_si(self.values[part.name])

    def shown(self, name: str) -> Shown:
        """A name's value with the digits and the unit in which it prints."""
        if name not in self._shown:
            self._shown[name] = self._show(name)
        return self._shown[name]

    @cached_property
    def _shown(self) -> dict[str, Shown]:
        return {}

    def _show(self, name: str) -> Shown:
        question = self.question
        if name in question.samples:
            value = self.draw[name]
            if question.samples[name] is None:
                return translation(value, self.language)
            return parse_quantity(str(value), name)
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
        return Quantity(trimmed(number) if is_count else number, unit)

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
