"""Measure thkcalc's speed targets side by side, in one run. Exits with 1 if one is missed.

Name groups to measure only those: commands, formulas, tables, browser.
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
from typing import NamedTuple

import browser
import efficalc
import numpy
from handcalcs.decorator import handcalc

import thkcalc
from thkcalc import guide

THKCALC = (sys.executable, "-m", "thkcalc")
ROUNDS = 15
# A child's peak memory starts at its parent's, so a small process stands between this one and the command.
WEIGH = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))"""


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
    rounds = [[wall(*command) for command in runs] for _ in range(ROUNDS)]
    sympy, check, select = map(statistics.median, zip(*rounds, strict=True))
    yield ratio("cold check / import sympy", check, sympy, 1)
    yield ratio("cold select / cold check", select, check, 2)


def bare(rating: float, load: float) -> float:
    return (rating / load) ** 3 * 50


def with_efficalc(rating: float, load: float) -> float:
    life = efficalc.Calculation("L", (efficalc.Input("C", rating) / efficalc.Input("P", load)) ** 3 * 50)
    efficalc.clear_saved_objects()
    return life.result()


@handcalc()
def with_handcalcs(C: float, P: float) -> float:
    L = (C / P) ** 3 * 50
    return L  # noqa: RET504 (handcalcs typesets assignments)


def formulas(_: Path) -> Iterator[Figure]:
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
