"""`print.pdf`: every paper, each starting on a fresh sheet when printed on both sides."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path

from examsmith.core.errors import Fault, InputError
from examsmith.core.files import write_atomically, writing

_VOLUME_BYTES = 85_000_000  # merging takes four times that in memory
_VOLUME_PAPERS = 1_000


def _volumes(papers: Sequence[Path]) -> Iterator[list[Path]]:
    volume: list[Path] = []
    size = 0
    for path in papers:
        if size > _VOLUME_BYTES or len(volume) == _VOLUME_PAPERS:
            yield volume
            volume, size = [], 0
        volume.append(path)
        size += path.stat().st_size
    yield volume


def _merged(papers: Sequence[Path]) -> bytes:
    import pikepdf

    with pikepdf.new() as whole:
        for path in papers:
            try:
                paper = pikepdf.open(io.BytesIO(path.read_bytes()))
            except pikepdf.PdfError:
                fault = Fault("is damaged", "delete it, and build again", str(path))
                raise InputError(fault) from None
            with paper:
                if path == papers[0] and "/Title" in paper.docinfo:
                    whole.docinfo.Title = str(paper.docinfo.Title)
                    whole.Root.Lang = str(paper.Root.get("/Lang", ""))
                whole.pages.extend(pages := list(paper.pages))
                if len(pages) % 2:
                    _, _, width, height = map(float, pages[-1].mediabox)
                    whole.add_blank_page(page_size=(width, height))
        whole.save(
            stream := io.BytesIO(),
            deterministic_id=True,
            stream_decode_level=pikepdf.StreamDecodeLevel.none,
        )
    return stream.getvalue()


def write_print_files(papers: Sequence[Path], folder: Path) -> list[Path]:
    """`print.pdf`, and for a large class `print-2.pdf` and so on."""
    written = []
    for number, volume in enumerate(_volumes(papers), 1):
        written.append(folder / ("print.pdf" if number == 1 else f"print-{number}.pdf"))
        write_atomically(written[-1], _merged(volume))
    for path in print_files(folder):
        if path not in written:
            with writing(path):
                path.unlink()
    return written


def print_files(folder: Path) -> list[Path]:
    later = [path for path in folder.glob("print-*.pdf") if path.stem[6:].isdigit()]
    return [*folder.glob("print.pdf"), *sorted(later, key=lambda path: int(path.stem[6:]))]
