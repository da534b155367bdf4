"""The cells of an OpenDocument spreadsheet (.ods) as text.

The libraries that read these either drop the text that a cell shows, and with it an id's leading zeros, or spell out
a million repeated rows before their size can be refused.
"""

import io
import re
import zipfile
from xml.etree.ElementTree import Element, fromstring

from ...errors import InputError
from ...language import tr
from ..source import check_cells
from .workbooks import UNCALCULATED, Rows

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)


def read_ods(data: bytes) -> dict[str, Rows]:
    """The rows of each visible sheet, by title."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        content = archive.read("content.xml")
    if b"office:spreadsheet" not in content or b"<!ENTITY" in content:
        raise InputError(
            tr(
                "This is an OpenDocument file that is not a spreadsheet, or has a password. Save the table as CSV or "
                "xlsx."
            )
        )
    check_cells(content.count(b"table-cell ") + content.count(b"table-cell/"))
    root = fromstring(content)
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(each.get(f"{_TABLE}display") == "false" for each in style)
    }
    sheets: dict[str, Rows] = {}
    count = 0
    for table in root.iter(f"{_TABLE}table"):
        if table.get(f"{_TABLE}style-name") in hidden:
            continue
        rows, blank = sheets.setdefault(table.get(f"{_TABLE}name", ""), []), 0
        for row in table.iter(f"{_TABLE}table-row"):
            cells, times = _cells(row), int(row.get(f"{_TABLE}number-rows-repeated", 1))
            if cells:
                count += blank + times * len(cells)
                check_cells(count)
                rows += [[]] * blank + [cells] * times
            blank = 0 if cells else blank + times
    return sheets


def _cells(row: Element) -> list[str]:
    """Up to the last that holds anything: blanks are often repeated to the edge of the sheet."""
    cells: list[str] = []
    blank = 0
    for cell in row:
        times = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if text := _text(cell):
            check_cells(len(cells) + blank + times)
            cells += [""] * blank + [text] * times
        blank = 0 if text else blank + times
    return cells


def _text(cell: Element) -> str:
    paragraphs = cell.findall(f"{_TEXT}p")
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " "
    shown = "\n".join("".join(paragraph.itertext()) for paragraph in paragraphs).strip()
    kind, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if kind == "date":
        return cell.get(f"{_OFFICE}date-value", shown)[:10]
    if value is None or shown.startswith(("#", "Err:")):
        return UNCALCULATED if cell.get(f"{_TABLE}formula") and not paragraphs and not kind else shown
    # What a number shows may be rounded, so it is used only where it is the same whole number, dressed as an id.
    is_id = re.fullmatch(r"[A-Za-z]*\d[\d-]*", shown) and int(re.sub(r"\D", "", shown)) == float(value) < 1e15
    return shown if is_id else f"{float(value):.15g}"
