"""The words by which Chinese text is cut up for search."""

import logging
import re
from collections.abc import Iterator

from handbook import terms
from thkcalc._core.synonyms import subjects


def pieces(term: str, simplified: str) -> Iterator[str]:
    """The words of `term`. jieba knows Simplified Chinese, so its cuts there guide those in Traditional."""
    import jieba

    jieba.setLogLevel(logging.WARNING)
    if len(term) == len(simplified):
        lengths = [len(word) for word in jieba.cut(simplified)]
    else:
        lengths = [len(term)] if len(term) <= 3 else [2] * (len(term) // 2)
    for length in lengths:
        yield term[:length]
        term = term[length:]


def dictionary(lang: str) -> str:
    """A jieba user dictionary of the words in the glossary's terms."""
    entries = [entry for entry in terms.read().values() if lang in entry]
    words = {word for entry in entries for word in pieces(entry[lang], entry.get("zh-Hans", ""))}
    words |= {
        word for subject in subjects().values() for word in subject.words.get(lang, [])[1:] if len(word) < 4
    }
    return "".join(f"{word} 20000\n" for word in sorted(words) if re.fullmatch(r"[\u4e00-\u9fff]{2,}", word))
