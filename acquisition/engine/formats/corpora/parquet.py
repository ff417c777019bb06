"""The rows of a Parquet file, a few at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

import pyarrow as pa

from acquisition.engine.errors import InputError
from acquisition.engine.formats.corpora import records
from acquisition.engine.formats.corpora.archives import Budget
from acquisition.engine.formats.corpora.documents import PIECE_BYTES, Document, batched
from acquisition.engine.formats.corpora.frequencies import named_list
from acquisition.engine.language import Language

_ROWS_AT_ONCE = 100


def parquet_document(file: IO[bytes], name: str, language: Language, budget: Budget) -> Document:
    """A column of text, chosen as in JSON, or else a column of words and one of counts."""
    from pyarrow.parquet import ParquetFile

    with _naming_damage(name):
        table = ParquetFile(file, buffer_size=PIECE_BYTES, pre_buffer=False)
        columns = table.schema_arrow.names
        budget.check(sum(table.metadata.row_group(at).total_byte_size for at in range(table.num_row_groups)), 1)

    def rows(chosen: list[str]) -> Iterator[dict[str, Any]]:
        with _naming_damage(name):
            for batch in table.iter_batches(_ROWS_AT_ONCE, columns=chosen, use_threads=False):
                budget.spend(batch.nbytes, 1)
                yield from batch.to_pylist()

    strings = [field.name for field in table.schema_arrow if "string" in str(field.type)]
    # The other columns, which may hold whole pages of HTML, are read only if none has a usual name.
    usual = [column for column in strings if column.casefold() in records.TEXT_FIELDS]
    if not usual and (pair := named_list(columns)) and pa.types.is_integer(table.schema_arrow.field(pair[1]).type):
        word, count = (columns[at] for at in pair)
        listed = ((" ".join(str(row[word] or "").split()), max(row[count] or 0, 0)) for row in rows([word, count]))
        return Document(name, "frequency list", None, listed)
    notes: list[str] = []
    return Document(name, "Parquet", batched(records.json_text(rows(usual or strings), language, notes)), notes=notes)


@contextmanager
def _naming_damage(name: str) -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError, OverflowError) as error:
        raise InputError("damaged_parquet", "%(name)s is a damaged or incomplete Parquet file.", name) from error
