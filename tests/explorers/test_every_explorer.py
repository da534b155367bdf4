import inspect
import itertools
import random

import pytest

import shipstab_widgets as ss
from shipstab_widgets.drawing.style import text_width
from shipstab_widgets.notebook.control_widgets import LABEL_STYLE
from tests.helpers.controls import ends, positions
from tests.helpers.pictures import faults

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
def test_every_setting_gives_a_clean_small_picture_of_one_size(name, language):
    explorer = getattr(ss.explorers, name)()
    height = explorer.model.scene.height
    for setting in settings_to_try(explorer):
        explorer.set(**setting)
        assert not faults(explorer.model.scene), setting
        assert len(explorer._picture.value.encode()) < 30_000, setting
        assert explorer.model.scene.height == height, setting


@every_explorer
def test_the_labels_of_its_controls_fit(name, language):
    controls = getattr(ss.explorers, name)().controls.values()
    labels = [control.description for control in controls if hasattr(control, "step") or hasattr(control, "options")]
    assert [label for label in labels if text_width(label, 13) > float(LABEL_STYLE["description_width"][:-2])] == []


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
    assert len(explorer.figure().axes[0].texts) == len(explorer.model.scene.lettering())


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


@every_explorer
def test_a_value_between_steps_is_drawn_or_refused(name):
    explorer, chance = getattr(ss.explorers, name)(), random.Random(0)
    sliders = {label: control for label, control in explorer.controls.items() if hasattr(control, "step")}
    for label, slider in sliders.items():
        near_steps = [at + side * 1e-9 for at in chance.sample(positions(slider), 3) + [0] for side in (-1, 1)]
        anywhere = [chance.uniform(slider.min, slider.max) for _ in range(8)]
        for value in [slider.min + 1e-9, slider.max - 1e-9, slider.min + slider.step / 2, *near_steps, *anywhere]:
            before = explorer.values
            try:
                explorer.set(**{label: value})
            except ss.InputError:
                assert explorer.values == before
            slider.value = value  # as if typed
            assert explorer.values[label] == pytest.approx(slider.value)
            assert "nan" not in repr(explorer).split()


def test_a_count_between_steps_is_refused_in_words():
    with pytest.raises(ss.InputError, match="intervals must be from 2 to 20 in steps of 2, not 3"):
        ss.explorers.simpson_rule(intervals=3)
    explorer = ss.explorers.simpson_rule()
    explorer.controls["intervals"].value = 3
    assert "in steps of 2, not 3" in explorer._picture.value and explorer.controls["intervals"].value == 4
    explorer.controls["intervals"].value = 6
    assert "not 3" not in explorer._picture.value


def test_a_heel_between_steps_gets_its_own_figures():
    assert "textbook: 0.025 m; GZ lost, exact: 0.025 m" in repr(ss.explorers.slack_tank(heel=2.6))


@every_explorer
def test_its_help_names_every_control(name):
    function = getattr(ss.explorers, name)
    arguments = inspect.signature(function).parameters
    assert [each for each in arguments if each not in ("hull", "prism")] == list(function().controls)
    assert all(f"\n{label}: " in inspect.getdoc(function) for label in function().controls)
    assert function(**{label: each.default for label, each in arguments.items()}).values == function().values
