"""Turns the LaTeX, Markdown and emoji of a typed answer into plain text."""

import re

from examsmith.core.questions.symbols import GREEK

_COMMANDS = (
    GREEK
    | {"varphi": "φ", "varepsilon": "ε", "vartheta": "θ", "cdot": "·", "times": "*", "div": "/"}
    | {"circ": "°", "degree": "°", "%": "%", "$": "$", "pm": "±", "infty": "∞", "angle": "∠"}
    | {"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "\\": ";"}
    | dict.fromkeys(["lvert", "rvert", "vert", "mid"], "|")
    | dict.fromkeys(["approx", "simeq", "sim"], "=")
    | dict.fromkeys(["Rightarrow", "rightarrow", "implies", "to", "therefore"], "⇒")
    | dict.fromkeys([*",;: ", "quad", "qquad"], " ")
    | dict.fromkeys([*"!()[]", "left", "right", "displaystyle", "rm", "big", "Big"], "")
)
_STYLES = re.compile(r"math\w+|text\w*|operatorname|boxed|underline|mbox|num|si|unit")
_ACCENTS = {"dot": "\u0307", "ddot": "\u0308"}
_EMPHASIS = re.compile(r"(?<![\w)*])(\*\*?|__?|`)(?=[^\s*])(.*?[^\s*])\1(?![\w(*])")
_EMOJI = re.compile("(?![❌👎➡✓✔✗✘☑☒☐])[\u2600-\u27bf\U0001f000-\U0001faff\ufe0f]")


def _bracketed(text: str) -> str:
    return text if re.fullmatch(r"[\d.,]+|\w|\d*π", text := text.strip()) else f"({text})"


class _Latex:
    def __init__(self, text: str) -> None:
        self._tokens = re.findall(r"\\[a-zA-Z]+|\\?.", text, re.DOTALL)[::-1]

    def until(self, end: str) -> str:
        pieces = []
        while self._tokens and (token := self._tokens.pop()) != end:
            pieces.append(self._piece(token))
        return "".join(pieces)

    def _argument(self) -> str:
        while self._tokens[-1:] == [" "]:
            self._tokens.pop()
        token = self._tokens.pop() if self._tokens else ""
        return self.until("}") if token == "{" else self._piece(token)

    def _piece(self, token: str) -> str:
        if token == "{":
            return _bracketed(self.until("}"))
        if token in ("_", "^") and self._tokens[-1:] in (["{"], ["\\circ"]):
            inner = self._argument()
            return f"_{inner}" if token == "_" else inner if inner == "°" else f"^({inner})"
        return self._command(token[1:]) if token[1:] else token.replace("~", " ")

    def _command(self, name: str) -> str:
        if name in _COMMANDS:
            return _COMMANDS[name]
        if name in ("frac", "dfrac", "tfrac"):
            return f"({_bracketed(self._argument())}/{_bracketed(self._argument())})"
        if name == "sqrt":
            degree = self.until("]")[1:] if self._tokens[-1:] == ["["] else ""
            inner = self._argument()
            return f"(({inner})^(1/{_bracketed(degree)}))" if degree else f" sqrt({inner})"
        if name in ("SI", "qty"):
            return f"{self._argument()} {self._argument()}"
        if name in ("begin", "end"):
            is_matrix = self._argument().endswith("matrix")
            return {"begin": "(", "end": ")"}[name] * is_matrix
        if name in _ACCENTS:
            return self._argument() + _ACCENTS[name]
        return self._argument() if _STYLES.fullmatch(name) else f" {name}"


def without_markup(text: str) -> str:
    text = _EMPHASIS.sub(r"\2", _EMOJI.sub(" ", text))
    text, formulas = re.subn(r"\$\$?([^$]+)(?<! )\$\$?(?!\d)|^\$ (.*) \$$", r"\1\2", text)
    if formulas or "\\" in text or "{" in text:
        text = _Latex(text).until("")
    return re.sub(r'^\s*["“«](.*)["”»]\s*$', r"\1", text)
