"""The OpenAPI schema is valid, and no request that schemathesis makes from it gives a 500."""

import io
import os

import pytest
import schemathesis
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.db import close_old_connections, transaction
from django.urls import resolve
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode

from projects.services import create_token

# MORPHWEB_FUZZ_EXAMPLES=200 makes a thorough run of it.
EXAMPLES = int(os.environ.get("MORPHWEB_FUZZ_EXAMPLES", 8))


def test_the_schema_is_valid_and_has_no_warnings(db):
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=io.StringIO())


@pytest.fixture
def forgetful_site():
    """The real WSGI application, inside the test's transaction. Each request is undone, so none spoils the next."""
    site = WSGIHandler()

    def answer(environ, start_response):
        with transaction.atomic():
            body = b"".join(site(environ, start_response))
            transaction.set_rollback(True)
        return [body]

    for signal in (signals.request_started, signals.request_finished):
        signal.disconnect(close_old_connections)
    yield answer
    for signal in (signals.request_started, signals.request_finished):
        signal.connect(close_old_connections)


@pytest.mark.slow
def test_no_request_gives_a_server_error(furnished, admin, forgetful_site):
    headers = {"Authorization": f"Token {create_token(admin, 'fuzz')}"}
    schema = schemathesis.openapi.from_wsgi("/api/schema/", forgetful_site, headers=headers)
    answers = [
        answer for found in schema.get_all_operations() for answer in fuzz(found.ok(), furnished, admin, headers)
    ]
    assert [case.as_curl_command() for case, status in answers if status >= 500] == []
    assert {200, 201, 400} <= {status for _, status in answers}


def fuzz(operation, furnished, user, headers):
    """(case, status) for valid and invalid requests to one operation."""
    sample = operation.path.format_map(dict.fromkeys((each.name for each in operation.path_parameters), 1))
    real = resolve(furnished.url(resolve(sample).url_name, user).partition("?")[0]).kwargs
    answers = []

    @given(st.one_of([operation.as_strategy(generation_mode=mode) for mode in GenerationMode]), st.integers(0, 3))
    @settings(
        max_examples=EXAMPLES,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    def attempt(case, roll):
        # Made-up ids would nearly always stop at a 404, so most requests get real ones.
        for name, value in real.items():
            if name == "slug" or (roll < 3 and name not in ("kind", "name")):
                case.path_parameters["id" if name == "pk" else name] = value
        answers.append((case, case.call(headers=headers).status_code))

    attempt()
    return answers
