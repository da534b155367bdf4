"""Imports run one way, and the heavy ones wait until they are needed."""

import ast
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

import shipstab_widgets as ss

PACKAGE = Path(ss.__file__).parent
MAY_IMPORT = {
    "statics": set(),
    "drawing": {"matplotlib"},
    "files": {"statics"},
    "problems": {"statics", "drawing", "files"},
    "explorers": {"statics", "drawing", "files", "ipywidgets", "matplotlib"},
    "classroom": {"statics", "drawing", "files", "problems"},
}
WATCHED = {*MAY_IMPORT, "commands", "cli", "ipywidgets", "matplotlib"}


def imported_by(path):
    package = ".".join(path.relative_to(PACKAGE.parent).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            source = (
                resolve_name("." * node.level + (node.module or ""), package) + "." if hasattr(node, "level") else ""
            )
            for alias in node.names:
                yield (source + alias.name).removeprefix("shipstab_widgets.").split(".")[0]


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_imports_run_one_way(layer):
    used = {name for path in (PACKAGE / layer).rglob("*.py") for name in imported_by(path)}
    assert "errors" in used
    assert used & WATCHED <= MAY_IMPORT[layer] | {layer}


def test_importing_the_package_is_light():
    script = "import sys, shipstab_widgets; print({'matplotlib', 'scipy', 'ipywidgets', 'openpyxl'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
