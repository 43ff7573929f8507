"""Turns filled Markdown into document nodes. The parse is shared by all students."""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from examsmith.core.errors import AuthorError
from examsmith.core.language import say
from examsmith.core.quantities.numbers import NARROW_SPACE
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.compound import Compound, QuantityList, TableRows, WrittenFormula
from examsmith.core.texts.slots import SLOT, Filled, slot
from examsmith.generator.document import brackets, nodes
from examsmith.generator.document.compounds import CompoundSetter, printed_table
from examsmith.generator.document.dollars import escape_prices, with_maths
from examsmith.generator.document.formula_latex import FormulaSetter
from examsmith.generator.document.maths import TEXT_COMMAND, checked_latex
from examsmith.generator.document.nodes import Block, Inline

_ALIGNS: dict[object, nodes.Align] = {
    "text-align:left": "left",
    "text-align:center": "center",
    "text-align:right": "right",
}


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["code", "lheading"])
    return parser.use(dollarmath_plugin, double_inline=True, allow_labels=False)


@lru_cache(maxsize=8192)
def _tree(skeleton: str, inline: bool) -> SyntaxTreeNode:
    skeleton = re.sub(r"(?s)\\\((.+?)\\\)", r"$\1$", escape_prices(skeleton))
    if inline:
        return SyntaxTreeNode(_parser().parseInline(skeleton.strip()))
    return SyntaxTreeNode(_parser().parse(skeleton))


@lru_cache(maxsize=16384)
def typography(text: str, language: str) -> str:
    """Curly apostrophes, and the no-break spaces that French punctuation takes."""
    text = re.sub(r"(?<=[^\W\d])'(?=\w|$)", "’", text)
    if signs := say(language, "habits.space_before"):
        text = re.sub(rf"(?<![{signs}\s])\s?([{signs}]+)(?=\s|$)", rf"{NARROW_SPACE}\1", text)
        text = re.sub(r"«\s?", f"«{NARROW_SPACE}", re.sub(r"\s?»", f"{NARROW_SPACE}»", text))
    return text


def _as_text(words: str) -> str:
    plain = re.sub(r"[{}^_&$\\]", " ", words)
    return rf"\text{{{plain}}}" if words else ""


def _raise(error: AuthorError) -> None:
    raise error


