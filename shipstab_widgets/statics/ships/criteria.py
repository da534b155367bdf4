"""The IMO general intact stability criteria: the 2008 IS Code, part A §2.2, and resolution A.749(18) §3.1.2."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Protocol

from ...language import sentences, tr, tr_later
from ...tabular import Table, Tabular, fixed

LEAST_GM = 0.15
_LEAST_LIST = 0.05  # degrees; a smaller one would print as 0.0


@dataclass(frozen=True)
class Criterion:
    """`ruled_out` is for a part of the curve that lies wholly beyond the flooding angle.

    For a ship that rests heeled, `from_rest` is an area with the part before her resting heel left out.
    `name` is in English, for programs to compare, and `label` is the same in the reader's language.
    """

    name: str
    required: float
    actual: float
    unit: str
    ruled_out: bool = False
    from_rest: float | None = None
    _wording: tuple[str, float] | None = field(default=None, repr=False, compare=False)

    @property
    def label(self) -> str:
        return tr(self._wording[0], angle=self._wording[1]) if self._wording else tr(self.name)

    @property
    def passed(self) -> bool:
        return self.actual >= self.required


def labels(rows: Iterable[Criterion]) -> str:
    """Not `listed`, since a name may have a comma in it."""
    return tr("; ", context="between the names of criteria").join(row.label for row in rows)


def closing_note(side: int) -> str:
    return sentences(
        tr("Heeling to starboard.") if side > 0 else tr("Heeling to port."),
        tr("For teaching only: this is not an approved loading instrument."),
    )


def _resting(heel: float, lolls: bool) -> str:
    if lolls and heel > 0:
        return tr("She rests at an angle of loll of {heel:.1f}° to starboard.", heel=heel)
    if lolls:
        return tr("She rests at an angle of loll of {heel:.1f}° to port.", heel=abs(heel))
    if heel > 0:
        return tr("She rests with a list of {heel:.1f}° to starboard.", heel=heel)
    return tr("She rests with a list of {heel:.1f}° to port.", heel=abs(heel))


@dataclass(frozen=True, repr=False)
class Criteria(Tabular):
    """Six rows, to loop over or to index. `side` is +1 if they were judged to starboard and -1 if to port.

    `resting_heel` is positive to starboard, and None if she capsizes.
    """

    rows: tuple[Criterion, ...]
    side: int
    flooding_angle: float | None = None
    resting_heel: float | None = 0.0

    @property
    def passed(self) -> bool:
        return all(row.passed for row in self.rows)

    @property
    def margins(self) -> list[float]:
        """The share by which each is met, the worst first. They are rounded, so that a tie is seen as one."""
        return sorted(round(row.actual / row.required - 1, 6) for row in self.rows)

    @property
    def verdict(self) -> str:
        if failed := sum(not row.passed for row in self.rows):
            return tr("She fails {failed} of the six criteria.", failed=failed)
        return tr("She meets all six criteria.")

    def __iter__(self) -> Iterator[Criterion]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, index: int) -> Criterion:
        return self.rows[index]

    def _notes(self) -> Iterator[str]:
        if self.resting_heel is None:
            yield tr("She has no resting heel: she capsizes.")
        elif self.rows[0].from_rest is not None:
            yield _resting(self.resting_heel, lolls=self.rows[-1].actual < 0)
            yield tr("The results use the areas from upright. The last column measures them from where she rests.")
        if (angle := self.flooding_angle) is not None and angle < 90:
            yield tr("She floods at {angle:g}°, so no part of her curve beyond {angle:g}° counts.", angle=angle)
            if ruled_out := labels(row for row in self.rows if row.ruled_out):
                yield tr("That rules out these criteria, and she cannot meet them: {names}.", names=ruled_out)
        yield closing_note(self.side)

    def _table(self) -> Table:
        rows = []
        for row in self.rows:
            required, actual = (fixed(value, 1 if row.unit == "°" else 3) for value in (row.required, row.actual))
            from_rest = "" if row.from_rest is None or row.ruled_out else fixed(row.from_rest)
            result = tr("pass") if row.passed else tr("FAIL")
            rows.append(
                (row.label, required, tr("ruled out") if row.ruled_out else actual, row.unit, result, from_rest)
            )
        count = 5 if self.rows[0].from_rest is None else 6
        header = (
            tr("Criterion"),
            tr("At least"),
            tr("Actual"),
            tr("Unit"),
            tr("Result", context="pass or fail"),
            tr("From rest"),
        )
        return Table(header[:count], [row[:count] for row in rows], "<>><<>"[:count], "\n".join(self._notes()))


class Curve(Protocol):
    """What the criteria ask of a GZ curve. Nothing beyond the heel `limit` counts."""

    @property
    def side(self) -> int: ...
    def area_to(self, degrees: float) -> float: ...
    def greatest_from(self, degrees: float, limit: float) -> float: ...
    def greatest(self, limit: float) -> tuple[float, float]: ...


def _limit(flooding_angle: float | None) -> float:
    return min(flooding_angle or 90.0, 90.0)


def _area(wording: str, angle: float, required: float, actual: float, ruled_out: bool = False) -> Criterion:
    return Criterion(wording.format(angle=angle), required, actual, "m·rad", ruled_out, _wording=(wording, angle))


def general_criteria(curve: Curve, gm: float, flooding_angle: float | None) -> Criteria:
    limit = _limit(flooding_angle)
    first, second = min(30.0, limit), min(40.0, limit)
    to_first, to_second = curve.area_to(first), curve.area_to(second)
    to_30 = tr_later("Area to 30°") if limit >= 30 else tr_later("Area to 30°, cut at {angle:g}°")
    to_40 = tr_later("Area to 40°") if limit >= 40 else tr_later("Area to {angle:g}°")
    from_30 = tr_later("Area from 30° to {angle:g}°") if 30 < limit < 40 else tr_later("Area from 30° to 40°")
    beyond_30 = curve.greatest_from(30, limit) if limit >= 30 else 0.0
    rows = (
        _area(to_30, limit, 0.055, to_first),
        _area(to_40, limit, 0.09, to_second),
        _area(from_30, limit, 0.03, to_second - to_first, limit <= 30),
        Criterion(tr_later("GZ at 30° or more"), 0.2, beyond_30, "m", limit < 30),
        Criterion(tr_later("Angle of greatest GZ"), 25.0, round(curve.greatest(limit)[1], 9), "°"),
        Criterion("GM", LEAST_GM, gm, "m"),
    )
    return Criteria(rows, curve.side, flooding_angle)


def with_rest(judged: Criteria, heel: float, area_to: Callable[[float], float]) -> Criteria:
    """The same, with her resting heel and the areas from there. `area_to` counts heels towards the judged side."""
    if abs(heel) < _LEAST_LIST:
        return replace(judged, resting_heel=heel)
    rest, limit = judged.side * heel, _limit(judged.flooding_angle)
    spans = ((rest, min(30.0, limit)), (rest, min(40.0, limit)), (max(rest, 30.0), min(40.0, limit)))
    areas = [
        replace(row, from_rest=area_to(end) - area_to(start) if end > start else 0.0)
        for row, (start, end) in zip(judged.rows, spans, strict=False)
    ]
    return replace(judged, rows=(*areas, *judged.rows[3:]), resting_heel=heel)
