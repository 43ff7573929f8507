"""Loads an exam and its questions, with the images and layouts that they name."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from examsmith.core import limits
from examsmith.core.errors import AuthorError, Fault, InputError
from examsmith.core.exams.exam import FRONT, Exam, front_spec
from examsmith.core.files import read_bytes
from examsmith.core.language import LANGUAGES, known_language, translations
from examsmith.core.questions.compiler import compile_question
from examsmith.core.questions.question import Place, Question
from examsmith.core.spec.fields import is_language_map
from examsmith.core.spec.files import ExamSpec, Pick, QuestionSpec
from examsmith.core.texts.prose import images_in, passages
from examsmith.generator.loading.locations import BANK, bank_folder, bank_path, beside, inside
from examsmith.generator.loading.validation import validate
from examsmith.generator.loading.yaml_file import YamlFile

IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")


@dataclass
class LoadedQuestion:
    """A question with the file that it came from."""

    file: YamlFile
    question: Question
    is_whole: bool
    """Whether it compiled without fault, and so can be drawn."""
    has_its_files: bool
    is_built: bool = False
    """Whether a folder already has papers of this very question."""
    has_newer: bool = False
    """Whether it is a folder's copy of an entry that the bank has since changed."""


@dataclass
class Loaded:
    """An exam as far as it could be loaded."""

    exam: Exam | None = None
    sources: dict[str, LoadedQuestion] = field(default_factory=dict)
    """By question id; the exam's own texts are under `FRONT`."""
    files: list[YamlFile] = field(default_factory=list)
    paths: list[Path] = field(default_factory=list)
    """Every file that was read."""
    unreadable: list[Fault] = field(default_factory=list)
    built: Exam | None = None
    """The exam that the folder being built into holds."""
    keeps_bank: bool = False
    """Whether that exam's copies stand in for the bank's entries."""

    @property
    def newer_in_bank(self) -> list[str]:
        return [source.file.name for source in self.sources.values() if source.has_newer]

    @property
    def own_paths(self) -> list[Path]:
        """The teacher's files, without the bank's."""
        return [path for path in self.paths if not path.is_relative_to(bank_folder())]

    def copy_stands_for(self, file: YamlFile) -> bool:
        return self.keeps_bank and file.path.is_relative_to(bank_folder())

    @property
    def faults(self) -> list[Fault]:
        by_line = (sorted(file.faults, key=lambda fault: fault.line or 0) for file in self.files)
        return [fault for faults in by_line for fault in faults] + self.unreadable

    def open(self, path: Path, name: str) -> YamlFile | None:
        self.paths.append(path)
        try:
            self.files.append(file := YamlFile(path, name))
        except InputError as error:
            self.unreadable += error.faults
            return None
        return file


def _named_images(spec: QuestionSpec) -> Iterator[tuple[Place, str]]:
    for passage in passages(spec, {}):
        if passage.is_markdown:
            names = [name for name in images_in(passage.text) if name not in spec.figures]
        else:
            names = translations(passage.text) if passage.place[-1] == "file" else []
        yield from ((passage.place, name) for name in names)
    for name, part in spec.parts.items():
        if (figure := part.figure_to_complete()) and figure not in spec.figures:
            yield ("parts", name, "figure"), figure


def _read_beside(loaded: Loaded, file: YamlFile, name: str, limit: int) -> bytes:
    path = inside(file.path.parent, name)
    loaded.paths.append(path)
    try:
        return read_bytes(path, limit)
    except InputError as error:
        raise AuthorError(f"'{name}' {error.faults[0].message}", error.faults[0].cure) from None


