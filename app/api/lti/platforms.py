"""The platforms that the desk's owner has let in, and the teachers on each."""

import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from examsmith.api.lti.records import JsonFile, Registry
from examsmith.lms.lti.launches import Handshakes, Launch
from examsmith.lms.lti.platforms import Keys, LtiError, Platform, short_key
from examsmith.lms.lti.registration import Addresses, register

__all__ = ["PREFIX", "Launch", "LtiError", "Platform", "Platforms"]

PREFIX = "/lti"
INVITATION_DAYS = 7
_MOST_REQUESTS = 30


@dataclass(frozen=True)
class AccessRequest:
    """A launch with a good signature, from a teacher or a deployment that is not let in yet."""

    kind: Literal["teacher", "deployment"]
    launch: Launch


class Platforms:
    def __init__(self, folder: Path, url: str) -> None:
        self.registry = JsonFile(folder / "platforms.json", Registry)
        self._url = url + PREFIX
        self.addresses = Addresses(
            f"{self._url}/login",
            f"{self._url}/launch",
            f"{self._url}/keys",
            f"{url}/static/icon.svg",
        )
        self.access_requests: dict[str, AccessRequest] = {}
        self._handshakes = Handshakes(self.addresses.launch)

    def all(self) -> list[Platform]:
        return self.registry.read().platforms

    def get(self, identifier: str) -> Platform:
        return _among(self.all(), identifier)

    def keys(self) -> Keys:
        if keys := self.registry.read().keys:
            return keys
        with self.registry.editing() as registry:
            registry.keys = registry.keys or Keys.new()
            return registry.keys

    def invite(self) -> None:
        with self.registry.editing() as registry:
            registry.invitation, registry.invited_at = secrets.token_hex(20), time.time()

    def invitation(self) -> str:
        """The address to paste into the LMS, or nothing if none is valid."""
        registry = self.registry.read()
        is_valid = time.time() < registry.invited_at + INVITATION_DAYS * 86400
        return f"{self._url}/register/{registry.invitation}" if is_valid else ""

    def register(self, secret: str, sent: Mapping[str, str]) -> Platform:
        """Registers a platform. The address is used up by the first try that succeeds."""

        def check(registry: Registry) -> None:
            is_right = secrets.compare_digest(secret.encode(), registry.invitation.encode())
            if not is_right or not self.invitation():
                raise LtiError("lti_not_invited")

        check(self.registry.read())
        if not (configuration := sent.get("openid_configuration")):
            raise LtiError("lti_paste_it")
        platform = register(self.addresses, configuration, sent.get("registration_token", ""))
        platform.check()
        with self.registry.editing() as registry:
            check(registry)
            if any(one.id == platform.id for one in registry.platforms):
                raise LtiError("lti_known")
            registry.platforms.append(platform)
            registry.invitation, registry.invited_at = "", 0
        return platform

    def add(self, platform: Platform) -> None:
        """Adds a platform. One that is known gets its addresses updated, and keeps its teachers."""
        platform.check()
        with self.registry.editing() as registry:
            for old in [one for one in registry.platforms if one.id == platform.id]:
                platform.teachers, platform.audience = old.teachers, old.audience
                platform.deployments = sorted({*old.deployments, *platform.deployments})
                registry.platforms.remove(old)
            registry.platforms.append(platform)

    def remove(self, identifier: str) -> None:
        with self.registry.editing() as registry:
            registry.platforms.remove(_among(registry.platforms, identifier))

    def login(self, sent: Mapping[str, str]) -> str:
        return self._handshakes.login(self.all(), sent)

    def launch(self, sent: Mapping[str, str]) -> Launch:
        launch = self._handshakes.launch(self.all(), sent)
        if launch.deployment not in self.get(launch.platform).deployments:
            self._note(AccessRequest("deployment", launch), launch.deployment)
            raise LtiError("lti_deployment", launch.deployment)
        if launch.role == "other" or (launch.linking and launch.role != "teacher"):
            raise LtiError("lti_role")
        if launch.role == "teacher" and not self.is_trusted(launch):
            self._note(AccessRequest("teacher", launch), launch.person.id)
        return launch

    def _note(self, request: AccessRequest, who: str) -> None:
        latest = {short_key(request.launch.platform, request.kind, who): request}
        self.access_requests = dict(list((self.access_requests | latest).items())[-_MOST_REQUESTS:])

    def is_trusted(self, launch: Launch) -> bool:
        """Whether the owner let this teacher in.

        A role is not enough: a student may be a teacher in another course.
        """
        return launch.role == "teacher" and launch.person.id in self.get(launch.platform).teachers

    def trust(self, launch: Launch) -> None:
        with self.registry.editing() as registry:
            teachers = _among(registry.platforms, launch.platform).teachers
            teachers[launch.person.id] = str(launch.person)
        self.access_requests.pop(short_key(launch.platform, "teacher", launch.person.id), None)

    def distrust(self, platform: str, teacher: str) -> None:
        with self.registry.editing() as registry:
            _among(registry.platforms, platform).teachers.pop(teacher, None)

    def answer(self, key: str, *, allowed: bool) -> None:
        if (request := self.access_requests.pop(key, None)) is None or not allowed:
            return
        if request.kind == "teacher":
            self.trust(request.launch)
            return
        with self.registry.editing() as registry:
            platform = _among(registry.platforms, request.launch.platform)
            platform.deployments = sorted({*platform.deployments, request.launch.deployment})


def _among(platforms: list[Platform], identifier: str) -> Platform:
    for platform in platforms:
        if platform.id == identifier:
            return platform
    raise LtiError("lti_removed")
