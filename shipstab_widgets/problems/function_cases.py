"""For each "write it yourself" function: the library's way to the same number, and the arguments to try."""

from collections.abc import Callable
from typing import Any

from ..statics.bodies import block_forces
from ..statics.prism import Prism
from ..statics.section import Section


def _box(breadth: float, draught: float, kg: float = 0.0) -> Prism:
    """With so much freeboard that the deck stays dry."""
    return Prism(Section.rectangle(breadth, 4 * draught), 0.25, (0, kg))


def _least_gm(length: float, breadth: float, depth: float, alpha: float) -> float:
    return min(Prism(Section.rectangle(side, depth), alpha).at(0).gm for side in (length, breadth))


def _resting_heel(alpha: float, beta: float) -> float:
    found = Prism(Section.rectangle(beta, 1), alpha).equilibria()
    return min(abs(each.heel) for each in found if each.stability == "stable")


CASES: dict[str, tuple[Callable[..., float], list[tuple[Any, ...]]]] = {
    "box_mass": (
        lambda length, breadth, draught: block_forces(length * breadth, 2 * draught, 0, draught).upthrust,
        [(20, 5, 1), (60, 12, 3.5), (4, 1.5, 0.2)],
    ),
    "upthrust": (
        lambda area, height, depth, density: block_forces(area, height, 0, depth, density).upthrust,
        [
            (4, 2, 1, 1.0),
            (4, 2, 1, 1.025),
            (4, 2, 2, 1.025),
            (4, 2, 30, 1.025),
            (20, 5, 3.5, 1.01),
            (4, 2, -1, 1.0),
        ],
    ),
    "pressure_height": (
        lambda breadth, draught, heel: _box(breadth, draught).at(heel).centre_of_pressure[1],
        [(8, 3, 20), (10, 4, 30), (6, 2, -15), (8, 3, 0.01)],
    ),
    "box_gm": (
        lambda breadth, draught, kg: _box(breadth, draught, kg).at(0).gm,
        [(10, 3, 2.8), (20, 6, 7), (6, 4, 3.5), (2, 5, 1)],
    ),
    "least_gm": (
        _least_gm,
        [(10, 4, 2, 0.5), (2, 10, 4, 0.5), (4, 2, 10, 0.5), (3, 3, 3, 0.1), (1, 5, 1, 0.9)],
    ),
    "resting_heel": (_resting_heel, [(0.4, 1.1), (0.6, 1.15), (0.22, 1), (0.5, 2), (0.1, 1)]),
}
