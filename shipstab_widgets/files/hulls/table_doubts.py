"""What a naval architect would query in the figures of a table, before drawing them."""

from collections.abc import Sequence

import numpy as np

from ...errors import Floats
from ...language import tr
from ..source import Cell
from .request import Findings, Options

_MARGIN = 0.15  # of the half-beam: an offset that is out by less may be the hull's own shape
_BULBS_AND_SKEGS = 0.15  # of the length, at each end


def _out_of_line(x: Floats, y: Floats) -> list[tuple[int, int]]:
    """Offsets that stand out both along their waterline and up their section, which no chine, step or transom does."""
    half_beam = np.sort(y, axis=None)[-max(2, y.size // 20)]
    around = np.pad(y, 1, constant_values=np.nan)

    def beside(along: int, up: int) -> Floats:
        return around[1 + along : len(around) - 1 + along, 1 + up : around.shape[1] - 1 + up]

    pairs = (beside(-1, 0), beside(1, 0)), (beside(0, -1), beside(0, 1))
    # Three corners of a panel foretell its fourth.
    foretold = [beside(i, 0) + beside(0, k) - beside(i, k) for i in (-1, 1) for k in (-1, 1)]
    expected = np.array([*foretold, *((np.fmax(*pair) + np.fmin(*pair)) / 2 for pair in pairs)])
    is_odd = np.zeros(y.shape, bool)
    for sign in (1, -1):
        beyond = [np.minimum(sign * (y - one), sign * (y - other)) > _MARGIN * half_beam for one, other in pairs]
        is_peak = beyond[0] | beyond[1] | ((sign > 0) & (y > 1.3 * half_beam))
        is_odd |= is_peak & (np.nanmin(sign * (y - expected), axis=0) > _MARGIN * half_beam)
    at_end = np.abs(2 * (x - x[0]) / np.ptp(x) - 1) > 1 - 2 * _BULBS_AND_SKEGS
    is_slim = (y < 0.7 * half_beam) & (np.fmin(*pairs[1]) < 0.5 * half_beam)
    return [(i, k) for i, k in np.argwhere(is_odd & ~(at_end[:, None] & is_slim)).tolist()]


def _spikes(sections: Sequence[Floats]) -> list[tuple[int, int, int]]:
    """The station, point and coordinate of each figure that its own section and all others belie."""
    found = []
    for axis in (0, 1):
        reach = np.array([points[:, axis].max() for points in sections])
        floor = np.median([points[:, axis].min() for points in sections])
        usual = np.sort(reach)[-2] - floor
        for station, points in enumerate(sections):
            values = points[:, axis] - floor
            before, here, after = values[:-2], values[1:-1], values[2:]
            is_notch = (axis == 0) & (3 * here < np.minimum(before, after)) & (np.minimum(before, after) > 0.6 * usual)
            is_alone = values > 1.8 * max(usual, np.sort(values)[:-1].max(initial=0))
            found += [
                (station, int(point), axis) for point in np.flatnonzero(is_alone | np.pad(is_notch, 1)[: len(values)])
            ]
    return found


def _report(slips: Sequence[tuple[Cell, float]], findings: Findings) -> None:
    for cell, value in slips[:3]:
        findings.suspects.add(cell)
        findings.doubts.append(
            tr(
                "The offset in {cell}, {value:g} m, is far out of line with its neighbours. Check it against the "
                "drawing, and correct that cell: a decimal point may have slipped.",
                cell=cell,
                value=value,
            )
        )


def doubt_grid(x: Floats, y: Floats, places: Sequence[Sequence[Cell]], findings: Findings) -> None:
    if len(x) >= 5 and y.shape[1] >= 3:
        _report([(places[i][k], y[i, k]) for i, k in _out_of_line(x, y)], findings)


def doubt_sections(
    sections: Sequence[Floats], places: Sequence[Sequence[Sequence[Cell]]], up: str, findings: Findings
) -> None:
    if len(sections) >= 5:
        _report([(places[i][k][axis], sections[i][k, axis]) for i, k, axis in _spikes(sections)], findings)
    areas = np.array([abs((points[1:, 0] + points[:-1, 0]) @ np.diff(points[:, 1])) for points in sections])
    beside = np.minimum(areas[:-2], areas[2:])
    for station in np.flatnonzero((areas[1:-1] < 0.8 * beside) & (beside > 0.5 * areas.max()))[:1] + 1:
        findings.suspects.add(cell := places[station][-1][1])
        findings.doubts.append(
            tr(
                "The section that ends in {cell} is much smaller than those on both sides of it, and so is out of "
                "line. Check it against the drawing: one of its points may be missing or wrong.",
                cell=cell,
            )
        )
    breadths, tops = np.array([points.max(axis=0) for points in sections]).T
    # A hull narrows towards her ends. She does not keep her breadth while her deck dives to the keel.
    if breadths[[0, -1]].min() > 0.9 * breadths.max() and tops[[0, -1]].min() < 0.4 * tops.max() and up == "z":
        findings.doubts.append(
            tr(
                "The sections keep their breadth but lose their height towards the ends. If each point gives its "
                "height before its half-breadth, give up='y'."
            )
        )


def _at_baseline(points: Floats) -> float:
    """The half-breadth at z = 0 on the parabola through the lowest three points, and no more than the lowest has."""
    y, z = points[np.unique(points[:, 1], return_index=True)[1][:3]].T
    return float(np.clip(np.polyfit(z, y, len(z) - 1)[-1], 0, y[0]))


def missing_bottom(sections: Sequence[Floats], options: Options, findings: Findings) -> list[float] | None:
    """For a table that starts above the baseline, the half-breadths to add there, or else a doubt."""
    every = np.vstack(sections)
    low, top = every[:, 1].min(), every[:, 1].max()
    lowest = [points[points[:, 1] == low, 0].min(initial=np.inf) for points in sections]
    is_cut_off = any(0 < y < np.inf for y in lowest) and 2 * np.isfinite(lowest).sum() > len(lowest)
    if options.up == "-z" or low <= 0 or not is_cut_off:
        return None
    if options.extend_to_baseline:
        findings.notes.append(
            tr(
                "The table starts at z = {low:g} m. Each section was carried on down to the baseline along its own "
                "curve, so the hull below that height is an estimate.",
                low=low,
            )
        )
        return [_at_baseline(points) if y < np.inf else np.nan for points, y in zip(sections, lowest, strict=True)]
    if low > 0.005 * top:
        findings.doubts.append(
            tr(
                "The table starts at z = {low:g} m, above the baseline, so the bottom of the hull is missing and "
                "every volume is too small. Give extend_to_baseline=True to carry it down to z = 0.",
                low=low,
            )
        )
    return None
