"""`thkcalc calc`: one formula, forward or solved for an input, once or over a table."""

import argparse
import json
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from thkcalc._core import display, terminal
from thkcalc._core.messages import InputError, Message, say
from thkcalc._typed import assignments, input_name
from thkcalc.cli._output import deliver, format_for
from thkcalc.formula import NotationName, Working, get, symbol
from thkcalc.units import Quantity, plain

FORMATS = ("text", "json", "csv")
_SUFFIXES = {".csv": "csv", ".json": "json", ".txt": "text"}
_MOST_TERMS = 50  # a longer spectrum is not written out
_EXAMPLES = (
    'screw.critical_speed mounting_factor=fixed-supported root_diameter="7.3 mm" span="160 mm"',
    'guide.nominal_life --solve dynamic_rating result="50000 km" load="1 kN"',
    'guide.mean_load load="1 kN, 2 kN" distance="100 mm, 40 mm"',
    'guide.nominal_life --table loads.xlsx dynamic_rating="10.9 kN" -o lives.csv',
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.description = say("calc.about_calc")
    parser.epilog = f"{say('cli.examples')}:" + "".join(f"\n  thkcalc calc {line}" for line in _EXAMPLES)
    parser.add_argument("id", metavar="ID", help=say("calc.help_id"))
    parser.add_argument(
        "values", metavar="NAME=QUANTITY", nargs="*", default=[], help=say("calc.help_values")
    )
    parser.add_argument("--solve", metavar="NAME", type=input_name, help=say("calc.help_solve"))
    parser.add_argument("--table", metavar="FILE", help=say("calc.help_table"))
    parser.add_argument("--sheet", metavar="NAME", help=say("calc.help_sheet"))
    parser.add_argument("--encoding", metavar="NAME", help=say("calc.help_encoding"))
    parser.add_argument(
        "--decimal",
        metavar="MARK",
        type=lambda typed: {".": "point", ",": "comma"}.get(typed, typed.lower()),
        choices=("point", "comma"),
        help=say("calc.help_decimal"),
    )
    parser.add_argument("-o", "--output", metavar="FILE", help=say("calc.help_output"))


def run(args: argparse.Namespace) -> int:
    formula, form = get(plain(args.id).lower()), format_for(args, _SUFFIXES)
    values = assignments(formula, args.values)
    if args.table is not None:
        from thkcalc.cli._calc_table import pieces

        deliver(pieces(formula, values, form, args), args.output, inputs=[args.table], document=form == "csv")
        return 0
    for option in ("sheet", "encoding", "decimal"):
        if getattr(args, option) is not None:
            raise InputError(Message("calc.needs_table"), field=f"--{option}")
    deliver(one_result(formula.work(args.solve, **values), form), args.output, document=form == "csv")
    return 0


def result_name(working: Working) -> str:
    return working.solved_for or working.formula.result.name


def one_result(working: Working, form: str) -> Iterable[str]:
    if form == "json":
        whole = {**as_json(working), "latex": _line(working, "latex")}
        return [json.dumps(whole, indent=2, allow_nan=False), "\n"]
    if form == "csv":
        unit = f" [{working.variable.unit}]" if working.variable.unit else ""
        return [f"\ufeff{result_name(working)}{unit}\r\n{working.value!r}\r\n"]
    return [_as_text(working), "\n"]


def _rows(working: Working) -> int:
    return len(next(iter(working.inputs.values()))) if working.formula.spectrum else 1


def _line(working: Working, notation: NotationName = "text") -> str:
    if _rows(working) <= _MOST_TERMS:
        return working.line(notation)
    first = {name: column[:1] for name, column in working.inputs.items()}
    return f"{working.formula.equation(notation)} = {replace(working, inputs=first).sides(notation)[-1]}"


def as_json(working: Working) -> dict[str, object]:
    """The quantity, with the working beside it."""
    formula, inputs = working.formula, dict[str, object]()
    for name, value in working.inputs.items():
        unit = formula.inputs.get(name, formula.result).unit
        if not formula.spectrum:
            inputs[name] = Quantity(value, unit).as_json()
        elif len(value) <= _MOST_TERMS:
            inputs[name] = [Quantity(item, unit).as_json() for item in value]
    return {
        **working.quantity.as_json(),
        "name": result_name(working),
        "id": formula.id,
        "revision": formula.revision,
        "inputs": inputs,
        **({"rows": _rows(working)} if formula.spectrum else {}),
        "working": _line(working),
    }


def _as_text(working: Working) -> str:
    formula, rows = working.formula, []
    for name, value in working.inputs.items():
        variable = formula.inputs.get(name, formula.result)
        if _rows(working) > 6:
            shown = say("calc.rows", count=_rows(working))
        else:
            column = value if formula.spectrum else [value]
            shown = ", ".join(display.quantity(item, variable.unit, "given") for item in column)
        rows.append((symbol(variable.symbol, "text"), str(variable.label), shown))
    answer = display.quantity(working.value, working.variable.unit, working.rounding)
    if working.rounding in ("down", "up") and display.rounded(working.value, working.rounding) != Decimal(
        f"{working.value:.12g}"
    ):
        answer = say(f"calc.rounded_{working.rounding}", value=answer)
    paragraphs = [
        say("calc.heading", title=formula.title, id=formula.id, revision=formula.revision),
        terminal.table(rows, indent=2),
        f"  {_line(working)}",
        say("common.at_field", field=working.variable.label, problem=answer),
    ]
    return "\n\n".join(paragraphs)
