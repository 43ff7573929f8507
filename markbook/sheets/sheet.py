"""A table with a column per part: our own answer sheet, a teacher's, or a form's export."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from examsmith.core.errors import InputError
from examsmith.core.language import fold, translations
from examsmith.core.quantities.units import conversion
from examsmith.core.questions.shapes import TicksByRow
from examsmith.core.tables import Row, Table, parse_number
from examsmith.core.tables.cells import Numeric, may_lack_zeros
from examsmith.core.tables.headers import SEARCHED_ROWS, Identity, meaning_of
from examsmith.core.tables.table import column_letters
from examsmith.markbook.sheets.people import StudentTable
from examsmith.markbook.sheets.sheet_headers import Column, Headings
from examsmith.markbook.sheets.submissions import Answer, Intake, Submission, is_blank
from examsmith.markbook.sheets.times import read_times

_LONGEST_ABSENCE = 12


def read_sheet(table: Table, intake: Intake) -> list[Submission] | None:
    """The sheet's rows of answers; None if it has no header with a column of answers."""
    headings = Headings(intake)
    headers = {
        position: headings.read(row.cells)
        for position, row in enumerate(table.rows[:SEARCHED_ROWS])
        if Identity.of(row.cells)
    }
    if any(headers.values()):
        position = max(headers, key=lambda position: len(headers[position]))
        return _Sheet(StudentTable.at(table, position), headers[position], intake).read()
    for row in table.rows[:SEARCHED_ROWS]:
        if any(cell in intake.exam.columns for cell in row.cells):
            cure = "head one of its columns id, email, code or name"
            raise InputError(table.fault("has no column that names the students", cure, row.line))
    return None


