"""The built site and a browser, for any test that needs them."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.fixture(autouse=True)
def _english():
    """A test that changes the language leaves the next one in English."""
    from thkcalc import set_language

    yield
    set_language("en")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The folder of a strict build. THKCALC_TEST_SITE names a build or a preview to test instead."""
    if given := os.environ.get("THKCALC_TEST_SITE"):
        return Path(given).resolve()
    folder = tmp_path_factory.mktemp("site")
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", folder]
    environment = os.environ | {"THKCALC_SITE_URL": "", "PYTHONUTF8": "1"}
    build = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8")
    if build.returncode:
        pytest.fail(f"The strict build fails:\n{build.stderr}", pytrace=False)
    return folder


@pytest.fixture(scope="session")
def site_url(site):
    """The site's address on loopback, under a sub-path. It ends in a slash."""
    from handbook.browser import serve

    with serve(site) as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    """Playwright's Chromium."""
    from playwright.sync_api import sync_playwright

    from handbook.browser import launch
    from handbook.config import BuildError

    with sync_playwright() as playwright:
        try:
            started = launch(playwright)
        except BuildError as error:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
        with started:
            yield started


@pytest.fixture
def tab(browser, site_url):
    """A Playwright page in a new profile. `tab.goto("calculator/")` is relative to the site's root.

    The test fails on a console error, an uncaught exception, a missing file or an outside request.
    They gather in `tab.faults`, which a test that provokes one clears.
    """

    def on_request(request):
        if not request.url.startswith((site_url, "data:", "blob:")):
            page.faults.append(f"{page.url}: request to {request.url}")

    def on_response(response):
        if response.status >= 400:
            page.faults.append(f"{page.url}: {response.status} for {response.url}")

    def on_console(message):
        if message.type == "error":
            page.faults.append(f"{page.url}: {message.text}")

    with browser.new_context(base_url=site_url, viewport={"width": 1360, "height": 900}) as context:
        context.set_default_timeout(30_000)
        page = context.new_page()
        page.faults = []
        context.on("request", on_request)
        context.on("response", on_response)
        context.on("console", on_console)
        page.on("pageerror", lambda error: page.faults.append(f"{page.url}: {error}"))
        yield page
    assert not page.faults, "\n".join(page.faults)


@pytest.fixture(scope="session")
def axe():
    """`axe(page)` lists the serious and critical accessibility findings. Options go to `axe.run`."""
    from handbook.npm import package

    script = (package("axe-core") / "axe.min.js").read_text("utf-8")

    def findings(page, **options):
        if not page.evaluate("'axe' in window"):
            page.evaluate(script)
        run = "options => axe.run(options).then(results => results.violations)"
        options = {"resultTypes": ["violations"], "preload": False} | options
        return [
            f"{found['id']}: {node['html'][:120]}: {node['failureSummary']}"
            for found in page.evaluate(run, options)
            if found["impact"] in ("serious", "critical")
            for node in found["nodes"][:3]
        ]

    return findings
