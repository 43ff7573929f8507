"""Warnings on what is allowed but seldom meant. `expect` silences a warning by its name."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from itertools import combinations, islice
from math import prod

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.functions import ROUNDINGS
from examsmith.core.formulas.syntax import (
    Name,
    Node,
    Operation,
    factors_of,
    names_in,
    unbracketed,
    walk,
)
from examsmith.core.language import decimal_mark, translation
from examsmith.core.questions.counts import LARGEST_COUNT, asks_for_a_count, has_usual_tolerance
from examsmith.core.questions.curves import key_curve, sample_points
from examsmith.core.questions.question import Formula, Part, Place, Question
from examsmith.core.questions.variant import Variant, stable_hash
from examsmith.core.spec.parts import ComputedPart
from examsmith.core.texts.prose import passages
from examsmith.core.texts.slots import TextTemplate, compile_text
from examsmith.generator.checks.commas import comma_doubts
from examsmith.generator.checks.conversions import conversion_doubts
from examsmith.generator.checks.currencies import currency_doubts
from examsmith.generator.checks.deadline import Deadline
from examsmith.generator.checks.doubts import explained
from examsmith.generator.checks.figures import readable_names
from examsmith.generator.checks.temperatures import temperature_doubts
from examsmith.generator.checks.trials import describe_draw

NAMES = (
    "mistake-near-key",
    "little-variation",
    "hidden-given",
    "answer-shown",
    "zero-key",
    "converts-units",
    "temperature",
    "currency",
    "comma",
    "mistakes-alike",
    "count",
    "never-asked",
)
_NEIGHBOUR_SHARE = 0.3
_COUNTING = (*ROUNDINGS, "factorial", "binomial", "mod", "gcd", "len")
_CURVES_TRIED = 16
_CURVES_COMPARED = 80

Found = Iterator[tuple[str, Place, AuthorError]]


def _values(variant: Variant, part: Part, formula: Formula) -> list[float]:
    assert isinstance(part.spec, ComputedPart)
    return part.spec.compared_values(variant, part, formula)


def _near_mistakes(variants: Sequence[Variant], part: Part, deadline: Deadline) -> Found:
    answer = part.computed
    for index, (formula, mistake) in deadline.each(enumerate(answer.mistakes)):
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


def _mistakes_alike(variants: Sequence[Variant], part: Part, deadline: Deadline) -> Found:
    """Warns of two known mistakes that give the same answer on most draws."""
    answer, tried = part.computed, variants[:_CURVES_TRIED]
    values: list[list[list[float]]] = []
    for variant in tried if answer.mistakes[1:] else ():
        with suppress(UndefinedError):
            values.append([_values(variant, part, formula) for formula, _ in answer.mistakes])
    for one, other in deadline.each(combinations(range(len(answer.mistakes)), 2)):
        first, second = answer.mistakes[one][1], answer.mistakes[other][1]
        alike = sum(all(map(answer.tolerance.accepts, v[one], v[other])) for v in values)
        if alike and (first.credit != second.credit or 2 * alike >= len(values)):
            message = (
                f"the mistakes '{first.answer}' and '{second.answer}' give the same answer on "
                f"{alike / len(values):.0%} of the draws, where only the first counts"
            )
            cure = "keep one, or add a 'require' that keeps them apart"
            yield "mistakes-alike", ("mistakes", other), AuthorError(message, cure)


def _counts(node: Node) -> bool:
    """Whether the formula gives a count: it rounds, or has the form of 2^n or n (n - 1)."""
    factors = [factor for factor, _ in factors_of(node)]
    used = [name for factor in factors for name in names_in(factor)]
    return len(used) > len(set(used)) or any(
        factor.operator in _COUNTING or (factor.operator == "^" and names_in(factor.operands[1]))
        for factor in factors
        if isinstance(factor, Operation)
    )


def _loose_count(variants: Sequence[Variant], part: Part) -> Found:
    """Warns of a whole-number key whose tolerance would accept an answer that is off by one."""
    answer = part.computed
    assert isinstance(part.spec, ComputedPart)
    if answer.unit or not has_usual_tolerance(part.spec):
        return
    if not _counts(unbracketed(answer.formula.node)) and not asks_for_a_count(part.spec):
        return
    keys = [abs(variant.key(part)) for variant in variants]
    is_whole = all(abs(key - round(key)) < 1e-9 and key < LARGEST_COUNT for key in keys)
    if is_whole and answer.tolerance.accepts((key := round(max(keys))) + 1, key):
        message = f"'{part.name}' is always a whole number, and {key + 1} would pass for {key}"
        yield "count", ("answer",), AuthorError(message, "write 'tolerance: 0' if it must be exact")


def _share_alike(variants: Sequence[Variant], part: Part) -> float:
    """How often another student's right answer would pass."""
    tolerance = part.computed.tolerance
    if len(variants) < 2:
        return 1.0
    if not part.is_number:
        mixed = sorted(variants, key=lambda v: stable_hash(str(v.draw)))[:_CURVES_COMPARED]
        try:
            if part.computed.is_formula:
                points = sample_points(variants[0], part.computed)
                curves = [key_curve(variant, part, points) for variant in mixed]
            else:
                curves = [_values(variant, part, part.computed.formula) for variant in mixed]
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
    shown.update(name for template in templates for name in template.uses - set(template.names))
    nodes = (node for own in question.definitions.values() for node in walk(own.formula.node))
    if any(getattr(node, "operator", "") == "if" for node in nodes):
        return shown | named  # a value may be needed only where it is printed
    branching = [template for template in templates if template.jinja]
    shown.update(name for template in templates if not template.jinja for name in template.names)
    printed = [
        set[str]().union(*(_printed(t, v) for t in branching)) for v in variants[:_CURVES_TRIED]
    ]
    return shown | (named - (set[str]().union(*printed) - set.intersection(*printed)))


