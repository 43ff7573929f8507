"""Linear algebra, statistics and probability.

numpy and scipy are imported where they are used, so that a plain question never waits for them.
"""

import math
import statistics
from bisect import bisect_left
from collections.abc import Callable
from typing import Any

from examsmith.core import limits
from examsmith.core.errors import UndefinedError
from examsmith.core.formulas.arrays import Value, arranged, items_of
from examsmith.core.quantities.numbers import NOISE

_WORST_CONDITION = 1e12
_WHOLE_NOISE = 1e-9


def real_if_possible(value: complex) -> float | complex:
    """The number without a real or an imaginary part that is only the noise of arithmetic."""
    noise = NOISE * abs(value)
    if abs(value.imag) <= noise:
        return value.real
    return complex(0, value.imag) if abs(value.real) <= noise else value


def _from_numpy(array: Any) -> Value:
    """Items that cancel give 0, and a determinant of 306 is not 305.99999999999994."""
    noise = NOISE * abs(array).max()
    items = [
        real_if_possible(item) if abs(item) > noise else 0.0 for item in array.ravel().tolist()
    ]
    tidy = [float(f"{item:.15g}") if isinstance(item, float) else item for item in items]
    return arranged(tidy, array.shape)


def _is_singular(matrix: Value) -> bool:
    import numpy as np

    array = np.array(matrix)
    for axis in (0, 1):  # rows or columns of very different sizes are no fault
        largest = abs(array).max(axis=axis, keepdims=True)
        if not largest.all():
            return True
        array = array / largest
    return bool(np.linalg.cond(array) > _WORST_CONDITION)


def determinant(matrix: Value) -> Value:
    import numpy as np

    return 0.0 if _is_singular(matrix) else _from_numpy(np.array(np.linalg.det(matrix)))


def solution(matrix: Value, right: Value = None) -> Value:
    """Solves a linear system. With no right side, gives the inverse."""
    import numpy as np

    if _is_singular(matrix):
        cure = "keep its determinant from 0 with a condition under 'require'"
        raise UndefinedError("is undefined: its matrix is singular", cure)
    return _from_numpy(np.linalg.solve(matrix, np.eye(len(matrix)) if right is None else right))


def eigenvalues(matrix: Value) -> Value:
    """The eigenvalues, from the smallest to the largest."""
    import numpy as np

    found = np.linalg.eigvals(matrix)
    if abs(found.imag).max() > math.sqrt(NOISE) * abs(found).max():
        raise UndefinedError("is complex: its matrix has eigenvalues that are not real")
    return _from_numpy(np.sort(found.real))


def _without_noise(value: float, sizes: Value) -> float:
    """0 where values of these sizes cancel."""
    return 0.0 if abs(value) < NOISE * max(map(abs, items_of(sizes))) else float(value)


def _slope(x: Value, y: Value) -> float:
    slope = statistics.linear_regression(x, y).slope
    return slope if _without_noise(slope * (max(x) - min(x)), y) else 0.0


def quantile(data: Value, share: float) -> float:
    """The quantile, interpolated between the sorted values as spreadsheets and R do."""
    import numpy as np

    return _without_noise(np.quantile(data, share), data)


def interpolated(at: float, xs: Value, ys: Value) -> float:
    import numpy as np

    known, values = zip(*sorted(zip(xs, ys, strict=True)), strict=True)
    slack = NOISE * max(abs(known[0]), abs(known[-1]))
    if not known[0] - slack <= at <= known[-1] + slack:
        raise UndefinedError("is outside its table", "add rows, or a condition under 'require'")
    if len(set(known)) < len(known):
        raise UndefinedError("is undefined: its table lists a value twice", "keep one such row")
    row = bisect_left(known, at)
    around = values[max(row - 1, 0) : row + 1]
    return _without_noise(np.interp(at, known, values), around)


def _mean(data: Value) -> float:
    items = list(items_of(data))
    return _without_noise(math.fsum(items), data) / len(items)


def whole(number: float) -> int:
    if abs(number - round(number)) > _WHOLE_NOISE * max(1, abs(number)):
        raise UndefinedError(f"is undefined: it needs a whole number, and gets {number:.6g}")
    return round(number)


def _count(number: float) -> int:
    if number > limits.LARGEST_COUNT:
        raise OverflowError
    return whole(number)


