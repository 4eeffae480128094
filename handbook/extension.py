"""A Markdown extension for what the engines lack: doctests as code, search, and links to the calculator."""

import re
from xml.etree.ElementTree import Element

from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor

_FENCE_OR_DOCTEST = re.compile(r"^ *(`{3,})(?s:.*?)^ *\1 *$|^(>>> .*(?:\n.+)*)", re.MULTILINE)


class _FenceDoctests(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        def fence(match: re.Match[str]) -> str:
            return f"```pycon\n{match[2]}\n```" if match[2] else match[0]

        return _FENCE_OR_DOCTEST.sub(fence, "\n".join(lines)).split("\n")


class _HideMath(Postprocessor):
    def run(self, text: str) -> str:
        return text.replace(' class="arithmatex"', ' class="arithmatex" data-search-exclude="true"')


class _CellsAsParagraphs(Treeprocessor):
    """Search would quote a table as one run of words. It keeps paragraphs apart."""

    def run(self, root: Element) -> None:
        for head in root.iter("thead"):
            head.set("data-search-exclude", "true")
        for cell in root.iter("td"):
            if cell.text or len(cell):
                paragraph = Element("p")
                paragraph.text, paragraph[:] = cell.text, cell[:]
                cell.text, cell[:] = None, [paragraph]


class _Fragments(Treeprocessor):
    """Moves `data-fragment` into a link's address, after MkDocs has checked the link's anchors."""

    def run(self, root: Element) -> None:
        for link in root.iterfind(".//a[@data-fragment]"):
            link.set("href", f"{link.get('href')}#{link.attrib.pop('data-fragment')}")


class _Handbook(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.preprocessors.register(_FenceDoctests(md), "fence_doctests", 40)  # before fences are read
        md.postprocessors.register(_HideMath(md), "hide_math", 0)
        md.treeprocessors.register(_CellsAsParagraphs(md), "cells_as_paragraphs", -1)
        md.treeprocessors.register(_Fragments(md), "fragments", -2)


def makeExtension() -> Extension:
    return _Handbook()
