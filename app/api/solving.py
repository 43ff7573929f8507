"""Works out one variant of a question or an exam."""

import json
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from typing import Any

from examsmith.core.errors import UndefinedError
from examsmith.core.exams.exam import Sitting
from examsmith.core.formulas.arrays import item_by_item
from examsmith.core.formulas.value_types import ValueType
from examsmith.core.quantities.numbers import to_decimal
from examsmith.core.quantities.units import NO_UNIT, Quantity
from examsmith.core.questions.keys import lettered_options, typed_key
from examsmith.core.questions.shapes import Holds
from examsmith.core.questions.variant import Variant
from examsmith.generator.checks.checker import QUICK, check, checked_draws, checked_exam
from examsmith.generator.loading.loader import Loaded
from examsmith.generator.specimen import specimen

USUAL_SEED = "1"


def checked_specimen(
    loaded: Loaded, file: str | Path, values: Mapping[str, object] | None, seed: str | int | None
) -> Sitting:
    exam, _ = checked_exam(loaded)
    texts = {name: str(value) for name, value in (values or {}).items()}
    with checked_draws(loaded) as checked:
        return checked(specimen(exam, USUAL_SEED if seed is None else str(seed), texts, str(file)))


def specimen_of(
    file: str | Path,
    values: Mapping[str, object] | None,
    seed: str | int | None,
    language: str | None,
) -> Sitting:
    return checked_specimen(check(file, language, QUICK), file, values, seed)


def _entry(variant: Variant, name: str) -> dict[str, Any]:
    question, part = variant.question, variant.question.parts.get(name)
    found = part.computed.type if part and part.answer else question.type_of(name)
    if found.size and ValueType(found.size) == found and (not part or part.holds is Holds.NUMBERS):
        own = question.unit_of(name) or NO_UNIT
        numbers = item_by_item(lambda item: _plain(to_decimal(own.from_si(item))))
        return {"value": json.loads(json.dumps(numbers(variant.values[name]))), "unit": own.text}
    if part and not part.is_number:
        unit = part.answer.unit.text if part.answer else ""
        return {"value": typed_key(variant, part).removeprefix(f"{name} = "), "unit": unit}
    shown = variant.shown(name)
    if not isinstance(shown, Quantity):
        return {"value": shown if isinstance(shown, str) else shown.typed(), "unit": ""}
    exact = to_decimal(shown.unit.from_si(variant.values[name]))
    number = shown.number if name in variant.question.samples else exact
    return {"value": _plain(number), "unit": shown.unit.text}


def _plain(number: Decimal) -> float:
    return int(number) if number == int(number) and abs(number) < 10**15 else float(number)


def _names(variant: Variant) -> dict[str, list[str]]:
    question, lets = variant.question, []
    for name in question.spec.let:
        with suppress(UndefinedError):  # in a branch that this draw does not take
            if not question.definitions[name].free and variant.shown(name):
                lets.append(name)
    return {"given": list(question.samples), "let": lets, "answers": list(variant.parts)}


def as_json(sitting: Sitting) -> dict[str, dict[str, dict[str, Any]]]:
    [paper] = sitting.papers.values()
    solved: dict[str, dict[str, dict[str, Any]]] = {"given": {}, "let": {}, "answers": {}}
    for variant in sitting.variants(paper):
        question = variant.question
        prefix = f"{question.id}." if len(sitting.exam.questions) > 1 else ""
        for block, names in _names(variant).items():
            solved[block].update({prefix + name: _entry(variant, name) for name in names})
    return solved


def solve(
    file: str | Path,
    values: Mapping[str, object] | None = None,
    *,
    seed: str | int | None = None,
    language: str | None = None,
) -> dict[str, dict[str, dict[str, Any]]]:
    """What `examsmith solve --json` prints. `values` sets givens, as in {"F_a": "650 N"}."""
    return as_json(specimen_of(file, values, seed, language))


def _row(variant: Variant, block: str, name: str) -> list[str]:
    question, part = variant.question, variant.question.parts.get(name)
    formula = question.definitions[name].formula.source if name in question.definitions else ""
    if part and not part.is_number:
        entry = _entry(variant, name) | {
            "value": typed_key(variant, part).removeprefix(f"{name} = ")
        }
        options = lettered_options(variant, part)
        rows = part.shape.in_words(entry["value"], options) if options else []
        words = [variant.plain(text) for _, texts in rows for text in texts]
        unit = "" if part.asks_unit else entry["unit"]
        value = f"{entry['value']} {unit}".strip() or "(marked by the teacher)"
        return [block, name, value, f"= {formula}" if formula else "; ".join(words)]
    shown = variant.shown(name)
    value = shown if isinstance(shown, str) else shown.typed(variant.language)
    return [block, name, value, f"= {' '.join(formula.split())}" if formula else ""]


def as_rows(sitting: Sitting) -> dict[str, list[list[str]]]:
    """For each question, a row per name: its role, itself, its value and its formula."""
    [paper] = sitting.papers.values()
    return {
        variant.question.id: [
            _row(variant, "" if index else block, name)
            for block, names in _names(variant).items()
            for index, name in enumerate(names)
        ]
        for variant in sitting.variants(paper)
    }
