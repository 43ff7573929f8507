"""Reads a set of real numbers as students type it: `x ≥ 4`, `[4; +∞[`, `(-inf, 1) U (2, 3]`."""

import math
import operator
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field

from examsmith.core.errors import UnreadableError
from examsmith.core.language import decimal_mark
from examsmith.core.quantities.units import Unit, conversion
from examsmith.core.questions.intervals import Piece, Region, region
from examsmith.core.questions.symbols import plain_spelling
from examsmith.core.typed.items import split_outside_brackets, split_unit, without_remarks
from examsmith.core.typed.literals import plain_text
from examsmith.core.typed.scalars import Scalar, read_worked

_Holds = Callable[[float], bool]

_LATEX = {"infty": "∞", "cup": "∪", "cap": "∩", "in": "∈", "setminus": "∖", "mathbb{R}": "ℝ"}
_LATEX |= {"emptyset": "∅", "varnothing": "∅", "{": "⦃", "}": "⦄"}
_INFINITY = re.compile(r"(?i)([-+]?) ?(?:∞|oo|inf(?:inity|inie?|ty)?|l'infini)")
_REALS = r"(?:ℝ|I?R|(?i:all(?: the)? real(?:s| numbers)|(?:tous )?les r[ée]els|tout r[ée]el))"
_EMPTY = re.compile(
    r"(?i)[∅Øø⌀]|⦃ ?⦄|(?:the )?empty(?: set)?|none|no solutions?|"
    r"(?:l'ensemble |ensemble )?vide|(?:aucune|pas de) solutions?"
)
_OR = r" ?[∪∨] ?|(?<=[\])\[⦄]) ?[Uu] ?(?=[\[(\]⦃])| (?i:or|ou|u|union) "
_AND = r" ?[∩∧] ?| (?i:and|et) "
_SIGNS = {"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge}
_SIGNS |= {"=": operator.eq, "≠": operator.ne}


@dataclass
class TypedRegion:
    unit: Unit
    names: Collection[str]
    language: str
    is_less_likely: bool = False
    """Each end takes its other reading, if it has one: π/2 in radians, where degrees are asked."""
    ends: dict[float, Scalar] = field(default_factory=dict)
    """Each end in the part's unit, with how it was written."""
    found: Region = ()
    is_doubtful: bool = False
    _typed_unit: str = ""

    def _end(self, text: str) -> float:
        if infinite := _INFINITY.fullmatch(text.strip()):
            return -math.inf if infinite[1] == "-" else math.inf
        ways = read_worked(text.strip(), self.unit, self.language)
        read = ways.others[-1] if self.is_less_likely and ways.others else ways.likeliest
        place, unit = read.value.real, read.unit or self._typed_unit
        if unit and not (found := conversion(unit, self.unit)):
            raise UnreadableError("unit_unfit", unit=unit)
        self.ends[place := found.apply(place) if unit and found else place] = read
        return place

    def _pair(self, text: str) -> list[str]:
        for separator in (";", ", ", ",", r"\.\.| (?:to|à) "):
            if len(ends := split_outside_brackets(text, separator)) == 2:
                return ends
        raise UnreadableError("interval_form")

    def _points(self, text: str) -> list[str]:
        """The points of a set. In French, `{1,5}` is more likely one number than two."""
        if ";" in text or ", " in text:
            return re.split(";" if ";" in text else ", ", text)
        is_one = decimal_mark(self.language) == "," and re.fullmatch(r"[^,]*\d,\d[^,]*", text)
        return [text] if is_one else text.split(",")

    def _chain(self, text: str) -> _Holds:
        """Reads `x ≥ 4` or `1 < x ≤ 4`."""
        members = re.split(f" ?([{''.join(_SIGNS)}]) ?", text)
        sides = [
            None if plain_spelling(m).lower() in self.names else self._end(m) for m in members[::2]
        ]
        if (
            len(sides) not in (2, 3)
            or sides.count(None) != 1
            or (sides[2:] and sides[1] is not None)
        ):
            raise UnreadableError("interval_form")
        tests = list(zip(sides, members[1::2], sides[1:], strict=False))
        return lambda x: all(
            _SIGNS[sign](x if left is None else left, x if right is None else right)
            for left, sign, right in tests
        )

    def _simple(self, text: str) -> _Holds:
        if _EMPTY.fullmatch(text):
            return lambda _: False
        if reals := re.fullmatch(rf"{_REALS}([_^]?[*]?[_^]?[-+₊⁺₋⁻]?[_^]?[*]?)", text):
            sign = 1 if set(reals[1]) & set("+₊⁺") else -1 if set(reals[1]) & set("-₋⁻") else 0
            self.ends.setdefault(0.0, Scalar(0.0))
            return lambda x: sign * x >= 0 and not (x == 0 and "*" in reals[1])
        if points := re.fullmatch("⦃(.*)⦄", text):
            return set(map(self._end, self._points(points[1]))).__contains__
        if re.search("[<≤>≥=≠]", text):
            return self._chain(text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text)
        if not (span := re.fullmatch(r"([\[\](])(.*)([\[\])])", text)):
            raise UnreadableError("interval_form")
        low, high = map(self._end, self._pair(span[2]))
        self.is_doubtful |= (
            low > high or (span[1], low) == ("[", -math.inf) or (span[3], high) == ("]", math.inf)
        )
        return Piece(min(low, high), max(low, high), span[1] == "[", span[3] == "]").holds

    def _set(self, text: str) -> _Holds:
        text = re.sub(r"^\w+ ?∈ ?|^\w+ (?:in|dans) ", "", text.strip())
        for separator, joined in ((_OR, any), (_AND, all)):
            if (pieces := re.split(separator, text))[1:]:
                tests = list(map(self._set, pieces))
                return lambda x: joined(test(x) for test in tests)
        if without := re.fullmatch(
            r"(.+?) ?(?:[∖\\]|(?<=[ℝR\s\])\[])- ?(?=⦃)|sauf|except) ?(.+)", text
        ):
            whole = self._set(without[1])
            left_out = self._set(without[2] if without[2][0] in "⦃[](" else f"⦃{without[2]}⦄")
            return lambda x: whole(x) and not left_out(x)
        if len(pieces := re.split(", |; ?", text)) > 1 and all(
            re.search("[<≤>≥=≠]", p) for p in pieces
        ):
            tests = list(map(self._set, pieces))
            # A comma means "and", unless nothing would be left.
            joined = all if region(self.ends, lambda x: all(test(x) for test in tests)) else any
            return lambda x: joined(test(x) for test in tests)
        return self._simple(text)


def _tidy(text: str) -> str:
    text = re.sub(
        r"\\(infty|cup|cap|in|setminus|mathbb\{R\}|emptyset|varnothing|[{}])(?![a-z])",
        lambda found: _LATEX[found[1]],
        text,
    )
    if "\\frac" not in text and "\\sqrt" not in text:
        text = text.replace("{", "⦃").replace("}", "⦄")
    text = re.sub(r"\\ ?(?=[⦃\[\](])", "∖", text).replace("=<", "≤").replace("<>", "≠")
    return plain_text(
        text.replace("=>", "≥") if len(re.findall("[<>≤≥]", text)) == 1 else text
    ).strip(". ")


def read_region(
    text: str, names: Collection[str], unit: Unit, language: str, *, is_less_likely: bool = False
) -> TypedRegion:
    """Reads the set, with its ends in `unit`. `names` are the spellings of the variable."""
    typed = TypedRegion(unit, {name.lower() for name in names}, language, is_less_likely)
    text = re.split(r" ?(?:⇒|⇔|⟺|\b(?:so|donc|soit|i\.e\.?)\s) ?", _tidy(text))[-1]
    text = without_remarks(text)
    label = re.match(r"([^\W\d]\w*(?:\(\w\))?) ?[=:] ?", text)
    if label and (
        plain_spelling(label[1]).lower() not in typed.names or text[label.end() :][:1] in "[](⦃"
    ):
        text = text[label.end() :]
    text = re.sub(
        r"^⦃ ?\w+(?: ?∈ ?\S+?)? ?(?:[|:/;,]|tel que|such that) ?(.*[<≤>≥≠].*)⦄$", r"\1", text
    )
    text = re.sub(r"^(?i:for|pour|when|if|si|sur|on) ", "", text)
    body, typed_unit = split_unit(text, unit)
    if (
        typed_unit
        and not _INFINITY.fullmatch(typed_unit)
        and plain_spelling(typed_unit).lower() not in typed.names
    ):
        text, typed._typed_unit = body, typed_unit
    holds = typed._set(text)
    typed.found = region(typed.ends, holds)
    return typed
