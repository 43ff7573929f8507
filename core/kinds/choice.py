"""Options to tick: one for `choice`, any number for `choices`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from examsmith.core.errors import AuthorError
from examsmith.core.language import Text, say, translations
from examsmith.core.questions.question import Answer, Part
from examsmith.core.questions.shapes import Shape, Ticks
from examsmith.core.questions.variant import Variant, stable_hash
from examsmith.core.spec.fields import Prose, Scalar, Spec, Switch, is_language_map, truth
from examsmith.core.spec.parts import LETTERS, At, PartSpec, Passage, Place, check_distinct

_LARGEST_POOL = 100


class Option(Spec):
    text: Prose
    right: Scalar = "false"
    """true, or a condition on the student's values."""
    say: Prose = ""
    """What to tell a student who picks it wrongly."""
    last: Switch = False
    """Stays after the others, as "None of these" must."""


class OptionCounts(Spec):
    right: Annotated[int, Field(ge=1)] = 1
    """How many right options a student gets."""
    wrong: Annotated[int, Field(ge=1)]
    """How many wrong ones."""


def _option(value: object) -> object:
    return value if isinstance(value, dict) and not is_language_map(value) else {"text": value}


class ChoicePart(PartSpec):
    kind: Literal["choice", "choices"]
    options: list[
        Annotated[Option, BeforeValidator(_option, json_schema_input_type=Option | Prose)]
    ] = Field(min_length=2, max_length=_LARGEST_POOL)
    """What the student chooses from."""
    shuffle: Switch = True
    """false keeps the options in your order."""
    pick: OptionCounts | None = None
    """Draws that many of the options for each student, as in {right: 1, wrong: 3}."""

    @property
    def _printed_count(self) -> int:
        return self.pick.right + self.pick.wrong if self.pick else len(self.options)

    def texts(self) -> Iterator[Passage]:
        for index, option in enumerate(self.options):
            yield Passage(("options", index), option.text, True, is_one_line=True)
            yield Passage(("options", index, "say"), option.say, False, is_one_line=True)

    def check(self, at: At) -> None:
        check_distinct(self.written_options())
        with at("pick" if self.pick else "options"):
            if self._printed_count > len(LETTERS):
                message = f"a paper would have more options than the limit of {len(LETTERS)}"
                raise AuthorError(message, "list fewer, or write pick: {right: 1, wrong: 3}")
            if self.pick and self.pick.right > 1 and self.kind == "choice":
                cure = "pick 1, or write kind: choices"
                raise AuthorError("a choice has only one right option", cure)

    def conditions(self) -> Iterator[tuple[Place, str]]:
        for index, option in enumerate(self.options):
            fixed = truth(option.right)
            source = option.right if fixed is None else "1 > 0" if fixed else "1 < 0"
            yield ("options", index, "right"), source

    def draw_faults(self, variant: Variant, part: Part) -> Iterator[tuple[Place, AuthorError]]:
        for is_right, pool, wanted in self._pools(variant, part):
            if len(pool) < wanted:
                sort = "right" if is_right else "wrong"
                fault = f"picks {wanted} of its {sort} options, but has {len(pool)}"
                yield ("pick",), AuthorError(fault, "list more options, or pick fewer")
                return
        right = len(self.typed_key(variant, part).split())
        if right == 0:
            fault = "has no right option"
        elif right == len(part.shape.letters):
            fault = "has no wrong option"
        elif right > 1 and self.kind == "choice":
            fault = f"has {right} right options"
        else:
            return
        cure = "mend 'right'; the kind 'choices' allows several right options"
        yield ("options",), AuthorError(fault, cure)

    def shape(self, answer: Answer | None) -> Shape:
        return Ticks(LETTERS[: self._printed_count], is_single=self.kind == "choice")

    def hint(self, language: str) -> str:
        return say(language, f"paper.how_{self.kind}")

    def written_options(self) -> Sequence[Text]:
        return [option.text for option in self.options]

    def printed_order(self, variant: Variant, part: Part) -> list[int]:
        if self.pick:
            pools = self._pools(variant, part)
            order = sorted(index for _, pool, wanted in pools for index in pool[:wanted])
            if self.shuffle:  # anew, or the scarcer sort of option would tend to come last
                texts = [str(translations(text)) for text in part.options]
                order.sort(key=lambda index: stable_hash(variant.salt, part.name, texts[index]))
        else:
            order = (
                variant.shuffled(part, part.options)
                if self.shuffle
                else [*range(len(self.options))]
            )
        last = [index for index in sorted(order) if self.options[index].last]
        return [index for index in order if index not in last] + last if last else order

    def _pools(self, variant: Variant, part: Part) -> Iterator[tuple[bool, list[int], int]]:
        """The right options, then the wrong ones, shuffled, with how many of each to pick."""
        if self.pick:
            order = variant.shuffled(part, part.options)
            right = [index for index in order if part.right[index].evaluate(variant.values)]
            yield True, right, self.pick.right
            yield False, [index for index in order if index not in right], self.pick.wrong

    def remarks(self, variant: Variant, part: Part) -> Mapping[str, Text]:
        order = self.printed_order(variant, part)
        return {LETTERS[order.index(index)]: self.options[index].say for index in sorted(order)}

    def typed_key(self, variant: Variant, part: Part) -> str:
        lettered = zip(LETTERS, self.printed_order(variant, part), strict=False)
        return " ".join(
            letter for letter, index in lettered if part.right[index].evaluate(variant.values)
        )
