"""Finds every text of a question, and tells which of them the paper shows."""

import html
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import unquote

from examsmith.core.files import detect_encoding
from examsmith.core.language import Text, translations
from examsmith.core.spec.fields import is_language_map
from examsmith.core.spec.files import FrontSpec, QuestionSpec
from examsmith.core.spec.parts import PartSpec, Passage, Place

IMAGE = re.compile(r"!\[[^\]]*\]\(\s*(?:<([^>]+)>|([^)\s]+))")


def images_in(text: Text) -> list[str]:
    """The files and figures that a text places."""
    return [unquote(a or b) for source in translations(text) for a, b in IMAGE.findall(source)]


def _of_part(part: PartSpec) -> Iterator[Passage]:
    yield Passage(("ask",), part.ask, True)
    yield Passage(("explain",), part.explain, False)
    for index, mistake in enumerate(part.known_mistakes()):
        yield Passage(("mistakes", index, "say"), mistake.say, False)
    yield from part.texts()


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
        Passage(("title",), spec.title, True, is_one_line=True),
        Passage(("text",), spec.text, True),
        Passage(("explain",), spec.explain, False),
    ]
    for index, section in enumerate(spec.sections if isinstance(spec, FrontSpec) else ()):
        found.append(Passage(("sections", index, "title"), section.title, True, is_one_line=True))
        found.append(Passage(("sections", index, "text"), section.text, True))
    placed: dict[str, tuple[Place, bool]] = {}
    for name, part in spec.parts.items():
        found += [replace(own, place=("parts", name, *own.place)) for own in _of_part(part)]
        if to_complete := part.figure_to_complete():
            placed[to_complete] = ("parts", name, "figure"), True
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
