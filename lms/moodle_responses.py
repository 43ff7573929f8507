"""Moodle's Responses report: a row per attempt, and a cell per question with all its gaps."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from examsmith.core.errors import InputError
from examsmith.core.tables import Row
from examsmith.core.tables.headers import meaning_of
from examsmith.markbook.sheets.people import StudentTable
from examsmith.markbook.sheets.submissions import Answer, Intake, Submission
from examsmith.markbook.sheets.times import read_times

_NUMBERED_HEADER = re.compile(r"(\w+)\s+(\S{1,16})")
_FIRST_LABEL = re.compile(r"([^\W\d]{2,20})\s1\s?:")
_DOWNLOAD = "in the quiz, open Results > Responses"
_TICK = f"{_DOWNLOAD}, tick 'question text' under Show, and download again"


@dataclass(frozen=True)
class _Response:
    title: str
    index: int
    text_index: int | None


def _responses(header: list[str]) -> list[_Response]:
    found: dict[str | None, dict[str, int]] = {"response": {}, "question": {}}
    for index, text in enumerate(header):
        if numbered := _NUMBERED_HEADER.fullmatch(text):
            found.get(meaning_of(numbered[1], "lms", "headers"), {})[numbered[2]] = index
    numbers = list(found["response"])
    if set(numbers) == {str(place + 1) for place in range(len(numbers))}:
        numbers.sort(key=int)
    return [
        _Response(header[found["response"][n]], found["response"][n], found["question"].get(n))
        for n in numbers
    ]


def split_gaps(cell: str, expected: int) -> dict[int, str] | None:
    """The text of each gap by its number; None if the labels make no sense.

    The labels are in the student's language, and what the student typed is not escaped.
    """
    first = _FIRST_LABEL.match(cell)
    if not first:
        return {1: cell} if expected == 1 else None
    pieces = re.split(rf"(?:^|;\s){re.escape(first[1])}\s([0-9]{{1,3}})\s?:", cell)
    numbers = [int(number) for number in pieces[1::2]]
    is_label = len(numbers) > 1 or meaning_of(first[1], "lms", "cells") == "gap"
    if not is_label or numbers != sorted(set(numbers)):
        return None
    return {number: text.strip() for number, text in zip(numbers, pieces[2::2], strict=True)}


def read_moodle(listing: StudentTable, intake: Intake) -> list[Submission] | None:
    """None if the table is not one of a Moodle quiz's reports."""
    table, header = listing.table, listing.header
    responses = _responses(header.cells)
    if not responses and {"state", "started"} <= listing.named.keys():
        message = "is a Moodle report that holds no answers"
        raise InputError(table.fault(message, f"{_DOWNLOAD}, tick 'response', and download that"))
    rows = list(listing.students())
    is_report = {"state", "started", "completed"} & listing.named.keys() or any(
        _FIRST_LABEL.match(row.cells[response.index]) for row in rows for response in responses
    )
    if not responses or not is_report:
        return None
    texts = [response.text_index for response in responses if response.text_index is not None]
    intake.refuse_variants(listing, (row.cells[index] for row in rows[:20] for index in texts))
    if intake.sitting.lms_format:
        if any(response.text_index is None for response in responses):
            message = "has no question text, so it does not tell which variant each student had"
            raise InputError(table.fault(message, _TICK, header.line))
    elif len(responses) != len(intake.numbered):
        message = (
            f"has {len(responses)} responses, but the exam has {len(intake.numbered)} questions"
        )
        cure = (
            "give the quiz one question for each, as 'export --to moodle-sheet' does; to see what"
            f" it asked, {_TICK}"
        )
        raise InputError(table.fault(message, cure, header.line))
    return _Report(listing, responses, intake).read(rows)


