"""A calculator that is loaded once and shared, since starting Python in a browser takes seconds."""

import json
import tomllib
from base64 import urlsafe_b64encode

import pytest

_FOLLOW = """fragment => new Promise(done => {
    addEventListener("hashchange", () => done(), {once: true});
    location.hash = fragment;
})"""


class Calculator:
    """The calculator's page, as a reader works it."""

    def __init__(self, page):
        self.page = page

    def visit(self, address="calculator/"):
        self.page.goto(address)
        return self.settle()

    def settle(self):
        self.page.locator(
            ".calc-result:is([data-state=current], [data-state=problem], [data-state=failed])"
        ).wait_for(timeout=120_000)
        return self

    def field(self, name):
        return self.page.locator(f'.calc-form [name="{name}"]')

    def errors(self, name):
        return self.settle().page.locator(f'[id="{name}-errors"]').inner_text()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()

    def preset(self, name):
        self.page.locator("[name=preset]").select_option(name)
        return self.settle()

    def verdict(self):
        return self.settle().page.locator(".calc-verdict .calc-badge").text_content()[1:]

    def results(self):
        rows = self.settle().page.locator("[data-result]")
        return dict(
            rows.evaluate_all("rows => rows.map(row => [row.dataset.result, row.lastChild.textContent])")
        )

    def download(self, button):
        with self.page.expect_download() as caught:
            self.press(button)
        return caught.value

    def saved(self):
        return tomllib.loads(self.download("Save design").path().read_text("utf-8"))

    def load(self, design):
        """Follow a link to a design."""
        self.page.evaluate(_FOLLOW, self.fragment(design))
        return self.settle()

    def describe(self, how):
        self.page.locator(f"#described-{how}").check()

    def checks(self):
        rows = self.settle().page.locator("[data-check]")
        return dict(rows.evaluate_all("rows => rows.map(({dataset}) => [dataset.check, dataset.status])"))

    def open(self, name, content):
        with self.page.expect_file_chooser() as caught:
            self.press("Open a file")
        caught.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})
        self.page.locator(".calc-notice", has_text=name).wait_for()
        return self.settle()

    @staticmethod
    def fragment(design):
        return "#design=" + urlsafe_b64encode(json.dumps(design).encode()).decode().rstrip("=")


@pytest.fixture(scope="package")
def _shared(open_tab):
    with open_tab(permissions=["clipboard-read", "clipboard-write"]) as page:
        yield Calculator(page).visit(), page.faults


@pytest.fixture
def used(_shared):
    """The shared calculator, with the design that the last test left.

    A script error or an outside request fails the test.
    """
    calculator, faults = _shared
    calculator.page.keyboard.press("Escape")
    calculator.page.set_viewport_size({"width": 1360, "height": 900})
    yield calculator
    found, faults[:] = faults[:], []
    assert found == []


@pytest.fixture
def calc(used):
    """The shared calculator, on the starter."""
    return used.preset("starter")


@pytest.fixture
def fresh(tab):
    """A calculator in a new profile, not yet visited."""
    return Calculator(tab)
