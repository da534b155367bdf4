"""Lesson 06."""

from collections.abc import Sequence

from ...statics.bodies import SEA_WATER
from .. import ship_figures, slips
from ..problem import Part, Problem, Slip, Steps, steps


def _sum(ordinates: Sequence[float], multipliers: Sequence[float] = (1, 4, 2, 4, 1)) -> float:
    return sum(ordinate * multiplier for ordinate, multiplier in zip(ordinates, multipliers, strict=True))


_LEVERS = (0, 4, 4, 12, 4)  # the multipliers times the number of spacings from aft
_TRAPEZIA = (1.5, 3, 3, 3, 1.5)  # on the same footing as Simpson's multipliers
_STRAIGHT = "That is the trapezium rule. Simpson's multipliers are 1, 4, 2, 4, 1, with a third of the spacing."


def _waterplane(length: float, y0: float, y1: float, y2: float, y3: float, volume: float) -> Steps:
    y = (y0, y1, y2, y3, 0)
    spacing, products, moments, cubes = length / 4, _sum(y), _sum(y, _LEVERS), _sum([each**3 for each in y])
    area, lcf = 2 * spacing / 3 * products, spacing * moments / products
    tpc = SEA_WATER * area / 100
    inertia = 2 / 3 * spacing / 3 * cubes
    bm = inertia / volume
    return locals()


def _waterplane_alone(length: float, y0: float, y1: float, y2: float, y3: float) -> Steps:
    return _waterplane(length, y0, y1, y2, y3, 1)


def _volume(length: float, a0: float, a1: float, a2: float, a3: float) -> Steps:
    areas = (a0, a1, a2, a3, 0)
    spacing, products, moments = length / 4, _sum(areas), _sum(areas, _LEVERS)
    volume, lcb = spacing / 3 * products, spacing * moments / products
    displacement = SEA_WATER * volume
    return locals()


def _midbody(length: float, breadth: float, draught: float, cb: float, cm: float, extra: float) -> Steps:
    volume, added = cb * length * breadth * draught, cm * breadth * draught * extra
    new_volume, new_length = volume + added, length + extra
    displacement = SEA_WATER * new_volume
    new_cb = new_volume / (new_length * breadth * draught)
    new_cp, ratio = new_cb / cm, 1000 * new_volume / new_length**3
    return locals()


_WATERPLANE = (
    "A waterplane is {length} m long. At five evenly spaced stations from aft to forward, its half-breadths are "
    "{y0}, {y1}, {y2}, {y3} and 0 m."
)
_HALF_BREADTHS = {
    "length": steps(80, 120, 4),
    "y0": steps(1, 3.5, 0.1),
    "y1": steps(6.5, 7.9, 0.1),
    "y2": steps(8, 8.8, 0.1),
    "y3": steps(5.2, 6.8, 0.1),
}

