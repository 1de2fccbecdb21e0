import pytest

from tests.classroom.invented_class import Course


@pytest.fixture(scope="session")
def course(tmp_path_factory):
    """Shared, so it must not be changed."""
    return Course(tmp_path_factory.mktemp("course"))


@pytest.fixture
def own_course(tmp_path):
    """One that a test may mend and export again."""
    (tmp_path / "course").mkdir()
    return Course(tmp_path / "course")
