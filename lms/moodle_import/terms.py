"""Moodle's operators and functions: how we write each one, and how Moodle computes it.

The two are kept apart, so that one can check the other.
"""

import math
import operator
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from statistics import NormalDist

from examsmith.core.errors import AuthorError

Values = dict[str, float]
"""One student's values, by their names in the question file."""
UNDEFINED = (ArithmeticError, ValueError, IndexError)

_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGNED, _POWER, _ATOM = range(9)
_LONGEST = 20_000


@dataclass(frozen=True)
class Term:
    text: str
    in_moodle: Callable[[Values], float]
    strength: int = _ATOM
    is_constant: bool = False

    @property
    def is_condition(self) -> bool:
        return self.strength <= _COMPARISON

    def fixed(self, what: str) -> float:
        if not self.is_constant:
            raise AuthorError(f"{what} depends on a random value")
        return self.in_moodle({})

    def as_number(self) -> "Term":
        if not self.is_condition:
            return self
        return Term(f"if({self.text}, 1, 0)", self.in_moodle, _ATOM, self.is_constant)

    def as_condition(self) -> "Term":
        return self if self.is_condition else apply("!=", self, constant(0))

    def within(self, strength: int) -> str:
        return self.text if self.strength >= strength else f"({self.text})"

    def in_unit(self, unit: str) -> str:
        """The formula multiplied by one of this unit."""
        if not unit:
            return self.text
        if re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", self.text):
            return f"{self.text} [{unit}]"
        return f"{self.within(_PRODUCT)} * 1 [{unit}]"


def written(value: Decimal | float) -> str:
    exact = (value if isinstance(value, Decimal) else Decimal(f"{value:.15g}")).normalize() + 0
    return f"{exact:f}" if -7 < exact.adjusted() < 12 else f"{exact.normalize():e}".replace("+", "")


def constant(value: Decimal | float) -> Term:
    return Term(written(value), lambda _: float(value), _SIGNED if value < 0 else _ATOM, True)


def drawn(name: str) -> Term:
    return Term(name, operator.itemgetter(name))


def named(name: str, term: Term) -> Term:
    def once(values: Values) -> float:
        if name not in values:
            values[name] = term.in_moodle(values)
        return values[name]

    return Term(name, once, _ATOM, term.is_constant)


def _clean(x: float) -> float:
    return float(f"{x:.13g}")


def _round(x: float, places: float = 0) -> float:
    step = Decimal(1).scaleb(-int(places))
    return float(Decimal(f"{x:.15g}").quantize(step, ROUND_HALF_UP, Context(prec=400)))


def _sigfig(x: float, digits: float) -> float:
    return _round(x, digits - 1 - math.floor(math.log10(abs(x)))) if x else 0.0


def _binomial_pdf(n: float, p: float, k: float) -> float:
    return math.comb(int(n), int(k)) * math.pow(p, k) * math.pow(1 - p, n - k)


def _compared(test: Callable[[float, float], bool]) -> Callable[[float, float], bool]:
    return lambda a, b: test(_clean(a), _clean(b))


@dataclass(frozen=True)
class _Rule:
    pattern: str
    """Our formula. `{0}` is an operand, and `{0:5}` one in brackets if it binds less than 5."""
    in_moodle: Callable[..., float]
    strength: int = _ATOM


