import os
from pathlib import Path

import pytest

from examsmith.core import files
from examsmith.core.errors import InputError


def held_for(tries, monkeypatch):
    """Refuses to replace a file, as Windows does while another program holds it."""
    refusals, replace = iter(range(tries)), Path.replace

    def held(path, target):
        if next(refusals, None) is not None:
            raise PermissionError(13, "Access is denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(files.time, "sleep", lambda _: None)


def test_a_file_held_for_a_moment_is_still_written(tmp_path, monkeypatch):
    held_for(3, monkeypatch)
    files.write_atomically(tmp_path / "key.csv", "new")
    assert (tmp_path / "key.csv").read_text() == "new"


def test_a_file_held_for_good_is_named_and_kept(tmp_path, monkeypatch):
    (tmp_path / "key.csv").write_text("old")
    held_for(1000, monkeypatch)
    with pytest.raises(InputError, match=r"key\.csv.*locked"):
        files.write_atomically(tmp_path / "key.csv", "new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_durable_file_is_whole_on_the_disk_before_it_takes_its_name(tmp_path, monkeypatch):
    synced, path = [], tmp_path / "exam.json"
    monkeypatch.setattr(
        os, "fsync", lambda fd: synced.append((os.fstat(fd).st_size, path.exists()))
    )
    files.write_atomically(path, "12345", durable=True)
    assert synced[0] == (5, False)
    if os.name != "nt":  # and then its folder is, so that the new name lasts
        assert synced[1:] == [(tmp_path.stat().st_size, True)]
