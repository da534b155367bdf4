"""What one handed-in file says."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache

from ...errors import InputError
from ...language import tr_later
from ...problems.numerals import ordinary
from ..answer_cell import CODE, Entry, Reading, check_version, explanation_label, find_entries, read_part
from ..multilingual import numbered
from ..notebooks import SIGNATURE
from ..wording import printable, problem_label
from .documents import NO_ANSWER_CELLS, Cell, Document, read_document
from .inbox import Handed

MOST_ANSWER_TEXT = 200_000

_SIGNED = re.compile(SIGNATURE.format(name=r"(?:problem-([0-9]{1,3})|[\w-]+)"))
_OUR_TEXT = re.compile(r"## Problem [0-9]+\..*(\s*\Z|(?s:.*)\nFind:\n)|Find:\n\n- \*\*|## Hand in\n\nSave")


@cache
def _student_headings() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """For "# Problem 1" and "Explanation 1", in any language."""
    labelled = rf"(?im)^[#*_> \t\u3000]{{0,20}}{numbered(explanation_label)}[*_:：=＝. \t\u3000]*"
    return re.compile(rf"#+ {numbered(problem_label)}"), re.compile(labelled)


@dataclass(frozen=True)
class Submission:
    path: str
    code: str = ""  # of the handout that it was made from, if that can be told
    fault: str = ""  # why no answers could be read
    readings: Mapping[str, Reading] = field(default_factory=dict)
    explanations: Mapping[str, str] = field(default_factory=dict)
    borrowed: Mapping[str, str] = field(default_factory=dict)  # label: the code of the other handout its cell is from
    is_export: bool = False
    typed_id: str = ""  # in the class notebook
    shown: str = ""  # the code of the student whose problems the class notebook last showed
    digest: str = ""  # of a file that could not be read

    @property
    def is_untouched(self) -> bool:
        return not any(reading.text for reading in self.readings.values()) and not any(self.explanations.values())

    @property
    def may_hold_answers(self) -> bool:
        """Of a file that could not be read. A notebook of working alone does not."""
        return bool(self.code) or (self.path.lower().endswith((".ipynb", ".zip")) and self.fault != NO_ANSWER_CELLS)


def read_submission(file: Handed, units: Mapping[str, str]) -> Submission:
    data = b""
    try:
        data = file.read()
        return _read(file.path, read_document(data), units)
    except InputError as error:
        # Even half a file may say whose it is.
        code = _code_in(data.decode("latin-1"))
        return Submission(file.path, code, str(error).rstrip("."), digest=hashlib.sha256(data).hexdigest())


def _code_in(text: str) -> str:
    return found[0] if (found := CODE.search(text)) else ""


def _read(path: str, document: Document, units: Mapping[str, str]) -> Submission:
    sources = [printable(cell.source.replace("\r\n", "\n")) for cell in document.cells if cell.holds_answers]
    if not sources:
        raise InputError(NO_ANSWER_CELLS)
    if sum(map(len, sources)) > MOST_ANSWER_TEXT or len(sources) > 1000:
        raise InputError(f"its answer cells are over the limit of 1,000 cells or {MOST_ANSWER_TEXT:,} characters")
    codes = list(map(_code_in, sources))
    # Colab and others drop the notebook's metadata, so every answer cell repeats the code.
    code = _code_in(document.metadata) or max(filter(None, codes), key=codes.count, default="")
    check_version(code)
    entries: dict[str, list[Entry]] = {}
    borrowed = {}
    for source, cell_code in zip(sources, codes, strict=True):
        for label, found_entries in find_entries(source, units).items():
            entries.setdefault(label, []).extend(found_entries)
            if label in units and cell_code not in ("", code) and any(entry.text for entry in found_entries):
                borrowed[label] = cell_code
    for number, text in _written_outside(document.cells):
        entries.setdefault(f"explanation {number}", []).append(Entry(text))
    readings = {label: read_part(entries.pop(label, ()), unit) for label, unit in units.items()}
    for label in borrowed:
        readings[label] = Reading(readings[label].text, doubt=tr_later("its cell comes from a different handout"))
    explanations = {
        label: "\n".join(dict.fromkeys(entry.text for entry in written if entry.text))
        for label, written in entries.items()
    }
    typed, shown = _typed_id(document.cells), _code_in(document.output_metadata)
    return Submission(path, code, "", readings, explanations, borrowed, document.is_export, typed, shown)


def _written_outside(cells: Iterable[Cell]) -> Iterator[tuple[int, str]]:
    """(problem, text) for each text cell that the student added, and each cell that is labelled as an explanation."""
    problem, (problem_heading, explanation_heading) = 0, _student_headings()
    for cell in cells:
        text = cell.source[: MOST_ANSWER_TEXT if cell.is_prose else 10_000].replace("\r\n", "\n").strip()
        if cell.holds_answers:
            problem = int(part[1]) if (part := re.search(r"(?m)^([0-9]{1,3})a\b", text)) else problem
            continue
        signature = _SIGNED.match(text)
        if cell.is_prose and (heading := signature or problem_heading.match(text)) and heading[1]:
            problem = int(heading[1])
        is_added = cell.is_prose and not (signature or _OUR_TEXT.match(text))
        if problem or is_added:
            before, *labelled = explanation_heading.split(re.sub(r"\(data:[^()]*\)", "(a picture)", printable(text)))
            pieces = [(problem, before)] * is_added + list(zip(map(int, labelled[::2]), labelled[1::2], strict=True))
            yield from ((number, piece.strip()) for number, piece in pieces if number)


def _typed_id(cells: Iterable[Cell]) -> str:
    """The last that is filled in, as when the notebook is run."""
    lines = (line for cell in cells if not cell.is_prose for line in ordinary(cell.source[:2000]).splitlines())
    found = (
        re.match(r"""\s*student_id\s*=\s*(?:["'“”‘’「](.*?)["'“”‘’」]\s*(?:#|$)|([^#"]*))""", line) for line in lines
    )
    typed = [(match[1] or match[2] or "").strip() for match in found if match]
    return printable(next(filter(None, reversed(typed)), ""))
