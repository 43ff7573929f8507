"""Dynamic registration: the platform and the tool tell each other their addresses."""

from dataclasses import dataclass
from typing import Any, cast
from urllib.parse import urlsplit

from pylti1p3.dynamic_registration import DynamicRegistration

from examsmith.lms.lti.platforms import Platform, Session, asking, web_address
from examsmith.lms.lti.services import COLUMNS, MEMBERS, RESULTS, SCORES

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_CANVAS = "https://canvas.instructure.com/lti"


@dataclass(frozen=True)
class Addresses:
    """The tool's own addresses."""

    login: str
    launch: str
    keys: str
    logo: str


class _Registering(DynamicRegistration):
    def __init__(self, own: Addresses, configuration_url: str, token: str) -> None:
        self._own, self._configuration_url, self._token = own, configuration_url, token

    def get_request_session(self) -> Session:
        session = Session()
        if self._token:  # Canvas wants it for its configuration too
            session.headers["Authorization"] = f"Bearer {self._token}"
        return session

    def get_openid_configuration_endpoint(self) -> str:
        return self._configuration_url

    def get_registration_token(self) -> Any:
        return self._token or None

    def lti_registration_data(self) -> dict[str, Any]:
        own = self._own
        picking = {"type": "LtiDeepLinkingRequest", "target_link_uri": own.launch}
        places = [f"{_CANVAS}/assignment_selection", f"{_CANVAS}/link_selection"]
        return {
            "application_type": "web",
            "response_types": self.response_types,
            "grant_types": self.grant_types,
            "client_name": "Examsmith",
            "logo_uri": own.logo,
            "initiate_login_uri": own.login,
            "redirect_uris": [own.launch],
            "jwks_uri": own.keys,
            "token_endpoint_auth_method": "private_key_jwt",
            "scope": " ".join((SCORES, RESULTS, COLUMNS, f"{COLUMNS}.readonly", MEMBERS)),
            _TOOL: {
                "domain": urlsplit(own.launch).netloc,
                "target_link_uri": own.launch,
                "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
                "messages": [picking | {"label": "Examsmith", "placements": places}],
                f"{_CANVAS}/privacy_level": "public",
            },
        }

    def complete_registration(
        self, openid_configuration: dict[str, Any], openid_registration: dict[str, Any]
    ) -> Platform:
        theirs, ours = openid_configuration, openid_registration
        deployment = ours[_TOOL].get("deployment_id") or ours.get("deployment_id")
        # Canvas names a bare host here, but expects its token endpoint.
        audience = str(theirs.get("authorization_server") or "")
        return Platform(
            str(theirs["issuer"]),
            str(ours["client_id"]),
            str(theirs["authorization_endpoint"]),
            str(theirs["token_endpoint"]),
            str(theirs["jwks_uri"]),
            [str(deployment)] if deployment else [],
            audience if "://" in audience else "",
        )


def register(own: Addresses, configuration_url: str, token: str) -> Platform:
    with asking():
        registering = _Registering(own, web_address(configuration_url), token)
        return cast(Platform, registering.register())  # what `complete_registration` made
