"""Files that the reader opens or downloads. Their bytes travel as Base64."""

import math
import re
from base64 import b64decode, b64encode
from contextlib import suppress
from typing import Any

from thkcalc import __version__, axis, sheet
from thkcalc._browser.data import Json
from thkcalc._browser.wording import declared, problems
from thkcalc._core import limits
from thkcalc._core.messages import InputError, Message, language, say
from thkcalc._io import files, textfile, tomlfile
from thkcalc.axis import Key, read_value
from thkcalc.units import two_readings

_ENCODINGS = ("gbk", "big5", "windows-1252")
_MOST_DIFFERENCES = 50
_EXACT = 2**53  # JavaScript keeps whole numbers below this


def on_open(name: str, size: int, data: str, encoding: str | None = None) -> Json:
    """The design in a design file, faults and all, or the one in a sheet, which is verified."""
    files.check_size(size, limits.SHEET_BYTES)
    content = b64decode(data)
    notice = verification = None
    if sheet.is_sheet(content) or name.lower().endswith(".md"):
        document, verification = _verified(content, encoding)
    else:
        files.check_size(size, limits.DESIGN_BYTES)
        text, notice = textfile.decode(content, encoding)
        document = tomlfile.parse(text)
    if not any(_is_ours(name, value) for name, value in document.items()):
        raise InputError(Message("calculator.no_design"))
    others = [each for each in _ENCODINGS if notice and each != notice.args["encoding"]]
    return {
        "design": for_form(document),
        "verification": verification,
        "notices": [str(Message("calculator.guessed", **notice.args))] if notice else [],
        "encodings": others or [each for each in _ENCODINGS if encoding and each != encoding],
    }


def _is_ours(name: str, value: object) -> bool:
    """Other programs' files have a `[project]` too, where a design's `project` is text."""
    return name in declared() and bool(declared()[name].table or not isinstance(value, dict))


def _verified(content: bytes, encoding: str | None) -> tuple[Json, Json]:
    """A sheet's design, and whether the sheet matches it or what differs."""
    found = sheet.verify(content, encoding=encoding)
    count = len(found.differences)
    said = [say("calculator.sheet_differs", count=count) if count else say("calculator.sheet_matches")]
    if found.version != __version__:
        said.append(say("verify.versions", then=found.version, now=__version__))
    if not found.sealed:
        said.append(say("verify.unsealed"))
    return dict(found.result.design.document), {
        "verified": found.verified,
        "text": " ".join(said),
        "differences": [item.text() for item in found.differences[:_MOST_DIFFERENCES]],
    }


def for_form(value: Any, path: str = "") -> Any:
    """A design as JSON can hold it, with each choice spelled as the form's lists spell it."""
    key = declared().get(path)
    if key and key.kind in ("choice", "choices", "during", "flag"):
        with suppress(InputError):
            value = read_value(key, value, path)
    if isinstance(value, dict):
        return {name: for_form(item, f"{path}.{name}" if path else name) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [for_form(item, path if isinstance(item, dict) else "?") for item in value]
    return value if isinstance(value, int | float) and abs(value) < _EXACT else str(value)


def _for_file(value: Any, path: str = "") -> Any:
    """A design in the order of the declarations, with plain numbers unquoted."""
    if isinstance(value, dict):
        order = {name: place for place, name in enumerate(declared())}
        paths = {name: f"{path}.{name}" if path else name for name in value}
        names = sorted(value, key=lambda name: order.get(paths[name], math.inf))
        return {name: _for_file(value[name], paths[name]) for name in names}
    if isinstance(value, list):
        return [_for_file(item, path) for item in value]
    if isinstance(value, str) and _is_bare(declared().get(path)):
        if re.fullmatch(r"0|[1-9][0-9]{0,8}", value):
            return int(value)
        if re.fullmatch(r"(0|[1-9][0-9]{0,8})\.[0-9]{1,6}", value) and not two_readings(value):
            return float(value)
    return value


def _is_bare(key: Key | None) -> bool:
    return key is not None and key.kind == "number" and (key.variable.bare or not key.variable.unit)


def _download(design: Json, suffix: str, media_type: str, content: bytes) -> Json:
    stem = "-".join(re.findall(r"\w+", str(design.get("title", ""))))[:60] or "axis"
    return {"name": stem + suffix, "type": media_type, "data": b64encode(content).decode()}


def on_design_file(design: Json) -> Json:
    """The design as a file, even if it has faults: unfinished work can be saved."""
    import tomli_w

    # The writer gives each item of a list a line, and never breaks a line inside a string.
    text = re.sub(
        r'= \[\n((?: {4}".*",\n)+)\]',
        lambda match: "= [" + match[1].strip().replace(",\n    ", ", ").removesuffix(",") + "]",
        tomli_w.dumps(_for_file(design)),
    )
    return _download(design, ".toml", "application/toml", text.encode(errors="replace"))


def on_sheet(design: Json, brief: bool = False) -> Json:
    try:
        result = axis.check(_for_file(design))
    except InputError as error:
        return {"problems": problems(error, design)}
    content = sheet.render(result, "html", language(), brief=brief)
    return _download(design, "-brief.html" if brief else ".html", "text/html", content)
