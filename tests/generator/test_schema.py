import json
from importlib.resources import files

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from examsmith.generator.loading.locations import bank_entries
from examsmith.generator.loading.schema import json_schema
from tests.using import EXAMPLES


def published(kind):
    return (files("examsmith.templates") / "schemas" / f"{kind}.schema.json").read_text("utf-8")


def errors(text):
    data = YAML(typ="safe", pure=True).load(text)
    schema = json.loads(published("question" if "parts" in data else "exam"))
    return [error.message[:200] for error in Draft202012Validator(schema).iter_errors(data)]


@pytest.mark.parametrize("kind", ["question", "exam"])
def test_the_published_schema_is_that_of_the_models(kind):
    """If not, run: python -m examsmith.generator.loading.schema templates/schemas"""
    assert json.loads(published(kind)) == json.loads(json_schema(kind))


def test_an_editor_accepts_the_examples_and_the_bank():
    paths = [*EXAMPLES.glob("*.yaml"), *bank_entries().values()]
    assert {path.name: found for path in paths if (found := errors(path.read_text("utf-8")))} == {}


@pytest.mark.parametrize(
    ("old", "new"),
    [("tolerance:", "tolerence:"), ("marks: 2", "marks: two"), ("given:", "givens:")],
)
def test_an_editor_spots_a_fault(old, new):
    assert errors((EXAMPLES / "clutch_brake.yaml").read_text("utf-8").replace(old, new))
