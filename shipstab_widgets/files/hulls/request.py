"""What the user asks of the reader, and what the reader finds beside the hull."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields

from ...errors import brief, positive
from ...language import listed, tr
from ..source import Cell, OptionError
from ..tables.reading import Sheet
from .layouts.page import Layout

UNITS = ("m", "cm", "mm", "ft", "in")
UPS = ("z", "y", "x", "-z", "-y", "-x")
LONGEST_SHIP = 1000.0


@dataclass(frozen=True)
class Options:
    """As in `read_hull`."""

    length: float | None = None
    waterline_spacing: float | None = None
    breadth: float | None = None
    units: str | None = None
    fair: bool = True
    perpendiculars: tuple[float, float] | None = None
    sheet: str | None = None
    cells: str | None = None
    extend_to_baseline: bool = False
    skin: bool = False
    up: str = "z"
    origin: str | None = None

    def __post_init__(self) -> None:
        for name in ("length", "waterline_spacing", "breadth"):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, positive(name, getattr(self, name)))
        switch = (False, True)
        allowed = {
            "units": (None, *UNITS),
            "up": UPS,
            "origin": (None, "keel"),
            "skin": switch,
            "extend_to_baseline": switch,
        }
        for name, values in allowed.items():
            if (value := getattr(self, name)) not in values:
                raise OptionError(
                    tr(
                        "{name} must be one of {choices}, not {value}.",
                        name=name,
                        choices=listed(map(repr, values)),
                        value=brief(value),
                    ),
                    [name],
                )

    def refuse(self, names: Sequence[str], reason: str) -> None:
        """An option that would do nothing is a misunderstanding, and so an error. `reason` names the `{options}`."""
        if given := [
            each.name for each in fields(self) if each.name in names and getattr(self, each.name) != each.default
        ]:
            options = tr(" and ", context="between options").join(f"{name}=" for name in given)
            raise OptionError(tr(reason, options=options), given)


@dataclass
class Findings:
    """Filled in as reading goes on, so that it can be shown even if reading fails.

    `notes` say what was left out or assumed. `doubts` say what may be wrong, in the cells that are `suspects`.
    """

    titles: Sequence[str] = ()
    sheet: Sheet | None = None
    layout: Layout | None = None
    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    suspects: set[Cell] = field(default_factory=set)
