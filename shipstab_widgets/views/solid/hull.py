"""A hull that can be turned, with the cuts of her lines plan or with the water round her."""

import math
from functools import lru_cache

import numpy as np

from ...drawing import handles
from ...drawing.marks import Box, Handle
from ...drawing.panel import rectangle
from ...drawing.scene import TOP, Scene, amount
from ...errors import Floats, InputError
from ...language import tr, tr_later
from ...statics.hulls.hull import Hull
from ...statics.hulls.solid import water_axes
from ...statics.ships.ship import Ship
from ..hull_lines import Lines, particulars
from .projection import Projection, view_axes
from .surface import Surface

_ROOM = Box(0, TOP, 680, 350)
_MARGIN = 34  # pixels round the hull, for her labels and grips
_PIXELS_A_DEGREE = 2.5
# The hull keeps its colours in both themes, so what is drawn on it does too.
_CUT_COLOURS = ("#a8307c", "#d97a00", "#0066a3")


class HullView:
    def __init__(self, hull: Hull) -> None:
        self.hull, self.lines, self._surface = hull, Lines(hull), Surface(hull.triangles)
        self._low, self._high = np.transpose(hull.bounds)
        self._offset = lru_cache(maxsize=1)(self.lines.offset)  # of the whole mesh, which may be very large
        self._centre = (self._low + self._high) / 2

    def _project(self, scene: Scene, axes: Floats, more: Floats) -> Projection:
        """The scale is fixed, except that it shrinks when she would not fit. `more` are points that must show too."""
        room = np.array([_ROOM.right - _ROOM.left, _ROOM.bottom - _ROOM.top]) - 2 * _MARGIN
        reach = 2 * np.abs((np.vstack([self._surface.points, more]) - self._centre) @ axes[:2].T).max(axis=0)
        least = max(math.hypot(self.hull.length, self.hull.breadth) / room[0], 1.3 * self.hull.depth / room[1])
        seen = Projection(scene, _ROOM, self._surface, axes, self._centre, max(least, *(reach / room)))
        # She can be grabbed anywhere in the box round her.
        corners = seen.panel.pixels(seen.flat(self._surface.points))
        area = rectangle(*(corners.min(axis=0) - 8), *(corners.max(axis=0) + 8))
        scene.handles.append(Handle(("turn", "tilt"), None, list(_PIXELS_A_DEGREE * np.eye(2)), [area], steady=True))
        return seen

    def _name_her_ends(self, seen: Projection) -> None:
        ends = [np.array((x, self._centre[1], self._high[2])) for x in self.lines.x]
        are_apart = math.dist(*seen.flat(ends)) > 60 * seen.panel.pixel
        for name, end, faces_us in zip(
            (tr("stern"), tr("bow")), ends, seen.axes[2, 0] * np.array([-1, 1]) > 0, strict=True
        ):
            if faces_us or (are_apart and seen.shows(end)):
                seen.panel.label(seen.flat(end) + (0, 8 * seen.panel.pixel), name, side="above", size=13)

    def with_cuts(self, turn: float, tilt: float, station: float, waterline: float, buttock: float) -> Scene:
        """Drag the hull to turn her. Three planes cut her, in the colours of the lines plan. Each cut is dotted where
        it passes behind her. The dot is one offset, where the section meets the waterline.
        """
        scene, places = Scene(_ROOM.bottom + 22), (station, buttock, waterline)
        seen = self._project(scene, view_axes(turn, tilt), np.empty((0, 3)))
        seen.shade()
        seen.draw_edges()
        points, inset = self._surface.points, 1e-6 * (self._high - self._low)
        inside = np.clip(places, points.min(axis=0) + inset, points.max(axis=0) - inset)
        for axis, (control, colour) in enumerate(zip(("station", "buttock", "waterline"), _CUT_COLOURS, strict=True)):
            loops = self._surface.cut(points[:, axis] - inside[axis])
            seen.draw_loops(loops, colour)
            # A cut that moves straight towards the eye cannot be dragged.
            if loops and np.hypot(*seen.axes[:2, axis]) > 0.25:
                on_cut = np.vstack(loops)
                # Each grip is on the near side of its cut, and apart from the other two.
                wanted = self._centre + (self._high - self._low) * _grip_place(axis, seen.axes[2])
                grip = on_cut[np.square((on_cut - wanted) / (self._high - self._low)).sum(axis=1).argmin()]
                handles.slide(seen.panel, control, seen.flat(grip), seen.axes[:2, axis], steady=True)
        if (offset := self._offset(station, waterline)) is not None:
            seen.panel.dot(seen.flat((station, math.copysign(offset, seen.axes[2, 1]), waterline)), radius=3.5)
        self._name_her_ends(seen)
        names = (tr("section", context="of a ship"), tr("buttock"), tr("waterline"))
        scene.legend(205, _ROOM.bottom + 10, *(("line", _CUT_COLOURS[i], names[i]) for i in (0, 2, 1)))
        return scene.say(
            tr("She is {dimensions}.", dimensions=particulars(self.hull)),
            (tr("Station, x"), amount(station, "m")),
            (tr("Waterline, z"), amount(waterline, "m")),
            (tr("Buttock, y"), amount(buttock, "m")),
            (tr("Offset: half-breadth, y"), tr("no hull") if offset is None else amount(offset, "m", 3)),
        )


