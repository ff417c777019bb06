"""Read example tables: UniMorph rows, or a spreadsheet with a row for each word and a column for each cell."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from acquisition.engine.errors import InputError, LineError, Message, joined
from acquisition.engine.formats.tables import MAX_TITLE_ROWS, Row, read_rows
from acquisition.engine.grammar.model import PARTS_OF_SPEECH
from acquisition.engine.grammar.notation import MAX_CELLS, MAX_VARIANTS

MAX_LETTERS = 30
NO_FORM = ("", "-", "--", "–", "—", "?", "n/a")

_APOSTROPHES = str.maketrans(dict.fromkeys("’ʼ`‘´′", "'"))
_WORD = re.compile(r"[^\W\d_]+(?:['-][^\W\d_]+)*'?")
_FEATURE = re.compile(r"[A-Z0-9][A-Z0-9.+_-]*")
_LEMMA_HEADINGS = ("lemma", "word", "headword", "lexeme")
_POS_HEADINGS = ("pos", "part of speech")
_IGNORED_HEADINGS = ("gloss", "meaning", "translation", "note", "notes", "comment", "comments", "class", "no", "id", "")
_NAMES_TEXT = """
    NOUN=N ADJECTIVE=ADJ VERB=V ADVERB=ADV NAME=PROPN SINGULAR=SG SING=SG PLURAL=PL PLUR=PL DUAL=DU
    NOMINATIVE=NOM GENITIVE=GEN DATIVE=DAT ACCUSATIVE=ACC INSTRUMENTAL=INS LOCATIVE=ESS VOCATIVE=VOC ABLATIVE=ABL
    MASCULINE=MASC FEMININE=FEM NEUTER=NEUT DEFINITE=DEF INDEFINITE=INDF COMPARATIVE=CMPR SUPERLATIVE=SPRL
    PRESENT=PRS PAST=PST FUTURE=FUT IMPERATIVE=IMP INFINITIVE=NFIN 1SG=1;SG 2SG=2;SG 3SG=3;SG 1PL=1;PL 2PL=2;PL 3PL=3;PL
