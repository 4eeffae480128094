"""Reading and writing files, with the operating system's refusals put into words."""

import errno
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from thkcalc._core.messages import InputError, Message, excerpt

FilePath = str | os.PathLike[str]


def label(path: FilePath) -> str:
    """A path as an error names it. A long one keeps its end."""
    text = os.fspath(path)
    text = text if len(text) <= 200 else "…" + text[-199:]
    return "".join(char if char.isprintable() else "?" for char in text) or '""'


def check_size(size: int, limit: int, name: str = "") -> None:
    """Refuse more than `limit` bytes."""
    if size > limit:
        shown = f"{limit / 1e6:g} MB" if limit >= 1e6 else f"{limit / 1e3:g} kB"
        raise InputError(Message("files.too_large", limit=shown), field=name)


def read(path: FilePath, *, limit: int) -> bytes:
    """The bytes of a file, or of standard input for `-`. No more than `limit` + 1 are ever read."""
    try:
        if path == "-" and sys.stdin is not None:
            data = sys.stdin.buffer.read(limit + 1)
        else:
            with open(path, "rb", opener=_open_at_once) as file:
                size = os.fstat(file.fileno()).st_size
                check_size(size, limit, label(path))
                data = file.read(size + 1)
                if len(data) > size:  # a pipe or a device has no size
                    data += file.read(limit - size)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise _refusal(error, path, writing=False) from None
    check_size(len(data), limit, label(path))
    return data


def _open_at_once(path: str, flags: int) -> int:
    """Open without waiting: a named pipe that nobody writes to would block for ever."""
    if sys.platform not in ("linux", "darwin"):
        return os.open(path, flags)
    descriptor = os.open(path, flags | os.O_NONBLOCK)
    os.set_blocking(descriptor, True)
    return descriptor


def write(path: FilePath, data: bytes, *, inputs: Iterable[FilePath] = (), overwrite: bool = True) -> None:
    """Write a whole file or nothing, and never over one of `inputs`."""
    with writing(path, inputs=inputs, overwrite=overwrite) as file:
        file.write(data)


@contextmanager
def writing(path: FilePath, *, inputs: Iterable[FilePath] = (), overwrite: bool = True) -> Iterator[BinaryIO]:
    """A file to fill, which takes the place of `path` only if the block ends without an error."""
    try:
        existing = _existing(path, inputs, overwrite)
        if existing and not stat.S_ISREG(existing.st_mode):  # a device or a pipe cannot be replaced
            with Path(path).open("wb") as file:
                yield file
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".thkcalc-{os.urandom(6).hex()}.tmp")
        try:
            with draft.open("xb") as file:
                yield file
            if existing:
                with suppress(OSError):  # some network drives have no permissions
                    draft.chmod(stat.S_IMODE(existing.st_mode))
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _refusal(error, path, writing=True) from None


def _existing(path: FilePath, inputs: Iterable[FilePath], overwrite: bool) -> os.stat_result | None:
    """What is at `path` now, if it may be written over."""
    name = os.fspath(path)
    if not name or "\0" in name or name.endswith(("/", os.sep)):
        raise InputError(Message("files.folder"), field=label(path))
    try:
        found = Path(name).stat()
    except FileNotFoundError:
        return None
    if stat.S_ISDIR(found.st_mode):
        raise InputError(Message("files.folder"), field=label(path))
    for source in inputs:
        if os.path.exists(source) and Path(source).samefile(path):  # noqa: PTH110 (never raises)
            raise InputError(Message("files.is_input"), field=label(path))
    if not overwrite and stat.S_ISREG(found.st_mode):
        raise InputError(Message("files.exists"), field=label(path))
    if not os.access(path, os.W_OK):
        raise InputError(Message("files.locked"), field=label(path))
    return found


def _refusal(error: OSError | ValueError, path: FilePath, *, writing: bool) -> InputError:
    if os.fspath(path) and os.path.isdir(path):  # noqa: PTH112 (never raises)
        problem = Message("files.folder")
    elif not isinstance(error, OSError) or error.errno in (errno.ENOENT, errno.ENOTDIR):
        problem = Message("files.no_folder" if writing else "files.missing")
    elif isinstance(error, PermissionError):
        problem = Message("files.locked" if writing else "files.unreadable")
    else:
        problem = Message("files.refused", reason=excerpt(error.strerror or error))
    return InputError(problem, field=label(path))
