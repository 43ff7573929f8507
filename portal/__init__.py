"""The web site on which students hand in answers, and their teacher marks and releases them."""

from pathlib import Path

DATABASE_FILE = "portal.sqlite"
MARKER_FILE = "portal-database.txt"
"""Names the database that holds the folder's answers, without its password."""


def was_served(folder: Path) -> bool:
    """Whether students may have handed in answers to this build through the portal."""
    return (folder / MARKER_FILE).exists() or (folder / DATABASE_FILE).exists()
