"""Checks a question's texts: their translations, their maths and their images."""

import re
from collections.abc import Iterator, Sequence

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.language import say, translation
from examsmith.core.questions.question import Place, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import Passage
from examsmith.core.texts.prose import passages
from examsmith.core.texts.slots import Filled, compile_text
from examsmith.generator.document.content import Content
from examsmith.generator.document.markdown import Reader
from examsmith.generator.document.maths import checked_latex
from examsmith.generator.document.nodes import Image, Picture

_BRANCHES_TRIED = 40
_NO_PICTURE = Picture(Image(b"", "svg", 0, 0), "")


def missing_translations(question: Question, language: str) -> Iterator[tuple[Place, AuthorError]]:
    for passage in passages(question.spec, question.files):
        if isinstance(passage.text, dict) and language not in passage.text:
            key = next(step for step in reversed(passage.place) if isinstance(step, str))
            message = f"'{key}' has no {say(language, 'habits.name')} translation"
            yield passage.place, AuthorError(message, f"add '{language}:' beside the others")


def markup_faults(question: Question, language: str) -> Iterator[tuple[Place, AuthorError]]:
    """What needs no values. All branches of a text are read at once."""
    for name, latex in question.spec.symbols.items():
        try:
            checked_latex(translation(latex, language), language)
        except AuthorError as error:
            yield ("symbols", name), error
    for passage in passages(question.spec, {}):
        source = translation(passage.text, language) if passage.is_markdown else ""
        source = re.sub(r"(?s)<<.*?>>", "1", re.sub(r"(?s)<#.*?#>", "", source))
        errors: list[AuthorError] = []
        filled = Filled(re.sub(r"(?s)<%.*?%>", " ", source))
        reader = Reader(filled, language, lambda *_: _NO_PICTURE, errors.append)
        reader.inlines() if passage.is_one_line else reader.blocks()
        for fault in errors:
            if "<%" not in source or fault.message.startswith("unknown"):
                yield (*passage.place, language), fault


def filling_faults(
    variants: Sequence[Variant], figures: int
) -> Iterator[tuple[Place, AuthorError]]:
    """What only shows once a student's values are in."""
    question, language = variants[0].question, variants[0].language
    spread = list(variants[: _BRANCHES_TRIED // 2]) + list(variants[-_BRANCHES_TRIED // 2 :])
    for passage in passages(question.spec, question.files):
        source = translation(passage.text, language)
        tried = spread if compile_text(source).jinja else spread[:1]
        if "![" in source:
            tried = max(tried, spread[: figures // 2] + spread[-figures // 2 :], key=len)
        try:
            for variant in tried:
                _fill(passage, variant)
        except AuthorError as error:
            yield (*passage.place, language), error
        except UndefinedError:
            pass  # reported with its draw
    for name, part in question.spec.parts.items():
        figure = part.figure_to_complete()
        try:
            for variant in spread[:: max(1, len(spread) // figures)]:
                for in_solution in (False, True) if figure else ():
                    Content(variant, in_solution=in_solution).picture(figure)
        except AuthorError as error:
            yield ("parts", name, "figure"), error


def _fill(passage: Passage, variant: Variant) -> None:
    if not passage.is_markdown:
        variant.plain(passage.text)
    elif passage.is_one_line:
        Content(variant).inlines(passage.text)
    else:
        for in_solution in (True, False) if passage.on_paper else (True,):
            Content(variant, in_solution=in_solution).blocks(passage.text)
