"""A fresh widget for each kind of control, so that copies of an explorer share nothing."""

from html import escape
from typing import Any

import ipywidgets as widgets
from traitlets import CFloat

from ..interactive.controls import Choice, Control, Player, Slider, Switch
from ..language import tr

LABEL_STYLE = {"description_width": "168px"}
RIGHT, WARNING, ERROR = "#009e73", "#e69f00", "#d55e00"


def row(**layout: str) -> widgets.Layout:
    """A line to itself. The style sheet puts two on a line when there is room for both."""
    return widgets.Layout(**{"flex": "1 1 100%", "width": "auto", **layout})


def prose(html: str) -> str:
    """In the size and spacing of the lesson's own text."""
    return f'<div style="line-height:1.5;font-size:var(--jp-content-font-size1)">{html}</div>'


def notice(words: str, colour: str) -> str:
    # A $ or a backslash in a person's own words must not reach MathJax.
    return (
        f'<div role="status" class="tex2jax_ignore mathjax_ignore" '
        f'style="line-height:1.4;white-space:pre-line;padding:4px 8px;border-left:4px solid {colour}">'
        f"{escape(words)}</div>"
    )


class _QuietSlider(widgets.FloatSlider):  # type: ignore[misc]
    """Does not echo each move back to the browser, where the picture would have to queue behind it."""

    value = CFloat(0.0).tag(sync=True, echo_update=False)


def slider_range(slider: Slider) -> dict[str, Any]:
    return {"min": slider.least, "max": slider.most, "step": slider.step, "readout_format": f".{slider.decimals}f"}


def _player(control: Player, value: int) -> tuple[Any, Any]:
    ends = {"min": int(control.least), "max": int(control.most)}
    slider = widgets.IntSlider(
        value, **ends, description=tr(control.label), readout=False, style=LABEL_STYLE, layout=row(flex="1 1 0")
    )
    play = widgets.Play(value, **ends, interval=50, show_repeat=False, layout={"flex": "0 0 84px"})
    # In the browser, so that a frame echoed late by the kernel cannot wind the player back.
    widgets.jslink((play, "value"), (slider, "value"))
    return slider, widgets.HBox([slider, play], layout=row(align_items="flex-end"))


def build(control: Control, value: Any) -> tuple[Any, Any]:
    """The widget that holds the value, and the one to show."""
    if isinstance(control, Player):
        return _player(control, value)
    shared = {"value": value, "description": tr(control.label)}
    if isinstance(control, Switch):
        widget = widgets.Checkbox(**shared, indent=False, layout=row(flex="0 0 auto", margin="2px 18px 2px 10px"))
    elif isinstance(control, Choice):
        options = [(tr(option), option) for option in control.options]
        # Plain options, where they can be, since programs read them back.
        is_plain = all(words == option for words, option in options)
        widget = widgets.Dropdown(
            **shared, options=control.options if is_plain else options, style=LABEL_STYLE, layout=row()
        )
    else:
        widget = _QuietSlider(**shared, **slider_range(control), style=LABEL_STYLE, layout=row())
    return widget, widget


def put(widget: Any, value: Any, new_range: Control | None, more_to_come: bool) -> None:
    """Move a widget from the kernel."""
    if not hasattr(widget, "step"):
        widget.value = value
        return
    # To correct the last digit of a slider's own value would pull the handle back during a drag.
    if new_range or round(widget.value, 10) != value:
        # A slider that updates continuously sends back its nearest step, which may arrive after a newer value.
        # A new range goes in the same message, or the browser would clamp the old value and send that back.
        settings = {"continuous_update": False, "value": value}
        with widget.hold_sync(), widget.hold_trait_notifications():
            for trait, setting in (
                settings | (slider_range(new_range) if isinstance(new_range, Slider) else {})
            ).items():
                setattr(widget, trait, setting)
    if not more_to_come:
        widget.continuous_update = True


def is_snap(widget: Any, old: Any, new: Any) -> bool:
    """Whether a slider has only gone to the step that was nearest."""
    if not hasattr(widget, "step"):
        return False
    return bool(abs(new - widget.min - round((old - widget.min) / widget.step) * widget.step) < 1e-9 * widget.step)
