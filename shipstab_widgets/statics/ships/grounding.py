"""A ship whose keel rests on one point: on the ground, or on the first block of a dry dock."""

import math
from dataclasses import dataclass

import numpy as np

from ...errors import Floats
from ...language import tr
from ...tabular import Table, Tabular, fixed, quantities
from ..hulls.solid import water_axes
from ..numerics import root
from .floating import STEEPEST_TRIM, Floating, Topples
from .position import EndDraughts


@dataclass(frozen=True, repr=False)
class Aground(Tabular, EndDraughts):
    """`reaction` is the ground's push, in tf. It is 0 if she floats clear, and the rest is then as she floats.

    `gm` is her righting moment for each radian of heel, over her whole weight. It includes free surface.
    """

    reaction: float
    draught_aft: float
    draught_fore: float
    gm: float

    def _table(self) -> Table:
        return quantities(
            (
                tr("Reaction of the ground"),
                fixed(self.reaction, 1) if self.reaction >= 100 else f"{self.reaction:.3g}",
                "tf",
            ),
            *self._draught_rows(),
            ("GM", fixed(self.gm), "m"),
            note="" if self.reaction else tr("The water is deep enough there, so she floats clear."),
        )


def rest_on(floating: Floating, contact: Floats, draught: float, trim: float, ends: tuple[float, float]) -> Aground:
    """Held upright, she turns about `contact` from the `trim` that she had afloat, until the moments balance."""
    origin, density = floating.solid.origin, floating.mass / floating.volume
    surface = np.array([contact[0], 0, draught]) - origin

    def forces(angle: float) -> tuple[float, float, float]:
        """Her buoyancy; and about the contact, the moment that lifts her bow and the righting moment a radian."""
        axes = water_axes(np.zeros(1), np.array([angle]))
        cut, (gravity, free_surface) = floating.solid.immerse(axes, axes[:, 2] @ surface), floating.load(axes)
        pivot, buoyancy = axes[0] @ (contact - origin), density * float(cut.volume[0])
        ahead, _, above = buoyancy * (cut.centroid[:, 0] - pivot) - floating.mass * (gravity[:, 0] - pivot)
        return buoyancy, ahead, above + density * cut.inertia[1, 0] - floating.mass * free_surface[1, 0]

    lifts = forces(trim)[1]
    if abs(lifts) > 1e-12 * floating.mass * floating.solid.half_size[0]:
        step = -math.copysign(math.radians(0.25), lifts)
        while forces(trim + step)[1] * lifts > 0:
            trim, step = trim + step, math.copysign(min(2 * abs(step), math.radians(4)), step)
            if abs(trim) > STEEPEST_TRIM:
                raise Topples(
                    tr("She topples off the point at x = {x:g} m: no trim up to 60° balances her.", x=contact[0])
                )
        trim = root(lambda angle: forces(angle)[1], trim, trim + step, 1e-12)
    buoyancy, _, righting = forces(trim)
    aft, fore = (draught + (x - contact[0]) * math.tan(trim) for x in ends)
    return Aground(max(floating.mass - buoyancy, 0.0), float(aft), float(fore), float(righting / floating.mass))
