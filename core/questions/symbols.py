"""How a name prints, as ω₁ for `omega_1`, and which names a paper shows."""

import re
from functools import lru_cache

from examsmith.core.language import translation, translations
from examsmith.core.questions.question import Question
from examsmith.core.texts.prose import passages

_SMALL = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau"
_OTHERS = "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
GREEK = dict(zip(f"{_SMALL} {_OTHERS}".split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", strict=True))
_TO_PLAIN = str.maketrans(
    {letter: name for name, letter in GREEK.items()}
    | {"µ": "mu", "ϕ": "phi", "ϵ": "epsilon", "ϑ": "theta", "∆": "Delta", "\u2126": "Omega"}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₘₙₚₛₜ", "0123456789aeoxmnpst", strict=True))
    | dict.fromkeys("_{}\\ ", "")
)
_COMMANDS = {"phi": "varphi", "epsilon": "varepsilon"}


def _word(word: str) -> str:
    word = word.translate(_TO_PLAIN) if len(word) == 1 else word
    if word in GREEK:
        return "\\" + _COMMANDS.get(word, word)
    if not word.isascii():
        return rf"\text{{{word}}}"
    if word.isdigit() or len(word) == 1 or (len(word) == 2 and word[1].isupper()):
        return word
    return rf"\mathrm{{{word}}}"


@lru_cache(maxsize=4096)
def name_as_latex(name: str) -> str:
    name = name.rpartition(".")[2]
    base, *indices = filter(None, name.split("_"))
    if dots := next((index for index in indices if index in ("dot", "ddot")), ""):
        others = name_as_latex("_".join([base, *(index for index in indices if index != dots)]))
        letter, mark, index = others.partition("_")
        return rf"\{dots}{{{letter}}}{mark}{index}"
    if found := re.fullmatch(r"(\D+?)(\d+)", base):
        base, indices = found[1], [found[2], *indices]
    if base in ("Delta", "Δ") and indices and not indices[0].isdigit():
        return r"\Delta " + name_as_latex("_".join(indices))
    index = ",".join(
        _word(index) if index in GREEK or len(index) != 2 else index for index in indices
    )
    if not index.isascii():
        index = rf"\text{{{','.join(indices)}}}"
    return _word(base) + (f"_{{{index}}}" if index else "")


def symbol(question: Question, name: str, language: str = "en") -> str:
    """The LaTeX of a name's symbol."""
    written = translation(question.spec.symbols.get(name, ""), language)
    return written or name_as_latex(_distinct_name(question, name))


def _distinct_name(question: Question, name: str) -> str:
    """`T_water` for `water.T`, where the question also has `air.T` or a plain `T`."""
    row, _, field = name.rpartition(".")
    if question.type_of(row).size:  # a column keeps the symbol that heads it
        return name
    names = (*question.numeric_givens, *question.definitions)
    names = tuple(other for other in names if not question.type_of(other.partition(".")[0]).size)
    others = (other for other in names if other != name and other not in question.spec.symbols)
    is_shared = row and any(other.rpartition(".")[2] == field for other in others)
    return f"{field}_{row}" if is_shared else name


def symbol_spellings(question: Question, name: str) -> list[str]:
    """The plain spelling of a name's symbol in each language."""
    written = translations(question.spec.symbols.get(name, ""))
    own = dict.fromkeys(map(name_as_latex, (name, _distinct_name(question, name))))
    return [plain_spelling(one) for latex in written for one in ([latex] if latex else own)]


def plain_spelling(text: str) -> str:
    """One spelling for `omega_1`, `omega1`, `ω₁` and `\\omega_{1}`."""
    text = re.sub(r"\\(?:mathrm|mathit|text)\b|(?<=\\)var", "", text)
    return text.translate(_TO_PLAIN)


@lru_cache(maxsize=1024)
def shown_names(question: Question) -> frozenset[str]:
    """The givens and lets whose value or symbol the paper shows."""
    words: set[str] = set()
    for passage in passages(question.spec, question.files):
        if passage.on_paper and (passage.is_markdown or "label" in str(passage.place)):
            for source in translations(passage.text):
                source = re.sub(r"<[<%].*?[%>]>|\\(?:mathrm|text)\b", "", source)
                source = re.sub(r"\\(d?dot)\s*\{?\s*\\?([^\W_]+)\}?", r" \1\2", source)
                pieces = source.split("$") if passage.is_markdown else ["", source]
                for index, piece in enumerate(pieces):
                    found = re.findall(r"(?:\\Delta )?\\?[^\W_]+(?:_(?:\{[^{}]*\}|\\?\w+))?", piece)
                    words.update(plain_spelling(w) for w in found if index % 2 or len(w) > 1)
    return frozenset(
        name
        for name in (*question.numeric_givens, *question.spec.let)
        if question.type_of(name).is_real
        if name in question.printed or words.intersection(symbol_spellings(question, name))
    )
