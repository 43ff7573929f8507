"""Labels: symbols in italics, subscripts, and the room that they take."""

import re
from dataclasses import dataclass
from functools import lru_cache

FONT = "Libertinus Serif, Times New Roman, serif"
SIZE = 3.4
SUBSCRIPT_SIZE = 0.72
SUBSCRIPT_DROP = 0.2
ASCENT, DESCENT, X_HEIGHT = 0.76, 0.28, 0.43

_LETTER = r"[^\W\d_]"
_MARKUP = re.compile(
    rf"(?P<symbol>(?<!\w){_LETTER}(?=_[\w{{])|^{_LETTER}(?=$|\s*[=(]))"
    r"|(?<=\S)_(?:\{(?P<braced>[^{}]+)\}|(?P<bare>[^\W_]+))"
)
# XML cannot hold these, even escaped.
_UNPRINTABLE = re.compile(r"[\x00-\x20\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")

# In ems, for the wider of Libertinus Serif and Times.
_WIDTHS = {
    character: width
    for characters, width in (
        (" \u00a0\u202f\u2009.,:;·'|", 0.26),
        ("ijlftrI()[]/!-", 0.35),
        ("°sJ", 0.41),
        ("acezéèêàç", 0.46),
        ("0123456789", 0.5),
        ("bdghknopquvxyαβγδεζηθλμµνπρστφ", 0.55),
        ("=+−×<>±FPS", 0.58),
        ("BCELRTZ", 0.67),
        ("ADGHKNOQUVXYwωØΔ", 0.75),
        ("m%", 0.84),
    )
    for character in characters
}
_WIDEST = 1.0


@dataclass(frozen=True, slots=True)
class Run:
    """A stretch of a label set in one style."""

    text: str
    italic: bool = False
    subscript: bool = False


@lru_cache(maxsize=1024)
def runs(text: str) -> tuple[Run, ...]:
    """Split `F_C = 20 N` into an italic F, a subscript C and the upright rest."""
    text = _UNPRINTABLE.sub(" ", text).strip()
    found, done = [], 0
    for match in _MARKUP.finditer(text):
        found.append(Run(text[done : match.start()]))
        if match["symbol"]:
            # The italic J of Libertinus is a flourish that few would read as a J.
            found.append(Run(match["symbol"], italic=match["symbol"] != "J"))
        else:
            found.append(Run(match["braced"] or match["bare"], subscript=True))
        done = match.end()
    found.append(Run(text[done:]))
    return tuple(run for run in found if run.text)


def text_width(text: str, size: float = SIZE) -> float:
    """An estimate, in millimetres, that errs on the wide side."""
    return size * sum(
        _WIDTHS.get(character, _WIDEST) * (SUBSCRIPT_SIZE if run.subscript else 1)
        for run in runs(text)
        for character in run.text
    )