class _Sheet:
    def __init__(self, listing: StudentTable, headings: list[Column], intake: Intake) -> None:
        header = listing.header.cells
        # A part may be called `code` or `Id`: it is then an answer, unless nothing else names rows.
        taken = {heading.index for heading in headings}
        named = {index for indexes in listing.identity.columns.values() for index in indexes}
        if taken & named:
            rest = Identity.of(
                [header[i] if i in named - taken else "" for i in range(len(header))]
            )
            if rest:
                listing = replace(listing, identity=rest)
            else:
                headings = [heading for heading in headings if heading.index not in named]
        self.listing, self.headings, self.intake = listing, headings, intake
        self.indexes = [heading.index for heading in headings]
        questions = intake.exam.questions.values()
        targets = {heading.target for heading in headings if isinstance(heading.target, str)}
        self.is_plain = (
            len(intake.numbered) == len(questions)
            and not any(question.has_conditional_parts for question in questions)
            and len(targets) == len(headings)
        )

    def read(self) -> list[Submission]:
        listing, intake = self.listing, self.intake
        rows = list(listing.students())
        # A form's export is a sheet with a time on each row, and a row for each attempt.
        clock = listing.named.get("timestamp", listing.named.get("completion_time"))
        times = read_times([row.cells[clock] for row in rows]) if clock is not None else []
        when = {row.line: moment for row, moment in zip(rows, times, strict=False)}
        usual = Counter(row.fields for row in rows).most_common(1)
        names = [str(heading.target) for heading in self.headings]
        units = list(self._other_units())
        fragile = self._fragile_columns()
        stripped = self._stripped_cells(rows, fragile)
        self._report_twins()
        # A row with no answer is a footnote or an absentee: neither needs a student.
        heard = {row.line for row in rows if clock is not None or self._has_answers(row)}
        submissions = []
        reported = len(intake.faults)
        for row, submission in intake.submissions(listing, rows):
            cells = [row.cells[index] for index in self.indexes]
            for place, unit in units:
                if parse_number(cells[place]) is not None:
                    cells[place] = f"{cells[place]} {unit}"
            for place in stripped.get(row.line, ()):
                cells[place] = Numeric(cells[place])
            if intake.sitting.lms_format:
                self._find_variants(row, submission)
            if self.is_plain and not intake.sitting.lms_format:
                submission.answers = dict(zip(names, cells, strict=True))
            else:
                self._place(submission, cells, row.line in heard)
            if clock is not None:
                submission.source, submission.when = f"form {sorted(names)}", when[row.line]
            elif row.line not in heard or self._says_absent(submission, cells):
                submission.attended, submission.said_absent = False, row.line in heard
                submission.answers = dict.fromkeys(submission.answers, "")
            if self._has_shifted(row, usual[0][0]):
                self._doubt_all(row, submission)
            for name in fragile:
                intake.restore_zeros(submission, name, surely=not listing.table.separator)
            submissions.append(submission)
        silent = {row.line for row in rows} - heard
        intake.faults[reported:] = [f for f in intake.faults[reported:] if f.line not in silent]
        return submissions

    def _has_answers(self, row: Row) -> bool:
        return any(row.cells[index] for index in self.indexes)

    def _fragile_columns(self) -> list[str]:
        return [
            name
            for name, (_, part) in self.intake.exam.columns.items()
            if isinstance(part.shape, TicksByRow) or part.digits
        ]

    def _stripped_cells(self, rows: list[Row], fragile: list[str]) -> dict[int, list[int]]:
        """By line, the cells whose last zeros a spreadsheet may have dropped."""
        separator = self.listing.table.separator
        stripped = defaultdict(list)
        for place, heading in enumerate(self.headings if fragile else ()):
            if isinstance(heading.target, str) and heading.target not in fragile:
                continue
            cells = [row.cells[heading.index] for row in rows]
            for row, is_stripped in zip(rows, may_lack_zeros(cells, separator), strict=True):
                if is_stripped:
                    stripped[row.line].append(place)
        return stripped

    def _other_units(self) -> Iterator[tuple[int, str]]:
        """The columns whose header names another unit than the paper's, as in "C (N.mm)"."""
        for place, heading in enumerate(self.headings):
            if heading.remark and isinstance(heading.target, str):
                part = self.intake.exam.columns[heading.target][1]
                if part.is_number and part.computed.unit:
                    found = conversion(heading.remark, part.computed.unit)
                    if found and found.factor != 1:
                        yield place, heading.remark

    def _report_twins(self) -> None:
        first: dict[object, int] = {}
        header = self.listing.header
        for heading in self.headings:
            if (other := first.setdefault(heading.target, heading.index)) != heading.index:
                columns = f"columns {column_letters(other)} and {column_letters(heading.index)}"
                message = f"{columns} both stand for '{header.cells[other]}'"
                fault = self.listing.table.fault(message, "rename or remove one", header.line)
                self.intake.faults.append(fault)

    def _find_variants(self, row: Row, submission: Submission) -> None:
        codes = " ".join(row.cells[i] for i in self.listing.identity.columns.get("code", ()))
        for paper in self.intake.variants_in(codes):
            for question in paper.draws:
                submission.papers.update(dict.fromkeys(self.intake.columns[question], paper))

    def _place(self, submission: Submission, cells: list[str], has_answers: bool) -> None:
        """Gives each cell to its part, where students' questions differ or columns repeat."""
        intake = self.intake
        if intake.sitting.lms_format:
            own = [name for name, parts in intake.columns.items() if parts[0] in submission.papers]
        else:
            own = intake.own_questions(submission.student)
        strays, asked = (
            [],
            {name for question in own for name in intake.own_parts(submission, question)},
        )
        for heading, cell in zip(self.headings, cells, strict=True):
            name = heading.target
            if not isinstance(name, str):
                parts = intake.own_parts(submission, own[name[0]]) if name[0] < len(own) else []
                name = parts[name[1]] if name[1] < len(parts) else ""
            if name not in asked:
                if not is_blank(cell) and not meaning_of(cell, "sheets", "cells"):
                    strays.append(f"{self.listing.header.cells[heading.index]}: {cell}")
            elif (earlier := submission.answers.setdefault(name, cell)) != cell:
                both = f"{earlier if isinstance(earlier, str) else earlier.text} | {cell}"
                submission.answers[name] = intake.incomplete(both, "sheets.rows_disagree")
        if not strays or not has_answers:
            return
        typed = "; ".join(strays)
        if intake.sitting.lms_format:
            submission.unread = "lms.unknown_variant"
            cure = "list the codes of the student's variants in a column headed 'code'"
            intake.report(submission, f"no variant is known for '{typed[:80]}'", cure)
            return
        message = f"'{typed[:80]}' is under a part that is not on this student's paper"
        intake.report(submission, message, "move it to the right column")
        for name, answer in submission.answers.items():
            if is_blank(answer):
                submission.answers[name] = intake.incomplete(typed, "sheets.other_question")

    def _says_absent(self, submission: Submission, cells: list[str]) -> bool:
        for cell in cells:
            if not is_blank(cell) and (
                len(cell) > _LONGEST_ABSENCE
                or not cell[0].isalpha()
                or meaning_of(cell, "sheets", "cells") not in ("absent", "not_asked")
            ):
                return False
        said = any(meaning_of(cell, "sheets", "cells") == "absent" for cell in cells)
        return said and not any(self._is_key(*pair) for pair in submission.answers.items())

    def _is_key(self, name: str, answer: Answer) -> bool:
        """Whether the answer is the part's key. `ABS` may then be a plastic, and not "absent"."""
        spec = self.intake.exam.columns[name][1].spec
        keys = (fold(text) for key in spec.right_wordings() for text in translations(key))
        return isinstance(answer, str) and fold(answer) in keys

    def _has_shifted(self, row: Row, usual: int) -> bool:
        """Whether a separator inside an answer, such as a decimal comma, has split it."""
        width = self.listing.header.fields
        if row.fields <= width:
            return False
        splits_number = self.listing.table.separator == "," and any(
            re.search(r"\d$", left) and re.match(r"\d", right)
            for left, right in pairwise(row.cells[min(self.indexes, default=0) :])
        )
        return any(row.cells[width:]) or (row.fields > usual and splits_number)

    def _doubt_all(self, row: Row, submission: Submission) -> None:
        separator = self.listing.table.separator
        message = f"the row has {row.fields} cells, and the header {self.listing.header.fields}"
        self.intake.report(
            submission, message, f"put quotes around an answer that holds {separator!r}"
        )
        typed = separator.join(row.cells[min(self.indexes, default=0) : row.fields])
        doubt = self.intake.incomplete(typed, "sheets.row_too_long")
        submission.answers, submission.attended = dict.fromkeys(submission.answers, doubt), True
