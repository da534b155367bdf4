"""The subcommands of `shipstab`. Each module's `register` adds its parsers, with `run` as a default."""

import argparse
from typing import TypeAlias

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
