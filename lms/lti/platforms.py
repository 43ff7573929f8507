"""The two sides of a registration, and how requests to a platform are made and fail."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlsplit

import requests
from pylti1p3.dynamic_registration import generate_key_pair
from pylti1p3.exception import LtiException, LtiServiceException
from pylti1p3.registration import Registration

_SECONDS_TO_CONNECT, _SECONDS_TO_ANSWER = 5, 20
_KEY_BITS = 2048
_DOWN = (429, 502, 503, 504)
_LONGEST_DETAIL = 200


class LtiError(Exception):
    """A failure of LTI. Its message is `refused_<reason>` in `lti.toml`."""

    def __init__(self, reason: str, detail: str = "", status: int = 0) -> None:
        super().__init__(reason, detail)
        self.reason, self.detail, self.status = reason, detail[:_LONGEST_DETAIL], status


def short_key(*names: str) -> str:
    return hashlib.sha256(json.dumps(names).encode()).hexdigest()[:16]


def web_address(text: str) -> str:
    try:
        parts = urlsplit(text)
        if parts.scheme in ("http", "https") and parts.hostname and len(text.split()) == 1:
            return text
    except ValueError:
        pass
    raise LtiError("lti_address", text)


@dataclass
class Platform:
    issuer: str
    client_id: str
    login_url: str
    token_url: str
    keys_url: str
    deployments: list[str] = field(default_factory=list)
    audience: str = ""
    """For the token endpoint, if it is not that endpoint's address."""
    teachers: dict[str, str] = field(default_factory=dict)
    """The names of those who may use the desk, by the platform's id for each."""

    @property
    def id(self) -> str:
        return short_key(self.issuer, self.client_id)

    def check(self) -> None:
        for address in (self.issuer, self.login_url, self.token_url, self.keys_url):
            web_address(address)
        if not self.client_id:
            raise LtiError("lti_no_client")


@dataclass(frozen=True)
class Keys:
    private: str
    public: str

    @classmethod
    def new(cls) -> "Keys":
        return cls(*generate_key_pair(_KEY_BITS))

    def key_set(self) -> dict[str, Any]:
        return {"keys": [Registration.get_jwk(self.public)]}

    def registration(self, platform: Platform) -> Registration:
        return (
            Registration()
            .set_issuer(platform.issuer)
            .set_client_id(platform.client_id)
            .set_auth_token_url(platform.token_url)
            .set_auth_audience(platform.audience)
            .set_tool_private_key(self.private)
            .set_tool_public_key(self.public)
        )


class Session(requests.Session):
    """An HTTP session with a time limit, so that a silent LMS cannot hold a thread for ever."""

    def __init__(self) -> None:
        super().__init__()
        self.headers["User-Agent"] = "Examsmith"

    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        options["timeout"] = _SECONDS_TO_CONNECT, _SECONDS_TO_ANSWER
        return super().send(request, **options)


def _failure(response: requests.Response) -> LtiError:
    status, is_page = response.status_code, response.text.lstrip().startswith("<")
    said = " ".join([str(status), response.reason or "", *([] if is_page else [response.text])])
    return LtiError("lti_down" if status in _DOWN else "lti_said", " ".join(said.split()), status)


@contextmanager
def asking() -> Iterator[None]:
    """Turns whatever goes wrong with the platform or its answer into an `LtiError`."""
    try:
        yield
    except LtiServiceException as error:
        raise _failure(error.response) from None
    except requests.HTTPError as error:
        assert error.response is not None
        raise _failure(error.response) from None
    except requests.exceptions.SSLError:
        raise LtiError("lti_certificate") from None
    # The library takes an answer's shape on trust, or asserts it.
    except (LtiException, ValueError, LookupError, TypeError, AttributeError, AssertionError):
        raise LtiError("lti_garbled") from None
    except requests.RequestException as error:
        raise LtiError("lti_down", type(error).__name__) from None
