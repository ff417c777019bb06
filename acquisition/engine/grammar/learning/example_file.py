"""example-tables.txt, where a learnt pack keeps its examples as they were written. See docs/new-language.md."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from acquisition.engine.errors import LineError
from acquisition.engine.formats import limits
from acquisition.engine.grammar.learning.example_tables import NAME, Example, Tags, as_in_text, cell_tags, pos_first
from acquisition.engine.grammar.model import Entry
from acquisition.engine.language import Language

EXAMPLE_FILE = "example-tables.txt"
MAX_EXAMPLE_BYTES = 6 * limits.MEGABYTE
HEADINGS = ("lemma", "pos", "features", "gloss", "note")
_PLANNED = "@cells"
_TAG = re.compile(r"[A-Z0-9][A-Z0-9.+_-]*(?:;[A-Z0-9][A-Z0-9.+_-]*)*")
_INTRODUCTION = (
    "# The example tables, with tabs between cells and | between variants. A header names the cells below it."
)


def write_example_file(tables: Sequence[Example], planned: Mapping[str, Sequence[Tags]] | None = None) -> str:
    lines = [_INTRODUCTION]
    lines += (_line([_PLANNED, pos, *map(";".join, cells)]) for pos, cells in (planned or {}).items())
    parts_of_speech = list(dict.fromkeys(table.pos for table in tables))
    for _, group in groupby(sorted(tables, key=lambda each: parts_of_speech.index(each.pos)), lambda each: each.pos):
        alike = list(group)
        by_size = sorted(alike, key=lambda each: -len(each.cells))
        columns = list(dict.fromkeys(tags for table in by_size for tags in table.cells))
        lines.append(_line([*HEADINGS, *map(";".join, columns)]))
        for table in alike:
            facts = [
                table.lemma,
                NAME if table.proper else table.pos,
                ";".join(table.features),
                table.gloss,
                table.note,
            ]
            lines.append(_line([*facts, *("|".join(table.cells.get(tags, ())) for tags in columns)]))
    return "\n".join(lines) + "\n"


def _line(cells: Iterable[str]) -> str:
    return "\t".join(re.sub(r"[\x00-\x1f\x7f\s]+", " ", cell) for cell in cells).rstrip("\t")


@lru_cache(maxsize=4)
def example_tables(language: Language) -> tuple[Example, ...]:
    """Not to be changed. A pack that was written by hand has none."""
    tables, columns = [], list[Tags]()
    for number, line in enumerate(language.files.get(EXAMPLE_FILE, "").split("\n"), 1):
        if not line.strip() or line.startswith(("#", _PLANNED)):
            continue
        cells = [cell.strip() for cell in line.rstrip().split("\t")]
        facts, forms = [*cells, "", "", "", ""][: len(HEADINGS)], cells[len(HEADINGS) :]
        lemma, pos, features, gloss, note = facts
        if tuple(facts) == HEADINGS:
            columns = [_tags(text, number) for text in forms]
            continue
        if not lemma or not any(forms) or len(forms) > len(columns):
            raise LineError(
                EXAMPLE_FILE,
                number,
                "bad_example_row",
                "expected a lemma, its part of speech, features, gloss and note, then forms under a header",
            )
        pos = _tags(pos, number)[0]
        table = Example(lemma, "N" if pos == NAME else pos, pos == NAME, gloss=gloss, note=note)
        table.features = _tags(features, number) if features else ()
        for tags, text in zip(columns, forms, strict=False):
            if variants := list(filter(None, text.split("|"))):
                table.cells[tags if tags[0] != table.pos else cell_tags(pos_first(tags), table.pos)] = variants
        tables.append(table)
    return tuple(table for table in tables if table.cells)


def planned_cells(language: Language) -> dict[str, list[Tags]]:
    """The cells that a lead has chosen for new tables, by part of speech: the line `@cells  N  SG  PL`."""
    planned = {}
    for number, line in enumerate(language.files.get(EXAMPLE_FILE, "").split("\n"), 1):
        if line.startswith(_PLANNED):
            pos, *cells = (_tags(text, number) for text in line.split()[1:] or [""])
            planned[pos[0]] = cells
    return planned


def _tags(text: str, line: int) -> Tags:
    if not _TAG.fullmatch(text):
        raise LineError(
            EXAMPLE_FILE, line, "bad_features", "expected UniMorph features such as N;GEN;SG, found %(text)r", text[:40]
        )
    return tuple(text.split(";"))


def example_entries(language: Language) -> list[Entry]:
    """The examples as entries of the lexicon, spelt as running text has them, with their glosses and notes."""
    return [as_in_text(table, language).entry() for table in example_tables(language)]
