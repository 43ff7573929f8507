"""The options that a student sees, and the right answer, whatever the kind of the part."""

from examsmith.core.language import Text
from examsmith.core.questions.question import Part
from examsmith.core.questions.shapes import Boxes
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import LETTERS


def printed_order(variant: Variant, part: Part) -> list[int]:
    """For A, B, C…, the option's index in the question file."""
    return part.spec.printed_order(variant, part)


def lettered_options(variant: Variant, part: Part) -> dict[str, Text]:
    order = printed_order(variant, part)
    return {letter: part.options[index] for letter, index in zip(LETTERS, order, strict=False)}


def typed_key(variant: Variant, part: Part) -> str:
    """The right answer as a student would type it. Empty if only the teacher can tell."""
    return part.spec.typed_key(variant, part)


def filled_key(variant: Variant, part: Part) -> Boxes:
    """What each box holds when the answer is right."""
    return part.shape.filled(typed_key(variant, part))


def right_letters(variant: Variant, part: Part) -> list[str]:
    """The options to tick; or the letter of each row; or the letters in the right order."""
    return [sign for sign in typed_key(variant, part) if sign in part.shape.letters]
