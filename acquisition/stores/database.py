"""The PostgreSQL features that the ORM lacks."""

import json
import re
from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import partial
from operator import attrgetter
from typing import Any
from zlib import crc32

from django.db import connection
from django.db.models import Field, Lookup, Model, TextField
from psycopg.types.json import Jsonb

from projects.sql import insert, query


@TextField.register_lookup
class Like(Lookup):
    lookup_name = "like"

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        (left, first), (right, second) = self.process_lhs(compiler, connection), self.process_rhs(compiler, connection)
        return f"{left} LIKE {right}", [*first, *second]


@Field.register_lookup
class AnyOf(Lookup):
    """As `in`, for a list so long that Django would take seconds over it."""

    lookup_name, prepare_rhs = "any", False

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        left, values = self.process_lhs(compiler, connection)
        return f"{left} = ANY(%s::{self.lhs.output_field.cast_db_type(connection)}[])", [*values, self.rhs]


class Lock(IntEnum):
    JOBS = 1
    LEASES = 2
    OUTCOMES = 3
    """Shared by verdicts; taken alone for the moment in which an edition becomes current."""
    PACK = 4
    LEMMAS = 5
    RELEASE_FILES = 21
    NESTS = 7
    PATTERNS = 8
    IMPORT_NAMES = 12


def lock(name: Lock, project_id: int, kind: str = "", *, shared: bool = False) -> None:
    """Hold an advisory lock until the transaction ends."""
    function = "pg_advisory_xact_lock_shared" if shared else "pg_advisory_xact_lock"
    query(f"SELECT {function}(%s, %s)", lock_key(name, project_id, kind))


def lock_key(name: Lock, project_id: int, kind: str = "") -> list[int]:
    return [crc32(f"{name.value}{kind}".encode()) >> 1, project_id % 2**31]


def lock_each(name: Lock, project_id: int, parts: Iterable[int]) -> None:
    """Several advisory locks, in the one order that keeps two holders from waiting for each other."""
    keys = sorted(lock_key(name, project_id, f" {part}")[0] for part in parts)
    query("SELECT pg_advisory_xact_lock(key, %s) FROM unnest(%s::int[]) key", [project_id % 2**31, keys])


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


def new_ids(model: type[Model], count: int) -> list[int]:
    """For rows that refer to each other and are yet to be copied."""
    statement = "SELECT nextval(pg_get_serial_sequence(%s, 'id')) FROM generate_series(1, %s::int)"
    return [pk for (pk,) in query(statement, [model._meta.db_table, count])] if count else []


def copy_models(rows: Sequence[Model]) -> None:
    """COPY new rows of one model, with their ids if they have them."""
    if len(rows) == 1:
        # As a verdict writes them: COPY takes two exchanges with the server, and cannot be prepared.
        insert(rows[0])
    elif rows:
        fields = [each for each in rows[0]._meta.concrete_fields if rows[0].pk or not each.primary_key]
        columns = {each.attname: re.sub(r"\(.*", "", each.db_type(connection) or "") for each in fields}
        copy_rows(rows[0]._meta.db_table, columns, map(attrgetter(*columns), rows))


def check_constraints_now() -> None:
    """Check the foreign keys of the rows written so far, which would otherwise wait for the commit."""
    with connection.cursor() as cursor:
        cursor.execute("SET CONSTRAINTS ALL IMMEDIATE; SET CONSTRAINTS ALL DEFERRED")
