"""The last step in reading a table: its figures, now in metres, are put in order, doubted, and made whole."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from ...errors import Floats
from ...language import tr, tr_later
from ...statics.hulls.solid import Indices
from ..source import OptionError
from .layouts.page import Layout, holes_in
from .request import Findings, Options
from .table_doubts import doubt_grid, doubt_sections, missing_bottom

Ends = tuple[float, float] | None


@dataclass(frozen=True)
class Offsets:
    """In metres, ascending, with 0 where there is no hull."""

    stations: Floats
    waterlines: Floats
    half_breadths: Floats
    perpendiculars: Ends = None  # if the stations show them


@dataclass(frozen=True)
class Sections:
    """The (y, z) of the starboard half at each x, in metres."""

    points: dict[float, Floats]
    perpendiculars: Ends = None


def as_offsets(
    layout: Layout, x: Floats, y: Floats, z: Floats, ends: Ends, options: Options, findings: Findings
) -> Offsets:
    if options.up[-1] != "z":
        options.refuse(
            ["up"], tr_later("In a table of offsets the waterlines give the height, so leave out {options}.")
        )
    along, up = np.argsort(x), np.argsort(z)
    x, z, y = x[along], z[up], y.reshape(len(x), len(z))[np.ix_(along, up)]
    offsets = [[layout.offsets[i][k] for k in up] for i in along]
    holes = holes_in(y, np.array([[offset.is_absent for offset in row] for row in offsets]))
    # Where the deck has sheer, the highest waterlines pass above it amidships.
    top = len(z)
    while top > max(2, len(z) / 2) and holes[:, top - 1].sum() >= (1 if layout.left_out else 3):
        top -= 1
    for station, waterline in np.argwhere(holes[:, :top])[:1]:
        cell = offsets[station][waterline].place
        raise OptionError(
            tr(
                "There is a hole in the table: no half-breadth in {cell}, though there is hull beside it. Fill it in, "
                "with 0 if there really is no hull there.",
                cell=cell,
            ),
            cells=[cell],
        )
    if top < len(z):
        (findings.notes if layout.left_out else findings.doubts).append(
            tr(
                "The waterlines above z = {height:g} m were left out, since they pass above a part of the deck.",
                height=z[top - 1],
            )
        )
    y, z = np.nan_to_num(y[:, :top]), z[:top]
    if layout.left_out:
        findings.notes.append(
            tr("She ends at her first and last stations, and at a flat deck at z = {height:g} m.", height=z[-1])
        )
    doubt_grid(x, y, [[offset.place for offset in row] for row in offsets], findings)
    if bottom := missing_bottom([np.column_stack([row, z]) for row in y], options, findings):
        y, z = np.column_stack([bottom, y]), np.append(0, z)
    return Offsets(x, z, y, ends)


def as_sections(
    layout: Layout, x: Floats, y: Floats, z: Floats, ends: Ends, options: Options, findings: Findings
) -> Sections:
    if options.up[-1] == "x":
        options.refuse(["up"], tr_later("Sections stand across the x axis, so leave out {options}."))
    order = slice(None, None, -1 if options.up[-1] == "y" else 1)
    points = np.column_stack([np.nan_to_num(y), z])[:, order]
    cells = [offset.place for row in layout.offsets for offset in row]
    places = [pair[order] for pair in zip(cells, layout.waterlines.places, strict=True)]
    points[:, 0] = to_starboard(points[:, 0], findings)
    starts = [0, *accumulate(map(len, layout.offsets))]
    kept = [start + _one_side(points[start:end, 0]) for start, end in pairwise(starts)]
    stations = [station for station in np.argsort(x) if len(kept[station])]
    sections = [starboard_half(points[starts[station] : starts[station + 1]]) for station in stations]
    if len(sections) > 1:
        given = [points[kept[station]] for station in stations]
        doubt_sections(given, [[places[at] for at in kept[station]] for station in stations], options.up, findings)
    if bottom := missing_bottom(sections, options, findings):
        sections = [
            section
            if np.isnan(half)
            else np.vstack([(half, 0), section[:: 1 if section[0, 1] <= section[-1, 1] else -1]])
            for half, section in zip(bottom, sections, strict=True)
        ]
    return Sections(dict(zip(x[stations].tolist(), sections, strict=True)), ends)


def _one_side(y: Floats) -> Indices:
    """The points that are not to port, in order, even if the list goes round and starts among them."""
    order = np.roll(np.arange(len(y)), -int(np.flatnonzero(y < 0).max(initial=0)))
    return np.asarray(order[y[order] >= 0])


def to_starboard(y: Floats, findings: Findings) -> Floats:
    """The y of a whole hull's points, which are negative only if both of her sides are given."""
    y = y if y.max() > 0.1 * -y.min() else -y
    if -y.min() <= 0.1 * y.max():
        return np.maximum(y, 0)  # a fair line may stray over the centreline
    findings.notes.append(tr("The sections give both sides. The side with positive y was read, and mirrored."))
    return y


def starboard_half(points: Floats) -> Floats:
    """Cut off where the section crosses the centreline."""
    kept = _one_side(points[:, 0])
    if len(kept) in (0, len(points)):
        return points[kept]
    inside, outside = points[kept[[0, -1]]], points[(kept[[0, -1]] + (-1, 1)) % len(points)]
    ends = inside + (outside - inside) * inside[:, :1] / (inside - outside)[:, :1]
    ends[:, 0] = 0
    return np.vstack([ends[:1][inside[:1, 0] > 0], points[kept], ends[1:][inside[1:, 0] > 0]])
