"""QTI 1.2 as Canvas's Classic Quizzes import it.

Canvas applies a tolerance only to a question that is one number, so each part is a question of
its own, with the whole statement, in a group of its own.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from html import escape

from lxml.builder import ElementMaker

from examsmith.core.exams.exam import Sitting
from examsmith.core.language import say
from examsmith.core.quantities.numbers import round_digits
from examsmith.core.quantities.units import Quantity
from examsmith.core.questions.keys import right_letters, typed_key
from examsmith.core.questions.question import Part, Question
from examsmith.core.questions.shapes import Ticks
from examsmith.core.questions.variant import Variant
from examsmith.generator.document import nodes
from examsmith.generator.document.parts import options
from examsmith.lms.answer_boxes import answer_boxes
from examsmith.lms.canvas_sizes import LONGEST_COMMENT, comment, fitted, question_text
from examsmith.lms.expected import plain, ranges, spellings
from examsmith.lms.markup import Markup
from examsmith.lms.packages import Element, clean, package_id, xml_bytes, zip_bytes
from examsmith.lms.statements import Asked, Statement, instructions, less_than_notice, section_texts
from examsmith.lms.variants import Slot, Version, slots


def _maker(namespace: str) -> ElementMaker:
    return ElementMaker(namespace=namespace, nsmap={None: namespace})


Q = _maker("http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
_MANIFEST = _maker("http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
_META = _maker("http://canvas.instructure.com/xsd/cccv1p0")
_FILES = "%24IMS-CC-FILEBASE%24/images/"
_RESPONSE = "response1"
_FINEST = Decimal("0.0001")


def is_too_fine(variant: Variant, part: Part) -> bool:
    """Canvas's number box keeps four decimals, which may leave a right answer out of range."""
    return any(
        0 < abs(each.centre) < _FINEST or (each.width < _FINEST and each.centre % _FINEST != 0)
        for each in ranges(variant, part)
        if each.credit == 1 and abs(each.centre) < 10**15
    )


def drawn_questions(slot: Slot) -> list[Question]:
    """The questions to draw from. Canvas draws each part alone, so only those of one part vary."""
    is_simple = all(len(question.parts) == 1 for question in slot.questions)
    return slot.questions if is_simple else slot.questions[:1]


def drawn_versions(slot: Slot, sitting: Sitting) -> list[Version]:
    """The variants with the commonest list of parts, since Canvas draws each part alone."""
    versions = Slot(slot.number, drawn_questions(slot)).versions(sitting)
    lists = [tuple(version.variant.parts.values()) for version in versions]
    if all(len(parts) == 1 for parts in lists):
        return versions
    [(usual, _)] = Counter(lists).most_common(1)
    return [version for version, parts in zip(versions, lists, strict=True) if parts == usual]


def _material(html: str) -> Element:
    return Q.material(Q.mattext(clean(html), texttype="text/html"))


def _equals(text: str, response: str = _RESPONSE) -> Element:
    return Q.varequal(clean(text), respident=response)


def _earns(*conditions: Element) -> Element:
    score = Q.setvar("100", action="Set", varname="SCORE")
    return Q.respcondition(Q.conditionvar(*conditions), score, {"continue": "No"})


def _shows(feedback: str, condition: Element) -> Element:
    display = Q.displayfeedback(feedbacktype="Response", linkrefid=feedback)
    return Q.respcondition(Q.conditionvar(condition), display, {"continue": "Yes"})


def _feedback(identifier: str, html: str) -> Element:
    return Q.itemfeedback(Q.flow_mat(_material(html)), ident=identifier)


def _box(**attributes: str) -> Element:
    box = Q.render_fib(Q.response_label(ident="answer1"), **attributes)
    return Q.response_str(box, ident=_RESPONSE, rcardinality="Single")


