"""`scripts/test` on a few made-up tests."""

import os
import subprocess
import sys

import pytest

from tests.support.launching import user_environment
from tests.support.selection import pytest_xdist_auto_num_workers
from tests.support.servers import REPOSITORY

WALKS = "import pytest\ndef test_quick(): pass\n@pytest.mark.slow\ndef test_walk(): pass\n"


@pytest.mark.parametrize(
    ("arguments", "summary"), [([], "1 passed, 1 deselected"), (["--slow"], "2 passed"), (["test_a.py"], "2 passed")]
)
def test_a_slow_test_runs_when_asked_for_and_is_never_a_skip(tmp_path, arguments, summary):
    (tmp_path / "test_a.py").write_text(WALKS)
    (tmp_path / "pytest.ini").write_text("[pytest]\nmarkers = slow\n")
    command = [sys.executable, "-m", "pytest", "-q", "-p", "xdist.plugin", "-p", "tests.support.selection", *arguments]
    environment = user_environment(PYTHONPATH=str(REPOSITORY), PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
    output = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    assert output.splitlines()[-1].startswith(f"{summary} in ")


def test_a_folder_gets_a_process_for_each_core_but_one_file_or_an_outside_server_none(pytestconfig, monkeypatch):
    def processes(*paths):
        monkeypatch.setattr(pytestconfig, "args", list(map(str, paths)))
        return pytest_xdist_auto_num_workers(pytestconfig)

    monkeypatch.setattr(os, "sched_getaffinity", lambda pid: {0, 1}, raising=False)
    monkeypatch.delenv("DATABASE_URL", raising=False)
    monkeypatch.delenv("REDIS_URL", raising=False)
    assert processes(REPOSITORY / "tests") == 2
    assert processes(__file__, f"{__file__}::test_something") == 0
    monkeypatch.setenv("REDIS_URL", "redis+socket:///nowhere")
    assert processes(REPOSITORY / "tests") == 0
