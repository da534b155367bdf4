"""GHS geometry files (.gf): sections in feet, with x positive aft.

A line of one star opens a shape, two a component that places a shape, three a part made of components, and four end
the file.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...errors import Floats, InputError, brief
from ...language import tr
from ..decoding import decode_loosely
from ..source import check_cells, listed
from ..tables.numbers import METRES_IN
from .request import Findings
from .shapes import starboard_half, to_starboard

_Lines = list[tuple[int, str]]  # with their numbers
_DISPLACES = 1  # the class of a part; tanks and sails have others


class _Component(NamedTuple):
    side: float
    effectiveness: float
    shift: list[float]
    shape: str


def is_ghs(data: bytes, name: str) -> bool:
    opening = re.search(rb"(?m)^\*\s*\n.+\n\s*\d+\s*\n", data[:5000].replace(b"\0", b""))
    return bool(opening) or bool(re.search(r"(?i)\.gf[t\d]?$", name))


def read_ghs(data: bytes, units: str | None, findings: Findings) -> list[dict[float, Floats]]:
    """The sections of each body that displaces water, in metres and ship axes."""
    text = decode_loosely(data)
    check_cells(text.count("\n"))
    records: list[tuple[str, _Lines]] = [("", [])]
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line and not line.strip("*"):
            records.append((line, []))
        elif line:
            records[-1][1].append((number, line))
    shapes = {lines[0][1]: lines[1:] for stars, lines in records if stars == "*" and lines}
    if not shapes:
        raise InputError(tr("This GHS geometry file holds no shape. Export it again."))
    if not units and re.search(r"(?is)\nP:M.*free!?ship", text[:2000]):
        findings.doubts.append(
            tr(
                "GHS geometry is in feet, and was read so, but some versions of FREE!ship write it in metres. Check "
                "the length, and give units='m' or units='ft' to say which it is."
            )
        )
    used = _displacing(records, shapes, findings)
    if unused := [repr(name) for name in shapes if name not in {each.shape for each in used}]:
        findings.notes.append(tr("These shapes were left out: {names}.", names=listed(unused)))
    scale = METRES_IN[units or "ft"]
    bodies = []
    for each in used:
        aft, out, up = each.shift
        body: dict[float, Floats] = {}
        sections = [(x, points + (out, up)) for x, points in _sections(shapes[each.shape])]
        if len(sections) < 2:
            raise InputError(tr("The shape {name} has fewer than two sections.", name=brief(each.shape)))
        y = to_starboard(np.concatenate([points[:, 0] for _, points in sections]), findings)
        for x, points in sections:
            points[:, 0], y = y[: len(points)], y[len(points) :]
            forward = -(x + aft) * scale + 0.0
            while forward in body:  # a step in the hull
                forward -= 1e-5
            if len(half := starboard_half(points)):
                body[forward] = half * scale
        bodies.append(body)
    return bodies


def _figures(lines: _Lines, index: int, count: int) -> list[float]:
    if index >= len(lines):
        raise InputError(tr("The GHS geometry file is cut short. Export it again."))
    number, line = lines[index]
    try:
        values = [float(word) for word in re.split(r"\s*,\s*|\s+", line)[:count]]
    except ValueError:
        values = []
    if len(values) < count or not np.isfinite(values).all():
        raise InputError(
            tr(
                "Line {number} of the GHS geometry should give {count} numbers, not {line}.",
                number=number,
                count=count,
                line=brief(line),
            )
        )
    return values


def _sections(lines: _Lines) -> Iterator[tuple[float, Floats]]:
    at = 1
    for _ in range(int(_figures(lines, 0, 1)[0])):
        x, count = _figures(lines, at, 2)
        points = np.array([_figures(lines, at + 1 + point, 2) for point in range(int(count))]).reshape(-1, 2)
        at += 1 + len(points)
        if len(points) > 2 and points[:, 0].min() > 0 and points[-1, 0] < (points[0, 0] + points[-2, 0]) / 2:
            points = np.vstack([points, points[0]])  # it has come back across its deck, and not to the centreline
        if len(points):
            yield x, points


def _displacing(records: list[tuple[str, _Lines]], shapes: dict[str, _Lines], findings: Findings) -> list[_Component]:
    components = {
        lines[0][1]: _Component(_figures(lines, 1, 1)[0], _figures(lines, 2, 1)[0], _figures(lines, 3, 3), lines[4][1])
        for stars, lines in records
        if stars == "**" and len(lines) > 4 and lines[4][1] in shapes
    }
    parts = [lines for stars, lines in records if stars == "***" and len(lines) > 6]
    names = [
        name for lines in parts if _figures(lines, 2, 1) == [_DISPLACES] for _, name in lines[6:] if name in components
    ]
    used, unusable = [], []
    for name in names:
        each = components[name]
        has_twin = any((components[other].side, components[other].shape) == (-each.side, each.shape) for other in names)
        is_whole = each.shift[1] == 0 and any(
            points[:, 0].min() < 0 < points[:, 0].max() for _, points in _sections(shapes[each.shape])
        )
        if each.effectiveness < 0.9 or not (has_twin or is_whole):
            unusable.append(repr(name))
        elif each.side >= 0 or not has_twin:
            used.append(each)
    if unusable:
        findings.doubts.append(
            tr(
                "These components were left out, so the volume is not that of the whole file: {names}. They take "
                "buoyancy away, count only in part, or are on one side alone.",
                names=listed(unusable),
            )
        )
    return used or [_Component(0, 1, [0, 0, 0], "HULL" if "HULL" in shapes else next(iter(shapes)))]
