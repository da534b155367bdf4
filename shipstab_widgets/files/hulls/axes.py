"""From the labels of stations and waterlines to positions: which are distances, and which mere numbers."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...errors import Floats, InputError
from ...language import tr, tr_later
from ..source import OptionError
from .layouts.page import Axis, is_distance

_BOW = r"(?:the )?(?:bow|stem|f\.?p|for(?:e|ward) perpendicular)\b"
_FROM_BOW = re.compile(
    rf"(?:from|aft of|abaft) {_BOW}(?!\.? to\b)"
    rf"|(?:\b(?:station|stn|st)\.? ?0\b|\bx ?= ?0\b)(?: is| at|[ =:(])+{_BOW}"
    rf"|\b{_BOW}(?: is| at|[ =:(])+(?:station|stn|st)\.? ?0\b"
)
_USUAL_ENDS = (10, 20, 40)
_ORDER_FAULTS = {
    "station": (
        tr_later("The table needs at least two stations."),
        tr_later("The stations in {first} and {second} are out of order."),
        tr_later("The stations in {first} and {second} are the same."),
    ),
    "waterline": (
        tr_later("The table needs at least two waterlines."),
        tr_later("The waterlines in {first} and {second} are out of order."),
        tr_later("The waterlines in {first} and {second} are the same."),
    ),
}


def counted_from_bow(notes: Sequence[str]) -> bool:
    return any(_FROM_BOW.search(note) for note in notes)


def check_order(axis: Axis, values: Floats, kind: str) -> None:
    """A label out of order is a typing slip far more often than a shuffled table."""
    too_few, out_of_order, same = _ORDER_FAULTS[kind]
    steps = np.sign(np.diff(values))
    if len(values) < 2:
        raise InputError(tr(too_few))
    wrong = np.flatnonzero(steps != (1 if steps.sum() >= 0 else -1))
    if wrong.size:
        first, second = axis.places[wrong[0]], axis.places[wrong[0] + 1]
        fault = out_of_order if steps[wrong[0]] else same
        raise OptionError(tr(fault, first=first, second=second), cells=[first, second])


def _numbers(axis: Axis) -> list[float]:
    return sorted(label.number.value for label in axis.labels if label.number)


def _widest_step(numbers: Sequence[float]) -> float:
    return max((b - a for a, b in pairwise(numbers)), default=1.0)


def _is_named(axis: Axis) -> bool:
    return any(label.is_named for label in axis.labels)


def _have_units(axis: Axis) -> bool:
    return any(label.number and label.number.unit for label in axis.labels)


def stations_are_numbered(axis: Axis, has_unit: bool, table_unit: str | None) -> bool:
    """`has_unit` if the stations have a unit of their own; `table_unit` is that of the whole table."""
    numbers = _numbers(axis)
    if re.search(r"/ ?l|%|(?<![a-z])no\b|number|#", axis.heading) and not has_unit:
        return True
    if _is_named(axis) and not _have_units(axis) and (_widest_step(numbers) == 1 or numbers[-1] in (10, 20)):
        return True
    if has_unit or (is_distance(axis.heading) and table_unit in ("m", "ft")):
        return False
    if not numbers or _is_named(axis) or re.search(r"\bfr(?:ames?)?\b", axis.heading):
        return True
    step = _widest_step(numbers)
    if is_distance(axis.heading):
        return numbers[0] == 0 and numbers[-1] in (10, 20)
    if axis.heading or any(axis.landmarks):
        return step <= 2 or numbers[-1] <= 22
    return step == 1 or (-2 <= numbers[0] <= 0 and (numbers[-1] in (1, 10, 20) or 10 < numbers[-1] < 11))


def waterlines_are_numbered(axis: Axis, has_unit: bool, table_unit: str | None) -> bool | None:
    """None for a bare 0, 1, 2, which may be either."""
    if re.search(r"/ ?[td]\b|%", axis.heading):
        raise InputError(tr("The waterlines are fractions of the draught or depth. Give their heights instead."))
    step = _widest_step(_numbers(axis))
    if _is_named(axis) and not _have_units(axis) and step == 1:
        return True
    if has_unit or step >= 100:
        return False
    if _is_named(axis) or re.search(r"(?<![a-z])no\b|number|#", axis.heading):
        return True
    if step != 1 or is_distance(axis.heading):
        return False
    if table_unit in ("mm", "cm", "in") or (axis.heading and not table_unit):
        return True
    return None


def named_in_millimetres(axis: Axis) -> bool:
    """A drawing office calls the waterline one metre up "1000 WL"."""
    return _is_named(axis) and _widest_step(_numbers(axis)) >= 100


def _index_of(axis: Axis, landmark: str) -> int | None:
    indices = [index for index, name in enumerate(axis.landmarks) if name == landmark]
    if len(indices) > 1:
        first, second = (axis.places[index] for index in indices[:2])
        name = tr("midships") if landmark == "midships" else landmark
        raise OptionError(
            tr("{name} is in both {first} and {second}.", name=name, first=first, second=second), cells=[first, second]
        )
    return indices[0] if indices else None


def _fill_midships(axis: Axis, values: Floats, middle: float) -> None:
    index = _index_of(axis, "midships")
    if index is not None and np.isnan(values[index]):
        values[index] = middle


def fractions_of_length(axis: Axis, from_bow: bool) -> Floats:
    """Numbered stations as x / L: 0 at the aft perpendicular and 1 at the forward one."""
    values = np.array([label.number.value if label.number else np.nan for label in axis.labels])
    known = values[~np.isnan(values)]
    aft, fore = _index_of(axis, "AP"), _index_of(axis, "FP")
    rising = known.size < 2 or known[-1] > known[0]
    if aft is not None and fore is not None:
        from_bow = (fore < aft) == rising and known.size > 1
    elif (index := fore if aft is None else aft) is not None:
        is_low = (index < len(values) / 2) == rising
        from_bow = is_low == (aft is None)
    low, high = (fore, aft) if from_bow else (aft, fore)
    if known.size < 2 and aft is not None and fore is not None:
        ends = [0.0, 2 * known[0] if known.size else 1.0]
    else:
        ends = [_lowest(axis, values, low), _highest(axis, values, high, rising)]
    for index, end in zip((low, high), ends, strict=True):
        if index is not None and np.isnan(values[index]):
            values[index] = end
    _fill_midships(axis, values, sum(ends) / 2)
    check_order(axis, values, "station")
    if ends[1] <= ends[0]:
        raise _unplaced(axis)
    fractions: Floats = (values - ends[0]) / (ends[1] - ends[0])
    return 1 - fractions if from_bow else fractions


class Unplaced(InputError):
    """The numbering does not show where the perpendiculars are."""


def _unplaced(axis: Axis) -> Unplaced:
    numbers = _numbers(axis) or [0]
    return Unplaced(
        tr(
            "The stations are numbered {first:g} to {last:g}, which does not show where the perpendiculars are.",
            first=numbers[0],
            last=numbers[-1],
        )
    )


def _lowest(axis: Axis, values: Floats, labelled: int | None) -> float:
    """The number of the perpendicular that the numbering starts from."""
    numbers = _numbers(axis)
    if labelled is not None and not np.isnan(values[labelled]):
        return float(values[labelled])
    if not numbers:
        raise _unplaced(axis)
    if labelled is not None:
        return 1.0 if 1 < numbers[0] <= 2 and _widest_step(numbers) == 1 else 0.0
    if numbers[0] <= 0:
        return 0.0
    if numbers[0] == 1 and numbers[-1] in (11, 21):  # Simpson's ordinates, counted from 1
        return 1.0
    raise _unplaced(axis)


def _highest(axis: Axis, values: Floats, labelled: int | None, rising: bool) -> float:
    """The number of the perpendicular that the numbering runs to."""
    numbers = _numbers(axis)
    step, last = _widest_step(numbers), numbers[-1]
    if labelled is not None:
        if not np.isnan(values[labelled]):
            return float(values[labelled])
        before = values[:labelled] if rising else values[labelled + 1 :]
        last = float(np.max(before[~np.isnan(before)], initial=0))
        usual = [end for end in (1, *_USUAL_ENDS) if last < end <= last + step + 1e-9]
        return float(usual[0] if usual else step * (np.floor(last / step) + 1))
    if "%" in axis.heading:
        return 100.0
    if numbers[0] == 1:
        return last
    for end in (1, *_USUAL_ENDS):
        # Stations beyond the perpendicular carry an overhang or a bulb.
        overhangs = end < last < end + min(1, step) or (last == end + 1 and numbers[0] < 0 and end > 1)
        if end in numbers and (last == end or overhangs):
            return float(end)
    if last % 1 or last in (9, 11, 19, 21) or numbers[0] < 0:
        raise _unplaced(axis)
    return last


def needs_length(axis: Axis) -> bool:
    """Whether distances leave the forward perpendicular, or midships, without a figure."""
    return any(label.number is None and label.landmark != "AP" for label in axis.labels)


def distances_from_aft(axis: Axis, metres: Floats, length: float | None, from_bow: bool) -> Floats:
    """Stations given as distances (NaN for a bare AP or FP), as x."""
    aft, fore = _index_of(axis, "AP"), _index_of(axis, "FP")
    if aft is not None and np.isnan(metres[aft]):
        metres[aft] = 0.0
    if fore is not None and np.isnan(metres[fore]) and length:
        metres[fore] = length
    _fill_midships(axis, metres, (length or 0.0) / 2)
    check_order(axis, metres, "station")
    if aft is not None and fore is not None:
        metres = (metres - metres[aft]) * np.sign(metres[fore] - metres[aft])
    elif aft is not None:
        metres = (metres - metres[aft]) * np.sign(metres.mean() - metres[aft])
    elif from_bow or (fore is not None and metres[fore] < metres.mean()):
        return (length or float(metres.max())) - metres
    stated = [np.ptp(metres), metres.max()] if fore is None else [metres[fore]]
    if length and not np.isclose(length, stated, rtol=1e-3).any():
        raise OptionError(
            tr(
                "The stations are distances, which run from {least:g} to {most:g} m, so length={length:g} contradicts "
                "the file. Leave it out, or if they are station numbers, write them as 'St 0', 'St 1' and so on.",
                least=metres.min(),
                most=metres.max(),
                length=length,
            ),
            ["length"],
        )
    return metres


def perpendiculars(axis: Axis, x: Floats, length: float | None) -> tuple[float, float] | None:
    """Of stations that were distances, and are now at `x`. Bare distances do not show where they are."""
    aft, fore = _index_of(axis, "AP"), _index_of(axis, "FP")
    if fore is not None:
        return 0.0 if aft is None else float(x[aft]) + 0.0, float(x[fore])
    if length:
        return (0.0, length) if np.isclose(length, x.max(), rtol=1e-3) else (float(x.min()), float(x.max()))
    return None
