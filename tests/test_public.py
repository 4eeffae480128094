"""The public surface is a promise: `data/public.txt` lists it, and a released line is never removed.

After a deliberate addition, `python tests/test_public.py` adds its lines to the list.
"""

import importlib
import inspect
import pkgutil
import re
from pathlib import Path

import thkcalc
from thkcalc import axis, cli
from thkcalc._core.messages import area
from thkcalc.axis import all_keys
from thkcalc.cli._parser import Parser

ROOT = Path(__file__).parents[1]
LISTED = ROOT / "tests" / "data" / "public.txt"


def arguments(name, function):
    """One line for each argument, so that a later release can add another."""
    for place, item in enumerate(inspect.signature(function).parameters.values()):
        positional = item.kind in (item.POSITIONAL_ONLY, item.POSITIONAL_OR_KEYWORD)
        if item.name != "self":
            yield f"argument {name} {place if positional else 'keyword'} {item.name}"


def members(name, kind):
    """What a class documents."""
    for attribute in re.findall(r"^ {4}(\w+):", inspect.getdoc(kind) or "", re.MULTILINE):
        yield f"python {name}.{attribute}"
    for attribute, value in vars(kind).items():
        computed = isinstance(value, property) or hasattr(value, "attrname")
        if not attribute.startswith("_") and (computed or inspect.isfunction(value)) and value.__doc__:
            yield f"python {name}.{attribute}"
            yield from () if computed else arguments(f"{name}.{attribute}", value)


def python():
    found = (module.name for module in pkgutil.iter_modules(thkcalc.__path__))
    for path in ["thkcalc", *(f"thkcalc.{name}" for name in found if name[0] != "_" and name != "handbook")]:
        module = importlib.import_module(path)
        for name in module.__all__:
            value = getattr(module, name)
            yield f"python {path}.{name}"
            yield from (members if inspect.isclass(value) else arguments)(f"{path}.{name}", value)


def commands():
    for name in cli._COMMANDS:
        command = importlib.import_module(f"thkcalc.cli._{name}")
        parser = Parser(name, command.FORMATS)
        command.configure(parser)
        yield from (f"command {name} {flag}" for flag in parser._option_string_actions)
        yield from (f"command {name} --format {kind}" for kind in command.FORMATS)


def names():
    for path, key in all_keys(axis.Design):
        yield f"key {path}"
        yield from (
            f"key {path} {choice}" for choice in key.choices if key.kind in ("choice", "choices", "during")
        )
    yield from (f"check {id}" for id in axis.RULES)
    yield from (f"result {entry.replace('_', '.', 1)}" for entry in area("results"))


def pages():
    english = ROOT / "docs" / "en"
    yield from (
        f"page {path.relative_to(english).with_suffix('').as_posix()}" for path in english.rglob("*.md")
    )
    for path in (ROOT / "notebooks").glob("*.py"):
        section = re.search(r'section="(\w+)"', path.read_text("utf-8"))[1]
        yield f"page {section}/{path.stem}"


def surface():
    return {*python(), *commands(), *names(), *pages()}


def listed():
    return set(LISTED.read_text("utf-8").splitlines())


def test_nothing_that_was_released_is_gone():
    assert sorted(listed() - surface()) == []


def test_nothing_is_public_by_accident():
    assert sorted(surface() - listed()) == []


if __name__ == "__main__":
    LISTED.write_text("".join(f"{line}\n" for line in sorted(listed() | surface())), "utf-8", newline="\n")
