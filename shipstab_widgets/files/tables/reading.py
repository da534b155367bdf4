"""Any file that holds a table, as rows of text cells in their true positions."""

import io
import re
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from ...errors import InputError
from ...language import sentences, tr, tr_later
from ..decoding import decode
from ..source import NoTable, OptionError, check_unpacked, listed, naming, unpacked
from .delimited import split_text
from .open_document import read_ods
from .workbooks import Rows, read_xls, read_xlsx

Found = TypeVar("Found")

_SIGNATURES = (
    (rb"%PDF", tr_later("a PDF")),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*", tr_later("a picture")),
    (rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!", tr_later("a compressed archive")),
    (rb"\{\\rtf", tr_later("a rich-text document")),
    (rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)", tr_later("a web page or XML")),
    (rb'(\xef\xbb\xbf)?[\s\[]{0,40}\{\s*"', tr_later("JSON or a notebook")),
)
_ARCHIVES = {
    "xl/workbook.bin": tr_later("a binary Excel workbook (.xlsb)"),
    "word/document.xml": tr_later("a Word document"),
    "Index/Document.iwa": tr_later("an Apple Numbers file"),
}


@dataclass(frozen=True)
class Sheet:
    """`rows[i][j]` is row i + 1, column j + 1 of the file, trimmed. Rows may differ in length.

    A workbook's sheet has a `title`; a text file has a `delimiter`.
    """

    rows: Sequence[Sequence[str]]
    title: str = ""
    delimiter: str = ""

    @property
    def name(self) -> str:
        return tr("sheet {title!r}", title=self.title) if self.title else ""

    def cell(self, row: int, column: int) -> str:
        return self.rows[row][column] if column < len(self.rows[row]) else ""


def read_table(data: bytes, name: str) -> list[Sheet]:
    """The sheets that hold anything. The content decides the format, since names often mislead."""
    data, name = unpacked(data, name)
    for signature, kind in _SIGNATURES:
        if re.match(signature, data[:200]):
            raise _not_a_table(kind)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        sheets = [Sheet(rows, title) for title, rows in _read_workbook(data).items()]
    else:
        if name.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods")) and b"\0\0" in data:
            raise InputError(tr("The workbook is damaged. Save it again as xlsx or CSV."))
        rows, delimiter = split_text(decode(data))
        sheets = [Sheet(rows, delimiter=delimiter)]
    sheets = [sheet for sheet in sheets if any(map(any, sheet.rows))]
    if not sheets:
        raise InputError(tr("The file is empty."))
    return sheets


def try_each(
    sheets: Sequence[Sheet], read: Callable[[Sheet], Found], title: str, advice: str
) -> tuple[Sheet, Found | InputError]:
    """The one sheet that holds what is sought, and how reading it ended. Of several, the one with `title` in its title.

    `advice` is for when that does not decide. It may name the `{first}` of the sheets.
    """
    outcomes: list[tuple[Sheet, Found | InputError]] = []
    for sheet in sheets:
        try:
            with naming(sheet.name):
                outcomes.append((sheet, read(sheet)))
        except InputError as error:
            outcomes.append((sheet, error))
    holding = [pair for pair in outcomes if not isinstance(pair[1], NoTable)] or outcomes[:1]
    holding = [pair for pair in holding if re.search(title, pair[0].title.lower())] or holding
    if len(holding) > 1:
        titles = [
            repr(sheet.title) for sheet, found in sorted(holding, key=lambda pair: isinstance(pair[1], InputError))
        ]
        several = tr("Several sheets hold a table: {titles}.", titles=listed(titles))
        raise OptionError(sentences(several, advice.format(first=titles[0])), ["sheet"])
    return holding[0]


def _not_a_table(kind: str) -> InputError:
    return InputError(tr("This is {kind}, which cannot be read. Save the table as CSV or xlsx.", kind=tr(kind)))


def _read_workbook(data: bytes) -> dict[str, Rows]:
    try:
        return _reader_of_archive(data)(data) if data.startswith(b"PK") else read_xls(data)
    except InputError:
        raise
    except Exception as error:  # the libraries let through whatever their zip and XML readers raise
        raise InputError(
            tr("The workbook is damaged or cut short ({error}). Save it again as xlsx or CSV.", error=error)
        ) from None


def _reader_of_archive(data: bytes) -> Callable[[bytes], dict[str, Rows]]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        entries = archive.infolist()
    names = {entry.filename for entry in entries}
    is_xlsx = any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in names)
    if not is_xlsx and "content.xml" not in names:
        if kind := next((kind for name, kind in _ARCHIVES.items() if name in names), None):
            raise _not_a_table(kind)
        raise InputError(tr("This is a zip archive. Unpack it, and choose the file that is inside."))
    # zipfile never unpacks more than an entry's stated size, so the statement can be trusted.
    check_unpacked(sum(entry.file_size for entry in entries))
    return read_xlsx if is_xlsx else read_ods
