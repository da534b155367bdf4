"""The cells of an Excel workbook as text."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from ...errors import InputError
from ...language import tr
from ..source import check_cells

UNCALCULATED = "#UNCALCULATED!"


Rows = list[list[str]]


def read_xlsx(data: bytes) -> dict[str, Rows]:
    """The rows of each visible sheet, by title. A formula saved without its result is UNCALCULATED."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", module="openpyxl")  # about styles and extensions
        return _read(data)


def read_xls(data: bytes) -> dict[str, Rows]:
    """The same, from the format of Excel 97 to 2003."""
    import xlrd

    if "Workbook".encode("utf-16-le") not in data and "Book".encode("utf-16-le") not in data:
        raise InputError(
            tr(
                "This is an old Excel (.xls) file that is damaged, a workbook with a password, or another kind of "
                "Office file. Save the table as CSV or xlsx."
            )
        )
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode), "")
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            return _text(cell.value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str)
        return _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, "")

    sheets, count = {}, 0
    for sheet in book:
        count += sum(map(sheet.row_len, range(sheet.nrows)))
        check_cells(count)
        if not sheet.visibility:
            sheets[sheet.name] = [[text(cell) for cell in row] for row in sheet.get_rows()]
    return sheets


def _read(data: bytes) -> dict[str, Rows]:
    formulas: dict[str, set[tuple[int, int]]] = {}
    for title, row, cells in _rows(data, results=False):
        formulas.setdefault(title, set()).update(
            (row, column) for column, cell in enumerate(cells) if cell.data_type == "f"
        )
    sheets: dict[str, Rows] = {title: [] for title in formulas}
    for title, row, cells in _rows(data, results=True):
        texts = [_text(cell.value, cell.number_format or "") for cell in cells]
        for column, cell in enumerate(cells):
            # A formula whose result is the empty text has the type "str".
            if cell.value is None and cell.data_type != "str" and (row, column) in formulas[title]:
                texts[column] = UNCALCULATED
        sheets[title].append(texts)
    for title, places in formulas.items():
        # Some programs that write workbooks store 0 as the result of every formula.
        if len(places) > 2 and all(sheets[title][row][column] == "0" for row, column in places):
            for row, column in places:
                sheets[title][row][column] = UNCALCULATED
    return sheets


def _rows(data: bytes, results: bool) -> Iterator[tuple[str, int, Any]]:
    from openpyxl import load_workbook

    count = 0
    with closing(load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)) as book:
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                sheet.reset_dimensions()  # the size that a sheet claims is often wrong
                for row, cells in enumerate(sheet.iter_rows()):
                    count += len(cells) or 1
                    check_cells(count)
                    yield sheet.title, row, cells


def _text(value: Any, style: str) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime.date):
        return f"{value:%Y-%m-%d}"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    # A workbook keeps 15 digits: a longer whole number has lost its end.
    if abs(value) >= 1e15 or (abs(value) >= 1e11 and "E+" in style):
        return f"{value:.14E}"
    if value != int(value):
        return f"{value:.15g}"
    return _as_shown(int(value), style)


def _as_shown(number: int, style: str) -> str:
    """Formats such as 00000, 00-000 and "S"0000 are how a workbook holds an id's leading zeros."""
    style = re.sub(r'_.|["\\]', "", style.split(";")[0]).strip()
    if number < 0 or not re.fullmatch(r"[A-Za-z]*0[0-]*0", style):
        return str(number)
    digits = str(number).zfill(style.count("0"))
    surplus = len(digits) - style.count("0")
    return style.replace("0", "{}").format(digits[: surplus + 1], *digits[surplus + 1 :])