def _grip_place(axis: int, to_eye: Floats) -> Floats:
    """As shares of her length, breadth and depth, from her middle."""
    side, top = np.copysign(0.5, to_eye[1:])
    return np.array([(0, 0, top), (-0.05, 0, top), (-0.2, side, 0)][axis])


class ShipView(HullView):
    def __init__(self, ship: Ship) -> None:
        if ship.tanks or ship.flooded:
            raise InputError(tr("hull_in_3d cannot show water inside a ship. Give one with no tanks and no damage."))
        super().__init__(ship.hull)
        self.ship, self._volume = ship, ship.floating.volume

    def afloat(self, turn: float, tilt: float, heel: float, trim: float) -> Scene:
        solid, scene = self.hull.solid, Scene(_ROOM.bottom + 22)
        (earth,) = water_axes(np.radians([heel]), np.radians([trim]))
        (level,), cut = solid.fill(earth[None], np.array([self._volume]), np.zeros(1))
        b = solid.origin + cut.centroid[:, 0] @ earth
        f = solid.origin + np.array([*cut.area_centroid[:, 0], level]) @ earth
        g = np.array(self.ship.centre_of_gravity)
        half = (self._high - self._low) / 2
        sides = rectangle(-1, -1, 1, 1) * (1.08 * half[0], 1.5 * math.hypot(*half[1:]))
        sea = solid.origin + np.column_stack([sides, np.full(4, level)]) @ earth
        seen = self._project(scene, view_axes(turn, tilt) @ earth, np.vstack([sea, g]))
        heights = (self._surface.points - solid.origin) @ earth[2] - level
        seen.panel.shape(seen.flat(sea), "water_tint", "water", 1)
        seen.shade()
        seen.tint(heights, "#0b4f80", 0.45)
        seen.draw_edges()
        loops = self._surface.cut(heights)
        seen.fill_loops(loops, "#56b4e9", 0.45)
        seen.draw_loops(loops, _CUT_COLOURS[2])
        for name, point, side in (("B", b, "below"), ("G", g, "above"), ("F", f, "right")):
            seen.panel.point(name, seen.flat(point), side)
        self._name_her_ends(seen)
        scene.legend(
            200, _ROOM.bottom + 10, ("patch", "#a5d0e0", tr("waterplane")), ("patch", "#628895", tr("hull under water"))
        )
        ahead, across, _ = earth @ (b - g)
        if abs(ahead) < 6e-4 * self.hull.length:
            verdict = tr("B is neither forward nor aft of G, so she would keep this trim.")
        elif ahead > 0:
            verdict = tr("B is forward of G. Let her go, and her bow would rise.")
        else:
            verdict = tr("B is aft of G. Let her go, and her bow would go down.")
        return scene.say(
            verdict,
            (
                tr("Waterplane area"),
                amount(float(cut.area[0]), "m²", max(0, 3 - math.ceil(math.log10(half[0] * half[1])))),
            ),
            (tr("x of F"), amount(f[0], "m")),
            (tr("y of F"), amount(f[1], "m")),
            (tr("B forward of G"), amount(ahead, "m")),
            ("GZ", amount(across, "m", 3)),
        )

    # The caption needs a mark, since the catalogues find only those that explorers show by default.
    afloat.__doc__ = tr_later(
        "Drag the hull to turn her. You hold her at a heel and a trim, and she sinks until she carries her weight. "
        "Her waterplane is shown through her deck, with its centroid F. B and G are inside her."
    )
