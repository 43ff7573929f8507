"""Keeps texts within Canvas's limits.

It replaces a question's text of over 16 KB by an error, and a comment of over 5 KB blocks editing.
"""

from html import escape

from examsmith.core.errors import Fault, InputError
from examsmith.generator.document.nodes import Blocks
from examsmith.lms.markup import Markup

_LONGEST_TEXT = 15_500
LONGEST_COMMENT = 4_800
_LINK_GROWTH = 200  # Canvas rewrites each image's address before it measures


def fitted(markup: Markup, limit: int, *drafts: Blocks) -> str | None:
    """The HTML of the first draft that fits Canvas's limit, with MathML or the shorter LaTeX."""
    for blocks in drafts:
        for maths in ("mathml", "latex"):
            own = Markup(markup.language, markup.folder, maths=maths)
            html = own.blocks(blocks)
            if len(html.encode()) + _LINK_GROWTH * html.count("<img") <= limit:
                markup.files |= own.files
                return html
    return None


def question_text(markup: Markup, name: str, blocks: Blocks) -> str:
    if (html := fitted(markup, _LONGEST_TEXT, blocks)) is None:
        message = f"the text of '{name}' is past Canvas's limit of 16 KB, and would not show"
        raise InputError(Fault(message, "shorten it, or hand out papers and use canvas-sheet"))
    return html


def comment(*remarks: str) -> str:
    html = "".join(f"<p>{escape(remark)}</p>" for remark in remarks)
    if len(html.encode()) <= LONGEST_COMMENT:
        return html
    return (
        comment(*remarks[:-1]) if remarks[1:] else comment(remarks[0][: len(remarks[0]) // 2] + "…")
    )
