"""The real server, and its page in headless Chromium."""

import pytest

from tests.web.desk import Desk, serving


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server")) as found:
        yield found


@pytest.fixture
def desk(page, address, tmp_path):
    """The page in Japanese. It must raise no error, open no alert, and ask nothing of any other server."""
    complaints, requests = [], []
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("console", lambda message: complaints.append(message.text))
    page.on("request", lambda request: requests.append(request.url))
    page.on("dialog", lambda dialog: dialog.accept() if dialog.type == "confirm" else complaints.append(dialog.message))
    page.goto(f"{address}?lang=ja")
    yield Desk(page, tmp_path)
    assert [one for one in complaints if "status of 422" not in one and "ERR_CONNECTION" not in one] == []
    assert [url for url in requests if not url.removeprefix("blob:").startswith(("http://127.0.0.1:", "data:"))] == []
