"""Which part each header of an answer sheet stands for."""

import re
from collections import defaultdict
from dataclasses import dataclass

from examsmith.core.exams.exam import part_labels
from examsmith.core.language import fold
from examsmith.core.tables.headers import meaning_of
from examsmith.markbook.sheets.submissions import Intake

Target = str | tuple[int, int]
"""`<question>.<part>`, or the places of a question and a part on each student's own paper."""

_NUMBERED = re.compile(
    r"(?P<word>[^\W\d]*)[\s.°º#]*(?P<number>[0-9]{1,3})[\s._\-(/)]*(?P<part>\w{0,40})[\s.):]*"
)
_REMARK = re.compile(r"(?s)\s*(?:[(\[]([^()\[\]]{2,}|[^a-z0-9])[)\]]|[:–—]|\s-\s|[.)]\s)")
_LONGEST_HEADER = 1_000


def _loose(text: str) -> str:
    return re.sub(r"[\s._\-/:]+", "", fold(text))


@dataclass(frozen=True)
class Column:
    index: int
    target: Target
    remark: str = ""
    """What follows the name in brackets, which may be the column's unit."""


class Headings:
    """Reads `<question>.<part>`, a part's name alone, and printed numbers such as 2a or Q2.1."""

    def __init__(self, intake: Intake) -> None:
        self._intake = intake
        self._exact: dict[str, set[str]] = defaultdict(set)
        self._any_case: dict[str, set[str]] = defaultdict(set)
        for name, (question, part) in intake.exam.columns.items():
            alone = [question.id] if len(question.parts) == 1 else []
            for spelling in (name, part.name, *alone):
                self._exact[spelling].add(name)
                self._any_case[_loose(spelling)].add(name)

    def read(self, header: list[str]) -> list[Column]:
        """The columns of answers. If several name one part, the plainest headers count."""
        texts = [text[:_LONGEST_HEADER].rstrip("* ") for text in header]
        # In 1.C, C is a part's name and not the third letter only if other headers show it.
        by_name = any(self._numbered(text, True) and not self._numbered(text) for text in texts)
        ranked = []
        for index, text in enumerate(texts):
            if target := self._target(text, by_name):
                ranked.append(
                    (0 if "." in text or text[-1].isdigit() else 1, Column(index, target))
                )
            elif heading := self._with_remark(index, text, by_name):
                ranked.append((2, heading))
        best: dict[Target, int] = {}
        for rank, heading in ranked:
            best[heading.target] = min(rank, best.get(heading.target, rank))
        return [heading for rank, heading in ranked if rank == best[heading.target]]

    def _target(self, text: str, by_name: bool) -> Target | None:
        if text in self._intake.exam.columns:
            return text
        named = self._exact.get(text) or self._any_case.get(_loose(text), set())
        if len(named) > 1 and text not in self._exact:  # the parts T and t
            named = {name for name in named if text.endswith(name.rpartition(".")[2])}
        numbered = (by_name and self._numbered(text, True)) or self._numbered(text)
        found: set[Target] = {*named, *([numbered] if numbered else [])}
        return found.pop() if len(found) == 1 else None

    def _with_remark(self, index: int, text: str, by_name: bool) -> Column | None:
        """Reads a header with a remark: "C (N.m)" or "1b. What torque?", not "1b (marks)"."""
        remark = _REMARK.search(text)
        if not remark:
            return None
        start, rest = text[: remark.start()], text[remark.start() :]
        around = (start, rest, rest.rpartition("[")[2])
        if "remark" in (meaning_of(words, "sheets", "numbering") for words in around):
            return None
        inside = (remark[1] or "").strip()
        target = inside if inside in self._intake.exam.columns else self._target(start, by_name)
        return Column(index, target, inside) if target else None

    def _numbered(self, text: str, by_name: bool = False) -> Target | None:
        found = _NUMBERED.fullmatch(text)
        if not found or not 0 < (number := int(found["number"])) <= len(self._intake.numbered):
            return None
        if found["word"] and meaning_of(found["word"], "sheets", "numbering") != "question":
            return None
        pool, part = self._intake.numbered[number - 1], found["part"]
        if by_name:
            return f"{pool[0].id}.{part}" if len(pool) == 1 and part in pool[0].parts else None
        longest = max((question.part_lists[0] for question in pool), key=len)
        labels = [label.removeprefix("0") for label, _ in part_labels(0, longest)]
        places = {label: place for place, label in enumerate(labels)} | {"a": 0}
        places |= {str(place + 1): place for place in range(len(labels))}
        if (place := places.get(part.lower())) is None:
            return None
        if len(pool) > 1 or pool[0].has_conditional_parts:
            return number - 1, place
        return self._intake.columns[pool[0].id][place]
