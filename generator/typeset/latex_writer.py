"""Writes document nodes as LaTeX that reads like a person's."""

import re
from typing import assert_never

from pylatex import Enumerate, Itemize, NoEscape, StandAloneGraphic, Tabular

from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.variant import stable_hash
from examsmith.generator.document import nodes, sizes
from examsmith.generator.document.nodes import Block, Blocks, Image, Inline
from examsmith.generator.typeset.latex_text import can_set, escaped, is_right_to_left, latex_math
from examsmith.generator.typeset.writer import LATEX_JOINTS, Writer, aligned

FIGURES = "figures"
_STYLES = {"strong": "textbf", "emphasis": "emph", "code": "texttt", "small": "textsmall"}
_RAGS = {"left": r"\raggedright", "center": r"\centering", "right": r"\raggedleft"}
_LONGEST_UNBROKEN = 40
_LINE = re.compile(r"(.{1,96})(?:(?<!\\) +|$)")


def _wrapped(latex: str) -> str:
    return latex if len(latex) <= 96 else _LINE.sub("\\1\n", latex).rstrip("\n")


def _environment(name: str, arguments: str, content: str) -> str:
    indented = "\n".join(line and f"  {line}" for line in content.split("\n"))
    return f"\\begin{{{name}}}{arguments}\n{indented}\n\\end{{{name}}}"


