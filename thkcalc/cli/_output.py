"""What the commands print."""

import json


def print_json(data: object) -> None:
    """Print `data` as JSON. It is ASCII, so it survives any console and pipe."""
    print(json.dumps(data, indent=2, allow_nan=False))
