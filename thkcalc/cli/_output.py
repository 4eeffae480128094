"""What the commands print."""

import argparse
import json
import sys
from collections.abc import Iterable, Mapping
from pathlib import PurePath

from thkcalc._core.messages import InputError, Message, say
from thkcalc._io.files import FilePath, label, writing


def print_json(data: object) -> None:
    """Print `data` as JSON. It is ASCII, so it survives any console and pipe."""
    print(json.dumps(data, indent=2, allow_nan=False))


def print_bytes(data: bytes) -> None:
    """Print a UTF-8 document as it is, whatever the code page."""
    if hasattr(sys.stdout, "buffer"):
        sys.stdout.flush()
        sys.stdout.buffer.write(data)
    else:
        sys.stdout.write(data.decode())


def notify(notice: Message | None) -> None:
    """Tell the user something beside the result. It goes to standard error, so piped output stays clean."""
    if notice is not None:
        print(say("cli.note", notice=notice), file=sys.stderr)


def format_for(args: argparse.Namespace, suffixes: Mapping[str, str]) -> str:
    """The format that `--format` asks for, or else the one that the suffix of `-o` stands for."""
    suffix = PurePath(args.output).suffix.lower() if args.output is not None else ""
    if args.format is None and args.output in (None, "-"):
        return "text"
    if args.format is not None and suffix not in (".xlsx", ".xls"):
        return str(args.format)
    if suffix not in suffixes:
        raise InputError(Message("cli.suffix", choices=list(suffixes)), field=label(args.output))
    return suffixes[suffix]


def deliver(
    pieces: Iterable[str], path: FilePath | None, *, inputs: Iterable[FilePath] = (), document: bool = False
) -> None:
    """Write `pieces` to `path`, or print them: all, or none if making one fails.

    A `document` is printed as UTF-8 with its own line ends.
    """
    if path is not None and path != "-":
        with writing(path, inputs=inputs) as file:
            file.writelines(piece.encode() for piece in pieces)
        return
    from tempfile import SpooledTemporaryFile

    try:
        with SpooledTemporaryFile(1 << 22, "w+", encoding="utf-8", newline="") as waiting:
            for piece in pieces:
                waiting.write(piece)
            waiting.seek(0)
            while text := waiting.read(1 << 16) + waiting.readline():
                if document:
                    print_bytes(text.encode())
                else:
                    sys.stdout.write(text)
    except OSError as error:
        raise InputError(Message("cli.cannot_print", reason=error.strerror)) from None
