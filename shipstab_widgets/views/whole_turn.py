"""A prism through a whole turn, beside its GZ and energy curves."""

from functools import lru_cache
from typing import Any

import numpy as np

from ..drawing import handles
from ..drawing.marks import Box
from ..drawing.panel import Span, chart, view
from ..drawing.scene import TOP, Scene
from ..drawing.ticks import numbered
from ..errors import Floats
from ..language import tr, tr_later
from ..statics.prisms import rectangle
from ..statics.prisms.prism import Prism, PrismState
from . import floating
from .prisms import centres, draw_prism, heel_by_hand, log

TURN = np.linspace(-180, 180, 241)
WHOLE_TURN = numbered(-180, -90, 0, 90, 180)


def _span(values: Floats, size: float) -> Span:
    margin = max(0.15 * float(np.ptp(values)), 1e-3 * size)
    return float(values.min()) - margin, float(values.max()) + margin


def draw_turning(
    state: PrismState, curves: Floats, balances: Floats, reach: float, heights: Span, control: str = "heel", **held: Any
) -> Scene:
    """The body beside its GZ and energy curves. Rows of `balances` are heel, BZ, and 1 if stable.

    `held` is for the handles that set `control`.
    """
    scene = Scene(392)
    panel = view(scene, Box(0, TOP, 290, 392), (-1.08 * reach, 1.08 * reach), heights)
    draw_prism(panel, state)
    heel_by_hand(panel, state, control, **held)
    b, g, _ = centres(state)
    floating.couple(panel, g, b, 30)
    panel.line([g, (b[0], g[1])], "ink", 3.5)
    panel.point("B", b)
    if abs(state.gz) > panel.pixel:
        panel.point("Z", (b[0], g[1]), "right" if b[0] > g[0] else "left")
    panel.point("G", g, "left" if b[0] >= g[0] - panel.pixel else "right")
    panel.scale_bar()
    scene.legend(
        362, TOP + 9, ("dot", "ink", tr("stable")), ("ring", "ink", tr("unstable")), ("dot", "pressure", tr("now"))
    )
    now = 180 - (180 - state.heel) % 360
    for box, values, value, marks, x_title, y_title in (
        (Box(362, TOP + 24, 664, 186), curves[0], state.gz, 0 * balances[:, 0], "", "GZ (m)"),
        (Box(362, 216, 664, 348), curves[1], state.bg, balances[:, 1], tr("Heel φ (°)"), tr_later("Energy: BZ (m)")),
    ):
        graph = chart(scene, box, (-180, 180), _span(values, reach), x_title, tr(y_title), WHOLE_TURN)
        graph.curve(TURN, values, "ink", 1.8)
        graph.plumb(now, "pressure", 1.2)
        points = np.column_stack([balances[:, 0], marks])
        graph.dots(points[balances[:, 2] == 1], radius=3)
        graph.dots(points[balances[:, 2] == 0], radius=3, hollow=True)
        graph.dot((now, value), "pressure", 5)
        handles.slide(graph, control, (now, value), (1, 0), name=y_title, **held)
    return scene


@lru_cache(maxsize=4)
def log_curves(alpha: float, beta: float) -> tuple[Floats, Floats]:
    """As `prism_curves`, but quick enough for a slider: a quarter turn is mirrored, and the rests are known."""
    rests = rectangle.resting_heels(alpha, beta)
    rests, quarter = rests[~np.isnan(rests)].round(3), TURN[120:181]
    gz, bg = log(alpha, beta).gz_and_bg(np.concatenate([quarter, rests]))
    found = [(heel, height, 1.0) for heel, height in zip(rests, bg[61:], strict=True)]
    gz, bg = gz[:61], bg[:61]
    # A face that is level is in balance, and there is a hilltop between any two valleys.
    found += [(heel, bg[i], 0.0) for heel, i in ((0, 0), (90, 60)) if heel not in rests]
    if len(rests) == 2:
        between = np.linspace(rests[0], rests[1], 33)[1:-1]
        heights = log(alpha, beta).bg(between)
        found.append((between[heights.argmax()], heights.max(), 0.0))
    balances = [(turn + side * heel, *rest) for heel, *rest in found for side in (1, -1) for turn in (-180, 0, 180)]
    half = np.array([[*gz, *-gz[-2::-1]], [*bg, *bg[-2::-1]]])
    return np.hstack([half[:, :-1], half]), np.unique([row for row in balances if -180 < row[0] <= 180], axis=0)


def prism_curves(prism: Prism) -> tuple[Floats, Floats]:
    found = [(each.heel, each.stability == "stable") for each in prism.equilibria() if each.stability != "neutral"]
    heels, stable = np.array(found).reshape(-1, 2).T
    gz, bg = prism.gz_and_bg(np.concatenate([TURN, heels]))
    return np.array([gz, bg])[:, : len(TURN)], np.column_stack([heels, bg[len(TURN) :], stable])
