"""Turns one Moodle question into a file that passes `check`, and whose keys are Moodle's."""

import math
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from examsmith.core.errors import AuthorError, UndefinedError
from examsmith.core.language import LANGUAGES, word_list
from examsmith.core.questions.givens import Draw
from examsmith.core.questions.question import Question
from examsmith.core.questions.variant import Variant, stable_hash
from examsmith.generator.checks.checker import check
from examsmith.lms.moodle_import.bank import Element, MoodleQuestion, text_of
from examsmith.lms.moodle_import.draft import Draft
from examsmith.lms.moodle_import.kinds import calculated, cloze, formulas, plain
from examsmith.lms.moodle_import.terms import UNDEFINED
from examsmith.lms.moodle_import.texts import Texts, escaped

_TYPES: dict[str, Callable[[Texts, Element], None]] = {
    "calculated": calculated.calculated,
    "calculatedsimple": calculated.calculated,
    "calculatedmulti": calculated.calculated_choice,
    "cloze": cloze.cloze,
    "multianswer": cloze.cloze,
    "gapselect": cloze.missing_words,
    "ddwtos": cloze.missing_words,
    "essay": plain.essay,
    "formulas": formulas.formulas,
    "kprime": plain.true_or_false_rows,
    "mtf": plain.true_or_false_rows,
    "match": plain.matching,
    "matching": plain.matching,
    "ddmatch": plain.matching,
    "multichoice": plain.multiple_choice,
    "oumultiresponse": plain.multiple_choice,
    "numerical": plain.numerical,
    "ordering": plain.ordering,
    "shortanswer": plain.short_answer,
    "truefalse": plain.true_or_false,
}
_COMPARED_DRAWS = 100


def language_of(entries: list[MoodleQuestion], otherwise: str = "en") -> str:
    """The language whose commonest words the statements use most."""
    sources = " ".join(text_of(entry.element, "questiontext")[:3000] for entry in entries[:200])
    words = re.findall(r"[^\W\d]+", re.sub(r"<[^<>]*>|\\\w+", " ", sources).lower())
    counts = {
        language: sum(map(set(word_list(language, "importing")["common"]).__contains__, words))
        for language in LANGUAGES
    }
    best = max(counts, key=counts.__getitem__)
    return (
        best if counts[best] > counts[otherwise] and counts[best] * 12 > len(words) else otherwise
    )


def _drafted(entry: MoodleQuestion, draft: Draft) -> Draft:
    question, texts = entry.element, Texts(draft)
    draft.title = escaped(entry.name)
    tags = [text_of(tag) for tag in question.iterfind("tags/tag")]
    draft.tags = list(filter(None, dict.fromkeys([*entry.category, *tags])))
    _TYPES[entry.type](texts, question)
    draft.explain = plain.feedback(texts, question, "generalfeedback")
    return draft


def _draws(draft: Draft, question: Question) -> Iterator[Draw]:
    yield from (Draw(data_set) for data_set in draft.data_sets)
    for turn in range(_COMPARED_DRAWS if question.givens else 1):
        draw: Draw = {}
        for name, given in question.givens.items():
            draw |= given.draw(stable_hash(name, turn) % given.count)
        yield draw


def _compare_keys(draft: Draft, question: Question) -> None:
    for draw in _draws(draft, question) if draft.keys or draft.bounds else ():
        variant = Variant(question, draw, draft.language)
        values = dict(variant.givens)
        at = ", ".join(f"{name} = {value:g}" for name, value in values.items())
        for index, length in draft.bounds:
            if not 0 <= index.in_moodle(values) < length:
                raise AuthorError(f"with {at}, it takes an item outside a list")
        for name, key in draft.keys.items():
            try:
                theirs = key.in_moodle(values)
                ours = variant.key(question.parts[name])
            except (*UNDEFINED, UndefinedError):
                raise AuthorError(f"its answer has no value for {at}") from None
            is_noise = ours == 0 and abs(theirs) < 1e-9
            if not is_noise and not math.isclose(ours, theirs, rel_tol=1e-8):
                raise AuthorError(f"its key would be {ours:g}, where Moodle's is {theirs:g} ({at})")


def _verify(draft: Draft) -> None:
    with TemporaryDirectory(prefix="examsmith-") as folder:
        path = Path(folder, f"{draft.stem}.yaml")
        path.write_text(draft.yaml(), encoding="utf-8")
        Path(folder, "images").mkdir()
        for name, data in draft.images.items():
            Path(folder, name).write_bytes(data)
        loaded = check(path)
    if faults := [fault for fault in loaded.faults if not fault.warning]:
        raise AuthorError(faults[0].message)
    (source,) = loaded.sources.values()
    _compare_keys(draft, source.question)


def convert(entry: MoodleQuestion, stem: str, language: str) -> Draft:
    """The valid question file closest to Moodle's question. Raises `AuthorError` if none is."""
    if entry.type not in _TYPES:
        raise AuthorError(f"questions of the type '{entry.type}' cannot be imported")
    errors, tried = [], set()
    for ranges, units in ((True, True), (True, False), (False, True), (False, False)):
        try:
            draft = _drafted(entry, Draft(stem, language, keeps_units=units, keeps_ranges=ranges))
            if (source := draft.yaml()) not in tried:
                tried.add(source)
                _verify(draft)
                return draft
        except AuthorError as error:
            errors.append(error)
        except RecursionError:
            errors.append(AuthorError("its formulas or its text nest too deeply"))
        except UNDEFINED as error:  # a program that would fail in Moodle too
            errors.append(AuthorError(f"its values cannot be worked out ({error})"))
        if not tried:
            break
    raise errors[0]
