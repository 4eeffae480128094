"""Runs inside Pyodide, whose bytecode no other Python can write. Compiling is most of its start-up.

It reads `/files/sources.zip`, and writes `python_stdlib.zip` and `thkcalc.zip` beside it. Only the modules
that the calculator imports are compiled, which keeps the download small.
"""

import importlib.util
import marshal
import re
import sys
from importlib import import_module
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
    r"|pydoc|pydoc_data|smtplib|sqlite3|tarfile|unittest|wsgiref|xml|xmlrpc|zoneinfo)\b"
)
_UNCHECKED = b"\1\0\0\0" + bytes(8)  # the header of bytecode that is never compared with its source


def _repack(source: str, target: str, home: str, keep_sources: bool) -> None:
    used = {getattr(module, "__file__", None) for module in sys.modules.values()}
    with ZipFile(source) as old, ZipFile(target, "w") as new:
        for name in old.namelist():
            files, path = {name: old.read(name)}, f"{home}/{name}"
            if path in used:
                code = compile(
                    files[name], path, "exec", dont_inherit=True, optimize=0 if keep_sources else 2
                )
                bytecode = importlib.util.MAGIC_NUMBER + _UNCHECKED + marshal.dumps(code)
                beside = {importlib.util.cache_from_source(name): bytecode}
                files = files | beside if keep_sources else {f"{name}c": bytecode}
            elif _SPARE.match(name):
                continue
            for each, content in files.items():
                new.writestr(ZipInfo(each), content, ZIP_DEFLATED)


def main() -> None:
    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    ZipFile("/files/sources.zip").extractall("/app")
    sys.path.insert(0, "/app")
    for name in _WARM_UP:
        import_module(name)
    _repack(library, "/files/python_stdlib.zip", library, keep_sources=False)
    # The package reads its formulas from their source.
    _repack("/files/sources.zip", "/files/thkcalc.zip", "/app", keep_sources=True)


if __name__ == "__main__":
    main()
