"""Turns what a teacher changed in a review sheet into decisions.

The sheet's header has an edition number, which is that of the last decision it shows. So a sheet
that stays open in a spreadsheet and is saved later brings only its own edits.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from examsmith.core.tables import parse_number
from examsmith.markbook.deciding import Judge
from examsmith.markbook.gathering import Gathered
from examsmith.markbook.records import Basis, Contents, Decision
from examsmith.markbook.results.review import Cells, Key, Review, read_reference

_Written = tuple[float | None, tuple[str, ...]]
_NO_ANSWER = "-"


def _written(decision: Decision | None) -> _Written:
    """A mark and its comment as they would be read back from a sheet."""
    if decision is None or decision.marks is None:
        return None, ()
    return round(decision.marks + 1e-9, 4), tuple(decision.comment.split())


def _digests(decision: Decision) -> tuple[str, str]:
    return decision.answer_digest, decision.key_digest


class SheetEdits:
    def __init__(
        self, review: Review, contents: Contents, everyone: Mapping[str, Gathered], judge: Judge
    ) -> None:
        self._review, self._everyone, self._judge = review, everyone, judge
        history, edition = contents.history, review.edition
        is_known = any(decision.revision == edition for decision in history)
        self._latest = {d.key: d for d in history}
        self._shown = {d.key: d for d in history if is_known and d.revision <= (edition or 0)}
        self._taken = {(d.key, _written(d)) for d in history if d.sheet == review.name}

    def decisions(self) -> Iterator[Decision]:
        review = self._review
        for key in dict.fromkeys([*review.rows, *self._latest]):
            student, part = key
            if part in review.faulty.get(student, ()):
                continue
            rows = review.rows.get(key, [])
            if mark := review.marks.get(student, {}).get(part):
                row = next(row for row in rows if row.get("marks"))
                new = self._decision(key, row, mark.marks, mark.comment)
                if self._is_edit(new, row):
                    yield new
            elif row := next((row for row in rows if row.get("earlier")), {}):
                if key not in self._latest and (marks := parse_number(row["earlier"])) is not None:
                    lapsed = self._decision(key, row, marks, row.get("comment", ""))
                    yield replace(lapsed, answer="", answer_digest=_NO_ANSWER, sheet="")
            elif (latest := self._latest.get(key)) and self._is_taken_back(latest):
                yield replace(latest, marks=None, comment="", sheet=review.name)

    def _is_taken_back(self, latest: Decision) -> bool:
        was_in_sheet = latest.sheet == self._review.name or latest is self._shown.get(latest.key)
        return latest.marks is not None and was_in_sheet

    def _is_edit(self, new: Decision, row: Cells) -> bool:
        latest, shown, typed = self._latest.get(new.key), self._shown.get(new.key), _written(new)
        if latest is None:
            return True
        if latest.sheet == self._review.name:
            return typed != _written(latest)
        if (new.key, typed) in self._taken:
            return False
        if read_reference(row, new.key) is None:  # with our columns, it only lost its reference
            return typed != _written(latest) or not row.get("key")
        shown = shown or latest
        return (typed, _digests(new)) != (_written(shown), _digests(shown)) or bool(
            row.get("earlier")
        )

    def _decision(self, key: Key, row: Cells, marks: float, comment: str) -> Decision:
        return Decision(
            *key, marks, comment, **self._basis(key, row)._asdict(), sheet=self._review.name
        )

    def _basis(self, key: Key, row: Cells) -> Basis:
        """The answer and key that the row showed; the present ones if the teacher added the row."""
        answer, had_answers = row.get("answer", ""), bool(row.get("status"))
        if digests := read_reference(row, key):
            return Basis(answer, *digests, had_answers)
        answers = self._everyone.get(key[0])
        is_ours = "answer" in row and (answer or had_answers) and not row.get("ref")
        if is_ours or not answers or not self._judge.has_part(answers, key[1]):
            return Basis(answer, "", "", had_answers)
        return self._judge.basis(answers, key[1])


def completed_decisions(
    contents: Contents, everyone: Mapping[str, Gathered], judge: Judge
) -> Iterator[Decision]:
    """Adds digests to marks from the first release, which stored at most the answer's text."""
    for student, own in contents.decisions.items():
        answers = everyone.get(student)
        for part, old in own.items():
            if old.marks is None or all(_digests(old)) or not answers:
                continue
            if not judge.has_part(answers, part):
                continue
            basis, new = judge.basis(answers, part), old
            if not old.key_digest and old.marks <= judge.sitting.exam.columns[part][1].marks:
                new = replace(new, key_digest=basis.key_digest)
            if judge.is_same_answer(old, answers) and not judge.is_trial:
                new = replace(new, answer=basis.answer, answer_digest=basis.answer_digest)
            if new != old:
                yield new
