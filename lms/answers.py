"""Gathers each student's answers from any number of files, of any format that we know."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

from examsmith.core.errors import Fault, InputError, nearest
from examsmith.core.exams.exam import Paper, Sitting, Student
from examsmith.core.exams.marks import IncompleteAnswer, Script
from examsmith.core.tables import Row, Table, parse_number, read_tables
from examsmith.lms.canvas_analysis import read_canvas
from examsmith.lms.moodle_responses import read_moodle
from examsmith.markbook.results.grades import is_our_grades
from examsmith.markbook.sheets.entries import Answer, Intake, Submission, is_blank, label
from examsmith.markbook.sheets.people import Listing
from examsmith.markbook.sheets.sheet import read_sheet

ATTEMPTS = ("first", "last", "best")
_REPORT_READERS = (read_moodle, read_canvas)


def read_answers(
    sitting: Sitting,
    paths: Sequence[Path],
    *,
    attempt: str = "last",
    score: Callable[[Script], float],
    handed_in: Sequence[Script] = (),
) -> tuple[list[Script], list[Fault]]:
    """A script per student, and the problems that leave everyone else's marks sound.

    `score` ranks attempts for `best`. `handed_in` is merged like one more file. A file that
    cannot be used at all raises InputError, since its students would pass for absent.
    """
    if attempt not in ATTEMPTS:
        raise InputError(Fault(f"unknown attempt '{attempt}'", "use " + ", ".join(ATTEMPTS)))
    intake = Intake(sitting)
    entries = [_handed_in(script, intake) for script in handed_in if not script.absent]
    refusals: list[Fault] = []
    for path in dict.fromkeys(paths):
        try:
            entries += _read_file(path, intake)
        except InputError as error:
            refusals += error.faults
    if refusals:
        raise InputError(*refusals)

    held = set[str]().union(*(entry.answers for entry in entries))
    by_student = defaultdict(list)
    for entry in entries:
        by_student[entry.student.id].append(entry)
    assembly = _Assembly(intake)
    scripts = []
    for student in intake.students.values():
        own = by_student[student.id]
        if len(own) > 1:
            own = _one_attempt_each(own, attempt, lambda e: score(assembly.trial(e)))
        scripts.append(assembly.script(student, own))
    assembly.report_missing(held)
    return scripts, list(dict.fromkeys(intake.faults))


def _handed_in(script: Script, intake: Intake) -> Submission:
    blanks = {name: "" for question in script.papers for name in intake.columns[question]}
    return Submission(script.student, "the portal", None, {**blanks, **script.answers})


def _read_file(path: Path, intake: Intake) -> list[Submission]:
    tables = read_tables(path)
    read, refusals = [], []
    for table in tables:
        try:
            if (entries := _read_table(table, intake)) is not None:
                read.append(entries)
        except InputError as error:
            refusals += error.faults
    if refusals and not read:
        raise InputError(*refusals)
    intake.faults += refusals
    if not read:
        example = ", ".join(["id", *list(intake.exam.columns)[:2]])
        cure = f"head its columns as in answers.csv ({example}…), or give an LMS's own download"
        message = "has no header with a column of students and a column of this exam's answers"
        raise InputError(tables[0].fault(message, cure, tables[0].rows[0].line))
    return [entry for entries in read for entry in entries]


def _read_table(table: Table, intake: Intake) -> list[Submission] | None:
    if listing := Listing.find(table):
        if is_our_grades(listing.header.cells):
            cure = "name the sheet of answers, such as answers.xlsx"
            raise InputError(table.fault("holds marks, not answers", cure, listing.header.line))
        for reader in _REPORT_READERS:
            if (entries := reader(listing, intake)) is not None:
                return entries
    return read_sheet(table, intake)


def _one_attempt_each(
    entries: list[Submission], attempt: str, score: Callable[[Submission], float]
) -> list[Submission]:
    kept = [entry for entry in entries if not entry.source]
    for source in dict.fromkeys(entry.source for entry in entries if entry.source):
        attempts = [entry for entry in entries if entry.source == source]
        attempts = [entry for entry in attempts if entry.finished] or attempts
        files = list(dict.fromkeys(entry.file for entry in attempts))
        timed = all(entry.when for entry in attempts)
        # Canvas numbers the attempts, whatever file they are in.
        across = source == "canvas" and all(entry.order > 0 for entry in attempts)
        attempts.sort(key=lambda e: (timed and e.when, across or files.index(e.file), e.order))
        if attempt == "best" and len(attempts) > 1:
            kept.append(max(reversed(attempts), key=score))
        else:
            kept.append(attempts[0 if attempt == "first" else -1])
    return kept


def _same(one: Answer, other: Answer) -> bool:
    if isinstance(one, IncompleteAnswer) or isinstance(other, IncompleteAnswer):
        return one == other
    if one.split() == other.split():
        return True
    may_group = any(re.search(r"[1-9],\d{3}$", text) for text in (one, other))
    number = parse_number(one)
    return number is not None and number == parse_number(other) and not may_group


def _text(answer: Answer) -> str:
    return answer.text if isinstance(answer, IncompleteAnswer) else answer


def _place(entry: Submission) -> str:
    return entry.file if entry.line is None else f"{entry.file}:{entry.line}"


class _Assembly:
    """Makes one script of a student's rows."""

    def __init__(self, intake: Intake) -> None:
        self._intake = intake
        self._missing: dict[tuple[str, ...], list[Submission]] = defaultdict(list)
        self._any_variant = {
            question: paper for paper in intake.codes.values() for question in paper.draws
        }

    def trial(self, entry: Submission) -> Script:
        return self._completed(entry.student, entry, dict(entry.answers))[0]

    def script(self, student: Student, entries: list[Submission]) -> Script:
        present = [entry for entry in entries if entry.attended]
        if not present:
            return Script(student, self._papers(student, {}), absent=True)
        lead = present[0]
        answers = lead.answers if len(entries) == 1 else self._merged(lead, entries)
        script, missing = self._completed(student, lead, answers)
        if missing and not lead.unread:
            self._missing[missing].append(lead)
        return script

    def _completed(
        self, student: Student, entry: Submission, answers: dict[str, Answer]
    ) -> tuple[Script, tuple[str, ...]]:
        """The script, with the parts that no row holds sent to review."""
        intake = self._intake
        papers = self._papers(student, entry.papers)
        names = [name for question in papers for name in intake.columns[question]]
        missing = tuple(name for name in names if name not in answers)
        for name in missing:
            answers[name] = intake.incomplete("", entry.unread or "sheets.missing_column")
        if len(answers) > len(names):
            extra = ", ".join(name for name in answers if name not in names)
            message = f"has more questions than the exam draws, so {extra} is not marked"
            intake.report(entry, message, "draw one random question from each category")
            answers = {name: answers[name] for name in names}
        script = Script(student, papers, answers)
        if entry.papers:
            script.part_papers = {
                name: paper
                for name, paper in entry.papers.items()
                if name in answers and paper is not papers[intake.exam.columns[name][0].id]
            }
        return script, missing

    def _papers(self, student: Student, drawn: dict[str, Paper]) -> dict[str, Paper]:
        intake = self._intake
        if not intake.sitting.lms_format:
            paper = intake.sitting.papers[student.id]
            return dict.fromkeys(paper.draws, paper)
        seen = {intake.exam.columns[name][0].id: drawn[name] for name in reversed(drawn)}
        papers: dict[str, Paper] = {}
        for pick in intake.exam.picks:
            # Where the variant is unknown, any stands in: its answers all await review.
            pool = [question for question in pick.pool if question in self._any_variant]
            chosen = sorted(pool, key=lambda question: question not in seen)[: pick.pick]
            papers |= {q: seen.get(q) or self._any_variant[q] for q in pool if q in chosen}
        return papers

    def _merged(self, lead: Submission, entries: list[Submission]) -> dict[str, Answer]:
        """A blank gives way to an answer, so that files may share out the columns."""
        intake = self._intake
        answers: dict[str, Answer] = {}
        clashes: dict[str, list[Submission]] = {}
        for name in dict.fromkeys(name for entry in entries for name in entry.answers):
            holders = [entry for entry in entries if not is_blank(entry.answers.get(name, ""))]
            whole = [entry for entry in holders if isinstance(entry.answers[name], str)]
            holders = whole or holders[:1]  # a typed copy makes up for a cell that was cut short
            answers[name] = holders[0].answers[name] if holders else ""
            if holders and name in holders[0].papers:
                lead.papers[name] = holders[0].papers[name]
            if any(not _same(answers[name], entry.answers[name]) for entry in holders[1:]):
                clashes[name] = holders
            elif holders and (absences := [entry for entry in entries if entry.said_absent]):
                clashes[name] = [*absences, *holders]
        for name, holders in clashes.items():
            texts = [_text(entry.answers.get(name, "")) or "ABS" for entry in holders]
            answers[name] = intake.incomplete(
                " | ".join(dict.fromkeys(texts)), "sheets.rows_disagree"
            )
        if clashes:
            rows = {_place(entry): entry for holders in clashes.values() for entry in holders}
            *others, last = rows.values()
            places = ", ".join(map(_place, others[:5])) or "an earlier row"
            message = f"this row and {places} disagree on {', '.join(clashes)}"
            intake.report(last, message, "remove or correct the row that is wrong")
        # An unfinished attempt may hold what the other rows leave blank.
        for entry in entries:
            if not entry.finished:
                doubt = intake.incomplete("", entry.unread)
                answers = {
                    name: doubt if is_blank(held) else held for name, held in answers.items()
                }
        return answers

    def report_missing(self, held: set[str]) -> None:
        """`held` are the parts for which some file has a column."""
        faults = self._intake.faults
        nowhere: dict[str, dict[str, None]] = defaultdict(dict)
        for names, entries in self._missing.items():
            elsewhere = ", ".join(name for name in names if name in held)
            for entry in entries:
                nowhere[entry.file].update({name: None for name in names if name not in held})
                if elsewhere:
                    message = f"{label(entry.student)}: no file has this student's {elsewhere}"
                    cure = "add the missing row or column, left empty if nothing was answered"
                    faults.append(Fault(message, cure, entry.file, entry.line))
        for file, absent in nowhere.items():
            header = self._intake.headers.get(file, Row(1, []))
            unused = [text for text in header.cells if text not in self._intake.exam.columns]
            for name in absent:
                cure = f"head one '{name}', or give the file that has it too"
                if near := nearest(name, (text[:100] for text in unused)):
                    cure = f"if it is '{near}', rename that"
                faults.append(Fault(f"the column '{name}' is missing", cure, file, header.line))
