"""A line of working that holds more than plain numbers: lists, complex numbers or calculus.

Each call that gives a plain number, such as a norm or an integral, is worked out on a line of its
own. Its value then enters the main line as any number does.
"""

import cmath
from contextlib import suppress
from dataclasses import replace

from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.arrays import Value, items_of
from examsmith.core.formulas.brackets import bracketed
from examsmith.core.formulas.calculus import extreme_point
from examsmith.core.formulas.evaluate import FORMS, OPERATIONS
from examsmith.core.formulas.functions import CALCULUS
from examsmith.core.formulas.syntax import (
    Constant,
    Name,
    Node,
    Operation,
    is_word,
    names_in,
    number_node,
    own_variables,
    rewrite,
    unbracketed,
    walk,
)
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits
from examsmith.core.quantities.units import NO_UNIT, Quantity, Unit
from examsmith.core.questions.compound import ComplexQuantity, QuantityList
from examsmith.core.questions.showing import (
    exact_or_rounded,
    shown_item,
    shown_value,
    without_idle_zeros,
)
from examsmith.core.texts.slots import Shown
from examsmith.generator.document import spelt_out
from examsmith.generator.document.calculation_units import Leaf, is_same_size, si_unit
from examsmith.generator.document.compounds import CompoundSetter, is_column
from examsmith.generator.document.content import Content
from examsmith.generator.document.digits import rounded, solution_value
from examsmith.generator.document.formula_latex import SetFormula
from examsmith.generator.document.nodes import Block, Equation, Inline, Math, Paragraph
from examsmith.generator.document.steps import Step, Steps, derivation, in_a_sentence

Line = tuple[list[Block], list[SetFormula]]
"""What comes before the line, and its members from its first form to its result."""
_Numeric = Quantity | QuantityList | ComplexQuantity

_LONGEST_SORTED = 12
_CARRIED_DIGITS = DEFAULT_DIGITS + 1
_carried = without_idle_zeros(lambda value: round_digits(value, _CARRIED_DIGITS))


def _holds_calculus(node: Node) -> bool:
    return any(getattr(found, "operator", "") in (*CALCULUS, "at") for found in walk(node))


def _is_repeated(value: Shown) -> bool:
    """Whether the working repeats the value. Data and words are already on the paper."""
    if isinstance(value, QuantityList):
        return all(map(is_column, value.size)) and not isinstance(next(items_of(value.items)), str)
    return isinstance(value, _Numeric)


