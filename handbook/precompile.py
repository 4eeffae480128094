"""Runs inside Pyodide, whose bytecode no other Python can write. Compiling is most of its start-up.

It reads `/files/sources.zip`, and writes `python_stdlib.zip` and `thkcalc.pack` beside it. Only the modules
that the calculator imports are compiled, which keeps the download small.
"""

import gzip
import importlib.util
import json
import marshal
import re
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

_WARM_UP = (
    "thkcalc._browser.results", "thkcalc._browser.selection", "thkcalc._browser.files",
    "thkcalc._browser.reference", "thkcalc._browser.numbers", "thkcalc.axis._design.catalog_file",
    "thkcalc._io.table.xlsx", "thkcalc.formula._solving", "thkcalc.sheet._formats.page",
    "thkcalc.sheet._formats.embedded", "tomli_w", "difflib",
)  # fmt: skip
# Large parts of the standard library that a calculation has no use for. What is imported stays all the same.
_SPARE = re.compile(
    r"(_pyrepl|argparse|dbm|doctest|email|http|imaplib|logging|mailbox|multiprocessing|optparse|pdb|pickletools"
    r"|pydoc|pydoc_data|smtplib|sqlite3|tarfile|unittest|wsgiref|xml|xmlrpc|zoneinfo"
    r"|_pydatetime|_pyio|bdb|configparser|ctypes|ftplib|encodings/(iso|koi|mac_|cp(?!437|9|1252))\w+)\b"
)
_UNCHECKED = b"\1\0\0\0" + bytes(8)  # the header of bytecode that is never compared with its source


def _bytecode(source: bytes, path: str, optimize: int) -> bytes:
    code = compile(source, path, "exec", dont_inherit=True, optimize=optimize)
    return importlib.util.MAGIC_NUMBER + _UNCHECKED + marshal.dumps(code)


def _library(archive: str, used: set[str]) -> Iterator[tuple[str, bytes]]:
    with ZipFile(archive) as old:
        for name in old.namelist():
            if (path := f"{archive}/{name}") in used:
                yield f"{name}c", _bytecode(old.read(name), path, optimize=2)
            elif not _SPARE.match(name):
                yield name, old.read(name)


def _package(archive: str, used: set[str]) -> Iterator[tuple[str, bytes]]:
    """The package reads its formulas from their source, so those modules keep it."""
    subjects = {f"thkcalc/{name}.py" for name in import_module("thkcalc.formula").MODULES}
    with ZipFile(archive) as old:
        for name in old.namelist():
            content, path = old.read(name), f"/app/{name}"
            if path not in used or name in subjects:
                yield name, content
            if path in used:
                compiled = importlib.util.cache_from_source(name) if name in subjects else f"{name}c"
                yield compiled, _bytecode(content, path, optimize=0)


def _pack(files: dict[str, bytes]) -> bytes:
    """A line of JSON with each name and size, then the contents. It is unpacked while Python starts."""
    sizes = json.dumps([(name, len(content)) for name, content in files.items()])
    return gzip.compress(b"".join([sizes.encode(), b"\n", *files.values()]), mtime=0)


def main() -> None:
    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    ZipFile("/files/sources.zip").extractall("/app")
    sys.path.insert(0, "/app")
    for name in _WARM_UP:
        import_module(name)
    used = {getattr(module, "__file__", None) or "" for module in sys.modules.values()}
    with ZipFile("/files/python_stdlib.zip", "w") as new:
        for name, content in _library(library, used):
            new.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    Path("/files/thkcalc.pack").write_bytes(_pack(dict(_package("/files/sources.zip", used))))


if __name__ == "__main__":
    main()
