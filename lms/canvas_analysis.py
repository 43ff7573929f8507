"""Reads Canvas's Student Analysis: a row per attempt, with each question's answer and points."""

import re

from examsmith.core.errors import InputError
from examsmith.core.exams.exam import Paper, part_labels
from examsmith.core.questions.shapes import Ticks
from examsmith.core.tables import Row, parse_number
from examsmith.core.tables.cells import Numeric
from examsmith.markbook.sheets.people import StudentTable
from examsmith.markbook.sheets.submissions import Answer, Intake, Submission
from examsmith.markbook.sheets.times import read_times

_QUESTION = re.compile(r"[0-9]+:(\s|$)")
_PART = re.compile(r"[A-Z0-9]{3}-[A-Z0-9]{3}\s*\(([a-z]+)\)")
_BARE_NUMBER = re.compile(r"[-+−0-9.,'’eE\s]*[0-9]")  # as written in the student's locale
_OPTION = re.compile(r"(?:^|(?<!\\),)([A-Z])\.\s")


def read_canvas(listing: StudentTable, intake: Intake) -> list[Submission] | None:
    """None if the table is not a Student Analysis."""
    table, header = listing.table, listing.header
    if {"itemtype", "earnedpoints"} <= {cell.replace(" ", "").lower() for cell in header.cells}:
        cure = "import the package as a Classic Quiz, or copy the answers into a sheet"
        raise InputError(
            table.fault("is a New Quizzes report, which cannot be read", cure, header.line)
        )
    pairs = [index for index, text in enumerate(header.cells[:-1]) if _QUESTION.match(text)]
    if not pairs or not {"section_id", "submitted", "canvas_id"} & listing.named.keys():
        return None
    rows = list(listing.students())
    intake.refuse_variants(listing, header.cells)
    if intake.sitting.lms_format:
        items = {index: _item(header.cells[index], intake) for index in pairs}
        if not any(items.values()):
            message = "has no variant code of this export in its questions"
            cure = "name the folder that was written with the imported package"
            raise InputError(table.fault(message, cure, header.line))
    elif len(pairs) > len(intake.numbered):  # a block of text is listed like a question
        pairs = [
            index
            for index in pairs
            if parse_number(header.cells[index + 1]) or any(row.cells[index] for row in rows)
        ]
    if not intake.sitting.lms_format and len(pairs) != len(intake.numbered):
        message = f"has {len(pairs)} questions, but the exam has {len(intake.numbered)}"
        cure = "give the quiz one question for each, as 'export --to canvas-sheet' does"
        raise InputError(table.fault(message, cure, header.line))

    times = read_times([listing.cell("submitted", row) for row in rows])
    when = {row.line: moment for row, moment in zip(rows, times, strict=True)}
    submissions = []
    for row, submission in intake.submissions(listing, rows):
        attempt = parse_number(listing.cell("attempt", row))
        submission.source = "canvas"
        submission.when = None if attempt else when[row.line]
        submission.order = int(attempt) if attempt else -row.line  # the newest comes first
        if 0 < row.fields < pairs[-1] + 2:
            submission.unread = "lms.gaps_differ"
            intake.report(submission, "the row is cut short", "download the report again")
        elif intake.sitting.lms_format:
            _read_variants(row, submission, items, intake)
        else:
            for number, question in enumerate(intake.own_questions(submission.student)):
                cell = row.cells[pairs[number]]
                intake.fill(
                    submission, question, _blanks(cell, submission, number, question, intake)
                )
        submissions.append(submission)
    return submissions


def _blanks(
    cell: str, submission: Submission, number: int, question: str, intake: Intake
) -> list[Answer]:
    counts = intake.gap_counts(submission, number, question)
    blanks = [cell] if counts == {1} else re.split(r"(?<!\\),", cell)
    if not cell.strip(", "):
        return [""] * min(counts)
    if len(blanks) in counts:
        return [blank.replace("\\,", ",").strip() for blank in blanks]
    message = f"question {number + 1} has {len(blanks)} blank(s) for {min(counts)} part(s)"
    if len(blanks) < min(counts):
        message += ": Canvas may have cut it at a '<'"
    intake.report(submission, message, "read the attempt in SpeedGrader, and mark it in review.csv")
    return [intake.incomplete(cell, "lms.gaps_differ")] * min(counts)


def _item(text: str, intake: Intake) -> tuple[Paper, str] | None:
    """The variant and the part that a question's text starts with."""
    papers = intake.variants_in(text)
    if not papers:
        return None
    asked = intake.sitting.asked(papers[0], next(iter(papers[0].draws)))
    letter = found[1] if (found := _PART.search(text)) else ""
    labels = [label for label, _ in part_labels(0, asked.values())]
    if f"0{letter}" not in labels:
        return None
    return papers[0], list(asked)[labels.index(f"0{letter}")]


def _read_variants(
    row: Row, submission: Submission, items: dict[int, tuple[Paper, str] | None], intake: Intake
) -> None:
    for index, item in items.items():
        cell = row.cells[index]
        if not cell and not (item and row.cells[index + 1]):  # drawn for other students
            continue
        if item is None or item[1] in submission.papers:
            submission.unread = "lms.unknown_variant"
            what = "answers a part for the second time" if item else "has no known variant code"
            cure = "keep the quiz's groups and texts as they were imported"
            intake.report(submission, f"the question answered '{cell[:40]}' {what}", cure)
            if item:
                submission.answers[item[1]] = intake.incomplete(cell, submission.unread)
            continue
        paper, name = item
        part = intake.exam.columns[name][1]
        submission.papers[name], submission.answers[name] = paper, cell
        if isinstance(part.shape, Ticks):
            submission.answers[name] = " ".join(_OPTION.findall(cell)) or cell
        elif part.is_number:
            # Canvas's number box takes no unit, so the package prints it, and it drops final zeros.
            if _BARE_NUMBER.fullmatch(cell):
                unit = f" {part.computed.unit.text}" if part.asks_unit else ""
                submission.answers[name] = Numeric(cell + unit)
            intake.restore_zeros(submission, name, surely=True)
