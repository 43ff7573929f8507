"""A question file being written, with its pictures and the list of details that it loses."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, count
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.representer import RoundTripRepresenter

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.syntax import NAME, RESERVED
from examsmith.core.language import LANGUAGES, say
from examsmith.core.spec.parts import MOST_DIGITS
from examsmith.lms.moodle_import.terms import Term, named

Keys = dict[str, Any]
TOKEN = re.compile("\ue100(\\d+)\ue101")
_TAKEN = {*RESERVED, *LANGUAGES, "range", "loop", "quantity", "in", "is", "true", "false", "none"}
_MOST_NAMES = 1_000
_WIDEST_FLOW = 84


@dataclass
class Draft:
    stem: str
    language: str
    keeps_units: bool = True
    """Whether a unit may go into formulas, or must stay a word in the statement."""
    keeps_ranges: bool = True
    """Whether values may be drawn from ranges, or only from Moodle's own data sets."""
    title: str = ""
    tags: list[str] = field(default_factory=list)
    given: Keys = field(default_factory=dict)
    lets: dict[str, Term] = field(default_factory=dict)
    digits: dict[str, int] = field(default_factory=dict)
    """The significant digits of the lets that Moodle prints rounded."""
    require: list[str] = field(default_factory=list)
    text: str = ""
    parts: dict[str, Keys] = field(default_factory=dict)
    explain: str = ""
    images: dict[str, bytes] = field(default_factory=dict)
    losses: list[str] = field(default_factory=list)
    keys: dict[str, Term] = field(default_factory=dict)
    """Moodle's answer to each numerical part, which the finished file is checked against."""
    data_sets: list[dict[str, str]] = field(default_factory=list)
    bounds: list[tuple[Term, int]] = field(default_factory=list)
    """Each index that depends on the draw, with the length of its list."""
    _names: set[str] = field(default_factory=set)
    _tokens: list[tuple[str, str]] = field(default_factory=list)

    def say(self, words: str, **details: object) -> str:
        return say(self.language, f"importing.{words}", **details)

    def lose(self, what: str) -> None:
        if what not in self.losses:
            self.losses.append(what)

    def free_name(self, wanted: str) -> str:
        if len(self._names) > _MOST_NAMES:
            raise AuthorError(f"it needs more than {_MOST_NAMES:,} named values")
        base = re.sub(r"\W+", "_", wanted).strip("_") or "value"
        base = base if re.fullmatch(NAME, base) else "v" + re.sub(r"[^0-9a-zA-Z]", "", base)
        names = chain([base], (f"{base}_{turn}" for turn in count(2)))
        name = next(n for n in names if n not in self._names and n.lower() not in _TAKEN)
        self._names.add(name)
        return name

    def define(self, wanted: str, term: Term) -> Term:
        """The term as a name. If it is not one already, a new `let` is defined for it."""
        if re.fullmatch(rf"{NAME}(\.{NAME})?", term.text) and term.text != "pi":
            return term
        name = self.free_name(wanted)
        self.lets[name] = term.as_number()
        return named(name, term)

    def token(self, markdown: str, latex: str | None = None) -> str:
        """A placeholder in the HTML for finished Markdown, or for its LaTeX inside maths."""
        pair = (markdown, markdown if latex is None else latex)
        if pair not in self._tokens:
            self._tokens.append(pair)
        return f"\ue100{self._tokens.index(pair)}\ue101"

    def without_tokens(self, text: str, *, in_maths: bool = False) -> str:
        return TOKEN.sub(lambda found: self._tokens[int(found[1])][in_maths], text)

    def shown(self, term: Term, digits: int | None = None) -> str:
        """A placeholder that prints the term's value."""
        if digits:
            name = self.free_name("option")
            self.lets[name], self.digits[name] = term.as_number(), digits
        else:
            same = (name for name, let in self.lets.items() if let.text == term.text)
            name = next((n for n in same if n not in self.digits), "")
            name = name or self.define("value", term).text
        return self.token(f"<< {name} >>")

    def branches(self, test: Term, then: str, otherwise: str) -> str:
        name = self.define("case", test.as_number()).text
        tags = [self.token(f"<% {tag} %>") for tag in (f"if {name}", "else", "endif")]
        return f"{tags[0]}{then}{tags[1]}{otherwise}{tags[2]}"

    def add_part(self, wanted: str, keys: Keys, key: Term | None = None) -> None:
        name = self.free_name(wanted)
        self.parts[name] = keys
        if key:
            self.keys[name] = key

    def _used_lets(self) -> dict[str, Term]:
        """The lets that the texts and the answers need, directly or not."""
        words = set(re.findall(NAME, " ".join(_formulas([self.text, self.explain, self.parts]))))
        words.update(re.findall(NAME, " ".join(self.require)))
        for name, term in reversed(self.lets.items()):
            if name in words:
                words.update(re.findall(NAME, term.text))
        return {name: term for name, term in self.lets.items() if name in words}

    def _let(self, name: str, term: Term, printed: set[str]) -> str | Keys:
        if name in self.digits:
            return {"formula": term.text, "digits": min(self.digits[name], MOST_DIGITS)}
        if name not in printed:
            return term.text
        # A printed value is used as printed, so it must not be rounded.
        return {"formula": term.text, "digits": MOST_DIGITS, "trim": True}

    def yaml(self) -> str:
        prose = "\n".join(_texts([self.text, self.explain, self.parts]))
        printed = set(re.findall(r"<< (\w+) >>", prose))
        given, lets = dict(self.given), {}
        for name, term in self._used_lets().items():
            if name not in self.digits and re.fullmatch(r"-?[\d.]+(e-?\d+)?", term.text):
                given[name] = term.text
            else:
                lets[name] = self._let(name, term, printed)
        keys = {
            "title": self.title,
            "tags": self.tags,
            "language": self.language if self.language != "en" else "",
            "given": given,
            "let": lets,
            "require": self.require,
            "text": self.text,
            "parts": self.parts,
            "explain": self.explain,
        }
        writer = YAML()
        writer.Representer = _Representer
        writer.width = 100_000
        writer.indent(mapping=2, sequence=4, offset=2)
        stream = io.StringIO()
        stream.writelines(f"# From Moodle: {' '.join(loss.split())}.\n" for loss in self.losses)
        writer.dump(_styled(keys), stream)
        return stream.getvalue()


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _texts(inner)


