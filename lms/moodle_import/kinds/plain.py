"""The types of question that have one part and no random value."""

import re
from decimal import Decimal

from examsmith.core.errors import AuthorError
from examsmith.core.quantities.units import author_unit, conversion
from examsmith.lms.moodle_import.bank import Element, is_on, number, number_of, share_of, text_of
from examsmith.lms.moodle_import.draft import Draft, Keys
from examsmith.lms.moodle_import.kinds import parts
from examsmith.lms.moodle_import.kinds.parts import MoodleAnswer
from examsmith.lms.moodle_import.terms import Term, constant, written
from examsmith.lms.moodle_import.texts import Texts

_NO_UNITS, _MOST_LINES = "3", 40
_STOCK = re.compile(r"(Your answer is|Votre réponse est) (parti\w+ )?(in)?correcte?\.?")


def statement(question: Element) -> str:
    """The question's text as HTML, with the picture that Moodle 1 stored separately."""
    picture = text_of(question, "image").replace('"', "")
    return text_of(question, "questiontext") + (f'<p><img src="{picture}"></p>' if picture else "")


def marks_of(question: Element) -> Decimal:
    return number_of(question, "defaultgrade", "1")


def add_only_part(texts: Texts, question: Element, keys: Keys, key: Term | None = None) -> None:
    """Adds the one part. The last paragraph becomes its `ask`, unless it is a picture or table."""
    draft = texts.draft
    text = texts.block(question, "questiontext", statement(question))
    before, _, last = text.rpartition("\n\n")
    if re.match(r"[-|>! ]|\$\$|\d+\.", last) or "```" in last or "<%" in text or len(last) < 15:
        before, last = "", text
    draft.text = before
    ask = parts.paragraphs(last, keys.get("ask", "")) or draft.title
    part = {"kind": "", "ask": ""} | keys | {"ask": texts.with_moved(ask)}
    name = "result" if key else "answer"
    draft.add_part(name, part | {"marks": written(marks_of(question))}, key)


def _check_other_units(draft: Draft, unit: str, others: list[tuple[str, Decimal]]) -> None:
    for name, multiplier in others:
        try:
            found = conversion(name, author_unit(unit))
        except AuthorError:
            found = None
        if not found or abs(found.factor * float(multiplier) - 1) > 1e-3:
            draft.lose(
                f"an answer in '{name}' no longer counts as {written(multiplier)} to 1 {unit}"
            )


def add_number(texts: Texts, question: Element, answers: list[MoodleAnswer]) -> None:
    """Adds a `number` part. Moodle gives its answers in the first of its units."""
    draft = texts.draft
    units = [
        (text_of(unit, "unit_name"), number_of(unit, "multiplier", "1"))
        for unit in question.iterfind("units/unit")
        if text_of(unit, "unit_name")
    ]
    name = next((name for name, multiplier in units if multiplier == 1), "")
    if units and not name:
        raise AuthorError("none of its units has the multiplier 1, so the key's unit is unknown")
    unit = parts.known_unit(draft, name)
    if unit:
        _check_other_units(draft, unit, [other for other in units if other[0] != name])
    keys, key = parts.number_part(draft, answers, unit)
    is_marked = is_on(question, "unitgradingtype", usual=False)
    is_marked &= text_of(question, "showunits") != _NO_UNITS
    penalty = number_of(question, "unitpenalty", "0.1") if is_marked else None
    if key:
        keys = parts.unit_keys(draft, {"ask": ""} | keys, name, penalty)
    add_only_part(texts, question, keys, key)


def numerical(texts: Texts, question: Element) -> None:
    answers = []
    for answer in question.iterfind("answer"):
        text = text_of(answer)
        term = None if text == "*" else constant(number(text))
        feedback, tolerance = texts.block(answer, "feedback"), number_of(answer, "tolerance")
        answers.append(MoodleAnswer(text, share_of(answer), feedback, term, tolerance))
    add_number(texts, question, answers)


def option(texts: Texts, answer: Element) -> MoodleAnswer:
    return MoodleAnswer(texts.line(answer), share_of(answer), texts.remark(answer, "feedback"))


def choices(texts: Texts, question: Element, answers: list[MoodleAnswer]) -> Keys:
    single = is_on(question, "single", usual=question.get("type") != "oumultiresponse")
    shuffle = is_on(question, "shuffleanswers", usual=True)
    return parts.choice_part(texts.draft, answers, single=single, shuffle=shuffle)


def multiple_choice(texts: Texts, question: Element) -> None:
    answers = [option(texts, answer) for answer in question.iterfind("answer")]
    add_only_part(texts, question, choices(texts, question, answers))


