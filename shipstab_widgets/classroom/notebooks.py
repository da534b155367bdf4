"""What handouts, the class notebook and feedback notebooks share."""

import json
import re
from collections.abc import Iterable
from typing import Any

Cell = dict[str, Any]

# The marker knows our English text cells by their words. Others begin with this, since a translation may be revised.
SIGNATURE = "<!-- shipstab {name} -->"


def literal(text: str) -> str:
    """Plain text as Markdown that shows just that text."""
    text = re.sub(
        r"[\\`*_\[\]<>&~|#$]|^[^\w\n]|(?<=\d)[.)](?=\s)", lambda sign: f"&#{ord(sign[0])};", text, flags=re.MULTILINE
    )
    return _without_maths(text)


def html_block(html: str) -> str:
    """HTML as Markdown that shows just that HTML. A blank line would end the block, so it has one line."""
    quiet = re.sub(r"[\\$`]", lambda sign: f"&#{ord(sign[0])};", html.replace(">\n<", "><"))
    return f"<div>{_without_maths('<br>'.join(quiet.splitlines()))}</div>"


def _without_maths(text: str) -> str:
    # MathJax reads the finished page, but does not look for a formula across elements.
    return re.sub("&#(36|92);", r"<span>\g<0></span>", text)


def text_cell(name: str, *blocks: str) -> Cell:
    source = "\n\n".join(filter(None, blocks)).splitlines(keepends=True)
    return {"id": name, "source": source, "cell_type": "markdown", "metadata": {"deletable": False, "editable": False}}


def signed(cell: Cell) -> Cell:
    if cell["cell_type"] != "markdown":
        return cell
    return text_cell(cell["id"], SIGNATURE.format(name=cell["id"]), "".join(cell["source"]))


def code_cell(name: str, source: str, **metadata: Any) -> Cell:
    cell = {"id": name, "source": source.splitlines(keepends=True), "cell_type": "code"}
    return cell | {"metadata": {"deletable": False, **metadata}, "execution_count": None, "outputs": []}


def notebook(cells: Iterable[Cell], **metadata: Any) -> bytes:
    python = {
        "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"},
        "language_info": {"name": "python"},
    }
    stored = {"cells": list(cells), "metadata": python | metadata, "nbformat": 4, "nbformat_minor": 5}
    return (json.dumps(stored, ensure_ascii=False, indent=1) + "\n").encode()
