"""`morphweb up`: start the database, broker, worker and web server, and keep them running until Ctrl-C."""

import argparse
import os
import shlex
import shutil
from collections.abc import Callable
from contextlib import suppress

from django.conf import settings
from django.core.management import call_command
from django.db import connections

from morphweb import bucket, demo
from morphweb.launcher import serving
from morphweb.launcher.folder import DataFolder, add_data_option
from morphweb.launcher.processes import LaunchError, Process, Supervisor
from morphweb.launcher.programs import cores, web_program, worker_program
from morphweb.launcher.site import django_on, first_line, start_servers


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--demo", action="store_true", help="make an English and a Ukrainian project from real prose, once"
    )
    add_data_option(parser)
    parser.add_argument(
        "--port", type=_number_up_to(65535), default=8000, metavar="N", help="default: 8000; 0 picks a free port"
    )
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: 127.0.0.1)")
    parser.add_argument(
        "--workers",
        type=_number_up_to(64),
        default=min(max(cores(), 2), 8),
        metavar="N",
        help="jobs to run at once (default: one a core, from 2 to 8); 0 when the workers run elsewhere",
    )


def run(args: argparse.Namespace) -> None:
    folder: DataFolder = args.data
    if args.demo:
        demo.corpus_folder()
    serving.interrupt_on_signals()
    with suppress(KeyboardInterrupt), folder.occupy() as supervisor:
        folder.require_whole()
        listener = supervisor.enter_context(serving.listen(args.host, args.port))
        address = serving.web_address(listener)
        addresses = start_servers(supervisor, folder)
        os.environ["MORPHWEB_SECRET_KEY"] = os.environ.get("MORPHWEB_SECRET_KEY") or folder.secret_key()
        os.environ["MORPHWEB_HOSTS"] = f"{os.environ.get('MORPHWEB_HOSTS', '')} {serving.web_host(listener)}"
        supervisor.enter_context(django_on(folder, addresses))
        password = _prepare(folder, with_demo=args.demo)
        folder.publish(address=address, servers=addresses | bucket.variables(os.environ))
        shutil.rmtree(folder.temporary, ignore_errors=True)
        folder.temporary.mkdir(mode=0o700, exist_ok=True)
        os.environ["TMPDIR"] = str(folder.temporary)
        worker = _start_worker(supervisor, folder, args.workers) if args.workers else None
        web = supervisor.start(web_program(os.environ, listener))
        serving.wait_until_healthy(listener, web, worker)
        _greet(address, folder, password)
        serving.keep_running(supervisor.processes)


def _prepare(folder: DataFolder, *, with_demo: bool) -> str | None:
    """Bring the database up to date, and give the first account's password while it is unused."""
    from morphweb.launcher.accounts import first_password

    _require_broker()
    bucket.adopt(folder)
    call_command("migrate", interactive=False, verbosity=0)
    password = first_password(folder)
    if with_demo:
        demo.make_demo()
    connections.close_all()
    return password


def _require_broker() -> None:
    from morphweb.celery import app

    try:
        with app.connection_for_write(connect_timeout=5) as broker:
            broker.ensure_connection(max_retries=0)
    except Exception as error:  # kombu and redis raise unrelated families of errors
        raise LaunchError(f"cannot reach the broker of REDIS_URL: {first_line(error)}") from error


def _start_worker(supervisor: Supervisor, folder: DataFolder, concurrency: int) -> Process:
    scheduled = getattr(settings, "CELERY_BEAT_SCHEDULE", None)
    options = ["--beat", f"--schedule={folder.path / 'beat'}"] if scheduled else []
    return supervisor.start(worker_program(os.environ, concurrency=concurrency, options=options))


def _greet(address: str, folder: DataFolder, password: str | None) -> None:
    if password:
        sign_in = f"Sign in as admin with the password {password}"
    else:
        sign_in = (
            f"Sign in with your account. For a new password: morphweb password admin --data {shlex.quote(str(folder))}"
        )
    print(f"Morphweb is running at {address}\n{sign_in}\nData and logs are in {folder}\nCtrl-C stops it.", flush=True)


def _number_up_to(highest: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if not 0 <= int(text) <= highest:
            raise argparse.ArgumentTypeError(f"must be from 0 to {highest}")
        return int(text)

    return number
