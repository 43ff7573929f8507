"""What the tool asks of a platform: the class list, the marks it holds, and to take a mark."""

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import islice
from typing import Any

from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.service_connector import ServiceConnector

from examsmith.lms.lti.people import Person, Role, role_of
from examsmith.lms.lti.platforms import Keys, LtiError, Platform, Session, asking

_GRADES = "https://purl.imsglobal.org/spec/lti-ags/scope/"
SCORES, RESULTS, COLUMNS = (_GRADES + name for name in ("score", "result.readonly", "lineitem"))
MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
_MEMBERS_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
_TEST_STUDENT = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
# Otherwise Canvas counts each mark as a new attempt, handed in today and so perhaps late.
_NO_NEW_ATTEMPT = {"https://canvas.instructure.com/lti/submission": {"new_submission": False}}
_NOT_OFFERED = (404, 405, 501)
_MOST_PAGES = 1000
_HALF_A_HUNDREDTH = 0.0051


@dataclass(frozen=True)
class Endpoints:
    members: str = ""
    column: str = ""
    columns: str = ""
    scopes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Score:
    marks: float
    out_of: float
    comment: str


@dataclass(frozen=True)
class Held:
    """What the gradebook has for one student."""

    marks: float | None = None
    out_of: float = 1
    comment: str = ""
    at: float = 0

    def is_mark_of(self, score: Score) -> bool:
        rescaled = min(score.marks / score.out_of, 1) * self.out_of
        return self.marks is not None and abs(min(self.marks, self.out_of) - rescaled) < (
            _HALF_A_HUNDREDTH
        )


def _held(result: Any) -> Held:
    marks, at = result.get("resultScore"), 0.0
    with suppress(KeyError, TypeError, ValueError):  # Moodle gives it, though no standard asks
        at = datetime.fromisoformat(result["timestamp"]).timestamp()
    out_of, comment = float(result.get("resultMaximum") or 1), str(result.get("comment") or "")
    return Held(None if marks is None else float(marks), out_of, comment, at)


class _Connector(ServiceConnector):
    def __init__(self, keys: Keys, platform: Platform, session: Session) -> None:
        super().__init__(keys.registration(platform), session)
        self._tokens: dict[str, tuple[str, float]] = {}

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, until = self._tokens.get(scope_key, ("", 0))
        return token if time.time() < until else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self._tokens[scope_key] = access_token, time.time() + float(expires_in) / 2

    def get_access_token(self, scopes: Sequence[str]) -> str:
        try:
            with asking():
                return super().get_access_token(scopes)
        except LtiError as error:
            if error.reason != "lti_said":
                raise
            raise LtiError("lti_no_token", error.detail) from None


class Course:
    """One course's services. Every method raises `LtiError` if the platform is down or refuses."""

    def __init__(self, connector: _Connector, endpoints: Endpoints) -> None:
        self._connector, self._endpoints = connector, endpoints
        wanted = (SCORES, RESULTS, COLUMNS, f"{COLUMNS}.readonly")
        offered: Any = {
            "scope": [scope for scope in endpoints.scopes if scope in wanted],
            "lineitem": endpoints.column,
            "lineitems": endpoints.columns,
        }
        self._grades = AssignmentsGradesService(connector, offered)
        self._column = LineItem().set_id(endpoints.column)

    def members(self) -> list[tuple[Role, Person]]:
        if not self._endpoints.members:
            raise LtiError("lti_no_list")
        with asking():
            pages: Any = self._connector.get_paginated_data(
                [MEMBERS], self._endpoints.members, accept=_MEMBERS_TYPE
            )
            return [
                (
                    role_of(one["roles"]),
                    Person.of(one["user_id"], one.get("lis_person_sourcedid"), one),
                )
                for page in islice(pages, _MOST_PAGES)
                for one in page["body"]["members"]
                if (one.get("status") or "Active") == "Active" and _TEST_STUDENT not in one["roles"]
            ]

    def find_column(self, link: str, tag: str, title: str, out_of: float) -> None:
        """Finds the activity's column of marks, or creates one if the platform allows."""
        grades = self._grades
        if not grades.can_put_grade():
            raise LtiError("lti_no_column")
        if self._endpoints.column:
            return
        if not (self._endpoints.columns and grades.can_read_lineitem()):
            raise LtiError("lti_no_column")
        with asking():
            found = grades.find_lineitem_satisfying(
                lambda one: one.get("tag") == tag or str(one.get("resourceLinkId")) == link
            )
            if not found and not grades.can_create_lineitem():
                raise LtiError("lti_no_column")
            new = LineItem().set_tag(tag).set_label(title).set_score_maximum(out_of)
            self._column = found or grades.find_or_create_lineitem(new.set_resource_link_id(link))

    def held(self) -> dict[str, Held] | None:
        """The gradebook's marks, by the LMS's id for each student. None if unreadable."""
        if not self._grades.can_read_grades():
            return None
        try:
            with asking():
                results: Any = islice(self._grades.get_grades(self._column), _MOST_PAGES * 100)
                return {str(result["userId"]): _held(result) for result in results}
        except LtiError as error:
            if error.status in _NOT_OFFERED:
                return None
            raise

    def send(self, user: str, score: Score, at: float) -> None:
        """Sends a mark, always with its comment: Moodle erases whichever of the two is left out."""
        grade = (
            Grade()
            .set_user_id(user)
            .set_score_given(score.marks)
            .set_score_maximum(score.out_of)
            .set_comment(score.comment)
            .set_activity_progress("Completed")
            .set_grading_progress("FullyGraded")
            .set_timestamp(datetime.fromtimestamp(at, UTC).isoformat(timespec="milliseconds"))
            .set_extra_claims(_NO_NEW_ATTEMPT)
        )
        try:
            with asking():
                self._grades.put_grade(grade, self._column)
        except LtiError as error:
            if error.status == 409 or (error.status == 400 and "timestamp" in error.detail):
                raise LtiError("lti_timestamp", error.detail, error.status) from None
            raise


@contextmanager
def open_course(keys: Keys, platform: Platform, endpoints: Endpoints) -> Iterator[Course]:
    with Session() as session:
        yield Course(_Connector(keys, platform, session), endpoints)
