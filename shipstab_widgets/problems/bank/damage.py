"""Lesson 10."""

from ...drawing.picture import Picture
from ...statics.bodies import SEA_WATER
from ...statics.textbook import flooded_box
from .. import ship_figures, slips
from ..problem import Part, Problem, Slip, Steps, Values, steps


def _lost_buoyancy(length: float, breadth: float, draught: float, kg: float, hold: float, mu: float) -> Steps:
    account, _ = flooded_box(length, breadth, draught, kg, mu * hold)
    floating_length, volume = length - mu * hold, length * breadth * draught
    new_draught, bm, gm = account.draught, account.bm, account.gm
    return locals()


def _added_weight(length: float, breadth: float, draught: float, kg: float, hold: float) -> Steps:
    lost, added = flooded_box(length, breadth, draught, kg, hold)
    new_draught, before, displacement = added.draught, lost.displacement, added.displacement
    water, new_kg, km, loss, gm = displacement - before, added.kg, added.km, added.free_surface, added.gm
    return locals()


def _floodable(length: float, draught: float, depth: float, mu: float) -> Steps:
    margin_line = depth - 0.076
    empty = length * (1 - draught / margin_line)
    floodable = empty / mu
    return locals()


def _bow(length: float, draught: float, kg: float, hold: float) -> Steps:
    left = length - hold
    level = draught * length / left
    gml = level / 2 + left**2 / (12 * level) - kg
    arm = hold / 2
    trim = length * arm / gml
    pivot_to_bow = length - left / 2
    fore = level + trim * pivot_to_bow / length
    return locals()


_BOX = "A box-shaped barge, {length} m long and {breadth} m wide, floats at a draught of {draught} m with KG = {kg} m."
_BOXES = {
    "length": steps(70, 110, 5),
    "breadth": steps(15, 21, 0.5),
    "draught": steps(4, 6, 0.1),
    "kg": steps(5, 7.5, 0.1),
    "hold": steps(12, 24, 1),
}


def _amidships(v: Values) -> Picture:
    return ship_figures.box_with_compartment(v.length, v.draught, (v.length - v.hold) / 2, (v.length + v.hold) / 2)


