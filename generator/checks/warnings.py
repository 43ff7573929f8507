"""What is allowed, but is seldom meant. `expect` silences a warning by its name."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from copy import copy
from itertools import islice

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.syntax import walk
from examsmith.core.language import translation
from examsmith.core.questions.curves import key_curve, sample_points
from examsmith.core.questions.question import Formula, Part, Place, Question
from examsmith.core.questions.variant import Variant
from examsmith.core.texts.prose import passages
from examsmith.core.texts.slots import TextTemplate, compile_text
from examsmith.generator.checks.conversions import conversion_doubts, temperature_doubts
from examsmith.generator.checks.figures import readable_names
from examsmith.generator.checks.trials import describe_draw

NAMES = (
    "mistake-near-key",
    "little-variation",
    "hidden-given",
    "answer-shown",
    "zero-key",
    "converts-units",
    "temperature",
)
_NEIGHBOUR_SHARE = 0.3
_CURVES_TRIED = 16

Found = Iterator[tuple[str, Place, AuthorError]]


def _values(variant: Variant, part: Part, formula: Formula) -> list[float]:
    answer = part.computed
    points = sample_points(variant, answer) if answer.variables else []
    scopes = map(variant.scope, points) if points else [variant.values]
    return [answer.unit.from_si(formula.evaluate(scope)) for scope in scopes]


def _near_mistakes(variants: Sequence[Variant], part: Part) -> Found:
    answer = part.computed
    for index, (formula, mistake) in enumerate(answer.mistakes):
        for variant in variants[:_CURVES_TRIED] if answer.variables else variants:
            try:
                wrong = _values(variant, part, formula)
            except UndefinedError:
                continue
            keys = (_values(variant, part, right) for right in answer.rights)
            if any(all(map(answer.tolerance.accepts, wrong, key)) for key in keys):
                message = (
                    f"the mistake '{mistake.answer}' lies within tolerance of the key, "
                    f"with {describe_draw(variant)}"
                )
                cure = "add a 'require' that keeps them apart, or tighten the tolerance"
                yield "mistake-near-key", ("mistakes", index), AuthorError(message, cure)
                break


def _share_alike(variants: Sequence[Variant], part: Part) -> float:
    """How often another student's right answer would pass."""
    tolerance = part.computed.tolerance
    if len(variants) < 2:
        return 1.0
    if part.computed.variables:
        points = sample_points(variants[0], part.computed)
        try:
            curves = [key_curve(v, part, points) for v in variants[:: len(variants) // 16 + 1]]
        except UndefinedError:
            return 0.0
        alike = sum(all(map(tolerance.accepts, a, b)) for a in curves for b in curves)
        return (alike - len(curves)) / (len(curves) * (len(curves) - 1))
    keys = sorted(variant.key(part) for variant in variants)
    widths = [tolerance.width(key) + abs(key) * 1e-9 for key in keys]
    alike = sum(
        bisect_right(keys, key + width) - bisect_left(keys, key - width)
        for key, width in zip(keys, widths, strict=True)
    )
    return alike / len(keys) ** 2


def _printed(template: TextTemplate, variant: Variant) -> set[str]:
    """The names whose values this student's branches of a text print."""
    try:
        values = {name: copy(variant.shown(name)) for name in template.names}
        printed = set(map(id, template.fill(values.__getitem__).values))
    except (AuthorError, UndefinedError):  # reported as a fault of the text
        return set(template.names)
    return {
        name for name, value in values.items() if isinstance(value, str) or id(value) in printed
    }


def _shown(variants: Sequence[Variant], language: str) -> set[str]:
    question = variants[0].question
    shown = readable_names(question)
    on_paper = (p.text for p in passages(question.spec, question.files) if p.on_paper)
    templates = [compile_text(translation(text, language)) for text in on_paper]
    named = {name for template in templates for name in template.names}
    nodes = (node for own in question.definitions.values() for node in walk(own.formula.node))
    if any(getattr(node, "operator", "") == "if" for node in nodes):
        return shown | named  # a value may be needed only where it is printed
    branching = [template for template in templates if template.jinja]
    shown.update(name for template in templates if not template.jinja for name in template.names)
    printed = [
        set[str]().union(*(_printed(t, v) for t in branching)) for v in variants[:_CURVES_TRIED]
    ]
    return shown | (named - (set[str]().union(*printed) - set.intersection(*printed)))


def _hidden_givens(question: Question, part: Part, shown: set[str]) -> Iterator[str]:
    """The givens that this part needs and no earlier part does, which the paper never shows."""
    formulas = [part.computed.formula] if part.answer else part.right
    waiting = [name for formula in formulas for name in formula.names]
    seen = shown | set(question.parts)
    for name in waiting:
        if name not in seen:
            seen.add(name)
            if name in question.definitions:
                waiting += question.definitions[name].formula.names
            elif name in question.samples:
                yield name


def _of_computed(variants: Sequence[Variant], typical: int, part: Part) -> Found:
    question, answer = variants[0].question, part.computed
    yield from _near_mistakes(variants, part)
    if (share := _share_alike(variants[:typical], part)) > _NEIGHBOUR_SHARE:
        message = (
            f"'{part.name}' varies so little that a neighbour's would pass {share:.0%} of the time"
        )
        cure = "widen the ranges of its givens"
        if answer.tolerance.amount:
            amount = f"{answer.tolerance.amount:g} {answer.unit.text}".rstrip()
            cure += f", or mend its tolerance of {amount}"
        yield "little-variation", (), AuthorError(message, cure)
    if not answer.variables and not answer.tolerance.amount and answer.tolerance.share:
        for variant in variants:
            if variant.key(part) == 0:
                message = (
                    f"the key of '{part.name}' is 0 with {describe_draw(variant)}, "
                    "and a relative tolerance then accepts only 0"
                )
                cure = f"add an amount, as in tolerance: [1%, {f'0.5 {answer.unit.text}'.strip()}]"
                yield "zero-key", ("answer",), AuthorError(message, cure)
                break
    for name, doubts in (
        ("converts-units", conversion_doubts),
        ("temperature", temperature_doubts),
    ):
        for message, cure in islice(doubts(question, part), 1):
            yield name, ("answer",), AuthorError(message, cure)


def _shown_answers(question: Question, part: Part, language: str) -> Found:
    """A later part may give an earlier answer, for the student to go on with."""
    earlier = list(question.parts.values())[: list(question.parts).index(part.name) + 1]
    texts = (question.spec.text, *(other.spec.ask for other in earlier))
    if any(part.name in compile_text(translation(text, language)).printed for text in texts):
        message = f"the paper prints the answer to '{part.name}'"
        yield "answer-shown", (), AuthorError(message, f"write ${part.name}$ for its symbol")


def warnings(variants: Sequence[Variant], typical: int, languages: Sequence[str]) -> Found:
    """`variants` are typical draws, and after the first `typical` of them, extreme ones."""
    question = variants[0].question
    shown = set.intersection(*(_shown(variants, language) for language in languages))
    for part in question.parts.values():
        found = list(_of_computed(variants, typical, part)) if part.answer else []
        found += _shown_answers(question, part, languages[0])
        for name in _hidden_givens(question, part, shown):
            shown.add(name)
            message = f"'{part.name}' needs '{name}', which neither the text nor a figure shows"
            found.append(("hidden-given", ("answer",), AuthorError(message, f"print << {name} >>")))
        for name, place, error in found:
            if name not in part.spec.expect:
                cure = f"{error.cure}, or add 'expect: [{name}]'"
                yield name, ("parts", part.name, *place), AuthorError(error.message, cure)
