"""The drawings of any hull: its lines plan, body plan and waterplane."""

import math
from functools import cached_property

import numpy as np

from ..drawing.marks import Box, Text
from ..drawing.panel import Panel, view
from ..drawing.picture import Picture
from ..drawing.thinning import thinned
from ..drawing.ticks import ticks_for
from ..errors import Floats, InputError
from ..files.hulls.examples import example_hull
from ..language import tr
from ..statics.hulls.hull import Hull
from ..statics.prisms.polygon import part_below

LINES_PLAN_HEIGHT = 410


def given_hull(hull: Hull | None) -> Hull:
    if hull is not None and not isinstance(hull, Hull):
        raise InputError(
            tr('hull must be a Hull, such as read_hull("offsets.csv"), not a {kind}.', kind=type(hull).__name__)
        )
    return example_hull() if hull is None else hull


def particulars(hull: Hull) -> str:
    return tr(
        "{length:.5g} m long, {breadth:.5g} m wide and {depth:.5g} m deep",
        length=hull.length,
        breadth=hull.breadth,
        depth=hull.depth,
    )


def within(outline: Floats, axis: int, low: float = -math.inf, high: float = math.inf) -> Floats:
    """The part of an outline between two values of one coordinate."""
    turned = outline if axis else outline[:, ::-1]
    turned = -part_below(-part_below(turned, high), -low)
    return turned if axis else turned[:, ::-1]


class Lines:
    """A hull's cuts, thinned for drawing."""

    def __init__(self, hull: Hull) -> None:
        self.hull = hull
        self.x, self.y, self.z = hull.bounds
        self.half_breadth = max(-self.y[0], self.y[1])
        self.stations = np.linspace(*hull.ends, 11)
        self.waterlines = [at for at, _ in ticks_for(*self.z, 6) if self.z[0] < at < self.z[1]] + [self.z[1]]
        self.buttocks = [self.half_breadth * share for share in (1e-6, 0.25, 0.5, 0.75)]

    def cuts(self, axis: str, positions: list[float]) -> list[list[Floats]]:
        """In the body plan the forward sections show their starboard halves, and the after ones their port halves."""
        hull = self.hull
        tolerance = max(hull.breadth / 2, hull.depth) / 700 if axis == "x" else hull.length / 3000
        cuts = [[thinned(loop, tolerance) for loop in loops] for loops in hull.outlines(axis, positions)]
        if axis != "x":
            return cuts
        sides = [(0, math.inf) if at >= self.stations[5] else (-math.inf, 0) for at in positions]
        return [[within(loop, 0, *side) for loop in loops] for loops, side in zip(cuts, sides, strict=True)]

    @cached_property
    def sections(self) -> list[Floats]:
        # Half stations where the shape changes fastest, and the port half of the midship section.
        more = self.stations[0] + np.ptp(self.stations) / 10 * np.array([0.5, 1.5, 8.5, 9.5, 5 - 1e-5])
        return [loop for loops in self.cuts("x", [*self.stations, *more]) for loop in loops]

    @cached_property
    def profiles(self) -> list[list[Floats]]:
        return self.cuts("y", self.buttocks)

    @cached_property
    def half_waterplanes(self) -> list[list[Floats]]:
        return [[within(loop, 1, 0) for loop in loops] for loops in self.cuts("z", self.waterlines)]

    def offset(self, x: float, z: float) -> float | None:
        """The half-breadth at a station and a waterline; None where there is no hull."""
        near = 1e-9 * self.hull.depth
        slivers = [within(loop, 1, z - near, z + near) for loop in self.hull.outline("x", x)]
        return max((float(sliver[:, 0].max()) for sliver in slivers if len(sliver)), default=None)


def _heading(picture: Picture, x: float, y: float, words: str) -> None:
    picture.texts.append(Text(x, y, words, "faint", "start", 13))


def _filled(panel: Panel, loops: list[Floats]) -> None:
    for loop in loops:
        panel.shape(loop, "body_tint")


def body_plan(picture: Picture, box: Box, lines: Lines, draught: float | None = None) -> Panel:
    half, margin = 1.06 * lines.half_breadth, 0.06 * lines.hull.depth
    panel = view(picture, box, (-half, half), (lines.z[0] - margin, lines.z[1] + margin))
    if draught is not None:
        panel.sea(draught)
    _filled(panel, lines.sections)
    if draught is not None:
        for section in lines.sections:
            panel.shape(part_below(section, draught), "immersed_tint")
    panel.shapes(lines.sections, None, "ink", 1)
    return panel


def lines_plan(picture: Picture, top: float, lines: Lines) -> tuple[Panel, Panel, Panel]:
    """The sheer plan, the half-breadth plan and the body plan."""
    hull = lines.hull
    aft, fore = min(lines.x[0], lines.stations[0]), max(lines.x[1], lines.stations[-1])
    unit = max((fore - aft) / 644, hull.depth / 68, lines.half_breadth / 68)
    along = ((aft + fore) / 2 - 340 * unit, (aft + fore) / 2 + 340 * unit)
    panels = []
    for title, below, span, cuts in (
        (tr("Sheer plan: the buttocks"), 0, lines.z, lines.profiles),
        (tr("Half-breadth plan: the waterlines"), 110, (0.0, lines.half_breadth), lines.half_waterplanes),
    ):
        _heading(picture, 2, top + below + 8, title)
        box = Box(0, top + below + 16, 680, top + below + 94)
        panel = Panel(picture, box, along, (span[0] - 5 * unit, span[0] + 73 * unit))
        loops = [loop for cut in cuts for loop in cut]
        _filled(panel, loops)
        panel.lines([[(x, span[0]), (x, span[1])] for x in lines.stations], "faint", 0.5)
        panel.shapes(loops, None, "ink", 1)
        panels.append(panel)
    sheer, plan = panels
    for number in range(0, 11, 1 if hull.length / unit > 250 else 5):
        sheer.text((lines.stations[number], lines.z[0] - 10 * unit), str(number), "faint", size=12)
    if hull.perpendiculars:
        for name, x in zip(("AP", "FP"), hull.perpendiculars, strict=True):
            plan.text((x, -12 * unit), name, size=13)
            sheer.line([(x, lines.z[0] - 3 * unit), (x, lines.z[1] + 6 * unit)], "ink", 1.2)
            plan.line([(x, -4 * unit), (x, lines.half_breadth + 6 * unit)], "ink", 1.2)
    _heading(picture, 2, top + 230, tr("Body plan: the sections"))
    body = body_plan(picture, Box(110, top + 236, 570, top + LINES_PLAN_HEIGHT), lines)
    body.lines([[(-lines.half_breadth, z), (lines.half_breadth, z)] for z in lines.waterlines], "faint", 0.5)
    middle, beside = sum(lines.z) / 2, 1.06 * lines.half_breadth + 6 * body.pixel
    body.text((-beside, middle), tr("after half"), "faint", "end", 13)
    body.text((beside, middle), tr("forward half"), "faint", "start", 13)
    return sheer, plan, body
