"""The LTI login and the launch that follows it, with no cookie: a framed page may have none.

The state is kept here instead, and can be used once. A cookie would also stop someone from handing
their own launch to another browser, but a student can do as much with their private link.
"""

import secrets
import threading
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar
from urllib.parse import urlencode

import jwt
from pylti1p3.deep_link import DeepLink
from pylti1p3.exception import LtiException, LtiKeyException
from pylti1p3.message_launch import MessageLaunch
from pylti1p3.registration import Registration

from examsmith.lms.lti.people import Person, Role, role_of
from examsmith.lms.lti.platforms import (
    Keys,
    LtiError,
    Platform,
    Session,
    asking,
    short_key,
    web_address,
)
from examsmith.lms.lti.services import Endpoints

_CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_CHOICE = "examsmith_choice"
_LOGIN_SECONDS = 600
_KEYS_SECONDS = 3600
_CLOCK_SECONDS = 120
_MOST_KEPT = 50_000
_MOODLE_MAXIMUM = 100

Kept = TypeVar("Kept")


class Tickets(Generic[Kept]):
    """Values kept for a while, under keys that cannot be guessed."""

    def __init__(self, seconds: float) -> None:
        self._seconds, self._lock = seconds, threading.Lock()
        self._kept: dict[str, tuple[float, Kept]] = {}

    def add(self, value: Kept) -> str:
        key, now = secrets.token_hex(20), time.time()
        with self._lock:
            while (oldest := next(iter(self._kept), None)) and (
                len(self._kept) >= _MOST_KEPT or self._kept[oldest][0] < now
            ):
                del self._kept[oldest]
            self._kept[key] = now + self._seconds, value
        return key

    def get(self, key: str, *, once: bool = False) -> Kept:
        with self._lock:
            found = self._kept.pop(key, None) if once else self._kept.get(key)
        if found is None or found[0] < time.time():
            raise LtiError("lti_used")
        return found[1]


@dataclass(frozen=True)
class Launch:
    """The content of a message whose signature is good. The caller must check its deployment."""

    platform: str
    deployment: str
    person: Person
    role: Role
    course: str
    """A key that no other course has, on any platform. A copy of a course gets its own."""
    course_title: str
    link: str
    """The platform's id for the activity. Empty while one is being made."""
    title: str
    choice: str
    """What `chosen_link` put in the activity."""
    endpoints: Endpoints
    language: str
    linking: dict[str, Any] | None
    """The settings of a deep linking request."""

    @property
    def activity(self) -> str:
        return short_key(self.course, self.link)


def _read(platform: Platform, body: Mapping[str, Any]) -> Launch:
    def claim(name: str) -> Mapping[str, Any]:
        return body.get(name if "/" in name else _CLAIM + name) or {}

    def text(name: str, field: str) -> str:
        return str(claim(name).get(field) or "")

    kind, linking = body[_CLAIM + "message_type"], None
    if kind == "LtiDeepLinkingRequest":
        linking = dict(claim(_LINKING + "deep_linking_settings"))
        web_address(linking["deep_link_return_url"])
    elif kind != "LtiResourceLinkRequest":
        raise LtiError("lti_malformed", str(kind))
    return Launch(
        platform.id,
        str(body[_CLAIM + "deployment_id"]),
        Person.of(body["sub"], text("lis", "person_sourcedid"), body),
        role_of(body[_CLAIM + "roles"]),
        short_key(platform.id, text("context", "id")),
        text("context", "title") or text("context", "label"),
        "" if linking else text("resource_link", "id"),
        text("resource_link", "title"),
        text("custom", _CHOICE),
        Endpoints(
            text(_MEMBERS, "context_memberships_url"),
            text(_GRADES, "lineitem"),
            text(_GRADES, "lineitems"),
            tuple(claim(_GRADES).get("scope") or ()),
        ),
        (text("launch_presentation", "locale") or str(body.get("locale") or ""))[:2].lower(),
        linking,
    )


class _Message(MessageLaunch[Any, Any, Any, Any]):
    """The library's checks of a token, without those that need its cookies."""

    def __init__(self, token: str, key_set: Any) -> None:
        super().__init__(None, None, session_service=(), cookie_service=())
        self._token, self._registration = token, Registration().set_key_set(key_set)
        self.set_auto_validation(enable=False)
        # A platform whose clock is a second ahead of ours issues its tokens in the future.
        self.set_jwt_verify_options({"verify_aud": False, "verify_iat": False, "require": ["exp"]})

    def _get_request_param(self, key: str) -> str:
        return self._token


