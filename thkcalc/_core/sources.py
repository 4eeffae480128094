"""The publications that formulas and tables cite."""

from dataclasses import dataclass

from thkcalc._core.messages import language, say


@dataclass(frozen=True)
class Source:
    """A place in a publication. `str()` gives the citation in the current language.

    Attributes:
        publication: Short name of the publication, such as `bnk`.
        page: The printed page, where the publication's contents give one.
        section: The section's subject in English.
        heading: The section's heading as printed, for a publication in Chinese.
    """

    publication: str
    page: str = ""
    section: str = ""
    heading: str = ""

    def text(self, lang: str | None = None) -> str:
        """The citation in `lang`."""
        cited = say(f"sources.{self.publication}", lang)
        if self.heading:
            cited = say("sources.with_section", lang, cited=cited, section=self._section(lang))
        if self.page:
            cited = say("sources.with_page", lang, cited=cited, page=self.page)
        return cited

    def _section(self, lang: str | None) -> str:
        return self.heading if language(lang).startswith("zh") else f"{self.section} ({self.heading})"

    def __str__(self) -> str:
        return self.text()


MECHANICS = Source("mechanics")
HIWIN_LIFE = Source("hiwin_de", page="24–26")
REXROTH_LIFE = Source("rexroth_rail", page="23–25")


def english_catalog(page: str) -> Source:
    """A page of THK's English General Catalog."""
    return Source("gc", page=page)
