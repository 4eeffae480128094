"""`thkcalc calc --table`: a result for each row, or one for the whole spectrum."""

import argparse
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from thkcalc._core.display import is_short, number, quantity
from thkcalc._core.limits import TABLE_BYTES
from thkcalc._core.messages import InputError, Message, excerpt, say
from thkcalc._core.terminal import width
from thkcalc._io import files
from thkcalc._io.table import header, write
from thkcalc._io.table.grid import Grid
from thkcalc._io.table.headings import Names, heading
from thkcalc._io.table.read import Result, Table, open_grids, open_table
from thkcalc._io.table.spectrum import Rows, Spectrum, stand_ins
from thkcalc.cli._assignments import input_name
from thkcalc.cli._calc_result import as_json, one_result
from thkcalc.cli._output import notify
from thkcalc.factors import named_factor
from thkcalc.formula import Formula, get
from thkcalc.units import Variable, plain

_PATIENCE = 0.25  # seconds between reports of progress


def pieces(formula: Formula, typed: Mapping[str, Any], form: str, args: argparse.Namespace) -> Iterator[str]:
    """The output, piece by piece. `typed` holds the inputs that are the same in every row."""
    wanted = _wanted(formula, args.solve)
    shared, chosen = _shared(formula, wanted, typed), _chosen(formula, wanted, args.column or [])
    if args.rows and not formula.spectrum:
        raise InputError(Message("calc.needs_spectrum"), field="--rows")
    data = files.read(args.table, limit=TABLE_BYTES)
    grids = open_grids(data, files.label(args.table), encoding=args.encoding, sheet=args.sheet)
    if formula.id == "screw.mean_load" and "distance" not in chosen:
        _refuse_duty_table(grids, wanted)
    table = open_table(
        grids,
        Names(wanted, stand_ins=stand_ins(wanted) if formula.spectrum else {}, chosen=chosen),
        shared,
        decimal={"point": ".", "comma": ","}.get(args.decimal),
        words=named_factor,
        spectrum=formula.spectrum,
    )
    try:
        if formula.spectrum:
            yield from _spectrum(formula, table, form, args.rows)
        else:
            yield from _each(formula, table, form, args.solve)
    finally:
        for notice in table.header.grid.notices.values():
            notify(notice)


def _wanted(formula: Formula, unknown: str | None) -> dict[str, Variable]:
    if unknown is None:
        return dict(formula.inputs)
    if unknown not in formula.inputs or formula.spectrum:
        formula.work(unknown)  # raises the reason
    return {
        **{name: item for name, item in formula.inputs.items() if name != unknown},
        "result": formula.result,
    }


def _shared(formula: Formula, wanted: Mapping[str, Variable], typed: Mapping[str, Any]) -> dict[str, float]:
    shared = {}
    for name, given in typed.items():
        name = "result" if name not in formula.inputs and name == formula.result.name else name
        if name in formula.inputs and name not in wanted:
            raise InputError(Message("formula.solve_given"), field=name)
        if name not in wanted:
            problem = Message("formula.unknown_input", id=formula.id, choices=list(wanted))
            raise InputError(problem, field=excerpt(name))
        if name in shared or (formula.spectrum and len(given) > 1):
            raise InputError(Message("calc.twice"), field=name)
        shared[name] = wanted[name].read(given[0] if formula.spectrum else given, name)
    if len(shared) == len(wanted):
        raise InputError(Message("calc.nothing_for_table"), field="--table")
    return shared


def _chosen(formula: Formula, wanted: Mapping[str, Variable], options: Sequence[str]) -> dict[str, str]:
    """The heading or letter that each `--column` gives for an input."""
    chosen: dict[str, str] = {}
    for option in options:
        typed, _, text = plain(option).partition("=")
        name = input_name(typed)
        name = "result" if name not in formula.inputs and name == formula.result.name else name
        if not text.strip() or name not in wanted:
            problem = Message("calc.not_a_column", given=excerpt(option), choices=list(wanted))
            raise InputError(problem, field="--column")
        if name in chosen:
            raise InputError(Message("calc.twice"), field=f"--column {name}")
        chosen[name] = text.strip()
    return chosen


