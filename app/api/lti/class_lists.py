"""Finds each student of a course among a sitting's papers, or gives them an id for a new one."""

import re
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from itertools import chain, count

from examsmith.api.lti.records import Activity
from examsmith.core.exams.exam import Student
from examsmith.core.tables.matching import Clues, Matcher, id_key, plain_id
from examsmith.lms.lti.people import Person

_USABLE_ID = re.compile(r"(?!spare-|\d[.\d]*e\+)[^\W_][\w.@+-]{0,99}", re.IGNORECASE)


def _unpaired(activity: Activity) -> list[Person]:
    return [person for person in activity.members.values() if person.id not in activity.papers]


def recognise(activity: Activity, students: Iterable[Student]) -> None:
    """Matches members to papers by id, e-mail or name. If two fit one paper, neither gets it."""
    people, paired = _unpaired(activity), set(activity.papers.values())
    clues = [Clues(one.number, one.name, (one.email,) if one.email else ()) for one in people]
    matches = zip(people, Matcher(students).find_all(clues), strict=True)
    found = {person.id: one.id for person, one in matches if isinstance(one, Student)}
    claims = Counter(chain(found.values(), paired))
    activity.papers |= {user: student for user, student in found.items() if claims[student] == 1}


def name_newcomers(activity: Activity, students: Sequence[Student], comers: Container[str]) -> None:
    """Gives each new student an id: the school's if it is theirs alone, or else their e-mail."""
    taken = {id_key(one) for one in (*(one.id for one in students), *activity.papers.values())}
    for person in _unpaired(activity):
        if activity.is_whole_course or person.id in comers:
            stem = "lms-" + re.sub(r"\W", "", person.id)[:8]
            wishes = chain((person.number, person.email, stem), (f"{stem}-{n}" for n in count(2)))
            activity.papers[person.id] = chosen = next(
                wish
                for wish in wishes
                if _USABLE_ID.fullmatch(wish) and plain_id(wish) == wish
                if id_key(wish) not in taken
            )
            taken.add(id_key(chosen))


def students_of(activity: Activity) -> list[Student]:
    people = ((student, activity.members[user]) for user, student in activity.papers.items())
    return [Student(student, person.name, person.email) for student, person in people]
