"""Turns Moodle's texts into Markdown, with their maths, pictures and values."""

import html
import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field

from bs4 import BeautifulSoup, Tag, UnusualUsageWarning
from markdown_it import MarkdownIt
from markdownify import MarkdownConverter

from examsmith.core.errors import AuthorError
from examsmith.lms.moodle_import import latex
from examsmith.lms.moodle_import.bank import Element, text_of
from examsmith.lms.moodle_import.draft import TOKEN, Draft
from examsmith.lms.moodle_import.pictures import keep_picture

_LONGEST = 200_000
_MATHS = re.compile(
    r"""<(?P<code>pre|code|script|style)\b.*?</(?P=code)>
    |\\\((?P<inline>.{0,4000}?)\\\)
    |\\\[(?P<display>.{0,4000}?)\\\]
    |\$\$(?P<either>.{1,4000}?)\$\$
    |[\[<]tex[\]>](?P<tex>.{1,4000}?)[\[<]/tex[\]>]
    |(?P<bare>\\begin\{(?P<name>[a-z]+\*?)\}.{1,4000}?\\end\{(?P=name)\})
    |\$(?P<dollar>(?=[^$<\n]*[\\^_])[^\s$<][^$<\n]{0,300}(?<!\s)|[a-zA-Z])\$(?!\d)""",
    re.VERBOSE | re.DOTALL,
)
_TRANSLATED = re.compile(
    r"""(?s)\{mlang\s+([\w, -]+)\}(.*?)\{mlang\}"""
    r"""|<span(?=[^<>]*multilang)[^<>]*\blang=["']([\w-]+)[^<>]*>(.*?)</span>"""
)
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_NOT_ON_PAPER = ["audio", "video", "iframe", "object", "embed", "script", "canvas", "applet"]
_BLOCKS = ["p", "div", "ul", "ol", "li", "table", "tr", "td", "th", "blockquote", "pre", "br"]
_BLOCKS += ["tbody", "thead", "hr", *(f"h{level}" for level in range(1, 7))]


def escaped(text: str) -> str:
    """Plain words as Markdown, escaped so that nothing in them is read as a value or as maths."""
    text = re.sub(
        r"[`*$|]|(?<![^\W_])_|_(?![^\W_])|\](?=[(:])|&(?=#?\w+;)|\\(?![a-zA-Z]{2})",
        r"\\\g<0>",
        text,
    )
    text = re.sub(r"(?:\\[a-zA-Z]{2,})+", r"`\g<0>`", text)
    return re.sub(r"(?<=<)(?=[<%#])|(?=<\w+[:@]\S*>)", r"\\", text).replace("<\ue100", "< \ue100")


def as_code(text: str) -> str:
    return re.sub(r"(?<=<)(?=[<%#])", "\u200b", text)  # so that `cout << x` is no value


class _Converter(MarkdownConverter):
    def escape(self, text: str, parent_tags: set[str]) -> str:
        text = escaped(re.sub(r"\s+", " ", text))
        return re.sub(r"^( ?)(\d+(?=[.)](?: |$))|(?=[-+#]+(?: |$)|[>~]|---))", r"\1\2\\", text)

    def convert_br(self, el: Tag, text: str, parent_tags: set[str]) -> str:
        return " " if "_inline" in parent_tags else "\n\n"


def _unwrap(tags: list[Tag]) -> None:
    for tag in tags:
        tag.insert_before(" ")
        tag.insert_after(" ")
        tag.unwrap()


