"""What is allowed, but is seldom meant. `expect` silences a warning by its name."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from examsmith.core.curves import key_curve, sample_points
from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.syntax import Constant, Name, Operation, Pi, unbracketed, walk
from examsmith.core.language import translation
from examsmith.core.prose import passages
from examsmith.core.question import Formula, Part, Place, Question
from examsmith.core.texts import compile_text
from examsmith.core.units.unit import ANGLE, FREQUENCY
from examsmith.core.variant import Variant
from examsmith.generator.checks.figures import readable_names
from examsmith.generator.checks.trials import describe_draw

NAMES = (
    "mistake-near-key",
    "little-variation",
    "hidden-given",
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


def _shown(question: Question, language: str) -> set[str]:
    shown = readable_names(question)
    for passage in passages(question.spec, question.files):
        if passage.on_paper:
            shown.update(compile_text(translation(passage.text, language)).names)
    return shown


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


def _converts(question: Question, part: Part) -> str:
    """Whether a formula on the way converts by hand what its units convert already."""
    needed = question.needs(part.computed.formula.names)
    formulas = [question.definitions[n].formula for n in needed if n in question.spec.let]
    for formula in (part.computed.formula, *formulas):
        nodes = list(walk(formula.node))
        numbers = {
            n.quantity.number for n in nodes if isinstance(n, Constant) and not n.quantity.unit
        }
        units = [unit.dimension for name in formula.names if (unit := question.unit_of(name))]
        turning = any(unit.angle == 1 and unit.matches(FREQUENCY) for unit in units)
        if Pi() in nodes and (
            (numbers & {30, 60} and turning) or (180 in numbers and ANGLE in units)
        ):
            return f"'{formula.source}' seems to convert an angle or a speed by hand"
    unit, found = part.computed.unit, part.computed.formula.dimension
    has_pi = any(Pi() in walk(f.node) for f in (part.computed.formula, *formulas))
    in_hertz = any(
        "cycles" in u.traits and u.dimension.matches(FREQUENCY)
        for n in needed
        if (u := question.unit_of(n))
    )
    if unit.dimension.matches(FREQUENCY) and not has_pi:
        if found.angle == 1 and "cycles" in unit.traits:
            return f"an angular speed is asked in {unit.text}, which does not count turns here"
        if not found.angle and unit.dimension.angle and in_hertz:
            return f"a frequency is asked in {unit.text} with no factor of 2 * pi"
    return ""


def _doubtful_temperature(question: Question, part: Part) -> str:
    unit, node = part.computed.unit, unbracketed(part.computed.formula.node)
    if not unit.offset:
        return ""
    needed = question.needs(part.computed.formula.names)
    temperatures = {
        n for n in needed if (u := question.unit_of(n)) and u.dimension == unit.dimension
    }
    constants = any(
        isinstance(n, Constant) and n.quantity.unit.dimension == unit.dimension for n in walk(node)
    )
    if not constants and not temperatures & question.samples.keys():
        return f"'{part.name}' is taken as a temperature, counted from absolute zero"
    if isinstance(node, Operation) and node.operator == "+":
        units = [question.unit_of(side.name) for side in node.operands if isinstance(side, Name)]
        if len(units) == 2 and all(side and side.offset for side in units):
            return f"'{part.name}' adds two temperatures, each counted from absolute zero"
    return ""


def _of_computed(variants: Sequence[Variant], typical: int, part: Part) -> Found:
    question, answer = variants[0].question, part.computed
    yield from _near_mistakes(variants, part)
    if (share := _share_alike(variants[:typical], part)) > _NEIGHBOUR_SHARE:
        message = (
            f"'{part.name}' varies so little that a neighbour's would pass {share:.0%} of the time"
        )
        yield "little-variation", (), AuthorError(message, "widen the ranges of its givens")
    if not answer.variables and not answer.tolerance.amount and answer.tolerance.share:
        for variant in variants:
            if variant.key(part) == 0:
                message = (
                    f"the key of '{part.name}' is 0 with {describe_draw(variant)}, "
                    "and a relative tolerance then accepts only 0"
                )
                cure = f"add an amount, as in tolerance: [1%, 0.5 {answer.unit.text}]"
                yield "zero-key", ("answer",), AuthorError(message, cure)
                break
    if message := _converts(question, part):
        cure = "values carry their units: a turn is 2 * pi, and 'unit' does the converting"
        yield "converts-units", ("answer",), AuthorError(message, cure)
    if message := _doubtful_temperature(question, part):
        cure = "give a rise or a fall the unit K or delta_degC"
        yield "temperature", ("answer",), AuthorError(message, cure)


def warnings(variants: Sequence[Variant], typical: int, languages: Sequence[str]) -> Found:
    """`variants` are typical draws, and after the first `typical` of them, extreme ones."""
    question = variants[0].question
    shown = set.intersection(*(_shown(question, language) for language in languages))
    for part in question.parts.values():
        found = list(_of_computed(variants, typical, part)) if part.answer else []
        for name in _hidden_givens(question, part, shown):
            shown.add(name)
            message = f"'{part.name}' needs '{name}', which neither the text nor a figure shows"
            found.append(("hidden-given", ("answer",), AuthorError(message, f"print << {name} >>")))
        for name, place, error in found:
            if name not in part.spec.expect:
                cure = f"{error.cure}, or add 'expect: [{name}]'"
                yield name, ("parts", part.name, *place), AuthorError(error.message, cure)
