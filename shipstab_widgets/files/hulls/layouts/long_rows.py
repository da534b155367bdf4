"""Offsets or sections given one point to a row, as x, y, z."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, groupby

import numpy as np

from ....language import sentences, tr, tr_later
from ...source import Cell, NoTable, OptionError
from .labels import quantities_in
from .page import (
    HOW_TO_LABEL,
    NOT_EMPTY,
    Axis,
    Layout,
    Offset,
    Page,
    Point,
    distinct,
    holes_in,
    is_distance,
    own_points,
    value_of,
)
from .ranges import as_ranges


def find_long_rows(page: Page) -> Layout | None:
    for top in page.rows[:200]:
        if page.labels[top]:
            continue
        named: dict[str, list[int]] = {}
        for column, text in page.texts[top].items():
            if quantities := quantities_in(text):
                named.setdefault(quantities[0], []).append(column)
        below = [row for row in page.rows if row > top] if len(named) == 3 else []
        # A grid may be titled in three cells too, but it has more figures to a row.
        is_banner = any(len(page.texts[row]) > len(page.texts[top]) + 2 for row in below[:3])
        if (
            below
            and not is_banner
            and all(max(page.labels[row], default=0) <= max(page.texts[top]) for row in below[:3])
        ):
            if page.sheet.delimiter == " " and not any(len(page.texts[r]) == len(page.texts[top]) for r in below):
                continue
            if min(len(named["y"]), len(named["z"])) > 1:
                return None  # blocks side by side
            if len(named["y"]) > 1:
                sentence = tr_later("The cell in {cell} holds {text}, where no second column of half-breadths belongs.")
                raise page.fault(top, named["y"][1], sentence)
            return _gather(page, top, below, named, max(page.texts[top]))
    return None


def find_headless_rows(page: Page) -> Layout | None:
    """Some programs add a flag or two to each point, and put a name or a count above each station."""
    triples = [row for row in page.rows if len(page.labels[row]) >= 3 and min(page.texts[row]) in page.labels[row]]
    widths = {len(page.labels[row]) for row in triples}
    if len(triples) < 4 or max(widths) > 5 or (len(widths) > 1 and min(widths) > 3):
        return None
    x, y, z = list(page.labels[triples[-1]])[:3]
    stations = [page.text(row, x) for row in triples]
    if 2 * len(set(stations) if max(widths) == 3 else list(groupby(stations))) > len(triples):
        return None
    above = [row for row in page.rows if row < triples[0]]
    if above and list(page.texts[above[-1]]) == [x, y, z] and page.sheet.delimiter != " ":
        raise OptionError(
            tr(
                "The headings in row {row} are not understood. If the columns are x, y and z, give cells={cells!r}.",
                row=above[-1] + 1,
                cells=as_ranges(triples, (x, z)),
            ),
            ["cells"],
            [Cell(above[-1], x)],
        )
    end = min(max(page.labels[row]) for row in triples)
    return _gather(page, None, page.rows[len(above) :], {"x": [x], "y": [y], "z": [z]}, end)


def _gather(page: Page, top: int | None, rows: Sequence[int], named: dict[str, list[int]], end: int) -> Layout:
    headings = dict(page.texts[top]) if top is not None else {}
    if rows and not page.labels[rows[0]] and len(page.texts[rows[0]]) == len(headings):  # a row of units
        headings = {column: f"{text} ({page.text(rows[0], column)})" for column, text in headings.items()}
        rows = rows[1:]
    x, y, z = (max(named[name], key=lambda column: is_distance(headings.get(column, ""))) for name in "xyz")
    body = [
        row
        for row in rows
        if page.texts[row] != (page.texts[top] if top is not None else None)
        and (y in page.texts[row] or z in page.texts[row] or len(page.texts[row]) > 1)
        and (
            z in page.labels[row]
            or (x in page.labels[row] and x == min(page.texts[row]))
            or not page.is_note(row, min(x, y, z))
        )
    ]
    if not body:
        raise NoTable(sentences(tr("There are no offsets below the headings."), tr(HOW_TO_LABEL)))
    for row in body:
        if end + 1 in page.labels[row]:
            raise page.fault(row, end + 1, NOT_EMPTY, tr("The row is longer than the others."))
    # A station may be written once, beside the first of its points.
    stated = list(accumulate((row if x in page.texts[row] else body[0] for row in body), max))
    xs, zs = _column(page, stated, x, named["x"], headings), _column(page, body, z, named["z"], headings)
    used = {top, *body}
    notes = [page.line(row) for row in page.rows if row not in used and not (top is not None and top < row < rows[0])]
    offsets = [page.offset(row, y, least=-np.inf) for row in body]
    if grid := _on_common_waterlines(xs, zs, offsets):
        return Layout(*grid, headings.get(y, ""), notes)
    points = [
        Point(label, at, Cell(row, y), Cell(row, z)) for label, at, row in zip(xs.labels, xs.places, body, strict=True)
    ]
    if not _come_together(distinct(xs)[1]):
        points.sort(key=lambda point: value_of(page.labels[point.z.row][z]))
    return own_points(page, points, {"x": xs.heading, "y": headings.get(y, ""), "z": zs.heading}, notes)


def _column(page: Page, rows: Sequence[int], column: int, alike: Sequence[int], headings: dict[int, str]) -> Axis:
    other = next((other for other in alike if other != column), column)
    axis = page.axis([(row, column) for row in rows], [(row, other) for row in rows])
    return replace(axis, heading=headings.get(column, ""))


def _come_together(station_of: Sequence[int]) -> bool:
    return len(list(groupby(station_of))) == len(set(station_of))


def _on_common_waterlines(
    xs: Axis, zs: Axis, offsets: Sequence[Offset]
) -> tuple[Axis, Axis, list[list[Offset]]] | None:
    """The points as a grid, unless they are sections that each have their own."""
    (stations, station_of), (waterlines, waterline_of) = distinct(xs), distinct(zs)
    shape = len(stations.labels), len(waterlines.labels)
    if any(offset.number and offset.number.value < 0 for offset in offsets):
        return None
    given: dict[tuple[int, int], Offset] = {}
    for offset, key in zip(offsets, zip(station_of, waterline_of, strict=True), strict=True):
        if (earlier := given.setdefault(key, offset)).number != offset.number:
            if _come_together(station_of):
                return None  # a flat bottom or a deck
            raise OptionError(
                tr(
                    "The half-breadths in {first} and {second} differ, at the same station and height. Delete the "
                    "wrong one. If both are right, list each station's points together, from keel to deck.",
                    first=earlier.place,
                    second=offset.place,
                ),
                cells=[earlier.place, offset.place],
            )
    if 2 * len(given) < shape[0] * shape[1]:
        return None
    grid = [[given.get((i, j), Offset(None, x)) for j in range(shape[1])] for i, x in enumerate(stations.places)]
    y = np.array([[offset.number.value if offset.number else np.nan for offset in row] for row in grid])
    is_missing = np.array([[(i, j) not in given for j in range(shape[1])] for i in range(shape[0])])
    # Rows may be left out where there is no hull. A point that is missing where there is hull was never a grid's.
    skips = is_missing[:, 1:-1] & (y[:, :-2] > 0) & (y[:, 2:] > 0)
    if (holes_in(y, np.zeros(shape, bool)) & is_missing).any() or skips.sum(axis=1).max() > 1:
        return None
    return stations, waterlines, grid
