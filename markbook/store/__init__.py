"""The database of one built folder. Importing this module does not load SQLAlchemy."""

from pathlib import Path

DATABASE_FILE = "portal.sqlite"
"""It holds the whole markbook, under the name that teachers already back up."""
MARKER_FILE = "portal-database.txt"
"""Names the database that holds the folder's markbook, without its password."""


def has_store(folder: Path) -> bool:
    return (folder / MARKER_FILE).exists() or (folder / DATABASE_FILE).exists()