def _verified(token: str, key_set: Any) -> Mapping[str, Any]:
    message = _Message(token, key_set).validate_jwt_format()
    try:
        message.validate_jwt_signature()
    except LtiKeyException:
        raise LtiError("lti_unknown_key") from None
    except LtiException as error:
        is_old = isinstance(error.__cause__, jwt.ExpiredSignatureError)
        raise LtiError("lti_old" if is_old else "lti_signature") from None
    return message.validate_message().get_launch_data()


class Handshakes:
    def __init__(self, launch_url: str) -> None:
        self._launch_url = launch_url
        self._logins: Tickets[tuple[str, str]] = Tickets(_LOGIN_SECONDS)
        self._key_sets: dict[str, tuple[float, Any]] = {}

    def login(self, platforms: Iterable[Platform], sent: Mapping[str, str]) -> str:
        """The platform's address to which the browser is sent, to prove who its user is."""
        issuer = sent.get("iss", "")
        if not issuer or not sent.get("login_hint"):
            raise LtiError("lti_not_launched")
        known = [
            one
            for one in platforms
            if one.issuer == issuer and sent.get("client_id") in (None, "", one.client_id)
        ]
        if not known:
            raise LtiError("lti_issuer", issuer)
        deployed = [one for one in known if sent.get("lti_deployment_id") in one.deployments]
        platform, nonce = (deployed or known)[-1], secrets.token_hex(20)
        asked = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
            "client_id": platform.client_id,
            "redirect_uri": self._launch_url,
            "state": self._logins.add((platform.id, nonce)),
            "nonce": nonce,
        } | {name: sent[name] for name in ("login_hint", "lti_message_hint") if name in sent}
        return f"{platform.login_url}{'&' if '?' in platform.login_url else '?'}{urlencode(asked)}"

    def _fetch_keys(self, platform: Platform) -> Any:
        with asking(), Session() as session:
            (response := session.get(platform.keys_url)).raise_for_status()
            key_set = {"keys": list(response.json()["keys"])}
        self._key_sets[platform.keys_url] = time.time() + _KEYS_SECONDS, key_set
        return key_set

    def _body(self, platform: Platform, token: str) -> Mapping[str, Any]:
        until, key_set = self._key_sets.get(platform.keys_url, (0, None))
        if time.time() < until:
            try:
                return _verified(token, key_set)
            except LtiError as error:
                if error.reason == "lti_old":  # any other may come of a change of keys
                    raise
        return _verified(token, self._fetch_keys(platform))

    def launch(self, platforms: Iterable[Platform], sent: Mapping[str, str]) -> Launch:
        if "id_token" not in sent:
            said = sent.get("error_description") or sent.get("error")
            raise LtiError("lti_said", said) if said else LtiError("lti_not_launched")
        platform_id, nonce = self._logins.get(sent.get("state", ""), once=True)
        platform = next((one for one in platforms if one.id == platform_id), None)
        if platform is None:
            raise LtiError("lti_removed")
        try:
            body = self._body(platform, sent["id_token"])
            audience = body["aud"] if isinstance(body["aud"], list) else [body["aud"]]
            party = body.get("azp") or platform.client_id
            is_for_us = platform.client_id in audience and party == platform.client_id
            if body["iss"] != platform.issuer or not is_for_us:
                raise LtiError("lti_issuer", str(body["iss"]))
            if body.get("nonce") != nonce:
                raise LtiError("lti_used")
            return _read(platform, body)
        except (LtiException, jwt.PyJWTError, LookupError, TypeError, AttributeError) as error:
            raise LtiError("lti_malformed", str(error)) from None


def chosen_link(
    keys: Keys, platform: Platform, launch: Launch, url: str, choice: str, title: str, marks: float
) -> str:
    """The signed answer to a deep linking request: one activity, with a column of marks."""
    # Moodle's form takes only a whole maximum, up to 100. Platforms rescale the marks.
    is_usable = marks == int(marks) and 0 < marks <= _MOODLE_MAXIMUM
    item = {
        "type": "ltiResourceLink",
        "title": title,
        "url": url,
        "custom": {_CHOICE: choice},
        "lineItem": {"scoreMaximum": int(marks) if is_usable else _MOODLE_MAXIMUM, "label": title},
        "window": {"targetName": "_blank"},
    }
    settings: Any = launch.linking
    link = DeepLink(keys.registration(platform), launch.deployment, settings)
    message = {name: said for name, said in link.get_message_jwt([]).items() if said is not None}
    message |= {_LINKING + "content_items": [item], "iat": int(time.time()) - _CLOCK_SECONDS}
    return str(link.encode_jwt(message))  # type: ignore[no-untyped-call]