def _item(
    identifier: str,
    title: str,
    kind: str,
    points: float,
    presentation: Sequence[Element],
    conditions: Sequence[Element] = (),
    feedback: Sequence[Element] = (),
) -> Element:
    fields = (
        Q.qtimetadatafield(Q.fieldlabel(label), Q.fieldentry(entry))
        for label, entry in (
            ("question_type", f"{kind}_question"),
            ("points_possible", plain(points)),
        )
    )
    item = Q.item(Q.itemmetadata(Q.qtimetadata(*fields)), ident=identifier, title=clean(title))
    item.append(Q.presentation(*presentation))
    if conditions:
        score = Q.decvar(maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
        item.append(Q.resprocessing(Q.outcomes(score), *conditions))
    item.extend(feedback)
    return item


class _Question:
    """One part of one variant."""

    def __init__(self, statement: Statement, place: int, markup: Markup) -> None:
        self.statement, self.place, self.markup = statement, place, markup
        self.variant = statement.variant
        self.asked: Asked = statement.parts[place]
        self.part = self.asked.part
        self.conditions = [_shows("general_fb", Q.other())]
        self.feedback = [_feedback("general_fb", self._solution())]

    def _solution(self) -> str:
        """The part's solution, after the earlier parts' if there is room. At worst, the key."""
        own, language = self.asked.solution, self.statement.language
        notice = nodes.Paragraph([say(language, "lms.long_solution")], "note")
        key = nodes.Paragraph([typed_key(self.variant, self.part)])
        drafts = self.statement.solution(self.place + 1), own, [key, notice], [notice]
        return fitted(self.markup, LONGEST_COMMENT, *drafts) or ""

    def item(self, package: str) -> Element:
        statement, asked = self.statement, self.asked
        blocks = statement.opening(asked.letter)
        if earlier := [block for before in statement.parts[: self.place] for block in before.ask]:
            notice = nodes.Paragraph([say(statement.language, "lms.earlier_parts")], "note")
            blocks.append(nodes.Panel([notice, *earlier]))
        if isinstance(self.part.shape, Ticks):
            blocks += asked.ask
            kind, response = self._ticks(is_single=self.part.shape.is_single)
        else:
            blocks += statement.typed(asked)
            if asked.before or asked.after:
                blocks.append(nodes.Paragraph([*asked.before, " … ", *asked.after]))
            kind, response = self._number() if self.part.is_number else self._words()
            blocks += [] if self.part.is_number else [less_than_notice(statement.language)]
        name = f"{self.variant.question.id}.{self.part.name}"
        code = statement.version.code
        return _item(
            f"{package}_{code.replace('-', '')}_{self.place}",
            f"{name} {code}",
            kind,
            self.part.marks,
            [_material(question_text(self.markup, name, blocks)), response],
            self.conditions,
            self.feedback,
        )

    def _number(self) -> tuple[str, Element]:
        found = ranges(self.variant, self.part)
        if is_too_fine(self.variant, self.part):
            kind, box = self._words()
        else:
            kind, box = "numerical", _box(fibtype="Decimal")
            self.conditions += [
                _earns(
                    Q.vargte(plain(each.low), respident=_RESPONSE),
                    Q.varlte(plain(each.high), respident=_RESPONSE),
                )
                for each in found
                if each.credit == 1
            ]
        # Canvas gives full marks to every answer that it is told of, so mistakes are only told.
        language, unit = self.statement.language, self.part.computed.unit
        remarks = [
            say(language, "lms.if_found", remark=each.feedback, value=value)
            for each in found
            if each.feedback and each.credit < 1
            for value in [Quantity(round_digits(float(each.centre), 4), unit).printed(language)]
        ]
        if remarks:
            self.conditions.append(_shows("general_incorrect_fb", Q.other()))
            self.feedback.append(_feedback("general_incorrect_fb", comment(*remarks)))
        return kind, box

    def _words(self) -> tuple[str, Element]:
        right = [each.text for each in spellings(self.variant, self.part) if each.credit == 1]
        if right:
            self.conditions.append(_earns(*map(_equals, right)))
        return "short_answer" if right else "essay", _box()

    def _ticks(self, *, is_single: bool) -> tuple[str, Element]:
        """A question with options. Each starts with its letter, for reading Canvas's report."""
        right = right_letters(self.variant, self.part)
        remarks = self.part.spec.remarks(self.variant, self.part)
        labels, tests = [], []
        for number, (letter, words) in enumerate(options(self.statement.content, self.part), 1):
            html = f"{letter}. {self.markup.inlines(words)}"
            labels.append(Q.response_label(_material(html), ident=str(number)))
            if letter in right:
                tests.append(_equals(str(number)))
                continue
            if not is_single:
                tests.append(Q("not", _equals(str(number))))
            if remark := self.variant.plain(remarks.get(letter, "")):
                self.conditions.append(_shows(f"{number}_fb", _equals(str(number))))
                self.feedback.append(_feedback(f"{number}_fb", comment(remark)))
        self.conditions += map(_earns, tests) if is_single else [_earns(Q("and", *tests))]
        cardinality = "Single" if is_single else "Multiple"
        response = Q.response_lid(
            Q.render_choice(*labels), ident=_RESPONSE, rcardinality=cardinality
        )
        return "multiple_choice" if is_single else "multiple_answers", response


def _groups(sitting: Sitting, markup: Markup) -> Iterator[Element]:
    package, texts = package_id(sitting), section_texts(sitting.exam)
    for slot in slots(sitting.exam):
        if slot.number in texts:
            title = say(sitting.exam.language, "lms.text_before", number=slot.number)
            material = _material(question_text(markup, title, texts[slot.number]))
            yield _item(f"{package}_text_{slot.number}", title, "text_only", 0, [material])
        versions = drawn_versions(slot, sitting)
        statements = [Statement(version, takes_units=False) for version in versions]
        for place, asked in enumerate(statements[0].parts):
            points = Q.selection_extension(Q.points_per_item(plain(asked.part.marks)))
            yield Q.section(
                Q.selection_ordering(Q.selection(Q.selection_number("1"), points)),
                *(_Question(statement, place, markup).item(package) for statement in statements),
                ident=f"{package}_group_{slot.number}_{place}",
                title=f"{slot.number}{asked.letter}",
            )


def canvas_quiz(sitting: Sitting) -> bytes:
    exam = sitting.exam
    markup = Markup(exam.language, _FILES, maths="mathml")
    content = list(_groups(sitting, markup))
    description = markup.blocks(instructions(exam))
    return _package(sitting, exam.title, description, content, markup.files, exam.marks)


def canvas_sheet(sitting: Sitting) -> bytes:
    exam, language = sitting.exam, sitting.exam.language
    words = f"{say(language, 'lms.sheet_notice')} {say(language, 'lms.less_than')}"
    notice, items = f"<p>{escape(words)}</p>", []
    for number, boxes in enumerate(answer_boxes(exam), 1):
        title = say(language, "paper.question", number=number)
        lines, blanks, conditions = [f"<p><strong>{title}</strong></p>", notice], [], []
        for place, box in enumerate(boxes, 1):
            blank, response = f"part{place}", f"response_part{place}"
            lines.append(f"<p>{box.label}) [{blank}] {escape(box.hint)}</p>")
            # Canvas makes a box only for a blank that has an answer.
            later = Q.material(Q.mattext(say(language, "lms.marked_later"), texttype="text/plain"))
            choice = Q.render_choice(Q.response_label(later, ident=str(place)))
            blanks.append(Q.response_lid(Q.material(Q.mattext(blank)), choice, ident=response))
            nothing = Q.setvar("0", action="Add", varname="SCORE")
            conditions.append(
                Q.respcondition(Q.conditionvar(_equals(str(place), response)), nothing)
            )
        identifier, presentation = f"{package_id(sitting)}_{number}", [_material("".join(lines))]
        kind = "fill_in_multiple_blanks"
        items.append(_item(identifier, title, kind, 0, presentation + blanks, conditions))
    title = f"{exam.title} ({say(language, 'lms.answer_sheet')})"
    return _package(sitting, title, notice, items, {}, 0)


def _package(
    sitting: Sitting,
    title: str,
    description: str,
    content: Iterable[Element],
    images: dict[str, bytes],
    points: float,
) -> bytes:
    package, title, make = package_id(sitting), clean(title), _MANIFEST
    quiz, meta = f"{package}/{package}.xml", f"{package}/assessment_meta.xml"
    assessment = Q.assessment(Q.section(*content, ident="root_section"), ident=package, title=title)
    settings = {
        "title": title,
        "description": clean(description),
        "quiz_type": "assignment",
        "points_possible": plain(points),
        "shuffle_answers": "false",
        "allowed_attempts": "1",
        "scoring_policy": "keep_latest",
        "hide_results": "always",  # or the first to finish could pass the solutions round
        "show_correct_answers": "true" if points else "false",
    }
    resources = make.resources(
        make.resource(
            make.file(href=quiz),
            make.dependency(identifierref=f"{package}_meta"),
            identifier=package,
            type="imsqti_xmlv1p2",
        ),
        make.resource(
            make.file(href=meta),
            identifier=f"{package}_meta",
            type="associatedcontent/imscc_xmlv1p1/learning-application-resource",
            href=meta,
        ),
    )
    files = {f"images/{name}": data for name, data in images.items()}
    for number, path in enumerate(files):
        identifier = f"{package}_image_{number}"
        resources.append(
            make.resource(make.file(href=path), identifier=identifier, type="webcontent", href=path)
        )
    about = make.metadata(make.schema("IMS Content"), make.schemaversion("1.1.3"))
    manifest = make.manifest(about, make.organizations(), resources, identifier=f"{package}_all")
    documents = {
        "imsmanifest.xml": manifest,
        quiz: Q.questestinterop(assessment),
        meta: _META.quiz(*(_META(*setting) for setting in settings.items()), identifier=package),
    }
    return zip_bytes({name: xml_bytes(root) for name, root in documents.items()} | files)
