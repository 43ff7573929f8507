"""Questions of the Formulas plug-in: random variables, a program, and parts with several boxes."""

import html
import re
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from itertools import permutations

from examsmith.core.errors import AuthorError
from examsmith.core.formulas.syntax import NAME
from examsmith.lms.moodle_import.bank import Element, number_of, text_of
from examsmith.lms.moodle_import.draft import TOKEN, Draft, Keys
from examsmith.lms.moodle_import.kinds import parts
from examsmith.lms.moodle_import.kinds.plain import feedback, statement
from examsmith.lms.moodle_import.programs import Program, Value, Words, as_list, as_term
from examsmith.lms.moodle_import.syntax import Tree, parse_formula, parse_program
from examsmith.lms.moodle_import.terms import Term, apply, constant, drawn, written
from examsmith.lms.moodle_import.texts import Texts

_VALUE = re.compile(r"\{([A-Za-z]\w*(?:\[\d+\])*)\}|\{=([^}]+)\}")
_BOX = re.compile(r"\{_(\d+|u)(?::(\w+)(?::(MC[ES]*))?)?(?:\|[^}]*)?\}")
_ALGEBRAIC = "1000"
_COARSE = Decimal("0.001")
_MOST_SHUFFLED = 5


def _leaves(value: Value, path: str = "") -> Iterator[tuple[str, Term | Words]]:
    if isinstance(value, list):
        for index, item in enumerate(value):
            yield from _leaves(item, f"{path}_{index}")
    else:
        yield path, value


def _give_one_of(program: Program, name: str, values: list[Value]) -> Value:
    """Makes a given of a set. Numbers are drawn as such, lists as rows, and words by position."""
    draft, rows = program.draft, [dict(_leaves(value)) for value in values]
    leaves = [leaf for row in rows for leaf in row.values()]
    if any(row.keys() != rows[0].keys() for row in rows):
        raise AuthorError(f"the lists that '{name}' is drawn from differ in length")
    if not all(isinstance(leaf, Term) and leaf.is_constant for leaf in leaves):
        index = draft.free_name(f"{name}_case")
        draft.given[index] = f"0 to {len(values) - 1} step 1"
        return program.item(values, drawn(index))
    own = draft.free_name(name)
    numbers = [{f"v{p}": written(as_term(v).in_moodle({})) for p, v in r.items()} for r in rows]
    draft.given[own] = [row.get("v", row) for row in numbers]

    def shaped(value: Value, path: str) -> Value:
        if isinstance(value, list):
            return [shaped(item, f"{path}_{index}") for index, item in enumerate(value)]
        return drawn(f"{own}.v{path}" if path else own)

    return shaped(values[0], "")


def _random_variable(program: Program, name: str, source: Tree) -> Value:
    if source.kind == "set" and [child.kind for child in source.children] == ["range"]:
        span, own = program.span(source.children[0]), program.draft.free_name(name)
        low, high = map(written, sorted([span.start, span.last]))
        program.draft.given[own] = f"{low} to {high} step {written(abs(span.step))}"
        return drawn(own)
    if source.kind == "set":
        return _give_one_of(program, name, program.items(source))
    if source.text == "shuffle" and len(source.children) == 1:
        source = source.children[0]
    items = as_list(program.value(source))
    if len(items) > _MOST_SHUFFLED:
        program.draft.lose(f"'{name}' takes {2 * len(items)} of the orders of its list, not all")
        turns = [items[start:] + items[:start] for start in range(len(items))]
        return _give_one_of(program, name, [*turns, *(turn[::-1] for turn in turns)])
    return _give_one_of(program, name, [list(order) for order in permutations(items)])


def _fill(program: Program, source: str) -> str:
    """Replaces `{name}` and `{=formula}` in a text. Other braces, such as LaTeX's, stay."""

    def shown(found: re.Match[str]) -> str:
        if found[1] and found[1].partition("[")[0] not in program.names:
            return found[0]
        value = program.formula(found[1] or html.unescape(found[2]))
        if isinstance(value, list) or (isinstance(value, Term) and value.text in program.letters):
            return found[0]
        return program.shown(value)

    return _VALUE.sub(shown, source)


def _tolerance(program: Program, part: Element) -> str | None:
    """The tolerance that a grading criterion states; None if it is not a plain tolerance."""
    test = parse_formula(text_of(part, "correctness") or "_relerr < 0.01", "formulas")
    if test.kind != "call" or test.text not in ("<", "<=", "=="):
        return None
    error, bound = test.children
    if error.text not in ("_err", "_relerr") or text_of(part, "vars2").count(error.text):
        return None
    try:
        size = Decimal(written(as_term(program.value(bound)).fixed("the tolerance")))
    except AuthorError:
        return None
    if test.text == "==" and size:
        return None
    if test.text == "<" and error.text == "_err" and size >= _COARSE:
        size *= Decimal("0.9999")  # our tolerance includes its ends, and `_err < 1` refuses 1
    return written(size) if error.text == "_err" else parts.percent(size)


def _letters_in(program: Program, term: Term) -> dict[str, str]:
    used = re.findall(NAME, term.text)
    return {name: span for name, span in program.letters.items() if name in used}


