"""Notes and warnings that a result keeps, and that can be said again after a change of language."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..language import sentences, tr


class _Remark(str):
    """Ordinary text, in the language of the time when it was made."""

    say: Callable[[], str]


def _kept(say: Callable[[], str]) -> str:
    text = _Remark(say())
    text.say = say
    return text


def _joined(each: tuple[str, ...]) -> str:
    return sentences(*map(afresh, each))


def remark(english: str, /, **fields: Any) -> str:
    """As `tr`, for words that are marked with `tr_later`."""
    return _kept(partial(tr, english, **fields))


def remarks(*each: str) -> str:
    """As `sentences`."""
    return _kept(partial(_joined, each))


def afresh(text: str) -> str:
    """A remark in the present language. Any other text stays as it is."""
    return text.say() if isinstance(text, _Remark) else text