def _deduced(question: Question, shown: set[str]) -> set[str]:
    """Hidden givens that a student can deduce from printed values, as roots from coefficients."""
    lets = (question.definitions[name].formula for name in question.spec.let if name in shown)
    equations = [
        set(_hidden_givens(question, [formula], shown))
        for formula in lets
        for _ in range(min(prod(formula.type.size), len(question.samples)))  # one for each item
    ]
    return {
        name
        for unknowns in equations
        if sum(bool(other) and other <= unknowns for other in equations) >= len(unknowns)
        for name in unknowns
    }


def _hidden_givens(
    question: Question, formulas: Sequence[Formula], shown: set[str]
) -> Iterator[str]:
    """Warns of givens that the paper never shows, and that only this part's formulas need."""
    waiting = [name for formula in formulas for name in formula.names]
    seen = shown | set(question.parts)
    for name in waiting:
        if name not in seen:
            seen.add(name)
            if name in question.definitions:
                waiting += question.definitions[name].formula.names
            elif name in question.samples:
                yield name


def _of_computed(
    variants: Sequence[Variant], typical: int, part: Part, deadline: Deadline
) -> Found:
    question, answer = variants[0].question, part.computed
    yield from _near_mistakes(variants, part, deadline)
    yield from _mistakes_alike(variants, part, deadline)
    if part.is_number:
        yield from _loose_count(variants, part)
    is_general = answer.is_literal or (
        answer.is_formula
        and not any(variable.low for variable in answer.variables)
        and question.samples.keys().isdisjoint(question.needs(answer.names))
    )  # the same law for everyone, by design
    node = unbracketed(answer.formula.node)
    holder = node.name.partition(".")[0] if isinstance(node, Name) else ""
    is_picked = question.type_of(holder).table  # among a few rows, as an option is
    if (
        not is_general
        and not is_picked
        and (share := _share_alike(variants[:typical], part)) > _NEIGHBOUR_SHARE
    ):
        message = f"'{part.name}' varies so little that {share:.0%} of copied answers would pass"
        cure = "widen the ranges of its givens"
        if answer.tolerance.amount:
            amount = f"{answer.tolerance.amount:g} {answer.unit.text}".rstrip()
            cure += f", or mend its tolerance of {amount}"
        yield "little-variation", (), AuthorError(message, cure)
    if part.is_number and not answer.tolerance.amount and answer.tolerance.share:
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
        ("currency", currency_doubts),
    ):
        for doubt in islice(doubts(question, part), 1):
            yield name, ("answer",), explained(variants, part, doubt)


def _shown_answers(variant: Variant, part: Part, language: str) -> Found:
    """Warns of a printed answer, unless a later part gives it for the student to go on with."""
    earlier = list(variant.parts.values())[: list(variant.parts).index(part.name) + 1]
    texts = (variant.question.spec.text, *(other.spec.ask for other in earlier))
    if any(part.name in compile_text(translation(text, language)).printed for text in texts):
        message = f"the paper prints the answer to '{part.name}'"
        yield "answer-shown", (), AuthorError(message, f"write ${part.name}$ for its symbol")


def warnings(
    variants: Sequence[Variant], typical: int, languages: Sequence[str], deadline: Deadline
) -> Found:
    """All the warnings. The first `typical` of `variants` are usual draws; the rest are extreme."""
    question = variants[0].question
    shown = set.intersection(*(_shown(variants, language) for language in languages))
    shown |= _deduced(question, shown)
    writes_commas = any(decimal_mark(language) == "," for language in languages)
    for part in deadline.each(question.parts.values()):
        asking = [variant for variant in variants if part.name in variant.parts]
        if not asking:
            message = f"'{part.name}' was asked on none of {len(variants)} draws"
            if "never-asked" not in part.spec.expect:
                error = AuthorError(message, "mend its 'when'")
                yield "never-asked", ("parts", part.name, "when"), error
            continue
        usual = sum(part.name in variant.parts for variant in variants[:typical])
        found = list(_of_computed(asking, usual, part, deadline)) if part.answer else []
        for doubt in islice(comma_doubts(question, part, writes_commas=writes_commas), 1):
            found.append(("comma", ("answer",), explained(asking, part, doubt)))
        found += _shown_answers(asking[0], part, languages[0])
        formulas = [part.computed.formula] if part.answer else part.right
        for name in _hidden_givens(question, formulas, shown):
            shown.add(name)
            message = f"'{part.name}' needs '{name}', which neither the text nor a figure shows"
            found.append(("hidden-given", ("answer",), AuthorError(message, f"print << {name} >>")))
        for name, place, error in found:
            if name not in part.spec.expect:
                cure = f"{error.cure}, or add 'expect: [{name}]'"
                yield name, ("parts", part.name, *place), AuthorError(error.message, cure)
