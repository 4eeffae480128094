"""What the site build needs. It runs from a checkout, is left out of the wheel, and is not public API."""

import gc
from pathlib import Path

from thkcalc._core import messages

# Wording that only the site uses stays out of the wheel and of the browser's download.
messages.FOLDERS.append(Path(__file__).parent / "locale")

# Each process of a build makes millions of objects and little garbage, so it need not look for any so often.
gc.set_threshold(50_000, 20, 100)
