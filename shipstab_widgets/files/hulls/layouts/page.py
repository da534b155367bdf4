"""What every layout of offsets has in common: the cells it is found in, and the form it is read into."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ....errors import Floats, brief
from ....language import sentences, tr, tr_later
from ....statics.hulls.meshing import MOST_OFFSETS
from ...decoding import plain
from ...source import Cell, OptionError, check_cells
from ...tables.numbers import Number, is_dash, read_number
from ...tables.reading import Sheet
from ...tables.workbooks import UNCALCULATED
from .labels import Label, quantities_in, read_label

HOW_TO_LABEL = tr_later(
    "Put the waterlines in a heading row and the stations in the first column, with 'x (m) \\ z (m)' or "
    "'Station \\ WL' in the corner ('z (m) \\ x (m)' if the stations run across), "
    "or head three columns x, y, z."
)
NOT_A_LABEL = tr_later("The cell in {cell} holds {text}, where a station or waterline belongs.")
NOT_EMPTY = tr_later("The cell in {cell} holds {text}, where nothing belongs.")


@dataclass(frozen=True)
class Offset:
    """`number` is None for a blank or a dash. `is_absent` if the line ends before this cell."""

    number: Number | None
    place: Cell
    is_absent: bool = False


@dataclass(frozen=True)
class Axis:
    """Labels in the file's order. `landmarks` include those of a second row or column of labels."""

    labels: Sequence[Label]
    places: Sequence[Cell]
    landmarks: Sequence[str | None]
    heading: str = ""


@dataclass(frozen=True)
class Layout:
    """`offsets[station][waterline]` as written, with the heading of y and the text around the table.

    If each station `has_own_points`, `waterlines` holds the height of every point, station after station.
    `left_out` and `doubts` are sentences for the user.
    """

    stations: Axis
    waterlines: Axis
    offsets: Sequence[Sequence[Offset]]
    heading: str
    notes: Sequence[str]
    left_out: Sequence[str] = ()
    has_own_points: bool = False
    doubts: Sequence[str] = ()


class Point(NamedTuple):
    station: Label
    x: Cell
    y: Cell
    z: Cell


class Page:
    """A sheet's filled cells, each read once. Rows with nothing but ruled lines are left out."""

    def __init__(self, sheet: Sheet, is_pointed_at: bool = False) -> None:
        check_cells(sum(len(row) - row.count("") for row in sheet.rows), 4 * MOST_OFFSETS)
        self.sheet, self.is_pointed_at = sheet, is_pointed_at
        self.texts = {
            row: {column: text for column, cell in enumerate(cells) if cell and (text := plain(cell))}
            for row, cells in enumerate(sheet.rows)
            if any(character.isalnum() for cell in cells for character in cell)
        }
        known = {text: read_label(text) for cells in self.texts.values() for text in set(cells.values())}
        self.labels = {
            row: {column: label for column, text in cells.items() if (label := known[text])}
            for row, cells in self.texts.items()
        }
        for row, labels in self.labels.items():
            others = [text for column, text in self.texts[row].items() if column not in labels]
            if [label.landmark for label in labels.values()] == ["baseline"] and any(map(str.isalpha, others)):
                labels.clear()  # a remark such as "Bottom: flat"
        self.rows = list(self.texts)

    def text(self, row: int, column: int) -> str:
        return self.texts[row].get(column, "")

    def line(self, row: int) -> str:
        return " ".join(self.texts[row].values())

    def words(self, rows: Sequence[int], start: int, end: int) -> str:
        """The text in these rows and columns that is no label."""
        cells = ((row, column) for row in rows for column in self.texts[row] if start <= column < end)
        return " ".join(self.texts[row][column] for row, column in cells if column not in self.labels[row])

    def heads_stations(self, row: int) -> bool:
        labels = self.labels[row]
        words = " ".join(text for column, text in self.texts[row].items() if column not in labels)
        return len(labels) > 1 and ("x" in quantities_in(words) or all(label.axis for label in labels.values()))

    def fault(self, row: int, column: int, sentence: str, advice: str = "") -> OptionError:
        """`sentence` names the `{cell}` and its `{text}`. An empty cell is a fault only where a label belongs."""
        cell, text = Cell(row, column), self.sheet.cell(row, column)
        if text == UNCALCULATED:
            return OptionError(
                tr(
                    "The formula in {cell} was saved without its result. Open the workbook in a spreadsheet program "
                    "and save it again.",
                    cell=cell,
                ),
                cells=[cell],
            )
        if re.fullmatch(r"\d{4}-\d\d-\d\d|\d+/\d+/\d+|\d+-[A-Za-z]{3}|\d+月\d+日", text):
            advice = tr("If a spreadsheet has turned it into a date, format the cells as text and retype it.")
        if not text:
            sentence = tr_later("The cell in {cell} is empty, where a station or waterline belongs.")
        message = sentences(tr(sentence, cell=cell, text=brief(text)), advice)
        return OptionError(message, ["cells"] * ("cells=" in advice), [cell])

    def offset(self, row: int, column: int, least: float = 0) -> Offset:
        text, label = self.text(row, column), self.labels[row].get(column)
        if not text or is_dash(text) or text in ("x", "×"):
            is_absent = bool(self.sheet.delimiter) and column >= len(self.sheet.rows[row])
            if is_absent and self.sheet.delimiter == " " and len(self.texts[row]) > 1:
                raise OptionError(
                    tr(
                        "Row {row} is shorter than the others, and spaces do not show which cell is missing. Write a "
                        "dash or 0 where there is no hull.",
                        row=row + 1,
                    ),
                    cells=[Cell(row, column)],
                )
            return Offset(None, Cell(row, column), is_absent)
        if not label or label.axis or not label.number or label.number.value < least:
            sentence = tr_later("The cell in {cell} holds {text}, where a half-breadth (0 or more) belongs.")
            raise self.fault(row, column, sentence, tr("Write a dash where there is no hull."))
        return Offset(label.number, Cell(row, column))

    def axis(self, cells: Sequence[tuple[int, int]], names: Sequence[tuple[int, int]], advice: str = "") -> Axis:
        for row, column in cells:
            if column not in self.labels[row]:
                raise self.fault(row, column, NOT_A_LABEL, advice)
        labels = [self.labels[row][column] for row, column in cells]
        others = [self.labels[row].get(column, Label(None)) for row, column in names]
        return Axis(
            [replace(label, axis=label.axis or other.axis) for label, other in zip(labels, others, strict=True)],
            [Cell(*cell) for cell in cells],
            [label.landmark or other.landmark for label, other in zip(labels, others, strict=True)],
        )

    def is_note(self, row: int, first: int) -> bool:
        """Whether a row below the headings can be passed over without losing offsets."""
        words = re.split(r"[\s;|]+|,(?=\S)", self.line(row))
        figures = sum(read_number(word) is not None for word in words)
        cells = [column for column in self.labels[row] if column > first]
        if self.sheet.delimiter == " ":
            return 2 * figures <= len(words) or (figures == 1 and len(words) > 1)
        are_particulars = all(column - 1 in self.texts[row] and column - 1 not in self.labels[row] for column in cells)
        return are_particulars and (figures < 3 or 2 * figures <= len(words))


