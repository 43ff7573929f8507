"""The set-up script and the launchers, with stand-ins for Python and for pip."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import start
from tests.using import write

ROOT = Path(start.__file__).parent
needs_a_shell = pytest.mark.skipif(os.name == "nt", reason="the launcher is for Linux and macOS")


def launch(launcher, home, python):
    """`python` is the body of the only Python on the path."""
    (programs := home / "bin").mkdir()
    for tool in ("dirname", "mkdir", "sh"):
        (programs / tool).symlink_to(shutil.which(tool))
    if python:
        write(programs / "python3", f"#!/bin/sh\n{python}\n").chmod(0o755)
    environment = {"PATH": str(programs), "HOME": str(home)}
    return subprocess.run(
        [ROOT / launcher], env=environment, input="\n", capture_output=True, text=True, cwd="/"
    )


@needs_a_shell
@pytest.mark.parametrize("python", ["", "exit 1"], ids=["missing", "too old"])
def test_the_launcher_says_where_to_get_python(tmp_path, python):
    result = launch("desk-linux.sh", tmp_path, python)
    assert result.returncode == 1
    assert "Python 3.11" in result.stdout
    assert "python.org" in result.stdout


@needs_a_shell
def test_the_launcher_starts_the_desk_in_the_home_folder(tmp_path):
    (home := tmp_path / "Zoé Martin").mkdir()
    result = launch("desk-linux.sh", home, '[ "$1" = -c ] || printf "%s|" "$@"')
    assert result.stdout == f"{ROOT}/start.py|desk|{home}/Examsmith|"
    assert (home / "Examsmith").is_dir()


@needs_a_shell
def test_ctrl_c_lets_the_command_tidy_up(tmp_path):
    command = write(
        tmp_path / "command.py",
        """
        import time
        try:
            print("working", flush=True)
            time.sleep(60)
        except KeyboardInterrupt:
            time.sleep(1)
            print("tidied")
        """,
    )
    script = "import sys, start; start.call(sys.executable, sys.argv[1])"
    with subprocess.Popen(
        [sys.executable, "-c", script, command],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert process.stdout.readline() == "working\n"
        os.killpg(process.pid, signal.SIGINT)
        assert process.stdout.read() == "tidied\n"


def test_the_desk_starts_without_scanning_if_that_cannot_be_installed(
    tmp_path, monkeypatch, capsys
):
    pip = "import sys; print('Collecting pint>=0.24'); sys.exit('scan' in sys.argv[-1])"
    monkeypatch.setattr(start, "installer", lambda: [sys.executable, "-c", pip])
    monkeypatch.setattr(start, "works", lambda *_: True)
    monkeypatch.setattr(start, "VENV", tmp_path)
    monkeypatch.setattr(start, "LOG", tmp_path / "set-up.log")
    start.set_up("scan", or_less=True)
    said = capsys.readouterr().err
    assert "fetching pint" in said
    assert "goes on without it" in said
    assert [path.name.rpartition("-")[2] for path in tmp_path.glob("examsmith-*")] == ["plain"]
    with pytest.raises(SystemExit, match="could not be set up"):
        start.set_up("scan")
