"""Sets Django up on real servers, unless only the engine is tested. The fixtures are in tests/support."""

import os
import sys
from pathlib import Path

import pytest

from tests.support import tools
from tests.support.browser import browser, browser_errors, open_page, page  # noqa: F401
from tests.support.people import admin, annotator, api_of, client_of, lead, make_user, outsider, project  # noqa: F401
from tests.support.review import add_text, publish, queue_pairs, ranked, run_now, shared_hypotheses  # noqa: F401
from tests.support.selection import (  # noqa: F401
    chosen_paths,
    pytest_addoption,
    pytest_collection_modifyitems,
    pytest_xdist_auto_num_workers,
)
from tests.support.servers import (  # noqa: F401
    SERVERS,
    Servers,
    django_db_modify_db_settings,
    servers,
    site_environment,
    start_worker,
    worker,
)

ENGINE_TESTS = Path(__file__).parent / "engine"


@pytest.hookimpl(tryfirst=True)
def pytest_configure(config):
    # The tests start hundreds of processes, each of which would otherwise compile the whole project.
    sys.dont_write_bytecode = False
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if all(path.is_relative_to(ENGINE_TESTS.resolve()) for path in chosen_paths(config)):
        return
    # Each process of a parallel run has its own servers, and must not inherit the addresses of the one that leads.
    if config.getoption("numprocesses") and not hasattr(config, "workerinput"):
        return
    config.stash[SERVERS] = Servers()
    config.add_cleanup(config.stash[SERVERS].supervisor.close)
    os.environ["DJANGO_SETTINGS_MODULE"] = "morphweb.settings"

    from django.conf import settings

    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if tools.in_ci() and reporter.stats.get("skipped") and session.exitstatus == pytest.ExitCode.OK:
        reporter.write_line("\nA skipped test is a failure in CI.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(autouse=True)
def back_to_english():
    """A request leaves its language active in the thread, where the next test would find it."""
    yield
    if translation := sys.modules.get("django.utils.translation.trans_real"):
        translation.deactivate()


@pytest.fixture(scope="session")
def require_tool():
    return tools.require_tool
