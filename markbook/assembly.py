"""Merges all the rows that hold one student's answers into a single `Script`."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from examsmith.core.errors import Fault, nearest
from examsmith.core.exams.exam import Paper, Student
from examsmith.core.exams.marks import IncompleteAnswer, Script
from examsmith.core.tables import Row, parse_number
from examsmith.markbook.records import FILE, PORTAL
from examsmith.markbook.sheets.submissions import Answer, Intake, Submission, is_blank, label

ATTEMPTS = ("first", "last", "best")


def one_attempt_each(
    rows: list[Submission], attempt: str, score: Callable[[Submission], float]
) -> list[Submission]:
    kept = [row for row in rows if not row.source]
    for source in dict.fromkeys(row.source for row in rows if row.source):
        attempts = [row for row in rows if row.source == source]
        attempts = [row for row in attempts if row.finished] or attempts
        files = list(dict.fromkeys(row.file for row in attempts))
        timed = all(row.when for row in attempts)
        # Canvas numbers the attempts, whatever file they are in.
        across = source == "canvas" and all(row.order > 0 for row in attempts)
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


def text_of(answer: Answer) -> str:
    return answer.text if isinstance(answer, IncompleteAnswer) else answer


class Assembly:
    """Builds scripts from rows. It leaves the rows unchanged, so that they can be used again."""

    def __init__(self, intake: Intake) -> None:
        self.faults: list[Fault] = []
        self._intake = intake
        self._missing: dict[tuple[str, ...], list[Submission]] = defaultdict(list)

    def trial(self, row: Submission) -> Script:
        return self._completed(row.student, row, row.answers)[0]

    def script(self, student: Student, rows: Sequence[Submission]) -> Script:
        present = [row for row in rows if row.attended]
        if not present:
            return Script(student, self._papers(student, {}), absent=True)
        lead = present[0]
        answers = lead.answers
        if len(rows) > 1:
            lead = replace(lead, papers=dict(lead.papers))
            answers = self._merged(lead, rows)
        script, missing = self._completed(student, lead, answers)
        if missing and not lead.unread:
            self._missing[missing].append(lead)
        return script

    def _completed(
        self, student: Student, row: Submission, answers: dict[str, Answer]
    ) -> tuple[Script, tuple[str, ...]]:
        """The script, in which any part that no row holds now waits for the teacher."""
        intake = self._intake
        papers = self._papers(student, row.papers)
        names = [
            name
            for question, paper in papers.items()
            for name in intake.sitting.asked(paper, question)
        ]
        missing = tuple(name for name in names if name not in answers)
        if missing:
            unread = intake.incomplete("", row.unread or "sheets.missing_column")
            answers = answers | dict.fromkeys(missing, unread)
        if len(answers) > len(names):
            if extra := ", ".join(n for n in answers if n.rpartition(".")[0] not in papers):
                message = f"has more questions than the exam draws, so {extra} is not marked"
                cure = "draw one random question from each category"
                self.faults.append(row.fault(message, cure))
            answers = {name: answers[name] for name in names}
        script = Script(student, papers, answers)
        if row.papers:
            script.part_papers = {
                name: paper
                for name, paper in row.papers.items()
                if name in answers and paper is not papers[intake.exam.columns[name][0].id]
            }
        return script, missing

    def _papers(self, student: Student, drawn: dict[str, Paper]) -> dict[str, Paper]:
        intake = self._intake
        if not intake.sitting.lms_format:
            paper = intake.seating.paper_of(student.id)
            return dict.fromkeys(paper.draws, paper)
        seen = {intake.exam.columns[name][0].id: drawn[name] for name in reversed(drawn)}
        papers: dict[str, Paper] = {}
        for pick in intake.exam.picks:
            # Where the variant is unknown, any stands in: its answers all await review.
            pool = [question for question in pick.pool if question in intake.any_variant]
            chosen = sorted(pool, key=lambda question: question not in seen)[: pick.pick]
            papers |= {q: seen.get(q) or intake.any_variant[q] for q in pool if q in chosen}
        return papers

    def _merged(self, lead: Submission, rows: Sequence[Submission]) -> dict[str, Answer]:
        """One answer for each part. A blank never erases an answer from another file."""
        intake = self._intake
        answers: dict[str, Answer] = {}
        clashes: dict[str, list[Submission]] = {}
        is_a_make_up = intake.seating.sat.get(lead.student.id) in intake.sitting.spares
        absences = [row for row in rows if row.said_absent and not is_a_make_up]
        for name in dict.fromkeys(name for row in rows for name in row.answers):
            holders = [row for row in rows if not is_blank(row.answers.get(name, ""))]
            whole = [row for row in holders if isinstance(row.answers[name], str)]
            photos = [row for row in holders if row.kind == PORTAL and row not in whole]
            # A typed copy makes up for a cell that was cut short, or that a scan could not read.
            holders = photos + whole or holders[:1]
            answers[name] = holders[0].answers[name] if holders else ""
            if holders and name in holders[0].papers:
                lead.papers[name] = holders[0].papers[name]
            if any(not _same(answers[name], row.answers[name]) for row in holders[1:]):
                clashes[name] = holders
            elif holders and absences:
                clashes[name] = [*absences, *holders]
        for name, holders in clashes.items():
            texts = [text_of(row.answers.get(name, "")) or "ABS" for row in holders]
            answers[name] = intake.incomplete(
                " | ".join(dict.fromkeys(texts)), "sheets.rows_disagree"
            )
        by_place = {e.place: e for own in clashes.values() for e in own if e.kind in (FILE, PORTAL)}
        if len(by_place) > 1 or (clashes and all(row.kind == FILE for row in rows)):
            *others, last = by_place.values()
            places = ", ".join(row.place for row in others[:5]) or "an earlier row"
            message = f"this row and {places} disagree on {', '.join(clashes)}"
            self.faults.append(last.fault(message, "remove or correct the row that is wrong"))
        # An unfinished attempt may hold what the other rows leave blank.
        for row in rows:
            if not row.finished:
                doubt = intake.incomplete("", row.unread)
                answers = {
                    name: doubt if is_blank(held) else held for name, held in answers.items()
                }
        return answers

    def report_missing(self, held: set[str]) -> None:
        """Reports the parts that students lack. `held` are those with a column in some file."""
        faults = self.faults
        nowhere: dict[str, dict[str, None]] = defaultdict(dict)
        for names, rows in self._missing.items():
            elsewhere = ", ".join(name for name in names if name in held)
            for row in rows:
                nowhere[row.file].update({name: None for name in names if name not in held})
                if elsewhere:
                    message = f"{label(row.student)}: no file has this student's {elsewhere}"
                    cure = "add the missing row or column, left empty if nothing was answered"
                    faults.append(Fault(message, cure, row.file, row.line))
        for file, absent in nowhere.items():
            header = self._intake.headers.get(file, Row(1, []))
            unused = [text for text in header.cells if text not in self._intake.exam.columns]
            for name in absent:
                cure = f"add a column headed '{name}', or also give the file that has it"
                if near := nearest(name, (text[:100] for text in unused)):
                    cure = f"if the column '{near}' is meant, rename it"
                faults.append(Fault(f"the column '{name}' is missing", cure, file, header.line))
