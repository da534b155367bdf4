"""A course in ship stability, and the small exact library under it."""

from importlib import import_module
from typing import Any

_HOMES = {
    "InputError": "errors",
    "Section": "statics.section",
    "Prism": "statics.prism",
    "Hull": "statics.hull",
    "Ship": "statics.ship",
    "Weight": "statics.loading",
    "Tank": "statics.loading",
    "Compartment": "statics.loading",
    "read_hull": "files.hull_files",
    "example_hull": "files.examples",
    "check": "problems.exercises",
    "check_function": "problems.functions",
    "Problem": "problems.problem",
    "Part": "problems.problem",
    "Slip": "problems.problem",
    "steps": "problems.problem",
}


def __getattr__(name: str) -> Any:
    if name == "explorers":
        return import_module(f"{__name__}.explorers")
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
