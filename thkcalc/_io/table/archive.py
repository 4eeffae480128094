"""The XML parts of an XLSX file, streamed within the limits.

openpyxl's streaming mode cannot tell a formula without a saved value from an empty cell, does not see
hidden rows and has no bound on what it unpacks, so the few parts that hold values are read here.
"""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from thkcalc._core.limits import NESTING, XLSX_BYTES, XLSX_RATIO, XLSX_RATIO_FROM
from thkcalc._core.messages import InputError, Message

_MOST_PARTS = 10_000
_LONGEST_ELEMENT = 1_000_000
_FAULTS = (
    zipfile.BadZipFile, zlib.error, struct.error, expat.ExpatError,
    ArithmeticError, EOFError, LookupError, RuntimeError, ValueError,
)  # fmt: skip


class Element(NamedTuple):
    """An XML element, after its children. Names have no prefix."""

    name: str
    attributes: dict[str, str]
    text: str
    parent: str


@contextmanager
def reading(name: str) -> Iterator[None]:
    """Turn whatever a damaged workbook raises into one error."""
    try:
        yield
    except InputError as error:
        raise error if error.problems[0][0] else error.at(name) from None
    except _FAULTS:
        raise InputError(Message("table.not_xlsx"), field=name) from None


def too_large() -> InputError:
    return InputError(Message("table.inflates", limit=XLSX_BYTES // 10**6, ratio=XLSX_RATIO))


def open_archive(data: bytes) -> zipfile.ZipFile:
    """The archive, if it is within the limits. zipfile never unpacks more than a part declares."""
    if data.count(b"PK\x01\x02") > _MOST_PARTS:
        raise too_large()
    archive = zipfile.ZipFile(io.BytesIO(data))
    parts = archive.infolist()
    if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
        raise ValueError("not a workbook's compression")
    if sum(part.file_size for part in parts) > XLSX_BYTES:
        raise too_large()
    for part in parts:
        packed = min(part.compress_size, len(data))
        if _path(part.filename).endswith(".xml") and part.file_size > max(
            XLSX_RATIO_FROM, XLSX_RATIO * packed
        ):
            raise too_large()
    return archive


def _path(name: str) -> str:
    """Names of parts are equal whatever their case, and some programs write them with backslashes."""
    return unquote(name).replace("\\", "/").lstrip("/").lower()


def find_part(archive: zipfile.ZipFile, name: str) -> zipfile.ZipInfo | None:
    path = _path(name)
    return next((part for part in archive.infolist() if _path(part.filename) == path), None)


def elements(archive: zipfile.ZipFile, name: str, limit: int) -> Iterator[Element]:
    """The elements of a part of at most `limit` bytes, in the order in which they end.

    All that is inside a pronunciation guide has the guide's name, `rPh`, so that it is not taken for text.
    """
    if (part := find_part(archive, name)) is None:
        raise LookupError(name)
    if part.file_size > limit:
        raise InputError(Message("table.large_part", limit=limit // 10**6))
    stack: list[tuple[str, dict[str, str], int]] = [("", {}, 0)]  # with where each one's text begins
    texts: list[str] = []
    ended: list[Element] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        parent = stack[-1][0]
        if parent != "t" and parent != "rPh":
            texts.clear()
        stack.append(("rPh" if parent == "rPh" else name.rpartition(":")[2], attributes, len(texts)))
        if len(stack) > 2 * NESTING:
            raise ValueError("nested too deeply")

    def end(_: str) -> None:
        name, attributes, begins = stack.pop()
        ended.append(Element(name, attributes, "".join(texts[begins:]), stack[-1][0]))
        del texts[begins:]

    def doctype(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = texts.append, doctype
    unfinished = 0
    with archive.open(part) as stream:
        while True:
            chunk = stream.read(1 << 15)
            parser.Parse(chunk, not chunk)
            unfinished = 0 if ended else unfinished + len(chunk)
            if unfinished > _LONGEST_ELEMENT:
                raise too_large()
            yield from ended
            ended.clear()
            if not chunk:
                return
