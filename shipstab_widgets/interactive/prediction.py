"""A question to commit to before looking. Each possible answer has a reply of its own."""

from dataclasses import dataclass
from html import escape
from typing import Any, NamedTuple

from ..drawing.stills import Bundle
from ..errors import InputError, brief
from ..language import sentences, tr


class Guess(NamedTuple):
    """`reply` speaks to this very choice. For a wrong one it says why it is tempting, and what to look for."""

    words: str
    reply: str
    right: bool = False


@dataclass(frozen=True, repr=False)
class Prediction:
    """Texts are plain text."""

    name: str
    question: str
    guesses: tuple[Guess, ...]

    @property
    def labels(self) -> list[str]:
        return [f"({letter}) {tr(guess.words)}" for letter, guess in zip("abcdef", self.guesses, strict=False)]

    def reply(self, letter: str) -> str:
        """What is said to someone who chooses "a", "b" and so on."""
        guess = dict(zip("abcdef", self.guesses, strict=False)).get(letter)
        if guess is None:
            raise InputError(
                tr(
                    "Choose a letter from a to {last}, not {given}.",
                    last="abcdef"[len(self.guesses) - 1],
                    given=brief(letter),
                )
            )
        return sentences(tr("That is right.") if guess.right else tr("That is not right."), tr(guess.reply))

    @property
    def question_html(self) -> str:
        return f"<p><b>{tr('Predict.')}</b> {escape(tr(self.question))}</p>"

    def __repr__(self) -> str:
        return "\n".join([f"{tr('Predict.')} {tr(self.question)}", *self.labels])

    def _repr_mimebundle_(self, **_: Any) -> Bundle:
        """With no kernel, each answer unfolds its own reply."""
        folds = (
            f"<details><summary>{escape(label)}</summary><p>{escape(self.reply(label[1]))}</p></details>"
            for label in self.labels
        )
        advice = f"<p>{tr('Decide on one answer first. Then click on it to open the reply.')}</p>"
        return {"text/plain": repr(self), "text/html": self.question_html + advice + "".join(folds)}, {}
