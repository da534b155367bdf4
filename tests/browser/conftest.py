import os
from contextlib import ExitStack

import pytest

from tests.helpers.lab import NoChromium, chromium, jupyterlab
from tests.helpers.live_site import build, served


@pytest.fixture(scope="module")
def browser():
    with ExitStack() as stack:
        try:
            started = stack.enter_context(chromium())
        except NoChromium as reason:
            (pytest.fail if os.environ.get("SHIPSTAB_REQUIRE_BROWSER") else pytest.skip)(str(reason))
        yield started


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    with jupyterlab(browser, tmp_path_factory.mktemp("course")) as running:
        yield running


@pytest.fixture(scope="module")
def japanese_lab(browser, tmp_path_factory):
    with jupyterlab(browser, tmp_path_factory.mktemp("course"), flags=["--language", "ja"]) as running:
        yield running


@pytest.fixture(scope="module")
def live_site(pyodide, tmp_path_factory):
    """Its address."""
    build(top := tmp_path_factory.mktemp("site"), pyodide)
    with served(top) as address:
        yield address
