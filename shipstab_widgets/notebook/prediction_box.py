"""A prediction in a notebook: choose, commit, and only then read the reply."""

import ipywidgets as widgets

from ..interactive.prediction import Prediction
from ..language import tr
from .control_widgets import RIGHT, WARNING, notice, prose
from .model_box import ModelBox

# ipywidgets gives each answer the height of one line, and a long one would run into the next.
_WRAP = (
    "<style>.shipstab-prediction .widget-radio-box label{height:auto;line-height:1.4;padding:3px 0 3px 24px;"
    "white-space:normal;font-size:var(--jp-content-font-size1)}"
    ".shipstab-prediction .widget-radio-box input{height:1.4em;font-size:inherit;margin:0 0 0 -22px}</style>"
)


class PredictionBox(ModelBox):
    def __init__(self, model: Prediction) -> None:
        self.model = model
        self.choice = widgets.RadioButtons(options=model.labels, value=None, layout={"width": "auto"})
        self.commit = widgets.Button(description=tr("Commit to this answer"), disabled=True, layout={"width": "200px"})
        self.reply = widgets.HTML()
        super().__init__(
            [widgets.HTML(_WRAP + prose(model.question_html)), self.choice, self.commit, self.reply],
            layout={"max_width": "820px", "border_left": "4px solid #56b4e9", "padding": "0 0 4px 12px"},
        )
        self.add_class("shipstab-prediction")
        self.choice.observe(lambda _: setattr(self.commit, "disabled", self.choice.disabled), "value")
        self.commit.on_click(self._commit)

    def _commit(self, _button: object) -> None:
        if self.choice.index is None or self.choice.disabled:
            return
        self.choice.disabled = self.commit.disabled = True
        colour = RIGHT if self.model.guesses[self.choice.index].right else WARNING
        self.reply.value = prose(notice(self.model.reply(self.choice.value[1]), colour))
