"""Refuses an answer sheet made for another build, whose right answers would be marked wrong."""

from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.exams.codes import WORKBOOK_TAG, workbook_tag
from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.store import stored_sitting
from examsmith.core.tables.reading import defined_names
from examsmith.markbook.draws import redrawn


def _built_beside(path: Path, folder: Path) -> Sitting | None:
    """The other build's folder, if this sheet still lies there under its original name."""
    if path.stem.lower() not in ("answers", "key") or path.resolve().parent == folder.resolve():
        return None
    try:
        return stored_sitting(path.parent)
    except InputError:
        return None


def refuse_other_build(path: Path, data: bytes, sitting: Sitting, folder: Path) -> None:
    tags = [name for name in defined_names(path, data) if name.startswith(WORKBOOK_TAG)]
    other, why = _built_beside(path, folder), ""
    if (tags and workbook_tag(sitting.seed) not in tags) or (other and other.seed != sitting.seed):
        why = "another seed"
    elif other and (changed := redrawn(other, sitting)):
        why = f"other values or options in {', '.join(sorted(set[str]().union(*changed.values())))}"
    if why:
        cure = (
            f"grade it with {path.parent if other else 'its own folder'}; if its answers are to "
            f"these papers after all, paste them into {folder / 'answers.xlsx'}"
        )
        raise InputError(Fault(f"is the sheet of another build, with {why}", cure, str(path)))
