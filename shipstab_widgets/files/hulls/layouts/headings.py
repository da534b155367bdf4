"""Finding the headings of a grid: the column of its row labels, and the rows above its first offsets."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from ....language import sentences, tr
from ...source import Cell, NoTable, OptionError
from ...tables.numbers import read_number
from .labels import Label, is_heading
from .margins import names_other_line
from .page import HOW_TO_LABEL, Page, is_distance, value_of
from .ranges import as_ranges

_WORDED = re.compile(r"([^\W\d_]+)[ _.]*(\d+(?:[.,]\d+)?)(?:[ _]*(mm|cm|m|ft))?")


class Headings(NamedTuple):
    """`top` is the row that counts. "WL 0, WL 1" may stand over or under its "0, 1.5", in `other`."""

    first: int
    top: int
    other: int


def find_headings(page: Page) -> tuple[Page, Headings]:
    """The page comes back changed if its corner had to be cleared, or its headings read more boldly."""
    starts = Counter(min(labels) for labels in page.labels.values() if len(labels) > 2)
    if starts.total() < 2:
        raise NoTable(sentences(tr("No table of offsets was found."), tr(HOW_TO_LABEL)))
    first = min(column for column, count in starts.items() if 2 * count >= max(starts.values()))
    if not (stack := _stack(page, first)):
        page = _with_plain_headings(page, first) or _with_empty_corner(page, first)
        if not (stack := _stack(page, first)):
            raise NoTable(sentences(tr("There are no offsets below the headings."), tr(HOW_TO_LABEL)))
    if len(stack) > 1:
        corners = {row: page.words([row], 0, min(page.labels[row])) for row in stack[:2]}
        other, top = sorted(
            corners, key=lambda row: is_distance(corners[row].split("\\")[-1]) and bool(corners[stack[1]])
        )
        names, lower = page.labels[other].values(), corners[stack[1]]
        steps = {abs(value_of(b) - value_of(a)) for a, b in pairwise(names)}
        are_names = any(label.axis for label in names) or steps <= {0.25, 0.5, 1}
        below = [label for column, label in page.labels[stack[1]].items() if column in page.labels[stack[0]]]
        has_units = any(label.number and label.number.unit for label in below)
        # Otherwise the lower row is one of offsets, with a name or a slip in place of its label.
        is_second_tier = has_units or (all(label.axis for label in names) and _is_in_order([*map(value_of, below)]))
        if are_names and not names_other_line(lower) and (is_heading(lower) or (not lower and is_second_tier)):
            return page, Headings(first, top, other)
    return page, Headings(first, stack[0], stack[0])


def _stack(page: Page, first: int) -> list[int]:
    """The rows of labels that stand above the first row label."""
    stack: list[int] = []
    previous = None
    for row in page.rows:
        labels = page.labels[row]
        if first in labels:
            if stack:
                return stack
            previous = row if len(labels) > 2 else None
        elif any(column > first and column + 1 in labels for column in labels) or (
            sum(column > first for column in labels) > max(2, len(page.texts[row]) / 2)
        ):
            if previous == row - 1 and len(page.labels[previous]) > 3:
                break
            if (
                stack
                and (row - stack[-1] > 1 or len(page.labels[stack[-1]]) < 3)
                and (2 * len(page.labels[stack[-1]]) <= len(labels))
            ):
                stack.clear()  # particulars above the table
            stack.append(row)
    return []


def _is_in_order(values: Sequence[float]) -> bool:
    return len(values) > 1 and (all(a < b for a, b in pairwise(values)) or all(a > b for a, b in pairwise(values)))


def _with_plain_headings(page: Page, first: int) -> Page | None:
    """For headings in words that are not known, but are the same round each figure: "LA 0,5 m", "LA 1,0 m"."""
    body = next(row for row in page.rows if first in page.labels[row] and len(page.labels[row]) > 2)
    for top in [row for row in page.rows if row < body][-1:]:
        found = {column: match for column, text in page.texts[top].items() if (match := _WORDED.fullmatch(text))}
        alike = {column: match for column, match in found.items() if column > first and not names_other_line(match[0])}
        if len(alike) > 2 and len({match[1] for match in alike.values()}) == 1 and first not in found:
            page = copy(page)
            labels = {
                column: Label(read_number(f"{match[2]}{match[3] or ''}"), is_named=True)
                for column, match in alike.items()
            }
            page.labels = page.labels | {top: labels}
            return page
    return None


def _with_empty_corner(page: Page, first: int) -> Page:
    """For a heading row that begins with a figure: the corner holds a 0, or has been left out."""
    figures = [row for row in page.rows if first in page.labels[row] and len(page.labels[row]) > 2]
    width = Counter(len(page.texts[row]) for row in figures).most_common(1)[0][0]
    top, *body = [row for row in figures if len(page.texts[row]) >= width - 1]
    values = [*map(value_of, page.labels[top].values())]
    down = [value_of(page.labels[row][first]) for row in (top, *body)]
    is_a_station = len(down) > 2 and math.isclose(down[1] - down[0], down[2] - down[1], rel_tol=0.01)
    advice = tr(HOW_TO_LABEL)
    rows, cells = list(page.sheet.rows), list(page.sheet.rows[top])
    if len(values) == width - 1 and _is_in_order(values) and all(len(page.texts[row]) == width for row in body):
        rows[top] = [*cells[:first], "", *cells[first:]]
    elif body and _is_in_order(values[1:]) and not is_a_station:
        is_even = values[1] == 0 and len({round(b - a, 6) for a, b in pairwise(values[1:])}) == 1
        if page.is_pointed_at or is_even or (_is_in_order(down[1:]) and not _is_in_order(down)):
            rows[top] = [*cells[:first], "", *cells[first + 1 :]]
        advice = tr(
            "If row {row} is the heading row, give cells={cells!r}.",
            row=top + 1,
            cells=as_ranges(figures, page.labels[top]),
        )
    if rows[top] is page.sheet.rows[top]:
        if page.is_pointed_at:
            advice = tr("The range in cells= must take in the heading row and the column of labels.")
        raise OptionError(
            sentences(tr("The table has no heading row, or a number in its corner."), advice),
            ["cells"] * ("cells=" in advice),
            [Cell(top, first)],
        )
    return Page(replace(page.sheet, rows=rows), page.is_pointed_at)
