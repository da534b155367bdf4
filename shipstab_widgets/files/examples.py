"""The course's own hulls."""

from functools import cache
from pathlib import Path

from ..errors import InputError, brief
from ..statics.hull import Hull
from .hull_files import read_hull
from .offsets import Offsets, read_offsets
from .source import read_bytes
from .tables import read_table

EXAMPLES = ("cargo", "box", "wigley")


def example_path(name: str = "cargo") -> Path:
    """The table of offsets of an example hull."""
    if name not in EXAMPLES:
        raise InputError(f"name must be 'cargo', 'box' or 'wigley', not {brief(name)}.")
    return Path(__file__).parent / "hulls" / f"{name}.csv"


@cache
def example_offsets(name: str = "cargo") -> Offsets:
    return read_offsets(read_table(*read_bytes(example_path(name))))


def example_hull(name: str = "cargo") -> Hull:
    """The course's "cargo" ship, its "box" barge or the "wigley" hull."""
    return _read_once(example_path(name))


@cache
def _read_once(path: Path) -> Hull:
    return read_hull(path, fair=path.stem != "box")
