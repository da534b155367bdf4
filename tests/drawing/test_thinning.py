import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from shipstab_widgets.drawing.thinning import thinned


def test_points_along_straight_sides_go_and_corners_stay():
    square = np.array([(0, 0), (1, 0), (2, 0), (2, 1), (2, 2), (0, 2), (0, 1), (0, 0)], dtype=float)
    assert thinned(square, 0.01).tolist() == [[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]]


@given(st.lists(st.tuples(st.integers(0, 20), st.integers(0, 20)), min_size=2, max_size=30))
def test_no_point_ends_up_far_from_the_line(corners):
    points = np.array(corners, dtype=float)
    kept = thinned(points, 2)
    line = np.linspace(kept[:-1], kept[1:], 200).reshape(-1, 2)
    assert np.linalg.norm(points[:, None] - line, axis=2).min(axis=1).max() < 2.01
