"""The values a control can take."""

import ipywidgets as widgets


def positions(control):
    if isinstance(control, widgets.Checkbox):
        return [False, True]
    if hasattr(control, "options"):
        return _values(control)
    count = round((control.max - control.min) / control.step)
    return [round(control.min + i * control.step, 10) for i in range(count + 1)]


def ends(control):
    values = positions(control)
    return values if hasattr(control, "options") else [values[0], values[-1]]


def _values(menu):
    """A translated menu has (label, value) pairs."""
    return [option if isinstance(option, str) else option[1] for option in menu.options]
