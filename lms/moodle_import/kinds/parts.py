"""Makes our parts from Moodle's answers, wherever in a question these were found."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from examsmith.core.errors import AuthorError
from examsmith.core.quantities.units import author_unit
from examsmith.lms.moodle_import.draft import Draft, Keys
from examsmith.lms.moodle_import.terms import Term, apply, constant, written
from examsmith.lms.moodle_import.texts import as_code, escaped

RELATIVE, NOMINAL, GEOMETRIC = "1", "2", "3"
_FULL = Decimal("0.9999")


@dataclass(frozen=True)
class MoodleAnswer:
    text: str
    share: Decimal
    feedback: str = ""
    term: Term | None = None
    """The value of a numerical answer. None for `*`, which is any other answer."""
    tolerance: Decimal = Decimal(0)
    tolerance_type: str = NOMINAL

    @property
    def is_right(self) -> bool:
        return self.share >= _FULL


def percent(share: Decimal) -> str:
    return f"{written(float(f'{share * 100:.10g}'))}%"


def paragraphs(*texts: str) -> str:
    return "\n\n".join(dict.fromkeys(filter(None, texts)))


def _right(answers: Sequence[MoodleAnswer]) -> list[MoodleAnswer]:
    if right := [answer for answer in answers if answer.is_right]:
        return right
    raise AuthorError("no answer earns full marks")


def _mistake(draft: Draft, answer: MoodleAnswer, source: str) -> Keys:
    if answer.share < 0:
        draft.lose("wrong answers earn 0, not negative marks")
    credit = percent(answer.share) if answer.share > 0 else ""
    return {"answer": source, "say": answer.feedback, "credit": credit}


def _other_answers(draft: Draft, answers: Sequence[MoodleAnswer]) -> str:
    """Moodle's feedback for "any other answer", which goes into the solution."""
    if any(answer.share > 0 for answer in answers):
        draft.lose("the marks that Moodle gave to any other answer (*) are not given")
    return paragraphs(*(answer.feedback for answer in answers))


def open_part(model: str = "") -> Keys:
    return {"kind": "open", "answer": model, "lines": 3}


def known_unit(draft: Draft, name: str) -> str:
    """The unit for a formula. Nothing if it is unknown, or is °C, which would become K."""
    name = re.sub(r"\^\((-?\d+)\)", r"^\1", name.strip())
    try:
        unit = author_unit(name)
    except AuthorError:
        return ""
    return name if draft.keeps_units and unit and not unit.offset and "]" not in name else ""


def unit_keys(draft: Draft, keys: Keys, name: str, penalty: Decimal | None) -> Keys:
    """Adds the keys that say how a number's unit is asked for. With no penalty, it is printed."""
    if name and not keys.get("unit"):
        draft.lose(f"the unit '{name}' is named in the question, and only the number is marked")
        words = draft.say("in_unit", unit=escaped(name))
        return keys | {"ask": f"{keys['ask']}\n\n{words}".strip()}
    if name and penalty is not None:
        return keys | {"unit_required": True, "unit_credit": percent(1 - min(penalty, Decimal(1)))}
    return keys


def _tolerance(answer: MoodleAnswer) -> str:
    size = abs(answer.tolerance)
    if answer.tolerance_type == NOMINAL:
        return written(size)
    return percent(size if answer.tolerance_type == RELATIVE else size / (1 + size))


def _hides(first: MoodleAnswer, key: MoodleAnswer) -> bool:
    """Whether this answer's range overlaps the key's."""
    assert first.term and key.term
    if not (first.term.is_constant and key.term.is_constant and key.tolerance_type == NOMINAL):
        return first.term.text == key.term.text
    gap = abs(first.term.in_moodle({}) - key.term.in_moodle({}))
    return gap <= abs(first.tolerance) + abs(key.tolerance)


def number_part(
    draft: Draft, answers: Sequence[MoodleAnswer], unit: str = ""
) -> tuple[Keys, Term | None]:
    """The keys of the part, and Moodle's own key."""
    # The first answer that fits decides, so those after `*` are never reached.
    reached = next((n + 1 for n, answer in enumerate(answers) if not answer.term), len(answers))
    answers = answers[:reached]
    key = _right(answers)[0]
    if key.term is None:
        draft.lose("any answer earned full marks; you now mark it yourself")
        return open_part(key.feedback), None
    same = [a for a in _right(answers) if a.term and a.term.text == key.term.text]
    key = max(same, key=lambda a: (a.tolerance_type == key.tolerance_type, abs(a.tolerance)))
    assert key.term
    accept, mistakes = [], []
    for answer in answers:
        if answer.term is None or answer in same:
            continue
        source, tolerance = answer.term.in_unit(unit), _tolerance(answer)
        if answer.tolerance_type == GEOMETRIC and answer.share > 0:
            draft.lose(f"the answer {answer.term.text} has the relative tolerance {tolerance}")
        if (
            not answer.is_right
            and _hides(answer, key)
            and answers.index(answer) < answers.index(key)
        ):
            draft.lose(f"the key now comes before the answer {answer.term.text}, which overlaps it")
        if answer.is_right and tolerance == _tolerance(key):
            accept.append(source)
            continue
        if answer.is_right:  # only a mistake can have a tolerance of its own
            answer = replace(answer, feedback=answer.feedback or draft.say("accepted"))
        own = {"tolerance": tolerance} if tolerance != _tolerance(key) else {}
        mistakes.append(_mistake(draft, answer, source) | own)
    if key.tolerance_type == GEOMETRIC and (size := abs(key.tolerance)):
        # From key / (1 + t) to key × (1 + t) is lopsided: two bands together cover just that.
        higher = constant(float(f"{(1 + size) ** 2 / (1 + 2 * size):.12g}"))
        accept.append(apply("*", key.term, higher).in_unit(unit))
    others = _other_answers(draft, [answer for answer in answers if answer.term is None])
    return {
        "answer": key.term.in_unit(unit),
        "unit": unit,
        "tolerance": _tolerance(key),
        "accept": accept,
        "mistakes": mistakes,
        "expect": ["mistake-near-key"]
        * any(m["answer"] == key.term.in_unit(unit) for m in mistakes),
        "explain": paragraphs(*(answer.feedback for answer in _right(answers)), others),
    }, key.term


