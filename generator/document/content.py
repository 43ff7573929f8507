"""One student's texts and figures, as document nodes. What all students share is made once."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache, cached_property, lru_cache, partial
from typing import Any, TypeVar

from examsmith.core.language import Text, say, translation
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.symbols import symbol
from examsmith.core.questions.variant import Variant
from examsmith.core.texts.slots import compile_text
from examsmith.generator.document.digits import solution_value
from examsmith.generator.document.markdown import Reader
from examsmith.generator.document.maths import checked_latex
from examsmith.generator.document.nodes import Blocks, Inlines, Math, Picture
from examsmith.generator.document.pictures import picture

_Made = TypeVar("_Made")


class _VariantWithoutValues(Variant):
    """Stands in for a variant, and raises KeyError if asked for a value or an order."""

    def __init__(self, question: Question, language: str) -> None:
        self.question, self.language, self.draw, self.givens = question, language, {}, {}
        self.values = self.scope()

    def shuffled(self, part: Part, options: Sequence[Text]) -> list[int]:
        raise KeyError(part.name)


@lru_cache(maxsize=1024)
def _made_for_all(question: Question, language: str, in_solution: bool) -> dict[Hashable, Any]:
    return {}


@cache
def _marks(marks: float, language: str) -> str:
    is_singular = marks == 1 or 0 <= marks < float(say(language, "paper.singular_below"))
    words = "paper.mark" if is_singular else "paper.marks"
    return say(language, words, n=format_marks(marks, language))


class Content:
    def __init__(self, variant: Variant, *, in_solution: bool = False) -> None:
        self.variant = variant
        self.question = variant.question
        self.language = variant.language
        self.in_solution = in_solution
        self._for_all = _made_for_all(self.question, self.language, in_solution)

    @cached_property
    def _nobody(self) -> "Content":
        return Content(
            _VariantWithoutValues(self.question, self.language), in_solution=self.in_solution
        )

    def shared(self, name: Hashable, make: Callable[["Content"], _Made]) -> _Made:
        """The result of `make`, made once for the class if it needs no student's values."""
        if name not in self._for_all:
            try:
                self._for_all[name] = make(self._nobody)
            except KeyError:
                self._for_all[name] = None
        made: _Made | None = self._for_all[name]
        return make(self) if made is None else made

    def _reader(self, source: str) -> Reader:
        filled = compile_text(source).fill(partial(solution_value, self.variant))
        return Reader(filled, self.language, self.picture)

    def blocks(self, text: Text) -> Blocks:
        source = translation(text, self.language)
        return self.shared(("blocks", source), lambda own: tuple(own._reader(source).blocks()))

    def inlines(self, text: Text) -> Inlines:
        source = translation(text, self.language)
        return self.shared(source, lambda own: tuple(own._reader(source).inlines()))

    def picture(self, name: str, alt: str = "") -> Picture:
        return self.shared(
            ("picture", name, "" if name in self.question.spec.figures else alt),
            lambda own: picture(own.variant, name, alt, in_solution=own.in_solution),
        )

    def symbol(self, name: str) -> Math:
        return self.shared(
            ("symbol", name),
            lambda own: Math(checked_latex(symbol(own.question, name, own.language), "en")),
        )

    def say(self, key: str, **details: object) -> str:
        return say(self.language, f"paper.{key}", **details)

    def marks(self, marks: float) -> str:
        return _marks(marks, self.language)
