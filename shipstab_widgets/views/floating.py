"""Parts that many pictures of floating bodies share. Outlines arrive ready cut and ready turned."""

from typing import Any

import numpy as np

from ..drawing.panel import DASHED, Panel
from ..language import tr


def body(panel: Panel, outline: Any, immersed: Any) -> None:
    panel.shape(outline, "body_tint")
    panel.shape(immersed, "immersed_tint")
    panel.shape(outline, None, "ink", 2)


def couple(panel: Panel, gravity: Any, buoyancy: Any, length: float = 52, named: bool = False) -> None:
    """Weight pressing down on G and buoyancy up under B, as arrows of `length` pixels."""
    rise, gap = np.array([0, length * panel.pixel]), np.array([0, 8 * panel.pixel])
    # Each force slides along its line of action to where the two arrows cannot overlap.
    above = np.array([gravity[0], max(gravity[1], buoyancy[1])]) + gap
    below = np.array([buoyancy[0], min(gravity[1], buoyancy[1])]) - gap
    panel.line([gravity, above], "gravity", 1, DASHED)
    panel.line([buoyancy, below], "buoyancy", 1, DASHED)
    panel.arrow(above + rise, above, "gravity")
    panel.arrow(below - rise, below, "buoyancy")
    if named:
        panel.label(above + rise, tr("weight"), "gravity", "left")
        panel.label(below - rise, tr("buoyancy"), "buoyancy", "right")


def pressure_diagram(panel: Panel, points: Any, outward: Any, spacing: float = 17) -> None:
    """Pressure drawn outside a face: `outward` is its length and direction at each of the face's points."""
    points, outward = np.asarray(points, dtype=float), np.asarray(outward, dtype=float)
    panel.shape(np.vstack([points, (points + outward)[::-1]]), "pressure", opacity=0.14)
    distance = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
    count = max(1, round(distance[-1] / panel.pixel / spacing))
    stops = (np.arange(count) + 0.5) / count * distance[-1]
    sampled = np.array([np.interp(stops, distance, column) for column in (*points.T, *outward.T)]).T
    panel.arrows(sampled[:, :2] + sampled[:, 2:], sampled[:, :2], "pressure", 1)