def _choice(texts: Texts, part: Element, program: Program, box: re.Match[str], key: Term) -> Keys:
    options = []
    for index, item in enumerate(as_list(program.formula(box[2]))):
        is_right = apply("==", key, constant(index))
        right = (bool(is_right.in_moodle({})) or "") if key.is_constant else is_right.text
        options.append({"text": texts.line(part, "subqtext", program.shown(item)), "right": right})
    return {"kind": "choice", "shuffle": "" if "S" in (box[3] or "") else False, "options": options}


def _algebraic(program: Program, answer: Value) -> Term:
    if not isinstance(answer, Words):
        return as_term(answer)
    if TOKEN.search(answer.html):
        raise AuthorError("its algebraic answer is put together from words")
    return as_term(program.formula(answer.html, "algebra"))


def _box(program: Program, part: Element, term: Term, ask: str) -> tuple[Keys, Term | None]:
    draft, tolerance = program.draft, _tolerance(program, part)
    name = text_of(part, "postunit").partition("=")[0].strip()
    letters = _letters_in(program, term)
    if tolerance is None:
        criterion = " ".join(text_of(part, "correctness").split())[:80]
        draft.lose(
            f"you mark a part yourself, since its criterion '{criterion}' is not a tolerance"
        )
        model = f"`{term.text}`" if letters else draft.without_tokens(draft.shown(term))
        return {"ask": ask} | parts.open_part(f"{model} {name}".strip()), None
    if letters:
        keys = {"kind": "formula", "ask": ask, "answer": term.text, "variables": letters}
        return parts.unit_keys(draft, keys | {"tolerance": tolerance}, name, None), None
    unit = parts.known_unit(draft, name)
    if text_of(part, "otherrule"):
        draft.lose("its rules for converting units are replaced by Examsmith's")
    keys = {"ask": ask, "answer": term.in_unit(unit), "unit": unit, "tolerance": tolerance}
    return parts.unit_keys(draft, keys, name, number_of(part, "unitpenalty", "1")), term


def _add_part(draft: Draft, program: Program, part: Element, lead: str) -> None:
    program.run(text_of(part, "vars1"))
    texts = Texts(draft, partial(_fill, program))
    value = program.formula(text_of(part, "answer"))
    answers = value if isinstance(value, list) else [value]
    is_algebraic = text_of(part, "answertype") == _ALGEBRAIC
    terms = [_algebraic(program, a) if is_algebraic else as_term(a) for a in answers]
    if terms[1:]:
        draft.lose("the boxes of one part are marked one by one, each for an equal share")
    source, first = text_of(part, "subqtext"), len(draft.parts) + 1
    boxes = {box[1]: box for box in _BOX.finditer(source)}

    def blank(box: re.Match[str]) -> str:
        if box[1] == "u":
            return ""
        return parts.blank(draft, first + int(box[1])) if terms[1:] else "……"

    wording = parts.paragraphs(lead, texts.block(part, "subqtext", _BOX.sub(blank, source)))
    wording = wording.removesuffix("\n\n……")
    for index, term in enumerate(terms):
        label = draft.say("blank", number=first + index) if terms[1:] else ""
        ask = parts.paragraphs("" if index else wording, label) or draft.say("give_answer")
        box, key = boxes.get(str(index)), None
        if box and box[2] and _tolerance(program, part) is not None:
            keys = _choice(texts, part, program, box, term)
            keys["ask"] = texts.with_moved(ask)
        else:
            if box and box[2]:
                raise AuthorError("a list of options is marked by a criterion of its own")
            keys, key = _box(program, part, term.as_number(), ask)
        if index == len(terms) - 1:
            keys["explain"] = feedback(texts, part, "feedback")
        marks = written(float(number_of(part, "answermark", "1") / len(terms)))
        draft.add_part(f"r_{first + index}", {"kind": "", "ask": ""} | keys | {"marks": marks}, key)


def formulas(texts: Texts, question: Element) -> None:
    draft = texts.draft
    program = Program(draft, "formulas")
    for line in parse_program(text_of(question, "varsrandom")):
        if line.kind != "=" or line.children[0].kind != "name":
            raise AuthorError("its random variables cannot be read")
        name = line.children[0].text
        program.names[name] = _random_variable(program, name, line.children[1])
    program.run(text_of(question, "varsglobal"))
    texts.fill = partial(_fill, program)
    waiting = list(question.iterfind("answers"))
    placed = {f"{{{text_of(part, 'placeholder')}}}": part for part in waiting}
    opening, *pieces = re.split(r"(\{#\w+\})", statement(question))
    draft.text, lead = texts.block(question, "questiontext", opening), ""
    # What stands between two parts leads into the second.
    for placeholder, after in zip(pieces[::2], pieces[1::2], strict=True):
        if (part := placed.pop(placeholder, None)) is not None:
            waiting.remove(part)
            _add_part(draft, program.branch(), part, lead)
            lead = ""
        lead = parts.paragraphs(lead, texts.block(question, "questiontext", after))
    for part in waiting:
        _add_part(draft, program.branch(), part, lead)
        lead = ""
    draft.text = parts.paragraphs(draft.text, lead)
