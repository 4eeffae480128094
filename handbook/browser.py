"""A built site on loopback, and a browser to look at it with."""

import os
import shutil
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import TYPE_CHECKING, Any

from handbook.config import EDITIONS, BuildError

if TYPE_CHECKING:
    from playwright.sync_api import Browser, Playwright

SUB_PATH = "/some/handbook/"
VIEWS: dict[str, dict[str, Any]] = {
    "desktop": {"viewport": {"width": 1360, "height": 900}},
    "phone": {"viewport": {"width": 375, "height": 740}, "has_touch": True},
    "dark": {"viewport": {"width": 1360, "height": 900}, "color_scheme": "dark"},
}
_EMPTY_INDEX = b'{"config": {"lang": ["en"], "separator": " ", "pipeline": [], "fields": {}}, "docs": []}'


class _Handler(SimpleHTTPRequestHandler):
    # Windows takes media types from its registry, which may not know these.
    extensions_map = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}  # noqa: RUF012

    protocol_version = "HTTP/1.1"  # keeps connections open
    disable_nagle_algorithm = True

    def __init__(self, *request: Any, directory: str, search: bool) -> None:
        self.search = search
        super().__init__(*request, directory=directory)

    def send_response(self, code: int, message: str | None = None) -> None:
        super().send_response(code, message)
        if code == 200 and "/assets/" in self.path:
            self.send_header("Cache-Control", "max-age=3600")

    def do_GET(self) -> None:
        if self.search or not self.path.endswith("/search_index.json"):
            super().do_GET()
            return
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(_EMPTY_INDEX)))
        self.end_headers()
        self.wfile.write(_EMPTY_INDEX)

    def translate_path(self, path: str) -> str:
        inside = path.startswith(SUB_PATH)
        return super().translate_path("/" + path.removeprefix(SUB_PATH) if inside else "/outside/the/site")

    def log_message(self, format: str, *args: object) -> None:
        """Keep quiet."""


class _Server(ThreadingHTTPServer):
    request_queue_size = 64

    def handle_error(self, request: object, client_address: object) -> None:
        """A browser that leaves a page drops its connections, which is no fault."""


@contextmanager
def serve(site: Path, search: bool = True) -> Iterator[str]:
    """Serve `site` under a sub-path, and give its address, which ends in a slash.

    Building the search index is most of a browser's work on a page. Without `search`, the index is empty.
    """
    with _Server(("127.0.0.1", 0), partial(_Handler, directory=str(site), search=search)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        finally:
            server.shutdown()


def launch(playwright: "Playwright", *, brief: bool = False) -> "Browser":
    """Start the browser named by THKCALC_BROWSER, or else the first Chromium, Chrome or Edge that starts.

    A `brief` one is for many short visits, and not for timing. It is the headless shell, where there is one,
    and does not optimize WebAssembly, which takes longer than such a visit goes on to use it.
    """
    from playwright.sync_api import Error

    names, flags = ["chromium", "chromium-browser", "google-chrome"], ["--disable-gpu", "--disable-quic"]
    if brief:
        names.insert(0, "chromium-headless-shell")
        flags.append("--js-flags=--liftoff-only")
    on_path = [shutil.which(name) for name in names]
    choices: list[dict[str, Any]] = [{"executable_path": path} for path in on_path if path]
    choices += [{}, {"channel": "chrome"}, {"channel": "msedge"}]
    if chosen := os.environ.get("THKCALC_BROWSER"):
        choices = [{"executable_path": chosen}]
    for choice in choices:
        try:
            return playwright.chromium.launch(args=flags, **choice)
        except Error:
            continue
    raise BuildError(
        "no Chromium, Chrome or Edge would start: install one, or set THKCALC_BROWSER to its path"
    )


def address(path: str, lang: str = "en") -> str:
    """The address of the page `path`, relative to the site's root."""
    return EDITIONS[lang].folder + f"{path}/".removesuffix("index/")


def photograph(site: Path, pages: Sequence[tuple[str, str]], views: Sequence[str]) -> Iterator[Path]:
    """Save a picture of each (path, language) in each view, in `site/shots/`."""
    from playwright.sync_api import sync_playwright

    with serve(site, search=False) as url, sync_playwright() as playwright, launch(playwright) as browser:
        for view in views:
            tab = browser.new_page(**VIEWS[view])
            tab.set_default_timeout(120_000)
            for path, lang in pages:
                tab.goto(url + address(path, lang))
                tab.evaluate("document.fonts.ready")
                file = site / "shots" / f"{path.replace('/', '-')}.{lang}.{view}.png"
                tab.screenshot(path=file, full_page=True, animations="disabled")
                yield file
