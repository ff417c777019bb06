import pytest

from tests.support.packs import SMALL_PACK


@pytest.fixture
def api(lead, api_of):
    return api_of(lead)


@pytest.fixture
def bare(admin, lead):
    """A Bulgarian project, which has no pack. `lead` leads it too."""
    from projects.services import create_project

    project = create_project(slug="bg", name="Bulgarian lexicon", language="bg", by=admin)
    lead.memberships.create(project=project, role="lead")
    return project


@pytest.fixture
def small(project):
    """`project` with a grammar that a test can read at a glance."""
    from acquisition.packs.versions import save_pack

    save_pack(project, SMALL_PACK, by=None)
    return project
