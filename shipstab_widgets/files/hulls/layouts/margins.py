"""What a drawing office puts beside the half-breadths, and which lines of a table are therefore left out."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ....errors import brief
from ....language import tr, tr_later
from ...source import listed
from .labels import Label, group_named
from .page import Page

_OTHER_LINES = re.compile(
    r"deck|\bdk\b|sheer|bulwark|rail\b|gunwale|knuckle|chine|keel|rabbet|profile|contour|siding|camber|tangent|poop"
    r"|f[o']+c'?s'?le|forecastle|\bbutt|^b\.? ?-?[\divx]+$|^[dl]\.?w\.?l\.?$|design|flat of side|rise of floor"
    r"|甲板|舷[墙牆側侧弧]|折角|龙骨|龍骨|[纵縱]剖|中[纵縱]|设计|設計|满载|滿載|満載|計画|平边"
    r"|デッキ|シ[アヤャ]ー|ブルワーク|ナックル|チャイン|キール|バトック|バットック"
)
_ENDS = re.compile(
    r"transom|tr[ai]ns\b|stern|stem\b|bow\b|bulb|\b(?:aft|after|fore|fwd|forward)\.? ?(?:end|ext)|^[af]\.? ?e\.?$"
    r"|[尾艉首艏](?:封板|端|柱|部)|船[尾首]|球鼻|トランサム"
)


class Line(NamedTuple):
    """A row or a column that holds figures. `group` is that of the banner over it, if it has one."""

    at: int
    label: Label | None
    name: str
    group: str | None = None


class Sifted(NamedTuple):
    """`known` lines are plainly no stations or waterlines. What the `strays` are is not plain."""

    kept: list[int]
    known: list[Line]
    strays: list[Line]

    def is_at_edge(self, line: Line) -> bool:
        return not self.kept[0] < line.at < self.kept[-1]


def names_other_line(text: str) -> bool:
    return bool(_OTHER_LINES.search(text) or (_ENDS.search(text) and not re.search(r"\d", text)))


def sift(lines: Sequence[Line]) -> Sifted:
    sifted, is_past_deck = Sifted([], [], []), False
    for line in lines:
        label = line.label
        is_plain = bool(label and (label.is_named or label.axis == "x"))
        if label and (is_plain or not (line.group == "heights" or is_past_deck)):
            sifted.kept.append(line.at)
        elif label or line.group == "heights" or names_other_line(line.name):
            sifted.known.append(line)
            # Bare figures after the deck head the buttocks, which are never half-breadths.
            is_past_deck |= len(sifted.kept) > 1 and bool(re.search("deck|sheer|甲板", line.name))
        else:
            sifted.strays.append(line)
    return sifted


def row_groups(page: Page) -> dict[int, str | None]:
    """For each row, whether it stands under or beside the word for heights or that for half-breadths."""
    groups: dict[int, str | None] = {}
    group = None
    for row, texts in page.texts.items():
        first, *others = texts
        after = page.labels[row].get(others[0]) if others else None
        if not after or after.axis:
            group = group_named(texts[first]) or group
        groups[row] = group
    return groups


def rows_of_heights(page: Page) -> list[int]:
    """A table of heights above or below that of the half-breadths, but for a row of stations that both share."""
    groups = row_groups(page)
    figures = [row for row in page.rows if len(page.labels[row]) > 1]
    breadths = [row for row in figures if groups[row] == "half-breadths"]
    heights = [row for row in figures if groups[row] == "heights"]
    if len(breadths) < 2 and not (
        heights and sum(groups[row] is None for row in figures) > 2 and _is_titled(page, heights[0])
    ):
        return []
    if not any(map(page.heads_stations, breadths)) and heights and heights[0] == figures[0]:
        return [row for row in heights if not page.heads_stations(row)]
    return heights


def _is_titled(page: Page, row: int) -> bool:
    """Whether a second table begins here, and not merely a note about the heights in the only one."""
    return any(map(page.heads_stations, page.rows[: page.rows.index(row)]))


def left_out(page: Page, columns: Sequence[tuple[int, int]], rows: Sequence[tuple[int, int]]) -> list[str]:
    """Sentences about the columns and the rows whose names stand in these cells."""
    notes = []
    for cells, axis, sentence in (
        (columns, 1, tr_later("These columns were left out, since they have no place among the offsets: {names}.")),
        (rows, 0, tr_later("These rows were left out, since they have no place among the offsets: {names}.")),
    ):
        names = [
            f"{cell[axis] + 1} ({brief(text)})"
            if (text := " ".join(page.sheet.cell(*cell).split()))
            else str(cell[axis] + 1)
            for cell in cells
        ]
        notes += [tr(sentence, names=listed(names, 12))] * bool(names)
    return notes
