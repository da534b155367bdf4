"""A boatbuilder's table: the height and the half-breadth of each named line, such as the chine, at each station."""

import re
from dataclasses import replace

from ....language import listed, tr
from ...source import Cell
from .labels import Label, group_named, quantities_in, read_label, without_group
from .page import Layout, Offset, Page, is_distance, value_of

_MOST_CELLS = 5000
_Figures = dict[int, Cell]  # by station


def find_named_lines(page: Page) -> Layout | None:
    cells = [Cell(row, column) for row, texts in page.texts.items() for column in texts]
    if len(cells) > _MOST_CELLS:
        return None
    return _along(page, cells, 0) or _along(page, cells, 1)


def _along(page: Page, cells: list[Cell], axis: int) -> Layout | None:
    """Each line is a row if `axis` is 0, and a column if it is 1."""
    lines: dict[int, list[Cell]] = {}
    for cell in sorted(cells, key=lambda cell: cell[axis]):
        lines.setdefault(cell[axis], []).append(cell)
    named: dict[str | None, dict[str, _Figures]] = {None: {}, "heights": {}, "half-breadths": {}}
    group, headings = None, {}
    for line in lines.values():
        figures = {cell[1 - axis]: cell for cell in line if _is_figure(page, cell)}
        before = [cell for cell in line if cell[1 - axis] < min(figures, default=_MOST_CELLS)]
        words = [text for cell in before if (text := page.text(*cell)) != "x" or cell == line[0]]
        if word := next(filter(group_named, reversed(words)), None):
            group = group_named(word)
            headings[group] = word
        if len(figures) < 2:
            continue
        names = [name for text in words[words.index(word) if word else 0 :] if (name := without_group(text))]
        if not word and (not group or "x" in quantities_in(" ".join(names[:1]))):
            named[None][" ".join(words)] = figures
        elif names and not (re.search(r"\d", names[0]) and read_label(names[0])):
            named[group][names[0]] = figures
        elif group == "half-breadths":
            return None  # waterlines, which make it a grid
    stations, heights, breadths = named.values()
    if not stations or len(heights) < 2 or not breadths or not breadths.keys() <= heights.keys():
        return None
    heading = max(stations, key=lambda name: (is_distance(name), bool(quantities_in(name))))
    # A line with heights alone is the keel, or else a buttock, whose place is not given.
    keels = [name for name in heights if name in breadths or re.search("keel|profile|bottom|rabbet|stem|cent", name)]
    upwards = sorted(
        keels, key=lambda name: sum(value_of(_label(page, c)) for c in heights[name].values()) / len(heights[name])
    )

    xs, zs, offsets = [], [], []
    for station, x in stations[heading].items():
        given = [
            name for name in upwards if station in heights[name] and (name not in breadths or station in breadths[name])
        ]
        row = [
            page.offset(*breadths[name][station]) if name in breadths else Offset(None, heights[name][station])
            for name in given
        ]
        if row:
            # Each is given twice, which makes it a corner.
            xs.append(x)
            zs += [heights[name][station] for name in given for _ in range(2)]
            offsets.append([offset for offset in row for _ in range(2)])
    unused = [repr(name) for name in heights if name not in keels]
    used = (
        {cell.row for cell in zs} | {cell.row for cell in xs} | {offset.place.row for row in offsets for offset in row}
    )
    return Layout(
        replace(page.axis(xs, xs), heading=heading),
        replace(page.axis(zs, zs), heading=headings["heights"]),
        offsets,
        headings["half-breadths"],
        [page.line(row) for row in page.rows if row not in used],
        [tr("These lines were left out, since they have no half-breadths: {names}.", names=listed(unused))]
        * bool(unused),
        has_own_points=True,
    )


def _label(page: Page, cell: Cell) -> Label:
    return page.labels[cell.row][cell.column]


def _is_figure(page: Page, cell: Cell) -> bool:
    label = page.labels[cell.row].get(cell.column)
    return label is not None and label.axis != "z"
