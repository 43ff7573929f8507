"""The notation of functions that have their own, such as a norm or a binomial coefficient.

In a pattern, `#1` is the first operand as it stands. `@1` puts it in brackets unless it is one
symbol, and `$1` puts it in brackets if it is a sum.
"""

NOTATIONS = {
    ("norm", 1): r"\left\|#1\right\|",
    ("dot", 2): r"$1 \cdot $2",
    ("cross", 2): r"$1 <cross> $2",
    ("det", 1): r"\det @1",
    ("inv", 1): r"{@1}^{-1}",
    ("transpose", 1): r"{@1}^{\mathsf{T}}",
    ("solve", 2): r"{@1}^{-1}\,$2",
    ("conj", 1): r"\overline{#1}",
    ("factorial", 1): r"@1!",
    ("binomial", 2): r"\binom{#1}{#2}",
    ("mod", 2): r"(@1 \bmod @2)",
    ("mean", 1): r"\bar{@1}",
    ("len", 1): "n_{#1}",
    ("sum", 1): r"\sum $1",
    ("normal_cdf", 1): r"\Phi\left(#1\right)",
    ("normal_cdf", 3): r"\Phi\left(\frac{#1 - $2}{#3}\right)",
    ("normal_inv", 1): r"\Phi^{-1}\left(#1\right)",
    ("normal_inv", 3): r"\left(#2 + $3 \times \Phi^{-1}(#1)\right)",
    ("diff", 2): r"\frac{\mathrm{d}}{\mathrm{d}#2}@1",
    ("integral", 2): r"\int $1\,\mathrm{d}#2",
    ("integral", 4): r"\int_{#3}^{#4} $1\,\mathrm{d}#2",
    ("between", 3): r"\left[#1\right]_{#2}^{#3}",
    ("highest", 4): r"\max_{#3 \le #2 \le #4} $1",
    ("lowest", 4): r"\min_{#3 \le #2 \le #4} $1",
    ("root", 4): "#2",
    ("infinity", 1): r"\infty ",
}
"""By the function's name and its count of operands. `between` is an antiderivative's bracket."""

TAKE_ALL_THAT_FOLLOWS = frozenset(
    {"sum", "highest", "lowest", "diff", "integral", "det", "dot", "cross"}
)
"""These need brackets as the left factor of a product."""

_LAWS = {"student": "t", "chi2": r"\chi^2", "fisher": "F"}
_LAWS |= {"binomial": r"\mathrm{binom}", "poisson": r"\mathrm{Poisson}"}
DISTRIBUTIONS = {"normal_pdf": r"\varphi "} | {
    f"{name}_{kind}": pattern.replace("law", law)
    for name, law in _LAWS.items()
    for kind, pattern in {"pmf": "P_{law}", "cdf": "F_{law}", "inv": "F_{law}^{-1}"}.items()
}
