"""Finds the reasonable readings of an answer that should be one formula."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from examsmith.core.errors import UnreadableError
from examsmith.core.formulas.syntax import Node
from examsmith.core.language import LANGUAGES, decimal_mark, fold
from examsmith.core.quantities.units import Unit, conversion
from examsmith.core.questions.symbols import plain_spelling
from examsmith.core.typed import words
from examsmith.core.typed.clauses import Clause, Role, clauses_of, is_unsolved
from examsmith.core.typed.formulas import read_formula
from examsmith.core.typed.literals import plain_text
from examsmith.core.typed.tokens import is_product_of_symbols
from examsmith.core.typed.words import LETTER

Trees = list[tuple[Node, Unit]]
"""One formula's trees, each with the unit of its result."""

# Spellings that students use for something else than what they say
_RESPELLINGS = [
    (r"(?<=\S) [xX] (?=[^-+*/^)])", "*"),
    (r"\blog(?![\d_e])", "ln"),
    (r"\bln ?(\((?:[^()]|\([^()]*\))*\))", r"ln(abs\1)"),
    (r"(?<=\d)e(?=-\d)", " e^"),
    (r"(?:√|sqrt) ?(\w[\w.,]*(?:[*/]\w[\w.,]*)*)", r"sqrt(\1)"),
    (r"\^(-?[\w.,]+/[\w.,]+|-?[\d.,]*[^\W\d]\w*)", r"^(\1)"),
    (r"(sin|cos|tan|ln|exp) ?([\w.,]+ ?[-+*/] ?[\w.,]+)", r"\1(\2)"),
    (r"(sin|cos|tan)(?:\^\(?-1\)?|⁻¹)", r"1/\1"),
    (r"(?<=[^\W\d_]|\))([2-4])\b", r"^\1"),
]
_PROSE = rf"{LETTER}+(?:['-]{LETTER}+)?"
_COMPARISON = re.compile("[<>≤≥≠∈]")
_MOST_OTHERS = 12


@dataclass
class Expressions:
    likeliest: Trees
    doubt: str = ""
    """Why the likeliest reading is not sure, as a message's name in `marking.toml`."""
    rivals: list[Trees] = field(default_factory=list)
    """Other formulas that the student offers as the answer."""
    others: list[Trees] = field(default_factory=list)
    remarks: str = ""


@dataclass(frozen=True)
class _Reader:
    names: Mapping[str, str]
    unit: Unit
    language: str

    def is_symbol(self, word: str) -> bool:
        return is_product_of_symbols(word, self.names)

    def _with_units(self, text: str) -> Iterator[tuple[str, Unit]]:
        """The readings of a formula that may be followed by the unit of its result."""
        yield text, self.unit
        for cut in re.finditer(r"(?<=[\d)\s])(?=[^\W\d]|[(\[°%])", text[-25:]) if self.unit else ():
            start = len(text) - len(text[-25:]) + cut.start()
            tail = re.sub(r"^[(\[]?(?:in |en )?(.*?)[)\]]?\.?$", r"\1", text[start:])
            if start and (found := conversion(tail, self.unit)):
                yield re.sub(r"(?: in| en|,)? *$", "", text[:start]), found.unit

    def _is_prose(self, run: str) -> bool:
        """Whether words beside a formula surely leave it as it is: "We find"."""
        said = set(re.findall(r"\w+", fold(run)))
        if (
            words.may_change(run)
            or words.pattern("minus").search(run)
            or words.directions().search(run)
            or not said.isdisjoint(words.MATHEMATICAL)
        ):
            return False
        is_known = words.pattern("openings", "fillers").fullmatch(run.strip())
        return bool(is_known) or (len(said) > 1 and max(map(len, said)) > 2)

    def _without_prose(self, text: str) -> str:
        pieces = text.split()
        is_word = [bool(re.fullmatch(_PROSE, p)) and not self.is_symbol(p) for p in pieces]
        if all(is_word):
            return text
        start, end = is_word.index(False), len(pieces) - is_word[::-1].index(False)
        start = start if self._is_prose(" ".join(pieces[:start])) else 0
        end = end if self._is_prose(" ".join(pieces[end:])) else len(pieces)
        return " ".join(pieces[start:end])

    def trees(self, text: str) -> Trees:
        refusals = []
        for spelling in dict.fromkeys([text, self._without_prose(text)]):
            trees = []
            for formula, unit in self._with_units(spelling):
                try:
                    found = read_formula(formula, self.names, self.language)
                    trees += [(tree, unit) for tree in found]
                except UnreadableError as refusal:
                    refusals.append(refusal)
            if trees:
                return trees
        raise refusals[0]

    def is_aside(self, before: str, inside: str, after: str) -> bool:
        if not before.endswith(" ") or re.search(r"[-+*/^·=] $", before):
            return False
        if conversion(re.sub("^(?:in|en) ", "", inside), self.unit):
            return False
        is_remark = re.search(rf"[=<>≤≥]|{LETTER}{{2}}", inside) or words.notes().search(inside)
        with suppress(UnreadableError):
            read_formula(inside, self.names, self.language)
            return False
        is_maths = re.search(r"[-+*/^]", inside) and not re.search("[=<>≤≥]", inside)
        return bool(is_remark) and not is_maths and not re.match(r" ?[-+*/^(\w]", after)

    def is_remark(self, clause: Clause) -> bool:
        """A range such as "0 < x < 2", a value such as "q = 1.5", or mere words."""
        first = clause.members[0] if clause.members else ""
        if len(clause.members) > 1 and plain_spelling(first) in self.names:
            return True
        with suppress(UnreadableError):
            self.trees(first)
            return False
        if _COMPARISON.search(first) and len(clause.members) == 1:
            return True
        said = " ".join(clause.members)
        is_words = re.fullmatch(rf"{_PROSE}(?: {_PROSE})*[.!?]*", said)
        is_harmless = len(said) == 1 or self._is_prose(said)
        return bool(is_words) and is_harmless and clause.role is not Role.HEDGE

    def last_formula(self, clause: Clause) -> tuple[str, Trees, bool]:
        """The last readable side of `a = b = c`, its trees, and whether an unread one follows."""
        refusals, is_followed = [], False
        for member in reversed(clause.members):
            try:
                return member, self.trees(member), is_followed
            except UnreadableError as refusal:
                refusals.append(refusal)
                if not re.fullmatch(rf"{LETTER}\w*(?:\(\w\))?", member):
                    is_followed = True
                    if len(clause.members) < 3:
                        break
        raise refusals[0] if refusals else UnreadableError("bad_formula")


