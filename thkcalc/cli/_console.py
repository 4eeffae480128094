"""Standard output and error that survive a legacy code page, a closed pipe and a full disk."""

import errno
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from thkcalc._core.messages import InputError, Message, excerpt, say

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED, "0123456789-+")
_SIGNS = {
    "×": "x", "·": "*", "⋅": "*", "÷": "/", "−": "-", "–": "-", "—": "-", "±": "+/-", "√": "sqrt", "Σ": "sum",
    "∑": "sum", "∞": "inf", "≤": "<=", "≥": ">=", "≈": "~", "≠": "!=", "→": "->", "←": "<-", "µ": "u",
    "°": "deg", "Ø": "dia.", "⌀": "dia.", "λ": "lambda", "“": '"', "”": '"', "「": '"', "」": '"', "‘": "'",
    "’": "'", "′": "'", "、": ", ", "。": ". ", "•": "*", "✓": "ok", "✗": "x", "─": "-", "│": "|", "†": "+",
}  # fmt: skip


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def degrade(text: str, encoding: str) -> str:
    """`text` in the characters that `encoding` has, with every number keeping its meaning.

    >>> degrade("λ2 × 10⁷ min⁻¹, 5 µm", "ascii")
    'lambda2 x 10^7 min^-1, 5 um'
    """
    if text.isascii() or _fits(text, encoding):
        return text

    def plain(found: re.Match[str]) -> str:
        return found[0] if _fits(found[0], encoding) else _stand_in(found[0])

    if not _fits("Σ", encoding):
        text = re.sub(r"Σ(\w+)", r"Σ(\1)", text)
    if not _fits("中", encoding):  # an English citation can do without the heading in Chinese
        text = re.sub(r"(\bsection [^()]{1,80}?)\s+\([^()]{0,9}[\u4e00-\u9fff][^()]{0,40}\)", r"\1", text)
    # An exponent is replaced whole: a code page may have ¹ but not ⁰.
    return re.sub(f"[{_RAISED}]+|μm|[^\0-\x7f]", plain, text)


def _stand_in(sign: str) -> str:
    if sign[0] in _RAISED:
        return "^" + sign.translate(_LOWERED)
    if sign in _SIGNS or sign == "μm":
        return _SIGNS.get(sign, "um")
    name = unicodedata.name(sign, "")
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", name):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].title()
    letters = "".join(char for char in unicodedata.normalize("NFKD", sign) if not unicodedata.combining(char))
    if unicodedata.category(sign) == "No":  # ½, ₂ and ① must not join the digits beside them
        return f"({letters.replace('⁄', '/')})" if letters.replace("⁄", "").isascii() else "?"
    return letters if letters.isascii() else "?"


class _Stream:
    """A text or byte stream. When its reader has gone, the command runs on and keeps its exit code."""

    def __init__(self, stream: Any, *, vital: bool) -> None:
        self._stream = stream
        self._vital = vital
        self.lost_text = False

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._stream, name)
        return _Stream(found, vital=self._vital) if name == "buffer" else found

    def write(self, data: str | bytes) -> int:
        shown = data
        if isinstance(data, str):
            shown = degrade(data, getattr(self._stream, "encoding", None) or "utf-8")
            self.lost_text |= shown is not data and shown.count("?") > data.count("?")
        self._try(lambda: self._stream.write(shown))
        return len(data)

    def flush(self) -> None:
        self._try(self._stream.flush)

    def _try(self, action: Callable[[], object]) -> None:
        try:
            action()
        except OSError as error:
            # Python flushes once more as it exits, and that must not fail too.
            with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), self._stream.fileno())
            if self._vital and error.errno not in (errno.EPIPE, errno.EINVAL):  # EINVAL on Windows
                raise InputError(Message("cli.cannot_print", reason=excerpt(error.strerror))) from None


@contextmanager
def guarded() -> Iterator[None]:
    """Put `sys.stdout` and `sys.stderr` behind guards."""
    real = sys.stdout, sys.stderr
    with open(os.devnull, "w", encoding="utf-8") as nowhere:  # noqa: PTH123
        out, err = _Stream(real[0] or nowhere, vital=True), _Stream(real[1] or nowhere, vital=False)
        sys.stdout, sys.stderr = out, err
        try:
            yield
        finally:
            sys.stdout, sys.stderr = real
            with suppress(InputError):
                out.flush()
            if (out.lost_text or err.lost_text) and not err.encoding.lower().startswith("utf"):
                err.write(say("cli.code_page", "en") + "\n")
            err.flush()


def use_utf8() -> None:
    """Make standard output UTF-8."""
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
