"""A member of a course, as a launch or the class list describes them."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

Role = Literal["teacher", "student", "other"]

_IN_COURSE = re.compile(r"(?:http://purl\.imsglobal\.org/vocab/lis/v2/membership[#/])?(\w+)(#.*)?")
_ADMINISTRATOR = "http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator"
_TEACHING = {"Instructor", "TeachingAssistant", "ContentDeveloper", "Administrator"}
_LONGEST_NAME = 200


def role_of(roles: Iterable[str]) -> Role:
    """In this course: Canvas also names the roles that a person has anywhere in the school.

    >>> role_of(["Learner", "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"])
    'student'
    """
    named = list(roles)
    here = {found[1] for role in named if (found := _IN_COURSE.fullmatch(role))}
    if here & _TEACHING:
        return "teacher"
    if "Learner" in here:
        return "student"
    return "teacher" if _ADMINISTRATOR in named else "other"


@dataclass(frozen=True)
class Person:
    id: str
    """The platform's own, to which marks are sent."""
    name: str = ""
    email: str = ""
    number: str = ""
    """The school's id for them, which may be empty."""

    @classmethod
    def of(cls, identifier: object, number: object, fields: Mapping[str, Any]) -> "Person":
        def text(*values: object) -> str:
            return " ".join(" ".join(str(one) for one in values if one).split())[:_LONGEST_NAME]

        name = text(fields.get("name")) or text(fields.get("given_name"), fields.get("family_name"))
        return cls(str(identifier), name, text(fields.get("email")), text(number))

    def __str__(self) -> str:
        known = ", ".join(filter(None, (self.number, self.email))) or self.id
        return f"{self.name} ({known})" if self.name else known
