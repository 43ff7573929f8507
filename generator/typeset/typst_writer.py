"""Writes document nodes as Typst. Every text is a string literal, so none is ever markup."""

from collections.abc import Sequence
from typing import assert_never

from examsmith.core.quantities.units import Quantity
from examsmith.generator.document import nodes, sizes
from examsmith.generator.document.nodes import Block, Blocks, Image, Inline, Inlines
from examsmith.generator.typeset.typst_math import string, typst_math
from examsmith.generator.typeset.writer import Writer, aligned

_STYLES = {"strong": "strong", "emphasis": "emph", "code": "mono", "small": "text(9.5pt)"}
_JOINTS = {"beside": " = ", "below": " \\ &= ", "continued": " \\ &wide zws "}
_WIDEST_UNBROKEN = 25
_LARGEST_INLINE = 10_000
_TIGHT_DOT = '#text(font: "New Computer Modern Math", "·");'


def _flag(value: object) -> str:
    return "true" if value else "false"


class TypstWriter(Writer[bytes]):
    def text(self, text: str) -> str:
        if "·" in text:  # the font's dot is as wide as a letter
            return _TIGHT_DOT.join(map(self.text, text.split("·")))
        return f"#{string(text)};" if text else ""

    def blocks(self, blocks: Blocks) -> str:
        return "\n".join(map(self._together, sizes.kept_together(blocks)))

    def _together(self, run: Blocks) -> str:
        return "\n".join([*map(self._sticking, run[:-1]), self._block(run[-1])])

    def in_pieces(self, blocks: Blocks, names: Sequence[str]) -> str:
        """The same as `blocks`, but quicker for a class. `names` are those that the layout defines.

        Typst reuses the layout of content only if it stands at the same place in the source, and
        one more word anywhere moves it. Content that is read from a string has no place, and is
        always reused.
        """
        pieces = map(self._together, sizes.kept_together(blocks))  # `string` lets no \r through
        literal = "\\r".join(piece.replace("\\", "\\\\").replace('"', '\\"') for piece in pieces)
        scope = ", ".join(f"{name}: {name}" for name in names)
        read = f'piece => eval(piece, mode: "markup", scope: ({scope}))'
        return f'#"{literal}".split("\\r").map({read}).join()'

    def _sticking(self, block: Block) -> str:
        if isinstance(block, nodes.Heading):  # sticky already, and its space above would be lost
            return self._block(block)
        above = "above: 1.4em, " * isinstance(block, nodes.PartBlock)
        return f"#block({above}sticky: true, breakable: false, width: 100%)[{self._block(block)}]"

    def image(self, image: Image, alt: str = "") -> str:
        if image.format == "svg" and len(image.data) < _LARGEST_INLINE:
            source = f"bytes({string(image.data.decode())})"
        else:
            self.files[name := f"{image.digest}.{image.format}"] = image.data
            source = string(name)
        size = f"width: {image.width_mm:.3f}mm, height: {image.height_mm:.3f}mm"
        described = f", alt: {string(alt)}" if alt else ""
        return f'#image({source}, format: "{image.format}", {size}{described});'

    def _equation(self, typst: str, *shown: nodes.Math) -> str:
        """An equation. `typst` is the source of the maths `shown`, with its dollar signs."""
        return typst

    def _math(self, math: nodes.Math) -> str:
        return typst_math(math, self.language)

    def _inline(self, inline: Inline) -> str:
        match inline:
            case str():
                return self.text(inline)
            case Quantity():
                return f"#box[{self.text(inline.printed(self.language))}];"
            case nodes.Math():
                is_short = inline.values and sizes.characters([inline]) < _WIDEST_UNBROKEN
                equation = self._equation(f"${self._math(inline)}$", inline)
                if r"\begin{" in inline.latex:  # a matrix, for which the lines must part
                    return f"#box(inset: (y: 0.45em))[{equation}];"
                return f"#box[{equation}];" if is_short else equation
            case nodes.Styled(style, content):
                return f"#{_STYLES[style]}[{self.inlines(content)}];"
            case nodes.Box(name, width, height):
                return f"#scan-box({string(name)}, {width}mm, {height}mm);"
            case Image():
                return f"#box(baseline: 50% - 1.2mm)[{self.image(inline)}];"
        return "#linebreak();"

    def _write(self, block: Block) -> str:
        match block:
            case nodes.Paragraph(content, style):
                function = {"plain": "par", "note": "note", "heading": "subheading"}[style]
                return f"#{function}[{self.inlines(content)}]"
            case nodes.Equation(math):
                equation = self._equation(f"$ {self._math(math)} $", math)
                return f"#fit(centred: true)[{equation}]"
            case nodes.Items(items, start):
                function = "list(" if start is None else f"enum(start: {start}, "
                return f"#{function}{''.join(f'[{self.blocks(item)}], ' for item in items)})"
            case nodes.PrintedTable():
                return self._table(block)
            case nodes.Picture(image, alt, framed):
                return f"#picture(framed: {_flag(framed)})[{self.image(image, alt)}]"
            case nodes.Derivation():
                return self._derivation(block)
            case nodes.Options():
                return self._options(block, sizes.option_columns(block))
            case nodes.Matching(table, options):
                if share := sizes.table_share(block):
                    return (
                        f"#beside({share:.0%})[{self._block(table)}][{self._options(options, 1)}]"
                    )
                return f"#block(sticky: true)[{self._block(options)}]\n{self._block(table)}"
            case nodes.Recorded(name, content):
                return f"#scan-space({string(name)})[{self.blocks(content)}]"
            case nodes.AnswerBox(before, after, width, room, box):
                sides = f"[{self.inlines(before)}][{self.inlines(after)}]"
                if box:
                    return f"#scan-answer({room}mm)[{self._inline(box)}]{sides}"
                return f"#answer-box({width}mm, {room}mm){sides}"
            case nodes.Lines(count):
                return f"#writing-lines({count})"
            case nodes.Frame(height):
                return f"#drawing-frame({height:.1f}mm)"
            case nodes.Panel(content, verdict):
                function = f"verdict-panel({string(verdict)}, " if verdict else "panel("
                whole = _flag(sizes.stays_whole(content))
                return f"#{function}whole: {whole})[{self.blocks(content)}]"
            case nodes.Worked(content):
                return f"#worked[{self._under_a_part(content)}]"
            case nodes.Heading(level, content, marks):
                return f"#{level}({string(marks)})[{self.inlines(content)}]"
            case nodes.PartBlock(label, marks, ask, body):
                whole = _flag(sizes.stays_whole([block]))
                contents = f"[{self.blocks(ask)}][{self._under_a_part(body)}]"
                return f"#part({string(label)}, {string(marks)}, whole: {whole}){contents}"
        assert_never(block)

    def _under_a_part(self, blocks: Blocks) -> str:
        return "\n".join(
            f"#indented[{self._block(block)}]" if nodes.is_prose(block) else self._block(block)
            for block in blocks
        )

    def _options(self, options: nodes.Options, columns: int) -> str:
        starts = [f"scan-option([{self._inline(box)}]" for box in options.boxes] or [
            f"option({'none' if options.ticks is None else _flag(letter in options.ticks)}"
            for letter, _ in options.options
        ]
        cells = "".join(
            f'{start}, "{letter}")[{self.inlines(content)}], '
            for start, (letter, content) in zip(starts, options.options, strict=True)
        )
        return f"#options({columns}, {cells})"

    def _table(self, table: nodes.PrintedTable) -> str:
        shares = sizes.column_shares(table)
        columns = "".join(f"{s:.3f}fr, " for s in shares) if shares else "auto, " * len(table.head)

        def cells(row: list[Inlines]) -> str:
            empty = "#box(width: 6mm, height: 3.4mm)" if table.to_fill else ""
            return "".join(f"[{self.inlines(cell) or empty}], " for cell in row)

        head = f"({cells(list(table.head))})" if any(table.head) else "()"
        aligns = "".join(f"{align}, " for align in table.aligns)
        rows = "\n".join(cells(list(row)) for row in table.rows)
        whole = _flag(sizes.stays_whole([table]))
        function = "scan-table" if table.has_boxes else "ruled"
        return f"#{function}(({columns}), ({aligns}), {head}, whole: {whole},\n{rows})"

    def _derivation(self, derivation: nodes.Derivation) -> str:
        members = [self._math(member) for member in derivation.members]
        if derivation.boxed:
            members[-1] = f"#result($display({members[-1]})$);"
        joints = [_JOINTS[joint] for joint in derivation.joints]
        lines = aligned(self._math(derivation.symbol), members, joints)
        equation = self._equation(f"$ {lines} $", derivation.symbol, *derivation.members)
        return f"#{'fit' if derivation.too_wide else 'step'}[{equation}]"


class TaggedTypstWriter(TypstWriter):
    """Gives a screen reader each formula as LaTeX, which is how blind students read maths."""

    def _equation(self, typst: str, *shown: nodes.Math) -> str:
        from examsmith.generator.typeset.latex_text import latex_math

        alt = " = ".join(latex_math(math, self.language, str) for math in shown)
        return f"#{{set math.equation(alt: {string(alt)}); {typst}}};"
