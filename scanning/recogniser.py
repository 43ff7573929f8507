"""Reads one line of handwriting with PP-OCRv6, and lists its likely readings as a number."""

import re
import unicodedata
from collections import defaultdict
from pathlib import Path

import cv2
import numpy as np
import onnxruntime
from numpy.typing import NDArray

from examsmith.core.errors import Fault, InputError
from examsmith.scanning.files import Grey
from examsmith.scanning.model import CHARACTERS, WEIGHTS

Readings = list[tuple[str, float]]
"""Texts with their probabilities, the likeliest first. What is missing from 1 is no number."""

_HEIGHT = 48
_TRAINED_WIDTH = 320  # it reads narrower pictures less well
_WIDEST = 960
_LEAST_CHANCE, _LEAST_KEPT = 1e-4, 2e-4
_BEAM = 48
_SIGNS = "0123456789.-+×/^°%µΩ²³" + "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
# It does not tell a comma from a point, and either is a decimal mark.
_ALIKE = {" ": "", "*": "×", "μ": "µ", "|": "1", "〇": "0"} | {
    sign: meant for signs, meant in ((",、。·•", "."), ("−–—一_~", "-")) for sign in signs
}
_LIKE_DIGITS = str.maketrans("oOlISsgZz", "001155922")
_LOST_MARK = re.compile(r"^(-?0)(\d+)$")  # nobody writes 04
_NUMBER = re.compile(
    r"(?P<digits>[-+]?(?:\d+\.?\d*|\.\d+))"
    r"(?:(?:[x×X]10\^?|[eE])(?P<power>-?[1-9]\d?|-?[²³]))?"
    r"(?P<unit>(?:[^\W\d]|[°%]).*)?"
)


def _listed_characters(weights: Path) -> list[str]:
    from ruamel.yaml import YAML
    from ruamel.yaml.error import YAMLError

    for path in (weights.with_suffix(".yml"), weights.with_name(CHARACTERS)):
        try:
            listed = YAML(typ="base").load(path.read_bytes())["PostProcess"]["character_dict"]
        except (OSError, YAMLError, KeyError, TypeError):
            continue
        return list(listed)
    cure = f"put the {CHARACTERS} that comes with {WEIGHTS} beside it"
    raise InputError(Fault("has no list of characters", cure, str(weights)))


def _as_typed(text: str, with_unit: bool) -> str | None:
    """The reading as typed text. If no unit is asked, a letter like a digit becomes that digit."""
    as_digits = _NUMBER.fullmatch(text.translate(_LIKE_DIGITS))
    is_plain = as_digits and not as_digits["unit"] and not with_unit
    if not (found := as_digits if is_plain else _NUMBER.fullmatch(text)):
        return None
    power = f"e{unicodedata.normalize('NFKC', found['power'])}" if found["power"] else ""
    digits = _LOST_MARK.sub(r"\1.\2", found["digits"].rstrip("."))
    return f"{digits}{power} {found['unit'] or ''}".strip()


def likely_readings(chances: NDArray[np.float32], signs: list[str], with_unit: bool) -> Readings:
    """A beam search of CTC output: a row for each step, and a column for each sign."""
    beam = {"": [1.0, 0.0]}  # the chances that the text so far ends in a gap, and in its last sign
    for step in chances:
        grown: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for index in np.flatnonzero(step > _LEAST_CHANCE):
            sign, chance = signs[index], float(step[index])
            for text, (after_gap, in_sign) in beam.items():
                if (after_gap + in_sign) * chance < _LEAST_CHANCE / 10:
                    break
                if not sign:
                    grown[text][0] += (after_gap + in_sign) * chance
                elif text.endswith(sign):
                    grown[text][1] += in_sign * chance
                    grown[text + sign][1] += after_gap * chance
                else:
                    grown[text + sign][1] += (after_gap + in_sign) * chance
        ranked = sorted(grown.items(), key=lambda entry: -sum(entry[1]))
        # Lookalike letters must not crowd out the unlikely numbers, on which a doubt may rest.
        numbers = [entry for entry in ranked[_BEAM:] if not entry[0].strip("0123456789.-")]
        beam = dict(ranked[:_BEAM] + numbers[:_BEAM])
    readings: dict[str, float] = defaultdict(float)
    for text, ends in beam.items():
        if typed := _as_typed(text, with_unit):
            readings[typed] += sum(ends)
    listed = sorted(readings.items(), key=lambda reading: -reading[1])
    return [(text, float(f"{chance:.4g}")) for text, chance in listed if chance >= _LEAST_KEPT]


class Recogniser:
    """The handwriting model. All threads can share one."""

    def __init__(self, weights: Path) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1  # each page has its own thread
        options.enable_cpu_mem_arena = False
        options.log_severity_level = 4
        onnxruntime.disable_telemetry_events()
        wrong = Fault("is not PP-OCRv6's recogniser", f"name its {WEIGHTS}", str(weights))
        try:
            self._session = onnxruntime.InferenceSession(
                weights.read_bytes(), options, ["CPUExecutionProvider"]
            )
            classes = self.chances(np.zeros((_HEIGHT, _HEIGHT), np.uint8)).shape[1:]
        except Exception:  # onnxruntime's errors have no common class
            raise InputError(wrong) from None
        listed = self._session.get_modelmeta().custom_metadata_map.get("character")
        characters = ["", *(listed.split("\n") if listed else _listed_characters(weights)), " "]
        if classes != (len(characters),):
            raise InputError(wrong)
        self._signs = ["", *_SIGNS]
        plain = (c if c in _SIGNS else unicodedata.normalize("NFKC", c) for c in characters)
        columns = {sign: column for column, sign in enumerate(self._signs)}
        meant = np.array([columns.get(_ALIKE.get(sign, sign), -1) for sign in plain])
        self._kept = np.flatnonzero(meant >= 0)
        self._merging = np.eye(len(self._signs), dtype=np.float32)[meant[self._kept]]

    def chances(self, writing: Grey) -> NDArray[np.float32]:
        """The model's output for dark writing on white."""
        width = int(np.clip(writing.shape[1] * _HEIGHT / writing.shape[0], 8, _WIDEST))
        line = cv2.resize(writing, (width, _HEIGHT), interpolation=cv2.INTER_AREA)
        batch = np.zeros((1, 3, _HEIGHT, max(width, _TRAINED_WIDTH)), np.float32)
        batch[..., :width] = line / 127.5 - 1
        return np.asarray(
            self._session.run(None, {self._session.get_inputs()[0].name: batch})[0][0]
        )

    def read(self, writing: Grey, *, with_unit: bool) -> Readings:
        merged = self.chances(writing)[:, self._kept] @ self._merging
        return likely_readings(merged, self._signs, with_unit)