PROBLEMS = (
    Problem(
        "lost-buoyancy",
        "A hold is breached",
        _BOX + " A hold amidships, {hold} m long and of permeability {mu}, is opened to the sea. Her deck stays dry. "
        "Use lost buoyancy.",
        _BOXES | {"mu": steps(0.6, 0.85, 0.05)},
        _lost_buoyancy,
        [
            Part(
                "new_draught",
                "her new draught",
                "m",
                [
                    Slip(
                        "no permeability",
                        "The cargo keeps out part of the water: use μ.",
                        lambda v: v.draught * v.length / (v.length - v.hold),
                    )
                ],
                relative=0.005,
            ),
            Part(
                "bm",
                "her new BM",
                "m",
                [
                    Slip(
                        "whole waterplane",
                        "The flooded part of the waterplane no longer counts in I.",
                        lambda v: v.bm * v.length / v.floating_length,
                    ),
                    slips.no_twelfth(lambda v: 12 * v.bm),
                ],
            ),
            Part(
                "gm",
                "her new GM",
                "m",
                [
                    slips.bm_for_gm(lambda v: v.bm),
                    Slip("old KB", "She floats deeper, so B has risen.", lambda v: v.draught / 2 + v.bm - v.kg),
                ],
                absolute=0.02,
            ),
        ],
        [
            "The length that still floats her is {length} − {mu} × {hold} = {floating_length} m, so T = {draught} × "
            "{length} ÷ {floating_length} = {new_draught} m.",
            "V is still {volume} m³, so BM = {floating_length} × {breadth}³ ÷ (12 × {volume}) = {bm} m.",
            "G has not moved: GM = {new_draught} ÷ 2 + {bm} − {kg} = {gm} m.",
        ],
        lambda v: 0.5 < v.gm < 2.2,
        _amidships,
        "Her hold is full of water. Why have Δ and KG not changed?",
        {"length": 90, "breadth": 18, "draught": 5, "kg": 6.3, "hold": 20, "mu": 0.7},
    ),
    Problem(
        "added-water",
        "The other account",
        _BOX + " An empty hold amidships, {hold} m long, is opened to the sea (1.025 t/m³). Her deck stays dry. Use "
        "added weight.",
        _BOXES,
        _added_weight,
        [
            Part(
                "water",
                "the mass of water that enters",
                "t",
                [
                    Slip(
                        "to the old waterline",
                        "She sinks as it enters, so it rises to the new waterline.",
                        lambda v: v.water * v.draught / v.new_draught,
                    ),
                    slips.fresh_water(lambda v: v.water / SEA_WATER),
                ],
            ),
            Part("new_kg", "KG with that water counted as solid", "m", relative=0.003),
            Part(
                "loss",
                "the loss of GM to its free surface",
                "m",
                [
                    Slip(
                        "old displacement",
                        "In this account Δ includes the water.",
                        lambda v: v.loss * v.displacement / v.before,
                    )
                ],
            ),
            Part(
                "gm",
                "her GM in this account",
                "m",
                [
                    Slip("no free surface", "The water in the hold has a free surface.", lambda v: v.gm + v.loss),
                    Slip(
                        "lost-buoyancy GM",
                        "That is the GM by lost buoyancy, which goes with the old Δ.",
                        lambda v: v.lost.gm,
                    ),
                ],
                absolute=0.02,
            ),
        ],
        [
            "T = {draught} × {length} ÷ ({length} − {hold}) = {new_draught} m. The water is 1.025 × {hold} × {breadth} "
            "× {new_draught} = {water} t, and Δ rises from {before} to {displacement} t.",
            "KG = ({before} × {kg} + {water} × {new_draught} ÷ 2) ÷ {displacement} = {new_kg} m.",
            "The loss is 1.025 × {hold} × {breadth}³ ÷ (12 × {displacement}) = {loss} m.",
            "The whole box has KM = T ÷ 2 + b² ÷ 12T = {km} m, so GM = {km} − {new_kg} − {loss} = {gm} m.",
        ],
        lambda v: 0.5 < v.gm < 1.8,
        _amidships,
        "Lost buoyancy gives a different GM. What would an inclining experiment on her really measure?",
        {"length": 80, "breadth": 16, "draught": 4.4, "kg": 5.5, "hold": 16},
    ),
    Problem(
        "floodable-amidships",
        "How long may the hold be?",
        "A box-shaped barge, {length} m long and {depth} m deep, floats at a draught of {draught} m. Her margin line "
        "is "
        "76 mm below the deck. She is to have a hold amidships, whose permeability with cargo in it is {mu}.",
        {
            "length": steps(60, 120, 2),
            "draught": steps(4, 7, 0.1),
            "depth": steps(6, 9, 0.1),
            "mu": steps(0.6, 0.85, 0.05),
        },
        _floodable,
        [
            Part(
                "empty",
                "the floodable length there if the hold is empty",
                "m",
                [
                    Slip(
                        "to the deck",
                        "She may sink only to the margin line.",
                        lambda v: v.length * (1 - v.draught / v.depth),
                    ),
                    Slip("length left", "That is the length which must stay dry.", lambda v: v.length - v.empty),
                ],
                relative=0.005,
            ),
            Part(
                "floodable",
                "the floodable length with the cargo in",
                "m",
                [
                    Slip(
                        "multiplied by μ", "Cargo keeps water out, so the hold may be longer.", lambda v: v.empty * v.mu
                    )
                ],
            ),
        ],
        [
            "She may sink to {depth} − 0.076 = {margin_line} m.",
            "Her displaced volume is unchanged, so (L − l) × {margin_line} = L × {draught}, and l = {length} × (1 − "
            "{draught} ÷ {margin_line}) = {empty} m.",
            "With cargo only μl is lost, so l = {empty} ÷ {mu} = {floodable} m.",
        ],
        lambda v: 0.68 < v.draught / v.depth < 0.84,
        explain="Why is the floodable length much shorter a quarter of the way from the bow?",
        example={"length": 90, "draught": 5.6, "depth": 7.2, "mu": 0.7},
    ),
    Problem(
        "bow-flooded",
        "A collision",
        "A box-shaped barge {length} m long floats level at a draught of {draught} m, with KG = {kg} m. The first "
        "{hold} m from her bow is empty, and is opened to the sea. Her deck stays dry. Use lost buoyancy and the "
        "small-angle formula.",
        {
            "length": steps(70, 110, 2),
            "draught": steps(3, 5, 0.1),
            "kg": steps(3.5, 5.5, 0.1),
            "hold": steps(4, 8, 0.5),
        },
        _bow,
        [
            Part("level", "her draught if she were held level", "m", relative=0.005),
            Part(
                "gml",
                "her new longitudinal GM",
                "m",
                [
                    Slip(
                        "whole waterplane",
                        "Only the intact length counts in I, and it is cubed.",
                        lambda v: v.level / 2 + v.length**2 / (12 * v.draught) - v.kg,
                    )
                ],
            ),
            Part(
                "trim",
                "her trim over the whole length",
                "m",
                [Slip("arm doubled", "B moves aft by half the flooded length.", lambda v: 2 * v.trim)],
                relative=0.015,
            ),
            Part(
                "fore",
                "her draught at the bow",
                "m",
                [
                    Slip(
                        "trim halved",
                        "She turns about the new F, in the middle of the intact length.",
                        lambda v: v.level + v.trim / 2,
                    )
                ],
                relative=0,
                absolute=0.02,
            ),
        ],
        [
            "A box {left} m long still floats her, so T = {draught} × {length} ÷ {left} = {level} m.",
            "GMl = {level} ÷ 2 + {left}² ÷ (12 × {level}) − {kg} = {gml} m.",
            "B and F are now {arm} m aft of G, so the trim is {length} × {arm} ÷ {gml} = {trim} m by the head.",
            "The bow is {pivot_to_bow} m from F: its draught is {level} + {trim} × {pivot_to_bow} ÷ {length} = "
            "{fore} m.",
        ],
        figure=lambda v: ship_figures.box_with_compartment(v.length, v.draught, v.length - v.hold, v.length),
        explain="The same length flooded amidships would be far less dangerous. Why?",
        example={"length": 80, "draught": 4, "kg": 4.5, "hold": 6},
    ),
)
