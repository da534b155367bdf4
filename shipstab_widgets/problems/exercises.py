"""A lesson's exercises: checking an answer at once."""

from dataclasses import dataclass
from fractions import Fraction
from html import escape
from typing import Literal

from ..errors import InputError, brief
from .bank import find
from .problem import Part, Question

Outcome = Literal["right", "wrong", "unanswered"]

_SIGNS = {"right": "✓", "wrong": "✗", "unanswered": "○"}
_COLOURS = {"right": "#009e73", "wrong": "#d55e00", "unanswered": "#888888"}


@dataclass(frozen=True, repr=False)
class Feedback:
    """One line for each part or case."""

    lines: tuple[tuple[Outcome, str], ...]

    @property
    def correct(self) -> bool:
        return all(outcome == "right" for outcome, _ in self.lines)

    def __repr__(self) -> str:
        return "\n".join(f"{_SIGNS[outcome]} {words}" for outcome, words in self.lines)

    def _repr_html_(self) -> str:
        return "".join(
            f'<div style="border-left:4px solid {_COLOURS[outcome]};padding:2px 8px;margin:2px 0">'
            f"<b>{_SIGNS[outcome]}</b> {escape(words)}</div>"
            for outcome, words in self.lines
        )


def as_number(answer: object) -> float | None:
    """A finite real number, even one still wrapped by numpy; None for anything else."""
    if getattr(answer, "size", None) == 1:
        answer = answer.item()  # type: ignore[attr-defined]
    if isinstance(answer, int | float | Fraction) and not isinstance(answer, bool) and -1e300 < answer < 1e300:
        return float(answer)
    return None


def lesson_question(name: str) -> Question:
    problem = find(name)
    return problem.given(problem.example) if problem.example else problem.draw(0)


def _judge(question: Question, part: Part, answer: object) -> tuple[Outcome, str]:
    if answer is None or answer is ...:
        return "unanswered", f"{part.name}: put your answer in place of None, and run the cell again."
    number = as_number(answer)
    if number is None:
        return (
            "wrong",
            f"{part.name}: {brief(answer)} is not a number. Give one number, with no quotes or unit.",
        )
    said, right = f"{part.name} = {number:.6g} {part.unit}".rstrip(), question.answer(part)
    if part.matches(number, right):
        return "right", f"{said}: right."
    if slip := question.slip(part, number):
        return "wrong", f"{said}: not yet. {slip.hint}"
    if part.matches(-number, right):
        return "wrong", f"{said}: the size is right, but check the sign."
    if any(part.matches(number * 10.0**power, right) for power in (-3, -2, -1, 1, 2, 3)):
        return "wrong", f"{said}: out by a power of ten. Check the units."
    if abs(number - right) <= 3 * part.tolerance(right):
        return "wrong", f"{said}: close, but not close enough. Keep more figures in the steps before."
    return "wrong", f"{said}: not yet. Check each step, or unfold the worked solution."


def check(exercise: str, /, **answers: object) -> Feedback:
    """Check answers to a lesson's exercise, as in `check("barge-draught", volume=1200)`."""
    question = lesson_question(exercise)
    names = [part.name for part in question.problem.parts]
    for name in answers:
        if name not in names:
            raise InputError(f"Exercise {exercise!r} has no part {name!r}. Its parts are {', '.join(names)}.")
    if all(answers.get(name) is None for name in names):
        return Feedback((("unanswered", "Put your answers in place of None, and run the cell again."),))
    return Feedback(tuple(_judge(question, part, answers.get(part.name)) for part in question.problem.parts))