def _special(name: str, *arguments: float) -> float:
    import scipy.special

    if math.isnan(value := float(getattr(scipy.special, name)(*arguments))):
        raise ValueError(name)
    return value


def _normal(mean: float, deviation: float) -> statistics.NormalDist:
    if deviation <= 0:
        raise UndefinedError("is undefined: its standard deviation is not above 0")
    return statistics.NormalDist(mean, deviation)


def _normal_cdf(x: float, mean: float = 0.0, deviation: float = 1.0) -> float:
    return math.erfc(-_normal(mean, deviation).zscore(x) / math.sqrt(2)) / 2  # exact in the tail


def _binomial_cdf(k: float, trials: float, chance: float) -> float:
    most = min(math.floor(k + _WHOLE_NOISE), whole(trials))
    return _special("bdtr", most, whole(trials), chance) if most >= 0 else 0.0


def _binomial_pmf(k: float, trials: float, chance: float) -> float:
    k, trials = whole(k), whole(trials)
    if not 0 <= k <= trials:
        return 0.0
    ways = math.lgamma(trials + 1) - math.lgamma(k + 1) - math.lgamma(trials - k + 1)
    return math.exp(ways + _special("xlogy", k, chance) + _special("xlog1py", trials - k, -chance))


def _poisson_cdf(k: float, mean: float) -> float:
    return _special("pdtr", math.floor(k + _WHOLE_NOISE), mean) if k >= 0 else 0.0


def _poisson_pmf(k: float, mean: float) -> float:
    if whole(k) < 0:
        return 0.0
    return math.exp(_special("xlogy", whole(k), mean) - mean - math.lgamma(whole(k) + 1))


def _least_count(cdf: Callable[..., float]) -> Callable[..., float]:
    """The inverse of a distribution of counts: the least count that reaches the probability."""

    def inverse(chance: float, *parameters: float) -> float:
        if not 0 < chance < 1:
            raise ValueError(chance)
        return float(bisect_left(range(10**9), chance - NOISE, key=lambda k: cdf(k, *parameters)))

    return inverse


OF_NUMBERS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in ("sinh", "cosh", "tanh", "asinh", "acosh", "atanh")},
    "erf": math.erf,
    "sign": lambda x: float((x > 0) - (x < 0)),
    "factorial": lambda n: float(math.factorial(_count(n))),
    "binomial": lambda n, k: float(math.comb(_count(n), whole(k))),
    "gcd": lambda a, b: float(math.gcd(whole(a), whole(b))),
    "lcm": lambda a, b: float(math.lcm(whole(a), whole(b))),
    "normal_pdf": lambda x, mean=0.0, deviation=1.0: _normal(mean, deviation).pdf(x),
    "normal_cdf": _normal_cdf,
    "normal_inv": lambda p, mean=0.0, deviation=1.0: _normal(mean, deviation).inv_cdf(p),
    "student_cdf": lambda t, freedom: _special("stdtr", freedom, t),
    "student_inv": lambda p, freedom: _special("stdtrit", freedom, p),
    "chi2_cdf": lambda x, freedom: _special("chdtr", freedom, max(x, 0)),
    "chi2_inv": lambda p, freedom: _special("chdtri", freedom, 1 - p),
    "fisher_cdf": lambda x, above, below: _special("fdtr", above, below, max(x, 0)),
    "fisher_inv": lambda p, above, below: _special("fdtri", above, below, p),
    "binomial_pmf": _binomial_pmf,
    "binomial_cdf": _binomial_cdf,
    "binomial_inv": _least_count(_binomial_cdf),
    "poisson_pmf": _poisson_pmf,
    "poisson_cdf": _poisson_cdf,
    "poisson_inv": _least_count(_poisson_cdf),
}
OF_DATA: dict[str, Callable[..., Value]] = {
    "mean": _mean,
    "median": lambda data: _without_noise(statistics.median(data), data),
    "stdev": statistics.stdev,
    "variance": statistics.variance,
    "sort": lambda data: tuple(sorted(data)),
    "quantile": quantile,
    "slope": _slope,
    "intercept": lambda x, y: _without_noise(statistics.linear_regression(x, y).intercept, y),
    "correlation": lambda x, y: _without_noise(statistics.correlation(x, y), 1.0),
    "interpolate": interpolated,
}
