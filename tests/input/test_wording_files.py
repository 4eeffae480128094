"""The quick reader of wording gives what TOML says."""

import tomllib
from pathlib import Path

import pytest

from thkcalc._core import messages

FILES = sorted(Path(__file__).parents[2].glob("[th]*/locale/*/*.toml"))
ODD = ['a = "x\\ny"', "a = 'x'", 'a = "x" # "y"', 'a = ""', 'a = """\nb = "c"\n"""', 'a = "say \\"x\\""\r\n']


def test_every_file_reads_as_toml():
    assert len(FILES) > 50
    for text in [*ODD, *(file.read_text("utf-8") for file in FILES)]:
        assert messages._templates(text) == tomllib.loads(text)


@pytest.mark.parametrize("text", ['a = "x"\na = "y"', 'a = "x', 'a = "'])
def test_a_faulty_file_is_still_refused(text):
    with pytest.raises(tomllib.TOMLDecodeError):
        messages._templates(text)
