"""Uses Examsmith as a teacher does, and reads what it writes without its help."""

import csv
import io
import json
import textwrap
from pathlib import Path

import pypdfium2
from click.testing import CliRunner

from examsmith.api.solving import specimen_of
from examsmith.cli import main
from examsmith.core.exams.marks import Script
from examsmith.graders.scripts import grade_script

FIXTURES = Path(__file__).parent / "fixtures"
EXAMPLES = FIXTURES / "examples"
MATHEMATICS = FIXTURES / "mathematics"
CLUTCH = {"F_a": 650, "F_p": 150, "f": 0.6, "R_e": 210, "r_e": 140, "speed": 1200}
SHAFT = {"p": 20, "AB": 40, "BC": 10, "CD": 60, "DE": 20, "F_C": 2000, "d": 20}


def run(command, *more, status=0):
    result = CliRunner().invoke(main, [*command.split(), *map(str, more)], catch_exceptions=False)
    assert status in (None, result.exit_code), result.output
    return result


def graded(command, status=0):
    """The students of `grade --json`, by id."""
    printed = json.loads(run(f"grade {command} --json", status=status).stdout)
    return {student["id"]: student for student in printed["students"]}


def write(path, text):
    Path(path).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def rows(path, separator=","):
    text = Path(path).read_bytes().decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=separator))


def write_rows(path, records, separator=",", encoding="utf-8"):
    with Path(path).open("w", newline="", encoding=encoding) as stream:
        names = list(dict.fromkeys(name for record in records for name in record))
        writer = csv.DictWriter(stream, names, delimiter=separator)
        writer.writeheader()
        writer.writerows(records)
    return path


def pages(pdf):
    """Each page's text, with plain spaces."""
    document = pypdfium2.PdfDocument(Path(pdf).read_bytes())
    return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def squeezed(pdf):
    """The whole text without spaces, which differ between engines."""
    return "".join("".join(pages(pdf)).split())


def snapshot(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


class Student:
    """Sits one question with the given values."""

    def __init__(self, file, values=None, language=None, seed=None):
        self.sitting = specimen_of(file, values, seed, language)
        [self.paper] = self.sitting.papers.values()
        [self.variant] = self.sitting.variants(self.paper)

    def answers(self, **typed):
        """Each answered part's result, in the order given."""
        prefix = f"{self.variant.question.id}."
        script = Script.on(self.paper, {prefix + name: text for name, text in typed.items()})
        parts = grade_script(self.sitting, script).parts
        return [parts[prefix + name] for name in typed]

    def statuses(self, **typed):
        return [part.status for part in self.answers(**typed)]
