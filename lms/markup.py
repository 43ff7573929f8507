"""HTML for a package, which carries its images as files and has no style sheet."""

from typing import Literal

from examsmith.generator.document.nodes import Blocks, Image
from examsmith.generator.typeset.html_writer import HtmlWriter


class Markup(HtmlWriter):
    def __init__(self, language: str, folder: str, maths: Literal["mathml", "latex"]) -> None:
        """`folder` is the prefix that the LMS wants before a file's name."""
        super().__init__(language, self._keep, maths)
        self.folder = folder
        self.files: dict[str, bytes] = {}

    def _keep(self, image: Image) -> str:
        name = f"{image.digest}.{image.format}"
        self.files[name] = image.data
        return self.folder + name

    def blocks(self, blocks: Blocks) -> str:
        return super().blocks(blocks).replace("<table>", '<table border="1" cellpadding="5">')
