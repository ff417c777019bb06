"""Read a few columns of very many rows as arrays, and make objects only of the rows that a page shows."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import numpy as np
import psycopg
import pyarrow as pa
from django.db import connection
from django.db.models import BooleanField, QuerySet, TextField

from acquisition.engine.text.arrays import Array

T = TypeVar("T")


def columns_of(rows: QuerySet[Any, Any]) -> list[Any]:
    """A `values_list` of text, whole numbers and flags, none null: text as Arrow arrays, the rest as NumPy's.

    PostgreSQL joins each column into one value, which spares Python an object for each cell.
    """
    compiler = rows.query.get_compiler(connection=connection)
    inner, values = compiler.as_sql()
    fields = [expression.output_field for expression, *_ in compiler.select]
    names, joined = [f"c{place}" for place in range(len(fields))], []
    for name, field in zip(names, fields, strict=True):
        if isinstance(field, TextField):
            joined += [f"convert_to(string_agg({name}, ''), 'UTF8')", _joined(f"octet_length({name})")]
        else:
            joined.append(_joined(f"{name}::int" if isinstance(field, BooleanField) else name))
    # OFFSET 0 has each expression worked out once.
    statement = f"SELECT {', '.join(joined)} FROM ({inner} OFFSET 0) found ({', '.join(names)})"
    connection.ensure_connection()
    with connection.wrap_database_errors, psycopg.Cursor(connection.connection) as cursor:
        (row,) = cursor.execute(statement, values, prepare=False, binary=True)
    parts = (part or b"" for part in row)
    return [
        _strings(next(parts), _numbers(next(parts))) if isinstance(field, TextField) else _numbers(next(parts))
        for field in fields
    ]


def _joined(number: str) -> str:
    return f"string_agg(int8send({number}), '')"


def _numbers(content: bytes) -> Array:
    return np.frombuffer(content, ">i8").astype(np.int64)


def _strings(content: bytes, sizes: Array) -> pa.Array:
    offsets = np.append(0, np.cumsum(sizes)).astype(np.int32)
    return pa.StringArray.from_buffers(len(sizes), pa.py_buffer(offsets), pa.py_buffer(content))


class LazyRows(Sequence[T]):
    """`make` turns any part of `ids` into its rows."""

    def __init__(self, ids: Array, make: Callable[[Array], list[T]]) -> None:
        self._ids, self._make = ids, make

    def __len__(self) -> int:
        return len(self._ids)

    def __getitem__(self, place: Any) -> Any:
        return self._make(self._ids[place]) if isinstance(place, slice) else self._make(self._ids[[place]])[0]

    def __iter__(self) -> Iterator[T]:
        return iter(self._make(self._ids))
