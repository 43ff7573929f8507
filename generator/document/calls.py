"""A line of working that holds more than plain numbers: lists, complex numbers or calculus.

Each call that gives a plain number, such as a norm or an integral, is worked out on a line of its
own. Its value then enters the main line as any number does.
"""

import cmath
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import reduce

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.formulas.arrays import Value, item_by_item, items_of
from examsmith.core.formulas.brackets import bracketed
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
from examsmith.core.questions.compound import ComplexQuantity, QuantityList, TableRows
from examsmith.core.questions.showing import (
    exact_or_rounded,
    shown_item,
    shown_value,
    without_idle_zeros,
)
from examsmith.core.texts.slots import Shown
from examsmith.generator.document.calculation_units import is_same_size, si_unit
from examsmith.generator.document.content import Content
from examsmith.generator.document.digits import rounded, solution_value
from examsmith.generator.document.formula_latex import SetFormula
from examsmith.generator.document.nodes import Block, Inline, Paragraph
from examsmith.generator.document.steps import Step, Steps, derivation, in_a_sentence

Line = tuple[list[Block], list[SetFormula]]
"""What comes before the line, and its members from its first form to its result."""

_LONGEST_SUM = 10
_LONGEST_SHOWN = 16
_CARRIED_DIGITS = DEFAULT_DIGITS + 1


def _chain(sign: str, nodes: Iterable[Node]) -> Node:
    return reduce(lambda left, right: Operation(sign, (left, right)), nodes)


def _root_of_squares(nodes: Iterable[Node]) -> Node:
    return Operation("sqrt", (_chain("+", (Operation("^", (n, number_node(2))) for n in nodes)),))


def _minor(a: Node, b: Node, c: Node, d: Node) -> Node:
    return Operation("-", (Operation("*", (a, b)), Operation("*", (c, d))))


