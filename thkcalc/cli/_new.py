"""`thkcalc new`: write a design file to start from, or one of the handbook's examples."""

import argparse
from pathlib import Path

from thkcalc._core.messages import InputError, Message, excerpt, say
from thkcalc._io import files
from thkcalc.axis import catalog_template, template
from thkcalc.cli._output import print_json

FORMATS = ("text", "json")

_PACKAGE = Path(__file__).parents[1]
# A wheel holds the examples inside the package; a checkout holds them beside it.
_EXAMPLES = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "examples"


def _names() -> list[str]:
    return sorted(file.stem for file in _EXAMPLES.glob("*.toml"))


def _example(name: str) -> str:
    if name not in _names():
        raise InputError(Message("common.choice", given=excerpt(name), choices=_names()), field="--example")
    return (_EXAMPLES / f"{name}.toml").read_text("utf-8")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", help=say("select.help_new_file"))
    parser.add_argument("--example", metavar="NAME", help=say("template.help_example", names=_names()))


def run(args: argparse.Namespace) -> int:
    if args.file is None and args.example is None:
        raise InputError(Message("template.no_file"), field="FILE")
    file = f"{args.example}.toml" if args.file is None else args.file
    is_catalog = args.example is None and file.lower().endswith(".csv")
    if args.example is not None:
        content = _example(args.example).encode()
    elif file.lower().endswith(".xlsx"):
        raise InputError(Message("catalogs.no_xlsx"), field=files.label(file))
    else:
        content = catalog_template() if is_catalog else template().encode()
    files.write(file, content, overwrite=False)
    if args.format == "json":
        print_json({"file": file})
    else:
        print(say("catalogs.written" if is_catalog else "select.written", file=files.label(file)))
    return 0
