"""Real processes are killed, and a real disk fills up, while people work."""

import os
import signal
from contextlib import ExitStack
from pathlib import Path

import pytest
import redis

from morphweb.launcher.folder import DataFolder
from tests.support.launching import is_alive, morphweb, output_of, running_site
from tests.support.review import TEXT
from tests.support.team import Team
from tests.support.tools import require_tool, wait_for

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def team(tmp_path_factory):
    folder = tmp_path_factory.mktemp("faults")
    (folder / "text.txt").write_text(TEXT)
    with ExitStack() as stack:
        team = Team(stack, folder / "data", "--workers", 1)
        assert "text.txt: 1" in output_of("ingest", "uk", folder / "text.txt", "--wait", "--data", team.data)
        yield team


@pytest.mark.parametrize("victim", ["worker's child", "worker", "postgres", "launcher"])
def test_a_run_killed_in_mid_publishing_shows_nothing_half_done_and_resumes(team, victim):
    before = team.editions_with_cards()
    with team.reviewing():
        with team.run_held_in_mid_publishing() as run:
            if victim == "launcher":
                team.site.end(signal.SIGKILL)
                team.start_again()
            else:
                parent = team.site.child("bin/postgres" if victim == "postgres" else "celery")
                doomed = parent.children() if victim == "worker's child" else [parent, *parent.children()]
                (doomed[-1] if victim == "worker's child" else parent).kill()
                wait_for(lambda: not any(map(is_alive, doomed)))
        wait_for(team.site.is_healthy, seconds=120)
        assert team.editions_with_cards() == before and team.lease("lemma")

        def resumed():
            # This spares the test the 20 seconds after which a silent run counts as lost.
            team.sql("UPDATE acquisition_job SET heartbeat_at = heartbeat_at - interval '15 s' WHERE attempt = 1")
            return team.sql(f"SELECT FROM acquisition_job WHERE id = {run} AND attempt = 2")

        wait_for(resumed)
        assert team.ended_run()["status"] == "done"
    assert team.editions_with_cards() == [(run, True, True)]
    team.assert_no_verdict_is_lost()


def test_a_run_whose_worker_keeps_dying_fails_visibly_and_can_be_retried(team):
    def kill(attempt):
        wait_for(lambda: team.sql(f"SELECT FROM acquisition_job WHERE {attempt}"), seconds=120)
        for child in team.site.child("celery").children():
            child.kill()
        silence = f"UPDATE acquisition_job SET heartbeat_at = now() - interval '1 min' WHERE {attempt} RETURNING id"
        wait_for(lambda: not team.sql(silence))

    before = team.editions_with_cards()
    with team.run_held_in_mid_publishing() as run:
        for attempt in (1, 2, 3):
            kill(f"id = {run} AND attempt = {attempt} AND status = 'running'")
        failed = team.ended_run()
    assert (failed["status"], failed["error"][:31]) == ("failed", "The worker stopped three times ")
    assert team.editions_with_cards() == before
    retried = team.call(f"runs/{run}/retry/", {})[1]["id"]
    assert team.ended_run()["status"] == "done"
    assert team.editions_with_cards() == [(retried, True, True)]


def test_a_message_lost_with_the_broker_is_sent_again(team):
    worker = team.site.child("celery")
    path = DataFolder(team.data).published()["servers"]["REDIS_URL"].removeprefix("redis+socket://")
    with team.reviewing(), redis.Redis(unix_socket_path=path) as broker:
        worker.suspend()
        try:
            # A consumer that waits would take the message even while it is suspended.
            wait_for(lambda: not broker.info()["blocked_clients"])
            run = team.call("runs/", {"kinds": ["lemma"]})[1]["id"]
            assert broker.llen("celery") == 1
            team.site.child("valkey-server").kill()
            team.sql("UPDATE acquisition_job SET sent_at = sent_at - interval '10 s'")
        finally:
            worker.resume()
        assert team.ended_run()["status"] == "done"
    assert team.editions_with_cards() == [(run, True, True)]
    team.assert_no_verdict_is_lost()


def test_a_backup_made_while_people_work_gives_the_same_verdicts_lexicon_and_corpora(team, tmp_path):
    for candidate in team.lease("lemma", 3):
        team.judge(candidate)
    paths = ("verdicts/", "entries/", "corpora/")
    verdicts, entries, corpora = map(team.rows, paths)
    assert len(entries) >= 3
    with team.reviewing():
        output_of("backup", tmp_path / "backup.zip", "--data", team.data)
    later = team.rows("verdicts/")
    data = tmp_path / "data"
    output_of("restore", tmp_path / "backup.zip", "--data", data)
    assert files_of(data) == files_of(team.data)
    # No server runs, so the command ranks by itself, from the restored shards too.
    (tmp_path / "more.txt").write_text("Ліс росте біля лісу.")
    (tmp_path / "empty.txt").touch()
    ingested = morphweb("ingest", "uk", tmp_path / "empty.txt", tmp_path / "more.txt", "--wait", "--data", data)
    assert (ingested.returncode, ingested.stdout) == (1, "more.txt: 4 words, 4 forms\n")
    assert ingested.stderr == "morphweb: empty.txt is empty.\n"
    with running_site(data, "--workers", 0) as site, pytest.MonkeyPatch.context() as patch:
        patch.setattr(team, "site", site)
        kept, kept_entries, kept_corpora = map(team.rows, paths)
    assert (kept_entries, kept_corpora[:-1]) == (entries, corpora)
    assert len(verdicts) < len(kept) <= len(later)
    assert [row | {"is_standing": None} for row in kept] == [row | {"is_standing": None} for row in later[-len(kept) :]]


def files_of(data):
    return {path.relative_to(data): path.read_bytes() for path in (data / "files").rglob("*") if path.is_file()}


def test_a_full_disk_is_named_and_nothing_is_lost(tmp_path):
    # The small disk exists only in the site's own namespace, where the site then runs as an ordinary user.
    unshare, disk = require_tool("unshare"), tmp_path / "disk"
    disk.mkdir()
    script = 'mount -t tmpfs -o size=150m tmpfs "$0" && exec "$@"'
    prefix = [unshare, "--map-root-user", "--mount", "sh", "-c", script, disk]
    prefix += [unshare, "--map-user=nobody", "--map-group=65534"]
    with ExitStack() as stack:
        team = Team(stack, disk / "data", "--workers", 1, prefix=prefix)
        team.upload(TEXT.encode())
        assert team.ended_run()["status"] == "done"
        (candidate,) = team.lease("pair")
        ballast = Path(f"/proc/{team.site.launcher.pid}/root{disk}/ballast")
        with pytest.raises(OSError, match="No space"), ballast.open("wb", buffering=0) as file:
            while True:
                file.write(os.urandom(1 << 20))

        for status, body in (team.upload(TEXT.encode() * 2), team.upload(TEXT.encode() * 3000), team.judge(candidate)):
            assert (status, body["detail"][:25]) == (507, "The server's disk is full")
        assert team.call("runs/", {})[0] == 201
        failed = team.ended_run()
        assert (failed["status"], failed["error"][:25]) == ("failed", "The server's disk is full")

        ballast.unlink()
        assert team.judge(candidate)[0] == team.call(f"runs/{failed['id']}/retry/", {})[0] == 201
        assert team.ended_run()["status"] == "done"
        assert len(team.rows("corpora/")) == 1
        team.assert_no_verdict_is_lost()
