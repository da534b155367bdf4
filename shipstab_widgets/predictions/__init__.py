"""The questions that each lesson asks before it shows the answer."""

from ..errors import InputError, brief
from ..interactive.prediction import Prediction
from ..language import listed, tr
from . import (
    buoyancy,
    centre_of_pressure,
    damage,
    docking_and_grounding,
    draughts_and_density,
    free_surface,
    heeled_equilibrium,
    hull_form,
    large_angles,
    loading_and_trim,
    metacentre,
    rectangle_example,
    start_here,
    wind_turning_and_rolling,
)

_LESSONS = (
    start_here,
    buoyancy,
    centre_of_pressure,
    metacentre,
    rectangle_example,
    heeled_equilibrium,
    hull_form,
    loading_and_trim,
    free_surface,
    large_angles,
    damage,
    draughts_and_density,
    docking_and_grounding,
    wind_turning_and_rolling,
)
PREDICTIONS: dict[str, Prediction] = {each.name: each for lesson in _LESSONS for each in lesson.PREDICTIONS}


def find(name: str) -> Prediction:
    if not isinstance(name, str) or name not in PREDICTIONS:
        raise InputError(
            tr(
                "There is no prediction {name}. The predictions are {predictions}.",
                name=brief(name),
                predictions=listed(PREDICTIONS),
            )
        )
    return PREDICTIONS[name]
