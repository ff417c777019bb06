"""Plain, prepared SQL for the review path, where building and planning a query took longer than running it."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, TypeVar

import psycopg
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.utils import CursorDebugWrapper, CursorWrapper
from django.db.models import Field, JSONField, Model
from psycopg.pq.abc import PGresult

Row = TypeVar("Row", bound=Model)
Values = Sequence[Any] | Mapping[str, Any]
MAX_ID = 2**63 - 1
_MOST_CURSORS = 100
_MOST_ROWS_KEPT = 100


def query(statement: str, values: Values = ()) -> list[tuple[Any, ...]]:
    """The rows of one statement. JSON comes as text."""
    return _execute(statement, values)[0]


def objects(model: type[Row], statement: str, values: Values = ()) -> list[Row]:
    """As `Model.objects.raw`. The statement gives every column of the model; further ones become attributes."""
    rows, result = _execute(statement, values)
    names = [(result.fname(place) or b"").decode() for place in range(result.nfields)] if rows else []
    return [_build(model, dict(zip(names, row, strict=True))) for row in rows]


def first(model: type[Row], statement: str, values: Values = ()) -> Row | None:
    return next(iter(objects(model, statement, values)), None)


def insert(row: Model, *, then: str = "") -> None:
    """As `save()` of a new row, but with no signals. `then` changes other tables, and knows the row as `new`."""
    fields, statement = _insertion(type(row), row.pk is not None)
    database = connections[DEFAULT_DB_ALIAS]
    values = [field.get_db_prep_save(field.pre_save(row, add=True), database) for field in fields]
    also = f", also AS ({then})" if then else ""
    key = row._meta.pk.column
    ((row.pk,),) = query(f'WITH new AS ({statement} RETURNING *){also} SELECT "{key}" FROM new', values)
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS


@cache
def _insertion(model: type[Model], has_id: bool) -> tuple[list[Field], str]:
    fields = [field for field in model._meta.concrete_fields if has_id or not field.primary_key]
    columns, slots = ", ".join(f'"{field.column}"' for field in fields), ", ".join(["%s"] * len(fields))
    return fields, f"INSERT INTO {model._meta.db_table} ({columns}) VALUES ({slots})"


def _build(model: type[Row], row: dict[str, Any]) -> Row:
    fields = model._meta.concrete_fields
    values = [_read(field, row.pop(field.attname)) for field in fields]
    found = model.from_db(DEFAULT_DB_ALIAS, [field.attname for field in fields], values)
    vars(found).update(row)
    return found


def _read(field: Field, value: Any) -> Any:
    return json.loads(value) if isinstance(field, JSONField) and value is not None else value


def _execute(statement: str, values: Values) -> tuple[list[tuple[Any, ...]], PGresult]:
    database = connections[DEFAULT_DB_ALIAS]
    database.close_if_health_check_failed()
    if database.connection is None:
        database.ensure_connection()
    # A cursor remembers how to convert the values of its last statement, so each statement keeps one of its own.
    kept = vars(database.connection).setdefault("cursors_by_statement", {})
    with database.wrap_database_errors:
        # Django's own cursor puts the values into the text, and such a statement cannot be prepared.
        statement, cursor = kept.pop(statement, None) or (statement, psycopg.Cursor(database.connection))
    (CursorDebugWrapper if database.queries_logged else CursorWrapper)(cursor, database).execute(statement, values)
    result = cursor.pgresult
    assert result is not None
    rows = cursor.fetchall() if result.ntuples else []
    if len(rows) <= _MOST_ROWS_KEPT and len(kept) < _MOST_CURSORS:
        kept[statement] = statement, cursor
    return rows, result
