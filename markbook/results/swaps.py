"""Finds students whose wrong numbers are right for another student's paper. It changes no mark.

We ask how often a random paper would fit as many of those numbers. The parts of a question are not
independent, so that chance is counted on simulated papers.
"""

import random
from array import array
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain
from math import prod

from examsmith.core.errors import UndefinedError
from examsmith.core.exams.exam import Sitting, Student
from examsmith.core.exams.marks import StudentResult
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.variant import Variant

FALSE_ALARMS = 0.03
"""The share of honest classes in which anyone may be listed."""
FEWEST_PARTS = 3
_MADE_UP_PAPERS = (2_000, 40_000)  # the second only if the first leaves a doubt

_Keys = Mapping[str, float]


@dataclass(frozen=True)
class Swap:
    student: Student
    owner: Student
    """Whose paper the answers fit."""
    parts: list[str]


class _Index:
    """One part's keys on many papers, sorted, to find those that a number fits."""

    def __init__(self, part: Part, keys: Sequence[float], papers: Sequence[int]) -> None:
        tolerance, unit = part.computed.tolerance, part.computed.unit
        self._share, self._zero = max(tolerance.share, 1e-9), unit.offset
        self._amount = tolerance.amount * unit.scale
        order = sorted(range(len(keys)), key=keys.__getitem__)
        self._keys = array("d", map(keys.__getitem__, order))  # compact, so quick to search
        self._papers = list(map(papers.__getitem__, order))

    def span(self, value: float) -> range:
        keys = self._keys
        width = max(self._share * abs(value - self._zero), self._amount)
        return range(bisect_left(keys, value - width), bisect_right(keys, value + width))

    def papers(self, span: range) -> list[int]:
        return self._papers[span.start : span.stop]


def _numbers(question: Question) -> dict[str, Part]:
    return {name: part for name, part in question.columns.items() if part.is_number}


def _made_up_keys(variants: Sequence[Variant], count: int) -> Iterator[_Keys]:
    """The keys of simulated papers, which mix the class's givens and meet the conditions."""
    first, chance = variants[0], random.Random(0)
    question, fields = first.question, defaultdict(list)
    for name in first.givens:
        fields[name.partition(".")[0]].append(name)  # a row's fields stay together
    lenders = [[{n: v.givens[n] for n in names} for v in variants] for names in fields.values()]
    parts = [part.name for part in _numbers(question).values()]
    for _ in range(count):
        values = first.scope()
        for rows in lenders:
            values.update(chance.choice(rows))
        with suppress(UndefinedError):
            if all(condition.evaluate(values) for condition in question.conditions):
                yield {name: values[name] for name in parts}


def _at_least(count: int, chances: Iterable[Mapping[int, float]]) -> float:
    """The chance that independent counts, each with its own distribution, reach that total."""
    sums = {0: 1.0}
    for own in chances:
        before, sums = sums, defaultdict(float)
        for total, so_far in before.items():
            for more, chance in own.items():
                sums[min(total + more, count)] += so_far * chance
    return sums.get(count, 0.0)


class _Search:
    def __init__(self, sitting: Sitting, results: Sequence[StudentResult], level: float) -> None:
        self._sitting, self._level = sitting, level
        self._papers = list(sitting.printed.values())
        self._made_up: dict[tuple[str, int], tuple[int, dict[str, _Index]]] = {}
        self._indexes: dict[str, _Index] = {}
        self._sat = {
            result.id: next(iter(result.script.papers.values())).student.id for result in results
        }
        graded = {self._sat[result.id]: result.parts for result in results}
        for question in sitting.exam.questions.values():
            asked = {
                place: sitting.asked(paper, question.id)
                for place, paper in enumerate(self._papers)
                if question.id in paper.draws
            }
            for name, part in _numbers(question).items():
                places = [place for place, columns in asked.items() if name in columns]
                keys = [
                    parts[name].key
                    if name in (parts := graded.get(paper.student.id, {}))
                    else sitting.variant(paper, question.id).values[part.name]
                    for paper in map(self._papers.__getitem__, places)
                ]
                self._indexes[name] = _Index(part, keys, places)

    def swap(self, student: Student, wrong: Mapping[str, float]) -> Swap | None:
        spans = {name: self._indexes[name].span(value) for name, value in wrong.items()}
        sizes = [len(span) for span in spans.values() if span]
        # Less the paper that is sought. These chances are too low, so they only rule out.
        shares = [(size - 1) / len(self._papers) for size in sizes]
        if len(sizes) < FEWEST_PARTS or prod(shares) > self._level:
            return None
        fitting = {name: self._indexes[name].papers(span) for name, span in spans.items()}
        [(place, count)] = Counter(chain.from_iterable(fitting.values())).most_common(1)
        owner = self._papers[place].student
        if count < FEWEST_PARTS or owner.id == self._sat[student.id]:
            return None
        if _at_least(count, ({0: 1 - share, 1: share} for share in shares)) > self._level:
            return None
        parts = [name for name, places in fitting.items() if place in places]
        return Swap(student, owner, parts) if self._is_beyond_chance(wrong, parts) else None

    def _is_beyond_chance(self, wrong: Mapping[str, float], parts: list[str]) -> bool:
        columns = self._sitting.exam.columns
        for size in _MADE_UP_PAPERS:
            seen, bounded = [], []
            for question in dict.fromkeys(columns[name][0] for name in wrong):
                total, indexes = self._made_up_indexes(question, size)
                hits = Counter(
                    place
                    for name, index in indexes.items()
                    if name in wrong
                    for place in index.papers(index.span(wrong[name]))
                )
                counts = Counter(hits.values()) + Counter({0: total - len(hits)})
                seen.append({fit: times / total for fit, times in counts.items()})
                counts[sum(name in indexes for name in parts)] += 1  # the owner's paper is one
                bounded.append({fit: times / (total + 1) for fit, times in counts.items()})
            if _at_least(len(parts), bounded) <= self._level:
                return True
            if _at_least(len(parts), seen) > self._level:
                break
        return False

    def _made_up_indexes(self, question: Question, size: int) -> tuple[int, dict[str, _Index]]:
        if (question.id, size) not in self._made_up:
            papers = [paper for paper in self._papers if question.id in paper.draws][:500]
            keys = list(
                _made_up_keys([self._sitting.variant(p, question.id) for p in papers], size)
            )
            indexes = {
                name: _Index(part, [own[part.name] for own in keys], range(len(keys)))
                for name, part in _numbers(question).items()
            }
            self._made_up[question.id, size] = len(keys), indexes
        return self._made_up[question.id, size]


def find_swaps(sitting: Sitting, results: Sequence[StudentResult]) -> list[Swap]:
    suspects = []
    for result in results:
        wrong = {name: part.wrong for name, part in result.parts.items() if part.wrong is not None}
        if len(wrong) >= FEWEST_PARTS:
            suspects.append((result.student, wrong))
    if sitting.lms_format or not suspects or len(sitting.printed) < 2:
        return []
    search = _Search(sitting, results, FALSE_ALARMS / len(suspects) / (len(sitting.printed) - 1))
    return [swap for suspect in suspects if (swap := search.swap(*suspect))]
