"""Lesson 06: drawing a hull, and measuring it."""

import math
from functools import cache
from typing import Any

import numpy as np

from ..drawing.marks import Box, Text
from ..drawing.panel import Panel, view
from ..errors import Floats
from ..files.examples import example_hull
from ..statics.hull import Hull
from ..statics.textbook import simpson_multipliers
from . import hull_views
from .controls import Choice, Slider
from .frame import Explorer, explorer
from .hull_curves import COLUMNS, ROW_HEIGHT, ROWS, curves_of, draw_row
from .hull_views import LINES_PLAN_HEIGHT, Lines, given_hull, slider_over, within
from .scene import TOP, Scene, amount


def particulars(hull: Hull) -> str:
    return f"{hull.length:.5g} m long, {hull.breadth:.5g} m wide and {hull.depth:.5g} m deep"


def lines_plan(hull: Hull | None = None, **start: Any) -> Explorer:
    """The lines of any `Hull`, by default the cargo ship. Starting values: station, waterline, buttock."""
    lines = Lines(given_hull(hull))

    def draw(station: float, waterline: float, buttock: float) -> Scene:
        """Three families of slices through one hull, with the bow to the right. Each slice that you choose
        is a curve in one view and a straight line in the other two. The dot is one offset.
        """
        scene = Scene(TOP + LINES_PLAN_HEIGHT + 22)
        sheer, plan, body = hull_views.lines_plan(scene, TOP, lines)
        half, side = lines.half_breadth, 1 if station >= sum(lines.x) / 2 else -1
        sheer.shapes(lines.cuts("y", [max(buttock, lines.buttocks[0])])[0], None, "amber", 2.5)
        plan.line([(x, buttock) for x in lines.x], "amber", 2.5)
        body.lines([[(y, z) for z in lines.z] for y in (-buttock, buttock)], "amber", 2.5)
        plan.shapes([within(loop, 1, 0) for loop in lines.cuts("z", [waterline])[0]], None, "buoyancy", 2.5)
        sheer.line([(x, waterline) for x in lines.x], "buoyancy", 2.5)
        body.line([(-half, waterline), (half, waterline)], "buoyancy", 2.5)
        body.shapes(lines.cuts("x", [station])[0], None, "pressure", 2.5)
        sheer.line([(station, z) for z in lines.z], "pressure", 2.5)
        plan.line([(station, 0), (station, half)], "pressure", 2.5)
        if (offset := lines.offset(station, waterline)) is not None:
            sheer.dot((station, waterline), radius=3.5)
            plan.dot((station, offset), radius=3.5)
            body.dot((side * offset, waterline), radius=3.5)
        key = (("line", "pressure", "section"), ("line", "buoyancy", "waterline"), ("line", "amber", "buttock"))
        scene.legend(205, TOP + LINES_PLAN_HEIGHT + 12, *key)
        return scene.say(
            f"She is {particulars(lines.hull)}.",
            ("Station, x", amount(station, "m")),
            ("Waterline, z", amount(waterline, "m")),
            ("Offset: half-breadth, y", "no hull" if offset is None else amount(offset, "m", 3)),
        )

    controls = {
        "station": slider_over("Station x (m)", lines.x, 0.87),
        "waterline": slider_over("Waterline z (m)", lines.z, 0.45),
        "buttock": slider_over("Buttock y (m)", (0, 0.95 * lines.half_breadth), 0.63),
    }
    return Explorer(draw, controls, start)


@cache
def _design_waterline() -> tuple[Floats, float]:
    """The cargo ship's starboard waterline at 7.5 m, from aft to forward, and the area of her waterplane."""
    (loop,) = example_hull().outline("z", 7.5)
    edge = np.vstack([loop[(loop[:, 1] > 0) & (loop[:, 0] > 0)], (120, 0)])
    transom = (0, loop[loop[:, 0] < 1e-9, 1].max())
    return np.vstack([transom, edge[np.argsort(edge[:, 0])]]), example_hull().hydrostatics(7.5).waterplane_area


