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


class _Handler(SimpleHTTPRequestHandler):
    # Windows takes media types from its registry, which may not know these.
    extensions_map = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}  # noqa: RUF012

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
def serve(site: Path) -> Iterator[str]:
    """Serve `site` under a sub-path, and give its address, which ends in a slash."""
    with _Server(("127.0.0.1", 0), partial(_Handler, directory=str(site))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        finally:
            server.shutdown()


def launch(playwright: "Playwright") -> "Browser":
    """Start the browser named by THKCALC_BROWSER, or else the first Chromium, Chrome or Edge that starts."""
    from playwright.sync_api import Error

    on_path = [shutil.which(name) for name in ("chromium", "chromium-browser", "google-chrome")]
    choices: list[dict[str, Any]] = [{"executable_path": path} for path in on_path if path]
    choices += [{}, {"channel": "chrome"}, {"channel": "msedge"}]
    if chosen := os.environ.get("THKCALC_BROWSER"):
        choices = [{"executable_path": chosen}]
    for choice in choices:
        try:
            return playwright.chromium.launch(args=["--disable-gpu", "--disable-quic"], **choice)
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

    with serve(site) as url, sync_playwright() as playwright, launch(playwright) as browser:
        for view in views:
            tab = browser.new_page(**VIEWS[view])
            tab.set_default_timeout(120_000)
            for path, lang in pages:
                tab.goto(url + address(path, lang))
                tab.evaluate("document.fonts.ready")
                file = site / "shots" / f"{path.replace('/', '-')}.{lang}.{view}.png"
                tab.screenshot(path=file, full_page=True, animations="disabled")
                yield file
