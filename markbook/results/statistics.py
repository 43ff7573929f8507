"""How a class did: the spread of its marks, and each part's success and discrimination."""

import math
import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from examsmith.core.exams.marks import Status, StudentResult
from examsmith.markbook.results.grades import UNMARKED

_FEWEST_FOR_A_CORRELATION = 5
_MOST_BARS = 20


@dataclass(frozen=True)
class PartStatistics:
    name: str
    students: int
    """Those who have a mark for it."""
    success: float | None
    """The mean share of its marks."""
    discrimination: float | None
    """The correlation of its marks with those of all the other parts."""
    blanks: int
    mistakes: Counter[str]


def _correlation(own: list[float], others: list[float]) -> float | None:
    if len(own) < _FEWEST_FOR_A_CORRELATION or any(
        max(marks) - min(marks) < 1e-9 for marks in (own, others)
    ):
        return None
    return statistics.correlation(own, others)


@dataclass(slots=True)
class _Tally:
    marks: list[float] = field(default_factory=list)
    others: list[float] = field(default_factory=list)
    """Each student's marks on all the other parts."""
    worth: float = 0.0
    blanks: int = 0
    mistakes: Counter[str] = field(default_factory=Counter)


def part_statistics(names: Sequence[str], results: Sequence[StudentResult]) -> list[PartStatistics]:
    tallies: dict[str, _Tally] = defaultdict(_Tally)
    for result in results:  # student by student, as the results lie in memory
        total = sum([part.marks for part in result.parts.values()])
        for name, part in result.parts.items():
            if part.status not in UNMARKED:
                tally, marks = tallies[name], part.marks
                tally.marks.append(marks)
                tally.others.append(total - marks)
                tally.worth = part.out_of
                if marks < part.out_of:
                    tally.blanks += part.status is Status.BLANK
                    if cause := part.automatic.cause:
                        tally.mistakes[cause] += 1
    return [
        PartStatistics(
            name,
            len(tally.marks),
            statistics.fmean(tally.marks) / tally.worth if tally.worth else None,
            _correlation(tally.marks, tally.others),
            tally.blanks,
            tally.mistakes,
        )
        for name, tally in zip(names, map(tallies.__getitem__, names), strict=True)
    ]


def spread(scores: Sequence[float], out_of: float) -> list[tuple[float, float, int]]:
    """A histogram of the marks: each bar's ends and count. The last bar includes its upper end."""
    power = 10.0 ** math.floor(math.log10(out_of / _MOST_BARS))
    width = next(power * n for n in (1, 2, 5, 10) if out_of / (power * n) <= _MOST_BARS + 1e-9)
    bars = math.ceil(out_of / width - 1e-9)
    counts = Counter(min(int(score / width + 1e-9), bars - 1) for score in scores)
    return [(bar * width, min((bar + 1) * width, out_of), counts[bar]) for bar in range(bars)]
