"""The lessons' live pictures. Each takes optional starting values, as in `wedges(heel=5)`."""

from .buoyancy import pushed_block, seabed_block, wheel
from .centre_of_pressure import pressure_centre
from .damage import flood_ship, floodable_length, two_methods
from .free_surface import crane_lift, slack_tank
from .heeled_equilibrium import attitude_map, heel_curves, resting_attitude
from .hull_form import hydrostatic_curves, lines_plan, simpson_rule
from .large_angles import gz_curve, loll_or_list, stability_criteria
from .loading_and_trim import added_weight, inclining, load_ship
from .metacentre import metacentre_path, wedges
from .rectangle_example import stability_map, which_way_up
from .start_here import first_float
from .upload import your_hull
from .whole_turn import let_go, your_section

__all__ = [
    "added_weight",
    "attitude_map",
    "crane_lift",
    "first_float",
    "flood_ship",
    "floodable_length",
    "gz_curve",
    "heel_curves",
    "hydrostatic_curves",
    "inclining",
    "let_go",
    "lines_plan",
    "load_ship",
    "loll_or_list",
    "metacentre_path",
    "pressure_centre",
    "pushed_block",
    "resting_attitude",
    "seabed_block",
    "simpson_rule",
    "slack_tank",
    "stability_criteria",
    "stability_map",
    "two_methods",
    "wedges",
    "wheel",
    "which_way_up",
    "your_hull",
    "your_section",
]
