"""The upload explorer in a notebook: a button for the file, and a form for the options of `read_hull`."""

from typing import Any

import ipywidgets as widgets

from ..interactive.hull_upload import CHOICES, NO_FILE_YET, TYPED, HullUpload
from ..language import tr
from ..statics.hulls.hull import Hull
from .control_widgets import ERROR, LABEL_STYLE, WARNING, build, notice, row
from .explorer_box import ExplorerBox

_COLOURS = {"read": "transparent", "doubted": WARNING, "refused": ERROR}


class UploadBox(ExplorerBox):
    """`hull` is the hull on show. `options` holds the widgets for the options of `read_hull`."""

    children: tuple[Any, ...]
    model: HullUpload

    def __init__(self, model: HullUpload) -> None:
        super().__init__(model)
        self._file: tuple[bytes, str] | None = None
        self.upload = widgets.FileUpload(description=tr("Choose a file"), layout={"width": "170px", "flex": "0 0 auto"})
        self.message = widgets.HTML(tr(NO_FILE_YET), layout={"flex": "1 1 0"})
        self.sheet = widgets.HTML()
        self.options = {
            name: (widgets.Combobox if name == "sheet" else widgets.Text)(
                description=label, placeholder=tr(hint), continuous_update=False, style=LABEL_STYLE, layout=row()
            )
            for name, (label, hint) in TYPED.items()
        }
        self.options |= {name: build(control, control.start)[0] for name, control in CHOICES.items()}
        self._form = widgets.Box(list(self.options.values()), layout={"flex_flow": "row wrap", "display": "none"})
        self._form.add_class("shipstab-controls")
        self.children = (widgets.HBox([self.upload, self.message]), self._form, self.sheet, *self.children)
        self.upload.observe(self._take_file, "value")
        for option in self.options.values():
            option.observe(self._read, "value")

    @property
    def hull(self) -> Hull:
        return self.model.hull

    def _take_file(self, _change: object) -> None:
        if not self.upload.value:
            return
        chosen = self.upload.value[0]
        # The last file's options must not be applied to this one unseen.
        self._file = None
        for name, option in self.options.items():
            option.value = CHOICES[name].start if name in CHOICES else ""
        self._file = bytes(chosen["content"]), chosen["name"]
        self._form.layout.display = None
        self._read()

    def _read(self, _change: object = None) -> None:
        if self._file is None:
            return
        report = self.model.read(*self._file, {name: option.value for name, option in self.options.items()})
        self.message.value = notice(report.words, _COLOURS[report.outcome])
        self.sheet.value, self.options["sheet"].options = report.sheet, report.titles
        for name, option in self.options.items():
            option.layout.border_left = f"4px solid {ERROR if name in report.options_to_change else 'transparent'}"
        self._follow_model()
