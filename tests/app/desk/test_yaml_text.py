"""An edit changes one value. ruamel's loader, which the editor does not use, is the judge."""

import copy
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

from examsmith.api.workspace.forms import Edit, Form
from examsmith.api.workspace.refusal import RefusedError
from examsmith.api.workspace.yaml_text import YamlText

TEXT = """\
# head
title: {en: Hoist, fr: Treuil}   # both

given:   # drawn
    m: 200 to 900 step 10 kg  # heavy
    # between
    d: [200 mm, 250 mm]
    empty:

# before the text
text: |  # block
  One.

  Two.

parts:
  F: {ask: "Why: so?", marks: 1}
  T:
    ask: >-
      Folded
      text.
    mistakes:
    - answer: F * d   # slip
      say: No.
    - answer: F
# foot
"""
LEAVES = [
    *(["title", "fr"], ["given", "m"], ["given", "d"], ["given", "empty"], ["text"], ["new"]),
    *(["parts", "F", "ask"], ["parts", "F", "unit"], ["parts", "T", "ask"], ["parts", "T", "unit"]),
    *(["parts", "T", "mistakes", 0, "answer"], ["parts", "T", "mistakes", 1, "say"]),
]


def loaded(text):
    return YAML(typ="base", pure=True).load(text)


def holder(data, place):
    for step in place[:-1]:
        data = data[step]
    return data


def comments(text):
    return set(re.findall("# [a-z ]+", text))


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.sampled_from(LEAVES), st.text("ab #:'\"\\\n{}[],-|>*&!%@`é$<?~", max_size=12))
def test_any_text_is_set_as_typed_and_nothing_else_moves(place, value):
    edited, expected = YamlText(TEXT), copy.deepcopy(loaded(TEXT))
    edited.set(place, value)
    found = loaded(edited.text)
    words = [line.strip() for line in holder(found, place)[place[-1]].strip().split("\n")]
    assert words == [line.strip() for line in value.strip().split("\n")]
    holder(expected, place)[place[-1]] = holder(found, place)[place[-1]]
    assert found == expected
    assert comments(edited.text) >= comments(TEXT)


@pytest.mark.parametrize("place", [place for place in LEAVES if YamlText(TEXT).has(*place)])
def test_an_entry_is_removed_alone(place):
    edited, expected = YamlText(TEXT), loaded(TEXT)
    edited.remove(place)
    del holder(expected, place)[place[-1]]
    assert loaded(edited.text) == expected
    assert comments(TEXT) - comments(edited.text) <= {"# heavy", "# block", "# slip"}


@pytest.mark.parametrize(
    ("before", "edit", "after"),
    [
        ("given:\n  a: 1 # x\n", Edit("set", ["given", 0], "[1, 2]"), "given:\n  a: [1, 2] # x\n"),
        ("given:\n  a: 1\n", Edit("set", ["given", 0], "[1, 2"), "given:\n  a: '[1, 2'\n"),
        ("text: a\n", Edit("set", ["text"], "[1, 2]"), "text: '[1, 2]'\n"),
        ("a: 1\nunit: N\n", Edit("set", ["unit"], " "), "a: 1\n"),
        ("a: 1", Edit("set", ["header", "date"], "Today"), "a: 1\nheader:\n  date: Today\n"),
        ("given:\n  a: 1\n", Edit("rename", ["given", 0], "b"), "given:\n  b: 1\n"),
        ("given: {}\n", Edit("add", ["given"]), "given:\n  a: 1 to 10 step 1\n"),
        ("require: a > 1\n", Edit("add", ["require"]), "require:\n  - a > 1\n  - ''\n"),
        ("q:\n- a # 1\n- b # 2\n", Edit("raise", ["q", 1]), "q:\n- b # 2\n- a # 1\n"),
        (
            "options: [a]\n",
            Edit("set", ["options", 0, "right"], "true"),
            "options: [{text: a, right: true}]\n",
        ),
        ("q: [a, b]\n", Edit("raise", ["q", 1]), "q: [b, a]\n"),
        ("q:\n  - a\nr: 1\n", Edit("remove", ["q", 0]), "q: []\nr: 1\n"),
    ],
)
def test_what_each_field_does(before, edit, after):
    assert Form(before, "en").apply([edit]) == after


def test_a_translated_text_shows_in_one_language():
    field = Form(TEXT, "fr").field("title")
    assert (field.place, field.value) == (["title", "fr"], "Treuil")


@pytest.mark.parametrize("text", ["a: [", "- a"])
def test_a_text_that_no_form_can_edit_safely_is_refused(text):
    with pytest.raises(RefusedError, match="not_a_form"):
        YamlText(text)


def test_a_symbol_cannot_take_another_s_name():
    with pytest.raises(RefusedError, match="name_taken"):
        YamlText(TEXT).rename(["given", 0], "d")


def test_a_key_never_takes_the_place_of_a_text():
    with pytest.raises(RefusedError, match="not_a_form"):
        YamlText("header: My school").set(["header", "date"], "Today")


def test_a_shared_text_is_left_to_the_file_editor():
    edited = YamlText("a: &x Same\nb:\n  c: *x\nd: 1\n")
    assert edited.value("a") is edited.value("b", "c") is None
    edited.set(["b", "e"], "new")
    with pytest.raises(RefusedError, match="not_a_form"):
        edited.remove(["a"])
    assert edited.text == "a: &x Same\nb:\n  c: *x\n  e: new\nd: 1\n"
