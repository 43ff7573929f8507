"""The page of a background job: its progress, or why it failed."""

from flask import Response, jsonify, request

from examsmith.api.workspace.jobs import Job
from examsmith.api.workspace.refusal import RefusedError
from examsmith.desk.pages import desk, go_to, page, redirect, sent_file, teachers_routes

routes = teachers_routes("jobs")


def _job(identifier: str) -> Job:
    if job := desk().jobs.get(identifier):
        return job
    raise RefusedError("gone")


def shown_job() -> Job | None:
    """The job that has just led to this page, which shows its notes."""
    return desk().jobs.get(request.args.get("job", ""))


@routes.get("/jobs/<id>")
def progress(id: str) -> Response:
    job = _job(id)
    if job.state == "done":
        return redirect(f"{job.then}{'&' if '?' in job.then else '?'}job={job.id}")
    return page("job.html", job=job)


@routes.get("/jobs/<id>/state")
def state(id: str) -> Response:
    job = _job(id)
    return jsonify(running=job.state == "running", done=job.done, total=job.total)


@routes.post("/jobs/<id>/cancel")
def cancel(id: str) -> Response:
    _job(id).is_cancelling = True
    return go_to("jobs.progress", id=id)


@routes.post("/jobs/<id>/again")
def again(id: str) -> Response:
    old = _job(id)
    job = desk().jobs.start(Job(old.kind, old.subject, old.work, old.back, old.then))
    return go_to("jobs.progress", id=job.id)


@routes.get("/jobs/<id>/files/<int:number>")
def download(id: str, number: int) -> Response:
    for path in _job(id).outcome.files[number : number + 1]:
        if path.is_file():
            return sent_file(path.read_bytes(), path.name)
    raise RefusedError("gone")
