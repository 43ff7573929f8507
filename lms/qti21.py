"""QTI 2.1: an item for each variant, and a test that draws one from each section."""

from collections.abc import Iterable, Mapping

from lxml.builder import ElementMaker

from examsmith.core.exams.exam import Exam, Sitting
from examsmith.core.language import say
from examsmith.core.questions.keys import filled_key, right_letters
from examsmith.core.questions.shapes import Holds, Line, LineTable, Ticks, TicksByRow
from examsmith.generator.document import nodes
from examsmith.generator.document.nodes import Blocks, Inlines
from examsmith.generator.document.parts import options
from examsmith.lms.expected import plain, ranges, spellings
from examsmith.lms.markup import Markup
from examsmith.lms.packages import Element, clean, package_id, xml_bytes, zip_bytes
from examsmith.lms.qti21_xhtml import NAMESPACE, as_qti
from examsmith.lms.statements import Asked, Statement, instructions, section_texts, shared_blocks
from examsmith.lms.variants import slots

_PACKAGING = "http://www.imsglobal.org/xsd/imscp_v1p1"
Q = ElementMaker(namespace=NAMESPACE, nsmap={None: NAMESPACE})
_MANIFEST = ElementMaker(namespace=_PACKAGING, nsmap={None: _PACKAGING})
_FILES = "images/"


def _value(value: object, kind: str = "float") -> Element:
    return Q.baseValue(clean(str(value)), baseType=kind)


def _outcome(name: str, default: float) -> Element:
    value = Q.defaultValue(Q.value(plain(default)))
    return Q.outcomeDeclaration(value, identifier=name, cardinality="single", baseType="float")


def _add(points: Element) -> Element:
    return Q.setOutcomeValue(Q.sum(Q.variable(identifier="SCORE"), points), identifier="SCORE")