def _compile(
    loaded: Loaded, file: YamlFile, identifier: str, spec: QuestionSpec, broken: set[str]
) -> LoadedQuestion:
    images: dict[str, bytes] = {}
    named = list(_named_images(spec))
    for place, name in named:
        try:
            if not name.lower().endswith(IMAGE_SUFFIXES):
                cure = "name a PNG, JPEG or SVG file, or an entry of 'figures'"
                raise AuthorError(f"unknown image or figure '{name}'", cure, near=name)
            images[name] = images.get(name) or _read_beside(loaded, file, name, limits.IMAGE_BYTES)
        except AuthorError as error:
            file.report(place, error)
    question, errors = compile_question(identifier, spec, images, broken)
    for place, fault in errors:
        file.report(place, fault)
    return LoadedQuestion(
        file, question, not errors and not broken, all(n in images for _, n in named)
    )


def _load_question(loaded: Loaded, file: YamlFile) -> LoadedQuestion | None:
    spec, broken = validate(QuestionSpec, file)
    if spec is None:
        return None
    if not spec.parts and not file.faults:
        file.report(("parts",), AuthorError("the question asks nothing", "add 'parts'"))
    identifier = spec.id.strip() or Path(file.path.name.removesuffix(".txt")).stem
    source = _compile(loaded, file, identifier, spec, broken)
    if copy := loaded.built.questions.get(identifier) if loaded.built else None:
        source.is_built = source.is_whole and _is_same(copy, source.question)
        is_its_copy = not copy.parts.keys().isdisjoint(spec.parts)
        if not source.is_built and is_its_copy and loaded.copy_stands_for(file):
            return _copy(file, copy)
    return source


def _is_same(first: Question, second: Question) -> bool:
    dumps = (question.spec.model_dump_json() for question in (first, second))
    return len(set(dumps)) == 1 and first.files == second.files


def _copy(file: YamlFile, question: Question) -> LoadedQuestion:
    return LoadedQuestion(file, question, True, True, is_built=True, has_newer=True)


def _keep_bank_exam(loaded: Loaded, file: YamlFile, language: str | None) -> None:
    """Puts the folder's copy in the place of an exam of the bank, if it is that exam."""
    new, old = loaded.exam, loaded.built
    if new is None or old is None or language not in (None, old.language):
        return
    shared = new.questions.keys() & old.questions.keys()
    if 2 * len(shared) <= max(len(new.questions), len(old.questions)):
        return
    if new.spec.model_dump() == old.spec.model_dump() and new.front.files == old.front.files:
        return
    loaded.exam = old
    loaded.sources = {
        name: loaded.sources[name] if name in shared else _copy(file, question)
        for name, question in {**old.questions, FRONT: old.front}.items()
    }
    loaded.files = [
        file for file in loaded.files if file in (s.file for s in loaded.sources.values())
    ]


def _is_exam(file: YamlFile) -> bool:
    keys = {key.lower() for key in file.data}
    exam_keys = {"questions", "question", "sections", "duration", "instructions", "total"}
    return bool(keys & exam_keys) and not keys & {"parts", "given"}


def _load_entry(loaded: Loaded, exam_file: YamlFile, reference: str) -> LoadedQuestion | None:
    if reference.startswith(BANK):
        path, name = bank_path(reference), reference
    elif not reference.lower().endswith((".yaml", ".yml")):
        raise AuthorError(f"'{reference}' is not a question file", "name a .yaml file or bank:<id>")
    else:
        path = beside(exam_file.path.parent, reference)
        name = str(path)
    file = loaded.open(path, name)
    if file and _is_exam(file):
        raise AuthorError(f"'{reference}' is an exam", "list its questions instead")
    source = _load_question(loaded, file) if file else None
    if source:
        identifier = source.question.id
        if identifier.casefold() in map(str.casefold, loaded.sources):
            message = f"two questions have the id '{identifier}'"
            raise AuthorError(message, "list each once, or give one of them another 'id'")
        loaded.sources[identifier] = source
    return source


