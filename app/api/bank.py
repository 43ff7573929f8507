"""Lists, searches and copies the bundled questions and exams."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import write_atomically
from examsmith.core.language import fold, translation, translations
from examsmith.generator.loading.loader import load
from examsmith.generator.loading.locations import BANK, bank_entries
from examsmith.generator.loading.yaml_file import YamlFile


@dataclass(frozen=True)
class BankItem:
    reference: str
    path: Path
    title: str
    words: str
    """What a search looks in: its id, its titles and its tags."""
    text: str
    """Where a search looks if `words` has no match."""


def _entry(identifier: str, path: Path, language: str) -> BankItem:
    data = YamlFile(path, identifier).data
    title = data.get("title", identifier)
    words = " ".join([identifier.replace("_", " "), *translations(title), *data.get("tags", ())])
    text = path.read_text(encoding="utf-8")
    return BankItem(BANK + identifier, path, translation(title, language), fold(words), fold(text))


def search(words: Sequence[str], language: str = "en") -> list[BankItem]:
    """The entries that these ids name, or else those that have every word."""
    paths = bank_entries()
    ids = [word.removeprefix(BANK).removesuffix(".yaml") for word in words]
    if ids and all(identifier in paths for identifier in ids):
        return [_entry(identifier, paths[identifier], language) for identifier in ids]
    entries = [
        _entry(identifier, path, language)
        for identifier, path in paths.items()
        if not path.parent.with_suffix(".yaml").exists()  # an exam's own question needs its exam
    ]
    sought = [word.removesuffix("s") for word in fold(" ".join(ids).replace("_", " ")).split()]
    found = [entry for entry in entries if all(word in entry.words for word in sought)]
    return found or [entry for entry in entries if all(word in entry.text for word in sought)]


def copy(entries: Sequence[BankItem], folder: Path) -> list[Path]:
    """Copies them with their images, and never over a file that was edited."""
    files = {
        folder / source.relative_to(entry.path.parent): source.read_bytes()
        for entry in entries
        for source in load(entry.reference).paths
        if source.is_relative_to(entry.path.parent)
    }
    cure = "move it away, or copy into another folder"
    if faults := [
        Fault("already exists, and differs", cure, str(path))
        for path, data in files.items()
        if path.exists() and (path.is_dir() or path.read_bytes() != data)
    ]:
        raise InputError(*faults)
    for path, data in files.items():
        write_atomically(path, data)
    return [folder / entry.path.name for entry in entries]