class _Item:
    def __init__(self, statement: Statement) -> None:
        self.statement, self.variant = statement, statement.variant
        self.markup = Markup(statement.language, _FILES, maths="mathml")
        self.declarations: list[Element] = []
        self.rules: list[Element] = []
        self.feedback: list[Element] = []

    def element(self, identifier: str) -> Element:
        statement, question = self.statement, self.variant.question
        body = [self._blocks(statement.opening())]
        for number, asked in enumerate(statement.parts, 1):
            body += self._part(asked, f"RESPONSE_{number}")
        self.rules.append(self._tell(statement.solution()))
        return Q.assessmentItem(
            *self.declarations,
            _outcome("SCORE", 0),
            _outcome("MAXSCORE", question.marks),
            Q.outcomeDeclaration(
                identifier="FEEDBACK", cardinality="multiple", baseType="identifier"
            ),
            Q.itemBody(*body),
            Q.responseProcessing(Q.setOutcomeValue(_value(0), identifier="SCORE"), *self.rules),
            *self.feedback,
            identifier=identifier,
            title=clean(f"{question.id} {statement.version.code}"),
            adaptive="false",
            timeDependent="false",
        )

    def _blocks(self, blocks: Blocks) -> Element:
        return as_qti("div", self.markup.blocks(blocks))

    def _words(self, tag: str, words: Inlines, **attributes: str) -> Element:
        element = as_qti(tag, self.markup.inlines(words))
        element.attrib.update(attributes)
        return element

    def _tell(self, blocks: Blocks) -> Element:
        """The rule that shows this feedback."""
        name = f"FEEDBACK_{len(self.feedback) + 1}"
        self.feedback.append(
            Q.modalFeedback(
                self._blocks(blocks), outcomeIdentifier="FEEDBACK", identifier=name, showHide="show"
            )
        )
        shown = Q.multiple(Q.variable(identifier="FEEDBACK"), _value(name, "identifier"))
        return Q.setOutcomeValue(shown, identifier="FEEDBACK")

    def _declare(self, name: str, cardinality: str, kind: str, key: Iterable[str]) -> Element:
        declared = Q.responseDeclaration(identifier=name, cardinality=cardinality, baseType=kind)
        if values := [Q.value(clean(value)) for value in key]:
            declared.append(Q.correctResponse(*values))
        self.declarations.append(declared)
        return declared

    def _if_answered(self, name: str, rule: Element) -> None:
        """Runs the rules only on an answer. Some players stop at a comparison with a blank."""
        answered = Q("not", Q.isNull(Q.variable(identifier=name)))
        self.rules.append(Q.responseCondition(Q.responseIf(answered, rule)))

    def _first_of(self, name: str, cases: Iterable[tuple[Element, float, str]]) -> None:
        """Rules of which the first match applies. Each has a test, points and feedback."""
        rule = Q.responseCondition()
        for test, points, remark in cases:
            case = Q(
                "responseElseIf" if len(rule) else "responseIf", test, _add(_value(plain(points)))
            )
            case.extend([self._tell([nodes.Paragraph([remark])])] if remark else [])
            rule.append(case)
        if len(rule):
            self._if_answered(name, rule)

    def _mapped(self, declared: Element, name: str, points: Mapping[str, float]) -> None:
        entries = (Q.mapEntry(mapKey=key, mappedValue=plain(each)) for key, each in points.items())
        declared.append(Q.mapping(*entries, lowerBound="0", defaultValue="0"))
        self._if_answered(name, _add(Q.mapResponse(identifier=name)))

    def _whole(self, name: str, marks: float) -> None:
        self._first_of(
            name, [(Q.match(Q.variable(identifier=name), Q.correct(identifier=name)), marks, "")]
        )

    def _part(self, asked: Asked, name: str) -> list[Element]:
        match shape := asked.part.shape:
            case Ticks():
                return [self._blocks(asked.ask), self._ticks(asked, shape, name)]
            case Line(holds=Holds.LETTERS):
                return [self._blocks(asked.ask), self._ordered(asked, name)]
            case LineTable() | TicksByRow():
                return [self._blocks(asked.ask), self._by_row(asked, shape, name)]
        point = nodes.Paragraph([say(self.statement.language, "lms.type_point")], "note")
        text = self._blocks([*asked.ask, *asked.area, *[point] * asked.part.is_number])
        if asked.part.is_free:
            self._declare(name, "single", "string", [])
            return [text, Q.extendedTextInteraction(responseIdentifier=name)]
        if asked.part.is_number:
            self._number(asked, name)
        else:
            self._text(asked, name)
        box = f'<textEntryInteraction responseIdentifier="{name}" expectedLength="20"/>'
        inlines = self.markup.inlines
        return [text, as_qti("p", f"{inlines(asked.before)} {box} {inlines(asked.after)}")]

    def _number(self, asked: Asked, name: str) -> None:
        found = ranges(self.variant, asked.part)
        self._declare(name, "single", "float", [plain(found[0].centre)])
        self._first_of(
            name,
            (
                (
                    Q(
                        "and",
                        Q.gte(Q.variable(identifier=name), _value(plain(each.low))),
                        Q.lte(Q.variable(identifier=name), _value(plain(each.high))),
                    ),
                    each.credit * asked.part.marks,
                    each.feedback,
                )
                for each in found
            ),
        )

    def _text(self, asked: Asked, name: str) -> None:
        found = spellings(self.variant, asked.part)
        self._declare(name, "single", "string", [each.text for each in found[:1]])
        self._first_of(
            name,
            (
                (
                    Q.stringMatch(
                        Q.variable(identifier=name),
                        _value(each.text, "string"),
                        caseSensitive="false",
                    ),
                    each.credit * asked.part.marks,
                    each.feedback,
                )
                for each in found
            ),
        )

    def _options(self, asked: Asked, name: str, tag: str, **attributes: str) -> list[Element]:
        return [
            self._words(tag, [f"{letter}. ", *words], identifier=f"{name}_{letter}", **attributes)
            for letter, words in options(self.statement.content, asked.part)
        ]

    def _ticks(self, asked: Asked, shape: Ticks, name: str) -> Element:
        choices, is_single = self._options(asked, name, "simpleChoice"), shape.is_single
        names = [choice.attrib["identifier"] for choice in choices]
        right = [f"{name}_{letter}" for letter in right_letters(self.variant, asked.part)]
        cardinality, key = ("single", right[:1]) if is_single else ("multiple", right)
        marks, wrong = asked.part.marks, len(names) - len(right)
        gain = marks if is_single else marks / max(len(right), 1)
        points = {each: gain if each in right else -marks / wrong for each in names}
        self._mapped(self._declare(name, cardinality, "identifier", key), name, points)
        remarks = asked.part.spec.remarks(self.variant, asked.part)
        for each, letter in zip(names, shape.letters, strict=True):
            if each not in right and (remark := self.variant.plain(remarks.get(letter, ""))):
                operands = _value(each, "identifier"), Q.variable(identifier=name)
                self._first_of(
                    name, [(Q("match" if is_single else "member", *operands), 0, remark)]
                )
        limit = "1" if is_single else "0"
        return Q.choiceInteraction(
            *choices, responseIdentifier=name, shuffle="false", maxChoices=limit
        )

    def _ordered(self, asked: Asked, name: str) -> Element:
        key = [f"{name}_{letter}" for letter in right_letters(self.variant, asked.part)]
        self._declare(name, "ordered", "identifier", key)
        self._whole(name, asked.part.marks)
        choices = self._options(asked, name, "simpleChoice")
        return Q.orderInteraction(*choices, responseIdentifier=name, shuffle="false")

    def _by_row(self, asked: Asked, shape: LineTable | TicksByRow, name: str) -> Element:
        tag, inlines = "simpleAssociableChoice", self.statement.content.inlines
        filled = filled_key(self.variant, asked.part)
        if isinstance(shape, LineTable):
            most, targets = "1", self._options(asked, name, tag, matchMax="0")
            pairs = list(filled.items())
        else:
            most = "0"
            targets = [
                self._words(tag, inlines(text), identifier=f"{name}_C{number}", matchMax="0")
                for number, text in enumerate(shape.columns, 1)
            ]
            ticked = (cell.partition("-") for cell, held in filled.items() if held == "1")
            pairs = [(row, f"C{column}") for row, _, column in ticked]
        key = [f"{name}_{row} {name}_{target}" for row, target in pairs]
        declared = self._declare(name, "multiple", "directedPair", key)
        if isinstance(shape, LineTable):
            self._mapped(declared, name, dict.fromkeys(key, asked.part.marks / len(key)))
        else:
            self._whole(name, asked.part.marks)
        rows = (
            self._words(tag, inlines(text), identifier=f"{name}_{row}", matchMax=most)
            for row, text in enumerate(shape.rows, 1)
        )
        sets = Q.simpleMatchSet(*rows), Q.simpleMatchSet(*targets)
        return Q.matchInteraction(
            *sets, responseIdentifier=name, shuffle="false", maxAssociations="0"
        )


