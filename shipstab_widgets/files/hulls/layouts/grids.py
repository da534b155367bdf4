"""Offsets given as a grid, with the stations running down or across."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ....errors import InputError
from ....language import sentences, tr, tr_later
from ....statics.hulls.meshing import MOST_OFFSETS
from ...source import NoTable, OptionError, check_cells
from ...tables.numbers import is_dash
from ...tables.workbooks import UNCALCULATED
from .headings import find_headings
from .labels import group_named, headings_in, is_heading, quantities_in
from .margins import Line, Sifted, left_out, names_other_line, rows_of_heights, sift
from .orientation import stations_run_across
from .page import HOW_TO_LABEL, NOT_A_LABEL, NOT_EMPTY, Layout, Page, is_distance, value_of
from .ranges import as_ranges


def find_grid(whole: Page) -> Layout:
    heights = rows_of_heights(whole)
    blanked = [() if index in heights else row for index, row in enumerate(whole.sheet.rows)]
    page, (first, top, other_top) = find_headings(
        Page(replace(whole.sheet, rows=blanked), whole.is_pointed_at) if heights else whole
    )
    tiers = sorted({top, other_top})
    start = min(column for column in page.labels[top] if column > first)
    above = [row for row in page.rows if tiers[0] - 3 <= row < tiers[0]]

    rows = sift(_rows(page, first, tiers))
    if not (body := rows.kept):
        raise NoTable(sentences(tr("There are no offsets below the headings."), tr(HOW_TO_LABEL)))
    others = {line.at for line in (*rows.known, *rows.strays)}
    head = [row for row in page.rows if row < tiers[0]][-1:]
    head = [row for row in head if _is_banner(page, row, start)]
    head += [row for row in page.rows if tiers[0] <= row < body[0] and row not in others]
    corners = {column: page.words(head, column, column + 1) for column in range(first, start)}
    side, other_side = _side_columns(page, body, corners)
    lines = _columns(page, top, above, body, start)
    across_top = sift([line for line in lines if line.at >= first and line.at not in (side, other_side)])
    columns = across_top.kept
    if not columns or re.search(r"\bbutt", f"{corners[side]} {page.words(head, start, columns[-1] + 1)}"):
        raise InputError(tr("This is a table of heights at buttocks. Give the half-breadths at waterlines."))
    check_cells(len(columns) * len(body), MOST_OFFSETS)
    _check_strays(page, rows, across_top, bool(heights), head, (first, side, other_side), top)
    _check_lone_figure(page, body, first)

    banner, corner = page.words(head, min(start, columns[0]), columns[-1] + 1), corners[side]
    for line in across_top.known:
        banner = banner.replace(line.name, "") if line.name else banner
    down = page.axis([(row, side) for row in body], [(row, other_side) for row in body])
    across = page.axis([(top, c) for c in columns], [(other_top, c) for c in columns])
    offsets = [[page.offset(row, column) for column in columns] for row in body]
    _check_short_rows(page, body, columns)
    doubts: list[str] = []
    if stations_run_across(down, across, offsets, corner, banner, len(tiers) > 1, doubts):
        down, across, offsets = across, down, [list(column) for column in zip(*offsets, strict=True)]

    inside = {*head, *body}
    notes = [page.line(row) for row in page.rows if row not in inside | others]
    for row in sorted(inside):
        beside = (text for column, text in page.texts[row].items() if not first <= column <= columns[-1])
        notes.append(" ".join(text for text in beside if group_named(text) != "heights"))
    headings = headings_in(corner)
    if not headings:
        notes.append(corner)
    if len(quantities_in(banner)) == 1:
        headings = headings_in(banner) | headings
    else:  # "Half-breadths at waterlines (mm)" is a note rather than the heading of one quantity
        notes.append(banner)
    stations = replace(down, heading=headings.get("x", ""))
    waterlines = replace(across, heading=headings.get("z", ""))
    dropped = left_out(
        whole,
        sorted((top, line.at) for line in (*across_top.known, *across_top.strays)),
        sorted((row, first) for row in {*others, *heights}),
    )
    return Layout(stations, waterlines, offsets, headings.get("y", ""), notes, dropped, doubts=doubts)


def _is_banner(page: Page, row: int, start: int) -> bool:
    """A row such as "Station, Waterlines (m)" belongs to the headings. A title with a comma does not."""
    cells = page.texts[row]
    are_headings = all(is_heading(text) or group_named(text) or names_other_line(text) for text in cells.values())
    return page.sheet.delimiter != " " and max(cells) >= start and are_headings


def _side_columns(page: Page, body: Sequence[int], corners: dict[int, str]) -> tuple[int, int]:
    """The column of row labels that counts, and any other: station numbers may stand beside distances."""
    first, *others = [column for column in corners if any(column in page.labels[row] for row in body)]
    headed = [column for column in others if is_heading(corners[column]) and not names_other_line(corners[column])]
    sides = [first, *sorted(headed, key=lambda column: not is_distance(corners[column]))[:1]]
    sides.sort(key=lambda column: is_distance(corners[column]))
    return sides[-1], sides[0]


def _rows(page: Page, first: int, tiers: Sequence[int]) -> list[Line]:
    """Those below the headings that hold figures, or a label."""
    headings = [page.texts[row] for row in tiers]
    rows = [row for row in page.rows if row > tiers[-1] and page.texts[row] not in headings]
    lines: list[Line] = []
    is_second_table = False
    for row, following in zip(rows, [*rows[1:], None], strict=False):
        label, name = page.labels[row].get(first), page.text(row, first)
        is_apart = bool(lines) and row > lines[-1].at + 1
        if page.sheet.cell(row, first) == UNCALCULATED:
            raise page.fault(row, first, NOT_A_LABEL)
        if label and not (is_apart and _is_numbered_note(page, row, first)):
            lines.append(Line(row, None if is_second_table else label, name))
        elif not label:
            heads_figures = (
                following is not None
                and first in page.labels[following]
                and (len(page.labels[following]) > 1 and page.texts[following].keys() == page.texts[row].keys())
            )
            is_note = page.is_note(row, first) and not (len(page.texts[row]) > 2 and names_other_line(name))
            if is_note and is_apart and heads_figures and following == rows[-1]:
                break  # particulars, such as "L, B, D" over "120, 20, 10"
            if not is_note or (lines and heads_figures):
                is_second_table |= (
                    bool(lines) and (is_heading(name) or (is_note and is_apart)) and not names_other_line(name)
                )
                lines.append(Line(row, None, name))
    return lines


def _columns(page: Page, top: int, above: Sequence[int], body: Sequence[int], start: int) -> list[Line]:
    """Those that hold figures, or have a label. Remarks may stand to their right."""
    last = max(page.labels[top])
    figures = Counter(column for row in body for column, label in page.labels[row].items() if label.number)
    banners = {
        column: group
        for row in (*above, top)
        if page.sheet.delimiter != " "
        for column, text in page.texts[row].items()
        if (group := group_named(text)) and not names_other_line(text) and len(page.texts[row]) > (column < start)
    }
    # Over the first waterline, "Height" heads the waterlines themselves.
    if "half-breadths" not in banners.values():
        banners = {column: group for column, group in banners.items() if column > start}
    lines, group = [], None
    for column in sorted({*figures, *page.labels[top], *banners}):
        group, name = banners.get(column, group), page.text(top, column)
        name = name or page.words(above[-1:], column, column + 1)
        is_full = 2 * figures[column] > len(body) and page.sheet.delimiter != " "
        is_remark = column > last + 1 and not is_full and not names_other_line(name)
        if column in page.labels[top] or (figures[column] and not is_remark):
            if column == last + 1 and not name and figures[column] < len(body) / 2:
                row = next(row for row in body if column in page.labels[row])
                raise page.fault(row, column, NOT_EMPTY, tr("The row is longer than the headings."))
            lines.append(Line(column, page.labels[top].get(column), name, group))
    return lines


def _check_strays(
    page: Page, rows: Sifted, columns: Sifted, has_heights: bool, head: Sequence[int], sides: Sequence[int], top: int
) -> None:
    """Round the edge of a drawing office's table any name may stand. Elsewhere it may be a slip."""
    is_office_table = has_heights or rows.known or columns.known
    strays = [
        cell
        for sifted, cells in (
            (rows, [(line.at, sides[0]) for line in rows.strays]),
            (columns, [(top, line.at) for line in columns.strays]),
        )
        for line, cell in zip(sifted.strays, cells, strict=True)
        if not (is_office_table and sifted.is_at_edge(line))
    ]
    if strays:
        not_rows, not_columns = ([line.at for line in (*each.known, *each.strays)] for each in (rows, columns))
        cells = as_ranges([*head, *rows.kept], [*sides[1:], *columns.kept], not_rows, not_columns)
        raise page.fault(
            *strays[0],
            NOT_A_LABEL,
            tr(
                "If that is a slip, correct it. If it starts a second table, or a line of other figures, give "
                "cells={cells!r}.",
                cells=cells,
            ),
        )


