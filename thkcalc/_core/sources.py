"""The publications that formulas and tables cite."""

import re
from dataclasses import dataclass

from thkcalc._core.messages import area, language, say


def section_key(section: str) -> str:
    """The entry of `sections.toml` for a section: `Line-up` has `line_up`."""
    return re.sub(r"\W+", "_", section.lower())


@dataclass(frozen=True)
class Source:
    """A place in a publication. `str()` gives the citation in the current language.

    Attributes:
        publication: Short name of the publication, such as `bnk`.
        page: The printed page, where the publication's contents give one.
        section: The section's subject in English. The messages of `sections` give it in each language.
        heading: The section's heading as printed, for a publication in Chinese.
    """

    publication: str
    page: str = ""
    section: str = ""
    heading: str = ""

    def text(self, lang: str | None = None) -> str:
        """The citation in `lang`. The printed heading follows the section's name, where the two differ."""
        cited = say(f"sources.{self.publication}", lang)
        if self.heading:
            name = area("sections", language(lang)).get(section_key(self.section), self.section)
            form = "sources.with_section" if name in ("", self.heading) else "sources.with_heading"
            cited = say(form, lang, cited=cited, section=name or self.heading, heading=self.heading)
        if self.page:
            cited = say("sources.with_page", lang, cited=cited, page=self.page)
        return cited

    def __str__(self) -> str:
        return self.text()


MECHANICS = Source("mechanics")
HIWIN_LIFE = Source("hiwin_de", page="24–26")
REXROTH_LIFE = Source("rexroth_rail", page="23–25")


def english_catalog(page: str) -> Source:
    """A page of THK's English General Catalog."""
    return Source("gc", page=page)
