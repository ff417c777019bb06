"""A broker or a database that stops answering without closing its connections."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest

from tests.support.review import TEXT
from tests.support.team import Team
from tests.support.tools import wait_for

# More than the web server has threads. Without time-outs, none of these requests would ever return.
CROWD = 40


@pytest.fixture(scope="module")
def team(tmp_path_factory):
    with ExitStack() as stack:
        team = Team(stack, tmp_path_factory.mktemp("frozen") / "data", "--workers", 1)
        team.upload(TEXT.encode())
        assert team.ended_run()["status"] == "done"
        yield team


@contextmanager
def frozen(server):
    server.suspend()
    children = server.children()
    try:
        for child in children:
            child.suspend()
        yield
    finally:
        for process in (*children, server):
            process.resume()


def all_at_once(request):
    with ThreadPoolExecutor(CROWD) as pool:
        return list(pool.map(lambda _: request(), range(CROWD)))


@pytest.mark.slow
def test_review_goes_on_while_the_broker_is_frozen_and_its_run_follows(team):
    with frozen(team.site.child("valkey-server")):
        for status, checks in all_at_once(lambda: team.site.call("/healthz")):
            assert (status, checks["broker"], checks["database"]) == (503, False, True)
        assert {status for status, _ in all_at_once(lambda: team.call("runs/", {"kinds": ["pair"]}))} == {201}
        assert [team.judge(candidate)[0] for candidate in team.lease("pair", 3)] == [201] * 3
    assert team.ended_run()["status"] == "done"
    wait_for(team.site.is_healthy)


@pytest.mark.slow
def test_a_frozen_database_is_named_and_work_resumes_when_it_thaws(team):
    (candidate,) = team.lease("lemma")
    with frozen(team.site.child("bin/postgres")):
        for status, body in all_at_once(lambda: team.judge(candidate)):
            assert (status, body["detail"][:28]) == (503, "The database does not answer")
        assert team.site.call("/healthz") == (503, {"database": False, "worker": False, "broker": True})
    wait_for(lambda: team.judge(candidate)[0] == 201)
    wait_for(team.site.is_healthy)
    team.assert_no_verdict_is_lost()


@pytest.mark.slow
def test_a_request_that_only_waits_long_for_a_lock_is_not_given_up(team):
    with team.database() as database, ThreadPoolExecutor() as pool:
        with database.transaction():
            database.execute("LOCK acquisition_corpus")
            answer = pool.submit(team.call, "corpora/")
            time.sleep(7)
            assert not answer.done()
        assert answer.result()[0] == 200