@explorer(
    intervals=Slider("Intervals", 2, 20, 2, 4),
    rule=Choice("Join the offsets by", ("straight lines", "parabolas"), "straight lines"),
)
def simpson_rule(intervals: float, rule: str) -> Scene:
    """Half of the cargo ship's waterplane at a draught of 7.5 m, with its breadth stretched. You know only the
    offsets at the dots. The number under each is its multiplier in the rule.
    """
    edge, exact = _design_waterline()
    count = round(intervals)
    x = np.linspace(0, 120, count + 1)
    y, spacing = np.interp(x, *edge.T), 120 / count
    trapezia, simpson = np.array([1, *[2] * (count - 1), 1]), simpson_multipliers(count)
    areas = {"straight lines": float(spacing * trapezia @ y), "parabolas": float(2 * spacing / 3 * simpson @ y)}
    joined = np.column_stack([x, y])
    if rule == "parabolas":
        t = np.linspace(-1, 1, 2 + 60 // count)[:, None]
        arcs = zip(joined[:-1:2], joined[1::2], joined[2::2], strict=True)
        joined = np.vstack([b + (c - a) / 2 * t + (a - 2 * b + c) / 2 * t**2 for a, b, c in arcs])
    scene = Scene(290)
    panel = Panel(scene, Box(0, TOP + 20, 680, 290), (-4, 124), (-1.6, 11))
    panel.shape([(0, 0), *edge], "amber_tint")
    panel.shape([(0, 0), *joined], "blue_tint", "buoyancy", 2)
    panel.line([(0, 0), *edge], "ink", 1.5)
    panel.lines([[(at, 0), (at, height)] for at, height in zip(x, y, strict=True)], "buoyancy", 1)
    panel.dots(np.column_stack([x, y]), radius=3)
    for at, multiplier in zip(x, simpson if rule == "parabolas" else trapezia, strict=True):
        panel.text((at, -0.8), f"{multiplier:g}")
    key = (("line", "ink", "true waterline"), ("patch", "blue_tint", "counted"), ("patch", "amber_tint", "missed"))
    scene.legend(20, TOP + 9, *key)
    error = 100 * (areas[rule] / exact - 1)
    name = "Simpson's rule" if rule == "parabolas" else "The trapezium rule"
    return scene.say(
        f"{name} is {amount(abs(error), '%')} too {'large' if error > 0 else 'small'}.",
        ("Spacing", amount(spacing, "m")),
        ("By straight lines", amount(areas["straight lines"], "m²", 1)),
        ("By parabolas", amount(areas["parabolas"], "m²", 1)),
        ("True area, both sides", amount(exact, "m²", 1)),
    )


_READINGS = "displacement kb kmt lcb lcf waterplane_area volume tpc mct kml cb cm cp cw"


def _four_figures(value: float) -> str:
    return amount(value, decimals=min(7, max(0, 3 - math.floor(math.log10(abs(value) or 1)))))


class AtDraught:
    """One hull's picture at any draught."""

    def __init__(self, hull: Hull) -> None:
        self.hull, self._lines, self._table = hull, Lines(hull), curves_of(hull)
        bottom, top = hull.bounds[2]
        self.slider = slider_over("Draught T (m)", (bottom + hull.depth / 20, top), 0.66)

    def draw(self, draught: float, curves: str) -> Scene:
        """The body plan and the waterplane of a hull floating level in sea water, above her hydrostatic curves.
        F is the centroid of the waterplane, and B is the centre of buoyancy, seen from above.
        """
        hull, lines = self.hull, self._lines
        draught = min(draught, lines.z[1])
        now, scene = hull.hydrostatics(draught), Scene(TOP + 150 + ROW_HEIGHT)
        body = hull_views.body_plan(scene, Box(0, TOP, 236, TOP + 142), lines, draught)
        body.point("B", (0, now.kb))
        ends = (lines.x[0] - hull.length / 50, lines.x[1] + hull.length / 50)
        plan = view(scene, Box(250, TOP + 18, 680, TOP + 142), ends, (-lines.half_breadth, lines.half_breadth))
        plan.shapes(lines.cuts("z", [draught])[0], "immersed_tint", "ink", 1.5)
        f_is_aft = now.lcf < now.lcb
        plan.point("B", (now.lcb, sum(lines.y) / 2), "right" if f_is_aft else "left")
        plan.point("F", (now.lcf, sum(lines.y) / 2), "left" if f_is_aft else "right")
        scene.texts.append(Text(465, TOP + 9, "Waterplane, with the bow to the right", "faint", size=13))
        draw_row(scene, TOP + 150, hull, self._table, curves, now)
        shorter = {"displacement": "Δ (t)", "waterplane_area": "Aw (m²)"}
        return scene.say(
            f"She is {particulars(hull)}, at a draught of {draught:.5g} m.",
            *((shorter.get(f, COLUMNS[f].heading), _four_figures(getattr(now, f))) for f in _READINGS.split()),
        )


CURVES = Choice("Curves", tuple(ROWS), next(iter(ROWS)))


def hydrostatic_curves(hull: Hull | None = None, **start: Any) -> Explorer:
    """The curves of any `Hull`, by default the cargo ship. Starting values: draught, curves."""
    picture = AtDraught(given_hull(hull))
    return Explorer(picture.draw, {"draught": picture.slider, "curves": CURVES}, start)
