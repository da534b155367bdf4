"""Whether the stations of a grid run down its side or across its top."""

from collections.abc import Sequence
from itertools import pairwise

from ....errors import InputError
from ....language import sentences, tr
from .labels import quantities_in
from .page import HOW_TO_LABEL, Axis, Offset, value_of


def stations_run_across(
    down: Axis,
    across: Axis,
    offsets: Sequence[Sequence[Offset]],
    corner: str,
    banner: str,
    stacked: bool,
    doubts: list[str],
) -> bool:
    """What the file says outright comes first; then the hull's own shape and proportions."""
    said = {label.axis == "z" for label in down.labels if label.axis}
    said |= {label.axis == "x" for label in across.labels if label.axis}
    if len(said) > 1:
        raise InputError(
            sentences(tr("Station and waterline labels are mixed along one side of the table."), tr(HOW_TO_LABEL))
        )
    if said:
        return said.pop()
    named = [quantity for quantity in quantities_in(corner) if quantity != "y"]
    over = [quantity for quantity in quantities_in(banner) if quantity != "y"]
    if len(over) == 1 and over != named:
        named, stacked = ["z", "x"] if over == ["x"] else ["x", "z"], False

    sizes = [[offset.number.value if offset.number else 0.0 for offset in row] for row in offsets]
    tapers_down = _tapers([sum(row) for row in sizes])
    tapers_across = _tapers([sum(column) for column in zip(*sizes, strict=True)])
    by_shape = tapers_across if tapers_across != tapers_down else None
    by_span = _longer_is_across(down, across)
    if len(named) == 2 and not stacked:
        # Some write the corner the other way round, which both shape and span then betray.
        by_corner = named[0] == "z"
        if by_shape == by_span == (not by_corner):
            doubts.append(
                tr(
                    "The stations were read as running down the side, as the hull's shape and proportions show, "
                    "though the corner of the table names them the other way round. Check the length and the depth."
                )
                if by_corner
                else tr(
                    "The stations were read as running across the top, as the hull's shape and proportions show, "
                    "though the corner of the table names them the other way round. Check the length and the depth."
                )
            )
            return not by_corner
        return by_corner
    if by_shape is not None and by_span in (None, by_shape):
        return by_shape
    if by_span is not None and by_shape is None:
        return by_span
    if len(named) == 1:
        return named == ["z"]
    raise InputError(sentences(tr("It is not clear whether the stations run down or across."), tr(HOW_TO_LABEL)))


def _tapers(sums: Sequence[float]) -> bool:
    """A ship narrows towards both ends, but not towards both keel and deck."""
    return max(sums[0], sums[-1]) < 0.7 * max(sums)


def _longer_is_across(down: Axis, across: Axis) -> bool | None:
    spans = [sorted(map(value_of, axis.labels)) for axis in (down, across)]
    short, long = sorted(spans, key=lambda values: values[-1] - values[0])
    # Station numbers are no distances, and may span less than the waterlines do.
    may_count = short[-1] >= 10 and max((b - a for a, b in pairwise(short)), default=0) in (1, 2)
    least = 5 if may_count else 2.5
    if least * (short[-1] - short[0]) <= long[-1] - long[0] <= 40 * (short[-1] - short[0]):
        return long is spans[1]
    return None