def _resource(identifier: str, kind: str, images: Iterable[str]) -> Element:
    paths = [f"{identifier}.xml", *(_FILES + name for name in images)]
    files = (_MANIFEST.file(href=path) for path in paths)
    return _MANIFEST.resource(*files, identifier=identifier, type=kind, href=paths[0])


def _with_shared(exam: Exam, number: int, texts: Mapping[int, Blocks]) -> Blocks:
    own = texts.get(number, [])
    return [*own, *(block for block in shared_blocks(exam, number) if block not in own)]


def qti21_package(sitting: Sitting) -> bytes:
    exam, package = sitting.exam, package_id(sitting)
    documents: dict[str, Element] = {}
    images: dict[str, bytes] = {}
    resources, sections = [], []
    shared = Markup(exam.language, _FILES, maths="mathml")
    texts = section_texts(exam)
    texts[1] = [*instructions(exam), *texts.get(1, [])]
    for slot in slots(exam):
        title = say(exam.language, "paper.question", number=slot.number)
        section = Q.assessmentSection(
            Q.selection(select="1"),
            identifier=f"question_{slot.number}",
            title=title,
            visible="true",
        )
        if blocks := _with_shared(exam, slot.number, texts):
            section.append(Q.rubricBlock(as_qti("div", shared.blocks(blocks)), view="candidate"))
        for version in slot.versions(sitting):
            item, name = _Item(Statement(version, takes_units=False)), f"variant_{version.code}"
            documents[f"{name}.xml"] = item.element(name)
            images |= item.markup.files
            resources.append(_resource(name, "imsqti_item_xmlv2p1", item.markup.files))
            section.append(Q.assessmentItemRef(identifier=name, href=f"{name}.xml"))
        sections.append(section)
    total = Q.sum(Q.testVariables(variableIdentifier="SCORE"))
    documents["test.xml"] = Q.assessmentTest(
        _outcome("SCORE", 0),
        Q.testPart(
            Q.itemSessionControl(showFeedback="true", showSolution="true", allowReview="true"),
            *sections,
            identifier="exam",
            navigationMode="nonlinear",
            submissionMode="simultaneous",
        ),
        Q.outcomeProcessing(Q.setOutcomeValue(total, identifier="SCORE")),
        identifier=package,
        title=clean(exam.title),
    )
    make = _MANIFEST
    test = _resource("test", "imsqti_test_xmlv2p1", shared.files)
    test.extend(make.dependency(identifierref=each.attrib["identifier"]) for each in resources)
    documents["imsmanifest.xml"] = make.manifest(
        make.metadata(make.schema("QTIv2.1 Package"), make.schemaversion("1.0.0")),
        make.organizations(),
        make.resources(test, *resources),
        identifier=package,
    )
    files = {_FILES + name: data for name, data in (images | shared.files).items()}
    return zip_bytes({name: xml_bytes(root) for name, root in documents.items()} | files)
