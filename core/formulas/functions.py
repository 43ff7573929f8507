"""The functions that a formula may call, in families that are checked alike."""

MANY = 99
_Counts = dict[str, tuple[int, ...]]


def _taking(*counts: int, names: str) -> _Counts:
    return dict.fromkeys(names.split(), counts)


ELEMENTARY = (
    _taking(1, names="sqrt exp ln log10 abs sin cos tan asin acos atan")
    | _taking(1, 2, names="round floor ceil")
    | _taking(*range(1, MANY + 1), names="min max")
    | _taking(2, names="atan2")
    | _taking(3, names="if")
)
OF_PURE_NUMBERS = (
    _taking(1, names="sinh cosh tanh asinh acosh atanh erf factorial")
    | _taking(2, names="gcd lcm binomial student_cdf student_inv chi2_cdf chi2_inv")
    | _taking(2, names="poisson_pmf poisson_cdf poisson_inv")
    | _taking(3, names="fisher_cdf fisher_inv binomial_pmf binomial_cdf binomial_inv")
)
OF_QUANTITIES = (
    _taking(1, names="sign")
    | _taking(2, names="mod")
    | _taking(1, 3, names="normal_pdf normal_cdf normal_inv")
)
OF_COMPLEX_NUMBERS = _taking(1, names="re im arg conj")
OF_LISTS = (
    _taking(1, names="len sum mean median stdev variance sort norm")
    | _taking(2, names="quantile slope intercept correlation dot cross first")
    | _taking(3, names="interpolate")
)
OF_MATRICES = _taking(1, names="det inv transpose trace eigenvalues") | _taking(2, names="solve")
ROUNDINGS = ("round", "floor", "ceil")
CALCULUS = (
    _taking(2, names="diff")
    | _taking(2, 4, names="integral")
    | _taking(4, names="root highest lowest")
)

FUNCTIONS = (
    ELEMENTARY
    | OF_PURE_NUMBERS
    | OF_QUANTITIES
    | OF_COMPLEX_NUMBERS
    | OF_LISTS
    | OF_MATRICES
    | CALCULUS
)
"""Each function with the counts of arguments that it takes."""

OTHER_NAMES = {
    "log": "ln or log10",
    "t_cdf": "student_cdf",
    "t_inv": "student_inv",
    "f_cdf": "fisher_cdf",
    "f_inv": "fisher_inv",
    "std": "stdev",
    "sd": "stdev",
    "var": "variance",
    "average": "mean",
    "integrate": "integral",
    "int": "integral",
    "derivative": "diff",
    "inverse": "inv",
    "real": "re",
    "imag": "im",
}
"""What other systems call a function, and what to write instead."""


def counts_in_words(name: str) -> str:
    counts = FUNCTIONS[name]
    return f"{counts[0]} or more" if MANY in counts else " or ".join(map(str, counts))


IN_ANSWERS = {
    name: (2 if MANY in counts else counts[0], counts[-1])
    for name, counts in (ELEMENTARY | OF_PURE_NUMBERS | OF_QUANTITIES).items()
}
"""Those that a student's formula may call, with the fewest and the most arguments."""
