"""A student's marked paper: the mark, a line for each part, then only what went wrong."""

from collections import Counter
from collections.abc import Iterator, Sequence

from examsmith.core.exams.exam import Paper, Sitting, column, part_labels
from examsmith.core.exams.marks import Status, StudentResult
from examsmith.core.language import say
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.questions.variant import Variant
from examsmith.generator.document import nodes
from examsmith.generator.document.compose import front, method, question_heading
from examsmith.generator.document.content import Content
from examsmith.generator.document.marked_parts import (
    SIGNS,
    MarkedPart,
    Pictures,
    ReadBack,
    strong,
    verdict_name,
)
from examsmith.generator.document.nodes import Block, Document, Inline, Inlines
from examsmith.generator.document.working import Working
from examsmith.generator.kinds import worked_answer

_Question = tuple[nodes.Heading, list[MarkedPart]]


def _marked_questions(
    sitting: Sitting,
    result: StudentResult,
    variants: Sequence[Variant],
    read_back: ReadBack,
    pictures: Pictures,
) -> Iterator[_Question]:
    for number, variant in enumerate(variants, 1):
        question, whole = variant.question, Content(variant, in_solution=True)
        apart: dict[str, Content] = {}  # an LMS may have drawn other values for some parts
        parts = []
        for label, part in part_labels(number, variant.parts.values()):
            name, content = column(question, part), whole
            if paper := result.script.part_papers.get(name):
                own = Content(sitting.variant(paper, question.id), in_solution=True)
                content = apart.setdefault(paper.code, own)
            parts.append(
                MarkedPart(
                    label, part, result.parts[name], content, read_back, pictures.get(name, ())
                )
            )
        yield question_heading(whole, number, sitting.exam), parts


def _earned(parts: list[MarkedPart], language: str) -> str:
    """`1.5 / 2`, or `1 + ? / 2` while an answer waits."""
    final = [marked.result.marks for marked in parts if marked.verdict != "waiting"]
    earned = [format_marks(sum(final), language)] * bool(final) + ["?"] * (len(final) < len(parts))
    out_of = format_marks(sum(marked.result.out_of for marked in parts), language)
    return "\u00a0".join([" +\u00a0".join(earned), "/", out_of])


def _summary(questions: list[_Question], language: str) -> Iterator[Block]:
    everything = [marked for _, parts in questions for marked in parts]
    counts = Counter(marked.verdict for marked in everything)
    between = say(language, "paper.between")
    yield nodes.Paragraph(
        [
            between.join(
                say(language, "feedback.count", verdict=verdict_name(verdict, language), n=count)
                for verdict in SIGNS
                if (count := counts[verdict])
            )
            + "."
        ]
    )
    rows: list[list[Inlines]] = []
    for heading, parts in questions:
        if questions[1:]:
            rows.append([[], [strong(*heading.content)], [], [strong(_earned(parts, language))]])
        for marked in parts:
            name: Inline = verdict_name(marked.verdict, language)
            name = strong(name) if marked.verdict in ("partly", "wrong") else name
            earned = "" if marked.verdict == "void" else _earned([marked], language)
            rows.append([[marked.label], marked.short_answer(), [name], [earned]])
    head: list[Inlines] = [
        [say(language, f"feedback.{name}")] for name in ("part", "yours", "result", "marks")
    ]
    yield nodes.PrintedTable(head, rows, ["left", "left", "left", "right"])


def _details(question: _Question, *, solves_waiting: bool) -> Iterator[Block]:
    """The explanations for one question; none if every part is right."""
    heading, parts = question
    failed = ("partly", "wrong", "waiting") if solves_waiting else ("partly", "wrong")
    blocks: list[Block] = []
    working: Working | None = None
    for marked in parts:
        content, part = marked.content, marked.part
        is_solved = marked.verdict in failed or (
            marked.result.status is Status.FOLLOW_THROUGH and marked.verdict == "right"
        )
        if not (is_solved or marked.has_comment or marked.verdict == "waiting"):
            continue
        body: list[Block] = [marked.remarks()]
        if is_solved:
            if working is None or working.content is not content:
                working = Working(content)
                blocks += [*content.blocks(content.question.spec.text), *method(content)]
            # The table of wrong rows gives their right answers already.
            is_shown = marked.has_rows and marked.verdict != "waiting"
            solution = (
                content.blocks(part.spec.explain) if is_shown else worked_answer(working, part)
            )
            body += [nodes.Worked(steps)] if (steps := list(solution)) else []
        ask = content.blocks(part.spec.ask)
        ask = ask if is_solved else [block for block in ask if nodes.is_prose(block)]
        blocks.append(nodes.PartBlock(marked.label, content.marks(part.marks), ask, body))
    if blocks:
        yield nodes.Heading("question", heading.content, _earned(parts, parts[0].content.language))
        yield from blocks


def feedback_blocks(
    sitting: Sitting,
    result: StudentResult,
    variants: Sequence[Variant],
    read_back: ReadBack,
    pictures: Pictures,
    *,
    solves_waiting: bool = False,
) -> list[Block]:
    """With `solves_waiting`, an answer that is not marked yet gets its solution too."""
    questions = list(_marked_questions(sitting, result, variants, read_back, pictures))
    details = [block for one in questions for block in _details(one, solves_waiting=solves_waiting)]
    return [*_summary(questions, sitting.exam.language), *details]


def feedback_document(
    sitting: Sitting,
    result: StudentResult,
    variants: Sequence[Variant],
    read_back: ReadBack,
    pictures: Pictures,
) -> Document:
    exam, language = sitting.exam, sitting.exam.language
    score = " / ".join(format_marks(n, language) for n in (result.score or 0, result.out_of))
    opening: list[Inline] = [strong(say(language, "feedback.mark", score=score))]
    worth = round(sum(part.out_of for part in result.parts.values()), 6)
    if worth != result.out_of:
        earned = sum(part.marks for part in result.parts.values())
        marks, out_of = (format_marks(n, language) for n in (earned, worth))
        opening.append(say(language, "feedback.scaled", marks=marks, out_of=out_of))
    if result.state == "provisional":
        opening.append(say(language, "feedback.provisional"))
    marked = feedback_blocks(sitting, result, variants, read_back, pictures)
    blocks = [nodes.Paragraph(opening), *marked]
    paper = Paper(result.student, next(iter(result.script.papers.values())).code, {})
    return Document(paper, "feedback", front(exam).inlines(exam.spec.title), blocks, score)
