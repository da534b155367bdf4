"""Every problem in the course, by lesson."""

from unicodedata import normalize

from ...errors import InputError, brief
from ...language import listed, tr
from ..problem import Problem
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

LESSONS: dict[str, tuple[Problem, ...]] = {
    "00": start_here.PROBLEMS,
    "01": buoyancy.PROBLEMS,
    "02": centre_of_pressure.PROBLEMS,
    "03": metacentre.PROBLEMS,
    "04": rectangle_example.PROBLEMS,
    "05": heeled_equilibrium.PROBLEMS,
    "06": hull_form.PROBLEMS,
    "07": loading_and_trim.PROBLEMS,
    "08": free_surface.PROBLEMS,
    "09": large_angles.PROBLEMS,
    "10": damage.PROBLEMS,
    "11": draughts_and_density.PROBLEMS,
    "12": docking_and_grounding.PROBLEMS,
    "13": wind_turning_and_rolling.PROBLEMS,
}

PROBLEMS = {problem.name: problem for problems in LESSONS.values() for problem in problems}


def find(name: str) -> Problem:
    if name not in PROBLEMS:
        raise InputError(
            tr("There is no problem {name}. The problems are {problems}.", name=brief(name), problems=listed(PROBLEMS))
        )
    return PROBLEMS[name]


def lesson_number(given: object) -> str:
    """As the bank writes it, "03", from that or from 3."""
    number = normalize("NFKC", str(given)).strip().zfill(2)
    if number not in LESSONS:
        raise InputError(
            tr(
                "There is no lesson {given}. Choose one from {first} to {last}.",
                given=brief(given),
                first=min(LESSONS),
                last=max(LESSONS),
            )
        )
    return number
