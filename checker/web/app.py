"""The routes. The page holds the user's files and sends them with each request, so the server keeps no design."""

import io
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from http import HTTPStatus
from pathlib import Path

from flask import Flask, Response, request, send_file
from werkzeug.exceptions import HTTPException, NotFound, RequestEntityTooLarge

from checker.files import MEGABYTE, Source
from checker.readers.spellings import label
from checker.reporting import SUFFIXES
from checker.reporting.templates import environment
from checker.resources import data_folder
from checker.rulebook.book import rule_book
from checker.starters import FORMS, SCOPES, SYSTEM_TYPES, starter_bytes
from checker.version import __version__
from checker.web import guard, jobs
from checker.web.audits.copying import MOST_FILES
from checker.web.audits.held import HeldAudits
from checker.web.audits.routes import audit_routes
from checker.web.declined import declined_for
from checker.web.inputs import PageDesign
from checker.web.uploads import Asked, Typed, chosen, parsed, required, upload, uploads
from checker.web.workers import PageJob, Workers
from checker.wording import LANGUAGES, Language, catalogue, say

# Of the design and its facts together.
MOST_UPLOAD_BYTES = 200 * MEGABYTE
_FORM_BYTES = 64 * 1024
# Each layout that the browser keeps is a part.
_MOST_PARTS = 500
# The design, then any facts file.
EXAMPLES = {
    "sheet_faulty": ("sheets/hydrants_faulty.xlsx",),
    "office": ("office.json",),
    "office_faulty": ("office_faulty.json",),
    "group_home": ("group_home.json",),
    "group_home_faulty": ("group_home_faulty.json",),
    "model": ("ifc/office_loop.ifcxml", "ifc/office_loop.with.json"),
}
_SCRIPT_AREAS = ("web", "terms", "report", "review", "audit", "fix")
_COMPARISONS = ("html", "text", "json")
_BYTES = "application/octet-stream"
_MANUAL_TYPES = {".html": "text/html", ".png": "image/png"}


