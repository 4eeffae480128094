"""The mean loads of a preloaded nut or block. Its balls carry the preload as well as the outside load."""

from collections.abc import Iterable, Sequence

from thkcalc import life
from thkcalc.axis._log import FEW, Log


def sides(
    log: Log, preload: float, loads: Iterable[float], *, both: bool
) -> dict[float, tuple[float, float]]:
    """For each size of outside load, the load on the loaded side, and on the relieved one if `both`."""
    release = log.calc(life.release_load, preload=preload)
    sizes = dict.fromkeys(abs(load) for load in loads)
    lines = log if len(sizes) <= FEW else log.trial()
    found = {}
    for size in sizes:
        loaded = lines.calc(life.loaded_side, load=size, preload=preload, release_load=release)
        found[size] = loaded, lines.calc(life.relieved_side, loaded_side=loaded, load=size) if both else 0.0
    return found


def on_block(log: Log, preload: float, loads: Sequence[float]) -> list[float]:
    """A block's loads become those of its loaded side."""
    found = sides(log, preload, loads, both=False)
    return [found[load][0] for load in loads]


def on_flanks(log: Log, preload: float, loads: Sequence[float]) -> tuple[list[float], list[float]]:
    """The loads on the side of a nut that drives along +x, and on the side that drives along -x."""
    found = sides(log, preload, loads, both=True)
    pairs = [found[load] if load >= 0 else found[-load][::-1] for load in loads]
    return [forward for forward, _ in pairs], [backward for _, backward in pairs]
