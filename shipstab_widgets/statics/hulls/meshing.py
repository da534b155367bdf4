"""Each way of giving a hull, checked and turned into a closed mesh."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...errors import Floats, InputError, brief, finite, finite_array, positive
from ...language import tr, tr_later
from ..remarks import remark
from .lofting import faired, loft
from .mending import mend
from .sections import section_grid
from .skin import skin_of
from .solid import Indices
from .symmetry import centreline_of

MOST_OFFSETS = 250_000  # four triangles each
MOST_POINTS_A_SECTION = 1000
_SIZES = (1e-6, 1e9)  # metres; far beyond these, fourth powers leave the range of a float


class Mesh(NamedTuple):
    """`doubts` are things that may be wrong with it. `notes` say how it was made."""

    vertices: Floats
    faces: Indices
    doubts: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def size(name: str, value: Any) -> float:
    metres = positive(name, value)
    if not _SIZES[0] <= metres <= _SIZES[1]:
        raise InputError(
            tr(
                "{name} must be from {least:g} to {most:g} m, not {metres:g}.",
                name=name,
                least=_SIZES[0],
                most=_SIZES[1],
                metres=metres,
            )
        )
    return metres


def _ascending(name: str, values: Any) -> Floats:
    array = finite_array(name, values)
    if array.ndim != 1 or len(array) < 2:
        raise InputError(
            tr("{name} must be a list of two or more positions, not {value}.", name=name, value=brief(values))
        )
    if len(wrong := np.flatnonzero(np.diff(array) <= 0)):
        raise InputError(
            tr(
                "{name} must ascend, but {later:g} follows {earlier:g}.",
                name=name,
                later=array[wrong[0] + 1],
                earlier=array[wrong[0]],
            )
        )
    size(tr("the span of the {name}", name=name), array[-1] - array[0])
    return array


def of_offsets(stations: ArrayLike, waterlines: ArrayLike, half_breadths: ArrayLike, fair: bool) -> Mesh:
    x, z = _ascending("stations", stations), _ascending("waterlines", waterlines)
    y = finite_array("half_breadths", half_breadths)
    if y.shape != (len(x), len(z)):
        raise InputError(
            tr(
                "half_breadths must have a row for each of the {stations} stations and a column for each of the "
                "{waterlines} waterlines, not the shape {shape}.",
                stations=len(x),
                waterlines=len(z),
                shape=y.shape,
            )
        )
    if y.size > MOST_OFFSETS:
        raise InputError(
            tr("half_breadths may hold {limit:,} offsets at most, not {count:,}.", limit=MOST_OFFSETS, count=y.size)
        )
    if y.min() < 0:
        row, column = np.argwhere(y < 0)[0]
        raise InputError(
            tr(
                "half_breadths must be 0 or more, not {value:g} at x = {x:g}, z = {z:g} m.",
                value=y[row, column],
                x=x[row],
                z=z[column],
            )
        )
    size(tr("the greatest of the half_breadths"), y.max())
    return Mesh(*(loft(*faired(x, z, y), coarse=False) if fair else loft(x, z, y, coarse=True)))


def _points(x: float, given: Any) -> Floats:
    points = finite_array(tr("the section at x = {x:g}", x=x), given)
    if points.shape[1:] != (2,) or not 1 <= len(points) <= MOST_POINTS_A_SECTION:
        raise InputError(
            tr(
                "The section at x = {x:g} must be a list of 1 to {limit:,} points (y, z), not of the shape {shape}.",
                x=x,
                limit=MOST_POINTS_A_SECTION,
                shape=points.shape,
            )
        )
    if (least := points[:, 0].min()) < 0:
        raise InputError(
            tr(
                "The section at x = {x:g} has y = {least:g}. Give the starboard half, where y is 0 or more.",
                x=x,
                least=least,
            )
        )
    return points


def of_sections(sections: Mapping[float, ArrayLike], fair: bool) -> Mesh:
    if not isinstance(sections, Mapping):
        raise InputError(
            tr("sections must be a dictionary such as {{x: [(y, z), ...]}}, not {value}.", value=brief(sections))
        )
    given = {finite(tr("the x of a section"), x): points for x, points in sections.items()}
    x = _ascending("stations", sorted(given))
    halves = [_points(at, given[at]) for at in x]
    if len(x) * (most := max(map(len, halves))) > MOST_OFFSETS:
        raise InputError(
            tr(
                "{count:,} sections of up to {most:,} points are more than the limit of {limit:,}.",
                count=len(x),
                most=most,
                limit=MOST_OFFSETS,
            )
        )
    every = np.vstack(halves)
    size(tr("the greatest y of the sections"), every[:, 0].max())
    size(tr("the span of z in the sections"), np.ptp(every[:, 1]))
    if not any(half[:, 0].any() and np.ptp(half[:, 1]) for half in halves):
        raise InputError(tr("The sections enclose no volume: none of them has both breadth and height."))
    return Mesh(*loft(*section_grid(x, halves, fair), coarse=not fair))


def of_triangles(triangles: ArrayLike, skin: bool) -> Mesh:
    corners = finite_array("triangles", triangles)
    if corners.shape[1:] != (3, 3) or not len(corners):
        raise InputError(
            tr("triangles must have the shape (n, 3, 3), with n at least 4, not {shape}.", shape=corners.shape)
        )
    size(tr("the greatest coordinate of the triangles"), np.abs(corners).max())
    if not skin:
        vertices, faces, doubts = mend(corners)
        return Mesh(vertices, faces, tuple(doubts))
    centreline, is_half = centreline_of(corners)
    vertices, faces, lopsided = skin_of(corners, centreline)
    measured = tr_later(
        "The mesh was measured by its outer skin, which usually gives the volume within 0.3 %. Everything inside "
        "that skin counts as watertight, up to the highest point of each section."
    )
    uneven = tr_later(
        "The two sides of the mesh differ, and the skin follows the wider one on both sides. That adds about "
        "{percent:.0f} % to the volume, unless the narrower side only has holes in it."
    )
    notes = [remark(measured), *[remark(tr_later("The mesh is one half of a hull, and it was mirrored."))] * is_half]
    doubts = [remark(uneven, percent=100 * lopsided)] * (lopsided > 0.02 and not is_half)
    return Mesh(vertices, faces, tuple(doubts), tuple(notes))
