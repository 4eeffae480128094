"""The one reader of text files, in whatever encoding Notepad or Excel saved them."""

import codecs
import re
from typing import NamedTuple

from thkcalc._core.messages import InputError, Message, excerpt
from thkcalc._io import files

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    b"\x84\x31\x95\x33": "gb18030",
}
# What Windows means by these names is a larger set than Python's.
_SUPERSETS = {"gbk": "gb18030", "gb2312": "gb18030", "big5": "cp950", "shift_jis": "cp932"}
_NAMES = {"gb18030": "gbk", "cp950": "big5", "cp1252": "windows-1252"}
_CHUNK = 1 << 20


class Text(NamedTuple):
    """A file's text with `\\n` line ends, and what to tell the user if its encoding was a guess."""

    text: str
    notice: Message | None = None


def read(path: files.FilePath, encoding: str | None = None, *, limit: int) -> Text:
    """The text of a file of at most `limit` bytes."""
    return decode(files.read(path, limit=limit), encoding, name=files.label(path))


def decode(data: bytes, encoding: str | None = None, *, name: str = "") -> Text:
    """The text in `data`. A byte-order mark outranks `encoding`; `name` is what errors call the file."""
    codec, notice = detect(data, encoding, name=name)
    text = data.decode(codec).lstrip("\ufeff").rstrip("\x1a")
    return Text(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), notice)


def detect(data: bytes, encoding: str | None = None, *, name: str = "") -> tuple[str, Message | None]:
    """A codec that decodes all of `data`, and the notice if it is a guess. No copy of the text is kept."""
    stated = None if encoding is None else _codec(encoding)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF-", b"{\\rtf")):
        raise InputError(Message("files.not_text"), field=name)
    marked = next((codec for mark, codec in _MARKS.items() if data.startswith(mark)), None)
    if stated == "utf-16":
        stated = _wide(data) or "utf-16-le"
    if codec := marked or stated or _wide(data):
        if (line := _bad_line(data, codec)) is None:
            return codec, None
        if not (marked or stated):
            raise InputError(Message("files.not_text"), field=name)
        key = "files.damaged" if marked else "files.wrong_encoding"
        raise InputError(Message(key, encoding=_NAMES.get(codec, codec), line=line), field=name)
    if any(byte in data for byte in b"\0\1\2\3\4\5\6"):
        raise InputError(Message("files.not_text"), field=name)
    return ("utf-8", None) if data.isascii() else _guess(data, name)


def _codec(encoding: str) -> str:
    try:
        codec = codecs.lookup(encoding.strip()).name
    except (LookupError, ValueError):
        codec = ""
    # Python also has codecs that are no character sets, such as zlib and unicode_escape.
    if not re.match(r"utf-(8|16|32-)|cp\d|iso8859|gb|big5|shift_jis|euc|mac-|koi8|ascii", codec):
        raise InputError(Message("files.unknown_encoding", given=excerpt(encoding)), field="--encoding")
    return _SUPERSETS.get(codec, codec).removesuffix("-sig")


def _wide(data: bytes) -> str | None:
    """UTF-16 without a mark shows in the zero half of each ASCII character."""
    even, odd = data[0:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) <= max(3 * min(even, odd), len(data[:4096]) / 20):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _bad_line(data: bytes, codec: str) -> int | None:
    """The first line that is not text in `codec`."""
    decoder, line = codecs.getincrementaldecoder(codec)(), 1
    for start in range(0, len(data), _CHUNK):
        try:
            text = decoder.decode(data[start : start + _CHUNK], start + _CHUNK >= len(data))
        except UnicodeDecodeError as error:
            return line + error.object[: error.start].decode(codec, "replace").count("\n")
        if "\0" in text:
            return line + text.count("\n", 0, text.index("\0"))
        line += text.count("\n")
    return None


def _guess(data: bytes, name: str) -> tuple[str, Message | None]:
    from thkcalc._io._legibility import oddness, sample

    words, line = sample(data), _bad_line(data, "utf-8")
    utf8, as_utf8 = line is None, words.decode("utf-8", "replace")
    # By chance a few short GBK words are valid UTF-8 (小时 reads as Сʱ), but only in two-byte sequences.
    if utf8 and (max(words) >= 0xE0 or not re.search(r"[\u0180-\u036f\u03d0-\u07ff]", as_utf8)):
        return "utf-8", None
    likely = len(re.findall(r"[\xa0-\xff\u2000-\u22ff\u3000-\u9fff\uff00-\uffef]", as_utf8))
    if not utf8 and likely >= 4 * max(as_utf8.count("\ufffd"), 1):
        raise InputError(Message("files.mixed", line=line), field=name)
    fitting = ["utf-8"] * utf8 + list(_NAMES)
    fitting.sort(key=lambda codec: oddness(words.decode(codec, "replace"), codec))
    codec = next((codec for codec in fitting if _bad_line(data, codec) is None), None)
    if codec is None:
        raise InputError(Message("files.no_encoding", line=line), field=name)
    if codec == "utf-8":
        return codec, None
    shown = excerpt(" ".join(dict.fromkeys(words.decode(codec, "replace").split())))
    notice = Message("files.guessed", encoding=_NAMES[codec], sample=shown)
    return codec, Message("common.at_field", field=name, problem=notice) if name else notice
