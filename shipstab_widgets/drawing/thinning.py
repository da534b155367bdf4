"""Dropping the points of an outline that no eye could see, so that a fine mesh makes a small picture."""

import numpy as np

from ..errors import Floats


def thinned(points: Floats, tolerance: float) -> Floats:
    """Douglas and Peucker's method: no dropped point is further than `tolerance` from the line that is left."""
    if len(points) < 3:
        return points
    places = points[:, 0] + 1j * points[:, 1]
    kept, stretches = [0, len(points) - 1], [(0, len(points) - 1)]
    while stretches:
        first, last = stretches.pop()
        if last - first < 2:
            continue
        chord, offsets = places[last] - places[first], places[first + 1 : last] - places[first]
        along = (offsets / chord).real.clip(0, 1) if chord else 0
        distances = np.abs(offsets - along * chord)
        if distances.max() > tolerance:
            furthest = first + 1 + int(distances.argmax())
            kept.append(furthest)
            stretches += [(first, furthest), (furthest, last)]
    return points[sorted(kept)]