def _language_of(text: str, language: str) -> str:
    """The language whose decimal mark the answer uses. In `1,25`, the comma can only be decimal."""
    if re.search(r"\d,(?:\d\d?|\d{4,})(?!\d)|(?<![\d.,])0,\d", text):
        return next(other for other in LANGUAGES if decimal_mark(other) == ",")
    return language


def _respellings(member: str) -> Iterator[str]:
    for pattern, replacement in _RESPELLINGS:
        yield re.sub(pattern, replacement, member)
    grouped = r"(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![\d.,]\d|\d)"
    yield re.sub(grouped, r"\1\2", member)
    yield re.sub(grouped, r"\1.\2", member)


def read_expression(text: str, names: Mapping[str, str], unit: Unit, language: str) -> Expressions:
    """`names` gives the name for each plain spelling that the student may use."""
    text = plain_text(text)
    reader = _Reader(names, unit, _language_of(text, language))
    clauses = clauses_of(text, reader.is_aside, reader.is_symbol)
    main = [clause for clause in clauses if clause.is_main]
    offered = [clause for clause in main if not reader.is_remark(clause)] or main[-1:]
    if not main:  # it opens with a remark: "for 0 < x < a: M = …"
        offered = [clause for clause in clauses if len(clause.members) > 1][-1:]
    if not offered:
        raise UnreadableError("bad_formula")
    conclusions = [n for n, clause in enumerate(offered) if clause.role is Role.CONCLUSION]
    offered = offered[max(conclusions, default=0) :]
    offered += [c for c in clauses if not c.is_main and c.role is Role.HEDGE]
    member, trees, is_followed = reader.last_formula(offered[0])
    found = Expressions(trees, "member" if is_followed else "")
    for clause in offered[1:]:
        try:
            found.rivals.append(reader.last_formula(clause)[1])
        except UnreadableError:
            found.doubt = "member"
    rest = [other for clause in clauses if clause is not offered[0] for other in clause.members]
    found.remarks = text if rest else ""
    if any(words.pattern("changes").fullmatch(other) for other in [*rest, *offered[0].members]):
        found.doubt = "member"
    elif is_unsolved(offered[0]) and member != offered[0].members[0]:
        found.doubt = "label"
    spellings = dict.fromkeys([*_respellings(member), *offered[0].members, *rest])
    for spelling in [spelling for spelling in spellings if spelling != member][:_MOST_OTHERS]:
        with suppress(UnreadableError):
            found.others.append(reader.trees(spelling))
    if re.search(r"(?<![\w.,^)])\d+ ?/ ?\d+ ?[^\W\d]|(?<![\w.,^)])\d+ ?/ ?\d+ ?\(", member):
        # `1/2x` is half of x, though some mean 1/(2x).
        found.others.append(trees)
        found.likeliest = [t for n, t in enumerate(trees) if not n or trees[n - 1][1] is not t[1]]
    return found