def _resolve(loaded: Loaded, file: YamlFile, place: Place, pick: Pick) -> Pick:
    """The exam's entry, with its questions named by id."""
    questions = []
    for index, reference in enumerate(pick.pool):
        try:
            if source := _load_entry(loaded, file, reference):
                questions.append(source.question)
        except AuthorError as error:
            file.report((*place, "from", index), error)
    if pick.pick > len(pick.pool):
        message = f"cannot pick {pick.pick} out of {len(pick.pool)} questions"
        file.report(place, AuthorError(message, "pick fewer, or list more"))
    if len({question.marks for question in questions}) > 1:
        worth = ", ".join(f"{question.id}: {question.marks:g}" for question in questions)
        message = f"the questions to pick from are not worth the same ({worth})"
        file.report(place, AuthorError(message, "give them equal marks"))
    return pick.model_copy(update={"pool": [question.id for question in questions]})


def _load_exam(loaded: Loaded, file: YamlFile, language: str | None) -> None:
    spec, _ = validate(ExamSpec, file)
    if spec is None:
        return
    if not spec.all_sections and not file.faults:
        file.report(("questions",), AuthorError("the exam has no question", "list 'questions'"))

    def resolved(place: Place, picks: list[Pick]) -> dict[str, list[Pick]]:
        entries = [_resolve(loaded, file, (*place, "questions", n), p) for n, p in enumerate(picks)]
        return {"questions": entries}

    loose = resolved((), spec.questions)
    sections = [
        section.model_copy(update=resolved(("sections", index), section.questions))
        for index, section in enumerate(spec.sections)
    ]
    spec = spec.model_copy(
        update={**loose, "sections": sections, "language": language or spec.language}
    )
    questions = {identifier: source.question for identifier, source in loaded.sources.items()}
    file.rename(("instructions",), ("text",))
    front = loaded.sources[FRONT] = _compile(loaded, file, FRONT, front_spec(spec), set())
    files = dict(front.question.files)
    for engine, name in spec.layout:
        try:
            if name:
                files[name] = _read_beside(loaded, file, name, limits.QUESTION_BYTES)
        except AuthorError as error:
            file.report(("layout", engine), error)
    loaded.exam = Exam(spec, questions, replace(front.question, files=files))
    if loaded.built:
        front.is_built = front.is_whole and _is_same(loaded.built.front, loaded.exam.front)
    if loaded.copy_stands_for(file):
        _keep_bank_exam(loaded, file, language)


def languages_of(question: Question) -> list[str]:
    """The languages into which any of its texts is translated."""
    texts = [passage.text for passage in passages(question.spec, {})]
    used = {language for text in texts if is_language_map(text) for language in text}
    return [language for language in LANGUAGES if language in used]


def _load_lone_question(loaded: Loaded, file: YamlFile, language: str | None) -> None:
    source = _load_question(loaded, file)
    if source is None:
        return
    question = source.question
    loaded.sources[question.id] = source
    title = question.spec.title
    spec = ExamSpec.model_construct(
        title=title if title and "<" not in str(title) else question.id,
        questions=[Pick.model_construct(pool=[question.id])],
        language=language or question.spec.language or [*languages_of(question), "en"][0],
    )
    front, _ = compile_question(FRONT, front_spec(spec), {})
    loaded.exam = Exam(spec, {question.id: question}, front)


def load(
    reference: str | Path,
    language: str | None = None,
    built: Exam | None = None,
    *,
    keep_bank: bool = False,
) -> Loaded:
    """Loads an exam, or a question as an exam of its own. Faults are listed, not raised."""
    loaded, name = Loaded(built=built, keeps_bank=keep_bank), str(reference)
    try:
        language = known_language(language) if language else None
        path = bank_path(name) if name.startswith(BANK) else Path(reference)
    except AuthorError as error:
        raise InputError(Fault(error.message, error.cure, name)) from None
    if file := loaded.open(path, name):
        (_load_exam if _is_exam(file) else _load_lone_question)(loaded, file, language)
    return loaded
