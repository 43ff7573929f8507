"""`void.txt`: the parts that are taken out for everyone."""

from pathlib import Path
from string import ascii_lowercase

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams.exam import Exam
from examsmith.core.files import decode, read_bytes, write_atomically
from examsmith.core.language import say
from examsmith.core.limits import QUESTION_BYTES
from examsmith.markbook.results.naming import common_numbers, part_named

FILE_NAME = "void.txt"
_LAST_SEEN = ".examsmith-void"


def parts_named(text: str, exam: Exam, file: str, line: int | None = None) -> list[str]:
    """One part, or all those of a question, by its id or its number."""
    if text in exam.questions:
        return list(exam.questions[text].columns)
    number, numbers = text.lstrip("Qq"), common_numbers(exam)
    parts = [
        name for name, own in numbers.items() if own.split()[0].rstrip(ascii_lowercase) == number
    ]
    named = [name for name, (_, part) in exam.columns.items() if part.name.lower() == text.lower()]
    if parts and named and parts != named:
        cure = f"write {' or '.join(named)} for the part, or {number} for the whole question"
        raise InputError(Fault(f"'{text}' may be a part or question {number}", cure, file, line))
    if parts:
        return parts
    try:
        return [part_named(text, exam, common_numbers(exam))]
    except AuthorError as error:
        raise InputError(Fault(error.message, error.cure, file, line)) from None


def _lines(path: Path) -> list[tuple[int, str]]:
    text = decode(read_bytes(path, QUESTION_BYTES), path) if path.exists() else ""
    lines = enumerate(map(str.strip, text.splitlines()), 1)
    return [(number, line) for number, line in lines if line and not line.startswith("#")]


class VoidFile:
    """Reads and writes `void.txt`. A hidden copy shows which lines the teacher has deleted."""

    def __init__(self, folder: Path, exam: Exam) -> None:
        self._folder, self._exam = folder, exam
        self._last_seen = [line for _, line in _lines(folder / _LAST_SEEN)]
        path = folder / FILE_NAME
        self._listed = [
            part for at, line in _lines(path) for part in parts_named(line, exam, str(path), at)
        ]

    def applied_to(self, stored: list[str]) -> list[str]:
        """The markbook's voids, after the teacher's edits of the file."""
        kept = [part for part in stored if part not in self._last_seen]
        parts = dict.fromkeys(self._listed + kept)
        return sorted(part for part in parts if part in self._exam.columns)

    def shows(self, parts: list[str]) -> bool:
        return set(self._listed) == set(self._last_seen) == set(parts)

    def write(self, parts: list[str]) -> None:
        if set(self._listed) != set(parts):
            lines = [f"# {say(self._exam.language, 'results.void_file')}", *parts, ""]
            write_atomically(self._folder / FILE_NAME, "\n".join(lines), durable=True)
        write_atomically(self._folder / _LAST_SEEN, "\n".join(parts), durable=True)
