"""The pages that the command line draws on request."""

import numpy as np

from ..drawing.marks import Box, Text
from ..drawing.panel import chart
from ..drawing.picture import Picture
from ..errors import Floats
from ..language import tr
from ..statics.hulls.hull import Hull
from .hull_curves import ROW_HEIGHT, ROWS, curves_of, draw_row
from .hull_lines import LINES_PLAN_HEIGHT, Lines, lines_plan, particulars


def _titled(height: float, name: str, subtitle: str) -> Picture:
    picture = Picture(height)
    title = name if len(name) <= 60 else name[:59] + "…"
    picture.texts += [Text(2, 14, title, anchor="start", size=15, bold=True), Text(2, 34, subtitle, "faint", "start")]
    return picture


def hull_sheet(hull: Hull, name: str, density: float) -> Picture:
    """The lines plan above all the hydrostatic curves."""
    top, table = 52 + LINES_PLAN_HEIGHT, curves_of(hull, density)
    subtitle = tr("{dimensions}, in water of {density:g} t/m³", dimensions=particulars(hull), density=density)
    picture = _titled(top + len(ROWS) * ROW_HEIGHT + 4, name, subtitle)
    lines_plan(picture, 48, Lines(hull))
    for i, row in enumerate(ROWS):
        draw_row(picture, top + i * ROW_HEIGHT, hull, table, row, None)
    return picture


def gz_sheet(heels: Floats, levers: Floats, name: str, condition: str, side: str) -> Picture:
    picture = _titled(440, name, condition)
    # Far below zero she is lost anyway, and the part that matters would be squashed.
    top = max(float(levers.max()), 0.1 * float(np.abs(levers).max()), 1e-6)
    span = (min(max(float(levers.min()), -top), 0) - 0.1 * top, 1.15 * top)
    across = tr("Heel to starboard (°)") if side == "starboard" else tr("Heel to port (°)")
    titles = (across, tr("Righting lever GZ (m)"))
    graph = chart(picture, Box(62, 56, 664, 394), (heels[0], heels[-1]), span, *titles)
    graph.level(0, "ink")
    graph.curve(heels, levers)
    return picture
