"""The lessons' live pictures. Each takes optional starting values, as in `wedges(heel=5)`."""

from .buoyancy import pushed_block, seabed_block, wheel
from .centre_of_pressure import pressure_centre
from .heeled_equilibrium import attitude_map, heel_curves, resting_attitude
from .metacentre import metacentre_path, wedges
from .rectangle_example import stability_map, which_way_up
from .start_here import first_float
from .whole_turn import let_go, your_section

__all__ = [
    "attitude_map",
    "first_float",
    "heel_curves",
    "let_go",
    "metacentre_path",
    "pressure_centre",
    "pushed_block",
    "resting_attitude",
    "seabed_block",
    "stability_map",
    "wedges",
    "wheel",
    "which_way_up",
    "your_section",
]
