"""The lists of parts that papers can have, where `when` makes a part depend on the draw."""

from examsmith.core.errors import UndefinedError
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant, stable_hash

_DRAWS_WANTED = 300
_MOST_TRIES = 30_000
_FEWEST_DRAWS = 20


def probe(question: Question, number: int) -> Draw:
    """A trial draw, which belongs to no student and may not meet the conditions."""
    draw: Draw = {}
    for name, given in question.givens.items():
        draw |= given.draw(stable_hash(name, number) % given.count)
    return draw


def part_lists(question: Question) -> list[tuple[Part, ...]]:
    """The lists of parts that draws can give, the longest first."""
    found: list[tuple[Part, ...]] = []
    for number in range(_MOST_TRIES):
        if number >= _DRAWS_WANTED and len(found) >= _FEWEST_DRAWS:
            break
        variant = Variant(question, probe(question, number), "en")
        try:
            if all(condition.evaluate(variant.values) for condition in question.conditions):
                found.append(tuple(variant.parts.values()))
        except UndefinedError:  # which `check` reports
            continue
        except KeyError:  # a name whose formula is faulty
            break
    lists = dict.fromkeys(found) or [tuple(question.parts.values())]
    return sorted(lists, key=len, reverse=True)
