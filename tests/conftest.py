"""How the suite is run, and the built site and a browser for any test that needs them."""

import gc
import os
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
MOST_WORKERS = 4  # Each may start a browser.
BUILD_SECONDS = 1200

# Without bytecode, each worker and each command that a test starts compiles the package anew.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
gc.set_threshold(50_000, 20, 100)  # By default, Python searches the thousands of tests for garbage too often.


@pytest.hookimpl(wrapper=True)
def pytest_cmdline_main(config):
    """The whole suite runs on several cores. Named files or folders do not, unless `-n` says so."""
    whole = config.args_source != pytest.Config.ArgsSource.ARGS
    if config.pluginmanager.hasplugin("xdist") and not hasattr(config, "workerinput"):
        if whole and config.option.numprocesses is None and not config.option.usepdb:
            config.option.numprocesses = min(os.cpu_count() or 1, MOST_WORKERS)
        if config.option.numprocesses and config.option.dist == "no":
            config.option.dist = "worksteal"  # keeps neighbors together, so that they share fixtures
    return (yield)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Whatever needs the site or a browser is slow, and runs last: the site is built meanwhile."""
    for item in items:
        if {"site", "browser"} & set(getattr(item, "fixturenames", ())):
            item.add_marker("slow")
    items.sort(key=lambda item: item.get_closest_marker("slow") is not None)


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _build_early(request, tmp_path_factory):
    needed = any("site" in getattr(item, "fixturenames", ()) for item in request.session.items)
    if not needed or os.environ.get("THKCALC_TEST_SITE"):
        yield
        return
    builder = threading.Thread(target=_build_once, args=[_shared_folder(tmp_path_factory)])
    builder.start()
    yield
    builder.join()


def _shared_folder(tmp_path_factory):
    """A temporary folder that is the same for all workers of one run."""
    own = tmp_path_factory.getbasetemp()
    in_worker = "PYTEST_XDIST_WORKER" in os.environ and own.name.startswith("popen-")
    return (own.parent if in_worker else own) / "build"


def _build_once(folder):
    """Whoever makes `folder` builds the site in it, and then writes `faults.txt`, which is empty or not."""
    try:
        folder.mkdir()
    except FileExistsError:
        return
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", folder / "site"]
    environment = os.environ | {"THKCALC_SITE_URL": "", "PYTHONUTF8": "1"}
    build = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, encoding="utf-8")
    draft = folder / "draft.txt"
    draft.write_text(f"The strict build fails:\n{build.stderr}" if build.returncode else "", "utf-8")
    draft.rename(folder / "faults.txt")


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
    folder = _shared_folder(tmp_path_factory)
    deadline = time.monotonic() + BUILD_SECONDS
    while not (folder / "faults.txt").exists():
        assert time.monotonic() < deadline, "The worker that builds the site has stopped."
        time.sleep(0.2)
    if faults := (folder / "faults.txt").read_text("utf-8"):
        pytest.fail(faults, pytrace=False)
    return folder / "site"


@pytest.fixture(scope="session")
def site_url(site):
    """The site's address on loopback, under a sub-path. It ends in a slash. Its search index is empty."""
    from handbook.browser import serve

    with serve(site, search=False) as url:
        yield url


@pytest.fixture(scope="session")
def browser():
    """Playwright's Chromium."""
    from playwright.sync_api import sync_playwright

    from handbook.browser import launch
    from handbook.config import BuildError

    with sync_playwright() as playwright:
        try:
            started = launch(playwright, brief=True)
        except BuildError as error:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(str(error))
        with started:
            yield started


@pytest.fixture(scope="session")
def open_tab(browser, site_url):
    """`with open_tab() as page` gives a Playwright page in a new profile. Options go to its context.

    Console errors, uncaught exceptions, missing files and outside requests gather in `page.faults`.
    """

    @contextmanager
    def opened(**options):
        def on_request(request):
            if not request.url.startswith((site_url, "data:", "blob:")):
                page.faults.append(f"{page.url}: request to {request.url}")

        def on_response(response):
            if response.status >= 400:
                page.faults.append(f"{page.url}: {response.status} for {response.url}")

        def on_console(message):
            if message.type == "error":
                page.faults.append(f"{page.url}: {message.text}")

        options |= {"viewport": {"width": 1360, "height": 900}, "reduced_motion": "reduce"}
        with browser.new_context(base_url=site_url, **options) as context:
            context.set_default_timeout(30_000)
            page = context.new_page()
            page.faults = []
            context.on("request", on_request)
            context.on("response", on_response)
            context.on("console", on_console)
            page.on("pageerror", lambda error: page.faults.append(f"{page.url}: {error}"))
            yield page

    return opened


@pytest.fixture
def tab(open_tab):
    """A page in a new profile. `tab.goto("calculator/")` is relative to the site's root.

    The test fails on anything in `tab.faults`, which a test that provokes a fault clears.
    """
    with open_tab() as page:
        yield page
    assert not page.faults, "\n".join(page.faults)


@pytest.fixture(scope="session")
def axe():
    """`axe(page)` lists the serious and critical accessibility findings.

    `within` is a selector for the part to read. With `thin`, repeated markup there is read once, and the
    page is not whole afterwards. Other options go to `axe.run`.
    """
    from handbook.npm import package

    files = package("axe-core") / "axe.min.js", ROOT / "tests" / "quicker_axe.js"
    script = ";\n".join(file.read_text("utf-8") for file in files)

    def findings(page, within="html", thin=False, **options):
        if not page.evaluate("'axe' in window"):
            page.evaluate(f"() => {{ {script} }}")
        if thin:
            page.evaluate("within => axe.dropRepeats(document.querySelector(within))", within)
        run = "given => (axe.seen = new Map(), axe.run(...given)).then(results => results.violations)"
        options = {"resultTypes": ["violations"], "preload": False} | options
        return [
            f"{found['id']}: {node['html'][:120]}: {node['failureSummary']}"
            for found in page.evaluate(run, [within, options])
            if found["impact"] in ("serious", "critical")
            for node in found["nodes"][:3]
        ]

    return findings
