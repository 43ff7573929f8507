"""What the desk remembers of a folder: who may come in, and which exams are online."""

import json
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field

from filelock import FileLock
from werkzeug.security import check_password_hash, generate_password_hash

from examsmith.api.workspace.folder import Workspace
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import Fault, InputError
from examsmith.core.files import write_atomically, writing
from examsmith.portal.throttle import TRIES, Failures

SHORTEST_PASSWORD = 10
_SIGN_IN_SECONDS = 12 * 3600


@dataclass
class Stored:
    secret: str = field(default_factory=lambda: secrets.token_hex(32))
    password_hash: str = ""
    sign_ins: dict[str, float] = field(default_factory=dict)
    """When each browser signed in, by the key in its cookie."""
    language: str = ""
    """Empty for the browser's."""
    students_port: int | None = None
    """Where students on the network are let in, if they are."""
    online: list[str] = field(default_factory=list)
    """The ids of the sittings that students can reach."""


class Settings:
    def __init__(self, workspace: Workspace) -> None:
        self._path = workspace.own / "settings.json"
        self._failures = Failures(TRIES)
        self.token = secrets.token_urlsafe(24)
        """Ends the printed address, and lasts until the desk stops."""
        with self.editing() as stored:
            self.secret = stored.secret

    def read(self) -> Stored:
        try:
            return Stored(**json.loads(self._path.read_bytes()))
        except FileNotFoundError:
            return Stored()
        except (ValueError, TypeError):
            cure = "delete it, then choose your password and open your exams again"
            raise InputError(Fault("is damaged", cure, str(self._path))) from None

    @contextmanager
    def editing(self) -> Iterator[Stored]:
        with writing(self._path), FileLock(self._path.with_suffix(".lock")):
            yield (stored := self.read())
            write_atomically(self._path, json.dumps(asdict(stored), indent=1), durable=True)

    def sign_in(self) -> str:
        key, now = secrets.token_hex(16), time.time()
        with self.editing() as stored:
            recent = {old: at for old, at in stored.sign_ins.items() if now < at + _SIGN_IN_SECONDS}
            stored.sign_ins = recent | {key: now}
        return key

    def sign_in_by_token(self, token: str) -> str:
        """Returns the key for the browser's cookie."""
        if not secrets.compare_digest(token.encode(), self.token.encode()):
            raise RefusedError("old_address")
        return self.sign_in()

    def sign_in_by_password(self, password: str, address: str) -> str:
        if wait := self._failures.wait(address):
            raise RefusedError("too_many_tries", minutes=-(-wait // 60))
        hashed = self.read().password_hash
        if not hashed or not check_password_hash(hashed, password):
            self._failures.add(address)
            raise RefusedError("wrong_password")
        return self.sign_in()

    def is_signed_in(self, key: str) -> bool:
        return time.time() < self.read().sign_ins.get(key, 0) + _SIGN_IN_SECONDS

    def sign_out(self, key: str) -> None:
        with self.editing() as stored:
            stored.sign_ins.pop(key, None)

    def set_password(self, password: str, own_key: str) -> None:
        """Sets the password, and signs out every other browser."""
        if len(password) < SHORTEST_PASSWORD:
            raise RefusedError("short_password", count=SHORTEST_PASSWORD)
        with self.editing() as stored:
            stored.password_hash = generate_password_hash(password)
            stored.sign_ins = {own_key: time.time()}
