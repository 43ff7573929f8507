"""Each reader that we wrote, as a function of any text. Only its own refusal may come out.

Those of `FILE_READERS` take any bytes, and `damaged` spoils a sound file for them.
To fuzz one: `pip install atheris`, then `python -m tests.readers NAME -max_total_time=180`.
"""

import io
import re
import shutil
import sys
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path

KEYS = ("53.2 N.m", "25 degC", "1450 rpm", "0.6", "30 deg")
ODD = (b"0", b"-1", b"nan", b"inf", b"1e999", b"9" * 30, b"\xff", b"\0", b'"', b"\n", b"{", b"%")


@cache
def student(name):
    from tests.using import FIXTURES, Student

    return Student(FIXTURES / f"{name}.yaml")


def answer(question, text, *parts):
    from examsmith.graders.scripts import read_back

    own = student(question)
    for name, result in zip(parts, own.answers(**dict.fromkeys(parts, text)), strict=True):
        assert 0 <= result.marks <= result.out_of
        is_readable, _ = read_back(text, own.variant.question.parts[name], own.variant)
        assert is_readable == (result.status != "unreadable")


def numbers(text):
    answer("examples/clutch_brake", text, "N", "C", "P")


def units(text):
    import examsmith

    for key in KEYS:
        assert 0 <= examsmith.mark(f"1 {text}", key, language="fr", digits=2).credit <= 1


def formulas(text):
    answer("examples/shaft", text, "M_BC")


def letters(text):
    parts = ("wedges", "more_torque", "roles", "path", "freedom", "joint", "why")
    answer("examples/kinds", text, *parts)


def vectors(text):
    answer("compounds", text, "F", "size", "A", "u")


def complex_numbers(text):
    answer("compounds", text, "Z", "Y", "w")


def intervals(text):
    answer("compounds", text, "D", "T")


def question(source):
    from examsmith.core.errors import InputError
    from examsmith.generator.checks.checker import check

    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        (path := Path(folder, "q.yaml")).write_bytes(source.encode(errors="replace"))
        assert all(fault.file and fault.cure for fault in check(path, draws=20).faults)


def ranges(text):
    part = "{ask: y, answer: a / a, marks: 1}"
    question(f"given:\n  a: {text}\ntext: << a >>\nparts: {{y: {part}}}")


def authors_formulas(text):
    givens = "{a: 0 to 2 m, n: [0, 3], T: 20 degC}"
    part = "{ask: y, answer: b / b, marks: 1}"
    question(f"given: {givens}\nlet:\n  b: {text}\nparts: {{y: {part}}}")


def lms_cells(text):
    from examsmith.core.errors import InputError
    from examsmith.core.tables import csv_bytes
    from tests.lms.classes import read
    from tests.lms.reports import CANVAS, SITTING, moodle

    row = ["Amel Trabelsi", "42", "7", "", "", text, "1", text, "0", text, "0", "0", "0"]
    for report in (
        moodle(("Finished", text, text, text)),
        csv_bytes([CANVAS.split(","), row], "en"),
    ):
        with tempfile.TemporaryDirectory() as folder, suppress(InputError):
            answers, faults = read(SITTING, Path(folder), report)
            assert "7" in answers or faults


def moodle_questions(data):
    import examsmith
    from examsmith.core.errors import InputError

    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        (path := Path(folder, "bank.xml")).write_bytes(data)
        imported = examsmith.import_questions(path, out=Path(folder, "out"))
        assert all(file.exists() for file in imported.files)


@cache
def _marked_class():
    """Two students with an open answer each, of which the first is marked."""
    import examsmith
    from tests.using import EXAMPLES, rows, write_rows

    kept = tempfile.TemporaryDirectory()
    folder = Path(kept.name, "class")
    examsmith.build(EXAMPLES / "kinds.yaml", copies=2, seed=1, out=folder, pdf=False)
    typed = [row | {"kinds.why": "The wedge"} for row in rows(folder / "key.csv")]
    examsmith.grade(folder, write_rows(folder / "typed.csv", typed))
    first, second = rows(sheet := folder / "results" / "review.csv")
    write_rows(sheet, [first | {"marks": "1.5", "comment": "Good"}, second])
    examsmith.grade(folder)
    return kept, folder


def review_sheet(data):
    import examsmith
    from examsmith.core.errors import InputError

    with tempfile.TemporaryDirectory() as scratch, suppress(InputError):
        folder = shutil.copytree(_marked_class()[1], Path(scratch, "class"))
        (folder / "results" / "review.csv").write_bytes(data)
        for student in examsmith.grade(folder).students:
            assert all(0 <= part.marks <= part.out_of for part in student.parts.values())


def scans(data):
    from examsmith.core.errors import Fault
    from examsmith.scanning.codes import find_codes
    from examsmith.scanning.files import scan_files

    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "scan")).write_bytes(data)
        [file] = scan_files([path])
        for page in [file] if isinstance(file, Fault) else file.scans():
            if isinstance(page, Fault):
                assert page.file and page.cure
            else:
                assert page.pixels.ndim == 2 and not find_codes(page.pixels[:200, :200])


def sound_files(reader):
    from PIL import Image

    from tests.using import FIXTURES

    if reader is moodle_questions:
        whole = (FIXTURES / "moodle" / "questions.xml").read_bytes()
        each = re.findall(rb"(?s)<question .*?</question>", whole)
        return [b"<quiz>%s</quiz>" % one for one in each]
    if reader is review_sheet:
        return [(_marked_class()[1] / "results" / "review.csv").read_bytes()]
    files, page = [], Image.linear_gradient("L").resize((24, 32))
    for form in ("PNG", "JPEG", "TIFF", "WEBP", "BMP", "PDF"):
        page.save(stream := io.BytesIO(), form)
        files.append(stream.getvalue())
    return files


def damaged(data, random):
    """A few of its words, numbers or signs are lost, doubled or replaced."""
    pieces = re.findall(rb"(?s)</?\w+>|\w+|.", data)
    for _ in range(random.randint(1, 3)):
        at = random.choice([at for at, piece in enumerate(pieces) if not re.match(rb"<.", piece)])
        pieces[at] = random.choice([b"", pieces[at] * 2, random.choice(pieces), random.choice(ODD)])
    return b"".join(pieces)


READERS = {
    reader.__name__: reader
    for reader in (
        *(numbers, units, formulas, letters, vectors, complex_numbers, intervals),
        *(ranges, authors_formulas, lms_cells, question),
    )
}
FILE_READERS = {reader.__name__: reader for reader in (moodle_questions, review_sheet, scans)}

if __name__ == "__main__":
    import atheris

    def read(data):
        if name in FILE_READERS:
            FILE_READERS[name](data)
        else:
            READERS[name](data.decode(errors="ignore"))

    name = sys.argv.pop(1)
    with atheris.instrument_imports(include=["examsmith"]):
        read(b"1")
    atheris.Setup(sys.argv, read)
    atheris.Fuzz()