class Calls:
    def __init__(self, steps: "AnySteps") -> None:
        self.steps, self.variant, self.names = steps, steps.variant, steps.question.names
        self.say = steps.content.say

    def line(self, step: Step) -> Line:
        node = unbracketed(step.node)
        if self.names.free(node):
            return [], self.closed(node)[1]
        value = step.evaluate(self.variant.values)
        if step.unit is None:
            return [], []
        if not isinstance(value, int | float) or step.result is None:
            result = solution_value(self.variant, step.name) if step.name else self._shown(node)
            return self._compound(node, result)
        if isinstance(node, Operation) and self._is_call(node):
            return self._call(replace(step, node=node))
        before: list[Block] = []
        return self._plain(replace(step, node=self._with_values(node, before)), before)

    def _is_call(self, node: Operation) -> bool:
        is_plain = node.operator in OPERATIONS or node.operator in FORMS
        return not is_plain or not all(map(self._is_real, node.operands))

    def _is_real(self, node: Node) -> bool:
        if not self.names.type_of(node).is_real:
            return False
        return not self.names.spec.complex or not isinstance(self._value(node), complex)

    def _value(self, node: Node) -> Value:
        return self.names.evaluator(node)(self.variant.values)

    def _unit(self, node: Node) -> Unit:
        return self.names.unit_of(node) or NO_UNIT

    def _shown(self, node: Node) -> Shown:
        if isinstance(node := unbracketed(node), Name) and not is_word(node):
            return solution_value(self.variant, node.name)
        return shown_item(self.variant, node) or shown_value(
            self.variant, self._value(node), self._unit(node), _carried
        )

    def _set(self, value: Shown) -> SetFormula:
        return self.steps.setter({Name("#"): value}).set(Name("#"))

    def _plain(self, step: Step, before: list[Block]) -> Line:
        """For a formula in which every call has given way to its value."""
        more, members = Steps.work_out(self.steps, step)
        is_all_numbers = not names_in(step.node) and isinstance(unbracketed(step.node), Operation)
        if is_all_numbers and not more:
            members = [self.steps.setter().set(step.node), *members]
        return before + more, members

    def _with_values(self, node: Node, before: list[Block]) -> Node:
        if not isinstance(node, Operation):
            return node
        if not self._is_call(node):
            return replace(
                node, operands=tuple(self._with_values(o, before) for o in node.operands)
            )
        if isinstance(item := shown_item(self.variant, node), Quantity):
            return Constant(item)
        result = rounded(self._value(node), unit := self._unit(node), _CARRIED_DIGITS)
        if (node, result) not in self.steps.calls_shown:
            self.steps.calls_shown.add((node, result))
            more, members = self._call(Step(node, unit, self.names.evaluator(node), result))
            head = Name(own_variables(node)[0]) if node.operator == "root" else node
            before += [*more, *derivation(self.steps.in_symbols(head), members, boxed=False)]
        return Constant(result)

    def closed(self, node: Node) -> tuple[Node | None, list[SetFormula]]:
        """The formula once its derivatives, integrals and calls of parts are worked out."""
        if not any(getattr(found, "operator", "") in (*CALCULUS, "at") for found in walk(node)):
            return None, []
        closed = self.steps.content.shared(("closed", node), lambda _: (self.names.worked(node),))[
            0
        ]
        return closed, [self.steps.in_symbols(closed)] if closed else []

    def _call(self, step: Step) -> Line:
        node, before = step.node, list[Block]()
        assert isinstance(node, Operation) and step.result
        result = [self._set(step.result)]
        if node.operator == "root":
            return [self._equation(node)], result
        if node.operator in (*CALCULUS, "at"):
            closed, members = self.closed(node)
            has_limits = node.operator == "integral" and node.operands[2:]
            if has_limits and (primitive := self.names.algebra.antiderivative(node)):
                inside = bracketed(self.names.with_letter(primitive))
                bracket = Operation("between", (inside, *node.operands[2:]))
                members.insert(0, self.steps.in_symbols(bracket))
            with suppress(UndefinedError):
                if closed and cmath.isclose(self._value(closed), self._value(node), rel_tol=1e-6):
                    before, more = self.line(replace(step, node=closed))
                    return before, members + more
            return [], members[: -1 if closed else None] + result
        if isinstance(item := shown_item(self.variant, node), Quantity):
            return self._plain(replace(step, node=Constant(item)), [])
        if spelt := self._spelt_out(node, before):
            return self._plain(replace(step, node=bracketed(spelt)), before)
        return [], self._with_numbers(node) + result

    def _equation(self, root: Operation) -> Block:
        equation, variable, *ends = root.operands
        if getattr(unbracketed(equation), "operator", "") != "==":
            equation = Operation("==", (equation, number_node(0)))
        numbers = {Name(n): self._shown(Name(n)) for n in names_in(equation) if self._has(n, root)}
        low, high = (self._shown(end) for end in ends)
        words: list[Inline] = [
            self.say("solve_for"),
            *in_a_sentence(self.steps.in_symbols(variable)),
        ]
        words += [self.say("solve_between"), *in_a_sentence(self._set(low)), self.say("solve_and")]
        words += [*in_a_sentence(self._set(high)), self.say("colon")]
        return Paragraph([*words, *in_a_sentence(self.steps.setter(numbers).set(equation))])

    def _has(self, name: str, call: Operation) -> bool:
        """Whether the name has one value while the call varies its variable."""
        return self.names.reach(Name(name)).isdisjoint(own_variables(call))

    def _items(self, node: Node) -> Value:
        """A short list of real numbers as constants, or a complex number as its two parts."""
        match shown := self._shown(node):
            case ComplexQuantity(real, imaginary, _, unit):
                return Constant(Quantity(real, unit)), Constant(Quantity(imaginary, unit))
            case QuantityList() if shown.size[0] <= _LONGEST_SUM and not shown.unit.offset:
                if all(isinstance(item, Quantity) for item in items_of(shown.items)):
                    return item_by_item(Constant)(shown.with_units)
        return None

    def _spelt_out(self, node: Operation, before: list[Block]) -> Node | None:
        """The call in plain arithmetic, as a student would do it."""
        first, last = self._items(node.operands[0]), self._items(node.operands[-1])
        match node.operator, first, last:
            case "stdev" | "variance", _, _:
                return self._spread(node, before)
            case _, None, _:
                return None
            case "norm" | "abs", _, _:
                return _root_of_squares(items_of(first))
            case "arg", (real, imaginary), _ if real.quantity.number > 0:
                return Operation("atan", (Operation("/", (imaginary, real)),))
            case "sum" | "mean", _, _:
                total = _chain("+", items := list(items_of(first)))
                return (
                    total
                    if node.operator == "sum"
                    else _chain("/", (total, number_node(len(items))))
                )
            case "dot", _, tuple():
                return _chain("+", (Operation("*", pair) for pair in zip(first, last, strict=True)))
            case ("cross", (a, b), (c, d)) | ("det", ((a, b), (c, d)), _):
                return _minor(a, d, b, c)
        return None

    def _spread(self, node: Operation, before: list[Block]) -> Node:
        data = node.operands[0]
        centred = Operation("()", (Operation("-", (data, Operation("mean", (data,)))),))
        squares = Operation("sum", (Operation("^", (centred, number_node(2))),))
        total = rounded(self._value(squares), self._unit(squares), _CARRIED_DIGITS)
        before += derivation(self.steps.in_symbols(squares), [self._set(total)], boxed=False)
        freedom = Operation("-", (number_node(len(self._value(data))), number_node(1)))
        variance = Operation("/", (Constant(total), freedom))
        return variance if node.operator == "variance" else Operation("sqrt", (variance,))

    def _numbers(self, node: Node) -> dict[Name | Constant, Shown]:
        names = (name for name in names_in(node) if name != self.names.spec.complex)
        return {Name(name): self._shown(Name(name)) for name in names}

    def _with_numbers(
        self, node: Node, numbers: dict[Name | Constant, Shown] | None = None
    ) -> list[SetFormula]:
        """Nothing where the values are too many to repeat, or are words."""
        numbers = self._numbers(node) if numbers is None else numbers
        sizes = [
            len(list(items_of(v.items))) for v in numbers.values() if isinstance(v, QuantityList)
        ]
        has_words = any(isinstance(value, str | TableRows) for value in numbers.values())
        has_calculus = any(getattr(n, "operator", "") in (*CALCULUS, "at") for n in walk(node))
        is_table = any("." in getattr(leaf, "name", "") for leaf in numbers) and sizes
        if has_words or has_calculus or is_table or max(sizes, default=0) > _LONGEST_SHOWN:
            return []
        return [self.steps.setter(numbers).set(node)] if numbers else []

    def _compound(self, node: Node, result: Shown) -> Line:
        if not isinstance(result, QuantityList | ComplexQuantity) or not isinstance(
            node, Operation
        ):
            return [], [self._set(result)]
        with suppress(UndefinedError):  # in a branch that is not taken
            node = rewrite(node, self._with_items)
        numbers, before = self._numbers(node), list[Block]()
        numbers |= {leaf: leaf.quantity for leaf in walk(node) if isinstance(leaf, Constant)}
        results = [result]
        if not self._holds_as_printed(node, numbers, result):
            numbers = {leaf: self._in_si(value) for leaf, value in numbers.items()}
            results.insert(0, self._in_si(result))
        members = (
            self._with_numbers(node, numbers)
            if node.operator != "list"
            or not all(
                isinstance(found, Name | Constant) or getattr(found, "operator", "") == "list"
                for found in walk(node)
            )
            else []
        )
        members += self._cross_product(node, numbers)
        return before, members + [self._set(value) for value in dict.fromkeys(results)]

    def _with_items(self, node: Node) -> Node:
        item = shown_item(self.variant, node)
        return Constant(item) if isinstance(item, Quantity) else node

    def _holds_as_printed(
        self,
        node: Node,
        numbers: dict[Name | Constant, Shown],
        result: QuantityList | ComplexQuantity,
    ) -> bool:
        """Whether a calculator, given the bare numbers, shows the result in its own unit."""
        bare = {
            leaf.name: replace(value, unit=NO_UNIT).si
            for leaf, value in numbers.items()
            if isinstance(leaf, Name)
            and isinstance(value, Quantity | QuantityList | ComplexQuantity)
        }
        plain = rewrite(
            node, lambda n: number_node(n.quantity.number) if isinstance(n, Constant) else n
        )
        try:
            found = list(items_of(self.names.evaluator(plain)(self.variant.scope(bare))))
        except (UndefinedError, AuthorError):
            return False
        goal = list(items_of(replace(result, unit=NO_UNIT).si))
        slack = 0.01 * max(map(abs, goal))
        return all(abs(a - b) <= slack for a, b in zip(found, goal, strict=True))

    def _in_si(self, value: Shown) -> Shown:
        if not isinstance(value, Quantity | QuantityList | ComplexQuantity):
            return value
        unit = si_unit(value.unit)
        if is_same_size(unit, value.unit) or isinstance(
            next(items_of(getattr(value, "items", 0))), str
        ):
            return value
        return shown_value(self.variant, value.si, unit, exact_or_rounded)

    def _cross_product(
        self, node: Operation, numbers: dict[Name | Constant, Shown]
    ) -> Iterator[SetFormula]:
        match (
            node.operator,
            *(numbers.get(o) if isinstance(o, Name) else None for o in node.operands),
        ):
            case "cross", QuantityList() as left, QuantityList() as right if (
                not self.names.spec.complex
            ):
                a, b = (list(map(Constant, side.with_units)) for side in (left, right))
                rows = (_minor(a[i], b[k], a[k], b[i]) for i, k in ((1, 2), (2, 0), (0, 1)))
                yield self.steps.setter().set(Operation("list", tuple(rows)))


_carried = without_idle_zeros(lambda value: round_digits(value, _CARRIED_DIGITS))


class AnySteps(Steps):
    """Writes the line of any formula."""

    def __init__(self, content: Content) -> None:
        super().__init__(content)
        self.calls_shown: set[tuple[Node, Quantity]] = set()

    def work_out(self, step: Step) -> Line:
        names = self.question.names
        if names.is_plain(step.node) and not (names.spec.complex and self._is_complex(step)):
            return super().work_out(step)
        self._angular = {}
        return Calls(self).line(step)

    def in_letters(self, node: Node) -> Line:
        """For a key that stays in symbols."""
        self._angular = {}
        return [], Calls(self).closed(node)[1]

    def _is_complex(self, step: Step) -> bool:
        """The square root of a negative number is, though it has only real numbers in it."""
        if self.question.names.free(step.node):
            return False
        values = self.variant.values
        pieces = (self.question.names.evaluator(node)(values) for node in walk(step.node))
        return any(isinstance(value, complex) for value in pieces)
