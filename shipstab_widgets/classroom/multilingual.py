"""Words for, or from, readers of more than one language."""

import re
from collections.abc import Callable, Iterable

from ..language import languages, speaking


def in_each(codes: Iterable[str], words: Callable[[], str]) -> list[str]:
    """What `words` says in each of these languages, without repeats."""
    said = []
    for code in codes:
        with speaking(code):
            said.append(words())
    return list(dict.fromkeys(said))


def numbered(label: Callable[[str], str]) -> str:
    """A pattern for a label such as "Problem 2", in any language. Its one group is the number."""
    halves = [each.partition("\0")[::2] for each in in_each(languages(), lambda: label("\0"))]
    before, after = ("|".join(re.escape(words.strip()) for words in side) for side in zip(*halves, strict=True))
    return rf"(?:{before})[^\S\n]*(\d{{1,3}})(?![\dA-Za-z_])(?:[^\S\n]*(?:{after}))?"
