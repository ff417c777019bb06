"""The PostgreSQL features that the ORM lacks."""

import json
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import partial
from zlib import crc32

from django.db import connection
from psycopg.types.json import Jsonb

from projects.sql import query


class Lock(IntEnum):
    JOBS = 1
    LEASES = 2
    OUTCOMES = 3
    """Shared by verdicts; taken alone for the moment in which an edition becomes current."""
    PACK = 4
    NESTS = 7
    PATTERNS = 8
    IMPORT_NAMES = 12


def lock(name: Lock, project_id: int, kind: str = "", *, shared: bool = False) -> None:
    """Hold an advisory lock until the transaction ends."""
    function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
    query(f"SELECT {function}(%s, %s)", _lock_key(name, project_id, kind))


def _lock_key(name: Lock, project_id: int, kind: str = "") -> list[int]:
    return [crc32(f"{name.value}{kind}".encode()) >> 1, project_id % 2**31]


def as_jsonb(value: object) -> Jsonb | None:
    return None if value is None else Jsonb(value, partial(json.dumps, ensure_ascii=False))


def copy_rows(table: str, columns: dict[str, str], rows: Iterable[Sequence[object]]) -> None:
    """COPY rows into a table. `columns` maps each name to its PostgreSQL type."""
    quote = connection.ops.quote_name
    statement = f"COPY {quote(table)} ({', '.join(map(quote, columns))}) FROM STDIN (FORMAT BINARY)"
    with connection.cursor() as cursor, connection.wrap_database_errors, cursor.cursor.copy(statement) as copy:
        copy.set_types(list(columns.values()))
        for row in rows:
            copy.write_row(row)


def update_rows(table: str, columns: dict[str, str], rows: Iterable[Sequence[object]]) -> None:
    """Set some columns of many rows, inside a transaction. Each row starts with its id."""
    quote = connection.ops.quote_name
    fields = ", ".join(f"{quote(name)} {kind}" for name, kind in columns.items())
    changes = ", ".join(f"{quote(name)} = new_values.{quote(name)}" for name in columns)
    with connection.cursor() as cursor:
        cursor.execute(f"CREATE TEMPORARY TABLE new_values (id int8, {fields})")
        copy_rows("new_values", {"id": "int8", **columns}, rows)
        cursor.execute("ANALYZE new_values (id)")
        cursor.execute(f"UPDATE {quote(table)} old SET {changes} FROM new_values WHERE old.id = new_values.id")
        cursor.execute("DROP TABLE new_values")


def check_constraints_now() -> None:
    """Check the foreign keys of the rows written so far, which would otherwise wait for the commit."""
    with connection.cursor() as cursor:
        cursor.execute("SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED")
