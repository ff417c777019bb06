"""One person of each kind, around one Ukrainian project. All have the password PASSWORD."""

import pytest

PASSWORD = "seven green tables"


@pytest.fixture
def make_user(db, django_user_model):
    """`make_user("olha")`, or `make_user("olha", project, "annotator")` for a member."""

    def make(username, project=None, role="annotator", **fields):
        fields = {"email": f"{username}@example.org", "has_seen_intro": True, **fields}
        user = django_user_model.objects.create_user(username, password=PASSWORD, **fields)
        if project:
            user.memberships.create(project=project, role=role)
        return user

    return make


@pytest.fixture
def admin(make_user):
    return make_user("admin", is_superuser=True)


@pytest.fixture
def project(admin, request, monkeypatch):
    """Its lexicon starts empty, unless the test is marked `closed_classes`."""
    from projects.services import create_project

    if not request.node.get_closest_marker("closed_classes"):
        monkeypatch.setattr("acquisition.lexicon.pack_entries.closed_entries", lambda language: ())
    return create_project(slug="uk", name="Ukrainian lexicon", language="uk", by=admin)


@pytest.fixture
def lead(make_user, project):
    return make_user("lead", project, "lead")


@pytest.fixture
def annotator(make_user, project):
    return make_user("annotator", project, "annotator")


@pytest.fixture
def outsider(make_user):
    return make_user("outsider")


@pytest.fixture
def client_of():
    """`client_of(lead).get("/p/uk/")`: a signed-in browser."""
    from django.test import Client

    def sign_in(user):
        client = Client()
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture
def api_of():
    """`api_of(lead).post(url, {...})`: a JSON client with a real token. Pass `format="multipart"` for files."""
    from rest_framework.test import APIClient

    from projects.services import create_token

    def connect(user):
        client = APIClient()
        client.default_format = "json"
        client.credentials(HTTP_AUTHORIZATION=f"Token {create_token(user, 'test')}")
        return client

    return connect
