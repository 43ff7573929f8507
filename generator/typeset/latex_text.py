"""Text, quantities and maths as LaTeX that a stock pdflatex can set."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache

from math_core import LatexError
from pylatex.utils import escape_latex

from examsmith.core.quantities.numbers import NARROW_SPACE, spaced_digits, split_power
from examsmith.core.quantities.units import Quantity
from examsmith.core.quantities.units.unit import space_before
from examsmith.core.texts.slots import SLOT
from examsmith.generator.document.maths import TEXT_COMMAND, commands, to_mathml
from examsmith.generator.document.nodes import Math

_SETTABLE = re.compile(r"(?![ĦħĸĿŀŉŦŧſ])[ -~\u00a0-\u017fȘșȚț–—‘’‚“”„†‡•…‰‹›€™]")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_NOT_IN_MATHS = ("begin", "end", "left", "right", "middle", "not", "lt", "gt", "degree", "diameter")


@cache
def _math_signs() -> dict[str, str]:
    """The LaTeX for each Unicode sign of maths, found by setting every known command."""
    signs = {"−": "-", "′": "'", "″": "''", "·": r"\cdot ", "µ": r"\mu ", "Ø": r"\varnothing "}
    signs |= {"√": r"\surd ", "⌀": r"\varnothing ", "∆": r"\Delta ", "\u2126": r"\Omega "}
    for name in commands():
        try:
            sign = re.sub("<[^>]*>", "", to_mathml(f"\\{name}"))
        except LatexError:
            continue
        if len(sign) == 1 and not sign.isascii() and name not in _NOT_IN_MATHS:
            signs.setdefault(sign, f"\\{name} ")
    return signs


def _is_settable(sign: str) -> bool:
    if _SETTABLE.match(sign) or sign.isspace() or ord(sign) in _RAISED or ord(sign) in _LOWERED:
        return True
    return sign in _math_signs()


@lru_cache(maxsize=16384)
def can_set(text: str) -> bool:
    """Whether pdflatex can print the text. A lone Greek letter is a symbol; a word needs a font."""
    return text.isascii() or (all(map(_is_settable, text)) and not re.search("[Α-ω]{3}", text))


@lru_cache(maxsize=65536)
def escaped(text: str) -> str:
    """Text for which `can_set` holds."""
    latex = str(escape_latex(re.sub(r"[\x00-\x1f\x7f]", " ", text)))
    latex = re.sub(r"\{-\}(?!\{-\})", "-", latex)
    latex = re.sub(r"([<>,'])(?=\1)|([!?])(?=`)", r"\g<0>{}", latex)  # T1 makes ligatures of these
    latex = latex.replace("`", r"\textasciigrave{}")
    if latex.isascii():
        return latex
    latex = re.sub(
        "[⁰¹²³⁴-⁹⁻⁺]+",
        lambda m: f"$^{{{m[0].translate(_RAISED)}}}$",
        latex.replace(NARROW_SPACE, r"\,"),
    )
    latex = re.sub("[₀-₉]+", lambda m: f"$_{{{m[0].translate(_LOWERED)}}}$", latex)
    return "".join(
        sign
        if _SETTABLE.match(sign)
        else " "
        if sign.isspace()
        else f"${_math_signs()[sign].strip()}$"
        for sign in latex
    ).replace("$$", "${}$")


@lru_cache(maxsize=1024)
def _unit(unit: str) -> str:
    if unit == "°":
        return r"^{\circ}"
    pieces = []
    for piece in re.findall(r"[A-Za-z/()]+|[⁰¹²³⁴-⁹⁻]+|.", unit):
        if ord(piece[0]) in _RAISED:
            pieces.append(f"^{{{piece.translate(_RAISED)}}}")
        elif piece in ("·", "°"):
            pieces.append(r"{\cdot}" if piece == "·" else r"{}^{\circ}")
        elif piece in _math_signs() and piece != "µ":
            pieces.append(_math_signs()[piece])
        else:
            pieces.append(
                piece if piece.isascii() and piece not in "%$" else rf"\text{{{escaped(piece)}}}"
            )
    return r"\," * bool(space_before(unit)) + rf"\mathrm{{{''.join(pieces)}}}"


def quantity_in_maths(quantity: Quantity, language: str) -> str:
    digits, power = split_power(quantity.number)
    number = spaced_digits(digits, language).replace("−", "-").replace(",", "{,}")
    number = number.replace(NARROW_SPACE, r"\,") + (
        rf" \times 10^{{{power}}}" * (power is not None)
    )
    unit = quantity.unit.printed(language)
    return (
        number + ("{}" if unit == "°" and power is not None else "") + (_unit(unit) if unit else "")
    )


@lru_cache(maxsize=16384)
def _pieces(latex: str) -> list[tuple[bool, bool, str]]:
    """Cuts the formula into runs, and says of each whether it is in a text and is a slot."""
    return [
        (bool(outer % 2), bool(inner % 2), run)
        for outer, piece in enumerate(TEXT_COMMAND.split(latex))
        for inner, run in enumerate(SLOT.split(piece))
        if run
    ]


def latex_math(math: Math, language: str, text: Callable[[str], str]) -> str:
    """What goes between two dollar signs. `text` sets any words among the maths."""

    def signs(found: re.Match[str]) -> str:
        return "".join(_math_signs().get(sign) or rf"\text{{{text(sign)}}}" for sign in found[0])

    def words_of(found: re.Match[str]) -> str:
        return text(found[0])

    written: list[str] = []
    for in_text, is_slot, run in _pieces(math.latex):
        if not is_slot and run.isascii():
            written.append(run)
        elif not is_slot:
            written.append(re.sub("[^ -~]+", words_of if in_text else signs, run))
        elif isinstance(value := math.values[int(run)], str) or in_text:
            words = text(value if isinstance(value, str) else value.printed(language))
            written.append(words if in_text else rf"\text{{{words}}}")
        else:
            number = quantity_in_maths(value, language)
            is_argument = written and written[-1].rstrip().endswith(("_", "^", r"\sqrt", "frac"))
            written.append(f"{{{number}}}" if is_argument or "^" in number else number)
    return "".join(written).strip()


def is_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(sign) in ("R", "AL") for sign in text)
