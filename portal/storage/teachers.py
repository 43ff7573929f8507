"""The teacher's password, and the browsers that are signed in with it."""

import secrets
import time

from sqlalchemy import Connection, delete, insert, select, update
from werkzeug.security import check_password_hash, generate_password_hash

from examsmith.markbook.store.schema import portal, teacher_sign_ins
from examsmith.portal.links import printed_code, random_signs

_PASSWORD_SIGNS = 18
# The password is 89 random bits, which need little stretching. With a slow hash, a student
# who sends wrong passwords could hold up everyone's saves.
_HASH_METHOD = "scrypt:1024:8:1"
_SIGN_IN_SECONDS = 12 * 3600


def has_password(connection: Connection) -> bool:
    return connection.scalar(select(portal.c.password_hash)) is not None


def new_password(connection: Connection) -> str:
    """Makes a password, of which only the hash is kept. Every browser is signed out."""
    password = printed_code(random_signs(_PASSWORD_SIGNS))
    hashed = generate_password_hash(password, _HASH_METHOD)
    connection.execute(update(portal).values(password_hash=hashed))
    connection.execute(delete(teacher_sign_ins))
    return password


def is_password(connection: Connection, typed: str) -> bool:
    hashed = connection.scalar(select(portal.c.password_hash))
    return hashed is not None and check_password_hash(hashed, printed_code(typed))


def sign_in(connection: Connection) -> str:
    """A key for the session, so that signing out also ends any copy of its cookie."""
    key = secrets.token_hex(16)
    connection.execute(insert(teacher_sign_ins).values(key=key, at=time.time()))
    return key


def is_signed_in(connection: Connection, key: str) -> bool:
    at = connection.scalar(select(teacher_sign_ins.c.at).where(teacher_sign_ins.c.key == key))
    return at is not None and time.time() < at + _SIGN_IN_SECONDS


def sign_out(connection: Connection, key: str) -> None:
    connection.execute(delete(teacher_sign_ins).where(teacher_sign_ins.c.key == key))
