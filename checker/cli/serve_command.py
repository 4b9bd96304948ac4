"""`gascheck serve`"""

from __future__ import annotations

import contextlib
import logging
import os
import secrets
import socket
import threading
import webbrowser
from argparse import Namespace

import waitress

from checker.cli import console
from checker.core import limits
from checker.core.errors import InputError, Location, Problem
from checker.core.files import reason
from checker.web.app import create_app

_LOOPBACK, _USUAL_PORT = "127.0.0.1", 8417


def run(arguments: Namespace) -> int:
    root = arguments.folder
    if root.exists() and not root.is_dir():
        raise InputError(Problem("This is a file, not a folder of reviews.", Location(str(root))))
    listener, token = _listen(arguments.port), secrets.token_urlsafe(32)
    port = listener.getsockname()[1]
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = waitress.create_server(
        create_app(root, token, port),
        sockets=[listener],
        threads=16,
        ident="gascheck",
        max_request_body_size=2 * limits.FILE_BYTES,
    )
    address = f"http://{_LOOPBACK}:{port}/?token={token}"
    console.write([f"{address}\n".encode()])
    console.tell(f"Reviews are kept in {os.path.abspath(root)}. Press Ctrl+C to stop.")
    if not arguments.no_browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.run()
    return 0


def _listen(port: int | None) -> socket.socket:
    if port is None:
        with contextlib.suppress(OSError):
            return socket.create_server((_LOOPBACK, _USUAL_PORT))
    try:
        return socket.create_server((_LOOPBACK, port or 0))
    except (OSError, OverflowError) as error:
        message = f"Port {port} cannot be used: {reason(error)}."
        raise InputError(Problem(message, hint="--port 0 takes a free one.")) from None
