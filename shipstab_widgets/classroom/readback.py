"""The check in a handout. It says how each answer will be read, and knows nothing of what is right."""

from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

from ..errors import InputError, brief
from ..language import current_language, sentences, speaking, tr
from .answer_cell import Reading, check_version, explanation_label, find_entries, read_part


@dataclass(frozen=True, repr=False)
class Readback:
    """Each line is (whether it needs attention, words)."""

    lines: tuple[tuple[bool, str], ...]
    closing: str

    def __repr__(self) -> str:
        return "\n".join([*(words for _, words in self.lines), self.closing])

    def _repr_html_(self) -> str:
        # No green and no tick, which would look like a mark.
        rows = (
            f'<div style="border-left:4px solid {"#d55e00" if attention else "#888888"};padding:2px 8px;margin:2px 0;'
            f'font-weight:{"bold" if attention else "normal"}">{escape(words)}</div>'
            for attention, words in self.lines
        )
        return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(rows)}<p>{self.closing}</p></div>'


def _line(label: str, reading: Reading, unit: str) -> tuple[bool, str]:
    if reading.doubt:
        typed = tr("You typed: {text}", text=reading.text) if reading.text else ""
        return True, sentences(tr("{label} cannot be read: {doubt}.", label=label, doubt=reading.doubt), typed)
    if reading.value is None:
        return True, tr("{label} is blank.", label=label)
    return False, tr("{label} is read as {value}.", label=label, value=f"{reading.value:.10g} {unit}".strip())


def check_answers(answers: str, units: Mapping[str, str], handout: str, language: str | None = None) -> Readback:
    """Say which of a handout's answers are blank or unreadable, and how the others will be read."""
    with speaking(language or current_language().code):
        check_version(handout)
        if not isinstance(answers, str):
            raise InputError(
                tr("answers must be the text between the triple quotes, not {value}.", value=brief(answers))
            )
        entries = find_entries(answers, units)
        lines = [_line(label, read_part(entries.pop(label, ()), unit), unit) for label, unit in units.items()]
        for explanation, written in entries.items():
            label, blank = explanation_label(explanation.split()[-1]), not any(entry.text for entry in written)
            words = tr("{label} is blank.", label=label) if blank else tr("{label} is filled in.", label=label)
            lines.append((blank, words))
        return Readback(
            tuple(lines),
            tr("This does not say whether an answer is right. Save the notebook, and download it before you leave."),
        )
