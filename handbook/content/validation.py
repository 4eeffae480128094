"""The makers' printed examples beside our results: the validation page's tables, and the tests' cases."""

import tomllib
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from handbook.authoring import Page, escape, macro, markdown_table
from handbook.config import DOCS, ROOT
from thkcalc import axis, units
from thkcalc._core import display
from thkcalc._core.messages import Message
from thkcalc._core.sources import Source
from thkcalc._io import catalog
from thkcalc.formula import get
from thkcalc.units import Quantity

Entry = Mapping[str, Any]


class Comparison(NamedTuple):
    """A printed value and ours, both in the printed unit."""

    label: Message
    printed: Quantity
    computed: Quantity
    rounding: display.Rounding
    digits: str

    @property
    def difference(self) -> float:
        return self.computed.value / self.printed.value - 1


@cache
def examples() -> Mapping[str, Entry]:
    return tomllib.loads((DOCS / "validation.toml").read_text("utf-8"))


def _calculated(entry: Entry) -> float:
    given = {
        name: _calculated(item) if isinstance(item, dict) else item for name, item in entry["given"].items()
    }
    return get(entry["formula"]).work(None, **given).value - (
        _calculated(entry["less"]) if "less" in entry else 0
    )


@cache
def checked(design: str, guide: str | None = None) -> axis.Result:
    """The result of an example's design file, with the part `guide`, if given, in place of its ratings."""
    given = tomllib.loads((ROOT / "examples" / f"{design}.toml").read_text("utf-8"))
    if guide:
        del given["guide"]["ratings"]
        given["guide"]["part"] = guide
    return axis.check(given)


def _ours(example: Entry, entry: Entry) -> tuple[Message, Quantity, display.Rounding]:
    if "result" in entry:
        in_file = "design" in example
        result = checked(example["design"], example.get("guide")) if in_file else axis.check(example["axis"])
        (figure,) = (item for item in result.figures if item.name == entry["result"])
        return figure.label, figure.quantity, figure.rounding
    if "formula" in entry:
        output = get(entry["formula"]).result
        return output.label, Quantity(_calculated(entry), output.unit), output.rounding
    table = catalog.table(entry["table"])
    cell = table.row(**entry["where"])[entry["column"]]
    return table.label(entry["column"]), Quantity(cell.number(), cell.unit), "nearest"


@cache
def comparisons(name: str) -> tuple[Comparison, ...]:
    """Each value that the example `name` prints, with ours."""
    found = []
    for entry in examples()[name]["values"]:
        label, ours, rounding = _ours(examples()[name], entry)
        digits, _, unit = entry["printed"].partition(" ")
        label = Message(entry["label"]) if "label" in entry else label
        computed = Quantity(units.convert(ours.value, ours.unit, unit), unit)
        found.append(Comparison(label, Quantity(float(digits), unit), computed, rounding, digits))
    return tuple(found)


def _percent(share: float, sign: str = "+") -> str:
    return f"{share:{sign}.2%}".replace("-", "−") if abs(share) >= 0.00005 else "0.00%"


def _row(item: Comparison) -> list[str]:
    digits, _, power = item.digits.partition("e")
    printed = f"{digits}×10{display.superscript(power)}" if power else digits.replace("-", "−")
    unit = display.unit_text(item.printed.unit)
    cells = [
        f"{item.label} [{unit}]" if unit else item.label,
        printed,
        display.number(item.computed.value, item.rounding),
        _percent(item.difference),
    ]
    return list(map(escape, cells))


@macro
def validation(page: Page, name: str) -> str:
    """One example's printed values beside ours, and where they are printed."""
    header = [page.say(f"examples.{column}") for column in ("quantity", "printed", "computed", "difference")]
    table = markdown_table(header, map(_row, comparisons(name)))
    table = table.replace("| --- | --- | --- | --- |", "| --- | ---: | ---: | ---: |")
    return f"{table}\n\n{escape(Source(**examples()[name]['source']))}\n{{ .source }}"


@macro
def validation_summary(page: Page) -> str:
    differences = [abs(item.difference) for name in examples() for item in comparisons(name)]
    counts = {"values": len(differences), "examples": len(examples())}
    return escape(page.say("examples.summary", **counts, largest=_percent(max(differences), "")))


@macro
def validation_entries(page: Page) -> str:
    """A section for each example."""
    parts = []
    for name, example in examples().items():
        parts.append(f"## {escape(page.say(f'examples.title_{name}'))} {{#{name.lower()}}}")
        if notebook := example.get("notebook", example.get("design")):
            parts.append(f"[{page.say('examples.worked')}]({page.link(f'examples/{notebook}')})")
        else:
            parts.append(escape(page.say(f"examples.given_{name}")))
        parts.append(validation(page, name))
    return "\n\n".join(parts)