def _check_lone_figure(page: Page, body: Sequence[int], first: int) -> None:
    """A lone figure far beyond the last station, such as a year, is not a station without hull."""
    *others, last = (value_of(page.labels[row][first]) for row in body)
    is_lone = len(others) > 2 and len(page.texts[body[-1]]) == 1 and page.labels[body[-1]][first].number
    if is_lone and abs(last - others[-1]) > 2 * max(abs(b - a) for a, b in pairwise(others)):
        sentence = tr_later("The cell in {cell} holds {text}, where the next station or waterline belongs.")
        raise page.fault(body[-1], first, sentence, tr("Delete it if it is a note."))


def _is_numbered_note(page: Page, row: int, first: int) -> bool:
    beside = page.text(row, first + 1)
    is_prose = len(re.findall(r"[^\W\d]", page.line(row))) > 5 and len(page.labels[row]) == 1
    return is_prose and bool(beside) and not is_dash(beside) and not beside.startswith("#")


def _check_short_rows(page: Page, body: Sequence[int], columns: Sequence[int]) -> None:
    """Where other rows spell out their empty ends, a short row has lost a cell, and not surely its last."""
    last = [page.offset(row, columns[-1]) for row in body]
    if any(not offset.is_absent and not (offset.number and offset.number.value) for offset in last):
        for row, offset in zip(body, last, strict=True):
            if offset.is_absent and len(page.labels[row]) > 1:
                raise OptionError(
                    tr(
                        "Row {row} is shorter than the others, which leaves a hole in {cell} or before it. Write a "
                        "dash or 0 where there is no hull.",
                        row=row + 1,
                        cell=offset.place,
                    ),
                    cells=[offset.place],
                )
