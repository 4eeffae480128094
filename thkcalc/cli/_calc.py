"""`thkcalc calc`: one formula, forward or solved for an input, once or over a table."""

import argparse

from thkcalc._core.messages import InputError, Message, say
from thkcalc.cli._assignments import assignments, doubts, input_name
from thkcalc.cli._calc_result import one_result
from thkcalc.cli._output import deliver, format_for, notify
from thkcalc.formula import get
from thkcalc.units import plain

FORMATS = ("text", "json", "csv")
_SUFFIXES = {".csv": "csv", ".json": "json", ".txt": "text"}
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
    parser.add_argument("--column", metavar="NAME=HEADING", action="append", help=say("calc.help_column"))
    parser.add_argument(
        "--rows",
        metavar="KIND",
        type=str.lower,
        choices=("steps", "trace", "all"),
        help=say("calc.help_rows"),
    )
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
    for notice in doubts(formula, values):
        notify(notice)
    if args.table is not None:
        from thkcalc.cli._calc_table import pieces

        deliver(pieces(formula, values, form, args), args.output, inputs=[args.table], document=form == "csv")
        return 0
    for option in ("column", "rows", "sheet", "encoding", "decimal"):
        if getattr(args, option) is not None:
            raise InputError(Message("calc.needs_table"), field=f"--{option}")
    deliver(one_result(formula.work(args.solve, **values), form), args.output, document=form == "csv")
    return 0
