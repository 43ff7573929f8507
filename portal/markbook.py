"""Marks the portal's answers as `examsmith grade` does, from the same files."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import StudentResult, TeacherMark
from examsmith.graders.scripts import grade_script
from examsmith.markbook.results import review, voided
from examsmith.portal.classroom import Classroom, file_state
from examsmith.portal.handed_in import script_of, standing_marks
from examsmith.portal.storage.answers import Sheet, all_sheets, read_sheet
from examsmith.portal.storage.marks import GivenMark, read_marks
from examsmith.portal.storage.seats import Seat, all_seats


@dataclass(frozen=True)
class Marked:
    """All that is known of one student's marks."""

    seat: Seat
    sheet: Sheet
    given: Mapping[str, GivenMark]
    """In the portal, with those that no longer stand."""
    standing: Mapping[str, TeacherMark]
    from_file: Mapping[str, TeacherMark]
    """From `review.csv`, which wins."""
    result: StudentResult


@dataclass
class Rules:
    """What marks depend on, besides the database."""

    sitting: Sitting
    states: object
    void: list[str]
    review: review.Review
    _known: dict[str, tuple[object, StudentResult]] = field(default_factory=dict)

    def marked(self, seat: Seat, sheet: Sheet, given: Mapping[str, GivenMark]) -> Marked:
        script = script_of(self.sitting, seat, sheet)
        standing = standing_marks(self.sitting, self.sitting.papers[seat.id], sheet, given)
        from_file = {} if self.review.lacks_answers(script) else self.review.marks.get(seat.id, {})
        marks = standing | from_file
        inputs = (script.absent, script.answers, marks)
        known = self._known.get(seat.id)
        if known is None or known[0] != inputs:
            unsettled = self.review.unsettled(script)
            known = inputs, grade_script(self.sitting, script, marks, self.void, unsettled)
            self._known[seat.id] = known
        return Marked(seat, sheet, given, standing, from_file, known[1])


class Markbook:
    """A `void.txt` or `review.csv` that cannot be read raises, so that no wrong mark shows."""

    def __init__(self, classroom: Classroom) -> None:
        self._classroom = classroom
        self._rules: Rules | None = None

    def rules(self) -> Rules:
        folder, sitting, rules = self._classroom.folder, self._classroom.sitting(), self._rules
        sheet = folder / "results" / review.FILE_NAME
        states = file_state(folder / voided.FILE_NAME), file_state(sheet)
        if rules is None or rules.sitting is not sitting or rules.states != states:
            void = voided.read_void(folder, sitting.exam)
            rules = self._rules = Rules(sitting, states, void, review.read_review(sheet, sitting))
        return rules

    def of_student(self, seat: Seat) -> Marked:
        rules = self.rules()
        with self._classroom.database.reading() as connection:
            sheet, given = read_sheet(connection, seat.id), read_marks(connection, seat.id)
        return rules.marked(seat, sheet, given.get(seat.id, {}))

    def of_class(self) -> list[Marked]:
        rules = self.rules()
        with self._classroom.database.reading() as connection:
            seats, sheets = all_seats(connection), all_sheets(connection)
            given = read_marks(connection)
        return [
            rules.marked(seats[name], sheets.get(name, {}), given.get(name, {}))
            for name in rules.sitting.papers
        ]
