"""Sets up Examsmith in `.venv` beside this file, then runs it. It needs only Python.

python start.py demo      or any other examsmith command
python start.py test      the tests; pytest's options may follow
python start.py lint      ruff, strict mypy and the import rules
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
OLDEST_PYTHON = (3, 11)
EXTRAS = ("plain", "scan", "dev")  # each holds those before it


def works(*command: object) -> bool:
    try:
        return not subprocess.run(list(map(str, command)), capture_output=True).returncode
    except OSError:
        return False


def call(*command: object, folder: "Path | None" = None) -> None:
    if status := subprocess.call(list(map(str, command)), cwd=folder):
        sys.exit(status)


def installer() -> "list[object]":
    """Debian and Ubuntu leave pip out of a new environment; any other installer will do."""
    if works(PYTHON, "-m", "pip", "--version") or works(PYTHON, "-m", "ensurepip"):
        return [PYTHON, "-m", "pip", "install", "--disable-pip-version-check"]
    if works(sys.executable, "-m", "pip", "--python", PYTHON, "--version"):
        return [sys.executable, "-m", "pip", "--python", PYTHON, "install"]
    if shutil.which("uv"):
        return ["uv", "pip", "install", "--python", PYTHON]
    sys.exit("This Python has no pip. On Debian or Ubuntu: sudo apt install python3-venv")


def extra_for(command: str, arguments: "tuple[str, ...]") -> str:
    if command in ("test", "lint"):
        return "dev"
    return "scan" if command in ("scan", "review", "desk") or "--scan" in arguments else "plain"


def set_up(extra: str) -> None:
    if not works(PYTHON, "--version"):
        call(sys.executable, "-m", "venv", "--clear", "--without-pip", VENV)
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()[:16]
    enough = [VENV / f"examsmith-{wanted}-{kind}" for kind in EXTRAS[EXTRAS.index(extra) :]]
    if not any(marker.exists() for marker in enough):
        print("Setting up. This takes a minute or two, once.", file=sys.stderr, flush=True)
        call(*installer(), "--quiet", "-e", "." if extra == "plain" else f".[{extra}]", folder=ROOT)
        works(
            PYTHON, "-m", "compileall", "-q", "-x", r"[\\/]\.(venv|git)", ROOT
        )  # for a quick start
        enough[0].touch()


def lint() -> None:
    """mypy and the import rules need the folders where they are once installed."""
    import tomllib

    call(PYTHON, "-m", "ruff", "check", folder=ROOT)
    call(PYTHON, "-m", "ruff", "format", "--check", folder=ROOT)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    with tempfile.TemporaryDirectory() as name:
        tree = Path(name)
        for package, folder in project["tool"]["setuptools"]["package-dir"].items():
            shutil.copytree(ROOT / folder, tree.joinpath(*package.split(".")))
        shutil.copy(ROOT / "pyproject.toml", tree)
        scripts = (ROOT / "start.py", ROOT / "benchmarks")
        cache = ("--cache-dir", ROOT / ".mypy_cache")
        call(PYTHON, "-m", "mypy", "--strict", *cache, "examsmith", *scripts, folder=tree)
        call(PROGRAMS / "lint-imports", "--no-cache", folder=tree)


def main(command: str = "--help", *arguments: str) -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Examsmith needs Python 3.11 or later.")
    set_up(extra_for(command, arguments))
    if command == "lint":
        lint()
    elif command == "test":
        call(
            PYTHON,
            "-m",
            "pytest",
            "--numprocesses=auto",
            "--maxprocesses=4",
            *arguments,
            folder=ROOT,
        )
    else:
        call(PYTHON, "-m", "examsmith", command, *arguments)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
