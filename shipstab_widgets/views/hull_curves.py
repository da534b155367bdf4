"""Hydrostatic curves, with the draught upward as a ship's own are drawn."""

import numpy as np

from ..drawing import handles
from ..drawing.marks import Box
from ..drawing.panel import DASHED, chart
from ..drawing.picture import Picture
from ..drawing.ticks import ticks_for
from ..errors import Floats
from ..language import tr, tr_later
from ..statics.hulls.hull import Hull
from ..statics.hulls.hydrostatics import Hydrostatics
from ..statics.water import SEA_WATER

ROW_HEIGHT = 226
ROWS = {
    tr_later("displacement and centres"): (("displacement",), ("kb", "kmt"), ("lcb", "lcf")),
    tr_later("sinkage and trim"): (("tpc",), ("mct",), ("kml",)),
    tr_later("form"): (("waterplane_area",), ("cb", "cp"), ("cm", "cw")),
}
COLUMNS = {column.field: column for column in Hydrostatics.columns}
_ACROSS = ((58, 240), (272, 454), (486, 656))
_COLOURS = {"kb": "buoyancy", "lcb": "buoyancy", "kmt": "metacentre", "kml": "metacentre", "lcf": "amber"}
_FROM_ZERO = {"displacement", "kb", "tpc", "mct", "kml", "waterplane_area"}


def curves_of(hull: Hull, density: float = SEA_WATER) -> Hydrostatics[Floats]:
    bottom, top = hull.bounds[2]
    return hull.hydrostatics(np.linspace(bottom, top, 41)[1:], density)


def draw_row(
    picture: Picture,
    top: float,
    hull: Hull,
    table: Hydrostatics[Floats],
    row: str,
    now: Hydrostatics[float] | None,
    traced: bool = True,
) -> None:
    """Three charts side by side, with `now` marked on them. Unless `traced`, the curves are left out."""
    draughts = hull.bounds[2]
    ticks = ticks_for(*draughts, 6)
    for i, (fields, (left, right)) in enumerate(zip(ROWS[row], _ACROSS, strict=True)):
        # The metacentres run off to infinity as the draught vanishes, so the shallowest draughts set no scale.
        values = np.concatenate([getattr(table, field)[7:] for field in fields])
        margin = max(0.08 * float(np.ptp(values)), 0.02 * float(np.abs(values).max()))
        span = (min(0, values.min()) if fields[0] in _FROM_ZERO else values.min() - margin, values.max() + margin)
        unit = COLUMNS[fields[0]].unit
        names = [tr(COLUMNS[field].label) for field in fields]
        title = tr("{first} and {second}", first=names[0], second=names[1]) if len(names) > 1 else names[0]
        title += f" ({unit})" if unit else ""
        box = Box(left, top + 20, right, top + ROW_HEIGHT - 44)
        y_ticks = [(at, "") for at, _ in ticks] if i else ticks
        x_ticks = ticks_for(*span, 5)
        if sum(len(words) + 1 for _, words in x_ticks) > 20:
            x_ticks = ticks_for(*span, 3)
        graph = chart(picture, box, span, draughts, title, "" if i else tr("Draught (m)"), x_ticks, y_ticks)
        if now:
            graph.level(now.draught, "water", 1.5)
            handles.slide(graph, "draught", (getattr(now, fields[0]), now.draught), (0, 1), name=str(i))
        key = []
        for field, name, sample in zip(fields, names, ("line", "dashed"), strict=False):
            colour, dashed = _COLOURS.get(field, "ink" if sample == "line" else "pressure"), sample == "dashed"
            if traced:
                graph.curve(getattr(table, field), table.draught, colour, 2, DASHED if dashed else None)
            key.append((sample if traced else "dot", colour, name))
            if now:
                graph.dot((getattr(now, field), now.draught), colour, 3.5)
        if len(key) > 1:
            picture.legend(left + 14, top + 9, *key)
