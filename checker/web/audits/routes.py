"""The routes of an audit: list the files, send them, start, watch, read the results, and remove it."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Blueprint, Response, request, send_from_directory
from werkzeug.exceptions import BadRequest

from checker.files import Source
from checker.web import guard
from checker.web.audits import job
from checker.web.audits.copying import Manifest, Pieces, Unread
from checker.web.audits.held import HeldAudits, gone
from checker.web.uploads import parsed, uploads
from checker.wording import Language


def audit_routes(
    audits: HeldAudits, rules: Path | None, layouts: tuple[Source, ...], language: Callable[[], Language]
) -> Blueprint:
    routes = Blueprint("audits", __name__, url_prefix="/audits")

    def finished(key: str) -> Path:
        if (audit := audits[key]).stage != "done":
            raise gone()
        return audit.folder

    @routes.post("")
    def add() -> dict[str, Any]:
        return {"key": audits.add(parsed("manifest", Manifest))}

    @routes.post("/<key>/pieces")
    def copy(key: str) -> dict[str, Any]:
        places, pieces = parsed("pieces", Pieces).places, request.files.getlist("piece")
        if len(places) != len(pieces):
            raise BadRequest
        with audits[key].copying() as archive:
            for (number, offset), piece in zip(places, pieces, strict=True):
                archive.write(number, offset, piece.stream)
        return {}

    @routes.post("/<key>/start")
    def start(key: str) -> dict[str, Any]:
        unread = set(parsed("unread", Unread).files)
        audits[key].start(unread, (*uploads("layout"), *layouts), rules, language(), audits.turn)
        return {}

    @routes.get("/<key>")
    def status(key: str) -> dict[str, Any]:
        return audits[key].status(language())

    @routes.delete("/<key>")
    def remove(key: str) -> dict[str, Any]:
        audits.remove(key)
        return {}

    @routes.get("/<key>/results.zip")
    def packed(key: str) -> Response:
        return _sent(finished(key), job.PACKED)

    @routes.get("/<key>/results/<path:name>")
    def result(key: str, name: str) -> Response:
        return _sent(finished(key) / job.RESULTS, name)

    return routes


def _sent(folder: Path, name: str) -> Response:
    # The type is stated, since Windows' registry may give another.
    kind = "text/html" if name.endswith(".html") else "application/octet-stream"
    response = send_from_directory(folder, name, mimetype=kind, conditional=False)
    # It would hold the file's name, and so outweigh the one that the page gives.
    del response.headers["Content-Disposition"]
    response.headers["Content-Security-Policy"] = guard.RESULTS_POLICY
    return response
