"""Keeps other web sites from using the server through a user's browser."""

import ipaddress
import socket
from http import HTTPStatus
from urllib.parse import urlsplit

from checker.web.declined import Declined
from checker.wording import Text

# The report is shown from a blob, which inherits this policy: hence its inline styles and data images.
HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src 'self' data:; "
        "frame-src blob:; form-action 'self'; base-uri 'none'"
    ),
    "X-Frame-Options": "DENY",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}
# An audit's pages run their own script, but in a sandbox: they reach neither the server nor what the browser keeps.
RESULTS_POLICY = (
    "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; "
    "base-uri 'none'; sandbox allow-scripts allow-downloads allow-modals"
)


def is_loopback(name: str) -> bool:
    address = _address(name)
    return address.is_loopback if address else name.lower() == "localhost"


def check_request(host: str, origin: str | None, listening_on: str) -> None:
    """`host` and `origin` are the request's headers, and `listening_on` is what `--host` gave."""
    if not _is_ours(_name_in(host), listening_on):
        raise Declined(HTTPStatus.BAD_REQUEST, Text("web.wrong_host"))
    if origin is not None and origin.partition("://")[2].lower() != host.lower():
        raise Declined(HTTPStatus.FORBIDDEN, Text("web.other_site"))


def _is_ours(name: str, listening_on: str) -> bool:
    if is_loopback(name):
        return True
    if is_loopback(listening_on) or not name:
        return False
    # Another site can point a name of its own at this machine, but it cannot pose as a bare address.
    return _address(name) is not None or name in (listening_on.lower(), socket.gethostname().lower())


def _name_in(host: str) -> str:
    try:
        parts = urlsplit(f"//{host}")
    except ValueError:
        return ""
    return (parts.hostname or "") if parts.netloc == host and "@" not in host else ""


def _address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None
