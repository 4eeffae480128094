"""The `thkcalc` command."""

import gc
import os
import re
import sys
from collections.abc import Sequence
from importlib import import_module

from thkcalc import __version__
from thkcalc._core import terminal
from thkcalc._core.messages import LANGUAGES, InputError, Message, excerpt, language, say, set_language
from thkcalc.cli import _console
from thkcalc.cli._parser import Parser, language_of

__all__ = ["main"]

# Each command is the module `_<name>`, with FORMATS, configure(parser) and run(args) -> exit code.
_COMMANDS = ("new", "check", "select", "verify", "part", "parts", "formulas", "calc", "cite")
# These are files for other programs, so they are UTF-8 whatever the code page.
_DOCUMENTS = ("csv", "md", "html", "bibtex")


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit code: 0 done, 1 a check failed, 2 bad input.

    Ctrl-C gives 130. A fault in thkcalc itself gives 70, or is raised if `THKCALC_DEBUG` is set.
    """
    before = language()
    if (
        argv is None
    ):  # The process is ours. Starting up makes no garbage, so looking for some only takes time.
        gc.set_threshold(200_000)
    try:
        with _console.guarded():
            return _attempt(list(sys.argv[1:] if argv is None else argv))
    except KeyboardInterrupt:
        return 130
    finally:
        set_language(before)
        if argv is None:
            gc.freeze()  # So does the last look, on exit.


def _attempt(words: list[str]) -> int:
    try:
        code = _run(words)
        sys.stdout.flush()
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except Exception as error:
        if os.environ.get("THKCALC_DEBUG"):
            raise
        print(say("cli.bug", kind=type(error).__name__, detail=excerpt(error)), file=sys.stderr)
        return 70
    return code


def _run(words: list[str]) -> int:
    # Word processors turn the two hyphens of an option into a dash.
    words = [re.sub(r"^(?:[–—]-?|[−－]{2})(?=[a-z]{3})", "--", word) for word in words]
    _choose_language(words)
    if words[:1] == ["help"]:
        words = [*words[1:], "--help"]
    name = _take_command(words)
    if name is None:
        return _without_command(words)
    command = import_module(f"thkcalc.cli._{name}")
    parser = Parser(name, command.FORMATS)
    command.configure(parser)
    try:
        args = parser.parse_intermixed_args(words)
    except SystemExit:  # the help was shown
        return 0
    args.lang = language()
    if args.format in _DOCUMENTS:
        _console.use_utf8()
    return int(command.run(args))


def _choose_language(words: list[str]) -> None:
    """The language comes first, because the help and the parser's errors are written in it."""
    typed, field = os.environ.get("THKCALC_LANG") or "en", "THKCALC_LANG"
    for word, following in zip(words, [*words[1:], None], strict=False):
        if word.startswith("--lang="):
            typed, field = word.partition("=")[2], "--lang"
        elif word == "--lang" and following is not None:
            typed, field = following, "--lang"
    if (lang := language_of(typed)) not in LANGUAGES:
        raise InputError(Message("common.language", given=excerpt(typed), choices=LANGUAGES), field=field)
    set_language(lang)


def _take_command(words: list[str]) -> str | None:
    """Remove the command's name from `words`. Only options can stand before it."""
    for index, word in enumerate(words):
        if word.startswith("-") or (index and words[index - 1] in ("--lang", "--format")):
            continue
        if word.lower() in _COMMANDS:
            return words.pop(index).lower()
        from difflib import get_close_matches

        near = get_close_matches(excerpt(word).lower(), _COMMANDS, 1)
        if not near and "." in word:
            near = [f"{'check' if word.lower().endswith('.toml') else 'calc'} {excerpt(word)}"]
        key = "cli.no_such_command_near" if near else "cli.no_such_command"
        raise InputError(Message(key, given=excerpt(word), near=near, choices=_COMMANDS))
    return None


def _without_command(words: list[str]) -> int:
    if "--version" in words or "-V" in words:
        print(f"thkcalc {__version__}")
        return 0
    asked = "--help" in words or "-h" in words
    commands = [(name, say(f"cli.command_{name}")) for name in _COMMANDS]
    options = [
        ("--lang LANG", say("cli.help_lang", choices=LANGUAGES)),
        ("--format FORMAT", say("cli.help_any_format")),
        ("--version", say("cli.help_version")),
    ]
    start = ("new axis.toml", "check axis.toml", 'calc screw.dn_speed ball_center_diameter="8.2 mm"')
    paragraphs = [
        f"{say('cli.usage')} thkcalc COMMAND [OPTIONS]",
        say("cli.about"),
        f"{say('cli.commands')}:\n{terminal.table(commands, indent=2)}",
        f"{say('cli.options')}:\n{terminal.table(options, indent=2)}",
        f"{say('cli.start')}:" + "".join(f"\n  thkcalc {line}" for line in start),
        f"{say('cli.more_help')}\n{say('cli.exit_codes')}",
    ]
    print("\n\n".join(paragraphs), file=sys.stdout if asked else sys.stderr)
    return 0 if asked else 2
