"""Who sat which paper. A paper's id is that of the student it was made for, or `spare-1`…"""

from collections.abc import Iterable, Mapping

from examsmith.core.errors import Fault, InputError, suggest
from examsmith.core.exams.codes import read_code
from examsmith.core.exams.exam import Paper, Sitting, Student
from examsmith.core.tables.matching import Matcher, id_key


class Seating:
    def __init__(self, sitting: Sitting, sat: Mapping[str, str] | None = None) -> None:
        """`sat` maps a student's id to the paper that they sat, if it was not their own."""
        self._sitting = sitting
        self.sat = {who: paper for who, paper in (sat or {}).items() if paper in sitting.printed}
        self.students = {name: paper.student for name, paper in sitting.papers.items()}
        """The roster, then the latecomers."""
        self.students |= {name: Student(name) for name in self.sat if name not in self.students}
        self._sitters = {paper: student for student, paper in self.sat.items()}
        self.unnamed = {n: p.student for n, p in sitting.spares.items() if n not in self._sitters}
        """The spare papers that nobody is known to have sat."""

    def paper_of(self, student_id: str) -> Paper:
        return self._sitting.printed[self.sat.get(student_id, student_id)]

    def sitter_of(self, paper_id: str) -> str:
        """Whose answers are written on that paper, as far as is known."""
        return self._sitters.get(paper_id, paper_id)

    def writer_of(self, paper_id: str) -> str | None:
        """Like `sitter_of`, but None if its own student sat another and nobody sat this one."""
        student = self.sitter_of(paper_id)
        return student if self.sat.get(student, student) == paper_id else None

    def with_papers(self, pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
        """`sat` after these (student, paper) pairs. An empty paper undoes an earlier choice."""
        sitting, sat = self._sitting, dict(self.sat)
        matcher = Matcher(self.students.values())
        for who, which in pairs:
            flag, found = f"--paper {who}={which}", matcher.with_id(who.strip())
            if sitting.lms_format:
                cure = "leave it out: the LMS's download tells each student's variants"
                raise InputError(Fault("these are the variants of an LMS package", cure, flag))
            paper = self._paper_named(which.strip(), flag) if which.strip() else None
            is_latecomer = paper in sitting.spares and who.strip().lower() not in (
                "",
                *sitting.spares,
            )
            if len(found) > 1 or not (found or is_latecomer):
                cure = suggest(who, self.students, "write the student's id before the = sign")
                raise InputError(
                    Fault(f"'{who}' does not name exactly one student of the class", cure, flag)
                )
            student = found[0].id if found else who.strip()
            if paper is None or sat.get(student) != paper:
                sat.pop(student, None)
            if paper not in (None, student):
                sat[student] = str(paper)
        return sat

    def _paper_named(self, text: str, flag: str) -> str:
        papers, code = self._sitting.printed, read_code(text)
        found = [name for name in papers if id_key(name) == id_key(text)]
        found = found or [name for name, paper in papers.items() if paper.code == code]
        if found:
            return found[0]
        cure = "write another student's id, the code printed on the paper, or spare-1"
        if text.lower().startswith("spare"):
            cure = f"this build has {len(self._sitting.spares)} spares; build --spares adds more"
        raise InputError(Fault(f"there is no paper '{text}'", cure, flag))