def is_distance(heading: str) -> bool:
    return bool(
        re.search(r"(?<![a-z])(?:[xz]|mm?|cm|ft)(?![a-z])|dist|position|height|距[離离]|位置|高[さ度]", heading)
    )


def value_of(label: Label) -> float:
    return label.number.value if label.number else 0.0


def holes_in(y: Floats, is_absent: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """A blank (NaN) means no hull only where a hull could end: towards the ends, the keel, or above a bulb."""
    is_hull = y > 0
    between = np.maximum.accumulate(is_hull) & np.maximum.accumulate(is_hull[::-1])[::-1]
    below = np.pad(y[:, :-1], ((0, 0), (1, 0)))
    return np.asarray(np.isnan(y) & (between | (below > np.nan_to_num(y).max() / 3) | (is_absent & (below > 0))))


def distinct(every: Axis) -> tuple[Axis, list[int]]:
    """The axis of the different labels, and the index along it of each of the given ones."""
    keys = [(label.number.value, label.number.unit) if label.number else label.landmark for label in every.labels]
    firsts: dict[object, int] = {}
    for index, key in enumerate(keys):
        firsts.setdefault(key, index)
    order = list(firsts.values())
    if all(label.number for label in every.labels):
        order.sort(key=lambda index: value_of(every.labels[index]))
    rank = {keys[index]: position for position, index in enumerate(order)}
    labels, places = [every.labels[i] for i in order], [every.places[i] for i in order]
    return Axis(labels, places, [every.landmarks[i] for i in order], every.heading), [rank[key] for key in keys]


def own_points(page: Page, points: Sequence[Point], headings: dict[str, str], notes: Sequence[str]) -> Layout:
    """The points of each station keep the order in which they are given."""
    check_cells(len(points), MOST_OFFSETS)
    labels = [point.station for point in points]
    landmarks = [label.landmark for label in labels]
    stations, station_of = distinct(Axis(labels, [point.x for point in points], landmarks, headings.get("x", "x")))
    sections: list[list[Point]] = [[] for _ in stations.labels]
    for point, station in zip(points, station_of, strict=True):
        sections[station].append(point)
    heights = [point.z for section in sections for point in section]
    offsets = [[page.offset(*point.y, least=-np.inf) for point in section] for section in sections]
    waterlines = replace(page.axis(heights, heights), heading=headings.get("z", ""))
    return Layout(stations, waterlines, offsets, headings.get("y", ""), notes, has_own_points=True)
