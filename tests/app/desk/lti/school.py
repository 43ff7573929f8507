"""An LMS on the loopback. lti1p3platform speaks the protocol; the gradebook has Moodle's rules."""

import threading
import time
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cache
from urllib.parse import urlencode

from flask import Flask, abort, jsonify, redirect, request
from jwcrypto.jwk import JWK
from lti1p3platform.exceptions import LtiException
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService
from markupsafe import escape
from werkzeug.serving import make_server

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER, INSTRUCTOR = f"{VOCABULARY}membership#Learner", f"{VOCABULARY}membership#Instructor"
PAGE = 2


@cache
def key_pair(name):
    key = JWK.generate(kty="RSA", size=2048)
    return key.export_to_pem(True, None).decode(), key.export_to_pem().decode()


def person(user, name, number="", role=LEARNER, **more):
    email = f"{name.split()[0].lower()}.{user}@example.org"
    known = {"name": name, "email": email, "lis_person_sourcedid": number}
    return {"user_id": user, "roles": [role], **known, **more}


@dataclass
class Link:
    course: str
    title: str = "Test"
    custom: dict = field(default_factory=dict)
    maximum: float | None = None
    """None while it has no column."""
    grades: dict = field(default_factory=dict)
    """By user: the mark, the comment and the time, in whole seconds."""


class _Platform(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self):
        return self._registration


class _Request(Request):
    def build_metadata(self, sent):
        return {
            "method": sent.method,
            "get_data": {},
            "form_data": sent.values.to_dict(),
            "headers": sent.headers,
            "json": sent.get_json(force=True, silent=True),
        }


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        boxes = "".join(
            f'<input type="hidden" name="{name}" value="{escape(launch_data[name])}">'
            for name in ("state", "id_token")
        )
        form = f'<form method="post" action="{escape(launch_data["launch_url"])}">{boxes}</form>'
        return f"{form}<script>document.forms[0].submit()</script>"


class _Members(NamesRoleProvisioningService):
    def get_context_by_id(self):
        return Context(id=self.course, label=self.course, title=self.course)

    def get_member_data_page(self):
        return {"content": self.members, "has_next": False}


class _Grades(AssignmentsGradesService):
    find_lineitem = update_lineitem = delete_lineitem = None

    def find_lineitems(self):
        school = self.school
        columns = [
            {"id": school.column(name), "resourceLinkId": name, "scoreMaximum": link.maximum}
            for name, link in school.links.items()
            if link.maximum
        ]
        return {"content": columns, "has_next": False}

    def create_lineitem(self, wanted):
        self.school.links[wanted["resourceLinkId"]].maximum = wanted["scoreMaximum"]
        return wanted | {"id": self.school.column(wanted["resourceLinkId"])}

    def get_results(self, name):
        link = self.school.links[name]
        results = [
            {"userId": user, "resultScore": mark, "resultMaximum": link.maximum, "comment": comment}
            | ({"timestamp": datetime.fromtimestamp(at, UTC).isoformat()} if self.dated else {})
            for user, (mark, comment, at) in link.grades.items()
        ]
        return {"content": results, "has_next": False}

    def update_score(self, name, score):
        school, link, user = self.school, self.school.links[name], score["userId"]
        school.scores.append(score)
        if not any(one["user_id"] == user for one in school.courses[link.course]):
            abort(400)
        at = int(datetime.fromisoformat(score["timestamp"]).timestamp())
        if user in link.grades and link.grades[user][2] >= at:
            return UpdateScoreStatus.OLD_TIMESTAMP
        if user not in school.overridden:
            mark = score["scoreGiven"] * link.maximum / score["scoreMaximum"]
            is_final = score["gradingProgress"] == "FullyGraded"
            link.grades[user] = mark if is_final else None, score.get("comment"), at
        if school.loses_answers:
            abort(504)
        return UpdateScoreStatus.SUCCESS


