"""A command's argument parser, with its help and its errors in the reader's language."""

import argparse
import re
from collections.abc import Sequence
from typing import NoReturn

from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, say
from thkcalc._core.terminal import wrap

_REGIONS = {"zh": "zh-Hans", "zh-cn": "zh-Hans", "zh-sg": "zh-Hans", "zh-tw": "zh-Hant", "zh-hk": "zh-Hant"}


def language_of(typed: str) -> str:
    """The language that `typed` names, in any case or by its region. Anything else comes back as it is."""
    name = typed.strip().lower().replace("_", "-").partition(".")[0]
    for lang in LANGUAGES:
        if f"{name}-".startswith(f"{lang.lower()}-"):
            return lang
    return _REGIONS.get(name, typed)


def _format_of(typed: str) -> str:
    name = typed.strip().lower()
    return {"markdown": "md", "txt": "text", "bib": "bibtex", "word": "docx"}.get(name, name)


class _Formatter(argparse.HelpFormatter):
    def _split_lines(self, text: str, width: int) -> list[str]:
        return wrap(text, width)

    def _fill_text(self, text: str, width: int, indent: str) -> str:
        """Line breaks are kept, and an indented line, which is an example, is never wrapped."""
        lines = ([line] if line.startswith(" ") else wrap(line, width) for line in text.splitlines())
        return "\n".join(indent + line for wrapped in lines for line in wrapped)


class Parser(argparse.ArgumentParser):
    """The parser of one command, with the options that all of them have."""

    def __init__(self, name: str, formats: Sequence[str]) -> None:
        super().__init__(f"thkcalc {name}", formatter_class=_Formatter, add_help=False, allow_abbrev=False)
        self._positionals.title, self._optionals.title = say("cli.arguments"), say("cli.options")
        common = self.add_argument_group(say("cli.common_options"))
        about = say("cli.help_format", choices=formats)
        common.add_argument("--format", metavar="FORMAT", type=_format_of, choices=formats, help=about)
        common.add_argument("--lang", metavar="LANG", help=say("cli.help_lang", choices=LANGUAGES))
        common.add_argument("-h", "--help", action="help", help=say("cli.help_help"))

    def format_help(self) -> str:
        return super().format_help().replace("usage:", say("cli.usage"), 1)

    def error(self, message: str) -> NoReturn:
        raise InputError(self._reworded(message), Message("cli.see_help", command=self.prog))

    def _reworded(self, message: str) -> tuple[str, Message]:
        """argparse words its errors in English and offers nothing but that text."""
        if found := re.match(r"the following arguments are required: (.*)", message):
            return "", Message("cli.required", names=found[1].split(", "))
        if found := re.match(r"unrecognized arguments: (\S*)", message):
            from difflib import get_close_matches

            given = excerpt(found[1])
            if not given.startswith("-"):
                return "", Message("cli.extra", given=given)
            near = get_close_matches(given.partition("=")[0].lower(), self._option_string_actions, 1)
            key = "cli.no_such_option_near" if near else "cli.no_such_option"
            return "", Message(key, given=given, near=near)
        names, _, fault = message.removeprefix("argument ").partition(": ")
        field = names.rpartition("/")[2]
        if fault.startswith("expected"):
            return field, Message("cli.needs_value")
        if fault.startswith("ignored explicit"):
            return field, Message("cli.takes_no_value")
        if fault.startswith("not allowed with"):
            return field, Message("cli.not_with", other=fault.split()[-1].rpartition("/")[2])
        if found := re.match(r"invalid choice: ['\"]?(.*?)['\"]?(?:, maybe.*)? \(choose from (.*)\)", fault):
            choices = found[2].replace("'", "").split(", ")
            return field, Message("cli.choose", given=excerpt(found[1]), choices=choices)
        return "", Message("cli.unreadable", detail=excerpt(message))
