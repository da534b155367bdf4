"""The kinds of control an explorer can have. Each makes a fresh widget, so copies share nothing."""

from dataclasses import dataclass
from typing import Any, Protocol

import ipywidgets as widgets
from traitlets import CFloat

from ..errors import InputError, between, brief

_LABEL_WIDTH = "168px"


def row(**layout: str) -> widgets.Layout:
    """Two controls share a line when there is room for both."""
    return widgets.Layout(**{"flex": "1 1 390px", "width": "auto", **layout})


class _QuietSlider(widgets.FloatSlider):  # type: ignore[misc]
    """Does not echo each move back to the browser, where the picture would have to queue behind it."""

    value = CFloat(0.0).tag(sync=True, echo_update=False)


class Control(Protocol):
    @property
    def start(self) -> Any: ...

    def build(self) -> tuple[Any, Any]:
        """The widget that holds the value, and the one to show."""

    def checked(self, name: str, value: Any) -> Any: ...


@dataclass(frozen=True)
class Slider:
    label: str
    least: float
    most: float
    step: float
    start: float

    @property
    def readout(self) -> str:
        decimals = len(f"{self.step:f}".rstrip("0").partition(".")[2])
        return f".{decimals}f"

    def build(self) -> tuple[Any, Any]:
        slider = _QuietSlider(
            self.start,
            min=self.least,
            max=self.most,
            step=self.step,
            description=self.label,
            readout_format=self.readout,
            style={"description_width": _LABEL_WIDTH},
            layout=row(),
        )
        return slider, slider

    def checked(self, name: str, value: Any) -> float:
        return between(name, value, self.least, self.most)


class Player(Slider):
    """A slider of whole frames that can also run by itself."""

    def build(self) -> tuple[Any, Any]:
        ends = {"min": int(self.least), "max": int(self.most)}
        slider = widgets.IntSlider(
            int(self.start),
            **ends,
            description=self.label,
            readout=False,
            style={"description_width": _LABEL_WIDTH},
            layout=row(flex="1 1 auto"),
        )
        play = widgets.Play(int(self.start), **ends, interval=50, show_repeat=False, layout={"flex": "0 0 auto"})
        # In the browser, so that a frame echoed late by the kernel cannot wind the player back.
        widgets.jslink((play, "value"), (slider, "value"))
        return slider, widgets.HBox([slider, play], layout=row())


@dataclass(frozen=True)
class Choice:
    label: str
    options: tuple[str, ...]
    start: str

    def build(self) -> tuple[Any, Any]:
        menu = widgets.Dropdown(
            options=self.options,
            value=self.start,
            description=self.label,
            style={"description_width": _LABEL_WIDTH},
            layout=row(),
        )
        return menu, menu

    def checked(self, name: str, value: Any) -> Any:
        if value not in self.options:
            raise InputError(f"{name} must be one of {', '.join(map(repr, self.options))}, not {brief(value)}.")
        return value


@dataclass(frozen=True)
class Switch:
    label: str
    start: bool

    def build(self) -> tuple[Any, Any]:
        layout = row(flex="0 0 auto", margin="2px 18px 2px 10px")
        box = widgets.Checkbox(self.start, description=self.label, indent=False, layout=layout)
        return box, box

    def checked(self, name: str, value: Any) -> bool:
        if value not in (True, False):
            raise InputError(f"{name} must be True or False, not {brief(value)}.")
        return bool(value)
