"""Citing a formula, at the revision that was used."""

import os
from dataclasses import dataclass

from thkcalc import __version__
from thkcalc._core.messages import InputError, Message, excerpt, language, require, say
from thkcalc.formula import get

__all__ = ["Citation", "cite"]

SITE_URL_SETTING = "THKCALC_SITE_URL"


@dataclass(frozen=True)
class Citation:
    """A reference to one revision of one formula. `str()` gives it as a sentence.

    Attributes:
        id: The formula's permanent ID.
        revision: Its revision.
        title: Its name.
        source: Where THK publishes it.
        url: Its place in the handbook; relative if the site's address is not set.
        version: The release of thkcalc.
        text: All of that as a sentence.
    """

    id: str
    revision: str
    title: str
    source: str
    url: str
    version: str
    text: str

    def __str__(self) -> str:
        return self.text


def cite(id: str, *, lang: str | None = None, site_url: str | None = None) -> Citation:
    """The citation of a formula. The site's address is `site_url`, or else the `THKCALC_SITE_URL` variable.

    >>> cite("screw.dn_speed", site_url="").url
    'formulas/screw/#screw.dn_speed'
    """
    formula, lang = get(id), language(lang)
    require((str, type(None)), site_url=site_url)
    site = (os.environ.get(SITE_URL_SETTING, "") if site_url is None else site_url).strip()
    if site and (not site.startswith(("https://", "http://")) or any(c in site for c in ' "<>{}\\#?\n')):
        field = SITE_URL_SETTING if site_url is None else "site_url"
        raise InputError(Message("formula.site_url", given=excerpt(site)), field=field)
    root = (site.rstrip("/") + "/" if site else "") + ("" if lang == "en" else f"{lang}/")
    facts = {
        "id": formula.id,
        "revision": formula.revision,
        "title": formula.title.text(lang),
        "source": say("formula.source_separator", lang).join(item.text(lang) for item in formula.sources),
        "url": f"{root}formulas/{formula.id.partition('.')[0]}/#{formula.id}",
        "version": __version__,
    }
    return Citation(**facts, text=say("formula.citation", lang, **facts))
