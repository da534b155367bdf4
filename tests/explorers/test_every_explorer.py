import itertools
import random

import pytest

import shipstab_widgets as ss
from tests.controls import ends, positions
from tests.pictures import faults

every_explorer = pytest.mark.parametrize("name", ss.explorers.__all__)


def settings_to_try(explorer):
    start, controls = explorer.values, explorer.controls
    yield start
    for name, control in controls.items():
        for end in ends(control):
            yield start | {name: end}
    corners = list(itertools.product(*map(ends, controls.values())))
    chance = random.Random(0)
    for corner in chance.sample(corners, min(len(corners), 48)):
        yield dict(zip(controls, corner, strict=True))
    for _ in range(60):
        yield {name: chance.choice(positions(control)) for name, control in controls.items()}


@every_explorer
def test_every_setting_gives_a_clean_small_picture_of_one_size(name):
    explorer = getattr(ss.explorers, name)()
    height = explorer._scene.height
    for setting in settings_to_try(explorer):
        explorer.set(**setting)
        assert not faults(explorer._scene), setting
        assert len(explorer._picture.value.encode()) < 30_000, setting
        assert explorer._scene.height == height, setting


@every_explorer
def test_each_control_changes_the_picture_and_reset_restores_it(name):
    explorer, twin = getattr(ss.explorers, name)(), getattr(ss.explorers, name)()
    opening = explorer._picture.value
    for label, control in explorer.controls.items():
        seen = set()
        for end in (*ends(control), explorer.values[label]):
            control.value = end
            seen.add(explorer._picture.value)
        assert len(seen) > 1, label
    explorer.set(**{label: ends(control)[-1] for label, control in explorer.controls.items()})
    assert twin._picture.value == opening and twin.values != explorer.values
    explorer.children[-1].children[-1].click()
    assert explorer._picture.value == opening


@every_explorer
def test_it_displays_as_widget_still_and_one_line(name):
    explorer = getattr(ss.explorers, name)()
    data, _ = explorer._repr_mimebundle_()
    assert set(data) == {"application/vnd.jupyter.widget-view+json", "image/png", "text/plain"}
    assert "\n" not in data["text/plain"] and any(map(str.isdigit, data["text/plain"]))
    assert len(explorer.description) > 60
    assert len(explorer.figure().axes[0].texts) == len(explorer._scene.lettering())


def test_starting_values_are_checked_and_become_the_reset():
    explorer = ss.explorers.wedges(heel=5)
    explorer.set(heel=20)
    explorer.reset()
    assert explorer.values["heel"] == 5
    with pytest.raises(ss.InputError, match="heel must be from -30 to 30, not 99"):
        explorer.set(heel=99)
    with pytest.raises(ss.InputError, match="heel, kg"):
        ss.explorers.wedges(angle=1)
    with pytest.raises(ss.InputError, match="'triangle'"):
        ss.explorers.metacentre_path(shape="square")
