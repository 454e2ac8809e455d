"""The real server, and its page in headless Chromium. Both are slow to start, so the tests share them."""

import pytest

from tests.web.desk import Desk, serving


@pytest.fixture(scope="session")
def server_folder(tmp_path_factory):
    """Where the server keeps its temporary files."""
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def address(server_folder):
    with serving(server_folder) as found:
        yield found


@pytest.fixture(scope="module")
def window(address, browser):
    context = browser.new_context(viewport={"width": 1280, "height": 720}, reduced_motion="reduce")
    yield context.new_page()
    context.close()


@pytest.fixture
def desk(window, address, tmp_path):
    """The page in Japanese, with nothing kept. It must raise no error, open no alert, and ask no other server."""
    complaints, requests = [], []
    listeners = {
        "weberror": lambda error: complaints.append(str(error.error)),
        "console": lambda message: complaints.append(f"{message.location['url']}: {message.text}"),
        "request": lambda request: requests.append(request.url),
        "dialog": lambda dialog: dialog.accept() if dialog.type == "confirm" else complaints.append(dialog.message),
    }
    for event, listener in listeners.items():
        window.context.on(event, listener)
    desk = Desk(window, tmp_path)
    desk.begin_afresh(address)
    yield desk
    for other in window.context.pages[1:]:
        other.close()
    window.context.set_offline(False)
    for event, listener in listeners.items():
        window.context.remove_listener(event, listener)
    assert [
        one for one in complaints if not any(usual in one for usual in ("status of 422", "DISCONNECTED", "favicon"))
    ] == []
    assert [url for url in requests if not url.removeprefix("blob:").startswith((address, "data:"))] == []
