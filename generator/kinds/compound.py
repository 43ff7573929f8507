"""The steps of a vector, a matrix, a complex number or an exact value, and what is accepted."""

import cmath
from collections.abc import Iterator

from examsmith.core.formulas.syntax import Node, Operation
from examsmith.core.kinds.number import NumberPart
from examsmith.core.quantities.numbers import DEFAULT_DIGITS
from examsmith.core.quantities.units import author_unit
from examsmith.core.questions.exact import exact_key
from examsmith.core.questions.question import Part
from examsmith.core.texts.slots import slot
from examsmith.generator.document.digits import rounded
from examsmith.generator.document.formula_latex import SetFormula
from examsmith.generator.document.nodes import Block, Inline, Math, Paragraph
from examsmith.generator.document.working import Working


def _exact(working: Working, part: Part, key: Node) -> SetFormula:
    is_sum = getattr(key, "operator", "") in ("+", "-") and part.computed.unit
    written = working.setter().set(Operation("()", (key,)) if is_sum else key)
    if not (unit := part.computed.unit.printed(working.content.language)):
        return written
    last = written.lines[-1]
    values = (*last.values, unit)
    lines = [Math(line.latex, values) for line in written.lines[:-1]]
    lines.append(Math(rf"{last.latex}\,{slot(len(last.values))}", values))
    return SetFormula(tuple(lines), written.widths)


def _polar(working: Working, part: Part) -> list[Inline]:
    size, angle = cmath.polar(working.variant.values[part.name])
    modulus = rounded(size, part.computed.unit, DEFAULT_DIGITS)
    polar = Math(
        rf"{slot(0)} \,\angle\, {{{slot(1)}}}",
        (modulus, rounded(angle, author_unit("deg"), DEFAULT_DIGITS)),
    )
    return [working.content.say("in_polar"), polar, ". "]


def solution(working: Working, part: Part) -> Iterator[Block]:
    spec, answer, say = part.spec, part.computed, working.content.say
    assert isinstance(spec, NumberPart)
    key = exact_key(working.variant, part) if spec.exact else None
    yield from working.derivation(part, _exact(working, part, key) if key else None)
    words = _polar(working, part) if answer.type.is_complex and not answer.type.size else []
    if spec.exact:
        words.append(say("accepted_exact_value"))
    elif within := working.within(part):
        words.append(
            say("accepted_items" if answer.type.size else "accepted_complex", within=within)
        )
    if words:
        yield Paragraph(words, "note")