def _wording(pattern: str) -> str:
    text = " ".join(re.sub(r"(?<!\\)\*", " ", pattern).replace("\\*", "*").split())
    return text if escaped(text) == text and "![" not in text else f"`{as_code(text)}`"


def text_part(draft: Draft, answers: Sequence[MoodleAnswer], *, minds_case: bool) -> Keys:
    worded = [answer for answer in answers if answer.text.strip("* ")]
    if not any(answer.is_right for answer in worded):
        draft.lose("any answer earned full marks; you now mark it yourself")
        return open_part(_right(answers)[0].feedback)
    patterns = [answer for answer in worded if re.search(r"(?<!\\)\*", answer.text)]
    for answer in patterns:
        draft.lose(f"an answer that needs the * of '{answer.text}' now waits for your review")
    if minds_case:
        draft.lose("letter case no longer counts")
    right = sorted(_right(worded), key=lambda answer: answer in patterns)
    first, *accept = dict.fromkeys(_wording(answer.text) for answer in right)
    others = _other_answers(draft, [answer for answer in answers if answer not in worded])
    return {
        "kind": "text",
        "answer": first,
        "accept": accept,
        "mistakes": [_mistake(draft, a, _wording(a.text)) for a in worded if not a.is_right],
        "explain": paragraphs(*(answer.feedback for answer in right), others),
    }


def _distinct(draft: Draft, answers: Sequence[MoodleAnswer]) -> list[MoodleAnswer]:
    kept: dict[str, MoodleAnswer] = {}
    for answer in answers:
        if not answer.text:
            if answer.share > 0:
                raise AuthorError("a right option is empty")
        elif kept.setdefault(answer.text, answer) is not answer:
            if (kept[answer.text].share > 0) != (answer.share > 0):
                raise AuthorError(f"the option '{answer.text[:60]}' is both right and wrong")
            draft.lose(f"the option '{answer.text[:60]}' was listed twice")
    return list(kept.values())


def _one_right(draft: Draft, answers: list[MoodleAnswer]) -> list[MoodleAnswer]:
    for spare in _right(answers)[1:]:
        draft.lose(f"'{spare.text[:60]}' was a second right option, and is left out")
        answers.remove(spare)
    for answer in answers:
        if 0 < answer.share < _FULL:
            draft.lose(f"the option '{answer.text[:60]}' earns 0, not {percent(answer.share)}")
        elif answer.share < 0:
            draft.lose("wrong answers earn 0, not negative marks")
    return answers


def _several_right(draft: Draft, answers: list[MoodleAnswer]) -> list[MoodleAnswer]:
    right = sum(answer.share > 0 for answer in answers)
    if not right:
        raise AuthorError("no option is right")
    ours = (1 / right if a.share > 0 else -1 / (len(answers) - right) for a in answers)
    if any(abs(float(a.share) - share) > 1e-3 for a, share in zip(answers, ours, strict=True)):
        draft.lose("the options' weights are replaced by Examsmith's rule for several choices")
    return [replace(answer, share=Decimal(answer.share > 0)) for answer in answers]


def choice_part(
    draft: Draft, answers: Sequence[MoodleAnswer], *, single: bool, shuffle: bool
) -> Keys:
    kept = (_one_right if single else _several_right)(draft, _distinct(draft, answers))
    if all(answer.is_right for answer in kept):
        draft.lose("every option was right, so a wrong one is added")
        kept.append(MoodleAnswer(draft.say("none_of_these"), Decimal(0)))
    options: list[Keys | str] = []
    for answer in kept:
        if answer.is_right:
            options.append({"text": answer.text, "right": True})
        else:
            options.append(
                {"text": answer.text, "say": answer.feedback} if answer.feedback else answer.text
            )
    return {
        "kind": "choice" if single else "choices",
        "shuffle": "" if shuffle else False,
        "options": options,
        "explain": paragraphs(*(answer.feedback for answer in kept if answer.is_right)),
    }


def blank(draft: Draft, number: int) -> str:
    """A placeholder for a numbered gap in the statement."""
    return draft.token(f"({number})\xa0……", rf"\boxed{{({number})}}")
