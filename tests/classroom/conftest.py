import pytest

from tests.classroom.course_work import Class


@pytest.fixture
def group(tmp_path):
    return Class(tmp_path)
