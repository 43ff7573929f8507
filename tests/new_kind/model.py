"""A kind that Examsmith does not have: is a given even or odd? It can be asked in every shape."""

from typing import Literal

from examsmith.core.errors import AuthorError
from examsmith.core.questions import shapes
from examsmith.core.spec.fields import Scalar
from examsmith.core.spec.parts import PartSpec

WORDS = ("even", "odd")
SHAPES = {
    "line": shapes.Line(shapes.Holds.WORDS),
    "table": shapes.LineTable(("Itself", "The next"), "AB"),
    "ticks": shapes.Ticks("AB", is_single=True),
    "rows": shapes.TicksByRow(("Itself", "The next"), WORDS),
    "space": shapes.FreeSpace(lines=2),
}


class ParityPart(PartSpec):
    kind: Literal["parity"]
    of: Scalar
    form: Scalar

    def check(self, at):
        with at("form"):
            if self.form not in SHAPES:
                raise AuthorError(f"unknown form '{self.form}'", "try ticks")

    def shape(self, answer):
        return SHAPES[self.form]

    def hint(self, language):
        return "Zero is even."

    def written_options(self):
        return WORDS if self.form in ("table", "ticks") else ()

    def printed_order(self, variant, part):
        return list(range(len(part.options)))

    def typed_key(self, variant, part):
        odd = int(variant.values[self.of]) % 2
        keys = {
            "line": WORDS,
            "table": ("1A 2B", "1B 2A"),
            "ticks": "AB",
            "rows": ("10 01", "01 10"),
            "space": ("", ""),
        }
        return keys[self.form][odd]