def true_or_false(texts: Texts, question: Element) -> None:
    answers = {}
    for index, answer in enumerate(question.iterfind("answer")):
        word = text_of(answer).lower()
        word = word if word in ("true", "false") else "false" if index else "true"
        feedback = texts.remark(answer, "feedback")
        answers[word] = MoodleAnswer(texts.draft.say(word), share_of(answer), feedback)
    both = [
        answers.get(word, MoodleAnswer(texts.draft.say(word), Decimal(0)))
        for word in ("true", "false")
    ]
    if all(answer.is_right for answer in both):
        raise AuthorError("both true and false are right")
    add_only_part(texts, question, parts.choice_part(texts.draft, both, single=True, shuffle=False))


def short_answer(texts: Texts, question: Element) -> None:
    answers = [
        MoodleAnswer(text_of(answer), share_of(answer), texts.block(answer, "feedback"))
        for answer in question.iterfind("answer")
    ]
    minds_case = is_on(question, "usecase", usual=False)
    add_only_part(texts, question, parts.text_part(texts.draft, answers, minds_case=minds_case))


def matching(texts: Texts, question: Element) -> None:
    rows = [
        [texts.line(row), texts.line(row, "answer") if text_of(row, "answer") else ""]
        for row in question.iterfind("subquestion")
    ]
    if lone := [row for row, match in rows if row and not match]:
        raise AuthorError(f"'{lone[0][:60]}' has nothing to match")
    pairs = [pair for pair in rows if pair[0]]
    for index, pair in enumerate(pairs):
        if [row for row, _ in pairs[:index]].count(pair[0]):
            pair[0] += f" ({index + 1})"
            texts.draft.lose("rows that read the same are numbered")
    extra = [match for row, match in rows if match and not row]
    add_only_part(texts, question, {"kind": "match", "pairs": pairs, "extra": extra})


def true_or_false_rows(texts: Texts, question: Element) -> None:
    """Kprime and multiple true/false: each row is matched with its verdict."""
    columns = {
        column.get("number"): texts.line(column, "responsetext")
        for column in question.iterfind("column")
    }
    rights = [w for w in question.iterfind("weight") if number_of(w, "value") > 0]
    pairs = []
    for row in question.iterfind("row"):
        own = [w.get("columnnumber") for w in rights if w.get("rownumber") == row.get("number")]
        if len(own) != 1 or own[0] not in columns:
            raise AuthorError(f"its row {row.get('number')} has no single right answer")
        pairs.append([texts.line(row, "optiontext"), columns[own[0]]])
    if text_of(question, "scoringmethod") != "subpoints":
        texts.draft.lose("each right row earns its share of the marks")
    extra = [column for column in columns.values() if column not in (m for _, m in pairs)]
    said = parts.paragraphs(*(texts.block(r, "feedbacktext") for r in question.iterfind("row")))
    add_only_part(
        texts, question, {"kind": "match", "pairs": pairs, "extra": extra, "explain": said}
    )


def ordering(texts: Texts, question: Element) -> None:
    """The file lists the items in the right order."""
    items = [texts.line(answer) for answer in question.iterfind("answer")]
    is_sample = text_of(question, "selecttype").upper() not in ("", "0", "ALL")
    if is_sample and 0 < number_of(question, "selectcount") < len(items):
        texts.draft.lose("every student orders all the items, not some of them")
    if text_of(question, "gradingtype").upper() not in ("RELATIVE_NEXT_EXCLUDE_LAST", "1"):
        texts.draft.lose("a partly right order is marked by Examsmith's rule")
    add_only_part(texts, question, {"kind": "order", "items": list(filter(None, items))})


def essay(texts: Texts, question: Element) -> None:
    lines = min(int(number_of(question, "responsefieldlines", "10")), _MOST_LINES)
    keys = parts.open_part(texts.block(question, "graderinfo")) | {"lines": lines}
    if is_on(question, "attachments", usual=False):
        texts.draft.lose("students are not asked to attach files")
    if any(is_on(question, f"{end}wordlimit", usual=False) for end in ("min", "max")):
        texts.draft.lose("its limit on words is not kept")
    add_only_part(texts, question, keys | {"ask": texts.block(question, "responsetemplate")})


def feedback(texts: Texts, holder: Element, general: str) -> str:
    """The general feedback and the hints, without Moodle's stock "Your answer is correct"."""
    said = [texts.block(holder, general)]
    for outcome in ("correct", "partiallycorrect", "incorrect"):
        text = texts.block(holder, f"{outcome}feedback")
        if text and not _STOCK.fullmatch(text):
            said.append(f"{texts.draft.say(outcome)}\n\n{text}")
    hints = [texts.block(hint) for hint in holder.iterfind("hint")]
    return parts.paragraphs(*said, *(f"{texts.draft.say('hint')}\n\n{h}" for h in hints if h))
