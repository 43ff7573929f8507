"""A part's worked solution: the steps of its formulas, or else its shape with the key filled in.

A kind that needs more has a module here, under its name, which offers `solution(working, part)`.
"""

from collections.abc import Callable, Iterator
from functools import cache
from importlib import import_module
from importlib.util import find_spec

from examsmith.core.questions.keys import typed_key
from examsmith.core.questions.question import Part
from examsmith.generator.document.nodes import Block
from examsmith.generator.document.parts import filled_area
from examsmith.generator.document.working import Working


def _usual_solution(working: Working, part: Part) -> Iterator[Block]:
    yield from working.steps(part)
    if not part.answer:
        yield from filled_area(working.content, part, typed_key(working.variant, part))


@cache
def _solution_of(kind: str) -> Callable[[Working, Part], Iterator[Block]]:
    module = f"{__name__}.{kind}"
    return import_module(module).solution if find_spec(module) else _usual_solution


def worked_answer(working: Working, part: Part) -> Iterator[Block]:
    """What follows the question in the solution."""
    yield from working.content.blocks(part.spec.explain)
    yield from _solution_of(part.variety)(working, part)
