"""The explorer of a student's own hull: reading the file that they choose, and saying what went wrong."""

import re
import unicodedata
import warnings
from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from ..drawing.marks import Text
from ..drawing.scene import Scene
from ..errors import InputError, brief
from ..files.hulls.examples import example_hull
from ..files.hulls.reading import read_hull_bytes
from ..files.hulls.request import UNITS, UPS, Findings, Options
from ..files.source import OptionError
from ..language import tr, tr_later
from ..statics.hulls.hull import Hull
from ..views.hull_at_draught import AtDraught
from ..views.hull_curves import ROWS
from .controls import Choice, Control, Slider, Switch
from .explorer import Explorer
from .sheet_map import sheet_map

NO_FILE_YET = tr_later("Showing the Wigley hull until you choose a file.")
_AS_IN_FILE, _OR_METRES = tr_later("as in the file"), tr_later("as in the file, or metres")
# The options of `read_hull`: those that are typed, with their labels and an example, and those that are chosen.
TYPED = {
    "length": ("length= (m)", tr_later("only if asked for")),
    "waterline_spacing": ("waterline_spacing= (m)", tr_later("only if asked for")),
    "breadth": ("breadth= (m)", tr_later("only if asked for")),
    "perpendiculars": ("perpendiculars= (m)", tr_later("aft; fore")),
    "sheet": ("sheet=", tr_later("its title")),
    "cells": ("cells=", tr_later("such as B4:L24")),
}
CHOICES: dict[str, Control] = {
    "units": Choice("units=", (_OR_METRES, *UNITS), _OR_METRES),
    "up": Choice("up=", UPS, "z"),
    "origin": Choice("origin=", (_AS_IN_FILE, "keel"), _AS_IN_FILE),
    "fair": Switch(tr_later("fair: untick for hard chines"), True),
    "extend_to_baseline": Switch("extend_to_baseline=True", False),
    "skin": Switch("skin=True", False),
}


class Report(NamedTuple):
    """`sheet` is HTML. `titles` are those of a workbook's sheets."""

    outcome: Literal["read", "doubted", "refused"]
    words: str
    options_to_change: tuple[str, ...]
    sheet: str
    titles: tuple[str, ...]


def draught_controls(picture: AtDraught) -> dict[str, Control]:
    return {
        "draught": Slider.over("Draught T (m)", picture.draughts, 0.66),
        "curves": Choice("Curves", tuple(ROWS), next(iter(ROWS))),
    }


def _metres(option: str, typed: str) -> float:
    try:
        return float(typed.strip().removesuffix("m"))
    except ValueError:
        raise OptionError(
            tr("{option}= must be a number of metres, such as 1.5, not {typed}.", option=option, typed=brief(typed)),
            [option],
        ) from None


def _value(option: str, given: Any) -> Any:
    """What `read_hull` takes, from what is in the form."""
    if option in CHOICES:
        return None if str(given).startswith(_AS_IN_FILE) else given
    text = unicodedata.normalize("NFKC", given).strip()
    if not text or option in ("sheet", "cells"):
        return text.strip("'\"") or None
    if option == "perpendiculars":
        return tuple(_metres(option, part) for part in re.split(r"\s*[;,、]\s*|\s+(?!m)", text.strip("()")))
    return _metres(option, text)


class HullUpload(Explorer):
    def __init__(self, start: Mapping[str, Any]) -> None:
        self._shown: AtDraught | None = AtDraught(example_hull("wigley"))
        super().__init__(self._frame, draught_controls(self._shown), start)

    @property
    def hull(self) -> Hull:
        if self._shown is None:
            raise InputError(tr("There is no hull yet: the explorer's message says why the file could not be read."))
        return self._shown.hull

    def _frame(self, draught: float, curves: str) -> Scene:
        """Choose a table of offsets, a file of sections or a mesh. Check the length, breadth and depth
        that it was read with, and the look of the body plan, before you trust any figure.
        """
        if self._shown:
            return self._shown.draw(draught, curves)
        scene = Scene(self.scene.height)
        scene.summary = tr("No hull to draw: see the message above.")
        scene.texts.append(Text(340, 60, scene.summary, "faint", size=16))
        return scene

    def read(self, content: bytes, name: str, options: Mapping[str, Any]) -> Report:
        """Show this file's hull, or none. The draught's slider takes a new range."""
        findings = Findings()
        outcome: Literal["read", "doubted", "refused"]
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", UserWarning)  # they are shown in the report
                hull = read_hull_bytes(content, name, findings, **{key: _value(key, options[key]) for key in options})
            self._shown = AtDraught(hull)
            self.controls = draught_controls(self._shown)
            self.start = self.start | {"draught": self.controls["draught"].start}
            self.set(draught=self.start["draught"])
            outcome = "doubted" if hull.warnings else "read"
            words = "\n".join([tr("Read {name}.", name=name), *hull.warnings, *hull.notes])
            advised = tuple(option for option in vars(Options()) if f"{option}=" in " ".join(hull.warnings))
        except InputError as error:
            self._shown = None
            self.set()
            outcome, words, advised = "refused", str(error), getattr(error, "options", ())
            findings.suspects |= set(getattr(error, "cells", ()))
        return Report(outcome, words, advised, sheet_map(findings), tuple(findings.titles))
