"""The working of a part: the steps that lead to it, in order, and what answers are accepted."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from operator import is_

from examsmith.core.formulas.syntax import Constant, Name, Node, Operation, names_in, unbracketed
from examsmith.core.quantities.numbers import round_digits, to_decimal, trimmed
from examsmith.core.quantities.units import Quantity, Unit, author_unit
from examsmith.core.questions.compound import TableRows
from examsmith.core.questions.curves import key_formula
from examsmith.core.questions.keys import printed_order
from examsmith.core.questions.question import Part
from examsmith.generator.document.calls import AnySteps
from examsmith.generator.document.content import Content
from examsmith.generator.document.digits import digits_of, plain_range
from examsmith.generator.document.formula_latex import SetFormula
from examsmith.generator.document.nodes import Block, Inline, Paragraph
from examsmith.generator.document.reasons import Reasons, is_condition
from examsmith.generator.document.steps import Step, in_a_sentence


def _most_digits(node: Node) -> int:
    if isinstance(node, Operation):
        return max(map(_most_digits, node.operands), default=0)
    return digits_of(node.quantity.number.normalize()) if isinstance(node, Constant) else 0


class Working:
    """Works through one question, showing each `let` only the first time that it is needed."""

    def __init__(self, content: Content) -> None:
        self.content = content
        self.variant = content.variant
        self.question = content.question
        self.done: set[str] = set(self.question.printed)
        self._steps = AnySteps(content)
        self.setter = self._steps.setter
        self._reasons = Reasons(self._steps)
        self._variables: Mapping[str, Unit] = {}

    def steps(self, part: Part) -> Iterator[Block]:
        if part.answer:
            yield from self.derivation(part)
            yield Paragraph(self._accepted(part), "note")
            return
        self._steps.conversions.clear()
        printed = sorted(printed_order(self.variant, part)) if part.right else ()
        conditions = [part.right[index] for index in printed if part.right[index].names]
        met = [right for right in conditions if right.evaluate(self.variant.values)]
        yield from self._why([condition.node for condition in met or conditions])

    def derivation(self, part: Part, last: SetFormula | None = None) -> Iterator[Block]:
        """The lines that lead to a part's key. `last` takes the place of the key's own value."""
        self._steps.conversions.clear()
        self._variables = {variable.name: variable.unit for variable in part.computed.variables}
        return self._derivation(part.name, part, last)

    def _taken(self, node: Node, tests: list[Node]) -> Node:
        """The formula with each `if` replaced by the branch taken. Adds their tests to `tests`."""
        if not isinstance(node, Operation):
            return node
        test = node.operands[0]
        if node.operator == "if" and self._is_settled(test):
            tests.append(test)
            branch = self._taken(node.operands[1 if self._reasons.holds(test) else 2], tests)
            is_sum = getattr(branch := unbracketed(branch), "operator", "") in ("+", "-")
            return Operation("()", (branch,)) if is_sum or is_condition(branch) else branch
        operands = tuple(self._taken(operand, tests) for operand in node.operands)
        return (
            node if all(map(is_, operands, node.operands)) else Operation(node.operator, operands)
        )

    def _is_settled(self, test: Node) -> bool:
        has_values = all(map(self._steps.has_value, names_in(test)))
        return has_values and not self.question.names.type_of(test).size

    def _why(self, conditions: list[Node]) -> Iterator[Block]:
        facts = [fact for node in conditions for fact in self._reasons.facts(node)]
        taken = [self._taken(fact, facts) for fact in facts]  # which may add to them
        taken = [fact for fact in dict.fromkeys(taken) if names_in(fact)]
        for fact in taken:
            yield from self.lets(fact)
        yield from self._reasons.explain(taken)

    def lets(self, node: Node) -> Iterator[Block]:
        """The lines of the lets that the formula uses and that were not shown yet.

        A part that this student is not asked is worked out like a let.
        """
        for name in (name.partition(".")[0] for name in names_in(node)):
            is_skipped = name in self.question.parts and name not in self.variant.parts
            if (name in self.question.spec.let or is_skipped) and name not in self.done:
                self.done.add(name)
                is_row = self.question.type_of(name).table
                yield from self._row(name) if is_row else self._derivation(name, None)

    def _row(self, name: str) -> Iterator[Block]:
        node, say = unbracketed(self.question.definitions[name].formula.node), self.content.say
        yield from self.lets(node)
        words: list[Inline] = [say("table_row")]
        if isinstance(node, Operation) and node.operator == "first":
            condition = in_a_sentence(self._steps.in_symbols(node.operands[1]))
            words = [say("first_row"), *condition]
        row = self.variant.shown(name)
        assert isinstance(row, TableRows)
        cells: list[Inline] = []
        for key, cell in row.rows[0].items():
            field = Name(f"{name}.{key}")
            cells += [
                say("between"),
                cell if isinstance(cell, str) else self._steps.equal_values(field, cell),
            ]
        yield Paragraph([*words, say("colon"), *cells[1:], "."])

    def _derivation(
        self, name: str, part: Part | None, last: SetFormula | None = None
    ) -> Iterator[Block]:
        definition, steps = self.question.definitions[name], self._steps
        tests: list[Node] = []
        node = self._taken(definition.formula.node, tests)
        yield from self.lets(node)
        yield from self._why(tests)
        step = Step(node, definition.unit, definition.evaluate, steps.value(name), self._variables)
        key = key_formula(self.variant, part) if part and part.computed.is_formula else None
        if key and part and (part.computed.is_literal or not part.computed.variables):
            before, members = steps.in_letters(node)
        else:
            digits = _most_digits(key) if key else 0
            before, members = steps.work_out(replace(step, digits=digits, name=name))
        head, lone = steps.in_symbols(Name(name)), unbracketed(node)
        if isinstance(lone, Operation) or names_in(lone) or not members:
            symbols = steps.last_law(node)
            members = members if symbols.reads_as(head) else [symbols, *members]
        if last := steps.setter().set(key) if key else last:
            members = members if key else members[:-1]
            members = [member for member in members if not member.reads_as(last)] + [last]
        if members:
            yield from before
            yield from steps.line(name, members, boxed=part is not None)

    def within(self, part: Part) -> str:
        """Its tolerance, as in "1 %, or 0.5 mm". Empty if it has none."""
        tolerance, language = part.computed.tolerance, self.content.language
        widths = [(tolerance.share * 100, author_unit("%")), (tolerance.amount, part.computed.unit)]
        amounts = [Quantity(trimmed(round_digits(n, 6)), unit) for n, unit in widths if n]
        return self.content.say("or").join(amount.printed(language) for amount in amounts)

    def _accepted(self, part: Part) -> list[Inline]:
        answer, say = part.computed, self.content.say
        if answer.is_formula:
            within = self.within(part)
            return [say("accepted_form", within=within) if within else say("accepted_exact_form")]
        words: list[Inline] = [say("accepted"), *self._range(part, self.variant.key(part))]
        for formula in answer.accept:
            other = answer.unit.from_si(formula.evaluate(self.variant.values))
            if self._range(part, other) == self._range(part, self.variant.key(part)):
                continue  # another route to the same value
            words += [say("or"), *self._range(part, other)]
            if formula.names:
                route = self._steps.in_symbols(self._taken(formula.node, []))
                words += [say("from"), *in_a_sentence(route)]
        if answer.tolerance.digits:
            words.append(say("with_digits", digits=answer.tolerance.digits))
        return [*words, "."]

    def _range(self, part: Part, key: float) -> list[Inline]:
        answer = part.computed
        ends = answer.tolerance.printed_range(float(to_decimal(key)))
        low, high = plain_range(*ends, answer.unit)
        if low.number == high.number:
            return [high, self.content.say("exactly")]
        return [low, self.content.say("to"), high]