class School:
    def __init__(self):
        self.courses = {
            "Statics": [
                person("2", "Tess Teacher", role=INSTRUCTOR),
                person("11", "Ada Sample", "101"),
                person("12", "Noé Exemple", "102"),
                person("13", "Sam Placeholder"),
            ]
        }
        self.links, self.scores, self.overridden, self.tool = {}, [], set(), None
        self.is_down = self.loses_answers = False
        self.shares_list = self.shares_results = self.dates_results = True
        self.claims, self.lifetime = {}, 60
        self._server = make_server("127.0.0.1", 0, self._site(), threaded=True)
        self.url = f"http://localhost:{self._server.port}"  # another site than 127.0.0.1
        self.registration = Registration().set_iss(self.url).set_client_id("client-1")
        self.registration.set_deployment_id("7")
        self.use_key("first")
        self.platform = _Platform(registration=self.registration)
        threading.Thread(target=self._server.serve_forever, args=[0.02], daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    def use_key(self, name):
        private, public = key_pair(name)
        self.registration.set_platform_private_key(private).set_platform_public_key(public)

    def install(self, login, launch, keys):
        self.registration.set_oidc_login_url(login).set_launch_url(launch)
        self.registration.set_deeplink_launch_url(launch).set_tool_key_set_url(keys)

    def column(self, name):
        return f"{self.url}/columns/{name}?type_id=7"

    def marks(self, name="1"):
        return {user: grade[0] for user, grade in self.links[name].grades.items()}

    def set_by_hand(self, user, mark, comment, ahead=0):
        self.links["1"].grades[user] = mark, comment, int(time.time()) + ahead

    def login_address(self, user, hint):
        """`hint` names a link, or the course for which an exam is to be picked."""
        login = _Login(None, self.platform)
        login.set_lti_message_hint(hint)
        return login.initiate_login(user)

    def _authorize(self):
        hint, user = request.args["lti_message_hint"], request.args["login_hint"]
        link = self.links.get(hint)
        course = link.course if link else hint
        assert request.args["redirect_uri"] == self.registration.get_launch_url()
        [member] = [one for one in self.courses[course] if one["user_id"] == user]
        launch = _Launch(_Request(request), self.platform).set_id_token_expiration(self.lifetime)
        launch.set_user_data(user, member["roles"], member["name"], member["email"])
        launch.set_launch_context_claim(course, context_title=course)
        if self.shares_list:
            launch.set_nrps(f"{self.url}/members/{course}")
        if link:
            launch.set_resource_link_claim(hint, title=link.title)
            launch.set_custom_parameters_claim(link.custom)
            column = self.column(hint) if link.maximum else None
            launch.set_ags(f"{self.url}/columns", column, True, self.shares_results)
        else:
            launch.set_dl(f"{self.url}/picked/{course}", extra_data={"course": course})
        number = {"person_sourcedid": member["lis_person_sourcedid"]}
        launch.set_extra_claims({f"{CLAIM}lis": number} | self.claims)
        return launch.lti_launch()

    def _picked(self, course):
        [item] = self.platform.validate_deeplinking_resp(request.form)
        name = str(len(self.links) + 1)
        self.links[name] = Link(
            course, item["title"], item["custom"], item["lineItem"]["scoreMaximum"]
        )
        return "<script>top.location.reload()</script>"

    def _register(self):
        if request.headers.get("Authorization") != "Bearer invitation":
            abort(401)
        self.tool = tool = request.json
        self.install(tool["initiate_login_uri"], *tool["redirect_uris"], tool["jwks_uri"])
        return tool | {"client_id": "client-1", TOOL: tool[TOOL] | {"deployment_id": "7"}}

    def _token(self):
        try:
            return self.platform.get_access_token(request.form)
        except LtiException:
            return {"error": "invalid_client"}, 401

    def _members(self, course):
        service, start = _Members(_Request(request), self.platform, request.url), request.args
        start, everyone = int(start.get("from", 0)), self.courses[course]
        service.course, service.members = course, everyone[start : start + PAGE]
        answer = service.handle_resp(service.handle_get_members)
        following = f'<{request.base_url}?from={start + PAGE}>; rel="next"'
        return answer.result, answer.code, {"Link": following} if everyone[start + PAGE :] else {}

    def _grades(self, name=None, what="lineitems"):
        service = _Grades(_Request(request), self.platform, f"{self.url}/columns")
        service.school, service.dated = self, self.dates_results
        if name:
            assert request.args["type_id"] == "7"
            handle = service.handle_update_score if what == "scores" else service.handle_get_results
            answer = service.handle_resp(handle, line_item_id=name)
        elif request.method == "POST":
            answer = service.handle_resp(service.handle_create_lineitem)
        else:
            answer = service.handle_resp(service.handle_get_lineitems)
        return jsonify((answer.result or {}).get("content", answer.result)), answer.code

    def registration_query(self):
        asked = {"openid_configuration": f"{self.url}/openid", "registration_token": "invitation"}
        return urlencode(asked)

    def _course_page(self, course, user):
        def framed(hint):
            return f'target="tool" href="/start/{user}/{hint}"'

        links = [
            f"<a {framed(name)}>{escape(link.title)}</a> "
            f'<a href="/start/{user}/{name}">Own window</a>'
            for name, link in self.links.items()
            if link.course == course
        ]
        frame = '<iframe name="tool" title="Tool" style="width: 98%; height: 85vh"></iframe>'
        return f"<a {framed(course)}>Select content</a> {' '.join(links)}{frame}"

    def _admin_page(self):
        address = escape(f"{request.args['address']}?{self.registration_query()}")
        listen = "onmessage = (event) => document.title = event.data.subject"
        return f'<script>{listen}</script><iframe src="{address}"></iframe>'

    def _site(self):
        app = Flask(__name__)
        app.before_request(lambda: ("Back soon", 503) if self.is_down else None)
        configuration = {
            "authorization_endpoint": "/authorize",
            "token_endpoint": "/token",
            "jwks_uri": "/keys",
            "registration_endpoint": "/register",
            "issuer": "",
            "https://purl.imsglobal.org/spec/lti-platform-configuration": "",
        }
        routes = {
            "/openid": lambda: {name: self.url + path for name, path in configuration.items()},
            "/keys": lambda: self.platform.get_jwks(),
            "/register": self._register,
            "/authorize": self._authorize,
            "/token": self._token,
            "/picked/<course>": self._picked,
            "/members/<course>": self._members,
            "/columns": self._grades,
            "/columns/<name>/<what>": self._grades,
            "/start/<user>/<hint>": lambda user, hint: redirect(self.login_address(user, hint)),
            "/course/<course>/<user>": self._course_page,
            "/admin": self._admin_page,
        }
        for path, view in routes.items():
            app.add_url_rule(path, path, view, methods=["GET", "POST"])
        return app
