"""Listening, and the options of `haikan serve`."""

import http.client
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import urlsplit

import pytest

from checker.cli import main
from checker.web.app import MOST_UPLOAD_BYTES
from checker.web.server import address_of, listen


def test_a_burst_of_requests_is_answered_and_not_logged(address):
    """The fixture sees to it that nothing was printed."""

    def status(_):
        connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
        connection.request("GET", "/")
        with closing(connection):
            return connection.getresponse().status

    with ThreadPoolExecutor(40) as threads:
        assert set(threads.map(status, range(40))) == {200}


@pytest.mark.parametrize(
    ("headers", "status"), [({"Host": "other.example"}, 400), ({"Content-Length": str(2 * MOST_UPLOAD_BYTES)}, 413)]
)
def test_the_server_refuses_on_the_headers_alone(address, headers, status):
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
    connection.request("POST", "/report?format=json", headers=headers)
    assert connection.getresponse().status == status
    connection.close()


def test_a_port_in_use_is_refused_if_it_was_asked_for_and_else_avoided(monkeypatch, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--port", str(port), "--lang", "en"]) == 2
        assert f"--port {port}: This port is in use" in capsys.readouterr().err
        monkeypatch.setattr("checker.web.server.USUAL_PORT", port)
        with listen("127.0.0.1", None) as other:
            assert address_of(other) != address_of(taken)


@pytest.mark.parametrize("arguments", [["--port", "70000"], ["--host", ""], ["--rules", "no-such-pack"]])
def test_wrong_options_are_refused_before_it_listens(arguments, capsys):
    assert main(["serve", *arguments, "--lang", "en"]) == 2
    assert capsys.readouterr().err.startswith("The input cannot be used")