class LatexWriter(Writer[Image | str]):
    """Writes LaTeX. It includes images, and words that pdflatex has no font for, as files."""

    def text(self, text: str) -> str:
        if can_set(text):
            return escaped(text)
        if is_right_to_left(text) or (len(text) <= _LONGEST_UNBROKEN and " " not in text):
            return self._foreign(text.strip()).join(re.findall(r"^ ?| ?$", text)[:2])
        words = re.findall(rf" +|[^ ]{{1,{_LONGEST_UNBROKEN // 2}}}", text)
        return "".join(escaped(word) if can_set(word) else self._foreign(word) for word in words)

    def _foreign(self, words: str) -> str:
        self.files[name := f"{FIGURES}/words-{stable_hash(words):032x}"[:-16] + ".pdf"] = words
        return rf"\foreign{{{name}}}"

    def blocks(self, blocks: Blocks) -> str:
        return "\n\n".join(map(self._together, sizes.kept_together(blocks)))

    def _together(self, run: Blocks) -> str:
        *leading, last = map(self._block, run)
        if not leading:
            return last
        if sizes.stays_whole(run[-1:]):
            return _environment("together", "", "\n\n".join([*leading, last]))
        room = f"{sizes.START_OF_A_PART_MM}mm"  # kept free for the start of a long part
        opening = _environment("together", "", "\n\n".join([*leading, rf"\kern{room}"]))
        return f"{opening}\\kern-{room}\n{last}"

    def image(self, image: Image) -> str:
        name = f"{FIGURES}/{image.digest}.{'pdf' if image.format == 'svg' else image.format}"
        self.files[name] = image
        return str(StandAloneGraphic(name, NoEscape(f"width={image.width_mm:.2f}mm")).dumps())

    def _math(self, math: nodes.Math) -> str:
        return latex_math(math, self.language, self.text)

    def _inline(self, inline: Inline) -> str:
        match inline:
            case str():
                return self.text(inline)
            case Quantity():
                return self.text(inline.printed(self.language))
            case nodes.Math():
                return f"${self._math(inline) or '{}'}$"
            case nodes.Styled(style, content):
                return rf"\{_STYLES[style]}{{{self.inlines(content)}}}"
            case nodes.Box(name, width, height):
                return rf"\scanbox{{{name}}}{{{width}mm}}{{{height}mm}}"
            case Image():
                return self.image(inline)
        return r"\leavevmode\newline "

    def _write(self, block: Block) -> str:
        match block:
            case nodes.Paragraph(content, style):
                words = self.inlines(content).strip()
                command = {"note": "note", "heading": "subheading"}.get(style)
                return _wrapped(rf"\{command}{{{words}}}" if command else words)
            case nodes.Equation(math):
                return rf"\centred{{\fit{{{self._math(math)}}}}}"
            case nodes.Items():
                return self._items(block)
            case nodes.PrintedTable():
                return self._table(block)
            case nodes.Picture(image, _, framed):
                return rf"\{'framed' if framed else 'centred'}{{{self.image(image)}}}"
            case nodes.Derivation():
                return self._derivation(block)
            case nodes.Options():
                return self._options(block, sizes.option_columns(block))
            case nodes.Matching(table, options):
                if share := sizes.table_share(block):
                    sides = f"{{{self._block(table)}}}{{%\n{self._options(options, 1)}}}"
                    return rf"\beside{{{share:.2f}}}{sides}"
                written = self.blocks([options, table])
                return (
                    _environment("exampart", "", written) if sizes.stays_whole([block]) else written
                )
            case nodes.Recorded(name, content):
                return rf"\scanspace{{{name}}}{{{self.blocks(content)}}}"
            case nodes.AnswerBox(before, after, width, room, box):
                sides = f"{{{self.inlines(before)}}}{{{self.inlines(after)}}}"
                if box:
                    return rf"\scananswer{{{room}mm}}{{{self._inline(box)}}}{sides}"
                return rf"\answerbox{{{width}mm}}{{{room}mm}}{sides}"
            case nodes.Lines(count):
                return rf"\writinglines{{{count}}}"
            case nodes.Frame(height):
                return rf"\framed{{\rule{{0pt}}{{{height:.0f}mm}}}}"
            case nodes.Panel(content):
                written = self.blocks(content)
                return _environment("panel" if sizes.stays_whole(content) else "quote", "", written)
            case nodes.Worked():
                return self._worked(block)
            case nodes.Heading(level, content, marks):
                return rf"\exam{level}{{{self.inlines(content)}}}{{{self.text(marks)}}}"
            case nodes.PartBlock():
                return self._part(block)
        assert_never(block)

    def _part(self, part: nodes.PartBlock) -> str:
        ask, rest = "", list(part.ask)
        if rest and isinstance(rest[0], nodes.Paragraph):
            ask = self._block(rest.pop(0))
        content = rf"\ask{{{part.label}}}{{{self.text(part.marks)}}}{{{ask}}}"
        content = "\n\n".join([content, *map(self._under_a_part, (*rest, *part.body))])
        whole = sizes.stays_whole([part])
        return _environment("exampart" if whole else "longpart", "", content)

    def _under_a_part(self, block: Block) -> str:
        is_paragraph = nodes.is_prose(block) and isinstance(block, nodes.Paragraph)
        return rf"\prose{{{self._block(block)}}}" if is_paragraph else self._block(block)

    def _worked(self, worked: nodes.Worked) -> str:
        """A shaded solution. A long one takes several boxes, as a box cannot span two pages."""
        pieces, content = [], worked.content
        for blocks in [content] if sizes.stays_whole([worked]) else [[one] for one in content]:
            written = "\n\n".join(map(self._under_a_part, blocks))
            pieces.append(f"\\worked{{%\n{written}}}" if sizes.stays_whole(blocks) else written)
        return "\n\n".join(pieces)

    def _items(self, items: nodes.Items) -> str:
        listed = Itemize() if items.start is None else Enumerate()
        listed.content_separator = "\n"
        if items.start not in (None, 1):
            listed.append(NoEscape(rf"\setcounter{{enumi}}{{{(items.start or 0) - 1}}}"))
        for item in items.items:
            listed.add_item(NoEscape("{}" + self.blocks(item)))
        return str(listed.dumps())

    def _table(self, table: nodes.PrintedTable) -> str:
        columns = [align[0] for align in table.aligns]
        if shares := sizes.column_shares(table):
            columns = [
                rf">{{{_RAGS[align]}\arraybackslash}}m{{\share{{{share:.3f}}}}}"
                for align, share in zip(table.aligns, shares, strict=True)
            ]
        rule = "" if table.has_boxes else "|"
        tabular = Tabular(NoEscape(rule + rule.join(columns) + rule), width=len(columns))
        tabular.content_separator = "\n"
        if not sizes.stays_whole([table]):
            tabular._latex_name = "longtable"
        empty = r"\blankcell" if table.to_fill else ""
        head = [[nodes.Styled("strong", cell)] if cell else [] for cell in table.head]
        tabular.add_hline()
        for row in [head] * any(head) + list(table.rows):
            cells = " & ".join(self.inlines(cell) or empty for cell in row)
            tabular.append(NoEscape(rf"{cells} \\ \hline"))
        written = str(tabular.dumps())
        if table.has_boxes:
            written = f"\\scantable{{%\n{written}}}"
        return r"\centred" * sizes.stays_whole([table]) + f"{{\\small\n{written}}}"

    def _options(self, options: nodes.Options, columns: int) -> str:
        lines = []
        for index, (letter, content) in enumerate(options.options):
            tick = r"\ticked" if letter in (options.ticks or ()) else r"\tickbox"
            box = "" if options.ticks is None else tick
            if options.boxes:
                box = self._inline(options.boxes[index]) + r"\hspace{2.5mm}"
            lines.append(rf"\option{{{box}}}{{{letter}}}{{{self.inlines(content)}}}")
        return _environment("options", f"{{{columns}}}", "\n".join(lines))

    def _derivation(self, derivation: nodes.Derivation) -> str:
        members = [self._math(member) for member in derivation.members]
        if derivation.boxed:
            members[-1] = rf"\boxed{{{members[-1]}}}"
        joints = [LATEX_JOINTS[joint] for joint in derivation.joints]
        return rf"\step{{{aligned(self._math(derivation.symbol), members, joints)}}}"
