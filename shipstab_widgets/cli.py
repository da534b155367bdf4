"""The `shipstab` command."""

import argparse
import io
import sys
from collections.abc import Sequence

from .commands import assignments, hulls, lessons, site
from .errors import InputError

_COMMANDS = (lessons, hulls, assignments, site)


def main(arguments: Sequence[str] | None = None) -> int:
    given = list(sys.argv[1:] if arguments is None else arguments)
    parser = argparse.ArgumentParser(prog="shipstab", description="A course in ship stability.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in _COMMANDS:
        module.register(commands)
    # A legacy console has no ³ or Δ, and that is no reason to stop.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    own, passed_on = lessons.split_lab_arguments(given)
    options = parser.parse_args(own, argparse.Namespace(passed_on=passed_on))
    try:
        return int(options.run(options) or 0)
    except InputError as error:
        print(f"shipstab: {error}", file=sys.stderr)
    except OSError as error:
        cause = f"{error.filename}: {error.strerror}" if error.filename else error
        print(f"shipstab: {cause}", file=sys.stderr)
    return 2