class _Report:
    def __init__(
        self, listing: StudentTable, responses: Sequence[_Response], intake: Intake
    ) -> None:
        self.listing, self.responses, self.intake = listing, responses, intake
        self.always_short: set[int] = set()

    def read(self, rows: list[Row]) -> list[Submission]:
        listing, intake = self.listing, self.intake
        clock = "started" if "started" in listing.named else "completed"
        times = read_times([listing.cell(clock, row) for row in rows])
        when = {row.line: moment for row, moment in zip(rows, times, strict=True)}
        idle = {row.line for row in rows if self._made_no_attempt(row)}
        if intake.sitting.lms_format:
            list(intake.submissions(listing, rows))  # those without an attempt are in the class too
        else:
            self._compare_counts(rows)
        submissions = []
        for row, submission in intake.submissions(
            listing, [row for row in rows if row.line not in idle]
        ):
            submission.source, submission.when = "moodle", when[row.line]
            state = listing.cell("state", row)
            if listing.cell("completed", row) == "-" or (
                state and meaning_of(state, "lms", "cells") != "finished"
            ):
                submission.finished, submission.unread = False, "lms.unfinished"
                cure = "submit or delete it in Moodle, and download again"
                intake.report(submission, f"this attempt is unfinished ({state or '-'})", cure)
            self._read_row(row, submission)
            submissions.append(submission)
        return submissions

    def _made_no_attempt(self, row: Row) -> bool:
        cells = [row.cells[response.index] for response in self.responses]
        cells += [self.listing.cell(name, row) for name in ("state", "started")]
        return set(cells) <= {"-", ""}

    def _compare_counts(self, rows: list[Row]) -> None:
        """Reports a quiz that is not this exam's: all its cells lack the same gaps."""
        for number, response in enumerate(self.responses):
            fewest = min(len(question.part_lists[-1]) for question in self.intake.numbered[number])
            counts = []
            for row in rows:
                if gaps := split_gaps(row.cells[response.index], 0):
                    counts.append(max(gaps))
                    if counts[-1] >= fewest:
                        break
            if len(counts) > 1 and len(set(counts)) == 1 and counts[0] < fewest:
                self.always_short.add(number)

    def _read_row(self, row: Row, submission: Submission) -> None:
        intake = self.intake
        own = [] if intake.sitting.lms_format else intake.own_questions(submission.student)
        for number, response in enumerate(self.responses):
            question = own[number] if own else self._variant(row, submission, response)
            if question and submission.finished:
                parts = len(intake.own_parts(submission, question))
                counts = intake.gap_counts(submission, number, question) if own else {parts}
                cell = row.cells[response.index]
                intake.fill(submission, question, self._gaps(submission, number, cell, counts))

    def _variant(self, row: Row, submission: Submission, response: _Response) -> str | None:
        assert response.text_index is not None
        papers = self.intake.variants_in(row.cells[response.text_index])
        question = next(iter(papers[0].draws)) if papers else None
        if question and self.intake.columns[question][0] not in submission.papers:
            submission.papers.update(dict.fromkeys(self.intake.columns[question], papers[0]))
            return question
        if submission.finished:
            submission.unread = "lms.unknown_variant"
            if question:
                message = f"{response.title} is a second variant of '{question}'"
                cure = "draw one random question from each category"
            else:
                message = f"the text of {response.title} has no variant code of this export"
                cure = f"name the folder written with the imported file; or {_TICK}"
            self.intake.report(submission, message, cure)
        return None

    def _gaps(
        self, submission: Submission, number: int, cell: str, counts: set[int]
    ) -> list[Answer]:
        intake, title, parts = self.intake, self.responses[number].title, min(counts)
        if cell == "-":
            return [""] * parts
        gaps = split_gaps(cell, parts) if cell else {}
        if gaps is None or max(gaps, default=0) > max(counts) or number in self.always_short:
            found = max(gaps or [1])
            message = f"{title} has {found} gap(s), but the question has {parts} part(s)"
            if gaps is None and _FIRST_LABEL.match(cell):
                message = f"the gaps of {title} cannot be told apart"
            intake.report(submission, message, f"compare the quiz with the exam: {_TICK}")
            return [intake.incomplete(cell, "lms.gaps_differ")] * parts
        # A "<" swallows all up to the next ">", so a gap is whole only if the next label is there.
        answers: list[Answer] = [
            gaps[gap]
            if gap in gaps and (gap + 1 in gaps or gap == max(counts))
            else intake.incomplete(gaps.get(gap, ""), "lms.cut_short")
            for gap in range(1, max([parts, *gaps]) + 1)
        ]
        if not all(isinstance(answer, str) for answer in answers[:parts]):
            message = f"{title} has {len(gaps)} of {parts} gaps: Moodle cut it short at a '<'"
            cure = "read the attempt in Moodle, and give these marks in review.csv"
            intake.report(submission, message, cure)
        return answers
