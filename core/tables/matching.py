"""Finding the student whom a row is about, without ever guessing."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from examsmith.core.exams.codes import read_code
from examsmith.core.exams.exam import Student
from examsmith.core.language import fold
from examsmith.core.tables.headers import Identity

_WHOLE_NUMBER = re.compile(r"([0-9]+)[.,]0+")


def plain_id(text: str) -> str:
    """An id without what a spreadsheet adds to it: `.0`, an apostrophe, spaces between digits."""
    if text.isalnum():
        return text
    text = " ".join(text.removeprefix("'").split())
    if re.fullmatch(r"[0-9]{1,3}( [0-9]{3})+", text):
        return text.replace(" ", "")
    whole = _WHOLE_NUMBER.fullmatch(text)
    return whole[1] if whole else text


def id_key(text: str) -> str:
    """An id as it compares after a spreadsheet has changed it: 0042 and 42 have the same key."""
    text = fold(plain_id(text))
    return text.lstrip("0") or "0" if text.isdigit() else text


def name_words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(name).replace("'", ""))


def name_key(name: str) -> str:
    """A name as it compares: in any order, without accents, case or hyphens."""
    return " ".join(sorted(name_words(name)))


def _loose_name_key(name: str) -> str:
    return name_key(name.replace("'", " ").replace("’", " "))


@dataclass(slots=True)
class Clues:
    """What a row says about its student."""

    id: str = ""
    name: str = ""
    emails: tuple[str, ...] = ()
    code: str = ""
    login: str = ""
    number: str = ""
    """From a column such as "No", which may hold ids or merely count the rows."""
    lms: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, identity: Identity, cells: list[str], lms: Mapping[str, str]) -> "Clues":
        get = identity.get
        emails = (cells[index] for index in identity.columns.get("email", ()))
        return cls(
            get("id", cells),
            identity.name(cells),
            tuple(email for email in emails if "@" in email),
            get("code", cells),
            get("login", cells),
            get("number", cells),
            lms,
        )

    def identifiers(self) -> dict[str, set[str]]:
        """The row's unique identifiers, by type. Ids are left out, as each system has its own."""
        addresses = (text for text in (*self.emails, self.id, self.login) if "@" in text)
        return {
            "e-mail address": {text.lower() for text in addresses},
            "login": {id_key(self.login)} if self.login else set(),
            "Canvas ID": {id_key(self.lms["canvas_id"])} if "canvas_id" in self.lms else set(),
        }

    def __str__(self) -> str:
        known = (self.id or self.number, self.name, *self.emails, self.code, self.login)
        return ", ".join(f"'{text[:80]}'" for text in known if text) or " ".join(self.lms.values())


class NoMatchError(LookupError):
    """The row is about nobody in the class, or could be about several."""

    def __init__(self, message: str, cure: str) -> None:
        super().__init__(message)
        self.message = message
        self.cure = cure


_Index = dict[str, list[Student]]


def _index(pairs: Iterable[tuple[str, Student]]) -> _Index:
    index: _Index = {}
    for key, student in pairs:
        if key and student not in index.setdefault(key, []):
            index[key].append(student)
    return index


def _differing(ours: Mapping[str, set[str]], theirs: Mapping[str, set[str]]) -> str:
    """A type of identifier on which the two differ; empty if they agree on any."""
    shared = [sort for sort in ours if ours[sort] and theirs.get(sort)]
    return "" if any(ours[sort] & theirs[sort] for sort in shared) else next(iter(shared), "")


def _refuse_stranger(clues: Clues, student: Student, shared: str) -> None:
    known = Clues(student.id, "", (student.email,), login=student.lms.get("login", ""))
    known.lms = student.lms
    if sort := _differing(clues.identifiers(), known.identifiers()):
        message = f"{clues} has the {shared} of student {student.id}, but another {sort}"
        raise NoMatchError(message, f"if it is the same person, give the row their {sort}")


def _has_other_name(clues: Clues, student: Student) -> bool:
    ours, theirs = set(name_words(student.name)), set(name_words(clues.name))
    return bool(ours and theirs) and not (ours <= theirs or theirs <= ours)


def _are_two(one: Clues, other: Clues) -> bool:
    """Whether two rows of one file are about different people."""

    def identifiers(clues: Clues) -> dict[str, set[str]]:
        own = {"id": clues.id, "participant": clues.lms.get("moodle_participant", "")}
        return clues.identifiers() | {sort: {id_key(text)} for sort, text in own.items() if text}

    return bool(_differing(identifiers(one), identifiers(other)))


