"""A Markdown extension that shows the doctests of docstrings as code, and keeps LaTeX out of search."""

import re

from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor

_FENCE_OR_DOCTEST = re.compile(r"^ *(`{3,})(?s:.*?)^ *\1 *$|^(>>> .*(?:\n.+)*)", re.MULTILINE)


class _FenceDoctests(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        def fence(match: re.Match[str]) -> str:
            return f"```pycon\n{match[2]}\n```" if match[2] else match[0]

        return _FENCE_OR_DOCTEST.sub(fence, "\n".join(lines)).split("\n")


class _HideMath(Postprocessor):
    def run(self, text: str) -> str:
        return text.replace(' class="arithmatex"', ' class="arithmatex" data-search-exclude="true"')


class _Handbook(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.preprocessors.register(_FenceDoctests(md), "fence_doctests", 40)  # before fences are read
        md.postprocessors.register(_HideMath(md), "hide_math", 0)


def makeExtension() -> Extension:
    return _Handbook()
