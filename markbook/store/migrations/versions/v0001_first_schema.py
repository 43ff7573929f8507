"""The first schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _student(*, primary_key: bool) -> sa.Column[str]:
    return sa.Column("student_id", sa.Text, sa.ForeignKey("students.id"), primary_key=primary_key)


def upgrade() -> None:
    op.create_table(
        "portal",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("seed_digest", sa.Text, nullable=False),
        sa.Column("secret_key", sa.Text, nullable=False),
        sa.Column("password_hash", sa.Text),
        sa.Column("file_times", sa.Text, nullable=False),
        sa.Column("opens_at", sa.Double),
        sa.Column("closes_at", sa.Double),
        sa.Column("released_at", sa.Double),
    )
    op.create_table(
        "teacher_sign_ins",
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("at", sa.Double, nullable=False),
    )
    op.create_table(
        "students",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("token", sa.Text, nullable=False, unique=True),
        sa.Column("code", sa.Text, nullable=False, unique=True),
        sa.Column("draws", sa.Text, nullable=False),
        sa.Column("paper_key", sa.Text, nullable=False),
        sa.Column("extra_minutes", sa.Integer, nullable=False),
        sa.Column("is_cut_off", sa.Boolean, nullable=False),
        sa.Column("opened_at", sa.Double),
        sa.Column("handed_in_at", sa.Double),
        sa.Column("receipt", sa.Text),
    )
    op.create_table(
        "answers",
        _student(primary_key=True),
        sa.Column("slot", sa.Text, primary_key=True),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("version", sa.Integer, nullable=False),
        sa.Column("writer", sa.Text, nullable=False),
        sa.Column("turn", sa.Integer, nullable=False),
        sa.Column("at", sa.Double, nullable=False),
    )
    op.create_table(
        "events",
        sa.Column("id", sa.Integer, primary_key=True),
        _student(primary_key=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("slot", sa.Text, nullable=False),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("at", sa.Double, nullable=False),
    )
    op.create_index("ix_events_student_id", "events", ["student_id"])
    op.create_table(
        "photos",
        _student(primary_key=True),
        sa.Column("digest", sa.Text, primary_key=True),
        sa.Column("jpeg", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "marks",
        _student(primary_key=True),
        sa.Column("part", sa.Text, primary_key=True),
        sa.Column("marks", sa.Double, nullable=False),
        sa.Column("comment", sa.Text, nullable=False),
        sa.Column("answer_digest", sa.Text, nullable=False),
        sa.Column("at", sa.Double, nullable=False),
    )
