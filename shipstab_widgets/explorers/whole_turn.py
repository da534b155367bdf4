"""Lesson 05: a prism through a whole turn, beside its GZ and energy curves."""

from functools import lru_cache
from typing import Any

import numpy as np

from ..drawing import floating
from ..drawing.marks import Box
from ..drawing.panel import Span, chart, numbered, view
from ..errors import Floats, InputError
from ..statics import rectangle
from ..statics.prism import Prism, PrismState
from ..statics.rolling import settle
from ..statics.section import Section
from .controls import Player, Slider
from .frame import Explorer, explorer
from .prisms import beta_slider, centres, draw_centres, draw_prism, log
from .scene import TOP, Scene, amount

_TURN = np.linspace(-180, 180, 241)
_WHOLE_TURN = numbered(-180, -90, 0, 90, 180)


def _span(values: Floats, size: float) -> Span:
    margin = max(0.15 * float(np.ptp(values)), 1e-3 * size)
    return float(values.min()) - margin, float(values.max()) + margin


def _draw_turning(state: PrismState, curves: Floats, balances: Floats, reach: float, heights: Span) -> Scene:
    """The body beside its GZ and energy curves. Rows of `balances` are heel, BG, and 1 if stable."""
    scene = Scene(392)
    panel = view(scene, Box(0, TOP, 290, 392), (-1.08 * reach, 1.08 * reach), heights)
    draw_prism(panel, state)
    b, g, _ = centres(state)
    floating.couple(panel, g, b, 30)
    draw_centres(panel, state, metacentre=False)
    panel.scale_bar()
    scene.legend(362, TOP + 9, ("dot", "ink", "stable"), ("ring", "ink", "unstable"), ("dot", "pressure", "now"))
    now = 180 - (180 - state.heel) % 360
    for box, values, value, marks, x_title, y_title in (
        (Box(362, TOP + 24, 664, 186), curves[0], state.gz, 0 * balances[:, 0], "", "GZ (m)"),
        (Box(362, 216, 664, 348), curves[1], state.bg, balances[:, 1], "Heel φ (°)", "Energy: BG (m)"),
    ):
        graph = chart(scene, box, (-180, 180), _span(values, reach), x_title, y_title, _WHOLE_TURN)
        graph.curve(_TURN, values, "ink", 1.8)
        graph.plumb(now, "pressure", 1.2)
        points = np.column_stack([balances[:, 0], marks])
        graph.dots(points[balances[:, 2] == 1], radius=3)
        graph.dots(points[balances[:, 2] == 0], radius=3, hollow=True)
        graph.dot((now, value), "pressure", 5)
    return scene


_TIMES = np.linspace(0, 20, 401)
_DAMPING = 0.7  # 1/s


@lru_cache(maxsize=4)
def _log_curves(alpha: float, beta: float) -> tuple[Floats, Floats]:
    """As `_curves`, but quick enough for a slider: one quarter of the turn is mirrored, and the rests are known."""
    rests = rectangle.resting_heels(alpha, beta)
    rests, quarter = rests[~np.isnan(rests)].round(3), _TURN[120:181]
    _, gz, bg = log(alpha, beta)._float(np.concatenate([quarter, rests]))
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


def _curves(prism: Prism) -> tuple[Floats, Floats]:
    found = [(heel, stability == "stable") for heel, stability in prism._zeros() if stability != "neutral"]
    heels, stable = np.array(found).reshape(-1, 2).T
    _, gz, bg = prism._float(np.concatenate([_TURN, heels]))
    return np.array([gz, bg])[:, : len(_TURN)], np.column_stack([heels, bg[len(_TURN) :], stable])


@lru_cache(maxsize=4)
def _swing(alpha: float, beta: float, release: float) -> Floats:
    return settle(log(alpha, beta), release, ((1 + beta**2) / 12) ** 0.5, _DAMPING, _TIMES)


@explorer(
    alpha=Slider("Density ratio α", 0.1, 0.9, 0.01, 0.4),
    beta=beta_slider(1.1, 1.4),
    release=Slider("Let go from (°)", -180, 180, 1, 80),
    frame=Player("Time", 0, len(_TIMES) - 1, 1, 0),
)
def let_go(alpha: float, beta: float, release: float, frame: int) -> Scene:
    """Choose a heel and press ▶ to let a log 1 m deep go from there. It runs down its energy curve like a
    marble in a bowl. The curves are exact; the speed of the swing and its damping are only illustrative.
    """
    swing = _swing(alpha, beta, release) if frame else np.array([release])
    state = log(alpha, beta).at(float(swing[frame]))
    scene = _draw_turning(state, *_log_curves(alpha, beta), 0.87, (-1.42, 1.42))
    if frame == 0:
        verdict = "Held still. Press ▶ to let go."
    elif np.ptp(swing[max(frame - 30, 0) : frame + 1]) > 0.5 or (frame < 30 and abs(state.gz) > 1e-9):
        verdict = "Swinging: weight and buoyancy turn it."
    elif state.gm > -1e-9:
        verdict = "Settled, at the bottom of a valley."
    else:
        verdict = "Balanced on a hilltop: the least nudge would topple it."
    return scene.say(
        verdict,
        ("Time", amount(float(_TIMES[frame]), "s")),
        ("Heel φ", amount(180 - (180 - state.heel) % 360, "°", 1)),
        ("GZ", amount(state.gz, "m", 4)),
        ("BG", amount(state.bg, "m", 4)),
    )


_ELL = Section([(0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (0, 2)])


def your_section(prism: Prism | None = None, **start: Any) -> Explorer:
    """Turn any `Prism` through a whole circle. Starting values: heel."""
    afloat = Prism(_ELL, 0.4) if prism is None else prism
    if not isinstance(afloat, Prism):
        raise InputError(f"your_section needs a Prism, such as Prism(section, 0.4), not a {type(prism).__name__}.")
    curves, balances = _curves(afloat)
    points = np.vstack([afloat.section.vertices, afloat.centre_of_gravity])
    reach = float(np.hypot(*(points - afloat.section.centroid).T).max())
    outlines = [afloat.at(heel).to_earth(points)[:, 1] for heel in range(0, 360, 5)]
    heights = float(np.min(outlines)) - 0.3 * reach, float(np.max(outlines)) + 0.3 * reach
    rests = balances[balances[:, 2] == 1, 0]

    def draw(heel: float) -> Scene:
        """Your section, held at any heel, beside its GZ curve and its energy curve. It can rest at each
        filled dot. The slider opens on the deepest valley.
        """
        state = afloat.at(heel)
        if abs(state.gz) < 1e-9 * reach or (len(balances) and np.abs(balances[:, 0] - heel).min() <= 0.25):
            verdict = "In balance, to the slider's nearest step."
        else:
            verdict = f"Let go here, it turns {'anticlockwise' if state.gz > 0 else 'clockwise'}."
        return _draw_turning(state, curves, balances, reach, heights).say(
            verdict,
            ("GZ", amount(state.gz, "m", 3)),
            ("BG", amount(state.bg, "m", 3)),
            ("GM", amount(state.gm, "m", 3)),
            ("Resting heels", str(len(rests)) if len(balances) else "any"),
        )

    deepest = balances[balances[:, 1].argmin(), 0] if len(balances) else 0
    return Explorer(draw, {"heel": Slider("Heel φ (°)", -180, 180, 0.5, round(2 * deepest) / 2)}, start)
