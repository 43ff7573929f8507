"""Checks a question's texts: their translations, their maths and their images."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import unquote

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.language import say, translation, translations
from examsmith.core.questions.givens import Choices
from examsmith.core.questions.question import Place, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.spec.parts import Passage
from examsmith.core.texts.prose import passages
from examsmith.core.texts.slots import SLOT, Filled, compile_text
from examsmith.generator.checks.deadline import Deadline
from examsmith.generator.checks.trials import is_printed
from examsmith.generator.document.content import Content
from examsmith.generator.document.dollars import ENCLOSED, maths_in
from examsmith.generator.document.markdown import Reader
from examsmith.generator.document.maths import checked_latex
from examsmith.generator.document.nodes import Image, Picture

_FILE_LINK = re.compile(r"(?<!!)\[[^\[\]]+\]\(<?(?!\w+:|www\.)([^()<>]+\.[a-zA-Z]\w*)>?\)")
_BRANCHES_TRIED = 40
_NO_PICTURE = Picture(Image(b"", "svg", 0, 0), "")


def missing_translations(question: Question, language: str) -> Iterator[tuple[Place, AuthorError]]:
    for passage in passages(question.spec, question.files):
        if isinstance(passage.text, dict) and language not in passage.text:
            key = next(step for step in reversed(passage.place) if isinstance(step, str))
            message = f"'{key}' has no {say(language, 'habits.name')} translation"
            yield passage.place, AuthorError(message, f"add '{language}:' beside the others")


def dead_links(question: Question, folder: Path) -> Iterator[tuple[Place, AuthorError]]:
    """Links to files. Only their words are printed, so a student never gets the file."""
    for passage in passages(question.spec, {}):
        for source in translations(passage.text) if passage.is_markdown else ():
            for target in _FILE_LINK.findall(ENCLOSED.sub("", source)):
                is_missing = not (folder / unquote(target)[:200]).is_file()
                fault = "is missing" if is_missing else "does not go with the papers"
                cure = "place an image with ![](file), or hand the file out and delete the link"
                yield (
                    passage.place,
                    AuthorError(f"the linked file '{target}' {fault}", cure, target),
                )


def _faults_in_words(question: Question, language: str) -> Iterator[tuple[Place, AuthorError]]:
    """The faults in any maths that a given's words hold."""
    for name, given in question.givens.items():
        for row in given.rows if isinstance(given, Choices) else ():
            for value in row.values():
                try:
                    for latex in maths_in(translation(value, language)):
                        checked_latex(latex, language)
                except AuthorError as error:
                    yield ("given", name), error


def markup_faults(question: Question, language: str) -> Iterator[tuple[Place, AuthorError]]:
    """The faults that need no student's values. All the branches of a text are read at once."""
    for name, latex in question.spec.symbols.items():
        try:
            checked_latex(translation(latex, language), language)
        except AuthorError as error:
            yield ("symbols", name), error
    yield from _faults_in_words(question, language)
    for passage in passages(question.spec, {}):
        source = translation(passage.text, language) if passage.is_markdown else ""
        source = re.sub(r"(?s)<<.*?>>", "1", re.sub(r"(?s)<#.*?#>", "", source))
        errors: list[AuthorError] = []
        filled = Filled(re.sub(r"(?s)<%.*?%>", " ", SLOT.sub("", source)))
        reader = Reader(filled, language, lambda *_: _NO_PICTURE, errors.append)
        reader.inlines() if passage.is_one_line else reader.blocks()
        for fault in errors:
            if "<%" not in source or fault.message.startswith("unknown"):
                yield (*passage.place, language), fault


def filling_faults(
    variants: Sequence[Variant], figures: int, deadline: Deadline
) -> Iterator[tuple[Place, AuthorError]]:
    """The faults that show only once a student's values are in the text."""
    question, language = variants[0].question, variants[0].language
    spread = list(variants[: _BRANCHES_TRIED // 2]) + list(variants[-_BRANCHES_TRIED // 2 :])
    for passage in passages(question.spec, question.files):
        source = translation(passage.text, language)
        own = [v for v in spread if is_printed(passage.place, v.parts)]
        tried = own if compile_text(source).jinja else own[:1]
        if "![" in source:
            tried = max(tried, own[: figures // 2] + own[-figures // 2 :], key=len)
        try:
            for variant in deadline.each(tried):
                _fill(passage, variant)
        except AuthorError as error:
            yield (*passage.place, language), error
        except UndefinedError:
            pass  # reported with its draw
    for name, part in question.spec.parts.items():
        figure = part.figure_to_complete()
        try:
            for variant in deadline.each(spread[:: max(1, len(spread) // figures)]):
                for in_solution in (False, True) if figure and name in variant.parts else ():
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