def _refuse_duty_table(grids: Sequence[Grid], wanted: Mapping[str, Variable]) -> None:
    """Speeds and times in place of distances belong to another formula, and this one would drop them."""
    duty = get("screw.duty_mean_load")
    both = {**wanted, **duty.inputs}
    try:
        head = header.find(grids, Names(both, stand_ins=stand_ins(both)), [])
    except InputError:  # opening the table says it better
        return
    found = {column.name for column in head.columns}
    if found >= {"speed", "share"} and "distance" not in found:
        raise InputError(Message("calc.duty_table", id=duty.id), field=head.grid.name)


def _spectrum(formula: Formula, table: Table, form: str, rows: Rows | None) -> Iterator[str]:
    spectrum = Spectrum(table, rows)
    for _ in _watched(table, spectrum.read()):
        pass
    yield from one_result(formula.work(None, **spectrum.inputs()), form)


def _each(formula: Formula, table: Table, form: str, unknown: str | None) -> Iterator[str]:
    variable = formula.inputs[unknown] if unknown else formula.result
    title = heading(unknown or variable.name, variable)
    if unknown is None and form == "json":
        records = _watched(table, table.results(_recorder(formula)))
        return write.as_json({**record, "line": line} for line, _, record in records)
    if unknown is None:
        bare = _watched(table, table.results(lambda values: formula(**values)))
        rows = ((cells, float(value), variable.rounding) for _, cells, value in bare)
    else:
        worked = _watched(table, table.results(lambda values: formula.work(unknown, **values)))
        if form == "json":
            return write.as_json({**as_json(working), "line": line} for line, _, working in worked)
        rows = ((cells, working.value, working.rounding) for _, cells, working in worked)
    if form == "csv":
        return write.as_csv(table, title, ((cells, value) for cells, value, _ in rows))
    return write.as_text(table, title, ((cells, number(value, rounding)) for cells, value, rounding in rows))


def _recorder(formula: Formula) -> Callable[[dict[str, float]], dict[str, object]]:
    """A quick `as_json`: numbers that need no sign, rounding or power of ten fill a line typeset once."""
    line = f"{formula.equation()} = {formula.with_gaps()} = "
    unit, rounding, first = formula.result.unit, formula.result.rounding, dict[str, object]()

    def record(values: dict[str, float]) -> dict[str, object]:
        if not first or not all(1e-3 <= item < 1e6 and is_short(item) for item in values.values()):
            first.update(as_json(formula.work(None, **values)))
            return dict(first)
        value = float(formula(**values))
        inputs = {name: {"value": values[name], "unit": item.unit} for name, item in formula.inputs.items()}
        working = line.format_map(values) + quantity(value, unit, rounding)
        return {**first, "value": value, "inputs": inputs, "working": working}

    return record


def _watched(
    table: Table, rows: Iterable[tuple[int, list[str], Result]]
) -> Iterator[tuple[int, list[str], Result]]:
    """`rows`, with the progress shown while they take long and a person is watching."""
    if not sys.stderr.isatty():
        yield from rows
        return
    due, shown, lines = time.monotonic() + _PATIENCE, "", table.header.grid.lines
    try:
        for count, row in enumerate(rows, 1):
            if time.monotonic() >= due:
                share = f" ({min(100 * row[0] // lines, 100)}%)" if lines else ""
                due, shown = time.monotonic() + _PATIENCE, say("calc.rows", count=count) + share
                print(f"\r{shown}", end="", file=sys.stderr, flush=True)
            yield row
    finally:
        if shown:
            print(f"\r{' ' * width(shown)}\r", end="", file=sys.stderr, flush=True)
