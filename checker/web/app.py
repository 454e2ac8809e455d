"""The routes. The page holds the user's files and sends them with each request, so the server keeps nothing."""

import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from http import HTTPStatus
from pathlib import Path

from flask import Flask, Response, request, send_file
from werkzeug.exceptions import BadRequest, HTTPException, NotFound, RequestEntityTooLarge

from checker.files import MEGABYTE, Source
from checker.reporting import SUFFIXES
from checker.reporting.templates import environment
from checker.resources import data_folder
from checker.rulebook.book import rule_book
from checker.starters import FORMS, SCOPES, SYSTEM_TYPES, starter_bytes
from checker.version import __version__
from checker.web import guard
from checker.web.declined import declined_for
from checker.web.jobs import FactsStarter, Report
from checker.web.questions import questions
from checker.web.workers import PageJob, Workers
from checker.wording import LANGUAGES, Language, say

# Of the design and its facts together.
MOST_UPLOAD_BYTES = 200 * MEGABYTE
_FORM_BYTES = 64 * 1024
# The design, then any facts file.
EXAMPLES = {
    "sheet_faulty": ("sheets/hydrants_faulty.xlsx",),
    "office": ("office.json",),
    "office_faulty": ("office_faulty.json",),
    "group_home": ("group_home.json",),
    "group_home_faulty": ("group_home_faulty.json",),
    "model": ("ifc/office_loop.ifcxml", "ifc/office_loop.with.json"),
}
_BYTES = "application/octet-stream"


@dataclass(frozen=True)
class Site:
    """With no `lang`, the page opens in the language of the browser."""

    workers: Workers
    host: str = "127.0.0.1"
    lang: Language | None = None
    rules: Path | None = None
    layouts: tuple[Source, ...] = ()

    def app(self) -> Flask:
        app = Flask(__name__, static_folder=None)
        app.config.update(MAX_CONTENT_LENGTH=MOST_UPLOAD_BYTES + _FORM_BYTES, MAX_FORM_PARTS=8)
        app.before_request(self._admit)
        app.after_request(_with_headers)
        app.register_error_handler(Exception, self._explain)
        app.get("/")(self._page)
        app.get("/page.js")(_script)
        app.get("/examples/<path:name>")(_example)
        app.get("/starter")(self._starter)
        app.post("/report")(self._report)
        app.post("/facts")(self._facts_starter)
        return app

    def _admit(self) -> None:
        guard.check_request(request.headers.get("Host", ""), request.headers.get("Origin"), self.host)

    def _language(self) -> Language:
        wishes = (request.args.get("lang", ""), self.lang or "", *request.accept_languages.values())
        return next((lang for wish in wishes for lang in LANGUAGES if wish.lower().partition("-")[0] == lang), "en")

    def _page(self) -> str:
        lang, pack = self._language(), rule_book(self.rules).pack_name
        template = environment(lang, None).get_template("web/page.html.j2")
        return template.render(
            version=__version__,
            pack=pack and pack.render(lang),
            is_local=guard.is_loopback(self.host),
            most_bytes=MOST_UPLOAD_BYTES,
            too_large=_too_large(lang),
            suffixes=SUFFIXES,
            system_types=SYSTEM_TYPES,
            examples=EXAMPLES,
            questions=questions(lang),
        )

    def _starter(self) -> Response:
        system_type, form = _chosen("type", SYSTEM_TYPES), _chosen("format", FORMS)
        scope = _chosen("scope", SCOPES) if "scope" in request.args else "whole"
        content = io.BytesIO(starter_bytes(system_type, form, self._language(), scope))
        return send_file(content, _BYTES, as_attachment=True, download_name=f"{system_type}.{form}")

    def _report(self) -> Response:
        form, lang = _chosen("format", SUFFIXES), self._language()

        def job() -> Report:
            layouts = (*filter(None, [_upload("layout")]), *self.layouts)
            return Report(_design(), _upload("facts"), _piping_system(), self.rules, form, lang, layouts)

        return self._made(job)

    def _facts_starter(self) -> Response:
        return self._made(lambda: FactsStarter(_design(), _piping_system(), self._language()))

    def _made(self, prepare: Callable[[], PageJob]) -> Response:
        is_abandoned = request.environ.get("waitress.client_disconnected", lambda: False)
        return Response(self.workers.run(prepare, is_abandoned), mimetype=_BYTES)

    def _explain(self, error: Exception) -> Response:
        lang = self._language()
        if isinstance(error, RequestEntityTooLarge):
            return _plain(_too_large(lang), HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
        if isinstance(error, HTTPException):
            return _plain(say("web.not_understood", lang), error.code or HTTPStatus.BAD_REQUEST)
        declined = declined_for(error)
        response = _plain(declined.cause.render(lang), declined.status)
        if declined.lacking:
            response.headers["Haikan-Lacking"] = " ".join(declined.lacking)
        return response


def _script() -> Response:
    # The type is stated, since Windows' registry may give another for .js.
    return Response((data_folder("reports") / "web" / "page.js").read_bytes(), mimetype="text/javascript")


def _example(name: str) -> Response:
    if not any(name in files for files in EXAMPLES.values()):
        raise NotFound
    return Response((data_folder("examples") / name).read_bytes(), mimetype=_BYTES)


def _chosen(name: str, choices: Iterable[str]) -> str:
    if request.args[name] not in choices:
        raise BadRequest
    return request.args[name]


def _upload(field: str) -> Source | None:
    file = request.files.get(field)
    return Source(file.filename, file.read()) if file and file.filename else None


def _design() -> Source:
    if design := _upload("design"):
        return design
    raise BadRequest


def _piping_system() -> str | None:
    return request.form.get("piping_system", "").strip() or None


def _too_large(lang: Language) -> str:
    return say("web.too_large", lang, most=MOST_UPLOAD_BYTES // MEGABYTE)


def _plain(text: str, status: int) -> Response:
    return Response(text + "\n", status, mimetype="text/plain")


def _with_headers(response: Response) -> Response:
    response.headers.update(guard.HEADERS)
    return response
