"""TOML as people type it: bounded, with full-width signs repaired, and errors that name the cause."""

import re
import tomllib
from typing import Any

from thkcalc._core.limits import NESTING
from thkcalc._core.messages import InputError, Message, excerpt

# Strings and comments stay as they are; the rest is syntax. An unclosed string runs to where it could end.
_TOKEN = re.compile(
    r'''(?P<string>"""(?:[^"\\]|\\.?|"(?!""))*+(?:"{3,5})?|"(?:[^"\\\n]|\\[^\n]?)*+"?'''
    r"""|'''(?:[^']|'(?!''))*+(?:'{3,5})?|'[^'\n]*+'?)"""
    r"""|(?P<comment>[#＃][^\n]*+)|[^"'#＃]++""",
    re.DOTALL,
)
_CURLY = "“”„‘’«»「」『』＂＇″"
_REPAIRS = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F) if chr(code) not in _CURLY}
    | dict.fromkeys("\xa0\u2002\u2003\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {"−": "-", "–": "-", "【": "[", "】": "]"}
)
_LONGEST_NUMBER = 100


def parse(text: str) -> dict[str, Any]:
    """The tables and values of a TOML text."""
    text = text.replace("\r\n", "\n")
    repaired, syntax = [], []
    for token in _TOKEN.finditer(text):
        if token["string"]:
            repaired.append(token[0])
            syntax.append('""' + "\n" * token[0].count("\n"))
        elif not token["comment"]:
            repaired.append(token[0].translate(_REPAIRS))
            syntax.append(repaired[-1])
    source, bare = "".join(repaired), "".join(syntax)
    _check_bounds(bare)
    try:
        return tomllib.loads(source)
    except ValueError as error:
        raise _explain(str(error), source, bare) from None


def _at(line: int, problem: Message) -> InputError:
    return InputError(Message("toml.at_line", line=line, problem=problem))


def _check_bounds(syntax: str) -> None:
    """Refuse what would cost the parser its stack or its time. `syntax` has empty strings and no comments."""
    depth = dots = 0
    for sign in re.finditer(rf"[][{{}}.,=\n]|(?<!\w)\d\w{{{_LONGEST_NUMBER}}}", syntax):
        depth = max(0, depth + (sign[0] in "[{") - (sign[0] in "]}"))
        dots = dots + 1 if sign[0] == "." else 0
        if depth > NESTING or dots >= NESTING or len(sign[0]) > 1:
            problem = Message("toml.long_number") if sign[0][1:] else Message("toml.nesting", limit=NESTING)
            raise _at(syntax.count("\n", 0, sign.start()) + 1, problem)


def _explain(complaint: str, source: str, syntax: str) -> InputError:
    place = re.search(r"\(at line (\d+), column \d+\)$", complaint)
    number = int(place[1]) if place else source.rstrip().count("\n") + 1
    lines, bare = source.split("\n"), syntax.split("\n")
    if "Unclosed array" in complaint or (not place and "Invalid value" in complaint):
        # The parser notices a missing bracket only on a later line.
        start = max((n for n in range(number) if "=" in bare[n] and "[" in bare[n]), default=number - 1)
        block = "".join(bare[start : number - bool(place)])
        if block.count("[") > block.count("]") and (not place or re.search(r"=|^\s*\[", bare[number - 1])):
            return _at(start + 1, Message("toml.bracket", given=excerpt(lines[start].strip())))
    return _at(number, _cause(complaint, lines[number - 1].strip()[:500], bare[number - 1].strip()[:500]))


def _cause(complaint: str, line: str, bare: str) -> Message:
    given = excerpt(line)
    key, equals, value = (part.strip() for part in line.partition("="))
    if any(quote in (line if line.count('"') % 2 else bare) for quote in _CURLY):
        return Message("toml.curly", fixed=excerpt(re.sub(f"[{_CURLY}]", '"', line)))
    if re.search("overwrite|twice|Duplicate|Cannot mutate|Cannot redefine", complaint):
        return Message("toml.table_twice" if line.startswith("[") else "toml.twice", given=excerpt(key))
    if re.search(r"Unescaped|hex value|Escaped character", complaint):
        return Message("toml.backslash", given=given)
    if re.search(r"Illegal character '\\n'|Unterminated|invalid character '\\n'|Expected \"'", complaint):
        return Message("toml.unclosed", given=given)
    if bare.count("[") != bare.count("]") and not bare.endswith(("[", ",")):
        return Message("toml.bracket", given=given)
    if not equals or not re.fullmatch(r"[\w.-]+", key, re.ASCII):
        return Message("toml.syntax", given=given)
    if not value:
        return Message("toml.no_value", key=excerpt(key))
    if re.fullmatch(r"[-+]?\d+,\d+", value):
        return Message("toml.comma", given=given)
    if value.lower() in ("true", "false"):
        return Message("toml.write", given=given, fixed=excerpt(f"{key} = {value.lower()}"))
    if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)", value):
        return Message("toml.write", given=given, fixed=excerpt(f"{key} = {float(value):.15g}"))
    if '"' in value or "'" in value:
        return Message("toml.quotes", given=given)
    if value.startswith("["):
        items = ", ".join(f'"{item.strip()}"' for item in value.strip("[]").split(","))
        return Message("toml.unquoted", fixed=excerpt(f"{key} = [{items}]"))
    return Message("toml.unquoted", fixed=excerpt(f'{key} = "{value}"'))