@dataclass(frozen=True)
class Site:
    """With no `lang`, the page opens in the language of the browser.

    The `editors` check each edit. They do nothing slow and are never stopped halfway, so one is always warm.
    """

    workers: Workers
    host: str = "127.0.0.1"
    lang: Language | None = None
    rules: Path | None = None
    layouts: tuple[Source, ...] = ()
    editors: Workers | None = None
    audits: HeldAudits = field(default_factory=HeldAudits)

    def app(self) -> Flask:
        app = Flask(__name__, static_folder=None)
        app.config.update(MAX_CONTENT_LENGTH=MOST_UPLOAD_BYTES + _FORM_BYTES, MAX_FORM_PARTS=_MOST_PARTS)
        app.before_request(self._admit)
        app.after_request(_with_headers)
        app.register_error_handler(Exception, self._explain)
        app.get("/")(self._page)
        app.get("/page.js", defaults={"name": "page"}, endpoint="entry")(_script)
        app.get("/scripts/<name>.js")(_script)
        app.get("/examples/<path:name>")(_example)
        app.get("/manual/", defaults={"name": "index.html"}, endpoint="manual")(_manual)
        app.get("/manual/<name>")(_manual)
        app.get("/starter")(self._starter)
        app.post("/report")(self._report)
        app.post("/edit")(self._edit)
        for route, prepare in self._jobs().items():
            app.post(route, endpoint=route)(partial(self._for_the_page, prepare))
        app.register_blueprint(audit_routes(self.audits, self.rules, self.layouts, self._language))
        return app

    def close(self) -> None:
        self.audits.close()
        for workers in filter(None, (self.workers, self.editors)):
            workers.close()

    def _jobs(self) -> dict[str, Callable[[], PageJob]]:
        """For each route, how its job is made from the request."""
        design = self._design
        return {
            "/kind": lambda: partial(jobs.kind, required("design")),
            "/desk": lambda: partial(jobs.desk, design(), is_full=True),
            "/design": lambda: partial(jobs.design_file, design(), chosen("format", FORMS)),
            "/fix": lambda: partial(jobs.fixed, design()),
            "/sheet": lambda: partial(jobs.hand_in, design(), chosen("format", ("xlsx", "html"))),
            "/facts": lambda: partial(jobs.facts_starter, design()),
            "/layout": lambda: partial(jobs.layout, design(), **dict(parsed("asked", Asked))),
            "/decide": lambda: partial(jobs.decided, design(), **dict(parsed("asked", Asked))),
            "/letter": lambda: partial(jobs.letter, design(), parsed("asked", Asked).fields),
            "/compare": lambda: partial(jobs.comparison, design("earlier_"), design(), chosen("format", _COMPARISONS)),
        }

    def _design(self, prefix: str = "") -> PageDesign:
        return PageDesign(
            required(f"{prefix}design"),
            self._language(),
            self.rules,
            upload(f"{prefix}facts"),
            request.form.get(f"{prefix}piping_system", "").strip() or None,
            (*uploads(f"{prefix}layout"), *self.layouts),
            decisions=upload(f"{prefix}decisions"),
            **dict(parsed(f"{prefix}typed", Typed)),
        )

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
            most_files=MOST_FILES,
            suffixes=SUFFIXES,
            system_types=SYSTEM_TYPES,
            examples=EXAMPLES,
            label=partial(label, lang=lang),
            words=_script_words(lang),
        )

    def _starter(self) -> Response:
        system_type, form = chosen("type", SYSTEM_TYPES), chosen("format", FORMS)
        scope = chosen("scope", SCOPES) if "scope" in request.args else "whole"
        content = io.BytesIO(starter_bytes(system_type, form, self._language(), scope))
        return send_file(content, _BYTES, as_attachment=True, download_name=f"{system_type}.{form}")

    def _report(self) -> Response:
        form = chosen("format", SUFFIXES)
        return _made(self.workers, lambda: partial(jobs.report, self._design(), form))

    def _edit(self) -> Response:
        return _made(self.editors or self.workers, lambda: partial(jobs.desk, self._design(), is_full=False))

    def _for_the_page(self, prepare: Callable[[], PageJob]) -> Response:
        return _made(self.workers, lambda: partial(jobs.in_page_words, prepare()))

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


def _made(workers: Workers, prepare: Callable[[], PageJob]) -> Response:
    is_abandoned = request.environ.get("waitress.client_disconnected", lambda: False)
    return Response(workers.run(prepare, is_abandoned), mimetype=_BYTES)


def _script(name: str) -> Response:
    folder = data_folder("reports") / "web"
    path = folder / "page.js" if name == "page" else {each.stem: each for each in folder.glob("scripts/*.js")}.get(name)
    if path is None:
        raise NotFound
    # The type is stated, since Windows' registry may give another for .js.
    return Response(path.read_bytes(), mimetype="text/javascript")


def _manual(name: str) -> Response:
    path = {each.name: each for each in (data_folder("reports") / "web" / "manual").iterdir()}.get(name)
    if path is None:
        raise NotFound
    return Response(path.read_bytes(), mimetype=_MANUAL_TYPES.get(path.suffix, _BYTES))


def _example(name: str) -> Response:
    if not any(name in files for files in EXAMPLES.values()):
        raise NotFound
    return Response((data_folder("examples") / name).read_bytes(), mimetype=_BYTES)


def _script_words(lang: Language) -> dict[str, str]:
    """The script fills in their placeholders."""
    return {f"{area}.{key}": words[lang] for area in _SCRIPT_AREAS for key, words in catalogue(area).items()}


def _too_large(lang: Language) -> str:
    return say("web.too_large", lang, most=MOST_UPLOAD_BYTES // MEGABYTE)


def _plain(text: str, status: int) -> Response:
    return Response(text + "\n", status, mimetype="text/plain")


def _with_headers(response: Response) -> Response:
    for name, value in guard.HEADERS.items():
        response.headers.setdefault(name, value)
    response.headers["Cache-Control"] = "no-store"
    return response
