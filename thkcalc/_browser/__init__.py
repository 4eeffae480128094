"""What the handbook's pages ask of the package, which they run in the browser: JSON in, JSON out.

Every number in an answer is already text, so the pages' scripts neither convert nor round.
"""

import json
from importlib import import_module

from thkcalc._core.messages import InputError, set_language

# The module of each action. It is imported on first use, which a browser feels.
_ACTIONS = {
    "check": "results",
    "working": "results",
    "select": "selection",
    "sets": "selection",
    "catalog": "catalogs",
    "catalog_template": "catalogs",
    "open": "files",
    "sheet": "files",
    "design_file": "files",
    "recount": "numbers",
    "identify": "numbers",
    "part_values": "reference",
    "formula": "reference",
    "part": "reference",
}


def answer(request: str) -> str:
    """Answer `{"action", "lang", ...}`. Unusable input gives `{"problems": [{"field", "text"}]}`."""
    given = json.loads(request)
    action = given.pop("action")
    set_language(given.pop("lang"))
    function = getattr(import_module(f"{__name__}.{_ACTIONS[action]}"), f"on_{action}")
    try:
        reply = function(**given)
    except InputError as error:
        reply = {"problems": [{"field": field, "text": str(message)} for field, message in error.problems]}
    return json.dumps(reply, allow_nan=False)
