"""No text makes a reader raise an exception of any kind but its own refusal."""

import json
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.readers import FILE_READERS, READERS, damaged, sound_files
from tests.using import FIXTURES

PIECES = [*"0123456789.,eE+-−*/^()[] xX=²⁻¹π°%'\n;|√_", "10^", "1e308", "sqrt", "sin", "exp", "AB"]
PIECES += ["p", "N", "m", "mm", "kW", "°C", "rad/s", "min", "999", "A", "B", "?", "F_E", "٣", "½"]
PIECES += [" to ", " step ", "a", "part 1: ", "; part 2: "]
PIECES += [*"j∠<≥∞∪{}\\", "; ", " or "]
TEXTS = st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join)
LONGEST = [
    "x^" * 499 + "x", "-" * 999 + "x", "x" * 1000, "1 " * 500, "1," * 500, "sin " * 249 + "x",
    "1/" * 499 + "1", "m" * 1000, "1 " + "m." * 499, "1 m^999", "1e308 km", "√" * 999 + "x",
    "|" * 499 + "x" + "|" * 499, "1" * 1000, "0." + "0" * 990 + "1", "AB" * 500, "2" + "²" * 999,
]  # fmt: skip
FUZZED = json.loads((FIXTURES / "fuzzed.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", READERS)
@settings(max_examples=250)
@given(text=TEXTS)
def test_any_text(name, text):
    READERS[name](text)


@pytest.mark.parametrize("name", READERS)
def test_the_longest_texts_and_those_that_a_fuzzer_found(name):
    for text in LONGEST + FUZZED:
        READERS[name](text)


@pytest.mark.parametrize("name", FILE_READERS)
def test_damaged_files(name):
    reader, random = FILE_READERS[name], Random(1)
    files = sound_files(reader)
    for turn in range(24):
        reader(damaged(files[turn % len(files)], random))
