"""`morphweb up` and the commands beside it, with real processes."""

import os
import signal
import socket
import stat
from pathlib import Path

import psutil
import psycopg
import pytest

from morphweb.launcher.folder import DataFolder
from tests.support.launching import is_alive, output_of, refusal_of, running_site
from tests.support.tools import require_tool, wait_for

SERVERS = ("bin/postgres", "valkey-server", "celery", "gunicorn")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """In a folder that, like root's home, no other account can enter."""
    home = tmp_path_factory.mktemp("home")
    home.chmod(0o700)
    with running_site(home / "мої дані") as site:
        site.token = output_of("token", "admin", "--data", site.data).removesuffix("\n")
        yield site


def test_everything_answers_by_the_time_the_address_is_printed(site):
    assert site.call("/healthz") == (200, {"database": True, "broker": True, "worker": True})


def test_the_token_opens_the_api(site):
    assert site.call("/api/v1/projects/")[0] == 401
    assert site.call("/api/v1/projects/", token=site.token)[0] == 200


def test_a_lost_password_is_replaced(site):
    assert site.accepts(site.password)
    password = output_of("password", "admin", "--data", site.data).strip()
    assert site.accepts(password)
    assert not site.accepts(site.password)


def test_only_the_web_port_is_open_and_no_folder_is_loosened(site):
    listening = set()
    for process in filter(is_alive, site.descendants()):
        try:
            listening |= {link.laddr for link in process.net_connections() if link.status == psutil.CONN_LISTEN}
        except psutil.NoSuchProcess:  # a database session has ended
            continue
    assert listening == {("127.0.0.1", site.port)}
    assert site.child("bin/postgres").uids().effective != 0
    runtime = Path(site.child("keeper.py").cmdline()[-1])
    for path in (site.data.parent, site.data, site.data / "secret-key", runtime / "postgres", runtime / "broker"):
        assert stat.S_IMODE(path.stat().st_mode) & 0o077 == 0, path


def test_a_taken_port_is_explained(site, tmp_path):
    assert f"port {site.port} is already in use" in refusal_of("up", "--data", tmp_path, "--port", site.port)


def test_a_folder_in_use_is_explained_and_left_alone(site):
    refusal = refusal_of("up", "--data", site.data, "--port", 0)
    assert f"{site.data} is already in use" in refusal
    assert f"http://127.0.0.1:{site.port}/" in refusal
    assert DataFolder(site.data).published()["pid"] == site.launcher.pid


def test_an_unknown_user_is_named(site):
    assert "no user called 'ніхто'" in refusal_of("token", "ніхто", "--data", site.data)


@pytest.mark.slow
def test_children_that_are_killed_come_back_with_the_data(site):
    site.make_project("kept", site.token)
    children = [site.child(word) for word in SERVERS]
    helpers = [helper for child in children for helper in child.children()]
    for child in children:
        child.kill()
    wait_for(lambda: not any(map(is_alive, children + helpers)))
    wait_for(lambda: all(map(site.child, SERVERS)) and site.is_healthy(), seconds=120)
    assert site.project_slugs(site.token) == ["kept"]


@pytest.mark.slow
def test_an_ordinary_user_finds_all_data_after_ctrl_c_and_after_kill_9(tmp_path):
    # Root becomes an ordinary user in a namespace, where the Python that runs the tests is still within reach.
    prefix = [require_tool("unshare"), "--map-user=nobody", "--map-group=65534"] if os.geteuid() == 0 else []
    data = tmp_path / "data folder"
    with running_site(data, prefix=prefix) as first:
        token = first.call("/api/v1/sign-in/", {"username": "admin", "password": first.password})[1]["token"]
        first.make_project("first", token)
        assert first.end(signal.SIGINT) == 0
    with running_site(data, "--port", first.port, prefix=prefix) as second:
        second.make_project("second", token)
        runtime = Path(second.child("keeper.py").cmdline()[-1])
        second.end(signal.SIGKILL)
        assert not runtime.exists()
    with running_site(data, "--port", first.port, "--workers", 0, prefix=prefix) as third:
        assert sorted(third.project_slugs(token)) == ["first", "second"]
        assert third.accepts(first.password)


@pytest.mark.slow
def test_outside_servers_take_the_place_of_embedded_ones(empty_database, tmp_path):
    with running_site(tmp_path, "--workers", 0, DATABASE_URL=empty_database, REDIS_URL=os.environ["REDIS_URL"]) as site:
        assert [word for word in SERVERS if site.child(word)] == ["gunicorn"]
        site.make_project("outside", output_of("token", "admin", "--data", tmp_path).strip())
    with psycopg.connect(empty_database) as database:
        assert database.execute("SELECT slug FROM projects_project").fetchall() == [("outside",)]


def test_an_outside_server_that_does_not_answer_is_named_without_its_password(servers, tmp_path):
    up = ("up", "--data", tmp_path, "--port", 0)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        place = f"user:hunter2@127.0.0.1:{closed.getsockname()[1]}"
        database = refusal_of(*up, DATABASE_URL=f"postgresql://{place}/name")
        broker = refusal_of(*up, DATABASE_URL=os.environ["DATABASE_URL"], REDIS_URL=f"redis://{place}/0")
    assert "cannot use the database" in database
    assert "cannot reach the broker" in broker
    assert "hunter2" not in database + broker


@pytest.mark.parametrize("url", ["sqlite:///data.db", "postgresql://user:a#b@localhost:port/name"])
def test_a_malformed_database_url_is_explained(tmp_path, url):
    assert "DATABASE_URL must" in refusal_of("token", "admin", "--data", tmp_path, DATABASE_URL=url)


def test_a_command_on_a_mistyped_folder_makes_nothing(tmp_path):
    assert "holds no Morphweb database" in refusal_of("token", "admin", "--data", tmp_path / "dta")
    assert list(tmp_path.iterdir()) == []
