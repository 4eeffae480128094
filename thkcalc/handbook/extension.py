"""A Markdown extension that keeps LaTeX out of the search index and its excerpts."""

from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor


class _HideMath(Postprocessor):
    def run(self, text: str) -> str:
        return text.replace(' class="arithmatex"', ' class="arithmatex" data-search-exclude="true"')


class _Handbook(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.postprocessors.register(_HideMath(md), "hide_math", 0)


def makeExtension() -> Extension:
    return _Handbook()
