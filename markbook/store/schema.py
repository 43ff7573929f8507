"""The tables as the latest migration leaves them. Times are seconds since 1970, in UTC."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
)

REVISION = "0003"
metadata = MetaData()

portal = Table(
    "portal",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),  # there is one row
    Column("seed_digest", Text, nullable=False),
    Column("secret_key", Text, nullable=False),
    Column("password_hash", Text),
    Column("file_times", Text, nullable=False),  # the exam file's, so that an edit is noticed
    Column("opens_at", Double),
    Column("closes_at", Double),
    Column("released_at", Double),
)

teacher_sign_ins = Table(
    "teacher_sign_ins",
    metadata,
    Column("key", Text, primary_key=True),
    Column("at", Double, nullable=False),
)

students = Table(
    "students",
    metadata,
    Column("id", Text, primary_key=True),
    Column("token", Text, nullable=False, unique=True),
    Column("code", Text, nullable=False, unique=True),
    Column("draws", Text, nullable=False),
    Column("paper_key", Text, nullable=False),  # ties a page to one student's draws
    Column("extra_minutes", Integer, nullable=False),
    Column("is_cut_off", Boolean, nullable=False),  # the teacher ended their extra time
    Column("opened_at", Double),
    Column("handed_in_at", Double),
    Column("receipt", Text),
)

answers = Table(
    "answers",
    metadata,
    Column("student_id", Text, ForeignKey("students.id"), primary_key=True),
    Column("slot", Text, primary_key=True),  # <question>.<part>, then :photo for its photo
    Column("text", Text, nullable=False),  # for a photo, its digest
    Column("version", Integer, nullable=False),
    Column("writer", Text, nullable=False),  # the page that sent it
    Column("turn", Integer, nullable=False),  # how many saves that page had sent
    Column("at", Double, nullable=False),
)

events = Table(
    "events",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("student_id", Text, ForeignKey("students.id"), index=True),  # null for the whole class
    Column("kind", Text, nullable=False),
    Column("slot", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("at", Double, nullable=False),
)

photos = Table(
    "photos",
    metadata,
    Column("student_id", Text, ForeignKey("students.id"), primary_key=True),
    Column("digest", Text, primary_key=True),
    Column("jpeg", LargeBinary, nullable=False),
)

PORTAL_TABLES = (portal, teacher_sign_ins, students, answers, events, photos)
"""The portal's own tables. The others do not refer to them, as a class may never be served."""

markbook = Table(
    "markbook",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),  # there is one row
    Column("build", Text, nullable=False),  # JSON that tells this class from another
    Column("attempt", Text, nullable=False),
)

answer_files = Table(
    "answer_files",
    metadata,
    Column("place", Text, primary_key=True),
    Column("position", Integer, nullable=False),
    Column("name", Text, nullable=False),
    Column("digest", Text, nullable=False),
    Column("data", LargeBinary, nullable=False),
)

entries = Table(
    "entries",
    metadata,
    Column("holder", Text, primary_key=True),
    Column("source", Text, primary_key=True),
    Column("part", Text, primary_key=True),
    Column("text", Text, nullable=False),
    Column("doubt", Text, nullable=False),
    Column("missing", Boolean, nullable=False),
    Column("pictures", Text, nullable=False),  # their names, between spaces
    Column("extra", Text, nullable=False),  # JSON
    Column("origin", Text, nullable=False),
    Column("corrected", Text),
)

pictures = Table(
    "pictures",
    metadata,
    Column("name", Text, primary_key=True),
    Column("data", LargeBinary, nullable=False),
)

papers_sat = Table(
    "papers_sat",
    metadata,
    Column("student", Text, primary_key=True),
    Column("position", Integer, nullable=False),
    Column("paper", Text, nullable=False),
)

decisions = Table(
    "decisions",
    metadata,
    Column("student", Text, primary_key=True),
    Column("part", Text, primary_key=True),
    Column("revision", BigInteger, primary_key=True, autoincrement=False),
    Column("marks", Double),
    Column("comment", Text, nullable=False),
    Column("is_settlement", Boolean, nullable=False),
    Column("answer", Text, nullable=False),
    Column("answer_digest", Text, nullable=False),
    Column("key_digest", Text, nullable=False),
    Column("had_answers", Boolean, nullable=False),
    Column("sheet", Text, nullable=False),
    Column("ticks", Text, nullable=False, server_default=""),
)

voids = Table(
    "voids",
    metadata,
    Column("part", Text, primary_key=True),
    Column("position", Integer, nullable=False),
)
