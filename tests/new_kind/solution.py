from examsmith.core.questions.keys import typed_key
from examsmith.generator.document.nodes import Paragraph
from examsmith.generator.document.parts import filled_area


def solution(working, part):
    yield Paragraph(["Look at the last digit."])
    yield from filled_area(working.content, part, typed_key(working.variant, part))
