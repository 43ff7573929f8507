"""The options that a student sees, and the right answer to every kind of part."""

import re
from functools import lru_cache

from examsmith.core.formulas.syntax import source_of
from examsmith.core.language import Text, decimal_mark, fold, translation
from examsmith.core.quantities.numbers import typed_number
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.compiler import grid_row, match_options
from examsmith.core.questions.curves import key_formula
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import (
    LETTERS,
    ChoicePart,
    FormulaPart,
    GridPart,
    MatchPart,
    NumberPart,
    OrderPart,
    TextPart,
)


@lru_cache(maxsize=4096)
def _written_options(part: Part) -> list[Text]:
    match part.spec:
        case ChoicePart(options=options):
            return [option.text for option in options]
        case MatchPart():
            return match_options(part.spec)
        case OrderPart(items=items):
            return items
    return []


def printed_order(variant: Variant, part: Part) -> list[int]:
    """For A, B, C…, the option's index in the question file."""
    options = _written_options(part)
    if isinstance(part.spec, ChoicePart) and not part.spec.shuffle:
        return list(range(len(options)))
    if isinstance(part.spec, MatchPart) and not part.spec.shuffle:
        texts = [fold(translation(option, variant.language)) for option in options]
        padded = [re.sub(r"\d+", lambda digits: digits[0].zfill(9), text) for text in texts]
        return sorted(range(len(options)), key=padded.__getitem__)
    return variant.shuffled(part, options)


def lettered_options(variant: Variant, part: Part) -> dict[str, Text]:
    options = _written_options(part)
    order = printed_order(variant, part)
    return {letter: options[index] for letter, index in zip(LETTERS, order, strict=False)}


def right_letters(variant: Variant, part: Part) -> list[str]:
    """The options to tick; or the letter of each row; or the letters in the right order."""
    order = printed_order(variant, part)
    if isinstance(part.spec, ChoicePart):
        rights = [part.right[index].evaluate(variant.values) for index in order]
        return [letter for letter, right in zip(LETTERS, rights, strict=False) if right]
    indexes = list(range(len(order)))
    if isinstance(part.spec, MatchPart):
        options = _written_options(part)
        indexes = [options.index(right) for _, right in part.spec.pairs]
    return [LETTERS[order.index(index)] for index in indexes]


def grid_key(spec: GridPart) -> list[str]:
    """Each row as its 0s and 1s."""
    rows = (grid_row(spec, index) for index in range(len(spec.rows)))
    return ["".join("01"[ticked] for ticked in row) for row in rows]


def typed_key(variant: Variant, part: Part) -> str:
    """The right answer as a student would type it. An `open` part has none."""
    language = variant.language
    match part.spec:
        case NumberPart(unit_required=unit_required):
            key = variant.shown(part.name)
            assert isinstance(key, Quantity)
            return key.typed(language) if unit_required else typed_number(key.number, language)
        case FormulaPart():
            formula = source_of(key_formula(variant, part)).replace(", ", "; ")
            return f"{part.name} = {formula.replace('.', decimal_mark(language))}"
        case MatchPart():
            letters = enumerate(right_letters(variant, part), 1)
            return " ".join(f"{row}{letter}" for row, letter in letters)
        case ChoicePart() | OrderPart():
            return " ".join(right_letters(variant, part))
        case GridPart():
            rows = grid_key(part.spec)
            return " ".join(rows if rows[1:] else rows[0])  # a lone 000100 would become 100
        case TextPart(answer=answer):
            return variant.plain(answer)
    return ""
