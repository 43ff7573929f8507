"""What an earlier version stored opens whole, and a damaged file is never written over."""

import json
import shutil
from dataclasses import asdict
from pathlib import Path

import pytest

from examsmith.lms.lti.platforms import short_key
from tests.app.desk.teachers import text_of

STORED = Path(__file__).parents[3] / "fixtures" / "released" / "lti"


@pytest.fixture
def own(teacher):
    return shutil.copytree(STORED, teacher.desk.workspace.own / "lti")


def holds(opened, stored):
    """Later versions may add fields."""
    if isinstance(stored, dict):
        return all(holds(opened[name], value) for name, value in stored.items())
    if isinstance(stored, list):
        return all(holds(*pair) for pair in zip(opened, stored, strict=True))
    return opened == stored


def test_the_first_format_opens_whole(teacher, own):
    tool = teacher.desk.lti
    [(key, activity)] = tool.activities.all().items()
    assert key == short_key(short_key(tool.platforms.all()[0].id, "5"), "1")
    assert holds(asdict(activity), json.loads((own / "activities" / f"{key}.json").read_bytes()))
    registry = asdict(tool.platforms.registry.read())
    assert holds(registry, json.loads((own / "platforms.json").read_bytes()))
    assert "Tess Teacher" in teacher.read("lms")


@pytest.mark.parametrize("text", ["", '{"format": 2}'])
def test_a_damaged_or_later_file_is_named_and_kept(teacher, own, text):
    sitting, [activity] = teacher.built(), own.glob("activities/*.json")
    activity.write_text(text)
    assert activity.name in teacher.read("lms")
    (own / "platforms.json").write_text(text)
    assert "platforms.json" in text_of(teacher.post("lms/invitation"))
    assert (own / "platforms.json").read_text() == text
    assert "Ada Sample" in teacher.read(f"{sitting}/finish")
