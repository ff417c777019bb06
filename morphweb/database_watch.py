"""Tell a slow query from a PostgreSQL that has stopped answering, for which libpq would wait without end.

A query that has waited a while tries a new connection. If that gets no answer either, the process gives up its queries
and refuses requests until one does.
"""

import threading
import time
from collections.abc import Callable, Generator
from functools import partial
from typing import Any, Self

import psycopg
from psycopg.errors import ConnectionTimeout

PROBE_AFTER_SECONDS = 2
CONNECT_SECONDS = 3
silence = threading.Event()
_probing = threading.Lock()


class WatchedConnection(psycopg.Connection[Any]):
    _connect_again: Callable[[], psycopg.Connection[Any]]

    @classmethod
    def connect(cls, conninfo: str = "", **options: Any) -> Self:
        options.setdefault("connect_timeout", CONNECT_SECONDS)
        again = partial(psycopg.connect, conninfo, **options)
        try:
            connection = super().connect(conninfo, **options)
        except ConnectionTimeout:
            _begin_silence(again)
            raise
        connection._connect_again = again
        return connection

    def wait(self, gen: Any, *args: Any, **options: Any) -> Any:
        return super().wait(self._watching(gen), *args, **options)

    def _watching(self, steps: Generator[Any, Any, Any]) -> Generator[Any, Any, Any]:
        """psycopg resumes its steps ten times a second, with nothing if the server has sent nothing."""
        probe_at, ready = time.monotonic() + PROBE_AFTER_SECONDS, None
        while True:
            try:
                ready = yield steps.send(ready)
            except StopIteration as end:
                return end.value
            if not ready and time.monotonic() > probe_at:
                if not silence.is_set() and not _answers(self._connect_again):
                    _begin_silence(self._connect_again)
                probe_at = time.monotonic() + PROBE_AFTER_SECONDS
            if not ready and silence.is_set():
                self.pgconn.finish()
                raise psycopg.OperationalError("the database has stopped answering")


def _answers(connect: Callable[[], psycopg.Connection[Any]]) -> bool:
    """A refusal is an answer."""
    try:
        connect().close()
    except psycopg.OperationalError as error:
        return not isinstance(error, ConnectionTimeout)
    return True


def _begin_silence(connect: Callable[[], psycopg.Connection[Any]]) -> None:
    def wait_for_an_answer() -> None:
        while not _answers(connect):
            pass
        silence.clear()
        _probing.release()

    if _probing.acquire(blocking=False):
        silence.set()
        threading.Thread(target=wait_for_an_answer, name="database-watch", daemon=True).start()
