"""The right words as their author set them, then the other wordings that are accepted."""

from collections.abc import Iterator

from examsmith.core.questions.question import Part
from examsmith.generator.document.nodes import Block, Panel, Paragraph
from examsmith.generator.document.working import Working


def solution(working: Working, part: Part) -> Iterator[Block]:
    content = working.content
    answer, *accepted = part.spec.right_wordings()
    yield Panel([Paragraph(content.inlines(answer))])
    if others := ", ".join(map(content.variant.plain, accepted)):
        yield Paragraph([content.say("also_accepted", others=others)], "note")
