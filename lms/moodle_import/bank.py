"""Reads a Moodle XML file. Refuses one that is damaged or huge, or that declares entities."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from pathlib import Path

from lxml import etree

from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.files import decode, detect_encoding, read_bytes

Element = etree._Element

_MOST_BYTES = 100_000_000
_MOST_TAGS = 4_000_000
_MOST_QUESTIONS = 20_000
_EXPORT_AGAIN = "export the questions from Moodle again, in the Moodle XML format"


@dataclass(frozen=True)
class MoodleQuestion:
    """One `<question>` of the file."""

    element: Element
    category: tuple[str, ...]

    @property
    def type(self) -> str:
        return self.element.get("type", "").strip().lower()

    @property
    def name(self) -> str:
        return " ".join(text_of(self.element, "name").split())


def text_of(parent: Element, path: str = ".") -> str:
    """What an element holds, directly or in its `<text>`."""
    element = parent.find(path)
    if element is None:
        return ""
    inner = element.find("text")
    if inner is None:
        return (element.text or "").strip()
    markup = (etree.tostring(child, encoding="unicode") for child in inner)  # HTML with no CDATA
    return ((inner.text or "") + "".join(markup)).strip()


def number(text: str) -> Decimal:
    with suppress(InvalidOperation):
        value = Decimal(text.strip().replace(",", ".").replace("−", "-"))
        if value.is_finite() and abs(value.adjusted()) < 100:
            return value
    raise AuthorError(f"'{text[:40]}' stands where a number should")


def number_of(parent: Element, path: str, usual: str = "0") -> Decimal:
    return number(text_of(parent, path) or usual)


def is_on(parent: Element, path: str, *, usual: bool) -> bool:
    text = text_of(parent, path).lower()
    return text not in ("0", "false") if text else usual


def share_of(answer: Element) -> Decimal:
    """The share of the marks that an `<answer>` earns. The oldest files hold it as an element."""
    if (percent := answer.get("fraction")) is None:
        return number_of(answer, "fraction")
    return number(percent or "0") / 100


def _source(path: Path) -> str:
    data = read_bytes(path, _MOST_BYTES)
    if data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        raise InputError(Fault("is an archive or a course backup", _EXPORT_AGAIN, str(path)))
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']((?!utf)[\w-]+)", data, re.IGNORECASE)
    if declared and not detect_encoding(data).startswith("utf"):
        with suppress(LookupError, UnicodeError):
            return data.decode(re.sub("(?i)^iso-8859-1$", "cp1252", declared[1].decode()))
    return decode(data, path)


def _root(path: Path) -> Element:
    def refusal(message: str, cure: str = _EXPORT_AGAIN, line: int | None = None) -> InputError:
        return InputError(Fault(message, cure, str(path), line))

    source = re.sub(r"^(\s*)<\?xml[^>]*>", r"\1", _source(path), count=1)
    if source.count("<") > _MOST_TAGS or source.count("<question ") > _MOST_QUESTIONS:
        message = f"is past the limit of {_MOST_QUESTIONS:,} questions or {_MOST_TAGS:,} tags"
        raise refusal(message, "export one category at a time")
    if re.search(r"<!ENTITY\s", source) and re.search(r"<!DOCTYPE[^>]*\[", source):
        raise refusal("declares XML entities, which Moodle never writes")
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, huge_tree=True, remove_comments=True
    )
    try:
        # Text pasted from a word processor brings control characters, which XML forbids.
        root = etree.fromstring(re.sub(r"[\x01-\x08\x0b\x0c\x0e-\x1f]", " ", source), parser)
    except etree.XMLSyntaxError as error:
        raise refusal(f"is not well-formed XML ({error.msg})", line=error.lineno) from None
    if next(root.iter(etree.Entity), None) is not None:
        raise refusal("uses XML entities, which Moodle never writes")
    if root.tag != "quiz":
        raise refusal("is not Moodle XML: it does not start with <quiz>")
    return root


def _category(path: str) -> tuple[str, ...]:
    """`$course$/top/Statics/N//mm` is Statics, then N/mm."""
    levels = [level.replace("//", "/").strip() for level in re.split(r"(?<!/)/(?!/)", path)]
    return tuple(level for level in levels if not re.fullmatch(r"\$\w+\$|top|", level))


def _entries(root: Element) -> Iterator[MoodleQuestion]:
    category: tuple[str, ...] = ()
    for element in root.iterfind("question"):
        entry = MoodleQuestion(element, category)
        if entry.type == "category":
            category = _category(text_of(element, "category"))
        else:
            yield entry


def read_bank(path: Path) -> list[MoodleQuestion]:
    if entries := list(_entries(_root(path))):
        return entries
    raise InputError(Fault("holds no question", _EXPORT_AGAIN, str(path)))
