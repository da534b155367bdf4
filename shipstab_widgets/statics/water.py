"""The water that everything floats in."""

from typing import Any

from ..errors import InputError, positive
from ..language import tr

SEA_WATER = 1.025  # t/m³
GRAVITY = 9.81  # m/s²
AIR_HEAD = 10.0  # the atmosphere as a depth of sea water, m
_DENSEST_LIQUID = 14.0  # mercury is 13.6 t/m³


def liquid_density(value: Any) -> float:
    density = positive("density", value)
    if density > _DENSEST_LIQUID:
        raise InputError(
            tr(
                "density must be in t/m³, at most {most:g}, not {density:g}: sea water is 1.025 t/m³, which is 1025 "
                "kg/m³.",
                most=_DENSEST_LIQUID,
                density=density,
            )
        )
    return density
