"""Cuts a typed formula into numbers, names, functions and signs."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from decimal import Decimal

from examsmith.core import limits
from examsmith.core.errors import UnreadableError
from examsmith.core.formulas.functions import IN_ANSWERS
from examsmith.core.formulas.syntax import Constant, Name, Node, Operation, Pi
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.symbols import plain_spelling
from examsmith.core.typed.literals import FRACTIONS, read_literal

DEGREE = "°"
"""The name that stands for the degree sign, whose value depends on the angles in use."""

Token = str | Node  # an operator, a bracket or a function; or else a number or a name
EULER = Operation("exp", (Constant(Quantity(Decimal(1))),))
DERIVED = {
    "cot": "(cos(x)/sin(x))",
    "sec": "(1/cos(x))",
    "csc": "(1/sin(x))",
    "cbrt": "(x^(1/3))",
    "log2": "(ln(x)/ln(2))",
}
"""Functions that students may use, in terms of those that formulas have."""
_HYPERBOLIC = ("sinh", "cosh", "tanh")
_WORDS: dict[str, Token] = {
    **{name: name for name in ("cbrt", "log2", *_HYPERBOLIC)},
    **{f"{start}{name}": f"a{name}" for start in ("ar", "arc", "arg") for name in _HYPERBOLIC},
    **{plain_spelling(name): name for name in IN_ANSWERS if name == "erf" or name[5:]},
    "x": "*",
    "deg": Name(DEGREE),
    "pi": Pi(),
    "e": EULER,
    "log": "log10",
    "loge": "ln",
    "racine": "sqrt",
    "tg": "tan",
    "arctg": "atan",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
}
# These may also be products of symbols, which come first: "ch" may be c × h.
_SHORT_WORDS: dict[str, Token] = {
    **{plain_spelling(name): name for name in (*IN_ANSWERS, *DERIVED)},
    "sgn": "sign",
    "sh": "sinh",
    "ch": "cosh",
    "th": "tanh",
    "lg": "log10",
    "cotan": "cot",
    "cosec": "csc",
}
_FIRST_FUNCTIONS = (
    "sqrt exp ln log10 abs sin cos tan asin acos atan atan2 round floor ceil min max if"
)
_WORDS |= {name: name for name in _FIRST_FUNCTIONS.split()}
_RAISED = re.compile("[⁰¹²³⁴-⁹⁻⁺⁽⁾ⁿⁱᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵗᵘᵛʷˣʸᶻᶿ]+")
_SIGNS = str.maketrans(
    {"[": "(", "]": ")", "·": "*", ":": "/", "−": "-", "′": "'", "″": "''", "∛": " cbrt"}
    | {"≤": "<=", "≥": ">=", "≠": "!="}
    | {sign: f"({fraction})" for sign, fraction in FRACTIONS.items()}
)
_TOKEN = re.compile(
    r"(?P<number>(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:[.,]\d+)*|\.\d+)(?:[eE](?P<power>[-+]?\d+))?"
    r"|(?P<word>[^\W\d_](?:_\{\w+\}|[\w'])*)"
    r"|(?P<sign><=|>=|==|!=|[-+*/^(),;|<>√°])|\s+"
)


def _tidy(text: str) -> str:
    text = text.replace("³√", "∛").replace("ℯ", "e")
    text = _RAISED.sub(lambda found: f"^({unicodedata.normalize('NFKC', found[0])})", text)
    text = unicodedata.normalize("NFD", text).replace("\u0307", "'").replace("\u0308", "''")
    text = unicodedata.normalize("NFC", text).translate(_SIGNS).replace("**", "^")
    text = re.sub(r"((?<![^\W\d])[^\W\d_]|\d+|\([^()]*\))!(?!=)", r" factorial(\1)", text)
    text = re.sub(r"(?<=\d) ?[xX.] ?(?=10 ?\^)", "*", text)
    text = re.sub(r"(?<=[^\W\d]|[)']) ?\. ?(?=[\w(])|(?<=\d) ?\. ?(?=[^\W\d]|\()", "*", text)
    return text.strip().rstrip(".;")


def _with_primes(names: Mapping[str, str]) -> dict[str, str]:
    """Dots become primes, wherever they stand: `theta'1` and `theta1'` for a dotted θ₁."""
    primed: dict[str, str] = {}
    for spelling, name in names.items():
        if found := re.fullmatch(r"(d?dot)(.+)|(.+?)(d?dot)(\d*)", spelling):
            base = found[2] or found[3] + found[5]
            primes = "'" * (len(found[1] or found[4]) - 2)
            primed |= {base[:end] + primes + base[end:]: name for end in range(1, len(base) + 1)}
    return primed | dict(names)


def _without_derivatives(text: str, names: Mapping[str, str]) -> str:
    """`dθ/dt` as `θ'`, where the question has such a symbol."""

    def primed(found: re.Match[str]) -> str:
        symbol = found[2] + "'" * (2 if found[1] else 1)
        return f" {symbol} " if plain_spelling(symbol) in names else found[0]

    return re.sub(r"d(\^\(?2\)?)? ?(\w+) ?/ ?\(?dt(?(1)\^\(?2\)?)(?:(?<=\(dt)\))?", primed, text)


def _split(word: str, known: Mapping[str, Token]) -> list[Token] | None:
    """Splits a run of letters into the fewest known names: `pAB` is p times AB, `sinx` is sin x."""
    best: dict[int, list[Token]] = {0: []}
    for end in range(1, len(word) + 1):
        for start in range(max(0, end - 24), end):
            if start not in best:
                continue
            piece = word[start:end]
            token = known.get(piece)
            if token is None and piece.isascii() and piece.isdigit() and start:
                is_argument = isinstance(best[start][-1], str)  # sin2x, but never x2
                token = Constant(Quantity(Decimal(piece))) if is_argument else None
            if token is not None and len(best[start]) + 1 < len(best.get(end, word + "..")):
                best[end] = [*best[start], token]
    return best.get(len(word))


def _pieces(word: str, names: Mapping[str, str]) -> list[Token] | None:
    own = {spelling: Name(name) for spelling, name in names.items()}
    known: dict[str, Token] = {**_WORDS, **own}
    if pieces := _split(word, known):
        return pieces
    meanings: dict[str, set[Token]] = {}
    for spelling, token in known.items():
        meanings.setdefault(spelling.lower(), set()).add(token)
    any_case = {spelling: found.pop() for spelling, found in meanings.items() if len(found) == 1}
    if word.lower() in _SHORT_WORDS:
        return [_SHORT_WORDS[word.lower()]]
    lookalikes = {"w": own["omega"]} if "omega" in own else {}
    return _split(word.lower(), any_case) or _split(word, _SHORT_WORDS | lookalikes | known)


def is_product_of_symbols(word: str, names: Mapping[str, str]) -> bool:
    return bool(_split(plain_spelling(word), {spelt: Name(name) for spelt, name in names.items()}))


def tokens_of(text: str, names: Mapping[str, str], language: str) -> Iterator[Token]:
    names = _with_primes(names)
    text, position = _without_derivatives(_tidy(text), names), 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if found is None:
            raise UnreadableError("bad_formula")
        position = found.end()
        if found["number"]:
            power = int(found["power"] or 0)
            if abs(power) > limits.EXPONENT:
                raise UnreadableError("too_large", limit=limits.EXPONENT)
            digits, _ = read_literal(found["number"], language)
            yield Constant(Quantity(Decimal(f"{digits}e{power}")))
        elif found["word"]:
            if (pieces := _pieces(plain_spelling(found["word"]), names)) is None:
                raise UnreadableError("unknown_name", name=found["word"][:30])
            yield from pieces
        elif sign := found["sign"]:
            yield Name(DEGREE) if sign == DEGREE else {"√": "sqrt", ";": ","}.get(sign, sign)
