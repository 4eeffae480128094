"""Runs the code blocks and commands that a page shows, in a folder of their own."""

import contextlib
import doctest
import io
import re
import shlex
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from handbook import source
from handbook.config import BuildError
from thkcalc._core.messages import language, set_language

_FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
_SHELLS = ("sh", "bash", "shell")


@dataclass
class Session:
    """A reader who follows one page from the top. The build leaves out the Python blocks; tests run them."""

    python: bool = False
    played: int = 0
    variables: dict[str, Any] = field(default_factory=lambda: {"__name__": "__main__"})

    @cached_property
    def _folder(self) -> tempfile.TemporaryDirectory[str]:
        return tempfile.TemporaryDirectory(prefix="thkcalc-page-")

    @contextlib.contextmanager
    def _inside(self) -> Iterator[io.StringIO]:
        previous, output = language(), io.StringIO()
        set_language("en")
        try:
            with (
                contextlib.chdir(self._folder.name),
                contextlib.redirect_stdout(output),
                contextlib.redirect_stderr(output),
            ):
                yield output
        finally:
            set_language(previous)

    def catch_up(self, text: str) -> None:
        """Play the blocks of `text` that have not been played."""
        for block in list(source.blocks(text))[self.played :]:
            self.played += 1
            self._play(block)

    def command(self, line: str, expected: int = 0) -> str:
        """The output of a `thkcalc` command line, which may end in `> FILE` and in `# exit N`."""
        from thkcalc.cli import main

        if marked := re.search(r"# exit (\d)", line):
            expected = int(marked[1])
        _, *words = shlex.split(line, comments=True)
        redirected = words[-2:-1] == [">"]
        with self._inside() as output:
            try:
                code: object = main(words[:-2] if redirected else words)
            except SystemExit as stop:
                code = stop.code or 0
            if redirected:
                Path(words[-1]).write_text(output.getvalue(), "utf-8")
        if code != expected:
            raise BuildError(f"`{line}` exits with {code}, not {expected}:\n{output.getvalue()}")
        return "" if redirected else output.getvalue()

    def _play(self, block: source.Block) -> None:
        if re.fullmatch(r"[\w-]+\.\w+", block.title):
            Path(self._folder.name, block.title).write_text(block.code, "utf-8")
        if block.language in _SHELLS:
            for line in re.findall(r"(?m)^thkcalc .*", block.code.replace("\\\n", "")):
                self.command(line)
        elif block.language == "console":
            for line, shown in re.findall(
                r"(?m)^\$ (thkcalc .*)\n((?:(?!\$ ).*\n)*)", block.code.replace("\\\n", "")
            ):
                printed = self.command(line)
                if shown.strip() and not doctest.OutputChecker().check_output(shown, printed, _FLAGS):
                    raise BuildError(f"`{line}` prints\n{printed}\nand the page shows\n{shown}")
        elif self.python and block.language in ("python", "pycon"):
            self._run_python(block)

    def _run_python(self, block: source.Block) -> None:
        report: list[str] = []
        with self._inside():
            if not block.code.startswith(">>>"):
                exec(compile(block.code, "<page>", "exec"), self.variables)
                return
            test = doctest.DocTestParser().get_doctest(block.code, {}, "page", None, 0)
            test.globs = self.variables
            doctest.DocTestRunner(verbose=False, optionflags=_FLAGS).run(
                test, out=report.append, clear_globs=False
            )
        if report:
            raise BuildError("".join(report))
