"""Writes a commented file to start from."""

from importlib.resources import files
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import write_atomically


def write_starter(path: Path, *, is_exam: bool, language: str) -> Path:
    if path.suffix.lower() not in (".yaml", ".yml"):
        path = path / "question.yaml" if path.is_dir() else path.with_name(f"{path.name}.yaml")
    if path.exists():
        raise InputError(Fault("already exists", "choose another name", str(path)))
    kind, templates = "exam" if is_exam else "question", files("examsmith.templates")
    schema = Path(str(templates / "schemas" / f"{kind}.schema.json")).absolute().as_uri()
    starter = (templates / "starters" / f"{kind}.{language}.yaml").read_text(encoding="utf-8")
    write_atomically(path, f"# yaml-language-server: $schema={schema}\n{starter}")
    return path
