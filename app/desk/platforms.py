"""The owner's pages about an LMS: who is let in, and which marks have reached it."""

from collections import Counter
from dataclasses import dataclass

from flask import Response, request, url_for

from examsmith.api.lti import sending
from examsmith.api.lti.platforms import INVITATION_DAYS, Platform
from examsmith.api.lti.records import Activity
from examsmith.api.workspace import overview
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.refusal import RefusedError
from examsmith.desk.pages import (
    desk,
    find,
    go_to,
    in_background,
    page,
    redirect,
    teachers_routes,
    tell,
)

routes = teachers_routes("platforms")


@routes.get("/lms")
def listing() -> Response:
    return page("lti/platforms.html", platforms=desk().lti.platforms, days=INVITATION_DAYS)


@routes.post("/lms/invitation")
def invite() -> Response:
    desk().lti.platforms.invite()
    return go_to("platforms.listing")


@routes.post("/lms")
def add() -> Response:
    names = "issuer", "client_id", "login_url", "token_url", "keys_url"
    issuer, client_id, login, token, keys = (request.form[name].strip() for name in names)
    deployments = request.form["deployments"].replace(",", " ").split()
    desk().lti.platforms.add(Platform(issuer, client_id, login, token, keys, deployments))
    tell("lti_added")
    return go_to("platforms.listing")


@routes.post("/lms/remove")
def remove() -> Response:
    if "teacher" in request.form:
        desk().lti.platforms.distrust(request.form["platform"], request.form["teacher"])
    else:
        desk().lti.platforms.remove(request.form["platform"])
    return go_to("platforms.listing")


@routes.post("/lms/answer")
def answer() -> Response:
    desk().lti.platforms.answer(request.form["request"], allowed=request.form["allowed"] == "yes")
    return go_to("platforms.listing")


@dataclass(frozen=True)
class Linked:
    key: str
    activity: Activity
    rows: list[sending.Row]

    @property
    def counts(self) -> Counter[str]:
        return Counter(row.state for row in self.rows)


def courses_of(item: Item) -> list[Linked]:
    if not (activities := desk().lti.activities.of(item)):
        return []
    with desk().books.using(item) as book:
        return [Linked(key, one, list(sending.rows(book, one))) for key, one in activities.items()]


@routes.get("/sittings/<id>/lms")
def deliveries(id: str) -> Response:
    item = find(id, "sitting")
    standing = overview.standing(desk(), item)
    return page("lti/deliveries.html", standing=standing, courses=courses_of(item))


@routes.post("/sittings/<id>/lms")
def act(id: str) -> Response:
    tool, item, form = desk().lti, find(id, "sitting"), request.form
    if (key := form["activity"]) not in tool.activities.of(item):
        raise RefusedError("gone")
    here = url_for("platforms.deliveries", id=id)
    match form["action"]:
        case "list":
            return in_background("lti", item, tool.arrivals.preparing(key), here, here)
        case "untie":
            tool.activities.untie(key)
        case "pair":
            tool.activities.pair(key, form["user"], form["student"])
        case _:
            work = tool.sender.sending_now(key, form.getlist("user"))
            return in_background("lti_send", item, work, here, here)
    return redirect(here)
