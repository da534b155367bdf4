"""The "write it yourself" exercises: a student's function beside the library, on several cases."""

import math
from collections.abc import Callable
from typing import Any

from ..errors import InputError, brief
from .exercises import Feedback, Outcome, as_number
from .function_cases import CASES
from .problem import figures


def _try(function: Callable[..., Any], name: str, arguments: tuple[Any, ...], right: float) -> tuple[Outcome, str]:
    call = f"{name}({', '.join(map(brief, arguments))})"
    try:
        result = function(*arguments)
    except Exception as error:  # whatever the student's code does is feedback, not a crash
        return "wrong", f"{call} stopped with {type(error).__name__}: {error}"
    if result is None or result is ...:
        return "unanswered", f"{call} returned nothing."
    number = as_number(result)
    if number is None:
        return "wrong", f"{call} gave {brief(result)}, which is not one number."
    if math.isclose(number, right, rel_tol=1e-4, abs_tol=1e-6):
        return "right", f"{call} = {figures(number)}"
    return "wrong", f"{call} gave {figures(number)}, but the library gives {figures(right)}."


def check_function(name: str, function: Callable[..., Any]) -> Feedback:
    """Try a lesson's function, as in `check_function("upthrust", upthrust)`."""
    if name not in CASES:
        raise InputError(f"There is no function exercise {brief(name)}. They are {', '.join(CASES)}.")
    if not callable(function):
        raise InputError(f"Give the function itself, with no brackets after its name, not {brief(function)}.")
    library, cases = CASES[name]
    lines = tuple(_try(function, name, arguments, library(*arguments)) for arguments in cases)
    if all(outcome == "unanswered" for outcome, _ in lines):
        return Feedback((("unanswered", f"Make {name} return its answer in place of None, and run the cell again."),))
    return Feedback(lines)
