"""The type of a request and of an answer."""

from typing import Any

Json = dict[str, Any]
