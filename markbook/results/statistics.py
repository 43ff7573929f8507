"""How a class did: the spread of its marks, and each part's success and discrimination."""

import math
import statistics
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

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


def part_statistics(names: Sequence[str], results: Sequence[StudentResult]) -> list[PartStatistics]:
    totals = [sum(part.marks for part in result.parts.values()) for result in results]
    found = []
    for name in names:
        marked = [
            (part, total)
            for result, total in zip(results, totals, strict=True)
            if (part := result.parts.get(name)) and part.status not in UNMARKED
        ]
        own = [part.marks for part, _ in marked]
        worth = marked[0][0].out_of if marked else 0
        failed = [part for part, _ in marked if part.marks < worth]
        found.append(
            PartStatistics(
                name,
                len(marked),
                statistics.fmean(own) / worth if worth else None,
                _correlation(own, [total - part.marks for part, total in marked]),
                sum(part.status is Status.BLANK for part in failed),
                Counter(part.automatic.cause for part in failed if part.automatic.cause),
            )
        )
    return found


def spread(scores: Sequence[float], out_of: float) -> list[tuple[float, float, int]]:
    """Each bar's ends and count. The last bar includes its upper end."""
    power = 10.0 ** math.floor(math.log10(out_of / _MOST_BARS))
    width = next(power * n for n in (1, 2, 5, 10) if out_of / (power * n) <= _MOST_BARS + 1e-9)
    bars = math.ceil(out_of / width - 1e-9)
    counts = Counter(min(int(score / width + 1e-9), bars - 1) for score in scores)
    return [(bar * width, min((bar + 1) * width, out_of), counts[bar]) for bar in range(bars)]
