"""Tables of typed answers, each with its mark and the names of the messages that come with it."""

import re

import pytest

from examsmith.core.language import word_list
from tests.using import Student, write


def names_of(message):
    """`["wrong", "slip_sign"]` for "Not the expected answer. The sign may be wrong."."""
    places = {}
    for name, words in word_list("en", "marking").items():
        pattern = re.sub(r"\\{\w+\\}", ".+?", re.escape(words))
        if words.endswith(".") and (found := re.search(pattern, message)):
            places[name] = found.start()
    return sorted(places, key=places.get)


def outcome(result):
    """The share, the feedback and, after a ?, why it waits: `0 arithmetic?other_reading`."""
    doubt = "?" + "+".join(names_of(result.doubt)) if result.waits else ""
    return f"{result.marks / result.out_of:.3g} {'+'.join(names_of(result.feedback))}{doubt}"


def table(text):
    """Each line is a part, its outcome, and answers between ¦. Earlier answers come before a »."""
    cases = []
    for line in text.strip().splitlines():
        part, share, messages, answers = line.split(maxsplit=3)
        for answer in answers.split(" ¦ "):
            *earlier, last = answer.split(" » ")
            typed = dict(one.split("=", 1) for one in earlier) | {part: last}
            cases.append(pytest.param(typed, f"{share} {messages}", id=f"{part} {answer}"))
    return pytest.mark.parametrize(("typed", "expected"), cases)


def student_of(source, name):
    @pytest.fixture(scope="module", name=name)
    def student(tmp_path_factory):
        return Student(write(tmp_path_factory.mktemp(name) / "q.yaml", source))

    return student
