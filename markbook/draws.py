"""Tells whether two builds gave a student the same paper to answer."""

from collections.abc import Iterator
from typing import Any

from examsmith.core.exams.exam import Paper, Sitting
from examsmith.core.language import translation
from examsmith.core.questions.keys import lettered_options
from examsmith.core.questions.shapes import LineTable, TicksByRow
from examsmith.markbook.records import digest

Draws = dict[str, dict[str, Any]]
"""By question id. The portal stores these, so their form must not change."""


def printed_draws(sitting: Sitting, paper: Paper) -> Draws:
    """A paper's values, and the option that each letter stands for."""
    draws: Draws = {}
    for variant in sitting.variants(paper):
        own = draws[variant.question.id] = {
            name: translation(value, variant.language) for name, value in variant.draw.items()
        }
        for part in variant.parts.values():
            labels = list(lettered_options(variant, part).values())
            if isinstance(part.shape, LineTable):
                labels += part.shape.rows
            elif isinstance(part.shape, TicksByRow):
                labels += [*part.shape.columns, *part.shape.rows]
            if labels:
                texts = (translation(label, variant.language) for label in labels)
                own[f"{part.name}:labels"] = digest(*texts)
    return draws


def _changed(old: Draws, new: Draws) -> Iterator[str]:
    """The questions drawn differently. A given that a mended key adds or drops is ignored."""
    for question in old.keys() & new.keys():
        if any(new[question].get(name, value) != value for name, value in old[question].items()):
            yield question


def agree(old: Draws, new: Draws) -> bool:
    return old.keys() == new.keys() and not any(_changed(old, new))


def redrawn(old: Sitting, new: Sitting) -> dict[str, set[str]]:
    """By paper id, the questions that both builds ask, with other values or other letters."""
    papers, changed = new.printed, {}
    for name, paper in old.printed.items():
        if name in papers:
            before, after = printed_draws(old, paper), printed_draws(new, papers[name])
            if questions := set(_changed(before, after)):
                changed[name] = questions
    return changed
