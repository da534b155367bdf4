"""A reader's message speaks of its keywords, and on the command line those are flags."""

import argparse
import re

from ..language import ENGLISH, languages

_KEYWORD = re.compile(
    r"\b(length|waterline_spacing|breadth|units|fair|id_column|name_column"
    r"|sheet|cells|extend_to_baseline|skin|up|origin)"
    r"=(True|False|'-?[\w:,]+'|(?=['\"\w]))?"
)


def as_flags(message: object) -> str:
    def flag(found: re.Match[str]) -> str:
        name, value = "--no-fair" if found[1] == "fair" else f"--{found[1].replace('_', '-')}", found[2]
        if value in (None, "True", "False"):
            return name
        # Quotes stay round a value that needs them in a shell, and one that starts with a dash needs the equals sign.
        return name + ("=" if value.startswith("'-") else " ") + value[1:-1]

    return _KEYWORD.sub(flag, str(message))


def add_language(parser: argparse.ArgumentParser, default: str | None = ENGLISH) -> None:
    parser.add_argument("--language", choices=list(languages()), default=default, help="the one that students read")
