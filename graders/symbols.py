"""What a question tells of the symbols and words that may stand in an answer."""

import re
from functools import lru_cache

from examsmith.core.language import fold, translations
from examsmith.core.quantities.units import NO_UNIT, Unit
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.symbols import plain_spelling, shown_names, symbol_spellings
from examsmith.core.spec.parts import ComputedPart

ANY_CONSTANT = "C\u200b"
"""The name of a constant that the student adds, where `up_to` allows one. It prints as C."""
_CONSTANTS = "C c K k A lambda C0 C1 c1 cte Cte cst Cst const constant constante"


@lru_cache(maxsize=1024)
def usable_symbols(question: Question, part: Part) -> dict[str, Unit]:
    """What the student may use: the variables, what the paper shows, and other parts.

    Those are the earlier parts, and the later ones from which this one is worked out.
    """
    variables = {variable.name: variable.unit for variable in part.computed.variables}
    parts, needed = list(question.parts), question.needs(part.computed.formula.names)
    names = [*sorted(shown_names(question)), *parts[: parts.index(part.name)]]
    usable = {question.spec.complex: NO_UNIT} if question.spec.complex else {}
    for name in [*names, *(name for name in parts if name in needed)]:
        definition = question.definitions.get(name)
        has_value = name in question.samples or (definition and definition.free <= variables.keys())
        if has_value and question.type_of(name).is_single and not question.is_condition(name):
            usable[name] = question.unit_of(name) or NO_UNIT
    return usable | variables


def spellings_of(question: Question, name: str) -> list[str]:
    return [plain_spelling(name), *symbol_spellings(question, name)]


@lru_cache(maxsize=1024)
def usable_spellings(question: Question, part: Part) -> dict[str, str]:
    """The name for each plain spelling. A printed symbol comes before a name in the file."""
    names = usable_symbols(question, part)
    printed = {spelt: name for name in names for spelt in symbol_spellings(question, name)}
    has_constant = isinstance(part.spec, ComputedPart) and part.spec.allows_a_constant()
    free = dict.fromkeys(_CONSTANTS.split() if has_constant else (), ANY_CONSTANT)
    free |= dict.fromkeys("ij" if question.spec.complex else "", question.spec.complex)
    return free | {plain_spelling(name): name for name in names} | printed


@lru_cache(maxsize=4096)
def asked_words(part: Part) -> frozenset[str]:
    """The words of the question, which a student may repeat: "3 faces", "a pivot joint"."""
    words = re.findall(r"\w{3,}", fold(" ".join(translations(part.spec.ask))))
    return frozenset(word.removesuffix("s") for word in words)
