"""Lesson 03."""

import math

from ...statics.bodies import SEA_WATER
from .. import figures, slips
from ..problem import Part, Problem, Slip, Steps, steps


def _barge(length: float, breadth: float, draught: float, kg: float) -> Steps:
    inertia, volume = length * breadth**3 / 12, length * breadth * draught
    bm, kb = inertia / volume, draught / 2
    gm = kb + bm - kg
    return locals()


def _couple(displacement: float, km: float, kg: float, heel: float) -> Steps:
    gm = km - kg
    gz = gm * math.sin(math.radians(heel))
    moment = displacement * gz
    return locals()


def _vee(breadth: float, draught: float, margin: float) -> Steps:
    area, inertia = breadth * draught / 2, breadth**3 / 12
    kb, bm = 2 * draught / 3, inertia / area
    greatest_kg = kb + bm - margin
    return locals()


def _catamaran(length: float, breadth: float, spacing: float, draught: float, kg: float) -> Steps:
    own, carried = length * breadth**3 / 12, length * breadth * (spacing / 2) ** 2
    inertia, volume = 2 * (own + carried), 2 * length * breadth * draught
    bm = inertia / volume
    gm = draught / 2 + bm - kg
    return locals()


PROBLEMS = (
    Problem(
        "barge-gm",
        "GM of a barge",
        "A box-shaped barge, {length} m long and {breadth} m wide, floats upright at a draught of {draught} m. "
        "Her centre of gravity is {kg} m above the keel.",
        {
            "length": steps(40, 80, 5),
            "breadth": steps(10, 16, 0.5),
            "draught": steps(2.5, 5, 0.1),
            "kg": steps(3, 6, 0.1),
        },
        _barge,
        [
            Part(
                "inertia",
                "the second moment of her waterplane about its centreline",
                "m⁴",
                [
                    slips.no_twelfth(lambda v: 12 * v.inertia),
                    slips.wrong_axis(lambda v: v.breadth * v.length**3 / 12),
                ],
            ),
            Part(
                "bm",
                "BM",
                "m",
                [
                    slips.no_twelfth(lambda v: 12 * v.bm),
                    Slip(
                        "mass for volume",
                        "Divide I by the volume in m³, not the mass in tonnes.",
                        lambda v: v.bm / SEA_WATER,
                    ),
                ],
            ),
            Part(
                "gm",
                "GM",
                "m",
                [
                    slips.bm_for_gm(lambda v: v.bm),
                    Slip(
                        "KB forgotten",
                        "BM is measured from B, and KG from the keel. Add KB.",
                        lambda v: v.bm - v.kg,
                    ),
                ],
                absolute=0.02,
            ),
        ],
        [
            "I = Lb³ ÷ 12 = {length} × {breadth}³ ÷ 12 = {inertia} m⁴.",
            "V = {length} × {breadth} × {draught} = {volume} m³, so BM = I ÷ V = {bm} m.",
            "KB = T ÷ 2 = {kb} m, so GM = {kb} + {bm} − {kg} = {gm} m. It is positive: she is stable.",
        ],
        lambda v: 0.4 < v.gm < 3,
        lambda v: figures.upright_box(v.breadth, v.draught, v.kg),
        "G is above B, and yet she is stable. How?",
        {"length": 60, "breadth": 12, "draught": 3.2, "kg": 4.1},
    ),
    Problem(
        "righting-moment",
        "Leaning on the wind",
        "A ship of {displacement} t has KM = {km} m and KG = {kg} m. A steady wind holds her at a heel of {heel}°. "
        "Use the small-angle lever.",
        {
            "displacement": steps(4000, 15000, 100),
            "km": steps(7.5, 9.5, 0.05),
            "kg": steps(6, 8.5, 0.05),
            "heel": steps(3, 7, 0.5),
        },
        _couple,
        [
            Part("gm", "GM", "m", absolute=0.01),
            Part(
                "gz",
                "the righting lever GZ",
                "m",
                [
                    slips.radians(lambda v: v.gm * math.sin(v.heel)),
                    Slip(
                        "KM for GM",
                        "The lever is measured from G, so use GM and not KM.",
                        lambda v: v.gz * v.km / v.gm,
                    ),
                ],
                absolute=0.001,
            ),
            Part(
                "moment",
                "the wind's heeling moment",
                "tf·m",
                [Slip("kN·m", "That is in kN·m. In tf·m there is no factor g.", lambda v: 9.81 * v.moment)],
                relative=0.015,
            ),
        ],
        [
            "GM = {km} − {kg} = {gm} m.",
            "GZ = GM sin φ = {gm} × sin {heel}° = {gz} m.",
            "At a steady heel the two moments are equal: Δ × GZ = {displacement} × {gz} = {moment} tf·m.",
        ],
        lambda v: 0.6 <= v.gm <= 1.8,
        explain="Roughly what heel would the same wind give if GM were halved, and why?",
        example={"displacement": 8200, "km": 8.4, "kg": 7.3, "heel": 5},
    ),
    Problem(
        "vee-gm",
        "How high may G go?",
        "A long hull of V-shaped section floats upright, {breadth} m wide at the waterline, at a draught of "
        "{draught} m. Its GM must be at least {margin} m.",
        {"breadth": steps(5, 10, 0.25), "draught": steps(2, 4, 0.1), "margin": steps(0.3, 0.8, 0.1)},
        _vee,
        [
            Part(
                "kb",
                "KB",
                "m",
                [
                    Slip(
                        "KB of a box",
                        "T/2 is for a box. A triangle's centroid is nearer its wide end.",
                        lambda v: v.draught / 2,
                    ),
                    Slip(
                        "KB from the surface",
                        "That is B's depth below the surface. KB is from the keel.",
                        lambda v: v.draught / 3,
                    ),
                ],
            ),
            Part(
                "bm",
                "BM",
                "m",
                [
                    Slip(
                        "volume of a box",
                        "A triangle has half the area of the box round it.",
                        lambda v: v.bm / 2,
                    ),
                    slips.no_twelfth(lambda v: 12 * v.bm),
                ],
            ),
            Part(
                "greatest_kg",
                "the greatest KG allowed",
                "m",
                [Slip("no margin", "That is KM, where GM would be zero.", lambda v: v.kb + v.bm)],
            ),
        ],
        [
            "KB = ⅔ × {draught} = {kb} m.",
            "For one metre of length, I = {breadth}³ ÷ 12 = {inertia} m⁴ and V = ½ × {breadth} × {draught} = "
            "{area} m³, so BM = {bm} m.",
            "KG may reach KB + BM − {margin} = {greatest_kg} m.",
        ],
        figure=lambda v: figures.vee(v.breadth, v.draught),
        explain="Does KM of this hull rise or fall as it is loaded deeper? Say why.",
        example={"breadth": 7.5, "draught": 3, "margin": 0.5},
    ),
    Problem(
        "catamaran-gm",
        "Two thin hulls",
        "A catamaran has two box-shaped hulls, each {length} m long and {breadth} m wide, with their centrelines "
        "{spacing} m apart. Her draught is {draught} m and KG is {kg} m.",
        {
            "length": steps(16, 30, 2),
            "breadth": steps(1.6, 2.6, 0.2),
            "spacing": steps(5, 8, 0.5),
            "draught": steps(1, 1.8, 0.1),
            "kg": steps(2, 3.5, 0.1),
        },
        _catamaran,
        [
            Part(
                "inertia",
                "the second moment of the whole waterplane about her centreline",
                "m⁴",
                [
                    Slip(
                        "no parallel-axis term",
                        "Each waterplane is off the centreline: add area × distance².",
                        lambda v: 2 * v.own,
                    ),
                    Slip(
                        "whole spacing",
                        "Each hull is half the spacing from the centreline.",
                        lambda v: 2 * (v.own + 4 * v.carried),
                    ),
                ],
            ),
            Part("bm", "BM", "m", [Slip("one hull's volume", "Both hulls displace water.", lambda v: 2 * v.bm)]),
            Part("gm", "GM", "m", [slips.bm_for_gm(lambda v: v.bm)]),
        ],
        [
            "One hull about its own centreline: {length} × {breadth}³ ÷ 12 = {own} m⁴.",
            "Carrying that to the ship's centreline adds {length} × {breadth} × ({spacing} ÷ 2)² = {carried} m⁴. "
            "For both hulls I = {inertia} m⁴.",
            "V = 2 × {length} × {breadth} × {draught} = {volume} m³, so BM = {bm} m.",
            "GM = {draught} ÷ 2 + {bm} − {kg} = {gm} m.",
        ],
        figure=lambda v: figures.twin_hull(v.breadth, v.spacing, v.draught, v.kg),
        explain="Would she still be stable with the two hulls pushed together? Support your answer with a number.",
        example={"length": 20, "breadth": 2, "spacing": 6, "draught": 1.2, "kg": 2.5},
    ),
)
