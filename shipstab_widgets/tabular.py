"""Results that print as a tidy table with units, in a notebook and in a terminal."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from .language import columns


def fixed(value: float, decimals: int = 3) -> str:
    """`value` to so many decimals, never as a negative zero."""
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}"


@dataclass(frozen=True)
class Table:
    """Cells are text already. `align` has one "<" or ">" a column."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    align: str
    note: str = ""

    def text(self) -> str:
        lines = [self.header, *self.rows] if self.header else self.rows
        widths = [max(map(columns, column)) for column in zip(*lines, strict=True)]
        body = [
            "  ".join(
                f"{cell:{side}{width + len(cell) - columns(cell)}}"
                for cell, side, width in zip(line, self.align, widths, strict=True)
            )
            for line in lines
        ]
        return "\n".join([*map(str.rstrip, body), self.note]).rstrip("\n")

    def html(self) -> str:
        def line(cells: Sequence[str], tag: str) -> str:
            sides = ("left" if side == "<" else "right" for side in self.align)
            inner = (
                f'<{tag} style="text-align:{side}">{escape(cell)}</{tag}>'
                for cell, side in zip(cells, sides, strict=True)
            )
            return f"<tr>{''.join(inner)}</tr>"

        head = f"<thead>{line(self.header, 'th')}</thead>" if self.header else ""
        body = "".join(line(row, "td") for row in self.rows)
        note = f"<p>{'<br>'.join(map(escape, self.note.splitlines()))}</p>" if self.note else ""
        return f"<table>{head}<tbody>{body}</tbody></table>{note}"


def quantities(*rows: tuple[str, str, str], note: str = "") -> Table:
    """A table of (name, value, unit) rows."""
    return Table((), rows, "<><", note)


class Tabular:
    """Mixin: say `_table()`, get both displays. On a dataclass, pass `repr=False`."""

    def _table(self) -> Table:
        raise NotImplementedError

    def __repr__(self) -> str:
        return self._table().text()

    def _repr_html_(self) -> str:
        return self._table().html()
