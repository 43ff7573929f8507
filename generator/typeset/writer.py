"""What the writers of PDF sources have in common."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Generic, TypeVar

from examsmith.generator.document.nodes import Block, Blocks, Image, Inline, Inlines, notes_on

_File = TypeVar("_File")
LATEX_JOINTS = {"beside": " = ", "below": " \\\\\n    &= ", "continued": " \\\\\n    &\\qquad {}"}


def aligned(symbol: str, members: Sequence[str], joints: Sequence[str]) -> str:
    """A derivation with its equals signs under one another, in LaTeX or in Typst."""
    rest = "".join(joint + member for joint, member in zip(joints[1:], members[1:], strict=True))
    return f"{symbol} &= {members[0]}{rest}"


class Writer(ABC, Generic[_File]):
    def __init__(self, language: str) -> None:
        self.language = language
        self.files: dict[str, _File] = {}
        """What the source includes, by the name that it gives each."""

    @abstractmethod
    def text(self, text: str) -> str: ...

    @abstractmethod
    def image(self, image: Image) -> str: ...

    @abstractmethod
    def blocks(self, blocks: Blocks) -> str: ...

    @abstractmethod
    def _inline(self, inline: Inline) -> str: ...

    @abstractmethod
    def _write(self, block: Block) -> str: ...

    def inlines(self, content: Inlines) -> str:
        return "".join(map(self._inline, content))

    def _block(self, block: Block) -> str:
        """A block's source, which is written only once if all students share the block."""
        notes = notes_on(block)
        if (name := type(self).__name__) not in notes:
            others, self.files = self.files, {}
            notes[name] = self._write(block), self.files
            self.files = others
        text, files = notes[name]
        self.files.update(files)
        return str(text)
