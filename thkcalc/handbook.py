"""`python -m thkcalc.handbook` runs the site build, which is the folder `handbook` of a checkout."""

import runpy
import sys
from pathlib import Path

if __name__ == "__main__":
    checkout = Path(__file__).resolve().parents[1]
    if not (checkout / "mkdocs.yml").exists() or not (checkout / "handbook").is_dir():
        sys.exit(
            "This command builds the handbook from its sources, which an installed thkcalc does not have.\n"
            "Run it in a checkout of the project, set up as its README says."
        )
    sys.path.insert(0, str(checkout))
    runpy.run_module("handbook", run_name="__main__", alter_sys=True)
