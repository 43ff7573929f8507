"""Puts a built exam, or practice on any exam, on the web."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlsplit

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams import store
from examsmith.core.exams.exam import Exam
from examsmith.generator.building.stamps import Stamps
from examsmith.portal import addresses, server
from examsmith.portal.links import public_url


@dataclass
class Site:
    """A server that is already listening. `run` answers requests until it is interrupted."""

    title: str
    url: str
    run: Callable[[], None]
    database: str = ""
    links: Path | None = None
    password: str | None = None
    """The teacher's password, if it has just been made. It cannot be shown again."""
    notes: list[str] = field(default_factory=list)


def _reach(host: str, url: str, is_guessed: bool) -> list[str]:
    if not addresses.is_private_to_this_computer(host):
        return [
            "If students know this computer by another address, give it with --url."
        ] * is_guessed
    if url.startswith("https:"):
        return []
    if addresses.is_private_to_this_computer(urlsplit(url).hostname or ""):
        return ["Only this computer can reach it. For a classroom's network, add --host 0.0.0.0."]
    return [
        f"Only this computer can reach it: students will not find {url} without --host 0.0.0.0."
    ]


@contextmanager
def portal(
    folder: Path,
    *,
    host: str,
    port: int,
    database: str | None = None,
    url: str | None = None,
    new_password: bool = False,
) -> Iterator[Site]:
    from examsmith.markbook.store.opening import explained, place
    from examsmith.portal.classroom import LINKS_FILE, Classroom
    from examsmith.portal.storage import teachers
    from examsmith.portal.web.app import portal_app

    if not folder.is_dir():
        cure = "name the folder that 'examsmith build' wrote, or add --practice to a question file"
        raise InputError(Fault("is not a folder", cure, str(folder)))
    given, printed = url and public_url(url), Stamps(folder).url
    with addresses.listen(host, port) as listener:  # first, or the password could be made unseen
        address = given or (printed and public_url(printed)) or addresses.own_url(listener)
        with closing(Classroom(folder, database, address)) as classroom:
            with explained(folder, classroom.database):
                app = portal_app(classroom, https=(given or "").startswith("https:"))
                with classroom.database.writing_alone() as connection:
                    is_needed = new_password or not teachers.has_password(connection)
                    password = teachers.new_password(connection) if is_needed else None
            notes = _reach(host, address, not given and not printed)
            if address != addresses.own_url(listener):
                notes.append(f"It listens on {addresses.own_url(listener)}.")
            if printed and public_url(printed) != address:
                notes.append(
                    f"The papers' QR codes lead to {printed}; their access codes work here."
                )
            yield Site(
                classroom.sitting().exam.title,
                address,
                lambda: server.run(app, listener, address, classroom.database.useful_threads),
                place(folder, classroom.database),
                folder / LINKS_FILE,
                password,
                notes,
            )


def _practised(source: str, language: str | None) -> tuple[Exam, list[str]]:
    from examsmith.generator.checks.checker import QUICK, check, checked_exam

    if not Path(source).is_dir():
        return checked_exam(check(source, language, QUICK))[0], []
    exam = store.load_sitting(Path(source)).exam
    if language:
        raise InputError(Fault("was built in one language", "leave out --language", source))
    return exam, ["Practice shows this exam's worked solutions to anyone, on other values."]


@contextmanager
def practice(
    source: str, *, host: str, port: int, url: str | None = None, language: str | None = None
) -> Iterator[Site]:
    """Serves practice on an exam or question file, a `bank:` entry or a built folder."""
    from examsmith.portal.web.practice import practice_app

    given = url and public_url(url)
    exam, notes = _practised(source, language)
    with addresses.listen(host, port) as listener:
        address = given or addresses.own_url(listener)
        app = practice_app(exam, https=address.startswith("https:"))
        notes += _reach(host, address, not given)
        yield Site(exam.title, address, lambda: server.run(app, listener, address), notes=notes)
