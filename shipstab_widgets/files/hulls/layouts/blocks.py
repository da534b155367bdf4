"""Sections given as a block of (y, z) for each station, one below another or side by side."""

import re
from collections.abc import Sequence
from itertools import groupby

from ....language import tr, tr_later
from ...source import Cell, OptionError
from ...tables.numbers import read_number
from .labels import Label, quantities_in, read_label
from .page import Layout, Page, Point, own_points, value_of

_FIGURE = r"[-+]?(?:\d+[.,]?\d*|\.\d+)(?:e[-+]?\d+)?(?: ?(?:mm|cm|m|ft)\b)?"
_X_IS = re.compile(rf"(?<![a-z])(?:x|distance|position)(?: ?\((\w+)\))?[ =:]*({_FIGURE})")
_Block = tuple[list[int], list[int]]  # the rows that head it, and the rows of its points


def find_blocks(page: Page) -> Layout | None:
    return _side_by_side(page) or _in_rows(page) or _stacked(page)


def _named(page: Page, row: int) -> list[tuple[int, str]]:
    return [
        (c, names[0])
        for c, text in page.texts[row].items()
        if c not in page.labels[row] and (names := quantities_in(text))
    ]


def _side_by_side(page: Page) -> Layout | None:
    for index, top in enumerate(page.rows[:50]):
        named = [(column, name) for column, name in _named(page, top) if name != "x"]
        pairs = [dict(pair[::-1] for pair in named[at : at + 2]) for at in range(0, len(named), 2)]
        if not index or len(pairs) < 2 or page.labels[top] or any(len(pair) < 2 for pair in pairs):
            continue
        points = []
        for pair in pairs:
            above = [Cell(row, column) for row in page.rows[:index][-2:] for column in sorted(pair.values())]
            x, cell = _station(page, [cell for cell in above if page.text(*cell)] or above, None)
            rows = [row for row in page.rows[index + 1 :] if page.labels[row].keys() & pair.values()]
            points += [Point(x, cell, Cell(row, pair["y"]), Cell(row, pair["z"])) for row in rows]
        headings = {name: page.text(top, column) for name, column in pairs[0].items()}
        return own_points(
            page, points, headings, [page.line(row) for row in page.rows if not page.labels[row] and row != top]
        )
    return None


def _in_rows(page: Page) -> Layout | None:
    """Three rows a station, as strip-theory programs take them: x and a count, then every y, then every z."""
    figures = [row for row in page.rows if page.labels[row]]
    rows = figures[len(figures) % 3 :]
    points = []
    for top, ys, zs in zip(rows[::3], rows[1::3], rows[2::3], strict=True):
        (column, x), *others = page.labels[top].items()
        if len(others) not in (1, 2) or not 3 < value_of(others[0][1]) == len(page.labels[ys]) == len(page.labels[zs]):
            return None
        columns = zip(page.labels[ys], page.labels[zs], strict=True)
        points += [Point(x, Cell(top, column), Cell(ys, y), Cell(zs, z)) for y, z in columns]
    return own_points(page, points, {}, []) if len(rows) > 3 else None


def _is_flagged_pair(page: Page, row: int) -> bool:
    """Some programs mark each point as a corner or not."""
    return len(page.labels[row]) == 3 and page.line(row).rpartition(" ")[2] in ("0", "1", "2")


def _is_pair(page: Page, row: int) -> bool:
    labels = page.labels[row]
    is_bare = len(labels) == 2 and not any(label.axis for label in labels.values())
    return (
        is_bare
        and list(labels) == list(page.texts[row])[:2]
        and (max(labels) - min(labels) == 1 or page.sheet.delimiter == " ")
    )