_SAME = ["sqrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan"]
_COMPARISONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}
_RULES: dict[tuple[str, int], _Rule] = {
    **{(n, 1): _Rule(n + "({0})", getattr(math, n)) for n in [*_SAME, "sinh", "cosh", "tanh"]},
    **{
        (sign, 2): _Rule(f"{{0}} {sign} {{1}}", _compared(getattr(operator, name)), _COMPARISON)
        for sign, name in _COMPARISONS.items()
    },
    ("+", 2): _Rule("{0} + {1:5}", operator.add, _SUM),
    ("-", 2): _Rule("{0} - {1:5}", operator.sub, _SUM),
    ("*", 2): _Rule("{0:5} * {1:7}", operator.mul, _PRODUCT),
    ("/", 2): _Rule("{0:5} / {1:7}", operator.truediv, _PRODUCT),
    ("**", 2): _Rule("{0:8}^{1:8}", math.pow, _POWER),
    ("neg", 1): _Rule("-{0:7}", operator.neg, _SIGNED),
    ("pi", 0): _Rule("pi", lambda: math.pi),
    ("abs", 1): _Rule("abs({0})", abs),
    ("floor", 1): _Rule("floor({0})", lambda x: math.floor(_clean(x))),
    ("ceil", 1): _Rule("ceil({0})", lambda x: math.ceil(_clean(x))),
    ("trunc", 1): _Rule("if({0} < 0, ceil({0}), floor({0}))", lambda x: int(_clean(x))),
    ("round", 1): _Rule("round({0})", _round),
    ("round", 2): _Rule("round({0}, 10^(-{1:7}))", _round),
    ("atan2", 2): _Rule("atan2({0}, {1})", math.atan2),
    ("log", 1): _Rule("ln({0})", math.log),
    ("log", 2): _Rule("ln({0}) / ln({1})", math.log, _PRODUCT),
    ("lb", 1): _Rule("ln({0}) / ln(2)", math.log2, _PRODUCT),
    ("log1p", 1): _Rule("ln(1 + {0:5})", math.log1p),
    ("expm1", 1): _Rule("exp({0}) - 1", math.expm1, _SUM),
    ("asinh", 1): _Rule("ln({0} + sqrt({0:8}^2 + 1))", math.asinh),
    ("acosh", 1): _Rule("ln({0} + sqrt({0:8}^2 - 1))", math.acosh),
    ("atanh", 1): _Rule("ln((1 + {0:5}) / (1 - {0:5})) / 2", math.atanh, _PRODUCT),
    ("deg2rad", 1): _Rule("{0:5} * pi / 180", math.radians, _PRODUCT),
    ("rad2deg", 1): _Rule("{0:5} * 180 / pi", math.degrees, _PRODUCT),
    # PHP's remainder has the sign of the dividend; the plug-in's, that of the divisor.
    ("fmod", 2): _Rule(
        "if({0} < 0, -1, 1) * mod(abs({0}), abs({1}))",
        lambda a, b: a - b * int(_clean(a / b)),
        _PRODUCT,
    ),
    ("floored_mod", 2): _Rule("mod({0}, {1})", lambda a, b: a - b * math.floor(_clean(a / b))),
    ("sigfig", 2): _Rule(
        "if({0} == 0, 0, round({0}, 10^(floor(log10(abs({0}))) + 1 - {1:5})))", _sigfig
    ),
    ("fact", 1): _Rule("factorial({0})", lambda n: math.gamma(n + 1)),
    ("ncr", 2): _Rule("binomial({0}, {1})", lambda n, r: math.comb(int(n), int(r))),
    ("npr", 2): _Rule(
        "binomial({0}, {1}) * factorial({1})", lambda n, r: math.perm(int(n), int(r)), _PRODUCT
    ),
    ("gcd", 2): _Rule("gcd({0}, {1})", lambda a, b: math.gcd(int(a), int(b))),
    ("lcm", 2): _Rule(
        "abs({0:5} * {1:7}) / gcd({0}, {1})", lambda a, b: math.lcm(int(a), int(b)), _PRODUCT
    ),
    ("stdnormpdf", 1): _Rule("exp(-{0:8}^2 / 2) / sqrt(2 * pi)", NormalDist().pdf, _PRODUCT),
    ("stdnormcdf", 1): _Rule("normal_cdf({0}, 0, 1)", NormalDist().cdf),
    ("normcdf", 3): _Rule("normal_cdf({0}, {1}, {2})", lambda x, m, s: NormalDist(m, s).cdf(x)),
    ("binomialpdf", 3): _Rule(
        "binomial({0}, {2}) * {1:8}^{2:8} * (1 - {1:5})^({0} - {2:5})", _binomial_pdf, _PRODUCT
    ),
}
_LOGIC = {
    "&&": _Rule("{0:1} and {1:1}", lambda a, b: bool(a and b), _AND),
    "||": _Rule("{0} or {1}", lambda a, b: bool(a or b), _OR),
    "!": _Rule("not {0:8}", operator.not_, _NOT),
}
_OTHER_NAMES = {"pow": "**", "ln": "log", "lg": "log10"}


def _rule(name: str, terms: Sequence[Term]) -> _Rule:
    if name in ("min", "max") and terms[1:]:
        operands = ", ".join(f"{{{index}}}" for index in range(len(terms)))
        return _Rule(f"{name}({operands})", min if name == "min" else max)
    if name == "round" and len(terms) == 2 and terms[1].is_constant:
        places = int(terms[1].in_moodle({}))
        return _Rule(f"round({{0}}, {written(10.0**-places)})" if places else "round({0})", _round)
    if rule := _LOGIC.get(name) or _RULES.get((name, len(terms))):
        return rule
    if name == "^":
        message = "a formula uses ^, which Moodle reads as 'exclusive or', not as a power"
        raise AuthorError(message, "write pow(x, 2) in Moodle, and export it again")
    raise AuthorError(
        f"a formula uses '{name}' with {len(terms)} value(s), which cannot be imported"
    )


def _whole(term: Term) -> Term:
    is_whole = term.is_constant and term.in_moodle({}) % 1 == 0
    return term if is_whole else apply("trunc", term)


def _bounded(text: str) -> str:
    if len(text) > _LONGEST:
        raise AuthorError("a formula is too long")
    return text


def choose(test: Term, then: Term, otherwise: Term) -> Term:
    test, then, otherwise = test.as_condition(), then.as_number(), otherwise.as_number()
    return Term(
        _bounded(f"if({test.text}, {then.text}, {otherwise.text})"),
        lambda values: (then if test.in_moodle(values) else otherwise).in_moodle(values),
        is_constant=all(term.is_constant for term in (test, then, otherwise)),
    )


def apply(name: str, *given: Term) -> Term:
    """One of Moodle's operators or functions, applied."""
    if name == "%":
        return apply("fmod", *map(_whole, given))
    name = _OTHER_NAMES.get(name, name)
    terms = [term.as_condition() if name in _LOGIC else term.as_number() for term in given]
    rule = _rule(name, terms)
    text = re.sub(
        r"\{(\d+):?(\d?)\}", lambda m: terms[int(m[1])].within(int(m[2] or 0)), rule.pattern
    )
    return Term(
        _bounded(text),
        lambda values: float(rule.in_moodle(*(term.in_moodle(values) for term in terms))),
        rule.strength,
        all(term.is_constant for term in terms),
    )
