"""The pages that an LMS sends its users to. They may be framed, and so use no cookie.

A ticket in the address stands for the launch. The paper and the desk open in a window of their own.
"""

from flask import Blueprint, Response, g, jsonify, request, session, url_for

from examsmith.api.lti.arrivals import Visit
from examsmith.api.lti.platforms import PREFIX, LtiError
from examsmith.api.workspace import overview
from examsmith.api.workspace.folder import Item
from examsmith.api.workspace.refusal import RefusedError
from examsmith.core.errors import InputError
from examsmith.core.language import LANGUAGES
from examsmith.desk.pages import (
    desk,
    explained,
    go_to,
    is_teacher,
    language,
    page,
    public,
    redirect,
    words,
)

routes = Blueprint("launching", __name__, url_prefix=PREFIX)
_POLICY = (
    "default-src 'none'; script-src 'self'; img-src 'self'; style-src 'self'; base-uri 'none'; "
    "form-action http: https:"
)
_STATUSES = {"lti_not_launched": 400, "lti_paste_it": 400, "lti_malformed": 400, "lti_down": 502}


@routes.before_request
def _speak_the_visitor_s_language() -> None:
    g.language = request.accept_languages.best_match(LANGUAGES) or "en"


@routes.after_request
def _allow_frames(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _POLICY
    return response


@routes.errorhandler(LtiError)
def _refuse(error: LtiError) -> Response:
    message = words(f"refused_{error.reason}", detail=error.detail)
    return page("lti/refused.html", _STATUSES.get(error.reason, 403), message=message)


@routes.errorhandler(InputError)
@routes.errorhandler(RefusedError)
def _refuse_without_details(_: Exception) -> Response:
    """An error page with no details, since these would name the teacher's files."""
    return page("lti/refused.html", 503, message=words("refused_lti_no_paper"))


@routes.get("/keys")
@public
def keys() -> Response:
    return jsonify(desk().lti.platforms.keys().key_set())


@routes.get("/register/<secret>")
@public
def register(secret: str) -> Response:
    desk().lti.platforms.register(secret, request.args)
    return page("lti/registered.html")


@routes.route("/login", methods=["GET", "POST"])
@public
def login() -> Response:
    return redirect(desk().lti.platforms.login(request.values))


@routes.route("/launch", methods=["GET", "POST"])
@public
def launch() -> Response:
    tool = desk().lti
    return go_to(
        "launching.arrive", ticket=tool.arrivals.admit(tool.platforms.launch(request.form))
    )


def _visit(ticket: str) -> Visit:
    visit = desk().lti.arrivals.visits.get(ticket)
    if visit.launch.language in LANGUAGES:
        g.language = visit.launch.language
    return visit


def _arrival(ticket: str, problem: str = "", status: int = 200) -> Response:
    tool, visit = desk().lti, _visit(ticket)
    step = tool.arrivals.step(visit, url_for("home.overview"))
    response = page(
        "lti/arrival.html",
        status,
        step=step,
        ticket=ticket,
        visit=visit,
        problem=problem,
        activity=tool.arrivals.activity(visit),
        offers=tool.activities.offers(visit.launch, language()) if step == "pick" else [],
        has_password=bool(desk().settings.read().password_hash),
    )
    if step == "wait":
        response.headers["Refresh"] = "1"
    return response


@routes.get("/visits/<ticket>")
@public
def arrive(ticket: str) -> Response:
    return _arrival(ticket)


@routes.post("/visits/<ticket>/password")
@public
def prove(ticket: str) -> Response:
    visit, settings = _visit(ticket), desk().settings
    if visit.launch.role != "teacher":
        raise LtiError("lti_role")
    typed, address = request.form.get("password", ""), request.remote_addr or ""
    try:
        settings.sign_out(settings.sign_in_by_password(typed, address))
    except RefusedError as refusal:
        return _arrival(ticket, explained(refusal), 403)
    desk().lti.platforms.trust(visit.launch)
    return go_to("launching.arrive", ticket=ticket)


@routes.post("/visits/<ticket>/pick")
@public
def pick(ticket: str) -> Response:
    tool, launch = desk().lti, _visit(ticket).launch
    if not tool.platforms.is_trusted(launch):
        raise LtiError("lti_role")
    offers = {offer.item.id: offer for offer in tool.activities.offers(launch, language())}
    if (offer := offers.get(request.form.get("item", ""))) is None:
        return _arrival(ticket, words("lti_offer_gone"), 409)
    online = request.form.get("online") == "yes"
    if launch.linking:
        token = tool.activities.link(launch, offer, online=online)
        return page("lti/picked.html", address=launch.linking["deep_link_return_url"], token=token)
    tool.activities.pick(launch, offer, online=online)
    return go_to("launching.arrive", ticket=tool.arrivals.admit(launch))


def _next_page(item: Item) -> str:
    match overview.standing(desk(), item).stage:
        case "marked" | "released":
            return "finishing.results"
        case "online" | "to_mark":
            return "collecting.collect"
    return "printing.papers"


def _enter_desk(visit: Visit, item: Item | None) -> Response:
    if not is_teacher():
        if visit.has_signed_in:  # the address is in the browser's history
            raise LtiError("lti_used")
        session["teacher"] = session["from_lms"] = desk().settings.sign_in()
    visit.has_signed_in, job = True, visit.job
    if job and job.state != "done":
        return go_to("jobs.progress", id=job.id)
    if not item:
        return go_to("home.overview")
    has_news = job and (job.outcome.faults or job.outcome.notes)
    return go_to(_next_page(item), id=item.id, job=job.id if job and has_news else None)


@routes.get("/visits/<ticket>/enter")
@public
def enter(ticket: str) -> Response:
    """Signs the visitor in. This happens in a window of its own, where cookies work."""
    tool, visit = desk().lti, _visit(ticket)
    item = tool.activities.sitting_of(tool.arrivals.activity(visit))
    if tool.platforms.is_trusted(visit.launch):
        return _enter_desk(visit, item)
    if tool.arrivals.step(visit, url_for("home.overview")) != "ready" or not item:
        return go_to("launching.arrive", ticket=ticket)
    # On a shared computer, a teacher who left the LMS believes that they left the desk too.
    if (key := session.pop("from_lms", "")) and key == session.get("teacher"):
        desk().settings.sign_out(session.pop("teacher"))
    return redirect(tool.arrivals.paper_link(visit, item))
