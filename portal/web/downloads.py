"""The class's results, and the files that a teacher takes away."""

import base64
import io
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Response, abort, request, send_file

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.marks import StudentResult
from examsmith.core.tables import parse_number
from examsmith.lms.exports import FORMATS
from examsmith.lms.gradebooks import fill_gradebook
from examsmith.markbook.results.grades import grades_csv, grades_xlsx
from examsmith.markbook.results.report import report_html
from examsmith.markbook.store import DATABASE_FILE
from examsmith.markbook.store.database import SqliteDatabase
from examsmith.portal.classroom import LINKS_FILE
from examsmith.portal.storage.schedule import read_schedule
from examsmith.portal.storage.seats import all_seats
from examsmith.portal.web.entrance import teachers_routes
from examsmith.portal.web.listing import listed
from examsmith.portal.web.marking import explain_files
from examsmith.portal.web.pages import exam, page, words
from examsmith.portal.web.served import database, served, sitting

routes = teachers_routes("downloads")
routes.register_error_handler(InputError, explain_files)


def _results() -> list[StudentResult]:
    return served().markbook.marks().results


def _links() -> bytes:
    with database().reading() as connection:
        return served().classroom.links_csv(all_seats(connection))


def _backup() -> bytes:
    if not isinstance(source := database(), SqliteDatabase):
        abort(404)
    with TemporaryDirectory(prefix=".backup-", dir=served().classroom.folder) as folder:
        source.copy_to(copy := Path(folder) / DATABASE_FILE)
        return copy.read_bytes()


_FILES: dict[str, Callable[[], bytes]] = {
    "grades.csv": lambda: grades_csv(sitting(), _results()),
    "grades.xlsx": lambda: grades_xlsx(sitting(), _results()),
    "report.html": lambda: report_html(sitting(), _results()).encode(),
    "moodle-sheet.xml": lambda: FORMATS["moodle-sheet"].write(sitting()),
    "canvas-sheet.zip": lambda: FORMATS["canvas-sheet"].write(sitting()),
    LINKS_FILE: _links,
    DATABASE_FILE: _backup,
}


def _attachment(data: bytes, name: str) -> Response:
    response = send_file(io.BytesIO(data), as_attachment=True, download_name=name)
    del response.headers["Cache-Control"]  # the site's own is stricter
    return response


@routes.get("/files/<name>")
def download(name: str) -> Response:
    return _attachment(_FILES[name](), name) if name in _FILES else abort(404)


@routes.get("/results")
def results() -> Response:
    class_marks = served().markbook.marks()
    everyone = class_marks.results
    with database().reading() as connection:
        released_at = read_schedule(connection).released_at
    return page(
        "teacher/results.html",
        listing=listed(everyone),
        counts=Counter(result.state for result in everyone),
        waiting=sum(part.waits for one in everyone for part in one.parts.values()),
        released_at=released_at,
        has_backup=isinstance(database(), SqliteDatabase),
        class_marks=class_marks,
    )


def _in_the_forms_words(text: object, path: Path, name: str) -> str:
    """Rewrites a message of `grade`, so that it names the form's fields and the uploaded file."""
    flags = {"--item": words("gradebook_item"), "--max": words("gradebook_maximum")}
    named = str(text).replace(str(path), name).replace(path.name, name)
    return re.sub(r"--(item|max)\b", lambda flag: f"“{flags[flag[0]]}”", named)


@routes.post("/gradebook")
def gradebook() -> Response:
    """Fills the marks into the file that the teacher downloaded from Moodle or Canvas."""
    upload, maximum = request.files.get("gradebook"), request.form.get("maximum", "").strip()
    if not upload or (maximum and parse_number(maximum) is None):
        raise InputError(Fault(words("gradebook_incomplete")))
    name = re.sub(r"[^\w .()+-]", "_", upload.filename or "")[-120:].lstrip("._")
    suffix = re.search(r"\.[a-z]{3,4}$", name.lower())
    everyone, item = _results(), request.form.get("item", "").strip() or None
    with TemporaryDirectory() as folder:
        upload.save(path := Path(folder) / f"upload{suffix[0] if suffix else '.csv'}")
        try:
            data, notes = fill_gradebook(
                path, everyone, exam().language, item=item, maximum=parse_number(maximum)
            )
        except InputError as error:
            faults = [_in_the_forms_words(fault, path, name) for fault in error.faults]
            return page("teacher/faults.html", 422, faults=faults)
    if notes:  # the teacher must see who was left without a mark
        notes = [_in_the_forms_words(note, path, name) for note in notes]
        encoded = base64.b64encode(data).decode()
        return page("teacher/gradebook.html", notes=notes, file=name, data=encoded)
    return _attachment(data, name)
