"""Tanks in a hull: whether they fit, and what the sea does to those that it reaches."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from ...language import tr_later
from ..hulls.hull import Hull
from ..hulls.spaces import Box
from ..remarks import remark
from .loading import Compartment, Tank

_NEGLIGIBLE = 0.005  # of a tank's volume: the corner of a tank that follows a curved side


def _volume(box: Box) -> float:
    return math.prod(max(high - low, 0) for low, high in box)


def _common(one: Box, other: Box) -> Box:
    return tuple((max(a[0], b[0]), min(a[1], b[1])) for a, b in zip(one, other, strict=True))


def _shared(one: Box, other: Box) -> float:
    return _volume(_common(one, other))


def _reaches(hull: Hull, compartment: Compartment, tank: Tank) -> bool:
    """A compartment ends at the hull, so it never reaches a tank that stands on deck."""
    common, least = _common(tank.box, compartment.box), 1e-9 * _volume(tank.box)
    return compartment.permeability > 0 and _volume(common) > least and hull.spaces.volume(common) > least


def misfits(hull: Hull, tanks: Sequence[Tank]) -> Iterator[str]:
    """Tanks are numbered from 1, as in the ship's table."""
    in_use = [(number, tank) for number, tank in enumerate(tanks, 1) if tank.fill]
    for number, tank in in_use:
        whole = _volume(tank.box)
        outside, is_on_deck = whole - hull.spaces.volume(tank.box), tank.z[0] >= hull.bounds[2][1]
        if outside > _NEGLIGIBLE * whole and not is_on_deck:
            (aft, fore), (port, starboard), (bottom, top) = tank.box
            limits = {"aft": aft, "fore": fore, "port": port, "starboard": starboard, "bottom": bottom, "top": top}
            misfit = tr_later(
                "Tank {number} (x = {aft:g} to {fore:g}, y = {port:g} to {starboard:g}, z = {bottom:g} to {top:g} m) "
                "does not fit: {outside:,.5g} m³ of its {whole:,.5g} m³ ({share:.0%}) lies outside the hull. "
                "All {mass:,.5g} t of its liquid is still counted. Make the tank smaller, or move it."
            )
            yield remark(
                misfit, number=number, outside=outside, whole=whole, share=outside / whole, mass=tank.mass, **limits
            )
    for (first, one), (second, other) in combinations(in_use, 2):
        if (shared := _shared(one.box, other.box)) > 1e-9 * _volume(one.box):
            overlap = tr_later(
                "Tank {first} and tank {second} overlap by {shared:,.5g} m³, and the liquid of both is counted "
                "there. Change their limits so that they only touch."
            )
            yield remark(overlap, first=first, second=second, shared=shared)


def holed(
    hull: Hull, tanks: Sequence[Tank], compartments: Sequence[Compartment]
) -> tuple[list[Tank], list[Compartment]]:
    """The tanks once the sea is in these compartments, and the further spaces that it reaches through them.

    A holed tank loses its liquid. It has no walls inside it, so if a part of it floods, all of it does.
    """
    left, further = [], []
    for tank in tanks:
        whole = _volume(tank.box)
        reaching = [each for each in compartments if _reaches(hull, each, tank)]
        left.append(replace(tank, fill=0) if reaching else tank)
        if reaching and all(_shared(tank.box, each.box) < (1 - 1e-9) * whole for each in reaching):
            further.append(Compartment(tank.x, tank.y, tank.z, max(each.permeability for each in reaching)))
    return left, further
