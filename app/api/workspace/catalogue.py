"""Cards for the questions and exams of the bank and of the teacher: title, marks and a picture."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain
from pathlib import Path

from examsmith.api import bank
from examsmith.api.workspace import documents
from examsmith.api.workspace.folder import HOMES, Item, Workspace
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import AuthorError, InputError, UndefinedError
from examsmith.core.exams.exam import FRONT
from examsmith.core.files import file_state, unused_name
from examsmith.core.language import fold, translation, translations
from examsmith.generator.document import compose, nodes
from examsmith.generator.document.content import Content
from examsmith.generator.loading.loader import Loaded, load
from examsmith.generator.loading.locations import BANK, bank_entries
from examsmith.generator.specimen import specimen

_EXCERPT = 160


@dataclass(frozen=True)
class Card:
    key: str
    """An item's id, or `bank:` and an entry's."""
    source: str
    """What `check` takes."""
    title: str
    is_exam: bool = False
    marks: float = 0
    count: int = 0
    """Of a question's parts, or of an exam's questions."""
    excerpt: str = ""
    has_picture: bool = False
    has_faults: bool = True
    has_draft: bool = False
    words: str = ""
    """What a search looks in."""

    @property
    def is_from_bank(self) -> bool:
        return self.key.startswith(BANK)


_loaded: dict[str, tuple[Loaded, dict[Path, object]]] = {}


def loaded_file(source: str) -> Loaded:
    """The loaded file, cached until one of its files changes. One with faults is never cached."""
    if kept := _loaded.get(source):
        loaded, states = kept
        if not loaded.faults and all(file_state(path) == was for path, was in states.items()):
            return loaded
    own: dict[Path, object] = {Path(source): file_state(Path(source))}  # before it is read
    loaded = load(source)
    _loaded[source] = loaded, {path: file_state(path) for path in loaded.paths} | own
    return loaded


def _excerpt(text: str) -> str:
    plain = re.sub(r"!\[.*?\]\(.*?\)|<%.*?%>|[*#|]", "", text)
    plain = " ".join(re.sub(r"\$.*?\$|<<.*?>>", "…", plain, flags=re.S).split())
    return plain if len(plain) <= _EXCERPT else plain[:_EXCERPT].rpartition(" ")[0] + "…"


def card(key: str, source: str, language: str) -> Card:
    loaded = loaded_file(source)
    bare = Card(key, source, Path(source).stem, FRONT in loaded.sources, words=fold(source))
    if (exam := loaded.exam) is None:
        return bare
    first = exam.front if bare.is_exam else next(iter(exam.questions.values()))
    has_faults = any(not fault.warning for fault in loaded.faults)
    described = [*translations(exam.spec.title), *first.spec.tags, *translations(first.spec.text)]
    return replace(
        bare,
        title=translation(exam.spec.title, language),
        marks=0 if has_faults else exam.out_of,
        count=sum(pick.pick for pick in exam.picks) if bare.is_exam else len(first.spec.parts),
        excerpt=_excerpt(translation(first.spec.text, language)),
        has_picture=not has_faults and bool(first.spec.figures or first.files),
        has_faults=has_faults,
        words=fold(" ".join([Path(source).stem, *described])),
    )


def own_card(item: Item, language: str) -> Card:
    found, has_draft = card(item.id, str(item.path), language), documents.has_draft(item)
    return replace(found, is_exam=item.kind == "exam", has_draft=has_draft)


def source_of(workspace: Workspace, key: str) -> str:
    if not key.startswith(BANK):
        return str(workspace.find(key, "question", "exam").path)
    if key.removeprefix(BANK) not in bank_entries():
        raise RefusedError("gone")
    return key


@lru_cache(maxsize=256)
def _bank_references(words: tuple[str, ...]) -> list[str]:
    return [entry.reference for entry in bank.search(words)]


def bank_cards(words: Sequence[str], language: str) -> list[Card]:
    return [card(name, name, language) for name in _bank_references(tuple(words))]


def own_questions(workspace: Workspace, words: Sequence[str], language: str) -> list[Card]:
    cards = [own_card(item, language) for item in workspace.items("question")]
    return [one for one in cards if all(fold(word) in one.words for word in words)]


def _pictures(blocks: nodes.Blocks) -> Iterator[nodes.Image]:
    for block in blocks:
        if isinstance(block, nodes.Picture):
            yield block.image
        elif isinstance(block, nodes.PartBlock):
            yield from _pictures([*block.ask, *block.body])


def picture(source: str, language: str) -> nodes.Image | None:
    """The first drawing that one paper shows, or else the first that it has."""
    if (exam := loaded_file(source).exam) is None:
        return None
    with suppress(InputError, AuthorError, UndefinedError):
        exam = replace(exam, spec=exam.spec.model_copy(update={"language": language}))
        sitting = specimen(exam, "1", {}, source)
        [paper] = sitting.papers.values()
        variants = sitting.variants(paper)
        names = (*variants[0].question.spec.figures, *variants[0].question.files)
        others = (Content(variants[0]).picture(name).image for name in names)
        return next(chain(_pictures(compose.body(exam, variants, solved=False)), others), None)
    return None


def copy_of(workspace: Workspace, key: str) -> Item:
    """The teacher's own copy of a bank entry, with its images, or a second copy of their file."""
    if not key.startswith(BANK):
        item = workspace.find(key, "question", "exam")
        return documents.copy(workspace, item)
    is_exam = FRONT in loaded_file(source_of(workspace, key)).sources
    home, entries = workspace.root / HOMES["exam" if is_exam else "question"], bank.search([key])
    if (home / entries[0].path.name).exists():
        home = unused_name(home / f"{entries[0].path.stem}-copy")
    [path] = bank.copy(entries, home)
    return workspace.item("exam" if is_exam else "question", path)
