"""Tables with a header: TSV for programs, CSV for spreadsheets."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from acquisition.engine.formats.exports.records import Entry, one_line
from acquisition.engine.formats.spreadsheet_text import csv_lines

_MEANING = ("gloss", "note", "usage")


class Table(NamedTuple):
    header: Sequence[str]
    rows: Iterable[Sequence[object]]
    """Of text, numbers and None."""


def entry_table(entries: Iterable[Entry], with_details: bool = False) -> Table:
    """One row for each cell."""
    header = ("lemma", "form", "features", "pos", "class", "label", "word_features", "provenance")

    def rows() -> Iterator[Sequence[object]]:
        for entry in entries:
            word = (entry.pos, entry.class_name, entry.label, entry.features, entry.provenance)
            meaning = [entry.details.get(name, "") for name in _MEANING]
            for (form, tag), (stressed, _) in zip(entry.cells, entry.stressed_cells, strict=True):
                details = (*meaning, stressed if stressed != form else "") if with_details else ()
                yield (entry.lemma, form, tag, *word, *details)

    return Table((*header, *_MEANING, "stressed") if with_details else header, rows())


def write_tsv(table: Table) -> Iterator[str]:
    for row in chain([table.header], table.rows):
        yield "\t".join("" if cell is None else one_line(str(cell)) for cell in row) + "\n"


def write_csv(table: Table) -> Iterator[str]:
    return csv_lines(chain([table.header], table.rows))
