"""Writes small Moodle XML files, and asks the imported questions what they mean."""

from xml.sax.saxutils import escape

import examsmith
from examsmith.core.questions.variant import Variant
from examsmith.generator.loading.loader import load
from examsmith.graders.scripts import mark_answer
from examsmith.graders.work import Work


def text(tag, words, form="html", inner=""):
    return f'<{tag} format="{form}"><text>{escape(words)}</text>{inner}</{tag}>'


def fields(**values):
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in values.items())


def answer(words, fraction=100, say="", **more):
    inner = f"<text>{escape(words)}</text>{text('feedback', say)}{fields(**more)}"
    return f'<answer fraction="{fraction}">{inner}</answer>'


def question(kind, statement, *inner, name="Q", files=""):
    body = text("name", name) + text("questiontext", statement, inner=files) + "".join(inner)
    return f'<question type="{kind}">{body}</question>'


def data_sets(**wildcards):
    """Each wildcard is (minimum, maximum, decimals, values)."""
    definitions = ""
    for name, (low, high, decimals, values) in wildcards.items():
        items = "".join(
            fields(dataset_item=fields(number=n, value=v)) for n, v in enumerate(values, 1)
        )
        own = text("name", name) + fields(minimum=low, maximum=high, decimals=decimals)
        definitions += fields(dataset_definition=own + fields(dataset_items=items))
    return fields(dataset_definitions=definitions)


def formulas_part(key, statement="", criterion="_relerr < 0.01", **more):
    own = {"answer": key, "subqtext": statement, "correctness": criterion, "answermark": "1"} | more
    return fields(answers="".join(text(tag, words) for tag, words in own.items()))


def run(folder, *questions):
    file = folder / "bank.xml"
    file.write_text(
        f'<?xml version="1.0" encoding="UTF-8"?><quiz>{"".join(questions)}</quiz>', "utf-8"
    )
    return examsmith.import_questions(file, out=folder / "out")


def only(folder, source):
    """The file of a question that must import."""
    imported = run(folder, source)
    assert not imported.refused
    return imported.files[0]


def spec_of(file):
    (source,) = load(file).sources.values()
    return source.question.spec


def variant_of(file, **values):
    (source,) = load(file).sources.values()
    draw = {}
    for given in source.question.givens.values():
        draw |= given.draw(0)
    return Variant(source.question, draw | {k: str(v) for k, v in values.items()}, "en")


def keys_of(file, **values):
    variant = variant_of(file, **values)
    return [variant.key(part) for part in variant.question.parts.values() if part.is_number]


def credit(file, typed, place=0, **values):
    variant = variant_of(file, **values)
    return mark_answer(typed, list(variant.question.parts.values())[place], Work(variant)).credit
