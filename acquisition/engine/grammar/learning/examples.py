"""Read example tables from TSV, CSV or every sheet of a workbook, and say what was left out."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from acquisition.engine.errors import InputError, LineError, Message, joined
from acquisition.engine.formats.spreadsheets import Sheet
from acquisition.engine.formats.tables import read_rows, read_sheets
from acquisition.engine.grammar.learning import sheets
from acquisition.engine.grammar.learning.example_tables import NAME, Example, Tags, cell_tags, with_own_features
from acquisition.engine.grammar.notation import MAX_VARIANTS

MAX_CELLS = 2000
MAX_CHARACTERS = 100
# The earlier a feature stands here, the later its cells come.
_LATER_SECTIONS = (
    "NEG",
    "SPRL",
    "CMPR",
    "V.MSDR",
    "V.CVB",
    "V.PTCP",
    "PASS",
    "COND",
    "SBJV",
    "IMP",
    "FUT",
    "PST",
    "PRS",
)
_LATER_CELLS = (
    *("PL", "DU", "SG", "NEUT", "FEM", "MASC", "VOC", "ABL", "LOC", "ESS", "INS", "ACC", "DAT", "GEN", "NOM"),
    *("DEF", "INDF", "INAN", "ANIM", "3", "2", "1"),
)


@dataclass
class Examples:
    tables: list[Example]
    skipped: Counter[str] = field(default_factory=Counter)
    """How many filled cells of the file were left out, by cause."""


def read_examples(source: bytes | str | Path, name: str | None = None, encoding: str | None = None) -> Examples:
    """Both layouts: `рука  руки  N;GEN;SG`, or `рука  N  руки` under `lemma  pos  GEN;SG`."""
    name = name or ("the table" if isinstance(source, bytes) else str(source))
    parts = read_sheets(source, name)
    found, spellings = Examples([]), dict[frozenset[str], Tags]()
    for part in parts:
        title = part.title if isinstance(part, Sheet) else ""
        place = f"{name} [{title}]" if len(parts) > 1 else name
        rows = read_rows(part, place, encoding=encoding, keep_headings=True)
        size, start = sum(sum(map(bool, cells)) for _, cells in rows), sheets.header_place(rows)
        if isinstance(part, Sheet) and not part.is_visible:
            found.skipped[Message("hidden_sheet", "on the hidden sheet %(name)r", title)] += size
        elif sheets.is_unimorph(rows):
            names = sheets.unimorph_headings(rows[0].cells)
            body = read_rows(part, place, encoding=encoding, columns=3, names=names, join_rest=True)
            tables = _gather(sheets.unimorph_cells(body, rows[0].cells, place, found.skipped), place, found, spellings)
            # Its rows come in any order, while a spreadsheet's columns are as their author wants to see them.
            places = {tags: _school_place(tags) for tags in spellings.values()}
            for table in tables:
                table.cells = {tags: table.cells[tags] for tags in sorted(table.cells, key=places.__getitem__)}
            found.tables += tables
        elif start is not None:
            found.tables += _gather(
                sheets.wide_cells(rows[start:], place, title, found.skipped), place, found, spellings
            )
        elif len(parts) > 1:
            found.skipped[Message("sheet_without_header", "on the sheet %(name)r, which has no header", title)] += size
        elif rows:
            raise LineError(
                name,
                rows[0].line,
                "no_example_header",
                "expected rows of lemma, form and features, or a header such as: lemma, pos, NOM;SG, GEN;SG",
            )
    if not found.tables:
        causes = (
            Message("forms_skipped", "; %(count)s forms are %(cause)s", count, cause)
            for cause, count in (+found.skipped).items()
        )
        raise InputError("no_tables", "%(name)s has no table to learn from%(causes)s.", name, joined(causes, ""))
    return Examples(with_own_features(_without_stray_capitals(found.tables)), +found.skipped)


def _gather(
    cells: Iterable[sheets.Cell], name: str, found: Examples, spellings: dict[frozenset[str], Tags]
) -> list[Example]:
    """Rows with one lemma are one table, unless they state other genders or glosses. A tag keeps its first order."""
    homonyms: dict[tuple[str, str, bool], list[Example]] = {}
    for line, word, form, tags in cells:
        if max(len(form), len(word.lemma)) > MAX_CHARACTERS or "|" in form:
            found.skipped[Message("not_a_form", "over %(limit)s letters long, or hold a |", MAX_CHARACTERS)] += 1
            continue
        pos = "N" if tags[0] == NAME else tags[0].partition(".")[0]
        tables = homonyms.setdefault((word.lemma, pos, tags[0] == NAME), [])
        table = next((each for each in reversed(tables) if _may_be(each, word)), None)
        if table is None:
            tables.append(table := Example(word.lemma, pos, tags[0] == NAME))
        table.features, table.gloss = table.features or word.features, table.gloss or word.gloss
        if word.note not in table.note:
            table.note = "; ".join(filter(None, [table.note, word.note]))
        rest = cell_tags(tags, pos)
        variants = table.cells.setdefault(spellings.setdefault(frozenset(rest), rest), [])
        if form not in variants:
            variants.append(form)
        if len(variants) > MAX_VARIANTS or len(table.cells) > MAX_CELLS:
            raise LineError(
                name,
                line,
                "example_too_large",
                "%(lemma)r has over %(cells)s cells, or %(forms)s forms in one",
                word.lemma,
                MAX_CELLS,
                MAX_VARIANTS,
            )
    return [table for tables in homonyms.values() for table in tables]


def _may_be(table: Example, word: sheets.Word) -> bool:
    pairs = ((table.features, word.features), (table.gloss, word.gloss))
    return all(not known or not stated or known == stated for known, stated in pairs)


def _school_place(tags: Tags) -> tuple[object, ...]:
    """Sorts cells as a schoolbook does: present before past, singular before plural, first person before second."""
    unknown = sorted(set(tags) - {*_LATER_SECTIONS, *_LATER_CELLS})
    return [tag in tags for tag in _LATER_SECTIONS], unknown, [tag in tags for tag in _LATER_CELLS]


def _without_stray_capitals(tables: list[Example]) -> list[Example]:
    """A capital in part of a table, or on most nouns, is the typist's or the language's habit, and marks no name."""
    common = {(table.lemma, table.pos): table for table in tables}
    kept = []
    for table in tables:
        small = table.lemma[0].lower() + table.lemma[1:]
        if small != table.lemma and not table.proper:
            twin = common.get((small, table.pos))
            others = [form for forms in table.cells.values() for form in forms if form != table.lemma]
            is_part = twin and not twin.cells.keys() & table.cells.keys()
            if is_part or (others and all(map(str.islower, others))):
                cells = {tags: [form[0].lower() + form[1:] for form in forms] for tags, forms in table.cells.items()}
                table = replace(table, lemma=small, cells=cells)
            if twin and is_part:
                twin.cells = table.cells | twin.cells
                continue
        kept.append(table)
    nouns = [table for table in kept if table.pos == "N"]
    names = [table for table in nouns if table.lemma[0].isupper()]
    for table in names if 2 * len(names) <= len(nouns) else ():
        table.proper = True
    return kept
