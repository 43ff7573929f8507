"""Compares a number with the key, with what follows from the student's own work, and with known
mistakes. It changes nothing, so that any reading of an answer can be tried."""

import math
from dataclasses import replace

from examsmith.core.errors import UndefinedError
from examsmith.core.exams.marks import Mark, Status
from examsmith.core.questions.question import Answer, Formula, Part
from examsmith.core.questions.variant import Scope
from examsmith.graders.work import Premises, Work, only_copies

_RIGHT = Status.RIGHT  # an enum is slow to look in, and most answers are right


def _gives(formula: Formula, scope: Scope, answer: Answer, number: float, slack: float) -> bool:
    try:
        key = answer.unit.from_si(formula.evaluate(scope))
    except UndefinedError:
        return False
    return abs(number - key) <= slack if slack else answer.tolerance.accepts(number, key)


def _repeats(number: float, answer: Answer, premises: Premises, scope: Scope, work: Work) -> bool:
    if only_copies(answer.formula):
        return False
    for name in premises.wrong:
        unit = work.variant.question.parts[name].computed.unit
        try:
            earlier = scope[name]
        except (UndefinedError, KeyError):  # a formula, whose variables have no value here
            continue
        alike = unit.dimension.matches(answer.unit.dimension)
        if isinstance(earlier, float) and (
            math.isclose(number, unit.from_si(earlier))
            or (alike and math.isclose(answer.unit.to_si(number), earlier))
        ):
            return True
    return False


def judge_value(number: float, part: Part, work: Work, slack: float = 0.0) -> Mark | None:
    """The mark of a number in the part's unit, by the first rule that fits; None if plainly wrong.

    `slack` replaces the tolerance, and known mistakes are then not tried.
    """
    answer, variant = part.computed, work.variant
    key = answer.unit.from_si(variant.values[part.name])
    if (abs(number - key) <= slack if slack else answer.tolerance.accepts(number, key)) or (
        answer.accept
        and any(_gives(formula, variant.values, answer, number, slack) for formula in answer.accept)
    ):
        return work.mark(_RIGHT, 1.0, "right")
    scopes = [variant.values]
    for premises in work.premises(part):
        scopes.append(scope := variant.scope(premises.values, premises.functions))
        if any(_gives(formula, scope, answer, number, slack) for formula in answer.rights):
            repeats = _repeats(number, answer, premises, scope, work)
            return work.followed(part, premises, repeats=repeats)
    for formula, mistake in () if slack else answer.mistakes:
        own = (
            replace(answer, tolerance=answer.tolerance_of(mistake)) if mistake.tolerance else answer
        )
        if any(_gives(formula, scope, own, number, 0.0) for scope in scopes):
            return work.mistaken(mistake)
    return None
