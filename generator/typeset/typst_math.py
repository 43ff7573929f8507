"""Maths for Typst, by way of MathML: what was checked converts, and no text can become code."""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring

from examsmith.core.quantities.numbers import spaced_digits, split_power
from examsmith.core.quantities.units.unit import Quantity, space_before
from examsmith.core.texts.slots import SLOT
from examsmith.generator.document.maths import slots_as_text, to_mathml
from examsmith.generator.document.nodes import Math

_FENCES = "()[]{}|‖⟨⟩⌊⌋⌈⌉\u2063"
_INVISIBLE = "\u2061\u2062\u2063\u200b"
_SPREADERS = {"⏞": "overbrace", "⏟": "underbrace"}
_RULES = "‾¯_\u0332\u0305"
_ACCENTS = {
    "→": "\u20d7",
    "←": "\u20d6",
    "^": "\u0302",
    "~": "\u0303",
    "ˆ": "\u0302",
    "˜": "\u0303",
}


def string(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", " ").replace("\r", " ")
    return f'"{escaped}"'


def _signs(text: str) -> str:
    return "".join(f"\\u{{{ord(sign):x}}}" for sign in text if sign not in _INVISIBLE)


def _operator(element: Element) -> str:
    text = element.text or ""
    if text.isalpha() and len(text) > 1:
        return f"op({string(text)},limits:#true)"
    sign = _signs(text)
    if sign and element.get("minsize"):
        return f"stretch({sign},size:#{float(element.attrib['minsize'].removesuffix('em'))}em)"
    is_plain = element.get("rspace") == "0" and (element.get("lspace") == "0" or text in ",;")
    return f'class("normal",{sign})' if is_plain and sign and text not in _FENCES else sign


def _row(children: list[Element]) -> str:
    pieces = []
    for child, following in zip(children, [*children[1:], None], strict=True) if children else ():
        name = "".join(child.itertext())
        if following is not None and following.text == "\u2061" and name.isalpha():
            pieces.append(f"op({string(name)})" if child.tag != "msup" else _convert(child))
        elif child.text == "\u2061" and pieces and not pieces[-1].startswith("op("):
            pieces.append("#h(0.15em);")
        else:
            pieces.append(_convert(child))
    stretches = [c for c in children[:1] + children[-1:] if c.tag == "mo" and not c.get("stretchy")]
    if (
        len(children) > 1
        and len(stretches) == 2
        and all((c.text or "") in _FENCES for c in stretches)
    ):
        return f"lr({''.join(pieces)})"
    return "".join(pieces)


def _script(element: Element) -> str:
    base, *scripts = (_convert(child) or '""' for child in element)
    if element.tag in ("mover", "munder"):
        mark, side = element[1].text or "", element.tag[1:]
        if mark in _SPREADERS:
            return f"{_SPREADERS[mark]}({base})"
        if element.get("accent") or element.get("accentunder"):
            if mark in _RULES:
                return f"{side}line({base})"
            return f"accent({base},{string(_ACCENTS.get(mark, mark))})"
    if element.tag in ("mover", "munder", "munderover") and element[0].text not in tuple("∑∏⋃⋂"):
        base = f"limits({base})"
    if element.tag == "msup" and set(element[1].text or "x") == {"′"}:
        return f"attach({base},tr:primes(#{len(element[1].text or '')}))"
    sides = ("b", "t") if scripts[1:] else ("t",) if element.tag in ("msup", "mover") else ("b",)
    return f"attach({base},{','.join(f'{s}:{x}' for s, x in zip(sides, scripts, strict=True))})"


def _table(element: Element) -> str:
    rows = [[_convert(cell) or '""' for cell in row] for row in element]
    styles = [cell.get("style", "") for cell in element[0]] if len(element) else []
    if len(styles) > 1 and "text-align: right" in styles[0]:
        rows = [["&".join(row)] for row in rows]
    align = "left" if styles and "text-align: left" in styles[0] else "center"
    body = ";".join(",".join(row) for row in rows)
    return f"mat(delim:#none,align:#{align},column-gap:#1em,row-gap:#0.5em,{body})"


def _convert(element: Element) -> str:
    text, inner = element.text or "", list(element)
    match element.tag:
        case "mi":
            is_upright = element.get("mathvariant") == "normal" or len(text) > 1
            return f"upright({_signs(text)})" if is_upright and _signs(text) else _signs(text)
        case "mn" | "mtext":
            return string(text)
        case "mo":
            return _operator(element)
        case "mspace":
            width = re.fullmatch(r"(-?\d+\.?\d*)(em|pt|mm|cm)", element.get("width", ""))
            return f"#h({width[0]});" if width else ""
        case "mfrac":
            above, below = (_convert(child) or '""' for child in inner)
            if element.get("linethickness") == "0":
                return f"vec(delim:#none,{above},{below})"
            size = {"true": "display", "false": "inline"}.get(element.get("displaystyle", ""))
            return f"{size}(frac({above},{below}))" if size else f"frac({above},{below})"
        case "msqrt":
            return f"sqrt({_row(inner) or string('')})"
        case "mroot":
            return f"root({_convert(inner[1]) or string('')},{_convert(inner[0]) or string('')})"
        case "msub" | "msup" | "msubsup" | "mover" | "munder" | "munderover":
            return _script(element)
        case "mtable":
            return _table(element)
        case "menclose":
            return f"#box(stroke:0.5pt,inset:3pt,baseline:3pt,${_row(inner)}$);"
        case "mphantom":
            return f"#hide(${_row(inner)}$);"
    row = _row(inner)
    return f"display({row})" if row and element.get("displaystyle") == "true" else row


@lru_cache(maxsize=16384)
def _skeleton(latex: str) -> list[str]:
    """The Typst, cut at each value's slot. A cut holds the slot's index, after `"` if in a text."""
    mathml = to_mathml(slots_as_text(latex), display=True)  # or fractions lose their spaces
    converted = _convert(fromstring(mathml))
    converted = re.sub(f'"{SLOT.pattern}"', "\ue002\\1\ue002", converted)
    return SLOT.sub('\ue002"\\1\ue002', converted).split("\ue002")


@lru_cache(maxsize=65536)
def _quantity(digits: str, power: int | None, unit: str, language: str) -> str:
    number = spaced_digits(digits, language)
    typst = f'class("unary",{_signs("−")})' * number.startswith("−") + string(number.lstrip("−"))
    if power is not None:
        typst += f'{_signs("×")}attach("10",t:{string(str(power).replace("-", "−"))})'
    if unit:
        typst += "#h(0.2em);" * bool(space_before(unit)) + f"upright({string(unit)})"
    return typst


def _value(value: Quantity | str, language: str, *, in_text: bool) -> str:
    if isinstance(value, str) or in_text:
        text = string(value if isinstance(value, str) else value.printed(language))
        return text[1:-1] if in_text else text
    return _quantity(*split_power(value.number), value.unit.printed(language), language)


def typst_math(math: Math, language: str) -> str:
    """What goes between two dollar signs."""
    pieces = _skeleton(math.latex).copy()
    for index in range(1, len(pieces), 2):
        cut = pieces[index]
        pieces[index] = _value(math.values[int(cut.lstrip('"'))], language, in_text=cut[0] == '"')
    return "".join(pieces)