class Matcher:
    """Finds a student by id, e-mail, paper code, an LMS's identifier, or name.

    >>> ada = Student("0042", "Ada Lovelace")
    >>> Matcher([ada]).find(Clues(id="42.0")) is Matcher([ada]).find(Clues(name="LOVELACE Ada"))
    True
    """

    def __init__(self, students: Iterable[Student], codes: Mapping[str, str] | None = None) -> None:
        """`codes` gives each paper code's student id."""
        self._students = {student.id: student for student in students}
        self._codes = codes or {}

    @cached_property
    def _ids(self) -> _Index:
        return _index((id_key(student.id), student) for student in self._students.values())

    @cached_property
    def _emails(self) -> _Index:
        return _index((student.email.lower(), student) for student in self._students.values())

    @cached_property
    def _names(self) -> _Index:
        keys = (name_key, _loose_name_key)
        return _index((key(each.name), each) for each in self._students.values() for key in keys)

    @cached_property
    def _lms(self) -> _Index:
        return _index(
            (f"{kind} {id_key(value)}", student)
            for student in self._students.values()
            for kind, value in student.lms.items()
        )

    def with_id(self, text: str) -> list[Student]:
        if text in self._students:
            return [self._students[text]]
        return self._ids.get(id_key(text)) or self._emails.get(text.lower(), [])

    def _with_name(self, name: str) -> list[Student]:
        return self._names.get(name_key(name)) or self._names.get(_loose_name_key(name), [])

    def _with_code(self, text: str) -> list[Student]:
        code = read_code(text) or ""
        return [self._students[self._codes[code]]] if code in self._codes else []

    def code_fault(self, clues: Clues) -> NoMatchError | None:
        """What is wrong with the row's paper code, if it has one."""
        if not (clues.code and self._codes) or self._with_code(clues.code):
            return None
        if self.with_id(clues.code):  # some schools call the id a code
            return None
        what = "belongs to no paper of this exam" if read_code(clues.code) else "is mistyped"
        cure = "copy it again from the top of the student's paper"
        return NoMatchError(f"the paper code '{clues.code[:40]}' {what}", cure)

    def _by_identifiers(self, clues: Clues) -> Iterator[list[Student]]:
        if clues.id:
            yield self.with_id(clues.id) or self._with_code(clues.id)
        if clues.code:
            yield self._with_code(clues.code) or self.with_id(clues.code)
        for email in clues.emails:
            yield self._emails.get(email.lower()) or self.with_id(email)
        if clues.login:
            yield self._lms.get(f"login {id_key(clues.login)}") or self.with_id(clues.login)
        if "canvas_id" in clues.lms:
            yield self._lms.get(f"canvas_id {id_key(clues.lms['canvas_id'])}", [])

    def find_all(self, rows: Sequence[Clues]) -> list[Student | NoMatchError]:
        """The student of each row of one file, or why it has none.

        If the file has two students called Li Wei and the class has one, that name matches nobody.
        """
        ours = any(self.with_id(clues.id) for clues in rows if clues.id)
        found: list[Student | NoMatchError] = []
        by_student: dict[str, list[Clues]] = {}
        for clues in rows:
            try:
                found.append(student := self.find(clues, ids_are_ours=ours))
                if clues not in by_student.setdefault(student.id, []):
                    by_student[student.id].append(clues)
            except NoMatchError as error:
                found.append(error)
        for place, (clues, match) in enumerate(zip(rows, found, strict=True)):
            rivals = by_student[match.id] if isinstance(match, Student) else []
            if len(rivals) < 2 or any(self._by_identifiers(clues)):
                continue
            if other := next((each for each in rivals if _are_two(clues, each)), None):
                message = f"{clues} is ambiguous: the row of {other} has the same name"
                found[place] = NoMatchError(message, "give the student's own row their id")
        return found

    def find(self, clues: Clues, *, ids_are_ours: bool = True) -> Student:
        """The one student whom all the row's clues fit.

        If the file uses the class's ids, a row with an unknown id is refused even if its name is
        known.
        """
        found = [students for students in self._by_identifiers(clues) if students]
        if len(found) == 1 and len(found[0]) == 1 and clues.name in ("", found[0][0].name):
            return found[0][0]
        named = self._with_name(clues.name) if clues.name else []
        if not found and named and clues.id and ids_are_ours:
            message = f"{clues} has the name of student {named[0].id}, but another id"
            raise NoMatchError(message, "correct the id, or remove the row")
        is_identified = bool(found)
        if named:
            found.append(named)
        if not found:
            found = [students for students in self._by_last_resort(clues) if students][:1]
        if not found:
            cure = "correct the row, or add the student to the roster and build again"
            raise self.code_fault(clues) or NoMatchError(f"unknown student {clues}", cure)
        agreed = [student for student in found[0] if all(student in other for other in found)]
        if len(agreed) > 1 and "canvas_id" in clues.lms:  # the roster may use Canvas's numbers
            agreed = [
                each for each in self.with_id(clues.lms["canvas_id"]) if each in agreed
            ] or agreed
        if len(agreed) == 1:
            if not is_identified:
                _refuse_stranger(clues, agreed[0], "name")
            elif clues.id and _has_other_name(clues, agreed[0]):  # two systems number alike
                _refuse_stranger(clues, agreed[0], "id")
            return agreed[0]
        suspects = agreed or [student for students in found for student in students]
        listed = " or ".join(dict.fromkeys(f"{s.id} {s.name}".strip() for s in suspects[:6]))
        cure = "give the row the student's id" if agreed else "correct the cell that is wrong"
        raise NoMatchError(f"{clues} is ambiguous: it could be {listed}", cure)

    def _by_last_resort(self, clues: Clues) -> Iterator[list[Student]]:
        """Tries the columns the other way round: "Student" may hold ids, and "Id" names."""
        if clues.name and not clues.id:
            yield self.with_id(clues.name) or self._with_code(clues.name)
        if clues.id and not clues.name:
            yield self._with_name(clues.id)
        if clues.number and not (clues.id or clues.emails or clues.code):
            yield [each for each in self.with_id(clues.number) if not (each.name and clues.name)]
        # Each assignment numbers its participants afresh, so this serves only anonymous ones.
        if "moodle_participant" in clues.lms and not (clues.id or clues.name or clues.emails):
            yield self._lms.get(f"moodle_participant {clues.lms['moodle_participant']}", [])
