import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import shipstab_widgets as ss
from tests.explorers.test_handles import dragged, path_for
from tests.helpers.pictures import faults

BOAT = [(-1.5, 0), (1.5, 0), (2, 2), (-2, 2)]
CABIN = [*BOAT[:3], (0, 4), BOAT[3]]


def board_of(corners, alpha=0.35, gravity=(0, 1)):
    return ss.explorers.draw_section(ss.Prism(ss.Section(corners), alpha, gravity))


@pytest.mark.parametrize(
    ("corners", "gravity", "words"),
    [
        (BOAT, (0, 1), "2 attitudes"),
        (BOAT, (0, 0.05), "2 attitudes"),
        (CABIN, (0, 1), "with G above B. Well done"),
        (CABIN, (0, 0.3), "Now try it with G above B"),
        (CABIN, (0.3, 0.5), "which is not upright"),
        (CABIN, (-0.3, 0.5), "heel of −"),
        (BOAT, (0, -3), "G is outside"),
        ([(y, 4 - z) for y, z in CABIN], (0, 3), "heel of 180°"),
    ],
)
def test_the_challenge_is_judged(corners, gravity, words):
    assert words in repr(board_of(corners, gravity=gravity))


def test_the_lessons_solution_has_a_righting_lever_at_every_heel():
    board = ss.explorers.draw_section()
    dragged(board.model, "y z +2", *path_for(board.model.scene.handle("y z +2"), 2, index=1))
    assert board.prism.section.vertices.tolist() == np.array(CABIN).tolist()
    assert (board.prism.gz(np.arange(1, 180)) > 0).all() and board.prism.at(0).bg > 0
    board.buttons["Undo"].click()
    assert board.prism.section.vertices.tolist() == np.array(BOAT).tolist()


def test_a_square_log_shows_its_eight_rests():
    board = board_of([(-1, 0), (1, 0), (1, 2), (-1, 2)], 0.25)
    angles = [text.words for text in board.model.scene.texts if text.words.endswith("°") and not text.bold]
    # At α = 1/4 the water runs from a corner to the middle of a side, so tan φ = 1/2.
    assert sorted(angles) == sorted(f"{sign}{heel}°" for sign in ("", "−") for heel in (27, 63, 117, 153))


def test_a_crossed_outline_is_shown_and_kept():
    board = ss.explorers.draw_section()
    board.set(corner=1, y=2.5, z=1)
    assert "edges cross" in repr(board) and "(2.5, 1), (1.5, 0)" in board.code
    with pytest.raises(ss.InputError, match="crosses or touches itself"):
        _ = board.prism
    board.buttons["G to the centroid"].click()
    assert "crosses or touches itself" in board._picture.value
    board.set(y=-1.5, z=0)
    assert repr(board) == repr(ss.explorers.draw_section())


def test_the_keyboard_can_do_everything_and_reset_can_be_undone():
    board = ss.explorers.draw_section()
    board.controls["corner"].value = 3
    board.buttons["Add a corner"].click()
    assert (board.controls["corner"].value, board.controls["corner"].max, board.controls["z"].value) == (4, 5, 2)
    for z in (3, 4):
        board.controls["z"].value = z
    drawn = board.code
    assert "Well done" in repr(board)
    board.reset()
    assert board.controls["corner"].max == 4
    board.buttons["Undo"].click()
    assert board.code == drawn
    for _ in range(3):
        board.buttons["Remove the corner"].click()
    assert len(board.prism.section.vertices) == 3 and "needs three corners" in board._picture.value
    board.buttons["G to the centroid"].click()
    assert board.prism.centre_of_gravity == pytest.approx(board.prism.section.vertices.mean(axis=0))


@pytest.mark.parametrize("size", [0.013, 1, 370])
def test_its_code_makes_the_same_prism_at_any_size(size):
    board, names = board_of(size * (np.array(CABIN) + (7, -3)), 0.01, size * np.array([7, -2])), {"ss": ss}
    exec(board.code, names)
    assert repr(ss.explorers.draw_section(names["mine"])) == repr(board) and not faults(board.model.scene)
    assert names["mine"].gz(30) == pytest.approx(board.prism.gz(30))


@pytest.mark.parametrize(
    ("given", "cause"), [("boat", "needs a Prism"), (ss.Prism(ss.Section.circle(1), 0.5), "24 corners")]
)
def test_what_cannot_be_drawn_is_refused(given, cause):
    with pytest.raises(ss.InputError, match=cause):
        ss.explorers.draw_section(given)


@settings(max_examples=40, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(-3, 3), st.integers(0, 6)), max_size=10))
def test_any_drawing_is_shown_whole_and_undone_to_the_start(moves):
    board = ss.explorers.draw_section()
    first, actions = board.code, list(board.buttons.values())
    for kind, y, z in moves:
        if kind < 3:
            actions[kind].click()
        else:
            board.set(corner=kind % len(board.model.corners) + 1, y=y, z=z)
        assert not faults(board.model.scene), board.code
    for _ in moves:
        board.buttons["Undo"].click()
    assert board.code == first


def test_a_body_that_is_neutral_at_every_heel_is_drawn(language):
    board = ss.explorers.draw_section(ss.Prism(ss.Section.rectangle(1, 1), 1)).model
    assert not faults(board.scene) and board.scene.rows[0][1][1] == "0"
    board.set(kg=0.2)
    assert board.scene.rows[0][1][1] == "1"
