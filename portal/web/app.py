"""Puts the portal's routes together."""

from flask import Flask, g

from examsmith.core.exams.exam import Exam
from examsmith.markbook.store.database import StorageError
from examsmith.portal.classroom import Classroom
from examsmith.portal.storage.enrolment import secret_key
from examsmith.portal.web import downloads, entrance, late_work, marking, student, teacher
from examsmith.portal.web.served import Served
from examsmith.portal.web.shortcut import Shortcut
from examsmith.portal.web.site import new_site


def portal_app(classroom: Classroom, *, https: bool = False) -> Flask:
    first = classroom.sitting().exam

    def current_exam() -> Exam:
        try:
            sitting = g.sitting = classroom.sitting()
        except StorageError:
            g.exam = first  # for the language of the error page
            raise
        return sitting.exam

    with classroom.database.reading() as connection:
        app = new_site(current_exam, secret_key(connection), https=https)
    app.extensions["examsmith"] = Served(classroom)
    app.jinja_env.globals["late_work"] = teacher.late_work
    for module in (entrance, student):
        app.register_blueprint(module.routes)
    for module in (teacher, late_work, marking, downloads):
        app.register_blueprint(module.routes, url_prefix="/teacher")
    app.wsgi_app = Shortcut(app, classroom)  # type: ignore[method-assign]
    return app
