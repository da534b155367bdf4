"""What a naval architect would query in a hull that has just been read. Each doubt names its cause and its cure."""

import re

import numpy as np

from ...errors import Floats
from ...language import sentences, tr, tr_later
from ...statics.hulls.hull import Hull, odd_size
from ...statics.hulls.mending import USE_SKIN
from ...statics.hulls.skin import outsides
from ...statics.hulls.symmetry import SYMMETRICAL, box_of, centreline_of, unevenness

_LEAST_BLOCK = 0.18
_MOST_UNDER_BASELINE = 0.04  # of her volume: a dome or a fin keel has less
_USE_KEEL = tr_later("Give origin='keel' to put her lowest point at z = 0 and her middle at y = 0.")


def wrong_axes(triangles: Floats, up: str) -> list[str]:
    """From a mesh in the file's own axes. A hull is longest from end to end, and symmetrical from side to side."""
    (low, high, is_centred), uneven = box_of(triangles), unevenness(triangles)
    one, other = np.argsort(high - low, kind="stable")[:2]
    for across, upward in ((one, other), (other, one)):
        by_shape = uneven[upward] > 2 * SYMMETRICAL and (is_centred[across] or not is_centred[upward])
        by_origin = is_centred[across] and not is_centred[upward] and uneven[upward] <= 2 * SYMMETRICAL
        if uneven[across] < SYMMETRICAL and (by_shape or by_origin) and (axis := "xyz"[upward]) != up[-1]:
            return [
                tr(
                    "The {axis} axis of this file seems to point upwards, but she was read with the {upright} axis "
                    "upright, and so does not stand on her keel. Give up={axis!r}.",
                    axis=axis,
                    upright=up[-1],
                )
            ]
    return []


def examine(hull: Hull, up: str, is_exact_mesh: bool, has_slips: bool) -> list[str]:
    """`hull.warnings` holds what was doubted in the file. One fault shows in many ways, so only the first is named."""
    heights = hull.bounds[2][0] + hull.depth * np.linspace(0, 1, 41)
    under = hull.solid.immerse(np.tile(np.eye(3), (41, 1, 1)), heights - hull.solid.origin[2])
    said = " ".join(hull.warnings)
    if has_slips or re.search("(up|skin|extend_to_baseline)=", said):
        return odd_size(hull) * ("up=" not in said)
    shape = (is_exact_mesh and _not_one_solid(hull)) or _upside_down(under.area, hull, up)
    shape = shape or _too_fine(hull, np.interp(np.array([0.05, 0.95]) * hull.volume, under.volume, heights))
    return [*odd_size(hull), *(shape or _misplaced(hull, float(np.interp(0, heights, under.volume))))]


def _not_one_solid(hull: Hull) -> list[str]:
    centreline, is_half = centreline_of(hull.triangles)
    if is_half:
        return [tr("The mesh seems to be only one side of a hull. Give skin=True to mirror it.")]
    stations = hull.bounds[0][0] + hull.length * (np.arange(15) + 0.49) / 15
    sections = [section for section in outsides(hull.solid, stations, centreline) if section]
    skin, lopsided = sum(each.area for each in sections), sum(each.lopsided_area for each in sections)
    solid = hull.sectional_areas(stations, hull.bounds[2][1]).sum()
    if not skin or lopsided > 0.05 * skin:
        return []
    if solid < 0.75 * (skin - lopsided):
        cause = tr(
            "She is hollow and open, so the sea fills her and only her walls displace water: {share:.0f} % of what "
            "her outside would.",
            share=100 * solid / skin,
        )
    elif solid > 1.02 * skin:
        cause = tr("The mesh overlaps itself, and the volume in the overlap is counted twice.")
    else:
        return []
    return [sentences(cause, tr(USE_SKIN))]


def _upside_down(waterplanes: Floats, hull: Hull, up: str) -> list[str]:
    """Her waterplanes shrink all the way up, though she is as long there as a keel is and a deckhouse is not."""
    areas = waterplanes[[6, 14, 22, 30, 37]]
    if (
        (np.diff(areas) > 0.002 * areas[0]).any()
        or areas[-1] > 0.85 * areas[0]
        or (np.diff(areas) < -0.01 * areas[0]).sum() < 3
    ):
        return []
    loops = hull.outline("z", hull.bounds[2][0] + 0.8 * hull.depth)
    if max((np.ptp(loop[:, 0]) for loop in loops), default=0) < 0.6 * hull.length:
        return []
    turned = up[1:] if up[0] == "-" else f"-{up}"
    return [
        tr(
            "She is broadest at the bottom and narrows all the way up, so she seems to be upside down. If the file "
            "measures downwards, give up={turned!r} and origin='keel'.",
            turned=turned,
        )
    ]


def _too_fine(hull: Hull, body: Floats) -> list[str]:
    """`body` is the heights between which nine tenths of her lie. A mast or a fin keel is then no matter."""
    block = 0.9 * hull.volume / (hull.length * hull.breadth * np.ptp(body))
    if block >= _LEAST_BLOCK:
        return []
    for loops in hull.outlines("z", np.linspace(body[0], body[1], 4)):
        if sum(np.ptp(loop[:, 0]) > hull.length / 5 for loop in loops) > 1:
            return []  # she has several hulls
    return [
        tr(
            "Her block coefficient is about {block:.2f}, and no ship is so fine. Something else may have been read "
            "with the hull: check that she is {length:.4g} m long and {breadth:.4g} m broad. In a table, point at the "
            "offsets with cells=. From a mesh, delete all but the hull.",
            block=block,
            length=hull.length,
            breadth=hull.breadth,
        )
    ]


def _misplaced(hull: Hull, under_baseline: float) -> list[str]:
    middle, bottom = sum(hull.bounds[1]) / 2, hull.bounds[2][0]
    causes = []
    if abs(middle) > 0.005 * hull.breadth and (
        abs(middle) > hull.breadth / 4 or unevenness(hull.triangles)[1] < SYMMETRICAL
    ):
        causes.append(
            tr(
                "The middle of the hull is at y = {middle:.4g} m, but the centreline is taken as y = 0, so a weight "
                "there heels her.",
                middle=middle,
            )
        )
    if under_baseline > _MOST_UNDER_BASELINE * hull.volume or bottom > 0.05 * hull.depth:
        causes.append(
            tr(
                "Her lowest point is at z = {bottom:.4g} m, but draughts and KG are measured from z = 0. The file's "
                "origin may be at the waterline, or at some other height.",
                bottom=bottom,
            )
        )
    return [sentences(cause, tr(_USE_KEEL)) for cause in causes]
