"""A sheet as the reader understood it: an HTML table, with each kind of cell in its own colour."""

from html import escape

from ..files.hulls.layouts.ranges import letters
from ..files.hulls.request import Findings
from ..files.source import Cell
from ..language import tr, tr_later

_MOST_ROWS, _MOST_COLUMNS, _MOST_LETTERS = 60, 30, 18
# Tints, so that the page's own text colour reads on them in either theme. Each kind differs in more than colour.
_KINDS = {
    "station": (tr_later("Station"), "background:#0072b248;font-weight:bold"),
    "waterline": (tr_later("Waterline or height"), "background:#009e7348;font-style:italic"),
    "offset": (tr_later("Half-breadth"), "background:#f0e44240"),
    "ignored": (tr_later("Not read as an offset"), "opacity:.55"),
    "fault": (tr_later("Check this cell"), "background:#d55e0050;outline:2px solid #d55e00;outline-offset:-2px"),
}
_BOX = "padding:0 6px;border:1px solid #8884;white-space:nowrap;text-align:right"


def _kinds(findings: Findings) -> dict[Cell, str]:
    kinds: dict[Cell, str] = {}
    if layout := findings.layout:
        kinds |= {offset.place: "offset" for row in layout.offsets for offset in row}
        kinds |= dict.fromkeys(layout.waterlines.places, "waterline")
        kinds |= dict.fromkeys(layout.stations.places, "station")
    return kinds | dict.fromkeys(findings.suspects, "fault")


def _window(count: int, most: int, wanted: int) -> list[int]:
    """The first few, and those round the one that is wanted."""
    start = min(max(wanted - most // 2, 0), max(count - most, 0))
    return sorted({*range(min(4, start)), *range(start, min(count, start + most))})


def sheet_map(findings: Findings) -> str:
    """Nothing, if the file was no table."""
    if not (sheet := findings.sheet):
        return ""
    kinds = _kinds(findings)
    focus = min(findings.suspects or kinds or [Cell(0, 0)])
    height, width = len(sheet.rows), max(map(len, sheet.rows))
    while not any(sheet.rows[height - 1]):
        height -= 1
    rows, columns = _window(height, _MOST_ROWS, focus.row), _window(width, _MOST_COLUMNS, focus.column)
    unread = "ignored" if findings.layout else "unknown"

    def shown(cell: Cell) -> str:
        kind, text = kinds.get(cell, unread), " ".join(sheet.cell(*cell).split())
        text = text if len(text) <= _MOST_LETTERS else text[: _MOST_LETTERS - 1] + "…"
        return f'<td data-kind="{kind}" style="{_BOX};{_KINDS.get(kind, ("", ""))[1]}">{escape(text)}</td>'

    def heading(text: object) -> str:
        return f'<th style="{_BOX};text-align:center;font-weight:normal;background:#8882">{text}</th>'

    lines = [heading("") + "".join(heading(f"{letters(column)} ({column + 1})") for column in columns)]
    lines += [heading(row + 1) + "".join(shown(Cell(row, column)) for column in columns) for row in rows]
    present = {*kinds.values(), unread}
    key = "".join(
        f'<span style="{_BOX};{style}">{tr(label)}</span>' for kind, (label, style) in _KINDS.items() if kind in present
    )
    if (len(rows), len(columns)) != (height, width):
        words = tr(
            "Only a part is shown. The sheet has {rows:,} rows and {columns:,} columns.", rows=height, columns=width
        )
        key += f"<span>{words}</span>"
    return (
        '<div class="shipstab-sheet tex2jax_ignore mathjax_ignore" style="font-size:12px;line-height:1.6">'
        f'<div style="display:flex;flex-wrap:wrap;gap:6px;margin:4px 0">{key}</div>'
        '<div style="max-height:300px;overflow:auto" tabindex="0"><table style="border-collapse:collapse">'
        f"{''.join(f'<tr>{line}</tr>' for line in lines)}</table></div></div>"
    )
