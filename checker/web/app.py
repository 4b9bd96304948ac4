"""The application: its guards, its templates and its pages."""

from __future__ import annotations

import pkgutil
import secrets
from importlib import import_module
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import jinja2
from flask import Flask, flash, redirect, render_template, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from checker.core import limits
from checker.core.errors import InputError
from checker.core.words import counted, listed
from checker.reports import wording
from checker.reports.html.page import as_text
from checker.review.report import HEADLINES
from checker.web import views
from checker.web.checks import Checks
from checker.web.guards import guard

_REPORT_ASSETS = Path(__file__).parents[1] / "reports/html/assets"
_LONGEST_MESSAGE, _MOST_MESSAGES = 400, 4
"""Messages travel in a cookie, which is small."""


def create_app(root: Path, token: str, port: int) -> Flask:
    app = Flask(__name__)
    app.config.update(
        ROOT=root,
        CHECKS=Checks(),
        SECRET_KEY=secrets.token_bytes(32),
        SESSION_COOKIE_NAME=f"gascheck-messages-{port}",
        SESSION_COOKIE_SAMESITE="Strict",
        MAX_CONTENT_LENGTH=limits.FILE_BYTES,
        MAX_FORM_PARTS=limits.INCLUDED_FILES + 10_000,
    )
    app.jinja_loader = jinja2.FileSystemLoader(
        [Path(__file__).with_name("templates"), _REPORT_ASSETS]
    )
    app.jinja_options = {"finalize": as_text, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(
        HEADLINES=HEADLINES, wording=wording, counted=counted, listed=listed
    )
    guard(app, token, port)
    for module in pkgutil.iter_modules(views.__path__):
        if blueprint := getattr(import_module(f"{views.__name__}.{module.name}"), "pages", None):
            app.register_blueprint(blueprint)
    app.register_error_handler(InputError, _refusal)
    app.register_error_handler(HTTPException, _failure)
    return app


def _refusal(error: InputError) -> Any:
    """A change that was refused goes back to its page, with the cause."""
    if request.method == "GET":
        text = " ".join(map(wording.notice_text, error.problems))
        return render_template("failure.html", heading="This cannot be shown", text=text), 422
    for problem in error.problems[:_MOST_MESSAGES]:
        flash(wording.notice_text(problem)[:_LONGEST_MESSAGE], "error")
    return redirect("/" + urlsplit(request.referrer or "").path.lstrip("/\\"), 303)


def _failure(error: HTTPException) -> Any:
    text = error.description
    if isinstance(error, RequestEntityTooLarge):
        text = f"The files are over the limit of {limits.FILE_BYTES >> 20} MB. Nothing was kept."
    return render_template("failure.html", heading=error.name, text=text), error.code
