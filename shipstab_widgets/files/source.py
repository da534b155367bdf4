"""Getting a file's bytes, the limits on its size, and errors that name it."""

import gzip
import io
import os
import re
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError, brief
from ..language import listed as all_listed
from ..language import tr

MOST_BYTES = 50 * 2**20
MOST_CELLS = 2_000_000


class Cell(NamedTuple):
    """Indices from 0, which are shown as a person counts them."""

    row: int
    column: int

    def __str__(self) -> str:
        return tr("row {row}, column {column}", row=self.row + 1, column=self.column + 1)


class OptionError(InputError):
    """A reading error that is mended by giving, changing or dropping the `options` it names, or in its `cells`."""

    def __init__(self, message: str, options: Sequence[str] = (), cells: Sequence[Cell] = ()) -> None:
        super().__init__(message)
        self.options, self.cells = tuple(options), tuple(cells)


class NoTable(InputError):
    """This sheet holds nothing of the kind sought, though another may."""


def read_bytes(path: str | os.PathLike[str]) -> tuple[bytes, str]:
    """The content and the name of a file."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(tr("path must be the name of a file, not {value}.", value=brief(path)))
    file = Path(os.path.expanduser(path))
    try:
        if file.is_dir():
            raise InputError(tr("{file} is a folder, not a file.", file=file))
        with file.open("rb") as stream:
            return stream.read(MOST_BYTES + 1), file.name
    except FileNotFoundError:
        raise InputError(tr("There is no file {file}.", file=file.absolute())) from None
    except OSError as error:
        raise InputError(tr("{file} cannot be opened: {reason}.", file=file, reason=error.strerror)) from None


def unpacked(data: bytes, name: str) -> tuple[bytes, str]:
    """The content and the name of a file, or of the file inside it if it is gzip."""
    _check_size(data)
    if not data.startswith(b"\x1f\x8b"):
        return data, name.removesuffix(".gz")
    try:
        data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MOST_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError(tr("The gzip file is damaged or cut short. Download it or pack it again.")) from None
    check_unpacked(len(data))
    _check_size(data)
    return data, re.sub(r"(?i)\.gz(ip)?$", "", name)


def check_unpacked(size: int) -> None:
    if size > MOST_BYTES:
        raise InputError(tr("The file unpacks to more than the limit of {most} MB.", most=MOST_BYTES // 2**20))


def _check_size(data: bytes) -> None:
    if not data:
        raise InputError(tr("The file is empty."))
    if len(data) > MOST_BYTES:
        raise InputError(tr("The file is larger than the limit of {most} MB.", most=MOST_BYTES // 2**20))


def check_cells(count: int, most: int = MOST_CELLS) -> None:
    if count > most:
        raise InputError(tr("The table has more than the limit of {most:,} cells.", most=most))


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put `name` in front of any InputError, which keeps its type and its options."""
    try:
        yield
    except InputError as error:
        if name:
            error.args = (f"{name}: {error}",)
        raise


def listed(items: Sequence[str], most: int = 8) -> str:
    shown = all_listed(items[:most])
    return tr("{names} and {count} more", names=shown, count=len(items) - most) if len(items) > most else shown
