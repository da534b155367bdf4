"""A section on a drawing board, beside its GZ curve and every attitude in which it can rest."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..drawing import handles
from ..drawing.marks import Box, Text
from ..drawing.panel import DASHED, Panel, Span, chart, view
from ..drawing.scene import TOP, Scene, amount
from ..drawing.ticks import ticks_for
from ..errors import Floats, InputError
from ..language import tr, tr_later
from ..statics.prisms.polygon import first_crossing
from ..statics.prisms.prism import Prism, PrismState
from ..statics.prisms.section import Section
from .prisms import centres, draw_prism
from .whole_turn import TURN, WHOLE_TURN, prism_curves

Point = tuple[float, float]
Corners = tuple[Point, ...]

ADD, REMOVE = tr_later("Add a corner"), tr_later("Remove the corner")
UPRIGHT = 5.0  # degrees; a body that rests within this is taken to be upright
_HEIGHT = 410
_RESTS = Box(376, 212, 680, _HEIGHT)


class Floated(NamedTuple):
    prism: Prism
    gz: Floats
    balances: Floats
    rests: list[PrismState]  # from the nearest to upright


@lru_cache(maxsize=4)
def floated(corners: Corners, alpha: float, gravity: Point) -> Floated | None:
    """None if the corners make no section."""
    try:
        prism = Prism(Section(corners), alpha, gravity)
    except InputError:
        return None
    (gz, _), balances = prism_curves(prism)
    return Floated(prism, gz, balances, [prism.at(heel) for heel in sorted(balances[balances[:, 2] == 1, 0], key=abs)])


def _is_inside(point: Point, corners: Corners) -> bool:
    arms = np.array([complex(*corner) - complex(*point) for corner in corners])
    # Seen from inside, the outline goes once round.
    return bool(arms.all()) and abs(np.angle(np.roll(arms, -1) / arms).sum()) > math.pi


def _verdict(found: Floated, corners: Corners) -> str:
    if len(found.rests) != 1:
        return tr(
            "It can rest in {count} attitudes, so it does not right itself from every heel.", count=len(found.rests)
        )
    (rest,) = found.rests
    if abs(rest.heel) > UPRIGHT:
        return tr("It always turns to a heel of {heel}, which is not upright.", heel=amount(rest.heel, "°", 0))
    if not _is_inside(found.prism.centre_of_gravity, corners):
        return tr("It rights itself, but G is outside it. Bring G inside.")
    if rest.bg <= 0:
        return tr("It rights itself from every heel. Now try it with G above B.")
    return tr("It rights itself from every heel, with G above B. Well done.")


def _draw_fault(board: Panel, outline: Floats) -> str:
    distinct = outline[(outline != np.roll(outline, -1, axis=0)).any(axis=1)]
    if len(distinct) > 3 and (edges := first_crossing(distinct)):
        board.lines([distinct[[i, (i + 1) % len(distinct)]] for i in edges], "gravity", 4)
        return tr("The two thick edges cross or touch. Move a corner to part them.")
    return tr("The corners lie on one line, so the section has no area. Move one.")


def _draw_grips(board: Panel, outline: Floats, chosen: int, gravity: Point, may_add: bool) -> None:
    following = np.roll(outline, -1, axis=0)
    for i, (corner, after) in enumerate(zip(outline, following, strict=True)):
        if may_add and math.dist(corner, after) > 50 * board.pixel:
            chosen_first = {"corner": i + 1}
            middle = (corner + after) / 2
            handles.move(board, "y", "z", middle, first=chosen_first, action=ADD, steady=True, sign="+", name=f"+{i}")
    if len(outline) > 3:
        # Away from the outline, but on the board.
        outward = outline[chosen] - (outline[chosen - 1] + following[chosen]) / 2
        outward = outward / length if (length := np.hypot(*outward)) > 1e-9 else np.array([0.6, 0.8])
        places = [outline[chosen] + 32 * board.pixel * outward @ turn for turn in _QUARTER_TURNS]
        handles.click(board, "corner", next(filter(board.shows, places), outline[chosen]), action=REMOVE, sign="×")
    for i, corner in enumerate(outline):
        handles.move(board, "y", "z", corner, first={"corner": i + 1}, sign=" ", name=str(i))
    handles.move(board, "tcg", "kg", gravity)


_QUARTER_TURNS = [np.linalg.matrix_power([[0, 1], [-1, 0]], count) for count in (0, 1, 3, 2)]


def _draw_rests(scene: Scene, found: Floated) -> None:
    section, count = found.prism.section, len(found.rests)
    columns = count if count < 3 else math.ceil(math.sqrt(1.5 * count))
    rows = -(-count // columns)
    width, height = (_RESTS.right - _RESTS.left) / columns, (_RESTS.bottom - _RESTS.top) / rows
    points = np.vstack([section.vertices, found.prism.centre_of_gravity])
    drawn = np.array([rest.to_earth(points) for rest in found.rests])
    low, high = drawn.min(axis=(0, 1)), drawn.max(axis=(0, 1))
    margin = 0.08 * (high - low).max()
    across, up = np.column_stack([low - margin, high + margin])
    for i, rest in enumerate(found.rests):
        left, top = _RESTS.left + width * (i % columns), _RESTS.top + height * (i // columns)
        panel = view(scene, Box(left + 2, top, left + width - 2, top + height - 17), tuple(across), tuple(up))
        draw_prism(panel, rest)
        b, g, _ = centres(rest)
        if count < 3:
            panel.point("B", b)
            panel.point("G", g)
        else:
            panel.dot(g, "gravity", 2)
        heel = amount(rest.heel, "°", 0)
        words = tr("It rests at {heel}.", heel=heel) if count < 3 else heel
        scene.texts.append(Text(left + width / 2, top + height - 8, words, size=13))


def draw_board(
    corners: Corners, chosen: int, alpha: float, gravity: Point, spans: tuple[Span, Span], may_add: bool
) -> Scene:
    scene, outline, found = Scene(_HEIGHT), np.array(corners), floated(corners, alpha, gravity)
    margin = 0.06 * (spans[0][1] - spans[0][0])
    x, y = ((low - margin, high + margin) for low, high in spans)
    ticks = ticks_for(*spans[0], 7), ticks_for(*spans[1], 7)
    board = chart(scene, Box(56, TOP + 18, 366, TOP + 328), x, y, "y (m)", "z (m)", *ticks)
    board.shape(outline, "body_tint" if found else None, "ink", 2, 0.8)
    board.dots(outline, radius=2.5)
    board.dot(outline[chosen], "pressure", 5)
    board.point("G", gravity)
    _draw_grips(board, outline, chosen, gravity, may_add)
    names = (tr("Area"), tr("Resting attitudes"), tr("Nearest to upright"), tr("GM there"), tr("G above B"))
    if found is None:
        scene.texts.append(Text(528, 190, tr("This outline cannot float."), "faint"))
        return scene.say(_draw_fault(board, outline), *((name, tr("none")) for name in names))
    reach = 1.15 * max(float(np.abs(found.gz).max()), 1e-3 * margin) if found.rests else margin
    graph = chart(
        scene, Box(432, TOP + 18, 664, 164), (-180, 180), (-reach, reach), tr("Heel φ (°)"), "GZ (m)", WHOLE_TURN
    )
    graph.level(0, dash=DASHED)
    graph.curve(TURN, found.gz, "ink", 1.8)
    for stable in (True, False):
        graph.dots([(heel, 0) for heel, _, kind in found.balances if kind == stable], radius=3, hollow=not stable)
    scene.legend(470, TOP + 6, ("dot", "ink", tr("stable")), ("ring", "ink", tr("unstable")))
    if not found.rests:  # it is wholly under water, with G at B
        blanks = (amount(found.prism.section.area, "m²"), "0", tr("none"), tr("none"), tr("none"))
        return scene.say(tr("It stays at any heel, so it does not right itself."), *zip(names, blanks, strict=True))
    _draw_rests(scene, found)
    nearest = found.rests[0]
    values = (
        amount(found.prism.section.area, "m²"),
        str(len(found.rests)),
        amount(nearest.heel, "°", 1),
        amount(nearest.gm, "m"),
        amount(nearest.bg, "m"),
    )
    return scene.say(_verdict(found, corners), *zip(names, values, strict=True))
