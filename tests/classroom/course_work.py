"""A small class, and its students' hands."""

import csv
import json
import re
import zipfile
from pathlib import Path
from unittest.mock import patch

from shipstab_widgets.classroom.setting.key import read_key
from shipstab_widgets.commands.main import main

CASES = Path(__file__).with_name("cases")
ROSTER = "id,name\n0012,Ann Example\n0013,見本 花子\n0014,Béa Sample\n"


def run(*arguments):
    return main([str(argument) for argument in arguments])


def right_answers(sheet):
    return {part.label: f"{part.value:.5g}" for part in sheet.parts}


def filled(notebook, answers):
    """Type after the = sign of each labelled line."""

    def typed(line):
        label = re.match(r"(explanation \d+|\d+[a-z]\b).*= \n", line)
        return f"{line[:-1]}{answers.get(label[1], '')}\n" if label else line

    return notebook | {"cells": [cell | {"source": list(map(typed, cell["source"]))} for cell in notebook["cells"]]}


def with_id(notebook, student):
    def typed(line):
        return line.replace('student_id = ""', f'student_id = "{student}"')

    return notebook | {"cells": [cell | {"source": list(map(typed, cell["source"]))} for cell in notebook["cells"]]}


def outputs_of(notebook):
    """Run the class notebook, and keep in it what each cell displays. Returns the data of those displays."""
    names, everything = {}, []
    for cell in (cell for cell in notebook["cells"] if cell["cell_type"] == "code"):
        with patch("IPython.display.display") as display:
            exec("".join(cell["source"]), names)
        bundles = [call.args[0]._repr_mimebundle_() for call in display.call_args_list]
        cell["outputs"] = [{"output_type": "display_data", "data": data, "metadata": more} for data, more in bundles]
        everything += [data for data, _ in bundles]
    return everything


def unzipped(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def read_gradebook(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


def as_bytes(content):
    return content if isinstance(content, bytes) else json.dumps(content).encode()


def zipped(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, as_bytes(content))
    return path


class Class:
    def __init__(self, top, assignment="01", roster=ROSTER, flags=(), encoding="utf-8"):
        self.top, self.folder, self.inbox, self.out = top, top / "work", top / "inbox", top / "grades.csv"
        self.encoding = encoding
        self.inbox.mkdir(parents=True)
        assert self.assign(assignment, roster, *flags) == 0

    def assign(self, assignment="01", roster=ROSTER, *flags):
        (self.top / "roster.csv").write_text(roster, encoding=self.encoding)
        return run("assign", assignment, "--roster", self.top / "roster.csv", "--out", self.folder, *flags)

    @property
    def sheets(self):
        return {sheet.id: sheet for sheet in read_key(self.folder).students}

    def handout(self, student):
        return json.loads((self.folder / "handouts" / self.sheets[student].file).read_bytes())

    def work(self, student, changes=()):
        """The student's notebook, right but for `changes`."""
        return filled(self.handout(student), right_answers(self.sheets[student]) | dict(changes))

    def class_notebook(self, student=""):
        name = f"{read_key(self.folder).name}.ipynb"
        return with_id(json.loads((self.folder / "handouts" / name).read_bytes()), student)

    def hand_in(self, name, content):
        (self.inbox / name).parent.mkdir(parents=True, exist_ok=True)
        (self.inbox / name).write_bytes(as_bytes(content))

    def rule(self, text):
        (self.folder / "rulings.toml").write_text(text, encoding="utf-8")

    def try_grading(self, *places):
        return run("grade", self.folder, *(places or [self.inbox]), "--out", self.out)

    def grade(self, *places):
        assert self.try_grading(*places) == 0
        return read_gradebook(self.out)

    def feedback(self, student):
        return (self.top / "grades-feedback" / self.sheets[student].file).with_suffix(".html").read_text("utf-8")

    def summary(self):
        return (self.top / "grades-summary.html").read_text("utf-8")
