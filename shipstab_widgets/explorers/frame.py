"""What every explorer shares: controls above a live picture, a reset, and a still for readers with no kernel."""

import base64
from collections.abc import Callable, Mapping
from html import escape
from inspect import cleandoc
from typing import TYPE_CHECKING, Any

import ipywidgets as widgets

from ..drawing.svg import to_svg
from ..errors import InputError
from .controls import Control, Slider, Switch
from .scene import Scene

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Draw = Callable[..., Scene]


class Explorer(widgets.VBox):  # type: ignore[misc]
    """`draw` takes each control's value by name. Its docstring is the description shown under the picture."""

    def __init__(self, draw: Draw, controls: Mapping[str, Control], start: Mapping[str, Any]) -> None:
        self._draw, self._kinds = draw, dict(controls)
        self.description = " ".join(cleandoc(draw.__doc__ or "").split())
        self._start = {name: kind.start for name, kind in controls.items()} | self._checked(start)
        built = {name: kind.build() for name, kind in controls.items()}
        self.controls = {name: holder for name, (holder, _) in built.items()}
        switches = [shown for name, (_, shown) in built.items() if isinstance(controls[name], Switch)]
        others = [shown for _, shown in built.values() if shown not in switches]
        self._picture = widgets.HTML(layout={"width": "auto", "margin": "4px 0 0 0"})
        reset = widgets.Button(description="Reset", layout={"width": "72px", "flex": "0 0 auto"})
        reset.on_click(lambda _: self.reset())
        caption = widgets.HTML(
            f'<div style="line-height:1.4;opacity:.8">{escape(self.description)}</div>',
            layout={"flex": "1 1 0"},
        )
        super().__init__(
            [
                *(widgets.Box(row, layout={"flex_flow": "row wrap"}) for row in (others, switches) if row),
                self._picture,
                widgets.HBox([caption, reset], layout={"margin": "6px 0 0 0"}),
            ],
            layout={"max_width": "820px"},
        )
        self.add_class("shipstab-explorer")
        self.reset()
        for holder in self.controls.values():
            holder.observe(self._redraw, "value")

    def _checked(self, values: Mapping[str, Any]) -> dict[str, Any]:
        for name in values:
            if name not in self._kinds:
                raise InputError(f"There is no control {name!r}. The controls are {', '.join(self._kinds)}.")
        return {name: self._kinds[name].checked(name, value) for name, value in values.items()}

    @property
    def values(self) -> dict[str, Any]:
        # A slider's steps add up to numbers like 0.30000000000000004.
        held = ((name, holder.value) for name, holder in self.controls.items())
        return {name: round(value, 10) if isinstance(value, float) else value for name, value in held}

    def _redraw(self, _change: object = None) -> None:
        if not self._paused:
            self._scene = self._draw(**self.values)
            self._picture.value = to_svg(self._scene, self._scene.summary)

    def set(self, **values: Any) -> None:
        """Move controls by name, as in `explorer.set(heel=20)`."""
        checked = self._checked(values)
        self._paused = True
        try:
            for name, value in checked.items():
                self.controls[name].value = value
        finally:
            self._paused = False
        self._redraw()

    def _refit(self, name: str, slider: Slider) -> None:
        """Give a slider a new range and a new starting value."""
        self._kinds[name], self._start[name], holder = slider, slider.start, self.controls[name]
        self._paused = True
        with holder.hold_trait_notifications():
            holder.min, holder.max, holder.step, holder.value = slider.least, slider.most, slider.step, slider.start
        holder.readout_format, self._paused = slider.readout, False

    def reset(self) -> None:
        self.set(**self._start)

    def figure(self) -> "Figure":
        """The present picture, for slides and reports: `explorer.figure().savefig("picture.pdf")`."""
        from ..drawing.figure import to_figure

        return to_figure(self._scene)

    def __repr__(self) -> str:
        return self._scene.summary

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        from ..drawing.figure import png

        still = base64.b64encode(png(self.figure())).decode()
        bundle = super()._repr_mimebundle_(**kwargs) | {"text/plain": repr(self), "image/png": still}
        return bundle, {"image/png": {"width": self._scene.width, "alt": self.description}}


def explorer(**controls: Control) -> Callable[[Draw], Callable[..., Explorer]]:
    """Turn a function that draws one frame into one that opens an explorer, with optional starting values."""

    def decorate(draw: Draw) -> Callable[..., Explorer]:
        def open_explorer(**start: Any) -> Explorer:
            return Explorer(draw, controls, start)

        open_explorer.__name__ = open_explorer.__qualname__ = draw.__name__
        open_explorer.__doc__ = f"{cleandoc(draw.__doc__ or '')}\n\nStarting values: {', '.join(controls)}."
        return open_explorer

    return decorate
