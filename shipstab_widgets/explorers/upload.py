"""Lesson 06: a student's own hull, from a file chosen in the browser."""

import unicodedata
import warnings
from html import escape
from typing import Any

import ipywidgets as widgets

from ..drawing.marks import Text
from ..errors import InputError, brief
from ..files.examples import example_hull
from ..files.hull_files import UNITS, read_hull_bytes
from ..statics.hull import Hull
from .controls import Choice, Switch, row
from .frame import Explorer
from .hull_form import CURVES, AtDraught
from .scene import Scene

_SIZES = {"length": "length= (m)", "waterline_spacing": "waterline_spacing= (m)", "breadth": "breadth= (m)"}
_AS_IN_THE_FILE = "as in the file, or metres"
_WARNING, _ERROR = "#e69f00", "#d55e00"


def _size(option: str, typed: str) -> float | None:
    text = unicodedata.normalize("NFKC", typed).strip().removesuffix("m")
    try:
        return float(text) if text else None
    except ValueError:
        raise InputError(f"{option}= must be a number of metres, such as 1.5, not {brief(typed)}.") from None


class HullUpload(Explorer):
    """`hull` is the hull on show. `options` holds the widgets for the options of `read_hull`."""

    children: tuple[Any, ...]

    def __init__(self, start: dict[str, Any]) -> None:
        self._shown: AtDraught | None = AtDraught(example_hull("wigley"))
        self._file: tuple[bytes, str] | None = None
        super().__init__(self._frame, {"draught": self._shown.slider, "curves": CURVES}, start)
        self._blank_height = self._scene.height
        self.upload = widgets.FileUpload(description="Choose a file", layout={"width": "170px", "flex": "0 0 auto"})
        self.message = widgets.HTML("Showing the Wigley hull until you choose a file.", layout={"flex": "1 1 0"})
        style = {"description_width": "168px"}
        self.options = {
            name: widgets.Text(
                description=label, placeholder="only if asked for", continuous_update=False, style=style, layout=row()
            )
            for name, label in _SIZES.items()
        }
        self.options["units"], _ = Choice("units=", (_AS_IN_THE_FILE, *UNITS), _AS_IN_THE_FILE).build()
        self.options["fair"], _ = Switch("fair: untick for hard chines", True).build()
        self._form = widgets.Box(list(self.options.values()), layout={"flex_flow": "row wrap", "display": "none"})
        self.children = (widgets.HBox([self.upload, self.message]), self._form, *self.children)
        self.upload.observe(self._take_file, "value")
        for option in self.options.values():
            option.observe(self._read, "value")

    @property
    def hull(self) -> Hull:
        if self._shown is None:
            raise InputError("There is no hull yet: the explorer's message says why the file could not be read.")
        return self._shown.hull

    def _frame(self, draught: float, curves: str) -> Scene:
        """Choose a table of offsets (CSV, text or xlsx) or an STL mesh. Check the length, breadth and depth
        that it was read with, and the look of the body plan, before you trust any figure.
        """
        if self._shown:
            return self._shown.draw(draught, curves)
        scene = Scene(self._blank_height)
        scene.summary = "No hull to draw: see the message above."
        scene.texts.append(Text(340, 60, scene.summary, "faint", size=16))
        return scene

    def _take_file(self, _change: object) -> None:
        if not self.upload.value:
            return
        chosen = self.upload.value[0]
        # The last file's options must not be applied to this one unseen.
        self._file = None
        for name, option in self.options.items():
            option.value = {"units": _AS_IN_THE_FILE, "fair": True}.get(name, "")
        self._file = bytes(chosen["content"]), chosen["name"]
        self._form.layout.display = None
        self._read()

    def _read(self, _change: object = None) -> None:
        if self._file is None:
            return
        given, menders = {name: option.value for name, option in self.options.items()}, ()
        try:
            with warnings.catch_warnings(record=True) as doubts:
                warnings.simplefilter("always", UserWarning)
                length, spacing, breadth = (_size(name, given[name]) for name in _SIZES)
                units = given["units"] if given["units"] in UNITS else None
                self._shown = AtDraught(read_hull_bytes(*self._file, length, spacing, breadth, units, given["fair"]))
            words = " ".join([f"Read {self._file[1]}.", *(str(doubt.message) for doubt in doubts)])
            colour = _WARNING if doubts else "transparent"
            self._refit("draught", self._shown.slider)
        except InputError as error:
            self._shown, words, colour, menders = None, str(error), _ERROR, getattr(error, "options", ())
        # A $ or a backslash in a file's own words must not reach MathJax.
        self.message.value = (
            f'<div role="status" class="tex2jax_ignore mathjax_ignore" '
            f'style="line-height:1.4;padding:4px 8px;border-left:4px solid {colour}">{escape(words)}</div>'
        )
        for name, option in self.options.items():
            option.layout.border_left = f"4px solid {_ERROR if name in menders else 'transparent'}"
        self._redraw()


def your_hull(**start: Any) -> HullUpload:
    """Upload offsets or an STL mesh. The hull is then the explorer's `.hull`. Starting values: draught, curves."""
    return HullUpload(start)
