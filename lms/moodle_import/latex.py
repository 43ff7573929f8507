"""Rewrites what MathJax allows as the LaTeX that question files take."""

import html
import re

from examsmith.core.errors import AuthorError
from examsmith.generator.document.maths import checked_latex

_GROUP = r"\{((?:[^{}]|\{[^{}]*\})*)\}"
_SAME_AS = {
    "text": "mbox hbox textnormal textsf texttt textup",
    "textit": "emph",
    "boldsymbol": "bm pmb",
    "mathbf": "bold",
    "mathcal": "mathscr",
    "mathbb": "Bbb",
    "frac": "cfrac",
    "binom": "dbinom tbinom",
    "ldots": "dotsc dotso",
    "cdots": "dotsb",
    "cdot": "centerdot cdotp sdot",
    "Omega": "ohm varOmega",
    "Delta": "varDelta",
    "mu": "micro",
    "rightarrow": "rarr",
    "bmod": "mod",
    "\\": "cr newline",
    " ": "space enspace thinspace",
}
_RENAMED = {old: f"\\{new}" for new, olds in _SAME_AS.items() for old in olds.split()}
_REWRITES = [
    (r"\\(?:[lL]arge|LARGE|[hH]uge|small|tiny|normalsize|(?:footnote|script)size)\b", ""),
    (r"\\(?:hline|nonumber|notag|boldmath|strut|hfill)\b", ""),
    (r"\\(?:(?:text)?color|label|require|vspace|vphantom)\s*\{[^{}]*\}", ""),
    (r"\\hspace\*?\s*\{[^{}]*\}", r"\\quad "),
    (r"\\(?:begin|end)\{(?:equation|displaymath)\*?\}", ""),
    (r"\\(begin|end)\{(?:align|eqnarray|gather|split|multline)(?:ed)?\*?\}", r"\\\1{aligned}"),
    (r"\{\s*\\(bf|it|cal|sf|tt)\b\s*", r"\\math\1{"),
    (r"\\(?:bf|it|sf|tt)\b", ""),
    (r"\{([^{}]*)\\over\b([^{}]*)\}", r"\\frac{\1}{\2}"),
    (r"\{([^{}]*)\\choose\b([^{}]*)\}", r"\\binom{\1}{\2}"),
    (rf"\\tag\s*{_GROUP}", r"\\quad (\1)"),
    (r"\\([RNZQC])\b", r"\\mathbb{\1}"),
    (r"(?<!\\)<(?=[<%#\ue100])", "< "),
]


def mended(source: str) -> str:
    """The LaTeX without the damage that an HTML editor does to it."""
    latex = html.unescape(
        re.sub(r"(?i)</?(?:br|p|span|div|b|i|em|strong|font)\b[^<>]*>", " ", source)
    )
    latex = re.sub(r"\\([a-zA-Z]+|.)", lambda found: _RENAMED.get(found[1], found[0]), latex)
    for pattern, replacement in _REWRITES:
        latex = re.sub(pattern, replacement, latex)
    return re.sub(r"(?<!\\)\\$", "", " ".join(latex.split())).strip()


def fault_of(latex: str) -> str:
    """Why the maths cannot be set, if it cannot."""
    try:
        checked_latex(re.sub(r"<%.*?%>", "", re.sub(r"<<.*?>>", "{1}", latex)), "en")
    except AuthorError as error:
        return error.message
    return ""
