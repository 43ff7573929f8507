"""Finds the files that an exam or a question names, in the bank or beside it."""

from importlib.resources import files
from pathlib import Path

from examsmith.core.errors import AuthorError, suggest

BANK = "bank:"


def bank_folder() -> Path:
    return Path(str(files("examsmith.question_bank")))


def bank_entries() -> dict[str, Path]:
    """Every question and exam of the bank, by its id."""
    folder = bank_folder()
    paths = sorted(folder.rglob("*.yaml"))
    return {path.relative_to(folder).with_suffix("").as_posix(): path for path in paths}


def bank_path(reference: str) -> Path:
    entries, wanted = bank_entries(), reference.removeprefix(BANK).strip().removesuffix(".yaml")
    if wanted not in entries:
        cure = suggest(wanted, entries, "list them with 'examsmith bank'")
        raise AuthorError(f"the bank has no '{wanted}'", cure)
    return entries[wanted]


def beside(folder: Path, name: str) -> Path:
    """Finds a file as Windows would: a backslash separates folders, and letter case is ignored."""
    path = folder
    try:
        for step in Path(name.replace("\\", "/")).parts:
            alike = [] if (path / step).exists() else list(path.glob("*"))
            alike = [other for other in alike if other.name.casefold() == step.casefold()]
            path = alike[0] if len(alike) == 1 else path / step
        if path.is_file():
            return path
        others = [other.name for other in path.parent.glob("*")]
    except (OSError, ValueError):
        others = []
    cure = suggest(path.name, others, "put the file beside this one, or mend its name")
    raise AuthorError(f"the file '{name}' is missing", cure, near=name)


def inside(folder: Path, name: str) -> Path:
    """Finds a file in the folder or below it, so that a shared question can read no other file."""
    outside = AuthorError(
        f"'{name}' is outside the question's folder", "copy the file into that folder", near=name
    )
    steps = name.replace("\\", "/").split("/")
    if ".." in steps or not steps[0] or ":" in steps[0]:
        raise outside
    path = beside(folder, name)
    # An installation for development is a tree of links, so the bank's lead outside it.
    if not (
        folder.is_relative_to(bank_folder()) or path.resolve().is_relative_to(folder.resolve())
    ):
        raise outside
    return path
