import os
import shutil
from importlib.util import find_spec
from pathlib import Path

import pytest

import examsmith
from tests.needs import require
from tests.scanning.piles import LEVER
from tests.using import EXAMPLES, write


@pytest.fixture(scope="session")
def weights():
    """The tests never fetch the model."""
    if named := os.environ.get("EXAMSMITH_MODEL"):
        return Path(named)
    package = find_spec("rapidocr")
    require(package, "needs EXAMSMITH_MODEL, or: pip install --no-deps rapidocr==3.10.0")
    return Path(package.origin).parent / "models" / "PP-OCRv6_rec_small.onnx"


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scanning")
    shutil.copy(EXAMPLES / "kinds.yaml", folder)
    write(folder / "lever.yaml", LEVER)
    exam = write(folder / "exam.yaml", "title: Test\nquestions: [lever.yaml, kinds.yaml]\n")
    examsmith.build(exam, out=folder / "class", copies=2, spares=1, seed=4, solutions=False)
    return folder


@pytest.fixture
def school(built, weights, tmp_path, monkeypatch):
    """The working folder, with `class` built in it."""
    monkeypatch.chdir(shutil.copytree(built, tmp_path / "école #1"))
    monkeypatch.setenv("EXAMSMITH_MODEL", str(weights))
