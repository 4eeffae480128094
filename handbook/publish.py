"""An executed notebook as a page, and a notebook as an `.ipynb` file, in one language."""

import html
import re
import textwrap
from collections.abc import Mapping
from urllib.parse import urljoin

from handbook.authoring import Page, escape, expand
from handbook.config import BuildError, site_url
from handbook.kernel import WORDED, Output, Outputs
from handbook.notebook import Notebook
from thkcalc._core.messages import say

# What needs translating in a plot: units and symbols are shorter than this.
_WORD = re.compile(r"[A-Za-z][a-z]{3}")
# matplotlib's defaults, and the colors that follow the reader's light or dark scheme.
_COLORS = {"#000000": "currentColor", "#ffffff": "var(--md-default-bg-color)"} | {
    color: f"var(--plot-{index})"
    for index, color in enumerate(["#1f77b4", "#ff7f0e", "#2ca02c", "#d62728", "#9467bd"])
}


def translate(text: str, labels: Mapping[str, str]) -> str:
    """`text` with each English label replaced, the longest first."""
    if not labels:
        return text
    phrases = "|".join(re.escape(label) for label in sorted(labels, key=len, reverse=True))
    return re.sub(rf"(?<![A-Za-z_\\])(?:{phrases})(?![A-Za-z_])", lambda match: labels[match[0]], text)


def _plot(svg: str, labels: Mapping[str, str], prefix: str, lang: str) -> str:
    """A matplotlib drawing, fit to stand inside a page."""
    words = []

    def label(match: re.Match[str]) -> str:
        english = html.unescape(match[2])
        if _WORD.search(translate(english, dict.fromkeys(labels, ""))):
            raise BuildError(f"the plot label {english!r} is not in the notebook's labels cell")
        text = escape(translate(english, labels))
        if _WORD.search(english):
            words.append(text)
        return match[1] + text

    box = re.findall(r'viewBox="[^"]*"', svg)[0]
    body = re.sub(r"(?s)\A.*?<svg[^>]*>|<metadata>.*?</metadata>|<style.*?</style>|<!--.*?-->", "", svg)
    body = re.sub(r"(<text[^>]*>)([^<]+)(?=</text>)", label, body)
    body = re.sub(r'<g id="[^"]*"', "<g", body)
    body = re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}-", body)
    body = re.sub(r"#[0-9a-f]{6}\b", lambda match: _COLORS.get(match[0], match[0]), body)
    name = say("site.plot", lang, labels=words)
    opening = f'<figure class="drawing plot" data-search-exclude><svg {box} role="img" aria-label="{name}">'
    return opening + " ".join(body.split()) + "</figure>"


def _output(output: Output, labels: Mapping[str, str], prefix: str, lang: str) -> str:
    if "image/svg+xml" in output:
        return _plot(output["image/svg+xml"], labels, prefix, lang)
    if WORDED in output:
        worded = output[WORDED]
        text = worded[lang] if worded[lang] != worded["en"] else translate(worded[lang], labels)
    elif "text/markdown" in output:
        text = translate(output["text/markdown"], labels)
    elif "text/latex" in output:
        text = "$$\n" + output["text/latex"].strip().strip("$").removeprefix(r"\displaystyle ") + "\n$$"
    elif "text/html" in output:
        text = translate(output["text/html"], labels)
    elif set(output) <= {"stream", "text/plain"}:
        printed = html.escape(translate("".join(output.values()), labels).rstrip())
        return f'<pre class="output">{printed}</pre>'
    else:
        raise BuildError(f"an output of type {', '.join(output)} cannot be published")
    return f'<div class="output" markdown>\n\n{text}\n\n</div>'


def as_page(notebook: Notebook, outputs: Outputs, lang: str) -> str:
    """The notebook as Markdown. The code that draws a plot is folded away."""
    labels, remaining, parts = notebook.labels(lang), iter(outputs), []
    for index, cell in enumerate(notebook.shown(lang)):
        if cell.kind != "code":
            parts.append(cell.text)
            continue
        shown = next(remaining)
        code = f"```python\n{cell.text}\n```"
        if cell.options.get("fold", any("image/svg+xml" in output for output in shown)):
            code = f'??? quote "{say("site.code", lang)}"\n\n' + textwrap.indent(code, "    ")
        parts.append(code)
        parts += [_output(output, labels, f"plot{index}-{n}", lang) for n, output in enumerate(shown)]
    download = f"[{say('site.download', lang)}]({notebook.name}.ipynb){{ .md-button download }}"
    command = f"`python -m thkcalc.handbook notebook {notebook.name}" + (
        "`" if lang == "en" else f" --lang {lang}`"
    )
    lead, heading, rest = parts[0].partition("\n## ")
    parts[0] = f"{lead}\n\n{download}\n{{ .notebook-download }}\n{heading}{rest}"
    parts.append(f"---\n\n{say('site.open_locally', lang, command=command)}\n{{ .source }}")
    return "\n\n".join(parts) + "\n"


def _portable(text: str, notebook: Notebook, lang: str) -> str:
    """Prose without what only the site understands: relative links, attributes and admonitions."""

    def link(match: re.Match[str]) -> str:
        address = urljoin(site_url(lang) + notebook.path, re.sub(r"(?:/index)?\.md", "/", match[2]))
        return f"[{match[1]}]({address})" if site_url(lang) else match[1]

    def quote(match: re.Match[str]) -> str:
        body = (f"**{match[1]}**\n\n" if match[1] else "") + textwrap.dedent(match[2]).strip()
        return textwrap.indent(body, "> ", lambda line: True) + "\n\n"

    text = re.sub(r"\[([^\]]*)\]\(([\w./-]+\.md(?:#[^)]*)?)\)", link, text)
    text = re.sub(r"(?m) *\{(?: \.[a-z][\w-]* |#[\w.-]+)\}$", "", text)
    return re.sub(r'(?m)^(?:!!!|\?\?\?\+?) \w+(?: "(.*)")?\n((?:\n| {4}.*\n?)*)', quote, text).strip()


def as_ipynb(notebook: Notebook, lang: str) -> str:
    """The notebook with the prose of one language, ready to run."""
    import nbformat

    page, new = Page(notebook.path, lang), nbformat.v4
    cells = [
        new.new_code_cell(cell.text)
        if cell.kind == "code"
        else new.new_markdown_cell(_portable(expand(cell.text, page), notebook, lang))
        for cell in notebook.shown(lang)
    ]
    if lang != "en":
        cells.insert(1, new.new_code_cell(f'import thkcalc\n\nthkcalc.set_language("{lang}")'))
    for index, cell in enumerate(cells):
        cell.id = f"cell-{index}"
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return str(nbformat.writes(new.new_notebook(cells=cells, metadata={"kernelspec": kernel})))
