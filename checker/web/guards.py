"""Who may use the server: the browser that was given its token, on this machine, and no page."""

from __future__ import annotations

import secrets
from urllib.parse import urlsplit

from flask import Flask, Response, abort, redirect, request
from werkzeug.wrappers import Response as Reply

_HOSTS = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}


def guard(app: Flask, token: str, port: int) -> None:
    # Cookies ignore ports, so two servers must not share a name.
    cookie = f"gascheck-{port}"

    def is_token(text: str) -> bool:
        return secrets.compare_digest(text.encode(errors="replace"), token.encode())

    @app.before_request
    def admit() -> Reply | None:
        host = request.headers.get("Host", "")
        if host not in (f"{name}:{port}" for name in _HOSTS):
            abort(403, "This server answers only at the address that it printed.")
        origin = request.headers.get("Origin")
        is_change = request.method not in ("GET", "HEAD")
        if origin != f"http://{host}" and (origin is not None or is_change):
            abort(403, "The request came from another page.")
        if not is_change and is_token(request.args.get("token", "")):
            reply = redirect("/" + urlsplit(request.path).path.lstrip("/\\"), 303)
            reply.set_cookie(cookie, token, httponly=True, samesite="Lax")
            return reply
        if not is_token(request.cookies.get(cookie, "")):
            abort(403, "Open the address that gascheck printed when it started.")
        if request.headers.get("Sec-Fetch-Site") == "same-site":
            abort(403, "The request came from another page.")
        return None

    @app.after_request
    def harden(response: Response) -> Response:
        response.headers.update(_HEADERS)
        if request.endpoint != "static":
            response.headers.setdefault("Cache-Control", "no-store")
        return response
