"""A progress bar, for a terminal only."""

import sys
from collections.abc import Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")
_WIDTH = 30


def progress(items: Sequence[Item], doing: str) -> Iterator[Item]:
    if not sys.stderr.isatty():
        yield from items
        return
    line = ""
    try:
        for done, item in enumerate(items):
            if done % (len(items) // 100 + 1) == 0:
                line = f"{doing} [{'#' * (_WIDTH * done // len(items)):{_WIDTH}}] {done}/{len(items)}"
                print(f"\r{line}", end="", file=sys.stderr, flush=True)
            yield item
    finally:
        print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)
