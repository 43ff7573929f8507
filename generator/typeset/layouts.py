"""Puts a document's body into its page layout: ours, or the teacher's own."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, Literal

from jinja2 import FunctionLoader, Template

from examsmith.core.errors import AuthorError
from examsmith.core.exams.exam import Exam
from examsmith.core.files import decode
from examsmith.core.language import translation, word_list
from examsmith.core.quantities.numbers import format_marks
from examsmith.core.texts.sandbox import Sandbox, render
from examsmith.generator.document.markdown import typography
from examsmith.generator.document.nodes import Document, Image
from examsmith.generator.typeset.typst_math import string
from examsmith.generator.typeset.typst_writer import TaggedTypstWriter, TypstWriter
from examsmith.generator.typeset.writer import Writer

Engine = Literal["typst", "latex"]
_OURS: dict[Engine, str] = {"typst": "paper.typ", "latex": "paper.tex"}
_BODY = "\ue003"
_BEGIN = re.compile(r"(?m)^([^%\n]*?)(\\begin\{document\})")
_WORDS = ("name", "number", "group", "grade", "code", "page", "of")


@dataclass(frozen=True)
class TypstSource:
    text: str
    files: Mapping[str, bytes]


@dataclass(frozen=True)
class LatexSource:
    text: str
    files: Mapping[str, Image | str]


@cache
def _bundled(name: str) -> str:
    return (files("examsmith.templates") / "layouts" / name).read_text(encoding="utf-8")


@cache
def _our_typst_names() -> list[str]:
    source = _bundled("defaults.typ") + _bundled("paper.typ")
    return sorted(set(re.findall(r"(?m)^#let ([\w-]+)", source)))


def _our_layout(name: str) -> str | None:
    return _bundled(name) if name in _OURS.values() else None


def _with_defaults(page: str, engine: Engine) -> str:
    """Adds our default macros, which a teacher's copy of an earlier layout may lack."""
    if engine == "typst":
        return _bundled("defaults.typ") + page
    return _BEGIN.sub(lambda found: found[1] + _bundled("defaults.tex") + found[2], page, count=1)


def _without_loading(name: str, source: str) -> str:
    """Escapes the words with which Typst loads code. They then print, but cannot run."""
    if re.search(r"""#(import|include)\b|\b(import|include) *"|\b(eval|plugin)\(""", source):
        raise AuthorError(f"'{name}' loads other code", "write the layout in one file")
    words = r"\b(import|include|eval|plugin)\b"
    return re.sub(words, lambda found: rf"{found[0][:-1]}\u{{{ord(found[0][-1]):x}}}", source)


class Layouts:
    """An exam's two layouts, each compiled once."""

    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        self._sandbox = Sandbox(
            loader=FunctionLoader(_our_layout),
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self._templates: dict[Engine, Template] = {}

    def template(self, engine: Engine) -> Template:
        if engine not in self._templates:
            self._templates[engine] = self._compile(engine)
        return self._templates[engine]

    def _compile(self, engine: Engine) -> Template:
        name = getattr(self.exam.spec.layout, engine)
        if not name:
            return self._sandbox.get_template(_OURS[engine])
        source = decode(self.exam.front.files[name], Path(name))
        if engine == "typst":
            source = _without_loading(name, source)
        return self._sandbox.compiled(self._sandbox.checked(source))

    def _fill(self, engine: Engine, document: Document, writer: Writer[Any]) -> str:
        spec, language, student = self.exam.spec, self.exam.language, document.paper.student
        words = word_list(language, "paper")
        duration = translation(spec.duration, language)
        texts = {
            field: typography(translation(text, language), language) for field, text in spec.header
        }
        texts |= {
            "heading": words[document.kind],
            "duration": words["duration"].format(duration=duration) if duration else "",
            "name": student.name,
            "number": student.id,
            "group": student.group,
            "code": document.paper.code,
            "score": document.score or f"/ {format_marks(self.exam.out_of, language)}",
            "invitation": document.invitation,
        }
        context: dict[str, Any] = {name: writer.text(text) for name, text in texts.items()}
        context |= {
            "words": {name: writer.text(words[name]) for name in _WORDS},
            "title": writer.inlines(document.title),
            "qr_code": writer.image(document.qr_code) if document.qr_code else "",
            "kind": document.kind,
            "has_sections": bool(spec.sections) and document.kind != "feedback",
            "language": language,
            "paper": spec.paper,
            "body": _BODY,
        }
        page = render(self.template(engine), context)
        if page.count(_BODY) != 1:
            raise AuthorError("the layout must print the questions exactly once", "add << body >>")
        if isinstance(writer, TypstWriter) and not spec.layout.typst:
            body = writer.in_pieces(document.body, _our_typst_names())
        else:
            body = writer.blocks(document.body)
        return _with_defaults(page, engine).replace(_BODY, body)

    def _title(self, document: Document) -> str:
        """The PDF's title. It has no student's name, so that Typst can reuse its layout."""
        kind = word_list(self.exam.language, "paper")[document.kind]
        return " – ".join(filter(None, (self.exam.title, kind)))

    def typst(
        self, document: Document, *, tagged: bool = False, links: bool = False
    ) -> TypstSource:
        """The Typst source. With `links`, the PDF records where the scanner's boxes land."""
        language = self.exam.language
        writer = (TaggedTypstWriter if tagged else TypstWriter)(language)
        described = f"#set document(title: {string(self._title(document))})\n"
        described += f"#set text(lang: {string(language)})\n"
        described += f"#let has-links = {str(links).lower()}\n"
        return TypstSource(described + self._fill("typst", document, writer), writer.files)

    def latex(self, document: Document) -> LatexSource:
        from examsmith.generator.typeset.latex_writer import LatexWriter  # a preview needs none

        writer = LatexWriter(self.exam.language)
        title = self._title(document).encode("utf-16-be").hex()
        described = f"\n\\describepdf{{{self.exam.language}}}{{feff{title}}}"
        page = self._fill("latex", document, writer)
        return LatexSource(_BEGIN.sub(lambda found: found[0] + described, page, 1), writer.files)
