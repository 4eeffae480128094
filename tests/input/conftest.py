import json
from typing import NamedTuple

import pytest

from thkcalc.cli import main


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)

    def refusal(self):
        """The error of a run that must have printed no result."""
        assert (self.code, self.out) == (2, "")
        return self.err


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    """Runs the command in process, in an empty folder. A fault in thkcalc is raised."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("THKCALC_DEBUG", "1")
    monkeypatch.delenv("THKCALC_LANG", raising=False)
    monkeypatch.delenv("THKCALC_SITE_URL", raising=False)

    def run(*words):
        code = main([str(word) for word in words])
        return Run(code, *capsys.readouterr())

    return run


@pytest.fixture
def table(run, tmp_path):
    """Runs `calc --table` on some text or bytes, as JSON unless the options say otherwise."""

    def table(content, *options, formula="guide.nominal_life"):
        (tmp_path / "in.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return run("calc", formula, "--table", "in.csv", "--format", "json", *options)

    return table
