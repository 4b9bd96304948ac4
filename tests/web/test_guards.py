"""Nobody else gets in, and nothing is lost."""

import io
import os
import re
import subprocess
import sys
import threading
import urllib.request
from http.cookiejar import CookieJar

import pytest

from checker.web import checks
from checker.web.intake import plain_name
from tests.support.design import SAMPLES, Design
from tests.web.conftest import PORT, TOKEN

HOUSE = SAMPLES / "house/design.yaml"


def upload(client, name, content=b"format: 1\n", **options):
    return client.post("/reviews", data={"files": [(io.BytesIO(content), name)]}, **options)


@pytest.mark.parametrize("path", ["/", "/?token=wrong", "/?token=é", "/static/app.css"])
def test_without_the_token_nothing_is_served(client, path):
    assert client.application.test_client().get(path).status_code == 403


def test_the_token_moves_from_the_address_to_a_cookie(client):
    reply = client.application.test_client().get(f"/?token={TOKEN}")
    assert (reply.status_code, reply.location) == (303, "/")
    assert re.search("HttpOnly.*SameSite", reply.headers["Set-Cookie"])


@pytest.mark.parametrize("host", [f"rebound.example:{PORT}", "127.0.0.1:1", "127.0.0.1"])
def test_another_host_is_refused_even_with_the_token(client, host):
    assert client.get(f"/?token={TOKEN}", base_url=f"http://{host}").status_code == 403


@pytest.mark.parametrize("origin", ["http://other.example", "http://127.0.0.1:1", "null", ""])
def test_a_change_from_another_page_is_refused(client, tmp_path, origin):
    assert upload(client, "a.yaml", headers={"Origin": origin}).status_code == 403
    assert not (tmp_path / "reviews").exists()


def test_the_policy_allows_nothing_inline_or_from_elsewhere(client):
    policy = client.get("/").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    assert set(re.findall(r"'[^']*'|\S*[:*]\S*", policy)) == {"'none'", "'self'"}


@pytest.mark.parametrize("name", ["../../a.yaml", r"..\..\a.yaml", "/tmp/a.yaml", "C:a.yaml"])
def test_an_uploads_name_never_chooses_its_path(client, tmp_path, name):
    upload(client, name)
    (kept,) = tmp_path.rglob("*a.yaml")
    assert kept.parent.parts[-3:] == ("revisions", "1", "originals")


@pytest.mark.parametrize(
    ("name", "plain"), [("NUL.xlsx", "_NUL.xlsx"), ("..", "file"), ("a\0<b>.csv. ", "a__b_.csv")]
)
def test_a_name_is_one_that_windows_can_store(name, plain):
    assert plain_name(name) == plain


def test_an_upload_past_the_limit_is_refused_and_not_kept(client, tmp_path):
    client.application.config["MAX_CONTENT_LENGTH"] = 1000
    assert upload(client, "a.yaml", b"#" * 2000).status_code == 413
    assert not (tmp_path / "reviews").exists()


@pytest.mark.parametrize("id", ["..", "%2e%2e", "nothing"])
def test_a_review_is_only_a_folder_of_the_root(client, id):
    assert client.get(f"/reviews/{id}/findings").status_code == 404


def test_an_unusable_file_shows_its_place_and_cause(client):
    reply = upload(client, "bad.yaml", b"pipes:\n  - {id: <b>P, length: 3 psig}\n")
    text = client.get(reply.location).text
    assert "bad.yaml:2" in text
    assert "&lt;b&gt;P" in text and "<b>P" not in text


@pytest.mark.parametrize("step", ["reading", "questions", "findings", "export", "backcheck"])
def test_users_text_stays_text(client, tmp_path, step):
    mark = "<img src=x>{{7*7}}"
    design = Design("building", project={"name": mark}).set("pipes", mark, size="1/8")
    review = client.drop(design.write(tmp_path / "design.yaml"))
    text = client.get(f"/reviews/{review.id}/{step}").text
    assert "&lt;img src=x&gt;{{7*7}}" in text and "<img src=x" not in text


def test_a_failing_check_leaves_the_server_up(client, monkeypatch):
    monkeypatch.setattr(checks, "review_file", lambda *_: 1 / 0)
    review = client.drop(HOUSE)
    assert "gives no verdict" in client.get(f"/reviews/{review.id}/findings").text
    assert client.get("/").status_code == 200


def test_a_slow_check_shows_progress_and_holds_up_nothing(client, monkeypatch):
    go, run = threading.Event(), checks.review_file
    monkeypatch.setattr(checks, "review_file", lambda *given: go.wait() and run(*given))
    monkeypatch.setattr("checker.web.views.common._PATIENCE_SECONDS", 0)
    address = f"/reviews/{client.drop(HOUSE).id}/findings"
    assert "<progress" in client.get(address).text
    assert client.get("/").status_code == 200
    go.set()


def test_a_resubmittal_that_breaks_off_leaves_the_review_as_it_was(client, monkeypatch):
    review = client.drop(HOUSE)
    monkeypatch.setattr("shutil.copyfileobj", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        client.drop(HOUSE, to=f"/reviews/{review.id}/revisions")
    assert os.listdir(review.folder / "revisions") == ["1"]
    assert review.latest.files[0].read_bytes() == HOUSE.read_bytes()


def test_several_files_make_one_submittal(client, tmp_path):
    design = Design("building")
    pipes = Design(pipes=design.data.pop("pipes")).write(tmp_path / "second.yaml")
    review = client.drop(design.write(tmp_path / "first.yaml"), pipes)
    assert "No violations" in client.get(f"/reviews/{review.id}/findings").text


def test_the_command_prints_a_loopback_address_that_opens(tmp_path):
    command = [sys.executable, "-m", "checker", "serve", tmp_path, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{40,}", address)
            cookies = urllib.request.HTTPCookieProcessor(CookieJar())
            opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), cookies)
            assert b"Drop the contractor" in opener.open(address).read()
        finally:
            server.terminate()


def test_check_does_not_import_the_server():
    code = f"from checker.cli.main import main; import sys; main(['check', {str(HOUSE)!r}]);"
    code += "sys.exit('flask' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
