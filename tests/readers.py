"""Each reader that we wrote, as a function of any text. Only its own refusal may come out.

To fuzz one: `pip install atheris`, then `python -m tests.readers NAME -max_total_time=180`.
"""

import sys
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path

KEYS = ("53.2 N.m", "25 degC", "1450 rpm", "0.6", "30 deg")


@cache
def student(name):
    from tests.using import EXAMPLES, Student

    return Student(EXAMPLES / f"{name}.yaml")


def answer(question, text, *parts):
    from examsmith.graders.scripts import read_back

    own = student(question)
    for name, result in zip(parts, own.answers(**dict.fromkeys(parts, text)), strict=True):
        assert 0 <= result.marks <= result.out_of
        is_readable, _ = read_back(text, own.variant.question.parts[name], own.variant)
        assert is_readable == (result.status != "unreadable")


def numbers(text):
    answer("clutch_brake", text, "N", "C", "P")


def units(text):
    import examsmith

    for key in KEYS:
        assert 0 <= examsmith.mark(f"1 {text}", key, language="fr", digits=2).credit <= 1


def formulas(text):
    answer("shaft", text, "M_BC")


def letters(text):
    answer("kinds", text, "wedges", "more_torque", "roles", "path", "freedom", "joint", "why")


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


READERS = {
    reader.__name__: reader
    for reader in (numbers, units, formulas, letters, ranges, authors_formulas, lms_cells, question)
}

if __name__ == "__main__":
    import atheris

    reader = READERS[sys.argv.pop(1)]
    with atheris.instrument_imports(include=["examsmith"]):
        reader("1")
    atheris.Setup(sys.argv, lambda data: reader(data.decode(errors="ignore")))
    atheris.Fuzz()
