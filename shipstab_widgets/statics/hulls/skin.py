"""The outer skin of any heap of triangles: what the sea would meet, with gaps and the open top closed.

Each section is seen from the side, which gives its outermost half-breadths, and from below, which keeps the tunnel
between two hulls or two skegs.
"""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...errors import Floats, InputError
from ...language import tr
from .lofting import loft
from .sections import share_along
from .slicing import Slices
from .solid import Indices, Solid

_STATIONS, _HALVINGS = 97, 5
_RAYS = 768
_WIDEST_GAP = 11  # in rays, or 1.5 % of a section
_POINTS = 56  # on the side of a section, and again in its tunnel


class Outside(NamedTuple):
    """One half of a section's skin, as (y, z): from the centreline to the outermost keel, and from there upwards."""

    bottom: Floats
    side: Floats
    has_tunnel: bool = False
    lopsided_area: float = 0.0  # how much more one side holds than the other

    @property
    def area(self) -> float:
        return float(_areas(np.vstack([self.bottom, self.side])))


def _areas(halves: Floats) -> Floats:
    y, z = halves[..., 0], halves[..., 1]
    return np.asarray(((y[..., 1:] + y[..., :-1]) * np.diff(z)).sum(axis=-1))


def _hits(segments: Floats, rays: Floats, axis: int) -> tuple[Indices, Floats]:
    """Rays stand at ascending places on `axis`. Each hit's ray, and how far along the other axis it is."""
    at, across = segments[..., axis].T, segments[..., 1 - axis].T
    first, end = np.searchsorted(rays, np.sort(at, axis=0))
    segment = np.repeat(np.arange(len(segments)), end - first)
    ray = np.arange(len(segment)) + (end - np.cumsum(end - first))[segment]
    at, across = at[:, segment], across[:, segment]
    return ray, across[0] + (rays[ray] - at[0]) / (at[1] - at[0]) * (across[1] - across[0])


def _furthest(ray: Indices, reach: Floats, least: float = 0.0) -> Floats:
    """Along each ray, with narrow gaps bridged."""
    furthest = np.full(_RAYS, least)
    np.maximum.at(furthest, ray, reach)
    widened = sliding_window_view(np.pad(furthest, _WIDEST_GAP - 1, "edge"), _WIDEST_GAP).max(axis=1)
    return np.asarray(sliding_window_view(widened, _WIDEST_GAP).min(axis=1))


def _last_two(ray: Indices, reach: Floats) -> tuple[Floats, Floats]:
    furthest = _furthest(ray, reach)
    return furthest, _furthest(ray, np.where(reach < furthest[ray] * (1 - 1e-9), reach, 0))


def _inside(low: float, high: float, count: int) -> Floats:
    """Even steps, whose first and last stand just inside the ends, and so meet a surface there."""
    return np.asarray(low + (high - low) * np.linspace(2e-6, 1 - 3e-6, count))


def _outside(segments: Floats) -> Outside | None:
    """From the [segment][end][y or z] of a cut, with y from the centreline."""
    if not len(segments) or not np.ptp(segments[..., 1]) or not segments[..., 0].any():
        return None
    low, top, widest = segments[..., 1].min(), segments[..., 1].max(), np.abs(segments[..., 0]).max()
    z, y = _inside(low, top, _RAYS), _inside(0, widest, _RAYS)
    level, reach = _hits(segments, z, 1)
    (starboard, within_starboard), (port, within_port) = _last_two(level, reach), _last_two(level, -reach)
    outer, inner = np.maximum(starboard, port), np.maximum(within_starboard, within_port)

    column, height = _hits(np.vstack([segments, segments * (-1, 1)]), y, 0)
    # Near her ends a catamaran's hulls are thin enough to pass between the rays, so their corners count too.
    column = np.append(column, np.rint(np.abs(segments[..., 0]) / widest * (_RAYS - 1)).astype(int))
    height = np.append(height, segments[..., 1])
    bottom = -_furthest(column, -height, -top)
    lowest_outboard = np.minimum.accumulate(bottom[::-1])[::-1]
    is_raised = bottom > lowest_outboard + 0.005 * (top - low)
    # A tunnel has a wall of its own inboard of the ship's side. A hole in the bottom has none.
    halfway = np.minimum(np.searchsorted(z, (bottom + lowest_outboard) / 2), _RAYS - 1)
    is_tunnel = is_raised & (inner[halfway] > y - 0.02 * widest) & (inner[halfway] > 0)
    bottom = np.where(is_tunnel, bottom, lowest_outboard)

    beyond = int(np.flatnonzero(is_tunnel)[-1]) + 1 if is_tunnel.any() else 0
    keel_height = lowest_outboard[beyond] if beyond else low
    # Above an outrigger the side must not come inboard of the tunnel, or the two would cross.
    tunnel_top = np.maximum.accumulate(np.where(is_tunnel, bottom, -np.inf)[::-1])
    outer = np.maximum(outer, np.append(y[::-1], 0)[np.searchsorted(tunnel_top, z, "right")])
    side = np.column_stack([outer, np.concatenate([[low], z[1:-1], [top]])])
    side = side[min(np.searchsorted(z, keel_height), _RAYS - 2) :]
    under = np.vstack([(0, bottom[0]), np.column_stack([y, bottom])[: beyond + 1]]) if beyond else side[:1] * (0, 1)
    return Outside(np.vstack([under, side[:1]]), side, bool(beyond), abs(starboard - port).mean() * (top - low))


