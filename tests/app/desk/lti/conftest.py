import pytest

from tests.app.desk.lti.school import School
from tests.app.desk.lti.users import Campus


@pytest.fixture
def school():
    lms = School()
    yield lms
    lms.close()


@pytest.fixture
def campus(school, folder):
    """A desk with one exam, registered with the school."""
    joined = Campus(school, folder)
    yield joined
    joined.owner.desk.close()
