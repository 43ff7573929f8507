"""Sets up Examsmith in `.venv` beside this file, then runs it. It needs only Python.

python start.py demo      or any other examsmith command
python start.py test      the tests; pytest's options may follow
python start.py lint      ruff, strict mypy and the import rules
"""

import hashlib
import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PROGRAMS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
LOG = VENV / "set-up.log"
OLDEST_PYTHON = (3, 11)
# An older release with a wheel is better than a newer one that needs a compiler.
PIP_OPTIONS = ("--prefer-binary", "--disable-pip-version-check", "--progress-bar=off")
EXTRAS = ("plain", "scan", "dev")  # each holds those before it


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def works(*command: object) -> bool:
    try:
        return not subprocess.run(list(map(str, command)), capture_output=True).returncode
    except OSError:
        return False


def call(*command: object, folder: "Path | None" = None) -> None:
    """Ctrl+C reaches the command too, which is left to tidy up and end by itself."""
    before = signal.signal(signal.SIGINT, lambda *_: None)
    try:
        status = subprocess.call(list(map(str, command)), cwd=folder)
    finally:
        signal.signal(signal.SIGINT, before)
    if status:
        sys.exit(status if status > 0 else 128 - status)


def installer() -> "list[object]":
    """Debian and Ubuntu leave pip out of a new environment; any other installer will do."""
    if works(PYTHON, "-m", "pip", "--version") or works(PYTHON, "-m", "ensurepip"):
        return [PYTHON, "-m", "pip", "install", *PIP_OPTIONS]
    if works(sys.executable, "-m", "pip", "--python", PYTHON, "--version"):
        return [sys.executable, "-m", "pip", "--python", PYTHON, "install", *PIP_OPTIONS]
    if shutil.which("uv"):
        return ["uv", "pip", "install", "--python", PYTHON]
    sys.exit("This Python has no pip. On Debian or Ubuntu: sudo apt install python3-venv")


def extra_for(command: str, arguments: "tuple[str, ...]") -> str:
    if command in ("test", "lint"):
        return "dev"
    return "scan" if command in ("scan", "review", "desk") or "--scan" in arguments else "plain"


def installs(extra: str) -> bool:
    """Names each library as it comes, and keeps the installer's own words in a file."""
    command = [*installer(), "-e", "." if extra == "plain" else f".[{extra}]"]
    process = subprocess.Popen(
        list(map(str, command)), cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    with process, LOG.open("wb") as log:
        for line in process.stdout or ():
            log.write(line)
            if found := re.match(rb"Collecting ([\w.-]+)", line):
                tell(f"  fetching {found[1].decode()}")
            elif line.startswith(b"Installing collected"):
                tell("  putting it all in place")
    return not process.returncode


def cure() -> str:
    if sysconfig.get_platform() == "win-arm64":
        return "On this computer, install the '64-bit' Python from python.org, not the 'ARM64' one."
    return "Check that this computer is online, then start again. See docs/install.md."


def set_up(extra: str, *, or_less: bool = False) -> None:
    if not works(PYTHON, "--version"):
        call(sys.executable, "-m", "venv", "--clear", "--without-pip", VENV)
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()[:16]
    enough = [VENV / f"examsmith-{wanted}-{kind}" for kind in EXTRAS[EXTRAS.index(extra) :]]
    if any(marker.exists() for marker in enough):
        return
    tell("Setting up. This takes a few minutes, once.")
    if installs(extra):
        works(PYTHON, "-m", "compileall", "-q", "-x", r"[\\/]\.(venv|git)", ROOT)  # a quick start
        enough[0].touch()
    elif or_less:
        tell(f"Scanning could not be set up, so Examsmith goes on without it. Details: {LOG}")
        set_up("plain")
    else:
        tell("\n".join(LOG.read_text(errors="replace").splitlines()[-8:]))
        sys.exit(f"Examsmith could not be set up. {cure()}\nDetails: {LOG}")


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
        sys.exit("Examsmith needs Python 3.11 or later: https://www.python.org/downloads/")
    set_up(extra_for(command, arguments), or_less=command == "desk")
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