class Reader:
    """Binds one student's values to a parsed text."""

    def __init__(
        self,
        filled: Filled,
        language: str,
        picture: Callable[[str, str], nodes.Picture],
        on_fault: Callable[[AuthorError], None] = _raise,
    ) -> None:
        self.on_fault = on_fault
        self.filled = filled
        self.language = language
        self.picture = picture
        self._tables = {
            index: value
            for index, value in enumerate(filled.values)
            if isinstance(value, TableRows) and value.rows[1:]
        }

    def blocks(self) -> list[Block]:
        skeleton = self.filled.skeleton
        for index in self._tables:  # a table stands alone
            skeleton = re.sub(f"\\s*{slot(index)}\\s*", f"\n\n{slot(index)}\n\n", skeleton)
        return self._blocks(_tree(skeleton, False))

    def inlines(self) -> list[Inline]:
        tree = _tree(self.filled.skeleton, True)
        return self._inlines(tree.children[0]) if tree.children else []

    def _blocks(self, parent: SyntaxTreeNode) -> list[Block]:
        return [block for node in parent.children for block in self._block(node)]

    def _block(self, node: SyntaxTreeNode) -> Iterator[Block]:
        match node.type:
            case "paragraph" if table := self._table(node.children[0].content):
                yield printed_table(table, self.language)
            case "paragraph":
                yield from self._paragraph(node.children[0])
            case "heading":
                yield nodes.Paragraph(self._inlines(node.children[0]), "heading")
            case "math_block":
                yield nodes.Equation(self._math(node.content))
            case "bullet_list" | "ordered_list":
                start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                yield nodes.Items([self._blocks(item) for item in node.children], start)
            case "table":
                rows = [row.children for group in node.children for row in group.children]
                cells = [[self._inlines(cell.children[0]) for cell in row] for row in rows]
                aligns = [_ALIGNS.get(cell.attrs.get("style"), "left") for cell in rows[0]]
                yield nodes.PrintedTable(cells[0], cells[1:], aligns)
            case "blockquote":
                yield nodes.Panel(self._blocks(node))
            case "fence":
                for line in node.content.splitlines():
                    yield nodes.Paragraph([nodes.Styled("code", list(self._values(line)))])

    def _table(self, text: str) -> TableRows | None:
        found = SLOT.fullmatch(text) if self._tables else None
        return self._tables.get(int(found[1])) if found else None

    def _paragraph(self, inline: SyntaxTreeNode) -> Iterator[Block]:
        """The paragraph's blocks. An image or a displayed formula becomes a block of its own."""
        words: list[Inline] = []
        for node in (*inline.children, None):
            if node is not None and node.type not in ("image", "math_inline_double"):
                words += self._inline(node)
                continue
            if any(not isinstance(word, str) or word.strip() for word in words):
                yield nodes.Paragraph(words)
            words = []
            if node is not None and node.type == "image":
                alt = Filled(node.content, self.filled.values).plain(self.language)
                yield self.picture(unquote(str(node.attrs["src"])), alt)
            elif node is not None:
                yield nodes.Equation(self._math(node.content))

    def _inlines(self, parent: SyntaxTreeNode) -> list[Inline]:
        return [inline for node in parent.children for inline in self._inline(node)]

    def _inline(self, node: SyntaxTreeNode) -> Iterator[Inline]:
        match node.type:
            case "text":
                if stray := re.search(r"\\[a-zA-Z]{2,}", node.content):
                    message = f"the LaTeX '{stray[0]}' is outside maths"
                    self.on_fault(AuthorError(message, "put it between two $ signs", stray[0]))
                text = typography(node.content, self.language)
                yield from self._prose(brackets.in_prose(text, self.filled.values))
            case "softbreak":
                yield " "
            case "hardbreak":
                yield nodes.LineBreak()
            case "math_inline" | "math_inline_double":
                yield self._math(node.content)
            case "strong":
                yield nodes.Styled("strong", self._inlines(node))
            case "em":
                yield nodes.Styled("emphasis", self._inlines(node))
            case "code_inline":
                yield nodes.Styled("code", list(self._values(node.content)))
            case "link":
                yield from self._inlines(node)
            case "image":
                cure = "place it in 'text' or 'ask', on a line of its own"
                self.on_fault(AuthorError("an image cannot stand here", cure, near="!["))

    def _values(self, text: str) -> Iterator[Inline]:
        for index, piece in enumerate(SLOT.split(text)):
            if piece:
                value = self.filled.values[int(piece)] if index % 2 else piece
                if isinstance(value, WrittenFormula) or (
                    isinstance(value, QuantityList) and value.size[1:]
                ):
                    yield self._math(slot(int(piece)))
                else:
                    yield value.printed(self.language) if isinstance(value, Compound) else value

    def _prose(self, text: str) -> Iterator[Inline]:
        r"""A given's words, which may hold maths such as `$\mathrm{H_2O}$`."""
        for index, value in enumerate(SLOT.split(text)):
            words = self.filled.values[int(value)] if index % 2 else None
            if not isinstance(words, str) or len(pieces := with_maths(words)) == 1:
                yield from self._values(slot(int(value)) if index % 2 else value)
                continue
            for place, piece in enumerate(pieces):
                if piece:
                    yield self._math(piece) if place % 2 else piece.replace(r"\$", "$")

    def _spliced(self, found: re.Match[str]) -> str:
        """What replaces a value inside maths: its slot, or the maths that its words hold."""
        words = self.filled.values[int(found[1])]
        if not isinstance(words, str) or len(pieces := with_maths(words)) == 1:
            return found[0]
        pieces[::2] = [_as_text(piece) for piece in pieces[::2]]
        return f"{{{''.join(pieces)}}}"

    def _with_compounds(self, latex: str, plain: list[Quantity | str]) -> str:
        """Replaces lists and formulas by their LaTeX, and adds their numbers to `plain`."""
        setter = CompoundSetter(plain, self.language, upright=False)

        def written(found: re.Match[str], in_text: int) -> str:
            value = self.filled.values[int(found[1])]
            if not isinstance(value, Compound):
                return found[0]
            if in_text or not isinstance(value, WrittenFormula):
                return setter.latex(value.printed(self.language) if in_text else value)
            formula = FormulaSetter(value.symbols.__getitem__, self.language).set(value.node)
            own = formula.lines[0].values
            whole = SLOT.sub(
                lambda at: setter.latex(own[int(at[1])]),
                "".join(line.latex for line in formula.lines),
            )
            if found.string[: found.start()].rstrip().endswith(("^", "_")):
                return f"{{{whole}}}"
            return f" + {whole}" if value.is_signed and not whole.startswith("-") else f" {whole}"

        pieces = enumerate(TEXT_COMMAND.split(latex))
        return "".join(SLOT.sub(partial(written, in_text=at % 2), piece) for at, piece in pieces)

    def _math(self, latex: str) -> nodes.Math:
        latex = SLOT.sub(self._spliced, latex)
        plain = ["" if isinstance(value, Compound) else value for value in self.filled.values]
        if "" in plain:
            compounds = [v if isinstance(v, Compound) else "" for v in self.filled.values]
            latex = self._with_compounds(brackets.in_maths(latex, compounds), plain)
        used = [int(index) for index in SLOT.findall(latex)]
        values = tuple(plain[: max(used) + 1]) if used else ()
        try:
            latex = brackets.in_maths(checked_latex(latex, self.language), values)
        except AuthorError as error:
            self.on_fault(error)
        return nodes.Math(latex, values)