def _formulas(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield from re.findall(r"<[<%](.*?)[%>]>", value)
    elif isinstance(value, list):
        for inner in value:
            yield from _formulas(inner)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield from (_texts if key in ("answer", "accept", "right") else _formulas)(inner)


def _styled(value: object, key: str = "") -> object:
    """The value without its empty keys. Short lists and rows go on one line."""
    styled: CommentedMap | CommentedSeq
    if isinstance(value, dict):
        kept = {name: inner for name, inner in value.items() if inner or inner in (0, False)}
        kept |= {"ask": value["ask"]} if "ask" in value else {}
        styled = CommentedMap((name, _styled(inner, name)) for name, inner in kept.items())
        is_flat = key not in ("given", "let") and not {"ask", "parts"} & kept.keys()
    elif isinstance(value, list):
        styled, is_flat = CommentedSeq(map(_styled, value)), key != "require"
    else:
        return value
    inners = list(styled.values() if isinstance(styled, dict) else styled)
    if is_flat and not any(
        isinstance(inner, dict | list) or "\n" in str(inner) for inner in inners
    ):
        width = sum(len(str(inner)) + 2 for inner in inners)
        if width < _WIDEST_FLOW or all(len(str(inner)) < 12 for inner in inners):
            styled.fa.set_flow_style()
    return styled


class _Representer(RoundTripRepresenter):
    def text(self, text: str) -> Any:
        if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", text):  # question files need no quotes there
            return self.represent_scalar(
                f"tag:yaml.org,2002:{'float' if '.' in text else 'int'}", text
            )
        style = "|" if "\n" in text else "'" if re.search(r"[?\\]|<<", text) else None
        return self.represent_scalar("tag:yaml.org,2002:str", text + "\n" * (style == "|"), style)


_Representer.add_representer(str, _Representer.text)
