"""The socket that a site listens on, and the address at which others find it."""

import errno
import socket
from contextlib import suppress
from ipaddress import ip_address

from examsmith.core.errors import Fault, InputError


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError, UnicodeError) as error:
        number = getattr(error, "errno", None)
        if number == errno.EADDRINUSE:
            why, cure = "another program is using that port", "stop it, or choose another --port"
        elif number == errno.EACCES:
            why, cure = "that port is reserved", "choose a --port above 1023"
        else:
            why, cure = (
                "this computer has no such address",
                "--host 0.0.0.0 serves on all its addresses",
            )
        raise InputError(Fault(f"cannot serve on {host}, port {port}: {why}", cure)) from None


def is_private_to_this_computer(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host).is_loopback
    return host == "localhost"


def own_url(listener: socket.socket) -> str:
    """The address at which others most likely reach the socket."""
    host, port = listener.getsockname()[:2]
    if ip_address(host).is_unspecified:
        host = socket.gethostname()
        with suppress(OSError):
            addresses = socket.gethostbyname_ex(host)[2]
            host = next((one for one in addresses if not is_private_to_this_computer(one)), host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
