"""A server of the test's own, on loopback, and a browser to use it with."""

import io
import shutil
import socket
import threading
from pathlib import Path
from typing import NamedTuple

import pytest
from flask.testing import FlaskClient
from werkzeug.serving import make_server

from checker.web import views
from checker.web.app import create_app
from checker.web.folder import Review

TOKEN, PORT = "the-token", 8417


class Client(FlaskClient):
    def open(self, *arguments, **options):
        if isinstance(arguments[0], str):
            options.setdefault("base_url", f"http://127.0.0.1:{PORT}")
            options["headers"] = {"Origin": options["base_url"]} | options.get("headers", {})
        return super().open(*arguments, **options)

    def drop(self, *paths, to="/reviews", criteria=()):
        """The review that the files went into."""
        files = [(io.BytesIO(Path(path).read_bytes()), Path(path).name) for path in paths]
        reply = self.post(to, data={"files": files, "criteria": list(criteria)})
        return Review(self.application.config["ROOT"] / reply.location.split("/")[2])


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    """A busy machine must not turn a page into its progress bar."""
    monkeypatch.setattr(f"{views.__name__}.common._PATIENCE_SECONDS", 120)


@pytest.fixture
def client(tmp_path):
    app = create_app(tmp_path / "reviews", TOKEN, PORT)
    app.test_client_class, app.testing = Client, True
    client = app.test_client()
    client.get(f"/?token={TOKEN}")
    return client


class Server(NamedTuple):
    address: str
    root: Path


@pytest.fixture
def server(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port, root = listener.getsockname()[1], tmp_path / "reviews"
        app = create_app(root, TOKEN, port)
        running = make_server("127.0.0.1", port, app, threaded=True, fd=listener.fileno())
        threading.Thread(target=running.serve_forever, args=(0.02,), daemon=True).start()
        yield Server(f"http://127.0.0.1:{port}", root)
        running.shutdown()


@pytest.fixture(scope="module")
def chromium():
    from playwright.sync_api import sync_playwright

    path = shutil.which("chromium") or pytest.skip("chromium is not on the path")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture
def page(chromium, server):
    """At the start page. A script error, a breach of the policy or an outside request fails."""
    context = chromium.new_context(viewport={"width": 1280, "height": 800})
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
    page.on("request", lambda r: r.url.startswith(server.address) or faults.append(r.url))
    page.goto(f"{server.address}/?token={TOKEN}")
    yield page
    context.close()
    assert faults == []
