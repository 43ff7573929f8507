"""The condition in symbols, then with the student's numbers, then where it holds."""

from collections.abc import Iterator
from contextlib import suppress

from examsmith.core.algebra.folding import Folding
from examsmith.core.formulas.brackets import bracketed
from examsmith.core.formulas.syntax import CONDITIONS, Name, Node, Operation, names_in, unbracketed
from examsmith.core.quantities.numbers import DEFAULT_DIGITS
from examsmith.core.questions.keys import typed_key
from examsmith.core.questions.question import Part
from examsmith.generator.document.nodes import Block, Inline, Math, Panel, Paragraph
from examsmith.generator.document.parts import printed_unit
from examsmith.generator.document.steps import in_a_sentence
from examsmith.generator.document.working import Working


def _folded(node: Node, folding: Folding) -> Node:
    if isinstance(node := unbracketed(node), Operation) and node.operator in CONDITIONS:
        return Operation(node.operator, tuple(_folded(side, folding) for side in node.operands))
    return folding.formula(node)


def _with_numbers(working: Working, part: Part) -> list[Inline]:
    variant, node = working.variant, part.computed.formula.node
    [variable], names = part.computed.variables, working.question.names
    if set(names_in(node)) <= {variable.name}:
        return []
    with suppress(ArithmeticError, ValueError):
        if variable.unit or not all(variant.question.type_of(n).is_real for n in names_in(node)):
            fixed = (name for name in names_in(node) if not names.free(Name(name)))
            return in_a_sentence(
                working.setter({Name(n): variant.shown(n) for n in fixed}).set(node)
            )
        whole = names.algebra.written_out(
            part.computed.formula.computed, lambda n: not names.free(Name(n))
        )
        if whole is None or names.algebra.holds_calculus(whole, [variable.name]):
            return []
        folding = Folding([variable.name], variant.value_of, DEFAULT_DIGITS + 2)
        return in_a_sentence(working.setter().set(bracketed(_folded(whole, folding))))
    return []


def solution(working: Working, part: Part) -> Iterator[Block]:
    content, answer = working.content, part.computed
    yield from working.lets(answer.formula.node)
    words: list[Inline] = [content.say("condition_is")]
    words += in_a_sentence(working.setter().set(answer.formula.node))
    if numbers := _with_numbers(working, part):
        words += [content.say("that_is"), *numbers]
    yield Paragraph([*words, content.say("so")])
    member = Math(content.symbol(answer.variables[0].name).latex + r" \in")
    key = f"{typed_key(working.variant, part).replace('-', '−')} {printed_unit(content, part)}"
    yield Panel([Paragraph([member, " ", key.strip()])])
    if within := working.within(part):
        yield Paragraph([content.say("accepted_ends", within=within)], "note")
