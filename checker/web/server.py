"""Listens, and runs the site on waitress."""

import errno
import logging
import signal
import socket
import sys
import threading
from collections.abc import Callable
from types import FrameType

from waitress.server import create_server

from checker.errors import refusal
from checker.files import MEGABYTE
from checker.web.app import MOST_UPLOAD_BYTES, Site
from checker.web.audits.scratch import remove_orphans
from checker.web.workers import MOST_AT_ONCE
from checker.wording import Text

USUAL_PORT = 8765
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def listen(host: str, port: int | None) -> socket.socket:
    """With no port, the usual one if it is free, or else any."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, USUAL_PORT if port is None else port), family=family)
    # A name that cannot be encoded raises TypeError.
    except (OSError, TypeError) as error:
        if port is None:
            return listen(host, 0)
        if isinstance(error, OSError) and error.errno in (errno.EADDRINUSE, errno.EACCES):
            raise refusal(f"--port {port}", Text("web.port_taken")) from error
        raise refusal(f"--host {host}", Text("web.not_this_machine")) from error


def address_of(listener: socket.socket) -> str:
    """Where a browser on this machine finds the page."""
    host, port = listener.getsockname()[:2]
    host = _EVERY_ADDRESS.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def serve(site: Site, listener: socket.socket, announce: Callable[[], object]) -> None:
    """Runs until it is interrupted or told to end."""
    # waitress would print a line for each request that has to wait its turn.
    logging.getLogger("waitress.queue").disabled = True
    server = create_server(
        site.app(),
        sockets=[listener],
        ident="haikan",
        # Spare threads serve the page while every worker is busy.
        threads=3 * MOST_AT_ONCE,
        # waitress stores a whole request before the site sees it, so it needs a bound of its own.
        max_request_body_size=MOST_UPLOAD_BYTES + MEGABYTE,
        # Without this it cannot tell that a browser has stopped waiting.
        channel_request_lookahead=1,
    )

    def stop(number: int, frame: FrameType | None) -> None:
        site.close()
        sys.exit(0)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, stop)
    if sys.platform == "win32":
        _on_closing_the_console(site.close)
    # Under nohup it is ignored, and must stay so.
    elif signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        signal.signal(signal.SIGHUP, stop)
    threading.Thread(target=remove_orphans, daemon=True).start()
    announce()
    server.run()


if sys.platform == "win32":
    import ctypes

    # Windows holds only their addresses.
    _handlers: list[object] = []

    def _on_closing_the_console(close: Callable[[], object]) -> None:
        """Windows then ends the process before Python could handle a signal, but waits a few seconds for this."""

        def handle(event: int) -> bool:
            if event != signal.CTRL_C_EVENT:
                close()
            return False

        _handlers.append(ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)(handle))
        ctypes.windll.kernel32.SetConsoleCtrlHandler(_handlers[-1], True)
