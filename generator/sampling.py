"""Draws each student's questions and values. Changing anything here changes users' papers."""

import secrets
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import count

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.exams.codes import paper_code
from examsmith.core.exams.exam import Exam, Paper, Sitting, Student, shuffle_salt
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.keys import printed_order
from examsmith.core.questions.question import Place, Question
from examsmith.core.questions.twins import twins
from examsmith.core.questions.variant import Variant, shuffle_entry, stable_hash

MOST_TRIES = 100_000


class UnmetConditionError(AuthorError):
    def __init__(self, question: Question, failures: Counter[Place], tries: int) -> None:
        self.question_id = question.id
        self.place, times = failures.most_common(1)[0]
        block, key = self.place
        if block == "require":
            source = question.conditions[int(key)].source
            message = f"the conditions cannot be met, or too seldom: '{source}' fails most often"
            cure = "loosen it, or change the ranges of the givens"
        else:
            message, cure = f"two options of '{key}' read the same", "change one of them"
        super().__init__(f"{message}, in {times} of {tries} draws", cure)


def new_seed() -> str:
    return str(secrets.randbelow(10**15))


def try_draw(question: Question, seed: str, student_id: str, attempt: int) -> Draw:
    """One draw, which may not meet the conditions."""
    draw: Draw = {}
    for name, given in question.givens.items():
        size = given.count
        chance = stable_hash(seed, student_id, question.id, name, attempt) if size > 1 else 0
        draw |= given.draw(chance % size)
    return draw


def unmet_conditions(question: Question, draw: Draw) -> list[Place]:
    """The conditions that do not hold; or else the parts that would print two options alike."""
    unmet: list[Place] = []
    if question.conditions:
        values = Variant(question, draw, "").values
        for index, condition in enumerate(question.conditions):
            try:
                holds = bool(condition.evaluate(values))
            except UndefinedError:
                holds = False
            if not holds:
                unmet.append(("require", index))
    if unmet:
        return unmet
    alike = [
        part for part in question.parts.values() if part.options and twins(question, draw, part)
    ]
    with suppress(UndefinedError):
        alike = [part for part in alike if part.name in Variant(question, draw, "").parts]
    return [("parts", part.name) for part in alike]


def draw_question(
    question: Question,
    seed: str,
    student_id: str,
    fixed: Draw | None = None,
    tries: int = MOST_TRIES,
) -> Draw:
    """The first draw that meets the conditions, with the `fixed` values in place of its own."""
    failures: Counter[Place] = Counter()
    for attempt in range(tries):
        draw = try_draw(question, seed, student_id, attempt) | (fixed or {})
        if not (unmet := unmet_conditions(question, draw)):
            return _never_in_order(question, draw, shuffle_salt(seed, student_id, question.id))
        failures.update(unmet)
    raise UnmetConditionError(question, failures, tries)


def _never_in_order(question: Question, draw: Draw, salt: str) -> Draw:
    """Shuffles the items of an `order` part again if chance left them in the right order."""
    for part in question.parts.values():
        if part.spec.hides_written_order():
            for turn in count(1):
                order = printed_order(Variant(question, draw, "", salt), part)
                if order != sorted(order):
                    break
                draw[shuffle_entry(part)] = str(turn)
    return draw


def picked_questions(exam: Exam, seed: str, student_id: str) -> list[str]:
    picked = []
    for pick in exam.picks:
        chosen = pick.pool
        if pick.pick < len(chosen):
            chosen = sorted(chosen, key=lambda name: stable_hash(seed, student_id, name, "pick"))
        picked += [name for name in pick.pool if name in chosen[: pick.pick]]
    return picked


def _kept_draw(question: Question, kept: Draw, seed: str, student_id: str) -> Draw:
    """A stored draw, whatever `require` now says, and values for any given that is new."""
    if question.samples.keys() <= kept.keys():
        return kept
    for name, given in question.givens.items():  # a new field comes from the row already drawn
        if given.samples().keys() - kept.keys() and any(key.startswith(f"{name}.") for key in kept):
            rows = (given.draw(index) for index in range(given.count))
            alike = (row for row in rows if all(kept.get(k, v) == v for k, v in row.items()))
            kept = next(alike, {}) | kept
    try:
        return draw_question(question, seed, student_id, kept, tries=1000) | kept
    except UnmetConditionError:
        return try_draw(question, seed, student_id, 0) | kept


def draw_class(
    exam: Exam, seed: str, students: Iterable[Student], stored: Mapping[str, Paper] | None = None
) -> Sitting:
    """Every student's paper. Those in `stored` keep their code and their values."""
    stored = stored or {}
    by_id = {student.id: student for student in students}
    codes = {identifier: paper.code for identifier, paper in stored.items()}
    taken = set(codes.values())
    for identifier in sorted(by_id.keys() - codes.keys()):
        codes[identifier] = paper_code(seed, identifier, taken)
        taken.add(codes[identifier])
    papers = {}
    for identifier, student in by_id.items():
        kept = stored[identifier].draws if identifier in stored else {}
        draws = {
            name: _kept_draw(exam.questions[name], kept[name], seed, identifier)
            if name in kept
            else draw_question(exam.questions[name], seed, identifier)
            for name in picked_questions(exam, seed, identifier)
        }
        papers[identifier] = Paper(student, codes[identifier], draws)
    return Sitting(exam, seed, papers)
