"""Lesson 04."""

import math

from ...statics.bodies import SEA_WATER
from .. import slips
from ..problem import Part, Problem, Slip, Steps, steps


def _log(breadth: float, depth: float, density: float) -> Steps:
    alpha = density / SEA_WATER
    draught = alpha * depth
    bm, bg = breadth**2 / (12 * draught), (depth - draught) / 2
    gm = bm - bg
    return locals()


def _least_breadth(depth: float, density: float) -> Steps:
    beta = math.sqrt(6 * density * (1 - density))
    breadth = beta * depth
    twin_density = 1 - density
    return locals()


def _band(breadth: float, depth: float) -> Steps:
    beta = breadth / depth
    half_width = math.sqrt(max(1 / 4 - beta**2 / 6, 0))
    lightest, heaviest = 0.5 - half_width, 0.5 + half_width
    return locals()


def _block(length: float, breadth: float, depth: float, alpha: float) -> Steps:
    draught = alpha * depth
    bg = (depth - draught) / 2
    strong_bm, weak_bm = length**2 / (12 * draught), breadth**2 / (12 * draught)
    strong_gm, weak_gm = strong_bm - bg, weak_bm - bg
    return locals()


PROBLEMS = (
    Problem(
        "log-gm",
        "Will this baulk lie flat?",
        "A long baulk of density {density} t/m³ is {breadth} cm wide and {depth} cm deep. It is set upright in sea "
        "water (1.025 t/m³).",
        {"breadth": steps(30, 70, 2), "depth": steps(30, 50, 2), "density": steps(0.35, 0.75, 0.01)},
        _log,
        [
            Part("draught", "its draught", "cm", [slips.fresh_water(lambda v: v.density * v.depth)]),
            Part("bm", "BM", "cm", [slips.no_twelfth(lambda v: 12 * v.bm)]),
            Part(
                "gm",
                "GM, negative if M is below G",
                "cm",
                [
                    slips.bm_for_gm(lambda v: v.bm),
                    Slip(
                        "KG for BG",
                        "Subtract BG, the height of G above B, not its height above the keel.",
                        lambda v: v.bm - v.depth / 2,
                    ),
                ],
                absolute=0.1,
            ),
        ],
        [
            "α = {density} ÷ 1.025 = {alpha}, so T = αh = {draught} cm.",
            "BM = b² ÷ 12T = {breadth}² ÷ (12 × {draught}) = {bm} cm.",
            "BG = (h − T) ÷ 2 = {bg} cm, so GM = {bm} − {bg} = {gm} cm. It lies flat only if that is positive.",
        ],
        lambda v: abs(v.gm) > 1.5 and v.breadth >= 0.9 * v.depth,
        explain="Does it stay upright? Would cutting it to half its length change that?",
        example={"breadth": 44, "depth": 40, "density": 0.55},
    ),
    Problem(
        "least-breadth",
        "The narrowest raft timber",
        "Timber of density {density} t/m³ is to be sawn {depth} cm deep, and must float upright in fresh water "
        "(1.000 t/m³).",
        {"depth": steps(16, 48, 1), "density": (*steps(0.3, 0.44, 0.01), *steps(0.56, 0.85, 0.01))},
        _least_breadth,
        [
            Part(
                "beta",
                "the least ratio of breadth to depth",
                "",
                [Slip("no square root", "That is β². Take its square root.", lambda v: v.beta**2)],
            ),
            Part("breadth", "the least breadth", "cm"),
            Part(
                "twin_density",
                "the other density with exactly the same limit",
                "t/m³",
                [
                    Slip(
                        "reciprocal",
                        "The symmetry swaps the wet and dry parts: α becomes 1 − α.",
                        lambda v: 1 / v.density,
                    )
                ],
                absolute=0.002,
            ),
        ],
        [
            "GM = 0 when β² = 6α(1 − α) = 6 × {density} × {twin_density}, so β = {beta}.",
            "The breadth must exceed {beta} × {depth} = {breadth} cm.",
            "α(1 − α) is the same for α and 1 − α, so the other density is {twin_density} t/m³.",
        ],
        explain="At one breadth above the limit, which of the two densities has the greater GM? Say why.",
        example={"depth": 30, "density": 0.7},
    ),
    Problem(
        "density-band",
        "Which materials fall over?",
        "Long bars {breadth} mm wide and {depth} mm deep are made in many materials, and set upright in water.",
        {"breadth": steps(30, 90, 2), "depth": steps(40, 100, 5)},
        _band,
        [
            Part(
                "beta",
                "the ratio β",
                "",
                [Slip("ratio upside down", "β is breadth ÷ depth.", lambda v: 1 / v.beta)],
            ),
            Part(
                "lightest",
                "the lower end of the band of α that is unstable",
                "",
                [
                    Slip(
                        "half-width for the end",
                        "That is the band's half-width. Take it from ½.",
                        lambda v: v.half_width,
                    )
                ],
                absolute=0.003,
            ),
            Part("heaviest", "the upper end of that band", "", absolute=0.003),
        ],
        [
            "β = {breadth} ÷ {depth} = {beta}.",
            "6α(1 − α) = β² has the roots α = ½ ± √(¼ − β²/6) = 0.5 ± {half_width}.",
            "Upright is unstable from α = {lightest} to {heaviest}.",
        ],
        lambda v: 0.6 <= v.beta <= 1.12,
        explain="Very light and very heavy bars are both stable, for different reasons. Give each.",
        example={"breadth": 54, "depth": 60},
    ),
    Problem(
        "weakest-axis",
        "Two metacentres",
        "A uniform block of density ratio {alpha} is held with its {depth} m edge vertical, so that its waterplane "
        "is {length} m by {breadth} m.",
        {
            "length": steps(5, 9, 0.5),
            "breadth": steps(2, 4.5, 0.25),
            "depth": steps(2, 4, 0.25),
            "alpha": steps(0.3, 0.7, 0.05),
        },
        _block,
        [
            Part(
                "bg",
                "BG",
                "m",
                [Slip("KG for BG", "That is KG. BG is the height of G above B.", lambda v: v.depth / 2)],
            ),
            Part(
                "strong_gm",
                "the greater of its two GMs",
                "m",
                [slips.bm_for_gm(lambda v: v.strong_bm)],
                absolute=0.01,
            ),
            Part(
                "weak_gm",
                "the GM that decides whether it stays up",
                "m",
                [
                    slips.bm_for_gm(lambda v: v.weak_bm),
                    Slip(
                        "stronger axis",
                        "It tips the easier way: use the shorter side.",
                        lambda v: v.strong_gm,
                    ),
                ],
                absolute=0.01,
            ),
        ],
        [
            "T = {alpha} × {depth} = {draught} m, and BG = ({depth} − {draught}) ÷ 2 = {bg} m.",
            "Across the long side, BM = {length}² ÷ (12 × {draught}) = {strong_bm} m and GM = {strong_gm} m.",
            "Across the short side, BM = {breadth}² ÷ (12 × {draught}) = {weak_bm} m and GM = {weak_gm} m. This "
            "one decides: the block stays up only if it is positive.",
        ],
        lambda v: abs(v.weak_gm) > 0.12 and v.strong_gm > 0.3,
        explain="What does the block do when it is let go?",
        example={"length": 6, "breadth": 2.5, "depth": 3, "alpha": 0.6},
    ),
)
