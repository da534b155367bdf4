"""A hull floating level: her body plan and waterplane, above her hydrostatic curves."""

import math

from ..drawing import handles
from ..drawing.marks import Box, Text
from ..drawing.panel import view
from ..drawing.scene import TOP, Scene, amount
from ..language import tr
from ..statics.hulls.hull import Hull
from .hull_curves import COLUMNS, ROW_HEIGHT, curves_of, draw_row
from .hull_lines import Lines, body_plan, particulars

_READINGS = "displacement kb kmt lcb lcf waterplane_area volume tpc mct kml cb cm cp cw"


def _four_figures(value: float) -> str:
    return amount(value, decimals=min(7, max(0, 3 - math.floor(math.log10(abs(value) or 1)))))


class AtDraught:
    """One hull's picture at any draught."""

    def __init__(self, hull: Hull) -> None:
        self.hull, self._lines, self._table = hull, Lines(hull), curves_of(hull)
        bottom, top = hull.bounds[2]
        self.draughts = (bottom + hull.depth / 20, top)

    def draw(self, draught: float, curves: str, traced: bool = True) -> Scene:
        """The body plan and the waterplane of a hull floating level in sea water, above her hydrostatic curves.
        F is the centroid of the waterplane, and B is the centre of buoyancy, seen from above.
        """
        hull, lines = self.hull, self._lines
        draught = min(draught, lines.z[1])
        now, scene = hull.hydrostatics(draught), Scene(TOP + 150 + ROW_HEIGHT)
        body = body_plan(scene, Box(0, TOP, 236, TOP + 142), lines, draught)
        body.point("B", (0, now.kb))
        handles.slide(body, "draught", (body.x[0] + 14 * body.pixel, draught), (0, 1))
        ends = (lines.x[0] - hull.length / 50, lines.x[1] + hull.length / 50)
        plan = view(scene, Box(250, TOP + 18, 680, TOP + 142), ends, (-lines.half_breadth, lines.half_breadth))
        plan.shapes(lines.cuts("z", [draught])[0], "immersed_tint", "ink", 1.5)
        f_is_aft = now.lcf < now.lcb
        plan.point("B", (now.lcb, sum(lines.y) / 2), "right" if f_is_aft else "left")
        plan.point("F", (now.lcf, sum(lines.y) / 2), "left" if f_is_aft else "right")
        scene.texts.append(Text(465, TOP + 9, tr("Waterplane, with the bow to the right"), "faint", size=13))
        draw_row(scene, TOP + 150, hull, self._table, curves, now, traced)
        names = {"displacement": "Δ (t)", "waterplane_area": "Aw (m²)", "volume": tr("Volume (m³)")}
        return scene.say(
            tr("She is {dimensions}, at a draught of {draught:.5g} m.", dimensions=particulars(hull), draught=draught),
            *((names.get(f, COLUMNS[f].heading), _four_figures(getattr(now, f))) for f in _READINGS.split()),
        )
