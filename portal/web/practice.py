"""Practice: a fresh variant for anyone, marked at once. Nothing is stored."""

import re
import secrets
from dataclasses import replace

from flask import Blueprint, Flask, Response, abort, jsonify, request

from examsmith.core.exams.exam import Exam, Paper, Sitting, Student
from examsmith.core.exams.marks import Script, Status
from examsmith.generator.checks.trials import draw_faults
from examsmith.generator.sampling import draw_class
from examsmith.graders.scripts import grade_script
from examsmith.portal.paper_view import marked_paper, paper_view
from examsmith.portal.storage.answers import NOTHING
from examsmith.portal.web.answer_form import Slot, reading_of, slot_state, slots_of, typed_in
from examsmith.portal.web.pages import exam, page, words
from examsmith.portal.web.site import RefusalError, new_site

routes = Blueprint("practice", __name__)
_ANYONE = Student("practice")
_TRIES = 50


def _drawn(variant: str) -> tuple[Sitting, Paper]:
    """Draws a practice paper from the variant's name alone, without any class's seed."""
    if not re.fullmatch("[0-9a-f]{1,32}", variant):
        abort(404)
    for turn in range(_TRIES):
        sitting = draw_class(exam(), f"practice {variant} {turn}", [_ANYONE])
        paper = sitting.papers[_ANYONE.id]
        if not any(fault for drawn in sitting.variants(paper) for fault in draw_faults(drawn)):
            return sitting, paper
    raise RefusalError(500, "fault")


def _text_slots(sitting: Sitting, paper: Paper) -> dict[str, Slot]:
    return {name: slot for name, slot in slots_of(sitting, paper).items() if not slot.is_photo}


@routes.get("/")
def paper() -> Response:
    variant = request.args.get("variant") or secrets.token_hex(6)
    sitting, drawn = _drawn(variant)
    states = {name: slot_state(slot, NOTHING) for name, slot in _text_slots(sitting, drawn).items()}
    return page("practice.html", variant=variant, view=paper_view(sitting, drawn), states=states)


@routes.post("/readings")
def readings() -> Response:
    slots = _text_slots(*_drawn(request.form["variant"]))
    return jsonify(
        slots={name: reading_of(slot, typed_in(slot, request.form)) for name, slot in slots.items()}
    )


@routes.post("/")
def mark() -> Response:
    sitting, drawn = _drawn(variant := request.form["variant"])
    answers = {
        name: typed_in(slot, request.form) for name, slot in _text_slots(sitting, drawn).items()
    }
    result = grade_script(sitting, Script.on(drawn, answers))
    for name, part in result.parts.items():
        # No teacher will come, so a doubtful mark stands.
        if part.status is Status.REVIEW:
            result.parts[name] = replace(part, feedback=words("practice_compare"))
        elif part.waits:
            result.parts[name] = replace(part, doubt="")
    solution = marked_paper(sitting, drawn, result, solves_waiting=True)
    return page("practice_marks.html", variant=variant, result=result, solution=solution)


def practice_app(practised: Exam, *, https: bool = False) -> Flask:
    app = new_site(lambda: practised, secrets.token_hex(32), https=https)
    app.register_blueprint(routes)
    return app