"""
_NAMES = dict(pair.split("=") for pair in _NAMES_TEXT.split())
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

Tags = tuple[str, ...]


@dataclass
class Example:
    """`рука`, `N`, and {(GEN, SG): [руки], …}. Words are in small letters, and tags lack the part of speech."""

    lemma: str
    pos: str
    proper: bool
    cells: dict[Tags, list[str]] = field(default_factory=dict)


@dataclass
class Examples:
    tables: list[Example]
    skipped: Counter[str]
    """How many forms were left out, by cause."""


def plain(text: str) -> str:
    return unicodedata.normalize("NFC", text.strip().lower()).translate(_APOSTROPHES)


def is_word(text: str) -> bool:
    return len(text) <= MAX_LETTERS and bool(_WORD.fullmatch(text))


def read_examples(source: bytes | str | Path, name: str | None = None, encoding: str | None = None) -> Examples:
    """Both layouts, from TSV, CSV or XLSX: `рука  руки  N;GEN;SG`, or `рука  N  руки` under `lemma  pos  GEN;SG`."""
    name = name or ("the table" if isinstance(source, bytes) else str(source))
    rows = read_rows(source, name, encoding=encoding, keep_headings=True)
    skipped: Counter[str] = Counter()
    is_unimorph = _is_unimorph(rows)
    if is_unimorph:
        rows = read_rows(
            source, name, encoding=encoding, columns=3, names=("lemma", "form", "features"), join_rest=True
        )
        forms = _unimorph_forms(rows, name)
    else:
        forms = _sheet_forms(rows, name, skipped)
    tables: dict[tuple[str, str, bool], Example] = {}
    spellings: dict[frozenset[str], Tags] = {}
    for line, lemma, form, tags in forms:
        pos = tags[0].partition(".")[0]
        if pos not in (*PARTS_OF_SPEECH, "PROPN"):
            skipped[Message("other_pos", "not a noun, adjective, verb or adverb")] += 1
        elif not is_word(plain(lemma)) or not is_word(plain(form)):
            skipped[Message("not_one_word", "not one word of at most %(limit)s letters", MAX_LETTERS)] += 1
        else:
            proper = pos == "PROPN" or (pos == "N" and lemma[0].isupper() and form[0].isupper())
            rest = tags[1:] if tags[0] == pos else tags
            pos = "N" if pos == "PROPN" else pos
            table = tables.setdefault((plain(lemma), pos, proper), Example(plain(lemma), pos, proper))
            variants = table.cells.setdefault(spellings.setdefault(frozenset(rest or [pos]), rest or (pos,)), [])
            if plain(form) not in variants:
                variants.append(plain(form))
            if len(variants) > MAX_VARIANTS or len(table.cells) > MAX_CELLS // 2:
                raise LineError(
                    name,
                    line,
                    "example_too_large",
                    "%(lemma)r has over %(cells)s cells, or %(forms)s forms in one",
                    lemma,
                    MAX_CELLS // 2,
                    MAX_VARIANTS,
                )
    if not tables:
        causes = (
            Message("forms_skipped", "; %(count)s forms are %(cause)s", count, cause)
            for cause, count in skipped.items()
        )
        raise InputError("no_tables", "%(name)s has no table to learn from%(causes)s.", name, joined(causes, ""))
    found = _without_stray_capitals(tables)
    if is_unimorph:
        # Its rows come in any order, while a spreadsheet's columns are as their author wants to see them.
        places = {tags: _school_place(tags) for tags in spellings.values()}
        for table in found:
            table.cells = {tags: table.cells[tags] for tags in sorted(table.cells, key=places.__getitem__)}
    return Examples(found, skipped)


def _school_place(tags: Tags) -> tuple[object, ...]:
    """Sorts cells as a schoolbook does: present before past, singular before plural, first person before second."""
    unknown = sorted(set(tags) - {*_LATER_SECTIONS, *_LATER_CELLS})
    return [tag in tags for tag in _LATER_SECTIONS], unknown, [tag in tags for tag in _LATER_CELLS]


def _without_stray_capitals(tables: dict[tuple[str, str, bool], Example]) -> list[Example]:
    """A capital in part of a table, or on most nouns, is the typist's or the language's habit, and marks no name."""
    for (lemma, pos, proper), table in list(tables.items()):
        common = tables.get((lemma, pos, False))
        if proper and common and not common.cells.keys() & table.cells.keys():
            common.cells = table.cells | common.cells
            del tables[lemma, pos, proper]
    nouns = [table for table in tables.values() if table.pos == "N"]
    if 2 * sum(table.proper for table in nouns) > len(nouns):
        for table in nouns:
            table.proper = False
    return list(tables.values())


def _is_unimorph(rows: Sequence[Row]) -> bool:
    """Its third column starts with a part of speech, in capitals, where a spreadsheet has a form."""
    if rows and {"lemma", "form", "features"} <= {cell.casefold() for cell in rows[0].cells}:
        return True
    thirds = [cells[2] for _, cells in rows[:200] if len(cells) > 2]
    starts = [re.split("[;.]", third)[0] for third in thirds]
    tagged = sum(
        start in (*PARTS_OF_SPEECH, "PROPN") or ";" in third for start, third in zip(starts, thirds, strict=True)
    )
    has_pos_column = any(cell.casefold() in _POS_HEADINGS for _, cells in rows[: MAX_TITLE_ROWS + 1] for cell in cells)
    return 2 * tagged > len(thirds) and not has_pos_column


def _unimorph_forms(rows: Sequence[Row], name: str) -> Iterator[tuple[int, str, str, Tags]]:
    known: dict[str, Tags] = {}
    for line, (lemma, form, features, *_) in rows:
        if features not in known:
            # A grammar gives `/` a meaning, so UniMorph's {NOM/ACC} is kept as NOM+ACC.
            tags = [re.sub(r"[^\w.+-]+", "+", tag.upper()).strip("+") for tag in features.split(";")]
            tags = [tag for tag in tags if tag]
            if not tags or not all(map(_FEATURE.fullmatch, tags)):
                raise LineError(
                    name,
                    line,
                    "bad_features",
                    "expected UniMorph features such as N;GEN;SG, found %(text)r",
                    features[:40],
                )
            known[features] = _pos_first(tags)
        yield line, lemma, form, known[features]


def _pos_first(tags: Sequence[str]) -> Tags:
    """`V;V.PTCP;PST` gives V.PTCP, PST."""
    kinds = [tag for tag in tags if tag.partition(".")[0] in (*PARTS_OF_SPEECH, "PROPN")]
    pos = max(kinds, key=len, default=tags[0])
    return (pos, *dict.fromkeys(tag for tag in tags if tag not in (pos, pos.partition(".")[0])))


def features_of(text: str) -> Tags | None:
    """`Genitive plural`, `gen.pl` and `GEN;PL` all give GEN, PL."""
    words = re.findall(r"V\.(?:PTCP|CVB|MSDR)|[^\s;,.:_/]+", text.upper())
    tags = tuple(tag for word in words for tag in _NAMES.get(word, word).split(";"))
    return tags if tags and all(map(_FEATURE.fullmatch, tags)) else None


def _sheet_forms(rows: Sequence[Row], name: str, skipped: Counter[str]) -> Iterator[tuple[int, str, str, Tags]]:
    start = next((at for at, row in enumerate(rows[: MAX_TITLE_ROWS + 1]) if _is_header(row.cells)), None)
    if start is None:
        if rows:
            raise LineError(
                name,
                rows[0].line,
                "no_example_header",
                "expected rows of lemma, form and features, or a header such as: lemma, pos, NOM;SG, GEN;SG",
            )
        return
    header_line, header = rows[start]
    headings = [cell.casefold() for cell in header]
    lemma_column = next((at for at, heading in enumerate(headings) if heading in _LEMMA_HEADINGS), None)
    pos_column = next((at for at, heading in enumerate(headings) if heading in _POS_HEADINGS), None)
    columns = {}
    for at, heading in enumerate(headings):
        if at not in (lemma_column, pos_column) and heading not in _IGNORED_HEADINGS:
            tags = features_of(heading)
            filled = [row.cells for row in rows[start + 1 :] if at < len(row.cells) and row.cells[at]]
            if not is_tagged(heading) and not _holds_forms(filled, at, lemma_column or 0):
                skipped[
                    Message("unlike_lemmas", "in the column %(name)r, and unlike their lemmas", header[at][:40])
                ] += len(filled)
                continue
            if tags is None:
                raise LineError(
                    name,
                    header_line,
                    "unnamed_column",
                    "name the column %(heading)r by its features, such as GEN;SG",
                    header[at],
                )
            columns[at] = tags
    if not columns:
        raise LineError(name, header_line, "no_feature_columns", "no column is named by features, such as GEN;SG")
    for line, cells in rows[start + 1 :]:
        if len(cells) > len(header):
            raise LineError(
                name, line, "row_too_wide", "%(found)s cells, but the header has %(expected)s", len(cells), len(header)
            )
        cells = cells + [""] * (len(header) - len(cells))
        written = features_of(cells[pos_column]) if pos_column is not None else None
        forms = [
            (form, _tags_of_cell(tags, written, name, line))
            for at, tags in columns.items()
            for form in split_variants(cells[at])
        ]
        if not forms:
            continue
        lemma = forms[0][0] if lemma_column is None else cells[lemma_column]
        if not lemma:
            raise LineError(name, line, "no_lemma", "the lemma is missing")
        if all(plain(form) != plain(lemma) for form, _ in forms):
            forms.insert(0, (lemma, (forms[0][1][0].partition(".")[0],)))
        for form, tags in forms:
            yield line, lemma, form, tags


def split_variants(cell: str) -> list[str]:
    """`братові / брату` gives two forms, as it does with a comma or a line break between them. A dash gives none."""
    forms = [] if cell.casefold() in NO_FORM else map(str.strip, re.split("[,/;\r\n]", cell))
    return [form for form in forms if form not in NO_FORM]


def _is_header(cells: Sequence[str]) -> bool:
    named = [cell.casefold() in (*_LEMMA_HEADINGS, *_POS_HEADINGS) for cell in cells]
    return len(cells) > 1 and (any(named) or 2 * sum(map(is_tagged, cells)) > len(cells))


def is_tagged(heading: str) -> bool:
    return not set(features_of(heading) or ()).isdisjoint(_NAMES.values())


def _holds_forms(rows: Sequence[Sequence[str]], column: int, lemma_column: int) -> bool:
    """Forms share two letters in a row with their lemma; remarks and translations seldom do."""
    pairs = [(plain(cells[lemma_column]), plain(cells[column])) for cells in rows if lemma_column < len(cells)]
    alike = sum(any(lemma[at : at + 2] in form for at in range(max(len(lemma) - 1, 1))) for lemma, form in pairs)
    return 2 * alike > len(pairs)


def _tags_of_cell(tags: Tags, written: Tags | None, name: str, line: int) -> Tags:
    if any(tag.partition(".")[0] in (*PARTS_OF_SPEECH, "PROPN") for tag in tags):
        return _pos_first(tags)
    if written is None:
        raise LineError(
            name, line, "no_pos", "no known part of speech: give N, ADJ, V or ADV in a column `pos`, or in each heading"
        )
    return (written[0], *tags)
