"""Answers from every source, and the teacher's decisions in place of the portal's marks."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def _texts(*names: str, primary_key: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False, primary_key=primary_key) for name in names]


def _position() -> sa.Column[int]:
    return sa.Column("position", sa.Integer, nullable=False)


def upgrade() -> None:
    op.create_table(
        "markbook",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        *_texts("build", "attempt"),
    )
    op.create_table(
        "answer_files",
        *_texts("place", primary_key=True),
        _position(),
        *_texts("name", "digest"),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "entries",
        *_texts("holder", "source", "part", primary_key=True),
        *_texts("text", "doubt"),
        sa.Column("missing", sa.Boolean, nullable=False),
        *_texts("pictures", "extra", "origin"),
        sa.Column("corrected", sa.Text),
    )
    op.create_table(
        "pictures",
        *_texts("name", primary_key=True),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "papers_sat", *_texts("student", primary_key=True), _position(), *_texts("paper")
    )
    op.create_table("voids", *_texts("part", primary_key=True), _position())
    op.create_table(
        "decisions",
        *_texts("student", "part", primary_key=True),
        sa.Column("revision", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("marks", sa.Double),
        *_texts("comment"),
        sa.Column("is_settlement", sa.Boolean, nullable=False),
        *_texts("answer", "answer_digest", "key_digest"),
        sa.Column("had_answers", sa.Boolean, nullable=False),
        *_texts("sheet"),
    )
    op.execute(
        "INSERT INTO decisions SELECT student_id, part, CAST(at * 1000 AS BIGINT), marks, comment,"
        " 1 = 0, '', answer_digest, '', 1 = 0, '' FROM marks"
    )
    op.drop_table("marks")
