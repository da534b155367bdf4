"""The explorer in which a student draws a section. Its state is the outline, besides its controls."""

import math
from collections import deque
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..drawing.scene import Scene
from ..errors import InputError
from ..language import tr
from ..statics.prisms.prism import Prism
from ..statics.prisms.section import Section
from ..views.section_board import ADD, REMOVE, Corners, draw_board
from .controls import Control, Counter, Slider
from .explorer import Explorer, check_names

MOST_CORNERS = 24
_BOAT = Prism(Section([(-1.5, 0), (1.5, 0), (2, 2), (-2, 2)]), 0.35, (0, 1))


def _sliders(prism: Prism) -> tuple[Slider, Slider]:
    """For y and z. The board is 6 m by 6 m, unless the section needs another size."""
    points = np.vstack([prism.section.vertices, prism.centre_of_gravity])
    low, high = points.min(axis=0), points.max(axis=0)
    size = float((high - low).max())
    if size >= 1 and (low >= (-3, 0)).all() and (high <= (3, 6)).all():
        return Slider("", -3, 3, 0.05, 0), Slider("", 0, 6, 0.05, 0)
    step = 10.0 ** math.floor(math.log10(size / 25))
    half = math.ceil(0.75 * size / step)
    y, z = (round(middle / step) for middle in (low + high) / 2)
    return (
        Slider("", round((y - half) * step, 10), round((y + half) * step, 10), step, 0),
        Slider("", round((z - half) * step, 10), round((z + half) * step, 10), step, 0),
    )


class SectionBoard(Explorer):
    """The controls `y` and `z` belong to the corner that `corner` chooses."""

    def __init__(self, prism: Prism | None, start: Mapping[str, Any]) -> None:
        prism = _BOAT if prism is None else prism
        if not isinstance(prism, Prism):
            raise InputError(
                tr("draw_section needs a Prism, such as Prism(section, 0.4), not a {kind}.", kind=type(prism).__name__)
            )
        if (count := len(prism.section.vertices)) > MOST_CORNERS:
            raise InputError(
                tr("A drawn section may have {most} corners, and this one has {count}.", most=MOST_CORNERS, count=count)
            )
        self.corners: Corners = tuple((y, z) for y, z in prism.section.vertices.round(10).tolist())
        self._history: deque[tuple[Corners, dict[str, Any]]] = deque(maxlen=100)
        self._changing: object = None
        across, up = _sliders(prism)
        self._board, ratio = ((across.least, across.most), (up.least, up.most)), prism.density_ratio
        controls: dict[str, Control] = {
            "corner": Counter("Corner", 1, count, 1, 1),
            "alpha": Slider("Density ratio α", min(0.05, ratio), max(0.95, ratio), 0.01, ratio),
            "y": replace(across, label="The corner's y (m)", start=self.corners[0][0]),
            "z": replace(up, label="The corner's z (m)", start=self.corners[0][1]),
            "tcg": replace(across, label="y of G (m)", start=prism.centre_of_gravity[0]),
            "kg": replace(up, label="z of G (m)", start=prism.centre_of_gravity[1]),
        }
        super().__init__(self._frame, controls, {})
        self.set(**start)
        self.start, self._first_corners = self.values, self.corners
        self._history.clear()
        self._changing = None
        self.actions = {ADD: self._add, REMOVE: self._remove, "G to the centroid": self._centre, "Undo": self._undo}

    def _frame(self, corner: float, alpha: float, y: float, z: float, tcg: float, kg: float) -> Scene:
        """Draw a section on the left, and place its G. On the right are its GZ curve and every attitude in which it can
        rest. A + adds a corner, and the × removes the chosen one. The code under the picture makes the same body.
        """
        chosen = round(corner) - 1
        corners = (*self.corners[:chosen], (y, z), *self.corners[chosen + 1 :])
        return draw_board(corners, chosen, alpha, (tcg, kg), self._board, len(corners) < MOST_CORNERS)

    @property
    def prism(self) -> Prism:
        """If the outline crosses itself there is none, and the error says where."""
        return Prism(Section(self.corners), self.values["alpha"], (self.values["tcg"], self.values["kg"]))

    @property
    def code(self) -> str:
        corners = ", ".join(f"({y + 0:.10g}, {z + 0:.10g})" for y, z in self.corners)
        alpha, tcg, kg = (self.values[name] + 0 for name in ("alpha", "tcg", "kg"))
        return (
            f"corners = [{corners}]\n"
            f"mine = ss.Prism(ss.Section(corners), {alpha:.10g}, centre_of_gravity=({tcg:.10g}, {kg:.10g}))"
        )

    def set(self, **values: Any) -> None:
        check_names(values, self.controls)
        chosen = int(self.controls["corner"].checked("corner", values.get("corner", self.values["corner"]))) - 1
        before = self.corners, self.values
        super().set(**dict(zip("yz", self.corners[chosen], strict=True)) | values)
        self.corners = (*self.corners[:chosen], (self.values["y"], self.values["z"]), *self.corners[chosen + 1 :])
        # All the moves of one slider, or of one drag, are undone together.
        changing = (chosen, values.keys() - {"corner"})
        if changing[1] and changing != self._changing:
            self._history.append(before)
            self._changing = changing

    def state(self) -> dict[str, Any]:
        return {"values": self.values, "corners": self.corners}

    def restore(self, state: Mapping[str, Any]) -> None:
        check_names(state["values"], self.controls)
        self._show(tuple((float(y), float(z)) for y, z in state["corners"]), self.values | state["values"])

    def begin_change(self) -> None:
        self._changing = None

    def reset(self) -> None:
        self._change(self._first_corners, self.start)

    def _show(self, corners: Corners, values: Mapping[str, Any]) -> None:
        self.corners, self._changing = corners, None
        self.controls["corner"] = Counter("Corner", 1, len(corners), 1, 1)
        super().set(**dict(values) | dict(zip("yz", corners[round(values["corner"]) - 1], strict=True)))

    def _change(self, corners: Corners, values: Mapping[str, Any]) -> None:
        self._history.append((self.corners, self.values))
        self._show(corners, self.values | dict(values))

    def _add(self) -> None:
        """In the middle of the edge after the chosen corner."""
        if len(self.corners) == MOST_CORNERS:
            raise InputError(tr("A drawn section may have {most} corners. Remove one first.", most=MOST_CORNERS))
        number = round(self.values["corner"])
        y, z = np.mean([self.corners[number - 1], self.corners[number % len(self.corners)]], axis=0).round(10).tolist()
        self._change((*self.corners[:number], (y, z), *self.corners[number:]), {"corner": number + 1})
        self._changing = (number, {"y", "z"})

    def _remove(self) -> None:
        if len(self.corners) == 3:
            raise InputError(tr("A section needs three corners. Add another before you remove this one."))
        number = round(self.values["corner"])
        self._change((*self.corners[: number - 1], *self.corners[number:]), {"corner": max(number - 1, 1)})

    def _centre(self) -> None:
        tcg, kg = np.round(self.prism.section.centroid, 10).tolist()
        self._change(self.corners, {"tcg": tcg, "kg": kg})

    def _undo(self) -> None:
        if self._history:
            self._show(*self._history.pop())
