"""A student's marked paper: each answer as typed and as read, its mark, and the solution."""

from collections.abc import Callable, Sequence

from examsmith.core.exams.exam import Paper, Sitting, column
from examsmith.core.exams.marks import PartResult, Status, StudentResult
from examsmith.core.language import say
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.questions.question import Part
from examsmith.core.questions.variant import Variant
from examsmith.generator.document import nodes
from examsmith.generator.document.compose import body, front
from examsmith.generator.document.content import Content
from examsmith.generator.document.markdown import typography
from examsmith.generator.document.nodes import Block, Document, Inline

ReadBack = Callable[[str, Part, Variant], tuple[bool, str]]
"""Whether an answer can be read, and how."""

_LONGEST_SHOWN = 20_000
_LONGEST_WORD = 50


def _typed(text: str) -> list[Inline]:
    """The answer line by line, with its longest words broken so that they stay on the page."""
    shown: list[Inline] = []
    for line in filter(str.strip, text[:_LONGEST_SHOWN].splitlines()):
        pieces = (
            word[start : start + _LONGEST_WORD]
            for word in line.split()
            for start in range(0, len(word), _LONGEST_WORD)
        )
        shown += [nodes.LineBreak(), " ".join(pieces)]
    return shown[1:] + ["…"] * (len(text) > _LONGEST_SHOWN)


def _why(content: Content, part: Part, marked: PartResult) -> list[Inline]:
    """Our words, the teacher's, and the author's with their maths set as maths."""
    remarks = [mistake.say for mistake in part.spec.known_mistakes()]
    remarks += part.spec.remarks(content.variant, part).values()
    words: list[Inline] = []
    rest = marked.feedback
    for remark in remarks if marked.status is not Status.MARKED else ():
        if (plain := content.variant.plain(remark)) and plain in rest:
            before, _, rest = rest.partition(plain)
            words += [before, *content.inlines(remark)]
    return [*words, typography(rest, content.language)]


def _remarks(content: Content, part: Part, marked: PartResult, read_back: ReadBack) -> Block:
    lines: list[list[Inline]] = []
    if typed := _typed(marked.typed):
        lines.append([nodes.Styled("strong", [content.say("your_answer")]), *typed])
        is_readable, reading = read_back(marked.typed, part, content.variant)
        if is_readable and reading and (part.answer or reading != marked.typed):
            lines.append([nodes.Styled("strong", [content.say("read_as")]), *_typed(reading)])
    marks, out_of = (format_marks(n, content.language) for n in (marked.marks, marked.out_of))
    verdict = content.say("earned", marks=marks, out_of=out_of)
    if marked.status in (Status.REVIEW, Status.VOID):
        verdict = content.say("awaiting") if marked.status is Status.REVIEW else ""
    lines.append([nodes.Styled("strong", [verdict])] * bool(verdict) + _why(content, part, marked))
    return nodes.Panel([nodes.Paragraph(line) for line in lines])


def feedback_blocks(
    sitting: Sitting, result: StudentResult, variants: Sequence[Variant], read_back: ReadBack
) -> list[Block]:
    def remarks(variant: Variant, part: Part) -> list[Block]:
        marked = result.parts[column(variant.question, part)]
        return [_remarks(Content(variant, in_solution=True), part, marked, read_back)]

    def apart(variant: Variant, part: Part) -> Variant | None:
        paper = result.script.part_papers.get(column(variant.question, part))
        return sitting.variant(paper, variant.question.id) if paper else None

    return body(sitting.exam, variants, solved=True, remarks=remarks, apart=apart)


def feedback_document(
    sitting: Sitting, result: StudentResult, variants: Sequence[Variant], read_back: ReadBack
) -> Document:
    exam, language = sitting.exam, sitting.exam.language
    score = " / ".join(format_marks(n, language) for n in (result.score or 0, result.out_of))
    blocks = feedback_blocks(sitting, result, variants, read_back)
    if result.state == "provisional":
        blocks.insert(0, nodes.Paragraph([say(language, "paper.provisional")], "heading"))
    paper = Paper(result.student, next(iter(result.script.papers.values())).code, {})
    return Document(paper, "feedback", front(exam).inlines(exam.spec.title), blocks, score)
