"""`void.txt`: the parts that are taken out for everyone."""

from collections.abc import Iterable
from pathlib import Path
from string import ascii_lowercase

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams.exam import Exam
from examsmith.core.files import decode, read_bytes, write_atomically
from examsmith.core.language import say
from examsmith.core.limits import QUESTION_BYTES
from examsmith.markbook.results.naming import common_numbers, part_named

FILE_NAME = "void.txt"


def parts_named(text: str, exam: Exam, file: str, line: int | None = None) -> list[str]:
    """One part, or all those of a question, by its id or its number."""
    if text in exam.questions:
        return list(exam.questions[text].columns)
    number, numbers = text.lstrip("Qq"), common_numbers(exam)
    if parts := [name for name, own in numbers.items() if own.rstrip(ascii_lowercase) == number]:
        return parts
    try:
        return [part_named(text, exam, common_numbers(exam))]
    except AuthorError as error:
        raise InputError(Fault(error.message, error.cure, file, line)) from None


def read_void(folder: Path, exam: Exam) -> list[str]:
    path = folder / FILE_NAME
    if not path.exists():
        return []
    lines = map(str.strip, decode(read_bytes(path, QUESTION_BYTES), path).splitlines())
    parts = (
        part
        for number, line in enumerate(lines, 1)
        if line and not line.startswith("#")
        for part in parts_named(line, exam, str(path), number)
    )
    return list(dict.fromkeys(parts))


def write_void(folder: Path, exam: Exam, parts: Iterable[str]) -> None:
    lines = [f"# {say(exam.language, 'results.void_file')}", *parts, ""]
    write_atomically(folder / FILE_NAME, "\n".join(lines), durable=True)
