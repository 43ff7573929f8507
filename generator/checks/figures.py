"""Checks the keys and formulas of a question's figures."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any, get_args, get_origin, get_type_hints

from pydantic import BaseModel, ValidationError

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.dimensions import describe, is_plain_zero
from examsmith.core.formulas.syntax import names_in, parse
from examsmith.core.quantities.units import author_unit
from examsmith.core.questions.question import Place, Question
from examsmith.core.texts.prose import images_in, passages
from examsmith.generator.document.pictures import figure_formula, figure_model, figure_of
from examsmith.generator.figures.base import Figure, Measures
from examsmith.generator.loading.validation import existing_place, explain, unknown_key


def _measures(annotation: Any) -> Measures | None:
    if get_origin(annotation) is Annotated:
        for mark in annotation.__metadata__:
            if isinstance(mark, Measures):
                return mark
    return next(filter(None, map(_measures, get_args(annotation))), None)


def _formulas(
    value: Any, place: Place, measures: Measures | None
) -> Iterator[tuple[Place, str, Measures]]:
    if isinstance(value, BaseModel):
        hints = get_type_hints(type(value), include_extras=True)
        for name, field in type(value).model_fields.items():
            at = (*place, field.alias or name)
            own = _measures(hints[name])
            if own and own.in_own_unit:
                own = replace(own, unit=vars(value)["unit"])
            yield from _formulas(getattr(value, name), at, own)
    elif isinstance(value, list | tuple | dict):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _formulas(item, (*place, key), measures)
    elif isinstance(value, str) and measures and value:
        yield place, value, measures


def _check_formula(question: Question, figure: Figure, source: str, measures: Measures) -> None:
    formula = figure_formula(question, source, *figure.variables().items())
    found = formula.type
    fits, needed = {
        "number": (found.is_real, "one real number"),
        "complex": (found.is_single, "one number"),
        "list": (len(found.size) == 1 and replace(found, size=()).is_real, "a list of numbers"),
    }[measures.holds]
    if not fits:
        raise AuthorError(f"'{source}' is {found}", f"give the figure {needed} here")
    if measures.unit is not None and not is_plain_zero(formula.node):
        wanted, has = author_unit(measures.unit).dimension, describe(formula.dimension)
        if not formula.dimension.matches(wanted):
            message = f"'{source}' is {has}, but the figure needs {describe(wanted)}"
            cure = "give its axis a 'unit' that fits; " * measures.in_own_unit
            raise AuthorError(message, f"{cure}a constant is written 20 [mm]")


def _key_faults(
    keys: dict[str, Any], error: ValidationError
) -> Iterator[tuple[Place, AuthorError]]:
    model = figure_model(keys)
    for details in error.errors():
        place = existing_place(keys, details["loc"])
        if details["type"] == "extra_forbidden" and len(details["loc"]) == 1:
            known = [field.alias or name for name, field in model.model_fields.items()]
            yield place, unknown_key(str(details["loc"][0]), known)[1]
        elif details["type"] == "extra_forbidden":
            yield place, AuthorError(f"unknown key '{details['loc'][-1]}'", "see docs/figures.md")
        else:
            yield place, explain(details, place or ("the figure",))


def _placed(question: Question) -> set[str]:
    texts = (passage.text for passage in passages(question.spec, {}) if passage.is_markdown)
    frames = {part.figure_to_complete() for part in question.spec.parts.values()}
    return {name for text in texts for name in images_in(text)} | frames


def figure_faults(question: Question, *, is_whole: bool) -> Iterator[tuple[Place, AuthorError]]:
    for name, keys in question.spec.figures.items():
        place: Place = ("figures", name)
        if name not in _placed(question):
            yield place, AuthorError(f"the figure '{name}' is not placed", f"write ![]({name})")
        for in_solution in (False, True) if "solution" in keys else (False,):
            try:
                figure = figure_of(question, name, in_solution)
            except ValidationError as error:
                merged = keys | keys["solution"] if in_solution else keys
                yield from (((*place, *at), fault) for at, fault in _key_faults(merged, error))
                break
            except AuthorError as error:
                yield place, error
                break
            for at, source, measures in _formulas(figure, place, None) if is_whole else ():
                try:
                    assert isinstance(figure, Figure)
                    _check_formula(question, figure, source, measures)
                except AuthorError as error:
                    yield at, error


def readable_names(question: Question) -> set[str]:
    """The names whose value a student can count or measure on a figure of the paper."""
    on_paper = {
        p.place[1] for p in passages(question.spec, {}) if p.on_paper and p.place[0] == "figures"
    }
    figures = (figure_of(question, str(name), False) for name in on_paper)
    sources = (s for figure in figures if isinstance(figure, Figure) for s in figure.readable())
    return {name for source in sources for name in names_in(parse(source))}
