"""Fetching the model, from a stand-in for Hugging Face on the loopback."""

import hashlib
import json
import os
import subprocess
import sys
import threading
from pathlib import Path

import onnxruntime
import pytest
from werkzeug import Request, Response
from werkzeug.serving import make_server

from examsmith.scanning import model
from tests.scanning.piles import MADE, Paper, R, parts, pile
from tests.using import run, write

pytestmark = pytest.mark.usefixtures("school")
SCAN = """
import sys
from examsmith.scanning import model
from examsmith.cli import main
model.SHA256 = sys.argv[1]
main(["scan", "class", "pile.pdf"])
"""


@pytest.fixture
def published(weights):
    """As its publisher has it: the characters are in a file of their own, not in the model."""
    file = model.find_model(weights, print)
    listed = onnxruntime.InferenceSession(file).get_modelmeta().custom_metadata_map.get("character")
    if listed is None:
        return {
            name: file.with_name(name).read_bytes() for name in (model.WEIGHTS, model.CHARACTERS)
        }
    lines = "".join(f"  - {json.dumps(sign, ensure_ascii=False)}\n" for sign in listed.split("\n"))
    return {
        model.WEIGHTS: file.read_bytes().replace(b"\x09character", b"\x09unrelated"),
        model.CHARACTERS: f"PostProcess:\n  character_dict:\n{lines}".encode(),
    }


@pytest.fixture
def hub(published):
    asked = []

    @Request.application
    def answer(request):
        asked.append((request.method, request.get_data()))
        name = request.path.removeprefix(f"/{model.REPOSITORY}/resolve/{model.REVISION}/")
        if name not in published:
            return Response(status=403)
        tag = hashlib.sha256(published[name]).hexdigest()
        return Response(published[name], headers={"X-Repo-Commit": model.REVISION, "ETag": tag})

    server = make_server("127.0.0.1", 0, answer, threaded=True)
    threading.Thread(target=server.serve_forever).start()
    own = {k: v for k, v in os.environ.items() if not k.startswith(("HF_", "EXAMSMITH_MODEL"))}
    own |= {"HF_ENDPOINT": f"http://127.0.0.1:{server.port}", "HF_HOME": str(Path("hub").resolve())}
    own |= dict.fromkeys(("NO_PROXY", "no_proxy"), "127.0.0.1")
    digest = hashlib.sha256(published[model.WEIGHTS]).hexdigest()

    def scan():
        asked.clear()
        command = [sys.executable, "-c", SCAN, digest]
        return subprocess.run(
            command, env=own, capture_output=True, text=True, check=True
        ).stderr, asked

    pile(Paper().page_of(R))
    yield scan
    server.shutdown()


def test_the_model_is_fetched_once_and_nothing_is_sent(hub):
    said, asked = hub()
    assert "Fetching the handwriting model" in said
    assert set(asked) <= {("HEAD", b""), ("GET", b"")}
    assert (parts()[R].status, parts()[R].waits) == ("right", False)
    said, asked = hub()
    assert ("Fetching" in said, asked) == (False, [])


@pytest.mark.parametrize("served", [None, b"another file"])
def test_without_it_ticks_are_read_and_numbers_wait_until_it_is_there(hub, published, served):
    del published[model.WEIGHTS]
    published.update({model.WEIGHTS: served} if served else {})
    assert "--model FOLDER" in hub()[0]
    found = parts()
    assert (found[R].waits, found[MADE].waits, found[MADE].status) == (True, False, "right")
    run("scan class pile.pdf")
    assert (parts()[R].status, parts()[R].waits) == ("right", False)


def test_a_model_that_is_named_must_be_the_recogniser(published):
    Path("model").mkdir()
    command = f"scan class {pile(Paper().page_of(R))} --model"
    assert "no such model" in run(command, "nowhere", status=1).stderr
    assert "no ONNX file" in run(command, "model", status=1).stderr
    assert "not PP-OCRv6" in run(command, write("a.onnx", "text"), status=1).stderr
    Path("model", model.WEIGHTS).write_bytes(published[model.WEIGHTS])
    assert "inference.yml" in run(command, "model", status=1).stderr
    Path("model", model.CHARACTERS).write_bytes(published[model.CHARACTERS])
    run(command, "model")
    assert parts()[R].status == "right"
