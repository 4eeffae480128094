"""The words that people type for one thing, from `locale/synonyms.toml`."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from thkcalc._core.messages import LOCALE


class Subject(NamedTuple):
    """One thing: its names by language, ours first; patterns of its formulas' IDs; and its handbook page."""

    words: Mapping[str, Sequence[str]]
    formulas: Sequence[str] = ()
    page: str = ""

    def term(self, lang: str) -> str:
        """The word that we write."""
        return self.words.get(lang, self.words["en"])[0]

    @property
    def all_words(self) -> list[str]:
        return [word.lower() for words in self.words.values() for word in words]


@cache
def subjects() -> dict[str, Subject]:
    entries = tomllib.loads((LOCALE / "synonyms.toml").read_text("utf-8"))
    return {key: Subject(**entry) for key, entry in entries.items()}


def split(typed: str) -> tuple[list[Subject], list[str]]:
    """The subjects that lower-case text names, and its other words. The longest name wins."""
    by_word = {word: subject for subject in subjects().values() for word in subject.all_words}
    names = "|".join(map(re.escape, sorted(by_word, key=len, reverse=True)))
    # Chinese has no spaces, so only Latin letters must not run on.
    pattern = re.compile(rf"(?<![a-z_])(?:{names})(?![a-z_])")
    return [by_word[name] for name in pattern.findall(typed)], pattern.sub(" ", typed).split()
