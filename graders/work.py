"""A student's own earlier answers to a question, from which later parts may follow."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from examsmith.core.exams.marks import Mark, Status
from examsmith.core.formulas.evaluate import Function
from examsmith.core.language import say
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import Mistake, WrongWording


@dataclass(frozen=True)
class Premises:
    """Earlier answers that stand in for the keys."""

    values: dict[str, float]
    functions: dict[str, Function]
    wrong: tuple[str, ...]
    """Those among them that were not right."""


TRUE_VALUES = Premises({}, {}, ())


class Work:
    """Blank, unreadable and zero answers are never kept: nothing follows from them."""

    __slots__ = ("functions", "right", "variant", "wrong")

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.right: dict[str, float] = {}  # in SI, as the student rounded them
        self.wrong: dict[str, float] = {}
        self.functions: dict[str, Function] = {}  # wrong formulas

    def premises(self, part: Part) -> Iterator[Premises]:
        """What the student may have worked from: right answers alone, all, then wrong alone."""
        needed = self.variant.question.needs(part.computed.names)
        right = {name: value for name, value in self.right.items() if name in needed}
        wrong = {name: value for name, value in self.wrong.items() if name in needed}
        functions = {name: own for name, own in self.functions.items() if name in needed}
        if right:
            yield Premises(right, {}, ())
        if names := (*wrong, *functions):
            yield Premises(right | wrong, functions, names)
            if right:
                yield Premises(wrong, functions, names)

    def say(self, key: str, **details: object) -> str:
        return say(self.variant.language, f"marking.{key}", **details)

    def mark(self, status: Status, credit: float, key: str, **details: object) -> Mark:
        if details:
            return Mark(status, credit, self.say(key, **details))
        return _usual_mark(status, credit, key, self.variant.language)

    def share(self, credit: float, key: str, **details: object) -> Mark:
        """The mark of a part that may be partly right."""
        if credit >= 1:
            return self.mark(Status.RIGHT, 1.0, "right")
        status = Status.PARTIAL if credit > 0 else Status.WRONG
        return self.mark(status, max(credit, 0.0), key, **details)

    def followed(self, part: Part, premises: Premises, *, repeats: bool) -> Mark:
        """The mark of an answer that is right on these premises."""
        if not premises.wrong:
            return self.mark(Status.RIGHT, 1.0, "right_from_own")
        if repeats:
            return self.mark(Status.REVIEW, 0.0, "repeats")
        return self.mark(Status.FOLLOW_THROUGH, part.computed.follow_through, "follow_through")

    def mistaken(self, mistake: Mistake | WrongWording) -> Mark:
        feedback = self.variant.plain(mistake.say) or self.say("known_mistake")
        cause = self.variant.unfilled(mistake.say or mistake.answer)
        return Mark(Status.KNOWN_MISTAKE, mistake.credit, feedback, cause)

    def slipped(self, slip: str | None) -> Mark:
        return _slip_mark(slip, self.variant.language)


@cache
def _usual_mark(status: Status, credit: float, key: str, language: str) -> Mark:
    return Mark(status, credit, say(language, f"marking.{key}"))


@cache
def _slip_mark(slip: str | None, language: str) -> Mark:
    cause = say(language, f"marking.slip_{slip}") if slip else ""
    return Mark(Status.WRONG, 0.0, f"{say(language, 'marking.wrong')} {cause}".strip(), cause)
