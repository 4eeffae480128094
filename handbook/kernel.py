"""Runs a notebook's cells in IPython, as Jupyter does, and words each display in every language.

It takes over the process that calls it, so each notebook gets a process of its own.
"""

import contextlib
import inspect
import io
import tempfile
from pathlib import Path
from typing import Any

from thkcalc._core.messages import LANGUAGES, language, set_language

WORDED = "application/vnd.thkcalc.worded+json"

# One output is its forms by media type. What was printed is under "stream".
Output = dict[str, Any]
Outputs = list[list[Output]]


class CellError(Exception):
    """A cell raised an exception."""


def _worded(shown: Any) -> dict[str, str] | None:
    """The Markdown of a display in each language, if it has any."""
    if inspect.isclass(shown):
        return None
    if hasattr(shown, "_repr_markdown_"):
        method = shown._repr_markdown_
    elif type(shown).__module__.startswith("thkcalc.") and callable(getattr(shown, "text", None)):
        method = shown.text
    else:
        return None
    previous, texts = language(), {}
    try:
        for lang in LANGUAGES:
            set_language(lang)
            text = method()
            texts[lang] = text[0] if isinstance(text, tuple) else text
    finally:
        set_language(previous)
    return texts


def _shell(outputs: Outputs, printed: io.StringIO) -> Any:
    """An IPython shell that adds what it displays to the last list of `outputs`."""
    from IPython.core.displayhook import DisplayHook
    from IPython.core.displaypub import DisplayPublisher
    from IPython.core.interactiveshell import InteractiveShell
    from traitlets.config import Config

    def show(data: Output) -> None:
        _take(printed, outputs[-1])
        outputs[-1].append(data)

    class LastValue(DisplayHook):
        def write_output_prompt(self) -> None:
            """No `Out[1]:`."""

        def write_format_data(self, format_dict: Output, md_dict: object = None) -> None:
            show(format_dict)

    class Displays(DisplayPublisher):
        def publish(self, data: Output, *others: Any, **options: Any) -> None:
            show(data)

    class Shell(InteractiveShell):
        def enable_gui(self, gui: object = None) -> None:
            """Plots are drawn inline, with no window."""

    settings = Config(HistoryManager={"enabled": False}, InlineBackend={"figure_formats": {"svg"}})
    shell: Any = Shell.instance(config=settings, displayhook_class=LastValue, display_pub_class=Displays)
    original = shell.display_formatter.format

    def format_with_languages(shown: object, **options: object) -> object:
        data, metadata = original(shown, **options)
        if texts := _worded(shown):
            data[WORDED] = texts
        return data, metadata

    shell.display_formatter.format = format_with_languages
    return shell


def _take(printed: io.StringIO, shown: list[Output]) -> None:
    """Move what has been printed to `shown`."""
    if text := printed.getvalue():
        shown.append({"stream": text})
    printed.seek(0)
    printed.truncate()


def run(cells: list[str]) -> Outputs:
    """The outputs of each cell, run in an empty folder."""
    import matplotlib

    outputs: Outputs = []
    printed = io.StringIO()
    shell = _shell(outputs, printed)
    matplotlib.rc_file(Path(__file__).with_name("matplotlibrc"))
    shell.enable_matplotlib("inline")
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder,
        contextlib.chdir(folder),
        contextlib.redirect_stdout(printed),
        contextlib.redirect_stderr(io.StringIO()),
    ):
        for cell in cells:
            outputs.append([])
            if not shell.run_cell(cell, store_history=True).success:
                raise CellError(f"this cell fails:\n{cell}\n{printed.getvalue()}")
            _take(printed, outputs[-1])
    return outputs
