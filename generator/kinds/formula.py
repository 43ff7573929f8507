"""The steps of a formula, then the units in which it holds."""

from collections.abc import Iterator
from dataclasses import replace

from examsmith.core.kinds.formula import FormulaPart
from examsmith.core.questions.question import Part
from examsmith.generator.document.nodes import Block, Inline, Paragraph
from examsmith.generator.document.parts import printed_unit, variable_units
from examsmith.generator.document.working import Working


def solution(working: Working, part: Part) -> Iterator[Block]:
    content = working.content
    *steps, accepted = working.steps(part)
    assert isinstance(accepted, Paragraph)
    units: list[Inline] = []
    if unit := printed_unit(content, part):
        units += [content.symbol(part.name), content.say("in_unit", unit=unit)]
    variables = variable_units(content, part)
    units += [", " if variables else "."] * bool(units) + variables
    assert isinstance(part.spec, FormulaPart)
    also = [" ", content.say(f"accepted_{part.spec.up_to}")] if part.spec.up_to else []
    yield from steps
    yield replace(accepted, content=[*units, " " * bool(units), *accepted.content, *also])
