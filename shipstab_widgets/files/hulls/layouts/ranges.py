"""Ranges of cells, as a spreadsheet writes them: "B4:L24", or several with commas between."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from ....errors import brief
from ....language import tr
from ...decoding import plain
from ...source import OptionError
from ...tables.reading import Sheet


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _number(name: str) -> int:
    return sum((ord(letter) - ord("a") + 1) * 26**power for power, letter in enumerate(reversed(name)))


def _span(*ends: int) -> range:
    return range(min(ends) - 1, max(ends))


def read_ranges(cells: object) -> list[tuple[range, range]]:
    """The rows and the columns of each."""
    parts = re.split("[,;]", re.sub(r"[ $]", "", plain(cells))) if isinstance(cells, str) else [""]
    found = [re.fullmatch(r"([a-z]{1,3})([1-9]\d{0,6}):([a-z]{1,3})([1-9]\d{0,6})", part) for part in parts]
    if not all(found) or len(found) > 100:
        raise OptionError(
            tr(
                "cells must be a range such as 'B4:L24', from the corner of the table to its end, not {value}.",
                value=brief(cells),
            ),
            ["cells"],
        )
    return [(_span(int(at[2]), int(at[4])), _span(_number(at[1]), _number(at[3]))) for at in found if at]


def within(sheet: Sheet, ranges: Iterable[tuple[range, range]]) -> Sheet:
    """The sheet with all other cells emptied, so that every cell keeps its place."""
    rows = [[""] * len(row) for row in sheet.rows]
    for down, across in ranges:
        for row in range(down.start, min(down.stop, len(rows))):
            rows[row][across.start : across.stop] = sheet.rows[row][across.start : across.stop]
    return replace(sheet, rows=rows)


def _runs(kept: Iterable[int], unwanted: Iterable[int]) -> list[tuple[int, int]]:
    wanted = set(kept)
    runs = (list(run) for is_wanted, run in groupby(sorted({*wanted, *unwanted}), wanted.__contains__) if is_wanted)
    return [(run[0], run[-1]) for run in runs]


def as_ranges(
    rows: Iterable[int], columns: Iterable[int], not_rows: Iterable[int] = (), not_columns: Iterable[int] = ()
) -> str:
    across = _runs(columns, not_columns)
    return ",".join(
        f"{letters(left)}{top + 1}:{letters(right)}{bottom + 1}"
        for top, bottom in _runs(rows, not_rows)
        for left, right in across
    )
