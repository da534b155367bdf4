"""A course in ship stability, and the small exact library under it."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from .errors import InputError
from .files.examples import example_hull
from .files.hull_files import read_hull
from .problems.exercises import check
from .problems.functions import check_function
from .problems.problem import Part, Problem, Slip, steps
from .statics.floating import Capsizes, Sinks
from .statics.hull import Hull
from .statics.loading import Compartment, Tank, Weight
from .statics.prism import Prism
from .statics.section import Section
from .statics.ship import Ship

if TYPE_CHECKING:
    from . import explorers

__all__ = [
    "Capsizes",
    "Compartment",
    "Hull",
    "InputError",
    "Part",
    "Prism",
    "Problem",
    "Section",
    "Ship",
    "Sinks",
    "Slip",
    "Tank",
    "Weight",
    "check",
    "check_function",
    "example_hull",
    "explorers",
    "read_hull",
    "steps",
]


def __getattr__(name: str) -> ModuleType:
    # ipywidgets is slow to load, and the command line has no use for it.
    if name == "explorers":
        return import_module(f"{__name__}.explorers")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
