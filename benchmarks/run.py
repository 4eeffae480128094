"""Measure thkcalc's speed targets side by side, in one run. Exits with 1 if one is missed.

Name groups to measure only those: commands, axes, formulas, tables, browser.
"""

import compileall
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import browser
import numpy
import tomli_w

import thkcalc
from thkcalc import guide

THKCALC = (sys.executable, "-m", "thkcalc")
ROUNDS = 15
# A child's peak memory starts at its parent's, so a small process stands between this one and the command.
WEIGH = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))"""

# It names no part, so a selection has the whole catalog to search.
LIFT: dict[str, Any] = {
    "motion": {"orientation": "vertical", "stroke": "200 mm", "move_time": "1.5 s", "cycles_per_minute": 10},
    "mass": [{"mass": "25 kg", "at": ["0 mm", "0 mm", "60 mm"]}],
    "require": {"life": "20000 h"},
    "screw": {},
    "guide": {"rails": 2, "blocks_per_rail": 2, "block_spacing": "120 mm", "rail_spacing": "150 mm"},
}


class Figure(NamedTuple):
    name: str
    detail: str
    value: float
    limit: float
    at_least: bool = False

    @property
    def met(self) -> bool:
        return self.value >= self.limit if self.at_least else self.value <= self.limit


def ratio(name: str, first: float, second: float, limit: float, at_least: bool = False) -> Figure:
    return Figure(name, f"{seconds(first)} / {seconds(second)}", first / second, limit, at_least)


def seconds(value: float) -> str:
    scale, unit = next(
        pair for pair in ((1, "s"), (1e-3, "ms"), (1e-6, "us"), (1e-9, "ns")) if value >= pair[0]
    )
    return f"{value / scale:.3g} {unit}"


def wall(*command: str) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def written(path: Path, design: dict[str, Any]) -> str:
    path.write_text(tomli_w.dumps(design))
    return str(path)


def best(*statements: str, **names: object) -> list[float]:
    """The least time of each statement, taken in turns so that all meet the same machine."""
    timers = [timeit.Timer(statement, globals=names) for statement in statements]
    counts = [max(1, timer.autorange()[0] // 4) for timer in timers]
    rounds = [[t.timeit(n) / n for t, n in zip(timers, counts, strict=True)] for _ in range(ROUNDS)]
    return [min(times) for times in zip(*rounds, strict=True)]


def commands(folder: Path) -> Iterator[Figure]:
    design = str(folder / "axis.toml")
    wall(*THKCALC, "new", design)
    runs = [(sys.executable, "-c", "import sympy"), (*THKCALC, "check", design), (*THKCALC, "select", design)]
    runs.append((*THKCALC, "select", written(folder / "lift.toml", LIFT)))
    rounds = [[wall(*command) for command in runs] for _ in range(ROUNDS)]
    sympy, check, select, sets = map(statistics.median, zip(*rounds, strict=True))
    yield ratio("cold check / import sympy", check, sympy, 0.5)
    yield ratio("cold select / cold check", select, check, 2)
    yield ratio("the same, no part named", sets, check, 2)


def axes(folder: Path) -> Iterator[Figure]:
    rng = random.Random(1)
    steps = [
        {"move": f"{sign * length} mm", "speed": f"{rng.randint(20, 60)} mm/s", "dwell": "0.2 s"}
        for length in (rng.randint(20, 140) for _ in range(500))
        for sign in (1, -1)
    ]
    cycle = LIFT | {"motion": {"accel_time": "0.1 s"}, "step": steps}
    cycle |= {"screw": {"part": "BNK1402-3RRG0+266LC5Y"}, "guide": LIFT["guide"] | {"part": "HDR15C2UU+340L"}}
    run = (*THKCALC, "check", written(folder / "steps.toml", cycle))
    yield Figure("a check of 1,000 steps, s", "", min(wall(*run) for _ in range(3)), 2)

    catalog = folder / "catalog.csv"
    with catalog.open("w") as file:
        file.write("part,kind,dynamic_rating [kN],static_rating [kN],lead [mm],diameter [mm],")
        file.write("root_diameter [mm],stroke [mm],shaft_length [mm],block_length [mm]\n")
        for n in range(5000):
            size, stroke = rng.uniform(4, 50), rng.randrange(100, 2000, 50)
            ratings = f"{size**2 / 60:.2f},{size**2 / 30:.2f}"
            shaft = f"{rng.choice([2, 4, 5, 10, 20])},{size:.1f},{0.8 * size:.1f},{stroke},{stroke + 150}"
            file.write(f"S{n},screw,{ratings},{shaft},\nG{n},guide,{ratings},,,,,,{3 * size:.0f}\n")
    run = (*THKCALC, "select", written(folder / "lift.toml", LIFT), "--catalog", str(catalog))
    for name, options in (("10,000 catalog rows", ()), ("the same as JSON", ("--format", "json"))):
        yield Figure(f"{name}, s", "", min(wall(*run, *options) for _ in range(3)), 5)


def bare(rating: float, load: float) -> float:
    return (rating / load) ** 3 * 50


def for_handcalcs(C: float, P: float) -> float:
    L = (C / P) ** 3 * 50
    return L  # noqa: RET504 (handcalcs typesets assignments)


def formulas(_: Path) -> Iterator[Figure]:
    import efficalc  # Only this group needs these two.
    from handcalcs.decorator import handcalc

    def with_efficalc(rating: float, load: float) -> float:
        life = efficalc.Calculation("L", (efficalc.Input("C", rating) / efficalc.Input("P", load)) ** 3 * 50)
        efficalc.clear_saved_objects()
        return life.result()

    with_handcalcs = handcalc()(for_handcalcs)
    names = {"life": guide.nominal_life, "bare": bare, "efficalc": with_efficalc, "handcalcs": with_handcalcs}
    scalar = {**names, "C": 10900.0, "P": 430.65}
    ours, plain, other = best("life(C, P)", "bare(C, P)", "efficalc(C, P)", **scalar)
    yield ratio("checked call / bare arithmetic", ours, plain, 8)
    yield ratio("efficalc's value / checked call", other, ours, 20, at_least=True)
    ours, other = best("life.work(dynamic_rating=C, load=P).latex", "handcalcs(C, P)", **scalar)
    yield ratio("handcalcs' line / typeset line", other, ours, 10, at_least=True)
    ratings, loads = numpy.random.default_rng(1).uniform(100, 10_000, (2, 1_000_000))
    ours, plain = best("life(C, P)", "bare(C, P)", **names, C=ratings, P=loads)
    yield ratio("checked array / raw NumPy", ours, plain, 1.5)


def tables(folder: Path) -> Iterator[Figure]:
    rng, runs = random.Random(1), []
    for rows in (100_000, 1_000_000):
        path = folder / f"{rows}.csv"
        with path.open("w") as file:
            file.write("name,dynamic_rating [kN],load [N]\n")
            file.writelines(
                f"row {n},{rng.uniform(5, 50):.2f},{rng.uniform(100, 5000):.1f}\n" for n in range(rows)
            )
        runs.append((*THKCALC, "calc", "guide.nominal_life", "--table", str(path), "--format", "csv"))
    small, large = map(min, zip(*([wall(*run) for run in runs] for _ in range(2)), strict=True))
    yield ratio("a million rows / 100,000 rows", large, small, 12)
    if sys.platform != "win32":
        peak = subprocess.run([sys.executable, "-c", WEIGH, *runs[1]], check=True, capture_output=True).stdout
        yield Figure("a million rows, peak MB", "", int(peak) / 1e6, 300)


def main() -> int:
    groups: dict[str, Callable[[Path], Iterator[Figure]]] = {
        "commands": commands,
        "axes": axes,
        "formulas": formulas,
        "tables": tables,
        "browser": lambda folder: (Figure(*row) for row in browser.measure(folder)),
    }
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    compileall.compile_dir(Path(thkcalc.__file__).parent, quiet=1)  # as pip does on installing
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        for group in sys.argv[1:] or groups:
            for figure in groups[group](Path(folder)):
                target = f"{'>=' if figure.at_least else '<='} {figure.limit:g}"
                outcome = "met" if figure.met else "MISSED"
                print(
                    f"{figure.name:36} {figure.value:8.3g}  {target:7} {outcome:6}  {figure.detail}",
                    flush=True,
                )
                missed += not figure.met
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
