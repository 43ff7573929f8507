"""`report.html`: one page on how the class did, which needs no other file."""

import statistics
from collections import Counter
from collections.abc import Sequence
from importlib.resources import files

from jinja2 import Environment, StrictUndefined

from examsmith.core.exams.exam import Sitting
from examsmith.core.exams.marks import StudentResult
from examsmith.core.language import word_list
from examsmith.core.quantities.numbers import format_marks, format_number, round_places
from examsmith.markbook.results.naming import printed_names
from examsmith.markbook.results.statistics import part_statistics, spread
from examsmith.markbook.results.swaps import Swap, find_swaps

_MOST_MISTAKES = 15
_WEAK_DISCRIMINATION = 0.2


def report_html(
    sitting: Sitting, results: Sequence[StudentResult], swaps: Sequence[Swap] | None = None
) -> str:
    exam, language = sitting.exam, sitting.exam.language
    scores = [result.score for result in results if result.score is not None]
    out_of = max((result.out_of for result in results), default=0) or exam.out_of
    parts = part_statistics(list(exam.columns), results)
    mistakes = Counter({(p.name, cause): n for p in parts for cause, n in p.mistakes.items()})
    measures = {"mean": statistics.fmean, "median": statistics.median, "lowest": min}
    measures |= {"highest": max, "deviation": statistics.pstdev}
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters |= {
        "marks": lambda marks: format_marks(float(round_places(marks, 2)), language),
        "decimals": lambda number: format_number(round_places(number, 2), language),
    }
    source = (files("examsmith.templates") / "report.html").read_text(encoding="utf-8")
    return environment.from_string(source).render(
        language=language,
        words=word_list(language, "results")["report"],
        title=exam.title,
        out_of=out_of,
        states=Counter(result.state for result in results),
        measures={name: of(scores) for name, of in measures.items() if scores},  # type: ignore[operator]
        bars=spread(scores, out_of) if out_of else [],
        names=printed_names(exam),
        parts=parts,
        weak=_WEAK_DISCRIMINATION,
        mistakes=mistakes.most_common(_MOST_MISTAKES),
        swaps=find_swaps(sitting, results) if swaps is None else swaps,
    )
