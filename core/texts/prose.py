"""Finds every text of a question, and tells which of them the paper shows."""

import html
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from examsmith.core.files import detect_encoding
from examsmith.core.language import Text, translations
from examsmith.core.questions.question import Place
from examsmith.core.spec.fields import is_language_map
from examsmith.core.spec.files import FrontSpec, QuestionSpec
from examsmith.core.spec.parts import (
    ChoicePart,
    ComputedPart,
    GridPart,
    MatchPart,
    OpenPart,
    OrderPart,
    PartSpec,
    TextPart,
)

IMAGE = re.compile(r"!\[[^\]]*\]\(\s*(?:<([^>]+)>|([^)\s]+))")


@dataclass(frozen=True)
class Passage:
    place: Place
    text: Text
    on_paper: bool
    is_markdown: bool = True


def images_in(text: Text) -> list[str]:
    """The files and figures that a text places."""
    return [unquote(a or b) for source in translations(text) for a, b in IMAGE.findall(source)]


def _of_part(part: PartSpec) -> Iterator[tuple[Place, Text, bool]]:
    yield ("ask",), part.ask, True
    yield ("explain",), part.explain, False
    if isinstance(part, ComputedPart | TextPart):
        for index in range(len(part.mistakes)):
            yield ("mistakes", index, "say"), part.mistakes[index].say, False
    match part:
        case ChoicePart():
            for index, option in enumerate(part.options):
                yield ("options", index), option.text, True
                yield ("options", index, "say"), option.say, False
        case MatchPart():
            for index, pair in enumerate(part.pairs):
                yield from ((("pairs", index), text, True) for text in pair)
            yield from ((("extra", index), text, True) for index, text in enumerate(part.extra))
        case OrderPart():
            yield from ((("items", index), text, True) for index, text in enumerate(part.items))
        case GridPart():
            yield from ((("columns",), text, True) for text in part.columns)
            yield from ((("rows", index), row[0], True) for index, row in enumerate(part.rows))
        case TextPart():
            yield ("answer",), part.answer, False
        case OpenPart():
            yield ("answer",), part.answer, False
            for index, criterion in enumerate(part.rubric):
                yield ("rubric", index), criterion.what, False


def _of_figure(value: Any, place: Place, on_paper: bool) -> Iterator[Passage]:
    if isinstance(value, str) or is_language_map(value):
        if all(isinstance(source, str) for source in translations(value)):
            yield Passage(place, value, on_paper, is_markdown=False)
    elif isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _of_figure(inner, (*place, key), on_paper and key not in ("solution", "alt"))


def escape_svg_values(source: str) -> str:
    """Makes well-formed XML of a `<< R >>` that was typed in a text editor."""
    return re.sub(r"<<([\w. ]+)>>", r"&lt;&lt;\1&gt;&gt;", source)


def _of_svg(
    name: object, files: Mapping[str, bytes], place: Place, on_paper: bool
) -> Iterator[Passage]:
    if isinstance(name, str) and name.lower().endswith(".svg") and name in files:
        # A drawing program may cut one label into several spans.
        source = files[name].decode(detect_encoding(files[name]), "replace")
        words = re.sub(r"<[^<>]*>", "", escape_svg_values(source))
        labels = re.findall(r"<<.{1,80}?>>", html.unescape(words))
        yield Passage(place, " ".join(labels), on_paper, is_markdown=False)


def passages(spec: QuestionSpec, files: Mapping[str, bytes]) -> list[Passage]:
    found = [
        Passage(("title",), spec.title, True),
        Passage(("text",), spec.text, True),
        Passage(("explain",), spec.explain, False),
    ]
    for index, section in enumerate(spec.sections if isinstance(spec, FrontSpec) else ()):
        found.append(Passage(("sections", index, "title"), section.title, True))
        found.append(Passage(("sections", index, "text"), section.text, True))
    placed: dict[str, tuple[Place, bool]] = {}
    for name, part in spec.parts.items():
        found += [Passage(("parts", name, *at), text, shown) for at, text, shown in _of_part(part)]
        if isinstance(part, OpenPart) and part.figure:
            placed[part.figure] = ("parts", name, "figure"), True
    for passage in sorted(found, key=lambda passage: not passage.on_paper):
        for image in images_in(passage.text):
            placed.setdefault(image, (passage.place, passage.on_paper))
    for image, (place, on_paper) in placed.items():
        found += _of_svg(image, files, place, on_paper)
    for name, figure in spec.figures.items():
        on_paper = name in placed and placed[name][1]
        for passage in _of_figure(figure, ("figures", name), on_paper):
            found.append(passage)
            for file in translations(passage.text) if passage.place[-1] == "file" else ():
                found += _of_svg(file, files, passage.place, passage.on_paper)
    return [passage for passage in found if passage.text]