def _counted(page: Page, rows: Sequence[int]) -> list[_Block]:
    """Blocks that are headed by x and the count of their points, which may look just like a point."""
    blocks, at = [], 0
    while at < len(rows):
        size = 2 if len(page.labels[rows[at]]) == 1 else 1
        heading = list(rows[at : at + size])
        is_flagged = len(page.labels[heading[-1]]) < 3
        for count in [value_of(label) for row in heading for label in page.labels[row].values()][1:][::-1]:
            body = list(rows[at + size : at + size + int(count)])
            if len(body) == count > 0 and all(
                _is_pair(page, row) or (is_flagged and _is_flagged_pair(page, row)) for row in body
            ):
                blocks.append((heading, body))
                at += size + len(body)
                break
        else:
            return []
    return blocks


def _stacked(page: Page) -> Layout | None:
    is_pair = {row: _is_pair(page, row) for row in page.rows}
    if sum(is_pair[row] or _is_flagged_pair(page, row) for row in page.rows) < max(
        4, sum(len(page.labels[row]) > 1 for row in page.rows) * 0.6
    ):
        return None
    figures = [row for row in page.rows if page.labels[row]]
    # A few lines, such as the count of the stations, may stand before the first block.
    blocks = next((found for skip in range(5) if len(found := _counted(page, figures[skip:])) > 1), [])
    if not blocks:
        runs = [list(run) for _, run in groupby(page.rows, is_pair.__getitem__)]
        blocks = list(zip(runs[::2], runs[1::2], strict=False)) if not is_pair[page.rows[0]] else []
    if sum(len(body) > 1 for _, body in blocks) < 2:
        return None
    points: list[Point] = []
    headings, stations = {}, []
    is_swapped = False
    for row in page.rows[: page.rows.index(blocks[0][1][0])]:
        if sorted(name for _, name in _named(page, row)) == ["y", "z"]:
            headings = {name: page.text(row, column) for column, name in _named(page, row)}
            is_swapped = next(iter(headings)) == "z"
    for index, (heading, body) in enumerate(blocks):
        heading = heading if index else heading[-len(blocks[1][0]) :]
        x, cell = _station(page, [Cell(row, column) for row in heading for column in page.texts[row]], len(body))
        stations.append(value_of(x))
        if x.number and len(stations) > 2 and (stations[-1] - stations[-2]) * (stations[-2] - stations[0]) < 0:
            sentence = tr_later("The cell in {cell} holds {text}, where a point or the next station belongs.")
            raise page.fault(*cell, sentence, tr("The stations must be in order."))
        columns = list(page.labels[body[0]])[:2]
        # The row that gives x may hold the first point too, in the same columns as the others.
        for row in [
            row for row in heading if list(page.labels[row])[1:] == columns and page.sheet.delimiter != " "
        ] + body:
            y, z = sorted(list(page.labels[row])[:2] if row in body else columns, reverse=is_swapped)
            points.append(Point(x, cell, Cell(row, y), Cell(row, z)))
    return own_points(page, points, headings, [page.line(row) for row in page.rows if not page.labels[row]])


def _station(page: Page, cells: Sequence[Cell], count: int | None) -> tuple[Label, Cell]:
    """Where a block is: after "x =", or else the first figure in its heading that is not the count of its points."""
    words = " ".join(page.text(*cell) for cell in cells)
    if (said := _X_IS.search(words)) and (number := read_number(f"{said[2]} {said[1]}") or read_number(said[2])):
        return Label(number, "x"), next((cell for cell in cells if said[2] in page.text(*cell)), cells[0])
    found = [(label, cell) for cell in cells if (label := page.labels[cell.row].get(cell.column))]
    bare = [(label, cell) for label, cell in found if not label.axis]
    if len(bare) > 1 and (counts := [pair for pair in bare if value_of(pair[0]) == count]):
        bare.remove(counts[-1])
    if found and (label := read_label(words)):  # "Station" and "3" in two cells
        return label, found[0][1]
    if not found:
        raise OptionError(
            tr(
                "The block of points at {cell} does not say where its station is. "
                "Head it with a line such as 'x = 12.5'.",
                cell=cells[0],
            ),
            cells=cells[:1],
        )
    return (bare or found)[0]
