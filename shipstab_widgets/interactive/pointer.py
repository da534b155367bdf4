"""What a drag or a click on a picture does to its explorer. Points are in the picture's pixels."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..drawing.marks import Handle
from ..errors import Floats
from ..language import tr_later
from .controls import Slider, Switch
from .explorer import Explorer

GRIP_HINT = tr_later("The grey rings in the picture show what you can move by hand.")

_CLOSE_ENOUGH = 1.5  # pixels
_MOST_DRAWS = 3
_LEAST_ARM = 30.0  # pixels from a pivot; nearer than this, a small move would spin the body


def _reading(handle: Handle, point: Floats) -> Floats:
    """How much each control would have to change to bring the grip to this point."""
    offset = point - (0 if handle.knob is None else handle.knob)
    if handle.pivot is not None:
        return np.array(
            [np.degrees(np.angle(complex(*(point - handle.pivot)) / complex(*(point - offset - handle.pivot))))]
        )
    return np.asarray(np.linalg.lstsq(np.transpose(handle.along), offset, rcond=None)[0], float)


class Drag:
    """From the press on a handle until it is let go. A click does all its work at the press."""

    def __init__(self, explorer: Explorer, handle: Handle, press: Sequence[float]) -> None:
        self.explorer, self.plays = explorer, handle.plays
        explorer.begin_change()
        name = handle.controls[0]
        flipped = {name: not explorer.values[name]} if isinstance(explorer.controls[name], Switch) else {}
        if first := {
            name: value for name, value in {**flipped, **handle.first}.items() if value != explorer.values[name]
        }:
            explorer.set(**first)
        if handle.action:
            explorer.actions[handle.action]()
        self._handle, self._press, self._shift = handle, np.array(press, dtype=float), np.zeros(2)
        if handle.pivot is not None and math.dist(press, handle.pivot) < _LEAST_ARM:
            self._shift = handle.pivot - (0, 2 * _LEAST_ARM) - self._press
        self._has_moved = False
        self._start = self._values() if handle.along else np.zeros(0)

    def _values(self) -> Floats:
        return np.array([self.explorer.values[name] for name in self._handle.controls], dtype=float)

    def _lacking(self, point: Floats) -> Floats:
        """The change that is still needed to put the grabbed place under the pointer."""
        held = self._handle
        now = None if held.steady else self.explorer.scene.handle(held.key)
        change = _reading(now or held, point + self._shift) - _reading(held, self._press + self._shift)
        if now is None:
            change = self._start + np.clip(change, *held.within) - self._values()
        return change if held.pivot is None else (change + 180) % 360 - 180

    def _allowed(self, wanted: Floats) -> dict[str, Any]:
        """On each slider's steps. Only a body, or a view of one, goes round past the end of its slider."""
        values, goes_round = {}, self._handle.pivot is not None or self._handle.knob is None
        for name, value in zip(self._handle.controls, wanted.tolist(), strict=True):
            slider = self.explorer.controls[name]
            assert isinstance(slider, Slider)
            if goes_round and slider.most - slider.least == 360 and not slider.least <= value <= slider.most:
                value = (value - slider.least) % 360 + slider.least
            stepped = slider.least + round((value - slider.least) / slider.step) * slider.step
            values[name] = round(min(max(stepped, slider.least), slider.most), 10)
        return values

    def move(self, to: Sequence[float]) -> None:
        """Moving a part may heel the ship that carries it, so the move is corrected, by the secant method."""
        point = np.array(to, dtype=float)
        self._has_moved |= bool(np.abs(point - self._press).max() > 0.5)
        if not (self._handle.along and self._has_moved):
            return
        pixels = np.hypot(*np.transpose(self._handle.along))
        before, lacked = self._values(), self._lacking(point)
        wanted = before + lacked
        for _ in range(_MOST_DRAWS):
            values = self._allowed(wanted)
            if values.items() <= self.explorer.values.items():
                return
            self.explorer.set(**values)
            now, lacking = self._values(), self._lacking(point)
            if np.abs(lacking * pixels).max() < _CLOSE_ENOUGH:
                return
            gain = (lacked - lacking) / np.where(now == before, np.inf, now - before)
            before, lacked, wanted = now, lacking, now + lacking / np.where(gain > 0.3, gain, 1)


class Pointer:
    """Takes the reports of `pointer.js`. Each is whole in itself, since the page drops those that would queue."""

    def __init__(self, explorer: Explorer) -> None:
        self.explorer = explorer
        self._number: object = None
        self._drag: Drag | None = None
        self.paused = ""  # the player that a drag is holding; frames that were already on their way must be dropped

    def report(
        self, drag: object, key: str, press: Sequence[float], at: Sequence[float], done: bool
    ) -> dict[str, bool]:
        """Returns whether each player that the drag affects should now run."""
        if drag != self._number:
            self._number, self._drag, self.paused = drag, None, ""
            if handle := self.explorer.scene.handle(key):
                self._drag = Drag(self.explorer, handle, press)
        if self._drag is None:
            return {}
        player = self._drag.plays
        self.paused = "" if done else player
        if player and self.explorer.values[player]:
            self.explorer.set(**{player: 0})
        self._drag.move(at)
        return {player: done} if player else {}
