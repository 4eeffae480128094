"""From a result to a document. Each format's code is loaded when it is asked for."""

import os
from pathlib import PurePath

from thkcalc._core.messages import InputError, Message, excerpt, language, require
from thkcalc._io import files
from thkcalc.axis import Result
from thkcalc.sheet._content import document

FORMATS = ("text", "json", "md", "html", "docx")
_SUFFIXES = {".html": "html", ".htm": "html", ".docx": "docx", ".md": "md", ".json": "json", ".txt": "text"}
# Other programs would take a file with such a name for what it is not.
_FOREIGN = (".pdf", ".doc", ".xlsx", ".xls", ".csv", ".toml")


def render(
    result: Result, format: str, lang: str | None = None, *, working: bool = False, brief: bool = False
) -> bytes:
    """The calculation sheet of a result. The same result gives the same bytes.

    Args:
        result: What `axis.check` gave.
        format: `text`, `json`, `md`, `html` or `docx`. All but the last are UTF-8.
        lang: The language, if not the one chosen with `set_language`.
        working: Whether `text` is the whole sheet, as the other formats are, or a short report.
        brief: Whether to leave out the part data, the cycle and the calculation. The sheet still verifies.

    Raises:
        InputError: For an unknown format, and for `docx` without the extra `word`.
    """
    require(Result, result=result)
    lang = language(lang)
    match format:
        case "text":
            from thkcalc.sheet._formats import plain

            blocks = (
                document.sheet(result, lang, brief=brief)
                if working or brief
                else document.report(result, lang)
            )
            return plain.write(blocks).encode()
        case "json":
            from thkcalc.sheet._formats import json as json_format

            return json_format.write(result, lang, brief=brief).encode()
        case "md":
            from thkcalc.sheet._formats import markdown

            return markdown.write(document.sheet(result, lang, brief=brief)).encode()
        case "html":
            from thkcalc.sheet._formats import page as page_format

            return page_format.write(result, lang, brief=brief).encode()
        case "docx":
            from thkcalc.sheet._drawings.pictures import pictures
            from thkcalc.sheet._formats import word

            return word.write(document.sheet(result, lang, pictures(result, lang), brief=brief), lang)
    raise InputError(Message("sheet.no_format", given=excerpt(format), choices=FORMATS), field="format")


def write(
    result: Result,
    path: files.FilePath,
    format: str | None = None,
    lang: str | None = None,
    *,
    brief: bool = False,
) -> None:
    """Write the calculation sheet to a file, or leave the file as it was.

    Args:
        result: What `axis.check` gave.
        path: The file. Its suffix gives the format: `.html`, `.docx`, `.md`, `.json` or `.txt`.
        format: The format, for a file with another suffix.
        lang: The language, if not the one chosen with `set_language`.
        brief: Whether to write the short sheet, as for `render`.
    """
    files.write(path, render(result, format_of(path, format), lang, working=True, brief=brief))


def format_of(path: files.FilePath, format: str | None) -> str:
    """The format for a file. No sheet takes the name of a design file, or of another format."""
    require((str, os.PathLike), path=path)
    suffix, field = PurePath(path).suffix.lower(), files.label(path)
    implied = _SUFFIXES.get(suffix)
    if format is None:
        if implied is None:
            raise InputError(Message("sheet.no_suffix", choices=list(_SUFFIXES)), field=field)
        return implied
    if suffix in _FOREIGN or implied not in (None, "text", format):
        raise InputError(Message("sheet.wrong_suffix", format=excerpt(format), suffix=suffix), field=field)
    return format