class AnySteps(Steps):
    """Writes the line of any formula."""

    def __init__(self, content: Content) -> None:
        super().__init__(content)
        self.names = self.question.names
        self._calls_shown: set[tuple[Node, Quantity]] = set()

    def work_out(self, step: Step) -> Line:
        node = unbracketed(step.node)
        if self.names.is_plain(node) and not self._leaves_the_reals(node):
            return super().work_out(step)
        self._angular = {}
        if self.names.free(node):
            return self.in_letters(node)
        if step.unit is None:
            return [], []
        if step.result is None:
            result = solution_value(self.variant, step.name) if step.name else self._shown(node)
            return self._compound(node, result)
        if isinstance(node, Operation) and self._is_call(node):
            return self._call(replace(step, node=node))
        before: list[Block] = []
        return self._plain(replace(step, node=self._with_values(node, before)), before)

    def in_letters(self, node: Node) -> Line:
        """The working of a formula that stays in symbols: its derivatives and integrals."""
        self._angular = {}
        worked = self.names.worked(node) if _holds_calculus(node) else None
        return [], [self.in_symbols(worked)] if worked else []

    def _leaves_the_reals(self, node: Node) -> bool:
        """Whether real operands give a complex result, as in the square root of −1."""
        if not self.question.spec.complex or self.names.free(node):
            return False
        return any(isinstance(self._value(piece), complex) for piece in walk(node))

    def _is_call(self, node: Operation) -> bool:
        is_plain = node.operator in OPERATIONS or node.operator in FORMS
        return not is_plain or not all(map(self._is_real, node.operands))

    def _is_real(self, node: Node) -> bool:
        if not self.names.type_of(node).is_real:
            return False
        return not self.question.spec.complex or not isinstance(self._value(node), complex)

    def _value(self, node: Node) -> Value:
        return self.names.evaluator(node)(self.variant.values)

    def _unit(self, node: Node) -> Unit:
        return self.names.unit_of(node) or NO_UNIT

    def _shown(self, node: Node) -> Shown:
        if isinstance(node := unbracketed(node), Constant):
            return node.quantity
        if isinstance(node, Name) and not is_word(node):
            return solution_value(self.variant, node.name)
        item = shown_item(self.variant, node)
        return item or shown_value(self.variant, self._value(node), self._unit(node), _carried)

    def _set(self, value: Shown) -> SetFormula:
        return self.setter({Name("#"): value}).set(Name("#"))

    def _plain(self, step: Step, before: list[Block]) -> Line:
        """The line for a formula whose calls have all been replaced by their values."""
        more, members = super().work_out(step)
        is_all_numbers = not names_in(step.node) and isinstance(unbracketed(step.node), Operation)
        if is_all_numbers and not more:
            members = [self.setter().set(step.node), *members]
        return before + more, members

    def _with_values(self, node: Node, before: list[Block]) -> Node:
        """The formula with a number for each call that gives one. Their lines go in `before`."""
        if not isinstance(node, Operation):
            return node
        is_real = self._is_real(node)
        if not is_real and node.operator in (*CALCULUS, "at"):
            return node
        if not is_real or not self._is_call(node):
            operands = tuple(self._with_values(operand, before) for operand in node.operands)
            return Operation(node.operator, operands)
        if node.operator in ("item", "len") and isinstance(plain := self._shown(node), Quantity):
            return Constant(plain)
        result = rounded(self._value(node), unit := self._unit(node), _CARRIED_DIGITS)
        if (node, result) not in self._calls_shown:
            self._calls_shown.add((node, result))
            more, members = self._call(Step(node, unit, self.names.evaluator(node), result))
            before += [*more, *derivation(self.in_symbols(node), members, boxed=False)]
        return Constant(result)

    def _call(self, step: Step) -> Line:
        node, before = step.node, list[Block]()
        assert isinstance(node, Operation) and step.result
        result = [self._set(step.result)]
        match node.operator, node.operands:
            case "root", _:
                return self._equation(node), result
            case "highest" | "lowest", _:
                return self._extreme(node), result
            case "diff" | "integral" | "at", _:
                return self._calculus(step, node)
            case "item" | "len", _:
                return self._plain(replace(step, node=self._with_values(node, before)), before)
            case "interpolate", (at, known, wanted):
                shown = self._shown(known), self._shown(wanted)
                line = spelt_out.interpolation(at, self._value(at), *shown)
                return self._plain(replace(step, node=self._with_values(line, before)), before)
            case "median" | "quantile", (data, *_) if len(self._value(data)) <= _LONGEST_SORTED:
                in_order = self._shown(Operation("sort", (data,))).printed(self.content.language)  # type: ignore[union-attr]
                return [Paragraph([self.content.say("in_order"), in_order, "."])], result
        if defined := spelt_out.definition(node):
            before, members = self.work_out(replace(step, node=defined))
            return before, [self.in_symbols(defined), *members]
        first, last = self._shown(node.operands[0]), self._shown(node.operands[-1])
        if arithmetic := spelt_out.arithmetic(node.operator, first, last):
            return self._plain(replace(step, node=arithmetic), before)
        return [], self._with_numbers(node, self._leaves(node)) + result

    def _calculus(self, step: Step, node: Operation) -> Line:
        assert step.result
        members = []
        has_limits = node.operator == "integral" and node.operands[2:]
        if has_limits and (primitive := self.names.algebra.antiderivative(node)):
            inside = bracketed(self.names.with_letter(primitive))
            members.append(self.in_symbols(Operation("between", (inside, *node.operands[2:]))))
        with suppress(UndefinedError):  # a formula for all draws may fail on this one
            worked = self.names.worked(node)
            if worked and cmath.isclose(self._value(worked), self._value(node), rel_tol=1e-6):
                before, more = self.work_out(replace(step, node=worked))
                return before, [
                    *members,
                    *[self.in_symbols(worked)] * bool(names_in(worked)),
                    *more,
                ]
        return [], [self._set(step.result)]

    def _equation(self, root: Operation) -> list[Block]:
        equation, variable, low, high = root.operands
        if getattr(unbracketed(equation), "operator", "") != "==":
            equation = Operation("==", (equation, number_node(0)))
        say = self.content.say
        words: list[Inline] = [say("solve_for"), *in_a_sentence(self.in_symbols(variable))]
        for joint, end in (("solve_between", low), ("solve_and", high)):
            words += [say(joint), *in_a_sentence(self._set(self._shown(end)))]
        whole = self.names.worked(equation, own_variables(root)) or equation
        fixed = (
            Name(n)
            for n in names_in(whole)
            if self.names.reach(Name(n)).isdisjoint(own_variables(root))
        )
        numbers: dict[Leaf, Shown] = {name: self._shown(name) for name in fixed}
        numbers = {name: value for name, value in numbers.items() if _is_repeated(value)}
        forms = dict.fromkeys([self.in_symbols(equation), self.setter(numbers).set(whole)])
        lines = (Equation(line) for form in forms for line in form.lines)
        return [Paragraph([*words, say("colon")]), *lines]

    def _extreme(self, call: Operation) -> list[Block]:
        function, variable, low, high = call.operands
        evaluate, [name] = self.names.evaluator(function), own_variables(call)
        place = extreme_point(
            lambda at: evaluate(self.variant.values.varied({name: at})),
            self._value(low),
            self._value(high),
            1 if call.operator == "highest" else -1,
        )
        unit = self._unit(Operation("list", (low, high)))
        place = 0.0 if abs(place) < 1e-7 * abs(self._value(high) - self._value(low)) else place
        where = self.equal_values(variable, rounded(float(f"{place:.6g}"), unit, DEFAULT_DIGITS))
        return [Paragraph([self.content.say(f"{call.operator}_at"), where, "."])]

    def _leaves(self, node: Node) -> dict[Leaf, Shown]:
        """The value of each name and constant. Empty where the line would not help."""
        if _holds_calculus(node):
            return {}
        names = (Name(name) for name in names_in(node) if name != self.question.spec.complex)
        leaves: dict[Leaf, Shown] = {name: self._shown(name) for name in names}
        leaves |= {leaf: leaf.quantity for leaf in walk(node) if isinstance(leaf, Constant)}
        return leaves if all(map(_is_repeated, leaves.values())) else {}

    def _with_numbers(self, node: Node, leaves: dict[Leaf, Shown]) -> list[SetFormula]:
        return [self.setter(leaves).set(node)] if leaves else []

    def _compound(self, node: Node, result: Shown) -> Line:
        before: list[Block] = []
        try:
            filled = self._with_values(node, before)
            leaves = self._leaves(filled) if filled != node or names_in(node) else {}
        except UndefinedError:  # in a branch that an item does not take
            leaves = {}
        is_listed = {getattr(found, "operator", "list") for found in walk(node)} <= {"list", "item"}
        if is_listed or not leaves or not isinstance(result, _Numeric):
            return before, [self._set(result)]
        results: list[Shown] = [result]
        if not self._holds_as_printed(filled, leaves, result):
            in_si = {leaf: self._in_si(value) for leaf, value in leaves.items()}
            before += self._conversions(leaves, in_si)
            leaves = in_si
            results.insert(0, self._in_si(result))
        members = self._with_numbers(filled, leaves)
        match filled:
            case Operation("cross", (Name() as left, Name() as right)):
                rows = spelt_out.cross_product(leaves[left], leaves[right])
                members += [self.setter().set(rows)] if rows else []
        return before, members + [self._set(value) for value in dict.fromkeys(results)]

    def _conversions(self, own: dict[Leaf, Shown], in_si: dict[Leaf, Shown]) -> list[Block]:
        words: list[Inline] = []
        for leaf, value in own.items():
            if in_si[leaf] is not value:
                numbers: list[Quantity | str] = []
                setter = CompoundSetter(numbers, self.content.language, upright=False)
                members = [self._symbol(leaf.name)] if isinstance(leaf, Name) else []
                members += [setter.latex(value), setter.latex(in_si[leaf])]
                words += [self.content.say("between"), Math(" = ".join(members), tuple(numbers))]
        return [Paragraph(words[1:])] if words else []

    def _holds_as_printed(self, node: Node, leaves: dict[Leaf, Shown], result: _Numeric) -> bool:
        """Whether a calculator, given the bare numbers, shows the result in its own unit."""
        bare = {
            leaf.name: replace(value, unit=NO_UNIT).si
            for leaf, value in leaves.items()
            if isinstance(leaf, Name) and isinstance(value, _Numeric)
        }
        plain = rewrite(
            node, lambda n: number_node(n.quantity.number) if isinstance(n, Constant) else n
        )
        try:
            found = list(items_of(self.names.evaluator(plain)(self.variant.scope(bare))))
        except UndefinedError:
            return False
        goal = list(items_of(replace(result, unit=NO_UNIT).si))
        slack = 0.01 * max(map(abs, goal))
        return all(abs(a - b) <= slack for a, b in zip(found, goal, strict=True))

    def _in_si(self, value: Shown) -> Shown:
        if not isinstance(value, _Numeric) or is_same_size(si_unit(value.unit), value.unit):
            return value
        return shown_value(self.variant, value.si, si_unit(value.unit), exact_or_rounded)
