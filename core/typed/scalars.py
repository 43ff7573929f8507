"""Reads one value that may be more than a plain number: `√2/2`, `3 + j4`, `5∠53.1°`."""

import cmath
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from examsmith.core.errors import UndefinedError, UnreadableError
from examsmith.core.formulas.any_value import compile_any
from examsmith.core.formulas.numerical import real_if_possible
from examsmith.core.formulas.syntax import Constant, Node, Operation, unbracketed, walk
from examsmith.core.quantities.units import NO_UNIT, Unit
from examsmith.core.quantities.units.unit import ANGLE
from examsmith.core.typed.expressions import Trees, read_expression
from examsmith.core.typed.items import split_unit
from examsmith.core.typed.numbers import Number
from examsmith.core.typed.quantities import read_quantity
from examsmith.core.typed.rivals import Expected
from examsmith.core.typed.tokens import DEGREE

_IMAGINARY = {"i": "j", "j": "j"}
_RESPELLINGS = [
    (r"(?<=\S) \([\d.,]+\)$", ""),  # √3/2 (0.866)
    (r"([ij][ *]*[\d.,]+|[\d.,]+(?=[ *]*[ij]\)))(?=[ *]*[ij]?\)$)", r"\1°"),  # 5e^(j53.1)
]
_POLAR = re.compile(
    r"(?P<size>.*?\d.*?) ?(?:[∠∟∡⦟<@]|/_|\b(?:angle|at|cis)\b|(?<=\d)cis) ?"
    r"\(?(?P<angle>[^°]+?) ?(?P<scale>°|deg(?:rees?|rés?)?|rad(?:ians?)?)?\)*"
    r"(?P<after>(?<=[°\w)]) [^\W\d].*)?"
)


@dataclass(frozen=True)
class Scalar:
    value: float | complex
    unit: str = ""
    number: Number | None = None
    """How it was written, if it is one plain number."""
    tree: Node | None = None
    """How it was written otherwise."""

    @property
    def decimals(self) -> list[str]:
        """The digits of each number in its formula that may have been rounded."""
        assert self.tree
        numbers = [n.quantity.number for n in walk(self.tree) if isinstance(n, Constant)]
        lone = unbracketed(self.tree)
        lone = lone.operands[0] if isinstance(lone, Operation) and lone.operator == "neg" else lone
        return [
            f"{number:f}"
            for number in numbers
            if isinstance(lone, Constant) or number != int(number) or number in (100, 1000, 10000)
        ]


@dataclass
class Scalars:
    likeliest: Scalar
    others: list[Scalar] = field(default_factory=list)
    doubt: str = ""
    """Why the likeliest reading is not sure, as a message's name in `marking.toml`."""


def _of_number(number: Number) -> Scalar:
    return Scalar(number.value, number.unit, number)


def read_real(text: str, unit: Unit, language: str) -> Scalars:
    """Reads a real number as a `number` part does. A calculation is worked out, but is doubtful."""
    empty = frozenset[str]()
    found = read_quantity(text, Expected(unit, None, empty, empty, empty, empty), language)
    if isinstance(number := found.likeliest, UnreadableError):
        if number.reason != "arithmetic" and not re.search("√|sqrt", text):
            raise number
        return replace(read_worked(text, unit, language), doubt="calculation")
    others = [*found.others, *([number._replace(value=number.other)] if number.other else [])]
    return Scalars(_of_number(number), list(map(_of_number, others)), found.doubt)


def _values(trees: Trees, unit: str, *, has_complex: bool) -> Iterator[Scalar]:
    for tree, _ in trees:
        with suppress(UndefinedError):
            evaluate = compile_any(tree, has_complex=has_complex)
            yield Scalar(evaluate({"j": 1j, DEGREE: math.radians(1)}), unit, tree=tree)


def read_worked(text: str, unit: Unit, language: str, *, has_complex: bool = False) -> Scalars:
    """Reads any formula of numbers. In `a = b = c`, `a` and `b` count as other readings."""
    text, typed_unit = split_unit(text, unit)
    if has_complex:
        text = re.sub(r"(?<![^\W\d])([ijIJ])(?=[\d.,]\d*|[π√]|pi)", r"\1 ", text)
    names = _IMAGINARY if has_complex else {}
    found = read_expression(text, names, NO_UNIT, language)
    if found.rivals:
        raise UnreadableError("two_values")
    values = list(_values(found.likeliest, typed_unit, has_complex=has_complex))
    if not values:
        raise UnreadableError("no_number")
    for pattern, replacement in _RESPELLINGS:
        if (spelling := re.sub(pattern, replacement, text)) != text:
            with suppress(UnreadableError):
                found.others.append(read_expression(spelling, names, NO_UNIT, language).likeliest)
    others = [
        v for trees in found.others for v in _values(trees, typed_unit, has_complex=has_complex)
    ]
    if unit.dimension == ANGLE and not typed_unit and re.search("π|pi", text):
        others.append(replace(values[0], unit="rad"))
    return Scalars(values[0], [*values[1:], *others], found.doubt)


def _polar(found: re.Match[str], unit: Unit, language: str) -> Scalars:
    """Reads a polar form. An angle with no unit is likelier in degrees, unless it holds π."""
    size = read_worked(
        found["size"].lstrip("(" * (found["size"].count("(") > found["size"].count(")"))),
        unit,
        language,
    )
    angle = read_worked(found["angle"], NO_UNIT, language).likeliest.value
    typed_unit = size.likeliest.unit or (found["after"] or "").strip()
    is_radians = (found["scale"] or "").startswith("r") or re.search("π|pi", found["angle"])
    turns = [angle if is_radians else angle * math.radians(1)]
    turns += [angle] * (not found["scale"] and not is_radians and abs(angle) <= math.tau)
    first, *others = (
        replace(
            reading, value=real_if_possible(reading.value * cmath.exp(1j * turn)), unit=typed_unit
        )
        for turn in turns
        for reading in (size.likeliest, *size.others)
    )
    return Scalars(first, others, size.doubt)


def read_complex(text: str, unit: Unit, language: str) -> Scalars:
    if polar := _POLAR.fullmatch(text.rpartition("=")[2].strip(". ")):
        return _polar(polar, unit, language)
    return read_worked(text, unit, language, has_complex=True)
