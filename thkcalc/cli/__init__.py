"""The `thkcalc` command."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from thkcalc import __version__
from thkcalc._messages import LANGUAGES, InputError, set_language

__all__ = ["main"]

# Each command is the module `_<name>`, with FORMATS, configure(parser) and run(args) -> exit code.
_COMMANDS = ("formulas", "calc", "cite", "part", "parts", "new", "check", "select", "verify")


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit code."""
    top = argparse.ArgumentParser(prog="thkcalc")
    top.add_argument("--version", action="version", version=__version__)
    top.add_argument("command", choices=_COMMANDS)
    top.add_argument("rest", nargs=argparse.REMAINDER)
    chosen = top.parse_args(argv)
    command = import_module(f"thkcalc.cli._{chosen.command}")
    parser = argparse.ArgumentParser(prog=f"thkcalc {chosen.command}")
    parser.add_argument("--lang", choices=LANGUAGES, default="en")
    parser.add_argument("--format", choices=command.FORMATS)
    command.configure(parser)
    args = parser.parse_intermixed_args(chosen.rest)
    set_language(args.lang)
    try:
        return int(command.run(args))
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
