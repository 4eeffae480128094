"""Executes notebooks, once for all languages, and holds their output to its pins."""

import hashlib
import json
import multiprocessing
import os
import re
import sys
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from importlib.metadata import version
from pathlib import Path

from handbook import kernel
from handbook.config import CACHE, ROOT, BuildError
from handbook.kernel import WORDED, Output, Outputs
from handbook.notebook import Cell, Notebook

_HERE = Path(__file__).parent
_SECONDS = 600
_UNUSED = {"__pycache__", "_browser", "cli"}  # folders that no notebook reads
_SLOW_IMPORTS = ["IPython", "matplotlib.pyplot", "matplotlib.backends.backend_svg", "sympy", "thkcalc.axis"]


@cache
def _environment() -> bytes:
    """A digest of everything but a notebook's own code that its output depends on."""
    digest = hashlib.sha256(repr([sys.version, *map(version, ("sympy", "numpy", "matplotlib"))]).encode())
    files = [file for name in ("thkcalc", "catalog") for file in (ROOT / name).rglob("*.*")]
    files = [file for file in files if file.is_file() and not _UNUSED & set(file.relative_to(ROOT).parts)]
    for file in sorted([*files, _HERE / "kernel.py", _HERE / "execute.py", _HERE / "matplotlibrc"]):
        digest.update(file.relative_to(ROOT).as_posix().encode() + b"\0" + file.read_bytes())
    return digest.digest()


def cache_file(notebook: Notebook) -> Path:
    code = json.dumps([cell.text for cell in notebook.code]).encode()
    return (
        CACHE / "notebooks" / f"{notebook.name}-{hashlib.sha256(_environment() + code).hexdigest()[:20]}.json"
    )


def _run(notebook: Notebook) -> Outputs:
    """Run a notebook in a new process. On Linux, that is forked with the slow imports done."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    context = multiprocessing.get_context("forkserver" if sys.platform == "linux" else "spawn")
    context.set_forkserver_preload(_SLOW_IMPORTS)
    with context.Pool(1) as process:
        try:
            return process.apply_async(kernel.run, [[cell.text for cell in notebook.code]]).get(_SECONDS)
        except multiprocessing.TimeoutError:
            raise BuildError(f"{notebook.file.name} did not finish in {_SECONDS} s") from None
        except kernel.CellError as error:
            raise BuildError(f"{notebook.file.name}: " + re.sub(r"\x1b\[[\d;]*m", "", str(error))) from None


def _mismatches(cell: Cell, outputs: list[Output]) -> list[str]:
    printed: list[str] = []
    displays: list[str] = []
    for output in outputs:
        if set(output) <= {"stream", "text/plain"}:
            printed += [line for text in output.values() for line in text.splitlines() if line.strip()]
        elif not any(kind.startswith("image/") for kind in output):
            forms = [output.get(WORDED, {}).get("en", "")]
            displays.append("\n".join(forms + [text for text in output.values() if isinstance(text, str)]))

    def shows(text: str, pin: str) -> bool:
        return bool(re.search(rf"(?<![\w.]){re.escape(pin)}(?!\w|\.\d)", text))

    pins = [pin.split() for pin in cell.pins]
    lines = [line.split() for line in printed]
    faults = [f"prints {' '.join(line)!r}, which no `# >` line pins" for line in lines if line not in pins]
    for text in displays:
        if not any(shows(text, pin) for pin in cell.pins):
            faults.append(f"displays {text[:400]!r}, which no `# >` line pins")
    for pin in cell.pins:
        if pin.split() not in lines and not any(shows(text, pin) for text in displays):
            faults.append(f"does not show {pin!r}")
    if not faults and [pin for pin in pins if pin in lines] != lines:
        faults.append("prints its lines in another order or number than its `# >` lines")
    return faults


def execute(notebook: Notebook) -> Outputs:
    """The outputs of each code cell. They are taken from the cache if nothing they depend on has changed."""
    file = cache_file(notebook)
    if file.exists():
        outputs: Outputs = json.loads(file.read_text("utf-8"))
    else:
        outputs = _run(notebook)
        file.parent.mkdir(parents=True, exist_ok=True)
        for stale in file.parent.glob(f"{notebook.name}-{'?' * 20}.json"):
            if stale != file:  # Another build may have just written it.
                stale.unlink(missing_ok=True)
        draft = file.with_suffix(f".{os.getpid()}")
        draft.write_text(json.dumps(outputs), "utf-8")
        draft.replace(file)
    faults = [
        f"{notebook.file.name}: the cell that ends `{cell.text.splitlines()[-1]}` {fault}"
        for cell, shown in zip(notebook.code, outputs, strict=True)
        for fault in _mismatches(cell, shown)
    ]
    if faults:
        raise BuildError("\n".join(faults))
    return outputs


def execute_all(notebooks: Sequence[Notebook]) -> list[Future[Outputs]]:
    """Execute notebooks side by side, and wait for them all."""
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        return [pool.submit(execute, notebook) for notebook in notebooks]
