"""Finds the faults of question and exam files."""

from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.generator.checks import checker


def check(*files: str | Path, language: str | None = None) -> list[Fault]:
    """Every fault and warning, each with `file`, `line`, `message`, `cure` and `warning`.

    The files are sound if every item has a `warning`, which is the name that `expect` takes.
    """
    faults: list[Fault] = []
    for file in files:
        try:
            faults += checker.check(file, language, every_language=language is None).faults
        except InputError as error:
            faults += error.faults
    return list(dict.fromkeys(faults))
