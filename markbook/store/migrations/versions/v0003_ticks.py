"""The lines of a rubric that the teacher ticked."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("decisions", sa.Column("ticks", sa.Text, nullable=False, server_default=""))
