import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference_hulls():
    """Other people's hull files, which the project may not carry."""
    folder = os.environ.get("SHIPSTAB_REFERENCE_HULLS")
    if not folder:
        pytest.skip("SHIPSTAB_REFERENCE_HULLS is not set")
    return Path(folder)
