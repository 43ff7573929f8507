"""Each student's private link and access code: random, and kept in the build's folder.

A build prints them before any database exists. Once there is one, its links are the ones that
count.
"""

import json
import re
import secrets
import string
from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.exam import Student
from examsmith.core.files import write_atomically, writing

INVITATIONS_FILE = "portal-links.json"
LINK_PATH = "/s"
GROUP_LENGTH = 3
_CODE_GROUPS = 3
_TOKEN_BYTES = 16
SIGNS = sorted(set(string.ascii_uppercase + string.digits) - set("ILO01"))
"""None of them looks like another."""


class Invitation(NamedTuple):
    token: str
    code: str

    def link(self, url: str) -> str:
        return f"{url}{LINK_PATH}/{self.token}"


def public_url(url: str) -> str:
    """The portal's address with no final slash, or a refusal."""
    try:
        parts = urlsplit(url)
        is_whole = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        is_whole = False
    if not is_whole or re.search(r"[\s?#@]", url):
        cure = "write it as in https://exam.example.org or http://192.168.1.20:8000"
        raise InputError(Fault(f"--url '{url}' is not the address of a site", cure))
    return parts.geturl().rstrip("/")


def random_signs(count: int) -> str:
    return "".join(secrets.choice(SIGNS) for _ in range(count))


def printed_code(typed: str) -> str:
    """A code in capitals and in groups, however it was typed."""
    signs = re.sub("[^A-Z0-9]", "", typed.upper())
    return "-".join(signs[at : at + GROUP_LENGTH] for at in range(0, len(signs), GROUP_LENGTH))


def new_invitation(taken_codes: Container[str]) -> Invitation:
    while True:
        code = printed_code(random_signs(GROUP_LENGTH * _CODE_GROUPS))
        if code not in taken_codes:
            return Invitation(secrets.token_hex(_TOKEN_BYTES), code)


def _read(path: Path) -> dict[str, Invitation]:
    try:
        stored = json.loads(path.read_bytes())
        return {student_id: Invitation(**kept) for student_id, kept in stored.items()}
    except FileNotFoundError:
        return {}
    except (ValueError, TypeError, AttributeError):
        cure = "restore it from a backup, or delete it, run 'serve' and print the papers again"
        raise InputError(Fault("is damaged", cure, str(path))) from None


@contextmanager
def _editing(folder: Path) -> Iterator[dict[str, Invitation]]:
    """Edits the links under their own lock, as a build may add a student while a portal runs."""
    from filelock import FileLock

    path = folder / INVITATIONS_FILE
    with writing(path), FileLock(folder / ".examsmith-links-lock"):
        before = _read(path)
        kept = dict(before)
        yield kept
        if kept != before:
            stored = {student_id: own._asdict() for student_id, own in kept.items()}
            write_atomically(path, json.dumps(stored, indent=1), durable=True)


def kept_invitations(folder: Path, student_ids: Iterable[str]) -> dict[str, Invitation]:
    """These students' invitations, made for those who have none yet."""
    wanted = list(student_ids)
    with _editing(folder) as kept:
        taken = {invitation.code for invitation in kept.values()}
        for student_id in wanted:
            if student_id not in kept:
                kept[student_id] = new_invitation(taken)
                taken.add(kept[student_id].code)
    return {student_id: kept[student_id] for student_id in wanted}


def replace_invitations(folder: Path, current: Mapping[str, Invitation]) -> None:
    """Makes later builds print the links that the database holds."""
    with _editing(folder) as kept:
        kept.update(current)


def invitations(folder: Path, students: Iterable[Student], url: str) -> dict[str, tuple[str, str]]:
    """By student id, the private link and the access code. They are the same at every call."""
    url = public_url(url)
    kept = kept_invitations(folder, (student.id for student in students))
    return {student_id: (own.link(url), own.code) for student_id, own in kept.items()}
