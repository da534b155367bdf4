"""STL meshes, ASCII and binary."""

import re

import numpy as np

from ...errors import Floats, InputError, brief
from ...language import tr
from ..decoding import decode_loosely

MOST_TRIANGLES = 1_000_000

_HEADER = 84
_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_VERTEX = r"\s+vertex\s+(\S+)\s+(\S+)\s+(\S+)"
_LOOP = re.compile(rf"outer\s+loop{_VERTEX * 3}\s+end ?loop")


def is_stl(data: bytes, name: str) -> bool:
    start = data[:1000].replace(b"\0", b"").lower()
    return (
        name.lower().endswith(".stl")
        or len(data) == _HEADER + _count(data) * _RECORD.itemsize
        or bool(re.search(rb"(?s)solid.*facet.*outer\s+loop", start))
    )


def read_stl(data: bytes) -> tuple[str, Floats]:
    """Its title, and its triangles (n, 3, 3) as they are written."""
    return (data[:80].decode("latin-1"), _binary(data)) if _is_binary(data) else _ascii(data)


def _count(data: bytes) -> int:
    return int.from_bytes(data[80:_HEADER], "little")


def check_count(count: int) -> None:
    if count > MOST_TRIANGLES:
        raise InputError(
            tr("The mesh has {count:,} triangles, more than the limit of {most:,}.", count=count, most=MOST_TRIANGLES)
        )


def _is_binary(data: bytes) -> bool:
    """The header is no guide: a binary one may be blank, or start with "solid" as ASCII does."""
    if len(data) == _HEADER + _count(data) * _RECORD.itemsize:
        return True
    return b"\0" in data[:1000] and b"facet" not in data[:2000].replace(b"\0", b"").lower()[40:]


def _binary(data: bytes) -> Floats:
    count = _count(data)
    held = max(len(data) - _HEADER, 0) // _RECORD.itemsize
    if count != held or len(data) < _HEADER:
        raise InputError(
            tr(
                "The file is cut short, or is not STL: its header promises {count:,} triangles, and it has room for "
                "{held:,}. Export it again.",
                count=count,
                held=held,
            )
        )
    check_count(count)
    with np.errstate(invalid="ignore"):
        return np.frombuffer(data, _RECORD, count, _HEADER)["corners"].astype(float)


def _ascii(data: bytes) -> tuple[str, Floats]:
    text = decode_loosely(data).lower()
    if "solid" not in text[:1000]:
        raise InputError(tr("This is not an STL file: it is neither binary STL nor text that starts with 'solid'."))
    check_count(text.count("endloop"))
    if not re.search(r"end ?solid[^\n]*[\s\0\x1a]*\Z", text[-1000:]):
        raise InputError(tr("The STL file is cut short: it does not end with 'endsolid'. Export it again."))
    loops = _LOOP.findall(text.replace(",", "."))
    if 3 * len(loops) != len(re.findall(r"\svertex\s+[-+.\dni]", text)) or len(loops) < text.count("endloop"):
        raise _fault(text)
    try:
        triangles = np.array(loops, dtype=float).reshape(-1, 3, 3)
    except ValueError:
        raise _fault(text) from None
    return text[:1000].strip().split("\n")[0], triangles


def _fault(text: str) -> InputError:
    """Go through the lines, now that one is known to be wrong."""
    corners = 0
    for number, line in enumerate(text.split("\n"), 1):
        keyword, *values = line.replace(",", ".").split() or [""]
        if keyword == "vertex":
            corners += 1
            try:
                _, _, _ = map(float, values)
            except ValueError:
                return InputError(
                    tr("Line {number} should give three numbers, not {line}.", number=number, line=brief(line.strip()))
                )
        elif keyword == "endloop":
            if corners != 3:
                return InputError(
                    tr(
                        "The facet that ends on line {number} has {corners} corners, not 3.",
                        number=number,
                        corners=corners,
                    )
                )
            corners = 0
    return InputError(tr("The STL file is damaged: not every facet is an 'outer loop' of three vertices."))
