"""Measure the calculator in Chromium, on loopback. Run it as `python benchmarks/run.py browser`, or alone.

It builds the calculator's page and two that are only read. THKCALC_TEST_SITE names a build to use instead:
only a whole site has the whole search index, which a first visit may load too.
"""

import gzip
import os
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from handbook.browser import address, launch, serve

READ_ONLY = ("formulas/screw", "hdr/index")
COLD_STARTS, EDITS = 5, 100
# The page's own clock, from the start of the navigation to the frame that shows a live result.
FIRST_RESULT = """window.firstResult = new Promise(done => new MutationObserver((_, observer) => {
    if (!document.querySelector(".calc-result[data-state=current]")) return;
    observer.disconnect();
    requestAnimationFrame(() => done(performance.now()));
}).observe(document, {subtree: true, attributeFilter: ["data-state"]}))"""
# From a keystroke's input event to the frame that shows its result.
LATER_RESULT = """text => new Promise(done => {
    const input = document.getElementById("motion.stroke"), result = document.querySelector(".calc-result");
    const start = performance.now();
    input.value = text;
    input.dispatchEvent(new Event("input", {bubbles: true}));
    new MutationObserver((_, observer) => {
        if (result.dataset.state !== "current") return;
        observer.disconnect();
        requestAnimationFrame(() => done(performance.now() - start));
    }).observe(result, {attributeFilter: ["data-state"]});
})"""


def build(folder: Path) -> Path:
    if given := os.environ.get("THKCALC_TEST_SITE"):
        return Path(given)
    command = ["-m", "handbook", "preview", "calculator", *READ_ONLY, "--lang", "en", "--out"]
    subprocess.run([sys.executable, *command, folder / "site"], check=True, stdout=subprocess.DEVNULL)
    return folder / "site"


def cold_visit(browser: Browser, url: str, edits: int) -> tuple[float, list[float], set[str]]:
    """In a new profile: the time to the first result and to each later one in ms, and what was fetched."""
    fetched: set[str] = set()
    with browser.new_context() as context:
        context.on("request", lambda request: fetched.add(request.url))
        page = context.new_page()
        page.add_init_script(FIRST_RESULT)
        page.goto(url + address("calculator"))
        page.locator(".calc-result[data-state=current]").wait_for(timeout=120_000)
        first = page.evaluate("firstResult")
        page.locator("[data-offline=ready]").wait_for(timeout=120_000)  # so that all its files are counted
        return first, [page.evaluate(LATER_RESULT, str(100 + step)) for step in range(edits)], fetched


def runtime_requests(browser: Browser, url: str) -> int:
    fetched: list[str] = []
    with browser.new_context() as context:
        context.on("request", lambda request: fetched.append(request.url))
        page = context.new_page()
        for path in READ_ONLY:
            page.goto(url + address(path), wait_until="networkidle")
    return sum("/assets/runtime/" in each for each in fetched)


def measure(folder: Path) -> Iterator[tuple[str, str, float, float]]:
    """Each figure's name, detail, value and upper limit. `folder` is for the build."""
    site = build(folder)
    with serve(site) as url, sync_playwright() as playwright, launch(playwright) as browser:
        visits = [cold_visit(browser, url, EDITS // COLD_STARTS) for _ in range(COLD_STARTS)]
        unwanted = runtime_requests(browser, url)
    firsts = [first / 1000 for first, _, _ in visits]
    later = [time for _, times, _ in visits for time in times]
    names = {re.sub("/$", "/index.html", each).removeprefix(url) for each in visits[0][2] if url in each}
    size = sum(len(gzip.compress((site / name).read_bytes(), 6)) for name in names)
    yield (
        "calculator: first live result, s",
        f"median of {COLD_STARTS}, worst {max(firsts):.2f}",
        statistics.median(firsts),
        4,
    )
    yield "calculator: first visit, MB gzipped", f"{len(names)} files", size / 1e6, 8
    yield (
        "calculator: 95% of updates, ms",
        f"of {EDITS}; median {statistics.median(later):.0f}, worst {max(later):.0f}",
        statistics.quantiles(later, n=20, method="inclusive")[-1],
        100,
    )
    yield "runtime requests while reading", ", ".join(READ_ONLY), unwanted, 0


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        figures = list(measure(Path(folder)))
    for name, detail, value, limit in figures:
        print(f"{name:36} {value:8.3g}  <= {limit:<4g} {'met' if value <= limit else 'MISSED':6}  {detail}")
    return any(value > limit for _, _, value, limit in figures)


if __name__ == "__main__":
    sys.exit(main())
