"""One student's texts and figures, as document nodes."""

from examsmith.core.language import Text, say
from examsmith.core.numbers import format_marks
from examsmith.core.symbols import symbol
from examsmith.core.variant import Variant
from examsmith.generator.document.markdown import Reader
from examsmith.generator.document.maths import checked_latex
from examsmith.generator.document.nodes import Block, Inline, Math, Picture
from examsmith.generator.document.pictures import picture


class Content:
    def __init__(self, variant: Variant, *, in_solution: bool = False) -> None:
        self.variant = variant
        self.question = variant.question
        self.language = variant.language
        self.in_solution = in_solution

    def blocks(self, text: Text) -> list[Block]:
        return Reader(self.variant.fill(text), self.language, self.picture).blocks() if text else []

    def inlines(self, text: Text) -> list[Inline]:
        return Reader(self.variant.fill(text), self.language, self.picture).inlines()

    def picture(self, name: str, alt: str = "") -> Picture:
        return picture(self.variant, name, alt, in_solution=self.in_solution)

    def symbol(self, name: str) -> Math:
        return Math(checked_latex(symbol(self.question, name), "en"))

    def say(self, key: str, **details: object) -> str:
        return say(self.language, f"paper.{key}", **details)

    def marks(self, marks: float) -> str:
        is_singular = marks == 1 or 0 <= marks < float(self.say("singular_below"))
        return self.say("mark" if is_singular else "marks", n=format_marks(marks, self.language))
