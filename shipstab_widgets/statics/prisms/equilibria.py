"""Every zero of a prism's GZ curve in a whole turn, however closely they crowd."""

from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import Floats
from ...language import tr_later

Stability = Literal["stable", "unstable", "neutral"]
_AS_SHOWN = tr_later("stable"), tr_later("unstable"), tr_later("neutral")  # for `tr(stability)`

_FIRST_STEP = 1.0  # degrees
_FINEST_STEP = 1e-7
_CUTS = np.arange(1, 8) / 8
_FLAT_ROOT_REACH = 0.01  # degrees either side; far enough for a cubic to rise clear of rounding


class Levers(NamedTuple):
    gz: Floats
    gm: Floats  # the slope of GZ, a radian
    wet: NDArray[np.bool_]  # which corners are under; GZ is smooth while this stays the same


Curve = Callable[[Floats], Levers]


def _sample(curve: Curve, reach: float, noise: float) -> tuple[Floats, Floats]:
    """Heels from −180° to 180° so close that no interval between them hides a pair of zeros."""
    heels = np.arange(-180, 180 + _FIRST_STEP, _FIRST_STEP)
    levers = curve(heels)
    found = [(heels, levers.gz)]
    heels, gz, gm, wet = heels[None], levers.gz[None], levers.gm[None], levers.wet[None]
    while True:
        step = np.diff(heels)
        radians, before, after = np.radians(step), gz[:, :-1], gz[:, 1:]
        # BM is never negative, so GZ cannot fall faster than BG, which is at most `reach`.
        clear_of_zero = (before > reach * radians) | (after < -reach * radians)
        slopes = np.array([gm[:, :-1], (after - before) / radians, gm[:, 1:]])
        least, most = slopes.min(axis=0), slopes.max(axis=0)
        smooth = (wet[:, :-1] == wet[:, 1:]).all(axis=2)
        one_way = smooth & ((2 * least > most) | (2 * most < least))
        lost_in_rounding = np.abs([before, after, *(slopes[::2] * radians)]).max(axis=0) <= noise
        doubtful = ~(clear_of_zero | one_way | lost_in_rounding) & (step > _FINEST_STEP)
        if not doubtful.any():
            break
        starts, ends = heels[:, :-1][doubtful], heels[:, 1:][doubtful]
        heels = np.column_stack([starts, starts[:, None] + (ends - starts)[:, None] * _CUTS, ends])
        levers = curve(heels.ravel())
        found.append((heels.ravel(), levers.gz))
        gz, gm = levers.gz.reshape(heels.shape), levers.gm.reshape(heels.shape)
        wet = levers.wet.reshape(*heels.shape, levers.wet.shape[1])
    heels, first = np.unique(np.concatenate([at for at, _ in found]), return_index=True)
    return heels[:-1], np.concatenate([values for _, values in found])[first][:-1]


def _newton(curve: Curve, low: Floats, high: Floats, rising: NDArray[np.bool_]) -> Floats:
    """One zero in each bracket, bisecting whenever a step would leave it."""
    heels = (low + high) / 2
    for _ in range(60):
        gz, gm, _ = curve(heels)
        beyond = (gz > 0) == rising
        low, high = np.where(beyond, low, heels), np.where(beyond, heels, high)
        stepped = heels - np.degrees(gz / np.where(gm == 0, 1e-300, gm))
        stepped = np.where((low <= stepped) & (stepped <= high), stepped, (low + high) / 2)
        if (np.abs(stepped - heels) < 1e-10).all():
            return stepped
        heels = stepped
    return heels


def _flat_zero(curve: Curve, low: float, high: float, crosses: bool) -> float:
    """Where GM is 0 too, GZ is lost in rounding over a small range: find the middle from its flanks."""
    whole = _FIRST_STEP * round((low + high) / 2 / _FIRST_STEP)
    if low < whole < high:
        return whole
    for _ in range(40):
        middle = (low + high) / 2
        if crosses:
            left, right = curve(np.array([middle - _FLAT_ROOT_REACH, middle + _FLAT_ROOT_REACH])).gz
        else:
            left, right = curve(np.array([middle - _FINEST_STEP, middle + _FINEST_STEP])).gm
        low, high = (low, middle) if abs(right) > abs(left) else (middle, high)
    return middle


def zeros(curve: Curve, reach: float, noise: float) -> list[tuple[float, Stability]]:
    """Heels in (−180°, 180°], ascending. `reach` bounds BG; levers under `noise` count as zero."""
    heels, gz = _sample(curve, reach, noise)
    sure = np.flatnonzero(np.abs(gz) > noise)
    if not len(sure):
        return [(0.0, "neutral")]
    following = np.roll(sure, -1)
    crosses = (gz[sure] > 0) != (gz[following] > 0)
    holds_zero = crosses | ((following - sure) % len(heels) > 1)
    sure, following, crosses = sure[holds_zero], following[holds_zero], crosses[holds_zero]
    low, high = heels[sure], heels[following] + 360 * (following < sure)
    rising = crosses & (gz[sure] < 0)

    # A single sample that reads zero between opposite signs is the root itself: 0°, 45° and the like.
    gap = (following - sure) % len(heels)
    roots = heels[(sure + 1) % len(heels)]
    plain = gap == 1
    if plain.any():
        roots[plain] = _newton(curve, low[plain], high[plain], rising[plain])
    for i in np.flatnonzero(gap > 2):
        roots[i] = _flat_zero(curve, low[i], high[i], crosses[i])
    # Only a point that GZ pushes back to from both sides is stable; one that it merely touches is not.
    kinds: list[Stability] = ["stable" if up else "unstable" for up in rising]
    return sorted(zip((180 - (180 - roots.round(11)) % 360).round(11).tolist(), kinds, strict=True))
