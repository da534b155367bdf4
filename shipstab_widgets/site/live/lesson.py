"""A lesson as a live page. Its cells are run here once, so that the page has its controls before Python loads."""

import re
from collections.abc import Mapping
from contextlib import chdir
from html import escape
from tempfile import TemporaryDirectory
from typing import Any

from ...errors import InputError
from ...language import tr
from ...web.problem_views import exercise_html
from ...web.session import Session
from ..lesson_html import markdown_html

_CALL = r"\((?:[^()\n]|\([^()\n]*\))*\)"
_ONLY_A_FIGURE = re.compile(rf"ss\.(diagrams\.\w+|predict){_CALL}")
_ONLY_A_VIEW = re.compile(rf"ss\.(explorers\.\w+|practice){_CALL}|(\w+) = ss\.explorers\.\w+\(\)\n\2")
# The page does this, so that a cell which the reader has changed suits every language.
_CHOOSES_LANGUAGE = re.compile(r'\n\nss\.use_language\("[\w-]+"\)')


def web_wording(cell: Mapping[str, Any]) -> str:
    """A cell's `web` metadata lists [Jupyter's words, the web's words]. Empty words stand for the whole cell."""
    source = "".join(cell["source"])
    for old, new in cell["metadata"].get("web", ()):
        if old not in source:
            raise InputError(f"A cell's web wording replaces {old!r}, which is no longer in the cell.")
        source = source.replace(old, new) if old else new
    return source


def _output_html(session: Session, name: str, source: str) -> str:
    reply = session.run(name, source)
    if not reply["finished"]:
        raise InputError(f"The cell that begins {source[:40]!r} does not run: {re.sub('<.*?>', '', reply['html'])}")
    return f'<div class="output" aria-live="{"off" if name in session.views else "polite"}">{reply["html"]}</div>'


def view_html(session: Session, name: str, source: str) -> str:
    """A cell whose code is run but not shown."""
    output = _output_html(session, name, source)
    return f'<div class="cell" data-cell="{escape(name)}" data-source="{escape(source)}">{output}</div>'


def code_html(session: Session, name: str, source: str) -> str:
    if _ONLY_A_VIEW.fullmatch(source):
        return view_html(session, name, source)
    output = _output_html(session, name, source)
    if _ONLY_A_FIGURE.fullmatch(source):
        return output
    task = re.search(r'ss\.check_function\("(\w+)"', source)
    attributes = f'data-cell="{escape(name)}"' + (f' data-task="function {task[1]}"' if task else "")
    label, run, restore = tr("Python code"), tr("Run"), tr("Bring back the lesson's code")
    return (
        f'<div class="cell" {attributes}><textarea aria-label="{label}" rows="{source.count(chr(10)) + 1}" '
        f'wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off">\n{escape(source)}</textarea>'
        f'<div class="buttons"><button type="button" class="main" data-run>{run}</button>'
        f'<button type="button" data-restore hidden>{restore}</button></div>{output}</div>'
    )


def live_lesson(notebook: Mapping[str, Any]) -> str:
    session, blocks = Session(), []
    with TemporaryDirectory() as scratch, chdir(scratch):
        for index, cell in enumerate(notebook["cells"]):
            source = _CHOOSES_LANGUAGE.sub("", web_wording(cell)).strip()
            if cell["cell_type"] == "markdown":
                blocks.append(markdown_html(source))
            elif exercise := cell["metadata"].get("shipstab", {}).get("answer"):
                blocks.append(exercise_html(exercise))
            elif cell["cell_type"] == "code" and source:
                blocks.append(code_html(session, cell.get("id", str(index)), source))
    return "\n".join(blocks)