def outsides(solid: Solid, stations: Floats, centreline: float) -> list[Outside | None]:
    """The skin at each station, or None where there is no hull."""
    return [_outside(segments - (centreline, 0)) for segments in Slices(solid, 0, stations).segments()]


def _spaced(line: Floats, count: int) -> Floats:
    along, steps = share_along(line), np.linspace(0, 1, count)
    return np.column_stack([np.interp(steps, along, each) for each in line.T])


def _grid(sections: list[Outside | None]) -> Floats:
    """As [station][point][y or z]. Where there is no hull, the nearest section stands in, with no breadth."""
    found = {index: section for index, section in enumerate(sections) if section}
    if not found:
        raise InputError(tr("The triangles enclose no volume, even with their gaps closed."))
    under = _POINTS if any(section.has_tunnel for section in found.values()) else 2
    grid = np.zeros((len(sections), under + _POINTS - 1, 2))
    for index, section in found.items():
        grid[index] = np.vstack([_spaced(section.bottom, under)[:-1], _spaced(section.side, _POINTS)])
    for index in {*range(len(sections))} - found.keys():
        grid[index, :, 1] = grid[min(found, key=lambda other: abs(other - index)), :, 1]
    return grid


def skin_of(triangles: Floats, centreline: float) -> tuple[Floats, Indices, float]:
    """Vertices and faces, alike on both sides, and the share of their volume that only one side of the mesh has."""
    corners = triangles.reshape(-1, 3)
    solid = Solid(corners, np.arange(len(corners)).reshape(-1, 3), np.zeros(3))
    x = _inside(corners[:, 0].min(), corners[:, 0].max(), _STATIONS)
    sections, rough = outsides(solid, x, centreline), np.ones(len(x) - 1, bool)
    grid = _grid(sections)
    # A step, such as the end of a skeg, is closed in on wherever lofting across it would miss the true section.
    for _ in range(_HALVINGS):
        spans = np.flatnonzero(rough)
        middles = (x[spans] + x[spans + 1]) / 2
        between = outsides(solid, middles, centreline)
        true = np.array([section.area if section else 0 for section in between])
        missed = np.abs(_areas((grid[spans] + grid[spans + 1]) / 2) - true) > 0.004 * _areas(grid).max()
        if not missed.any() or len(x) > 3 * _STATIONS:
            break
        order = np.argsort(np.append(x, middles[missed]))
        sections += [section for section, wanted in zip(between, missed, strict=True) if wanted]
        x, sections, is_new = np.append(x, middles[missed])[order], [sections[i] for i in order], order >= len(x)
        grid, rough = _grid(sections), is_new[1:] | is_new[:-1]
    x[[0, -1]] = corners[:, 0].min(), corners[:, 0].max()
    vertices, faces = loft(x, grid[..., 1], grid[..., 0], coarse=False)
    lopsided = np.gradient(x) @ [section.lopsided_area if section else 0 for section in sections]
    return vertices + (0, centreline, 0), faces, float(lopsided / (np.gradient(x) @ _areas(grid)))
