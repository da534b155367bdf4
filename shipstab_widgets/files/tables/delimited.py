"""Text to cells: finding the delimiter, and lining up columns that are separated by spaces."""

import csv
import io
import re
from collections.abc import Sequence
from itertools import groupby

from ...errors import InputError
from ...language import tr
from ..decoding import plain
from ..source import MOST_CELLS, check_cells
from .numbers import is_dash, read_number

# How far each is trusted where no numbers decide: names hold commas and spaces, but never tabs.
_DELIMITERS = {"\t": 1.5, ";": 1.0, "|": 1.0, ",": 1.0, "，": 1.0, " ": 0.1}
_END = "\0"
# A word, with what belongs to it in spite of a space: "WL 3", "1.5 m", "x (m)", "9 1/2".
_WORD = re.compile(
    r"""(?ix) "[^"]*"(?!\S) |
    (?: (?:w\.?l|st|stn|sta)\.?[ ](?=-?\d) )? \S+
    (?: [ ](?:mm|cm|m|ft|[13]/[24]|[¼½¾])(?!\S) | [ ][(\[][^\s()\[\]]+[)\]] )*"""
)


def split_text(text: str) -> tuple[list[list[str]], str]:
    """The rows and their delimiter. Blank lines are kept, so that rows keep their numbers."""
    check_cells(text.count("\n"))
    if declared := re.match(r'(?i)"?sep=(.)"?[ ,;]*\n', text):  # Excel's own hint
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        lines = [line[:5000] for line in text[:100_000].split("\n") if line.strip()][:200]
        delimiter = max(_DELIMITERS, key=lambda candidate: _merit(lines, candidate))
    if delimiter == " ":
        check_cells(len(text.split(maxsplit=MOST_CELLS)))
        return _split_at_spaces(text.split("\n")), delimiter
    check_cells(text.count(delimiter) + text.count("\n"))
    rows: list[list[str]] = []
    try:
        for row in csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True):
            rows.append([cell.strip() for cell in row])
    except csv.Error:
        raise InputError(
            tr("Row {row} has an unclosed quotation mark or an overlong cell.", row=len(rows) + 1)
        ) from None
    if rows.pop() != [_END]:
        raise InputError(tr("Row {row} opens a quotation mark that is never closed.", row=len(rows) + 1))
    return rows, delimiter


def _figures(cells: Sequence[str]) -> int:
    """How many numbers a row holds, if it is mostly numbers."""
    filled = [text for cell in cells if (text := plain(cell))]
    count = sum(is_dash(text) or read_number(text) is not None for text in filled)
    return count if count >= 2 and 2 * count > len(filled) else 0


def _merit(lines: Sequence[str], delimiter: str) -> tuple[float, float]:
    if delimiter == " ":
        rows = [_words(line) for line in lines]
    else:
        rows = [next(csv.reader([line], delimiter=delimiter, skipinitialspace=True)) for line in lines]
    figures = [count for row in rows if (count := _figures(row))]
    split = sum(len(row) > 1 for row in rows)
    is_numeric = len(figures) > 1 and 10 * len(figures) > split
    # Spaces also split a tab-separated row, but lose its empty cells: they must win clearly.
    return sum(figures) * is_numeric * (0.6 if delimiter == " " else 1), split * _DELIMITERS[delimiter]


def _words(line: str) -> list[str]:
    return [word.strip('"') if word.startswith('"') else word for word in _WORD.findall(line)]


def _split_at_spaces(lines: Sequence[str]) -> list[list[str]]:
    """Spaces hide empty cells. Rows are filled out only where the file shows which cells those are."""
    rows = [_words(line) for line in lines]
    numeric = [index for index, row in enumerate(rows) if _figures(row)]
    if not numeric:
        return rows
    top, bottom = numeric[0], numeric[-1]
    above = next((index for index in reversed(range(top)) if any(map(str.isalnum, lines[index]))), top)
    if sum(any(map(str.isdigit, word)) for word in rows[above]) < 2:
        above = top
    for heading in {above, top}:
        # The corner of a heading row may be several words: "x (m) \ z (m)".
        words = next((i for i, word in enumerate(rows[heading]) if any(map(str.isdigit, word))), 0)
        corner = [word for word in rows[heading][:words] if plain(word) not in ("ap", "fp", "bl", "base")]
        if len(corner) > 1:
            rows[heading][: len(corner)] = [" ".join(corner)]
    width = max(len(rows[index]) for index in numeric)
    if any(len(rows[index]) < width for index in numeric[1:]) or len(rows[top]) < width - 1:
        block = [index for index in range(top, bottom + 1) if any(map(str.isalnum, lines[index]))]
        lined_up = _line_up([lines[index].expandtabs() for index in block]) or [rows[i] for i in block]
        for index, row in zip(block, lined_up, strict=True):
            rows[index] = row
        width = max(map(len, lined_up))
    for heading in {above, top}:
        if len(rows[heading]) == width - 1 and (heading == above or lines[heading][0].isspace()):
            rows[heading].insert(0, "")
    return rows


def _line_up(lines: Sequence[str]) -> list[list[str]] | None:
    """Cells by their place in the line, if the lines are typed in columns."""
    if not any("  " in line.strip() for line in lines):
        return None
    singly = [next(csv.reader([line], delimiter=" ")) for line in lines]
    if len(set(map(len, singly))) == 1 and all(map(any, list(zip(*singly, strict=True))[2:])):
        return singly
    words = [list(_WORD.finditer(line)) for line in lines]
    inked = sorted({at for line in words for word in line for at in range(*word.span())})
    runs = groupby(enumerate(inked), key=lambda pair: pair[1] - pair[0])
    column_of = {at: column for column, (_, run) in enumerate(runs) for _, at in run}
    rows = [[""] * (column_of[inked[-1]] + 1) for _ in lines]
    for row, line in zip(rows, words, strict=True):
        for word in line:
            column = column_of[word.start()]
            if row[column] and (column or all(read_number(each[0]) for each in line)):
                return None
            row[column] = f"{row[column]} {word[0]}".strip()
    return rows
