"""Which tests run, and in how many processes."""

import os

import pytest

# Each process has a database server, and at times a browser, a site and its workers.
MOST_PROCESSES = 4


def chosen_paths(config):
    return [(config.invocation_params.dir / argument.partition("::")[0]).resolve() for argument in config.args]


def pytest_addoption(parser):
    parser.addoption("--slow", action="store_true", help="also run the slow walks through faults and pages")


def pytest_collection_modifyitems(config, items):
    """A slow test runs with `--slow`, or when its file is named."""
    if config.getoption("slow"):
        return
    named = chosen_paths(config)
    left_out = [item for item in items if item.get_closest_marker("slow") and item.path.resolve() not in named]
    config.hook.pytest_deselected(items=left_out)
    items[:] = [item for item in items if item not in left_out]


@pytest.hookimpl(tryfirst=True)
def pytest_xdist_auto_num_workers(config):
    """What `-n auto` means. Outside servers have one queue and one test database, which processes cannot share."""
    paths = set(chosen_paths(config))
    is_one_file = len(paths) == 1 and paths.pop().is_file()
    only_lists = any(map(config.getoption, ("collectonly", "showfixtures")))
    if is_one_file or only_lists or os.environ.get("DATABASE_URL") or os.environ.get("REDIS_URL"):
        return 0
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_PROCESSES) if cores > 1 else 0
