"""How far from the key an answer may lie, and with how many digits a key prints."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from examsmith.core.errors import AuthorError
from examsmith.core.quantities.numbers import DEFAULT_DIGITS, round_digits, to_decimal, trimmed
from examsmith.core.quantities.units import Unit, conversion
from examsmith.core.questions.givens import parse_quantity

_ROUNDING_SLACK = 1e-11  # keeps the ends of the range inside it, in binary arithmetic


@dataclass(frozen=True)
class Tolerance:
    """A share of the key, and an amount in the part's unit. The wider of the two counts."""

    share: float = 0.0
    amount: float = 0.0
    digits: int | None = None

    @classmethod
    def parse(cls, texts: Iterable[str], unit: Unit, digits: int | None = None) -> "Tolerance":
        share = amount = 0.0
        for text in texts:
            value = parse_quantity(text.removeprefix("±").removeprefix("+/-"))
            number = float(value.number)
            if number < 0:
                raise AuthorError(f"the tolerance '{text}' is negative", "drop the sign")
            if value.unit.text == "%":
                share = max(share, number / 100)
            elif not value.unit:
                amount = max(amount, number)
            elif found := conversion(value.unit.text, unit):
                amount = max(amount, number * found.factor)
            else:
                message = f"the tolerance '{text}' has another dimension than the answer"
                raise AuthorError(message, f"write it as in 2% or 0.5 {unit.text}".rstrip())
        return cls(share, amount, digits)

    def width(self, key: float) -> float:
        return max(self.share * abs(key), self.amount)

    def accepts(self, number: float, key: float) -> bool:
        size = abs(key)
        width = self.share * size
        if self.amount > width:
            width = self.amount
        slack = _ROUNDING_SLACK * (size + width)
        if abs(number - key) <= width + slack:
            return True
        return bool(self.digits) and abs(number - float(self.printed_key(key))) <= slack

    def printed_key(self, key: float) -> Decimal:
        """The key with the digits asked for, or else four, or as many as it needs to pass."""
        if self.digits:
            return round_digits(key, self.digits)
        for digits in range(DEFAULT_DIGITS, 14):
            if self.accepts(float(rounded := round_digits(key, digits)), key):
                break
        return rounded

    def printed_range(self, key: float) -> tuple[Decimal, Decimal]:
        """The ends of the range, rounded inwards so that both earn the marks."""
        width, middle = self.width(key), self.printed_key(key)
        digits = max(DEFAULT_DIGITS, len(middle.as_tuple().digits))
        if width:
            ratio = to_decimal(abs(key) / width)
            digits = max(digits, min(13, ratio.adjusted() + 2))
            low = round_digits(key - width, digits, ROUND_CEILING)
            return low, round_digits(key + width, digits, ROUND_FLOOR)
        return trimmed(middle), trimmed(middle)

    def accepts_curve(
        self, typed: Sequence[float], terms: Sequence[float], key: Sequence[float]
    ) -> bool:
        """Whether a formula agrees with the key at every sample of the range.

        `terms` is the size of the formula's terms before they cancel. Where they cancel, rounded
        coefficients give a large relative error. So the tolerance there is a share of `terms`, up
        to the curve's largest value.
        """
        largest = max(map(abs, key))
        return all(
            abs(number - exact)
            <= self.width(max(abs(exact), min(size, largest))) + _ROUNDING_SLACK * largest
            for number, size, exact in zip(typed, terms, key, strict=True)
        )