@dataclass
class Texts:
    draft: Draft
    fill: Callable[[str], str] = str
    """Puts placeholders in place of the values that a text names."""
    moved: list[str] = field(default_factory=list)
    """Pictures of options, which only a statement can hold."""

    def block(self, parent: Element, path: str = ".", source: str | None = None) -> str:
        """The Markdown of the text at `path`, or of `source` in that text's format."""
        return self._markdown(parent, path, source, is_line=False)

    def line(self, parent: Element, path: str = ".", source: str | None = None) -> str:
        return " ".join(self._markdown(parent, path, source, is_line=True).split())

    def remark(self, parent: Element, path: str = ".", source: str | None = None) -> str:
        """Feedback on one line, without its pictures, which would be printed on the paper."""
        own = Texts(self.draft, self.fill)
        text = own.line(parent, path, source)
        if own.moved:
            self.draft.lose("a picture in an option's feedback is left out")
        return text

    def with_moved(self, text: str) -> str:
        joined = "\n\n".join(filter(None, [text, *self.moved]))
        self.moved.clear()
        return joined

    def _markdown(self, parent: Element, path: str, source: str | None, *, is_line: bool) -> str:
        holder = parent.find(path)
        holder = parent if holder is None else holder
        source = text_of(parent, path) if source is None else source
        if not source:
            return ""
        with warnings.catch_warnings(action="ignore", category=UnusualUsageWarning):
            soup = BeautifulSoup(self._html(source, holder.get("format", "html")), "lxml")
        self._leave_out(soup)
        self._place_pictures(soup, holder, is_line=is_line)
        self._simplify(soup, is_line=is_line)
        converter = _Converter(bullets="-", heading_style="atx", table_infer_header=True)
        text = re.sub(
            r"\n\s*\n", "\n\n", re.sub(r"(?m)[ \xa0]+$", "", converter.convert_soup(soup))
        )
        text = re.sub(r"(?m)^\xa0[ \xa0]*", "", text)
        text = self.draft.without_tokens(text)
        text = re.sub(r"(?<![\\$])\$(?=\$\S[^$]*\$(?!\$))(?<=\S\$)", "$ ", text)
        # Alone on its line, what Moodle shows between $$ is displayed.
        return re.sub(r"(?m)^\ue102(.*)\ue102$", r"$\1$", text).replace("\ue102", "").strip()

    def _html(self, source: str, form: str) -> str:
        if len(re.sub(r"data:[^\"']*", "", source)) > _LONGEST:
            raise AuthorError(f"a text is past the limit of {_LONGEST:,} characters")
        source = _MATHS.sub(self._maths, self.fill(self.in_one_language(source)))
        if form == "markdown":
            return str(MarkdownIt("commonmark").enable("table").render(source))
        if form == "plain_text":
            source = html.escape(source)
        return source if form == "html" else re.sub(r"(?<!>)\n(?!\s*<)", "<br>", source)

    def in_one_language(self, source: str) -> str:
        codes = [(found[1] or found[3])[:2] for found in _TRANSLATED.finditer(source)]
        if not codes:
            return source
        kept = next((code for code in (self.draft.language, "ot") if code in codes), codes[0])
        if set(codes) != {kept}:
            self.draft.lose("only one language of its texts is kept: choose it with --language")
        return _TRANSLATED.sub(
            lambda m: (m[2] or m[4] or "") if (m[1] or m[3])[:2] == kept else "", source
        )

    def _maths(self, found: re.Match[str]) -> str:
        if found["code"]:
            return found[0]
        kind = found.lastgroup or ""
        text = self.draft.without_tokens(latex.mended(found[kind]), in_maths=True)
        if not text:
            return " "
        if "\\\\" in text and "\\begin" not in text:
            text = rf"\begin{{aligned}} {text} \end{{aligned}}"
        if fault := latex.fault_of(text):
            self.draft.lose(f"some maths is printed as it was typed ({fault})")
            return self.draft.token(f"`{text.replace('`', chr(39))}`")
        edge = "\ue102" if kind in ("display", "either", "bare") else ""
        return self.draft.token(f"{edge}${text}${edge}", text)

    def _leave_out(self, soup: BeautifulSoup) -> None:
        for tag in soup.find_all(_NOT_ON_PAPER):
            self.draft.lose(f"its <{tag.name}> cannot go on paper")
            tag.extract()
        hidden = soup.find_all(style=re.compile(r"display:\s*none"))
        for tag in [*soup.find_all(["style", "head"]), *hidden]:
            tag.extract()
        for tag in soup.find_all("math"):
            self.draft.lose("maths written in MathML keeps its signs, but not its layout")
            for note in tag.find_all("annotation"):
                note.extract()
        for tag in soup.find_all("a"):
            address = str(tag.get("href", ""))
            if address.startswith("@@PLUGINFILE@@"):
                self.draft.lose(f"the attached file '{address.rpartition('/')[2]}' is left out")
            elif address.startswith("http") and address != tag.get_text().strip():
                tag.append(f" ({address})")
            tag.unwrap()

    def _place_pictures(self, soup: BeautifulSoup, holder: Element, *, is_line: bool) -> None:
        for tag in soup.find_all(["img", "svg"]):
            source = str(tag.get("src", ""))
            if tag.name == "svg":
                source = "data:," + str(tag).replace("viewbox", "viewBox").replace("%", "%25")
            alt = " ".join(
                re.sub(r"[][\\<>$`*\ue100-\ue102]", " ", str(tag.get("alt", ""))).split()
            )
            path = keep_picture(self.draft, source, holder)
            if path is None:
                tag.replace_with(f"[{self.draft.say('missing_picture')}{' : ' * bool(alt)}{alt}]")
                continue
            image = f"![{alt}]({path})"
            table = tag.find_parent("table")
            if is_line or (table and _is_grid(table)):
                label = self.draft.say("figure", number=list(self.draft.images).index(path) + 1)
                tag.replace_with(f" {label} ")
                image = f"**{label}**\n\n{image}"
                if is_line:
                    self.moved += [image] * (image not in self.moved)
                elif table:
                    table.insert_before(soup.new_tag("p", string=self.draft.token(image)))
            else:
                for style in tag.find_parents(["b", "strong", "i", "em", *_BLOCKS[-6:]]):
                    style.name = "span"
                tag.replace_with(soup.new_tag("p", string=self.draft.token(image)))

    def _simplify(self, soup: BeautifulSoup, *, is_line: bool) -> None:
        for table in soup.find_all("table"):
            if not _is_grid(table):
                for tag in [table, *table.find_all(["tr", "td", "th", "tbody", "thead"])]:
                    if tag is table or tag.find_parent(["table", "section"]) is table:
                        tag.name = {"tr": "div", "table": "section"}.get(tag.name, "span")
                        tag.append(" ")
        if is_line:
            for tag in soup.find_all("pre"):
                tag.name = "code"
            _unwrap(soup.find_all(_BLOCKS))
        for tag in soup.find_all(["pre", "code"]):
            for line_break in tag.find_all("br"):
                line_break.replace_with("\n")
            tag.string = as_code(tag.get_text())
        for tag in reversed(soup.find_all(["sub", "sup"])):
            tag.replace_with(self._script(tag.get_text().strip(), is_raised=tag.name == "sup"))
        for tag in soup.find_all(["b", "strong", "i", "em", "u"]):
            if tag.name == "u":
                tag.name = "em"
            if not _can_be_marked(tag):
                tag.name = "span"
        for tag in soup.find_all(["s", "del", "strike", "hr"]):
            if tag.get_text().strip():
                self.draft.lose("words that were struck out are printed plain")
            tag.name = "span"
        soup.smooth()

    def _script(self, text: str, *, is_raised: bool) -> str:
        if not text or (is_raised and re.fullmatch(r"[-−+]?\d+", text)):
            return text.translate(_RAISED)
        pieces = re.split(
            f"({TOKEN.pattern.replace('(', '(?:')})", re.sub(r"[\\{}$^_&%#]", "", text)
        )
        pieces[::2] = [re.sub(r"[^\W\d]{2,}[\w ]*", r"\\text{\g<0>}", p) for p in pieces[::2]]
        inner = self.draft.without_tokens("".join(pieces), in_maths=True)
        return self.draft.token(f"${{}}{'^' if is_raised else '_'}{{{inner}}}$")


def _is_grid(table: Tag) -> bool:
    """Whether a table holds data, or only lays out the screen."""
    rows = table.find_all("tr")
    is_plain = not table.find(["table", "pre", "ul", "ol"])
    return is_plain and len(rows) > 1 and any(row.find_all(["td", "th"])[1:] for row in rows)


def _can_be_marked(tag: Tag) -> bool:
    """Whether Markdown would read stars around this text as emphasis."""
    if tag.find(_BLOCKS) or tag.find_parent(["b", "strong", "i", "em"]):
        return False
    text = tag.get_text()
    before, after = (
        side.get_text() if side else " " for side in (tag.previous_sibling, tag.next_sibling)
    )
    edges = ((before[-1:] + text[:1]), (text[-1:] + after[:1]))
    return all(re.search(r"\s|\w[.,;:?!)]|\(\w", edge) or len(edge) < 2 for edge in edges)
