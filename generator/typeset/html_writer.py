"""Writes document nodes as HTML, for the portal and for LMS packages."""

import base64
from collections.abc import Callable
from html import escape
from typing import Literal, assert_never

from examsmith.core.quantities.units import Quantity
from examsmith.generator.document import nodes
from examsmith.generator.document.maths import to_mathml
from examsmith.generator.document.nodes import Block, Blocks, Image, Inline, Inlines
from examsmith.generator.typeset.latex_text import latex_math
from examsmith.generator.typeset.writer import LATEX_JOINTS, aligned

_STYLES = {"strong": "strong", "emphasis": "em", "code": "code", "small": "small"}
_PIXELS_PER_MM = 96 / 25.4
_TEXT_IN_MATHS = str.maketrans(
    {sign: f"\\{sign}" for sign in "#$%&_{}"} | {"\\": "∖", "^": "ˆ", "~": "˜", "\n": " "}
)


def data_address(image: Image) -> str:
    return f"data:{image.media_type};base64,{base64.b64encode(image.data).decode()}"


def _text_in_maths(text: str) -> str:
    return text.translate(_TEXT_IN_MATHS)


class HtmlWriter:
    """Writes HTML that is also well-formed XML. `address` gives each image's URL."""

    def __init__(
        self,
        language: str,
        address: Callable[[Image], str] = data_address,
        maths: Literal["mathml", "latex"] = "mathml",
    ) -> None:
        self.language = language
        self.address = address
        self.maths = maths

    def inlines(self, content: Inlines) -> str:
        return "".join(map(self._inline, content))

    def blocks(self, blocks: Blocks) -> str:
        return "\n".join(map(self._block, blocks))

    def latex(self, math: nodes.Math) -> str:
        return latex_math(math, self.language, _text_in_maths)

    def formula(self, latex: str, *, display: bool = False) -> str:
        if self.maths == "mathml":
            return to_mathml(latex, display=display)
        latex = escape(latex.replace("<", r"\lt ").replace(">", r"\gt "), quote=False)
        return rf"\[{latex}\]" if display else rf"\({latex}\)"

    def _inline(self, inline: Inline) -> str:
        match inline:
            case str():
                return escape(inline)
            case Quantity():
                return escape(inline.printed(self.language))
            case nodes.Math():
                return self.formula(self.latex(inline))
            case nodes.Styled(style, content):
                return f"<{_STYLES[style]}>{self.inlines(content)}</{_STYLES[style]}>"
            case Image():
                return self._image(inline, "")  # the words beside it say what it shows
        return "<br/>"

    def _image(self, image: Image, alt: str) -> str:
        source, width = escape(self.address(image)), round(image.width_mm * _PIXELS_PER_MM)
        return f'<img src="{source}" alt="{escape(alt)}" width="{width}"/>'

    def _block(self, block: Block) -> str:
        match block:
            case nodes.Paragraph(content, "plain"):
                return f"<p>{self.inlines(content)}</p>"
            case nodes.Paragraph(content, style):
                tag = "small" if style == "note" else "strong"
                return f'<p class="{style}"><{tag}>{self.inlines(content)}</{tag}></p>'
            case nodes.Equation(math):
                return f'<div class="maths">{self.formula(self.latex(math), display=True)}</div>'
            case nodes.Items(items, start):
                tag = "ul" if start is None else "ol"
                first = "" if start in (None, 1) else f' start="{start}"'
                listed = "".join(f"<li>{self.blocks(item)}</li>" for item in items)
                return f"<{tag}{first}>{listed}</{tag}>"
            case nodes.PrintedTable():
                return self._table(block)
            case nodes.Picture(image, alt, _):
                return f'<p class="picture">{self._image(image, alt)}</p>'
            case nodes.Derivation():
                return self._derivation(block)
            case nodes.Matching(table, listed_options):
                return self.blocks([listed_options, table])
            case nodes.Options(options, ticks):
                listed = "".join(
                    f"<li>{'' if ticks is None else '☒ ' if letter in ticks else '☐ '}"
                    f"<strong>{letter}</strong>\u00a0 {self.inlines(content)}</li>"
                    for letter, content in options
                )
                return f'<ul class="options">{listed}</ul>'
            case nodes.AnswerBox() | nodes.Lines() | nodes.Frame() | nodes.Recorded():
                return ""  # a page has controls of its own
            case nodes.Panel(content, verdict):
                classes = f"panel is-{verdict}" if verdict else "panel"
                return f'<blockquote class="{classes}">{self.blocks(content)}</blockquote>'
            case nodes.Worked(content):
                return f'<div class="worked">{self.blocks(content)}</div>'
            case nodes.Heading(level, content, marks):
                tag = "h2" if level == "section" else "h3"
                worth = f'<span class="marks">({escape(marks)})</span>'
                return f"<{tag}>{self.inlines(content)} {worth}</{tag}>"
            case nodes.PartBlock(label, marks, ask, body):
                head = f'<p class="label"><strong>{label}</strong> ({escape(marks)})</p>'
                return f'<div class="part">{head}{self.blocks([*ask, *body])}</div>'
        assert_never(block)

    def _table(self, table: nodes.PrintedTable) -> str:
        def row(cells: list[Inlines], tag: str) -> str:
            written = (
                f'<{tag} class="{align}">{self.inlines(cell)}</{tag}>'
                if cell
                else f'<td class="{align}"></td>'  # a screen reader expects a header to have words
                for cell, align in zip(cells, table.aligns, strict=True)
            )
            return f"<tr>{''.join(written)}</tr>"

        head = f"<thead>{row(list(table.head), 'th')}</thead>" if any(table.head) else ""
        rows = "".join(row(list(cells), "td") for cells in table.rows)
        return f'<div class="table"><table>{head}<tbody>{rows}</tbody></table></div>'

    def _derivation(self, derivation: nodes.Derivation) -> str:
        members = list(map(self.latex, derivation.members))
        if derivation.boxed:
            members[-1] = rf"\boxed{{{members[-1]}}}"
        # A phone is narrow: each member gets a line of its own.
        joints = [LATEX_JOINTS["below" if j == "beside" else j] for j in derivation.joints]
        lines = " ".join(aligned(self.latex(derivation.symbol), members, joints).split())
        formula = self.formula(rf"\begin{{aligned}} {lines} \end{{aligned}}", display=True)
        return f'<div class="maths step">{formula}</div>'