PROBLEMS = (
    Problem(
        "waterplane-area",
        "Measuring a waterplane",
        _WATERPLANE + " Use Simpson's rule. She floats in sea water (1.025 t/m³).",
        _HALF_BREADTHS,
        _waterplane_alone,
        [
            Part(
                "area",
                "the whole waterplane's area",
                "m²",
                [
                    slips.one_side(lambda v: v.area / 2),
                    Slip("trapezium rule", _STRAIGHT, lambda v: v.area * _sum(v.y, _TRAPEZIA) / v.products),
                    Slip("five intervals", "Five stations make four intervals.", lambda v: 0.8 * v.area),
                ],
            ),
            Part(
                "lcf",
                "LCF, from the aft end",
                "m",
                [Slip("from the bow", "That is from the forward end.", lambda v: v.length - v.lcf)],
                relative=0.003,
            ),
            Part("tpc", "TPC", "t/cm", [slips.fresh_water(lambda v: v.area / 100)]),
        ],
        [
            "The spacing is {length} ÷ 4 = {spacing} m. The sum of products is {y0} + 4 × {y1} + 2 × {y2} + 4 × {y3} "
            "+ 0 = {products}.",
            "For both sides, Aw = 2 × {spacing} ÷ 3 × {products} = {area} m².",
            "Multiplying the products by their levers 0, 1, 2, 3, 4 gives the sum {moments}. So LCF = {spacing} × "
            "{moments} ÷ {products} = {lcf} m.",
            "TPC = 1.025 × {area} ÷ 100 = {tpc} t/cm.",
        ],
        figure=lambda v: ship_figures.ordinates(v.length, v.y, "m"),
        explain="Why does the trapezium rule give too small an area for this waterplane?",
        example={"length": 100, "y0": 2.4, "y1": 7.4, "y2": 8.2, "y3": 6},
    ),
    Problem(
        "waterplane-bm",
        "BM from the offsets",
        _WATERPLANE + " The ship displaces {volume} m³. Use Simpson's rule.",
        _HALF_BREADTHS | {"volume": steps(4000, 8000, 100)},
        _waterplane,
        [
            Part("cubes", "the sum of the cubed half-breadths times their multipliers", "m³"),
            Part(
                "inertia",
                "the waterplane's second moment about its centreline",
                "m⁴",
                [
                    slips.one_side(lambda v: v.inertia / 2),
                    Slip(
                        "a third missing",
                        "There are two thirds: one in y³/3, and Simpson's own.",
                        lambda v: 3 * v.inertia,
                    ),
                ],
            ),
            Part("bm", "the transverse BM", "m", [slips.mass_for_volume(lambda v: v.bm / SEA_WATER)]),
        ],
        [
            "{y0}³ + 4 × {y1}³ + 2 × {y2}³ + 4 × {y3}³ + 0 = {cubes} m³.",
            "The spacing is {spacing} m, so I = ⅔ × {spacing} ÷ 3 × {cubes} = {inertia} m⁴.",
            "BM = {inertia} ÷ {volume} = {bm} m.",
        ],
        lambda v: 4 < v.volume / v.area < 6,
        lambda v: ship_figures.ordinates(v.length, v.y, "m"),
        "You may widen one station by 10 cm. Which would raise BM most, and why?",
        {"length": 96, "y0": 2, "y1": 7, "y2": 8.5, "y3": 6.2, "volume": 5500},
    ),
    Problem(
        "displaced-volume",
        "From sections to tonnes",
        "A ship is {length} m long. At five evenly spaced stations from aft to forward, the areas of her sections "
        "under water are {a0}, {a1}, {a2}, {a3} and 0 m², both sides included. Use Simpson's rule. She floats in "
        "sea water (1.025 t/m³).",
        {
            "length": steps(100, 132, 4),
            "a0": steps(2, 8, 1),
            "a1": steps(100, 112, 1),
            "a2": steps(134, 148, 1),
            "a3": steps(116, 130, 1),
        },
        _volume,
        [
            Part(
                "volume",
                "her displaced volume",
                "m³",
                [
                    Slip("doubled", "These areas already include both sides.", lambda v: 2 * v.volume),
                    Slip("trapezium rule", _STRAIGHT, lambda v: v.spacing / 3 * _sum(v.areas, _TRAPEZIA)),
                ],
            ),
            Part("displacement", "her displacement", "t", [slips.fresh_water(lambda v: v.volume)]),
            Part(
                "lcb",
                "LCB, from the aft end",
                "m",
                [Slip("amidships", "That is amidships. Her two ends differ: take moments.", lambda v: v.length / 2)],
                relative=0.003,
            ),
        ],
        [
            "The sum of products is {a0} + 4 × {a1} + 2 × {a2} + 4 × {a3} + 0 = {products}.",
            "V = {spacing} ÷ 3 × {products} = {volume} m³, and Δ = 1.025 V = {displacement} t.",
            "Multiplying the products by their levers 0, 1, 2, 3, 4 gives the sum {moments}. So LCB = {spacing} × "
            "{moments} ÷ {products} = {lcb} m.",
        ],
        figure=lambda v: ship_figures.ordinates(v.length, v.areas, "m²"),
        explain="She floats level. What does that tell you about her centre of gravity?",
        example={"length": 112, "a0": 4, "a1": 104, "a2": 140, "a3": 124},
    ),
    Problem(
        "parallel-midbody",
        "Making her longer",
        "A ship is {length} m long and {breadth} m wide. At her draught of {draught} m, Cb = {cb} and Cm = {cm}. "
        "She is cut in two, and {extra} m of parallel midbody is put in. She is then loaded to the same draught in "
        "sea water (1.025 t/m³).",
        {
            "length": steps(100, 150, 5),
            "breadth": steps(16, 23, 0.5),
            "draught": steps(6, 9, 0.2),
            "cb": steps(0.58, 0.72, 0.01),
            "cm": steps(0.95, 0.98, 0.01),
            "extra": steps(15, 30, 1),
        },
        _midbody,
        [
            Part(
                "added",
                "the volume added",
                "m³",
                [
                    Slip(
                        "Cb for Cm",
                        "The new piece has the midship section all along: use Cm.",
                        lambda v: v.added * v.cb / v.cm,
                    )
                ],
            ),
            Part("displacement", "her new displacement", "t", [slips.fresh_water(lambda v: v.new_volume)]),
            Part(
                "new_cb",
                "her new Cb",
                "",
                [Slip("old length", "Her length has changed too.", lambda v: v.new_cb * v.new_length / v.length)],
                relative=0.005,
            ),
            Part("new_cp", "her new Cp", "", relative=0.005),
            Part(
                "ratio",
                "her new displacement-length ratio, 1000 V/L³",
                "",
                [slips.mass_for_volume(lambda v: SEA_WATER * v.ratio)],
            ),
        ],
        [
            "At first V = {cb} × {length} × {breadth} × {draught} = {volume} m³.",
            "The midbody adds {cm} × {breadth} × {draught} × {extra} = {added} m³. Now V = {new_volume} m³, and "
            "Δ = {displacement} t.",
            "Cb = {new_volume} ÷ ({new_length} × {breadth} × {draught}) = {new_cb}. Cm is unchanged, so Cp = Cb ÷ Cm "
            "= {new_cp}.",
            "1000 V/L³ = 1000 × {new_volume} ÷ {new_length}³ = {ratio}.",
        ],
        lambda v: 5.5 < v.length / v.breadth < 7.5 and 2.2 < v.breadth / v.draught < 3.2,
        explain="By Cb she has become fuller, and by the displacement-length ratio more slender. How can both be so?",
        example={"length": 130, "breadth": 19, "draught": 7.6, "cb": 0.64, "cm": 0.97, "extra": 20},
    ),
)
