"""Finds the handwriting model: the one that the teacher names, or else its publisher's."""

import hashlib
import os
from collections.abc import Callable
from pathlib import Path

from examsmith.core.errors import Fault, InputError

VARIABLE = "EXAMSMITH_MODEL"
REPOSITORY = "PaddlePaddle/PP-OCRv6_small_rec_onnx"
REVISION = "b8f84f0b80c529de40b4fbb3544b84fa7233a513"
SHA256 = "5435fd747c9e0efe15a96d0b378d5bd157e9492ed8fd80edf08f30d02fa24634"
WEIGHTS, CHARACTERS = "inference.onnx", "inference.yml"
HOW_TO_GET_IT = (
    f"scan again with the internet on, or download {WEIGHTS} and {CHARACTERS} from "
    f"https://huggingface.co/{REPOSITORY} into a folder, and scan again with --model FOLDER"
)


class ModelUnavailableError(Exception):
    """The publisher's model cannot be had now. Pages can be sorted and ticks read without it."""


def _named(path: Path) -> Path:
    if path.is_file():
        return path
    if not path.is_dir():
        raise InputError(Fault("there is no such model", "check its name and folder", str(path)))
    files = sorted(path.glob("*.onnx"))
    likely = [file for file in files if file.name == WEIGHTS or "_rec" in file.name] or files
    if len(likely) != 1:
        message = "holds several ONNX files" if likely else "holds no ONNX file"
        raise InputError(Fault(message, f"name the recogniser's file, {WEIGHTS}", str(path)))
    return likely[0]


def _is_whole(weights: Path) -> bool:
    with weights.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest() == SHA256


def _published(tell: Callable[[str], None]) -> Path:
    from huggingface_hub import hf_hub_download, try_to_load_from_cache

    names = (CHARACTERS, WEIGHTS)
    kept = [try_to_load_from_cache(REPOSITORY, name, revision=REVISION) for name in names]
    has_files = all(isinstance(path, str) for path in kept)
    if has_files and _is_whole(weights := Path(str(kept[-1]))):
        return weights
    tell(
        f"Fetching the handwriting model (21 MB) from Hugging Face: {REPOSITORY}. "
        "This is done once. No scan leaves this computer."
    )
    try:
        for name in names:
            path = hf_hub_download(
                REPOSITORY, name, revision=REVISION, force_download=has_files, token=False
            )
    except Exception as error:  # the client's errors change with its version and its transport
        raise ModelUnavailableError(f"it could not be fetched: {type(error).__name__}") from error
    if not _is_whole(Path(path)):
        raise ModelUnavailableError("the downloaded file is not the publisher's")
    return Path(path)


def find_model(named: str | Path | None, tell: Callable[[str], None]) -> Path:
    """The ONNX file. `tell` is given a sentence before anything is downloaded."""
    named = named or os.environ.get(VARIABLE)
    return _named(Path(named).expanduser()) if named else _published(tell)
