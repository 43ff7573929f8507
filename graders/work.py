"""A student's own earlier answers to a question, from which later parts may follow."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import islice

from examsmith.core.errors import UnreadableError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.formulas.evaluate import Function
from examsmith.core.formulas.syntax import Name, Operation, unbracketed
from examsmith.core.language import say
from examsmith.core.questions.question import Formula, Part, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import Mistake, WrongWording


@dataclass(slots=True)
class Premises:
    """The student's earlier answers, which replace the keys when a later part is worked out."""

    values: dict[str, float]
    functions: dict[str, Function]
    wrong: tuple[str, ...]
    """Those among them that were not right."""


TRUE_VALUES = Premises({}, {}, ())
_MOST_READINGS_FOLLOWED = 24


def only_copies(formula: Formula) -> bool:
    """Whether the formula is only a name, so that the student is meant to repeat that value."""
    node = unbracketed(formula.node)
    if isinstance(node, Operation) and node.operator == "abs":
        node = unbracketed(node.operands[0])
    return isinstance(node, Name)


@lru_cache(maxsize=4096)
def _needed(question: Question, part: Part) -> frozenset[str]:
    """The parts from which this one may be worked out."""
    names = part.answer.names if part.answer else ()
    names += tuple(name for condition in part.right for name in condition.names)
    return frozenset(question.needs(names)).intersection(question.parts)


class Work:
    """A student's answers so far. Blank, unreadable and zero ones are left out: nothing follows."""

    __slots__ = ("functions", "is_a_trial", "maybe", "right", "unread", "variant", "wrong")

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.is_a_trial = False  # only the credit matters, so no slip is sought
        self.right: dict[str, float] = {}  # in SI, as the student rounded them
        self.wrong: dict[str, float] = {}
        self.functions: dict[str, Function] = {}  # wrong formulas
        self.maybe: dict[str, dict[float, None]] = {}  # other readings of doubtful answers
        self.unread: set[str] = set()  # answers on paper that may be anything

    def rests_on_unread(self, part: Part) -> bool:
        return bool(self.unread) and not self.unread.isdisjoint(
            _needed(self.variant.question, part)
        )

    def without(self, name: str) -> "Work":
        """A copy that has no answer to that part, and no doubts."""
        work = Work(self.variant)
        work.is_a_trial = True
        work.right, work.wrong = dict(self.right), dict(self.wrong)
        work.functions = dict(self.functions)
        for kept in (work.right, work.wrong, work.functions):
            kept.pop(name, None)
        return work

    def alternatives(self, part: Part) -> Iterator["Work"]:
        """Other things that the student may have worked from.

        Each is another reading of an earlier answer, or all their wrong answers but one.
        """
        needed = _needed(self.variant.question, part)
        wrong = [name for name in (*self.wrong, *self.functions) if name in needed]
        yield from map(self.without, wrong if wrong[1:] else ())
        for name in (name for name in self.maybe if name in needed):
            for value in islice(self.maybe[name], _MOST_READINGS_FOLLOWED):
                work = self.without(name)
                work.wrong[name] = value
                yield work

    def premises(self, part: Part) -> Iterator[Premises]:
        """What the student may have worked from: their right answers, all, or the wrong ones."""
        question = self.variant.question
        if not (needed := _needed(question, part)) and not question.names.tables:
            return
        right = {name: value for name, value in self.right.items() if name in needed}
        wrong = {name: value for name, value in self.wrong.items() if name in needed}
        functions = {name: own for name, own in self.functions.items() if name in needed}
        if right:
            yield Premises(right, {}, ())
        if names := (*wrong, *functions):
            yield Premises(right | wrong, functions, names)
            if right:
                yield Premises(wrong, functions, names)
        if self.wrong and question.names.tables:
            for name, row, number in self._picked_rows():
                if row in question.needs(part.answer.names if part.answer else ()):
                    yield Premises(right | wrong | {row: number}, functions, (*names, name))

    def _picked_rows(self) -> Iterator[tuple[str, str, float]]:
        """The table rows that the student took, as a wrong answer such as `beam.h` reveals."""
        question = self.variant.question
        for name, value in self.wrong.items():
            answer = question.parts[name].computed
            node = unbracketed(answer.formula.node)
            row, _, field = node.name.partition(".") if isinstance(node, Name) else ("", "", "")
            if (table := question.type_of(row).table) and answer.type.is_real:
                cells = map(answer.unit.from_si, self.variant.values[f"{table}.{field}"])
                for number, cell in enumerate(cells, 1):
                    if answer.tolerance.accepts(answer.unit.from_si(value), cell):
                        yield name, row, float(number)

    def say(self, key: str, **details: object) -> str:
        return say(self.variant.language, f"marking.{key}", **details)

    def mark(self, status: Status, credit: float, key: str, **details: object) -> Mark:
        if details:
            return Mark(status, credit, self.say(key, **details))
        return _usual_mark(status, credit, key, self.variant.language)

    def unreadable(self, refusal: UnreadableError, *, waits: bool = False) -> Mark:
        why = self.say(refusal.reason, **refusal.details)
        return Mark(Status.UNREADABLE, 0.0, why, why, doubt=why if waits else "")

    def share(self, credit: float, key: str, **details: object) -> Mark:
        """The mark of a part that may be partly right."""
        if credit >= 1:
            return self.mark(Status.RIGHT, 1.0, "right")
        status = Status.PARTIAL if credit > 0 else Status.WRONG
        return self.mark(status, max(credit, 0.0), key, **details)

    def followed(self, part: Part, premises: Premises, *, repeats: bool) -> Mark:
        """The mark of an answer that is right when worked out from these earlier answers."""
        if not premises.wrong:
            return self.mark(Status.RIGHT, 1.0, "right_from_own")
        if repeats:
            return self.mark(Status.REVIEW, 0.0, "repeats")
        credit = part.answer.follow_through if part.answer else 1.0
        return self.mark(Status.FOLLOW_THROUGH, credit, "follow_through")

    def mistaken(self, mistake: Mistake | WrongWording) -> Mark:
        feedback = self.variant.plain(mistake.say) or self.say("known_mistake")
        cause = self.variant.unfilled(mistake.say or mistake.answer)
        return Mark(Status.KNOWN_MISTAKE, mistake.credit, feedback, cause)

    def slipped(self, slip: str | None) -> Mark:
        return _slip_mark(slip, self.variant.language)


@cache
def right_mark(language: str) -> Mark:
    return Mark(Status.RIGHT, 1.0, say(language, "marking.right"))


@cache
def _usual_mark(status: Status, credit: float, key: str, language: str) -> Mark:
    return Mark(status, credit, say(language, f"marking.{key}"))


@cache
def _slip_mark(slip: str | None, language: str) -> Mark:
    cause = say(language, f"marking.slip_{slip}") if slip else ""
    return Mark(Status.WRONG, 0.0, f"{say(language, 'marking.wrong')} {cause}".strip(), cause)
