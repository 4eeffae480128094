"""The sample calculation sheet: that of the design which `thkcalc new` writes, in each language."""

from pathlib import Path

from handbook.authoring import Page, assets_for, escape, macro
from thkcalc import axis, sheet
from thkcalc._core.messages import LANGUAGES
from thkcalc.axis import template

_FILE = "assets/sheets/sample-{lang}.{format}"
_LINKS = {"html": "sheet.sample", "docx": "sheet.sample_word"}


@assets_for("assets/sheets/")
def sample_sheets(root: Path) -> None:
    for lang in LANGUAGES:
        result = axis.check(axis.loads(template(lang)))
        for format in _LINKS:
            path = root / _FILE.format(lang=lang, format=format)
            path.parent.mkdir(parents=True, exist_ok=True)
            sheet.write(result, path, lang=lang)


@macro
def sample_sheet(page: Page) -> str:
    """Links to the sample in the page's language."""
    links = (
        f'<a class="md-button" href="{page.root}{_FILE.format(lang=page.lang, format=format)}">'
        f"{escape(page.say(key))}</a>"
        for format, key in _LINKS.items()
    )
    return f"<p>{' '.join(links)}</p>"
