"""The command lines of the worker and the web server."""

import os
import signal
import socket
import sys
from collections.abc import Mapping, Sequence

from morphweb.launcher.processes import Program

# Celery and gunicorn import from the current folder, so both are run from "/".
PYTHON = [sys.executable, "-m"]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_program(
    environment: Mapping[str, str], *, name: str = "worker", concurrency: int, options: Sequence[str] = ()
) -> Program:
    celery = [*PYTHON, "celery", "--app=morphweb.celery", "worker", "--queues=celery", f"--concurrency={concurrency}"]
    quiet = ["--without-mingle", "--without-gossip", "--without-heartbeat"]
    return Program(
        name,
        [*celery, f"--hostname={name}-{os.getpid()}@%h", *quiet, *options],
        environment={**environment, "MORPHWEB_ROLE": "worker", "C_FORCE_ROOT": "1"},
        # A warm shutdown would wait for a run that may take a quarter of an hour.
        stop_signal=signal.SIGQUIT,
        stop_seconds=3,
        popen_options={"cwd": "/"},
    )


def web_program(environment: Mapping[str, str], listener: socket.socket) -> Program:
    # A process for each core does the work. Its threads keep an upload or an export from holding up the cards.
    size = [f"--workers={min(max(cores(), 2), 4)}", "--worker-class=gthread", "--threads=8", "--preload"]
    # Without keep-alive each request goes to a process that is free, not to the one that holds its connection.
    patience = ["--timeout=120", "--graceful-timeout=2", "--keep-alive=0"]
    listening = [f"--bind=fd://{listener.fileno()}", "--no-control-socket", "--limit-request-line=8190"]
    return Program(
        "web",
        [*PYTHON, "gunicorn", *size, *patience, *listening, "morphweb.wsgi"],
        environment={**environment, "MORPHWEB_ROLE": "web"},
        stop_seconds=3,
        popen_options={"cwd": "/", "pass_fds": [listener.fileno()]},
    )
