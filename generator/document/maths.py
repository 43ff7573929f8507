"""Checks an author's LaTeX. It allows what every format can print, and nothing that runs code."""

import re
from functools import cache, lru_cache
from importlib.resources import files

from math_core import LatexError, LatexToMathML

from examsmith.core.errors import AuthorError, suggest
from examsmith.core.language import decimal_mark
from examsmith.core.texts.slots import SLOT

_ENVIRONMENTS = ("aligned", "cases", "array", "matrix", "pmatrix", "bmatrix", "vmatrix", "Bmatrix")
_SIUNITX = ("SI", "si", "qty", "unit", "num", "ang", "SIrange", "qtyrange", "numrange")
_STANDARD_FORMS = {
    "lt": "<",
    "gt": ">",
    "degree": r"{}^{\circ}",
    "diameter": r"\varnothing ",
}
TEXT_COMMAND = re.compile(r"(\\text(?:rm|it|bf)?\{[^{}]*\})")


@cache
def commands() -> tuple[str, ...]:
    """The commands that both a stock LaTeX and the other writers know."""
    source = files("examsmith.generator.document") / "latex_commands.txt"
    return tuple(source.read_text(encoding="utf-8").split())


@cache
def _converter() -> LatexToMathML:
    return LatexToMathML(fancy_error=False, allow_unreliable_rendering=True)


def to_mathml(latex: str, *, display: bool = False) -> str:
    mathml = _converter().convert_with_local_state(latex, displaystyle=display)
    return mathml.replace("&ApplyFunction;", "\u2061").replace("&nbsp;", "\u00a0")


def slots_as_text(latex: str) -> str:
    """The LaTeX with each value's slot wrapped as text, unless it is inside a text already."""
    pieces = TEXT_COMMAND.split(latex)
    pieces[::2] = [SLOT.sub(lambda found: rf"{{\text{{{found[0]}}}}}", p) for p in pieces[::2]]
    return "".join(pieces)


def _tidy(latex: str, language: str) -> str:
    latex = re.sub(r"\\.|[%#]", lambda m: m[0] if m[0][0] == "\\" else "\\" + m[0], latex.strip())
    latex = re.sub(r"\\([a-zA-Z]+)", lambda m: _STANDARD_FORMS.get(m[1], m[0]), latex)
    pieces = TEXT_COMMAND.split(" ".join(latex.split()))
    for index in range(0, len(pieces), 2):
        piece = pieces[index].replace("°", r"{}^{\circ}").replace("²", "^2").replace("³", "^3")
        if decimal_mark(language) == ",":
            piece = re.sub(r"(?<=\d)[.,](?=\d)", "{,}", piece)
        pieces[index] = piece
    return "".join(pieces)


@lru_cache(maxsize=16384)
def checked_latex(latex: str, language: str) -> str:
    """The LaTeX in its standard form, with the language's decimal mark."""
    shown = SLOT.sub("…", " ".join(latex.split()))[:60]
    unknown = [name for name in re.findall(r"\\([a-zA-Z]+|.)", latex) if name not in commands()]
    unknown = [name for name in dict.fromkeys(unknown) if name not in ",;:! \\{}|%#&_$\n"]
    if unknown:
        cure = suggest(f"\\{unknown[0]}", [f"\\{name}" for name in commands()], "use plain LaTeX")
        if unknown[0] in _SIUNITX:
            cure = r"print a given as << name >>, or write a constant as 9.81\,\mathrm{m/s^2}"
        names = ", ".join(f"'\\{name}'" for name in unknown)
        raise AuthorError(f"unknown LaTeX command {names}", cure, near=f"\\{unknown[0]}")
    for name in re.findall(r"\\begin\s*\{([^}]*)\}", latex):
        if name not in _ENVIRONMENTS:
            raise AuthorError(f"unknown LaTeX environment '{name}'", suggest(name, _ENVIRONMENTS))
    tidy = _tidy(latex, language)
    try:
        in_text = "".join(TEXT_COMMAND.findall(tidy))
        if "^^" in tidy or re.search(r"(?<!\\)[\^_&$]", in_text):
            raise LatexError("0: a ^, _ or & is out of place")
        to_mathml(slots_as_text(tidy))
    except LatexError as error:
        why = str(error).partition(": ")[2].rstrip(".")
        near = SLOT.split(latex.strip())[0][:20]
        raise AuthorError(f"cannot read the LaTeX '{shown}': {why}", "mend it", near) from None
    return tidy
