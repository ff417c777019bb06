"""The two layouts of example tables: UniMorph rows, and a row for each word with a column for each cell."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from acquisition.engine.errors import LineError, Message
from acquisition.engine.formats.tables import MAX_TITLE_ROWS, Row
from acquisition.engine.grammar.learning.example_tables import NAME, Tags, names_pos, pos_first
from acquisition.engine.tags import AXES

NO_FORM = ("", "-", "--", "–", "—", "?", "n/a")

_FEATURE = re.compile(r"[A-Z0-9][A-Z0-9.+_-]*")
_ROLES = {
    "lemma": ("lemma", "word", "headword", "lexeme"),
    "pos": ("pos", "part of speech"),
    "own": ("gender", "animacy", "aspect", "features"),
    "gloss": ("gloss", "meaning", "translation", "english", "definition"),
    "note": ("note", "notes", "comment", "comments"),
    "unused": ("class", "no", "id", ""),
}
_ROLE_OF = {heading: role for role, headings in _ROLES.items() for heading in headings}
_NAMES_TEXT = """
    NOUN=N ADJECTIVE=ADJ VERB=V ADVERB=ADV NAME=PROPN SINGULAR=SG SING=SG PLURAL=PL PLUR=PL DUAL=DU
    NOMINATIVE=NOM GENITIVE=GEN DATIVE=DAT ACCUSATIVE=ACC INSTRUMENTAL=INS LOCATIVE=ESS VOCATIVE=VOC ABLATIVE=ABL
    MASCULINE=MASC FEMININE=FEM NEUTER=NEUT DEFINITE=DEF INDEFINITE=INDF COMPARATIVE=CMPR SUPERLATIVE=SPRL
    PRESENT=PRS PAST=PST FUTURE=FUT IMPERATIVE=IMP INFINITIVE=NFIN 1SG=1;SG 2SG=2;SG 3SG=3;SG 1PL=1;PL 2PL=2;PL 3PL=3;PL
    ANIMATE=ANIM INANIMATE=INAN HUMAN=HUM PERFECTIVE=PFV IMPERFECTIVE=IPFV
"""
_NAMES = dict(pair.split("=") for pair in _NAMES_TEXT.split())
_SHORT_NAMES = {"M": "MASC", "F": "FEM", "N": "NEUT", "PF": "PFV", "PERF": "PFV", "IMPF": "IPFV", "IPF": "IPFV"}
_OWN_FEATURES = [feature for axis in AXES for feature in axis]


class Word(NamedTuple):
    """What a row says of its word. Rows that agree in all of this are one table."""

    lemma: str
    features: Tags = ()
    gloss: str = ""
    note: str = ""


class Cell(NamedTuple):
    line: int
    word: Word
    form: str
    tags: Tags
    """The part of speech comes first."""


def unimorph_headings(header: Sequence[str]) -> tuple[str, str, str]:
    """Beside a column `tag`, a column `features` has those of the whole word."""
    headings = [cell.casefold() for cell in header]
    return "lemma", "form", next((each for each in ("tag", "tags") if each in headings), "features")


def is_unimorph(rows: Sequence[Row]) -> bool:
    """Its third column starts with a part of speech, in capitals, where a spreadsheet has a form."""
    if rows and set(unimorph_headings(rows[0].cells)) <= {cell.casefold() for cell in rows[0].cells}:
        return True
    thirds = [cells[2] for _, cells in rows[:200] if len(cells) > 2]
    tagged = sum(names_pos(third.partition(";")[0]) or ";" in third for third in thirds)
    top = (cell.casefold() for _, cells in rows[: MAX_TITLE_ROWS + 1] for cell in cells)
    return 2 * tagged > len(thirds) and not any(_ROLE_OF.get(cell) == "pos" for cell in top)


@lru_cache(maxsize=4096)
def unimorph_tags(features: str) -> Tags:
    """Empty for text that is no tag. A grammar gives `/` a meaning, so UniMorph's {NOM/ACC} is kept as NOM+ACC."""
    tags = [tag for text in features.split(";") if (tag := re.sub(r"[^\w.+-]+", "+", text.upper()).strip("+"))]
    return pos_first(tags) if tags and all(map(_FEATURE.fullmatch, tags)) else ()


def tags_of_row(features: str, name: str, line: int) -> Tags:
    if tags := unimorph_tags(features):
        return tags
    raise LineError(
        name, line, "bad_features", "expected UniMorph features such as N;GEN;SG, found %(text)r", features[:40]
    )


def unimorph_cells(rows: Sequence[Row], header: Sequence[str], name: str, skipped: Counter[str]) -> Iterator[Cell]:
    """The rows have lemma, form and features first, and then the other columns of the header, if there is one."""
    headings = [cell.casefold() for cell in header]
    further = [cell for cell in headings if cell not in unimorph_headings(header)] if "form" in headings else []
    roles = [_ROLE_OF.get(heading, "") for heading in further]
    for line, (lemma, form, features, *rest) in rows:
        tags = tags_of_row(features, name, line)
        for at, text in enumerate(rest):
            if text and (at >= len(roles) or roles[at] not in ("own", "gloss", "note")):
                skipped[_in_column(further[at] if at < len(further) else str(at + 4))] += 1
        if form:
            yield Cell(line, _word(lemma, roles, rest, name, line), form, tags)


def _in_column(heading: str) -> str:
    return Message("unused_column", "in the column %(name)r, which is no cell, gender, gloss or note", heading[:40])


def _word(lemma: str, roles: Sequence[str], cells: Sequence[str], name: str, line: int) -> Word:
    if not lemma:
        raise LineError(name, line, "no_lemma", "the lemma is missing")
    if not roles:
        return Word(lemma)

    def texts(wanted: str) -> list[str]:
        return [cell for role, cell in zip(roles, cells, strict=False) if role == wanted and cell not in NO_FORM]

    own = [tag for text in texts("pos") for tag in features_of(text) or () if tag in _OWN_FEATURES]
    for text in texts("own"):
        tags = [_SHORT_NAMES.get(tag, tag) for tag in features_of(text) or ()]
        if not tags:
            raise LineError(
                name,
                line,
                "bad_own_features",
                "expected a gender or aspect such as FEM or PFV, found %(text)r",
                text[:40],
            )
        own += tags
    return Word(lemma, tuple(dict.fromkeys(own)), "; ".join(texts("gloss")), "; ".join(texts("note")))


def features_of(text: str) -> Tags | None:
    """`Genitive plural`, `gen.pl` and `GEN;PL` all give GEN, PL."""
    words = re.findall(r"V\.(?:PTCP|CVB|MSDR)|[^\s;,.:_/]+", text.upper())
    tags = tuple(tag for word in words for tag in _NAMES.get(word, word).split(";"))
    return tags if tags and all(map(_FEATURE.fullmatch, tags)) else None


def header_place(rows: Sequence[Row]) -> int | None:
    return next((at for at, row in enumerate(rows[: MAX_TITLE_ROWS + 1]) if _is_header(row.cells)), None)


def _is_header(cells: Sequence[str]) -> bool:
    named = [_ROLE_OF.get(cell.casefold()) in ("lemma", "pos") for cell in cells]
    return len(cells) > 1 and (any(named) or 2 * sum(map(is_tagged, cells)) > len(cells))


def is_tagged(heading: str) -> bool:
    return not set(features_of(heading) or ()).isdisjoint(_NAMES.values())


def wide_cells(rows: Sequence[Row], name: str, title: str, skipped: Counter[str]) -> Iterator[Cell]:
    """The first row is the header. The `title` of a sheet, such as `Nouns`, may stand for a column `pos`."""
    (header_line, header), *body = rows
    roles = [_ROLE_OF.get(cell.casefold(), "") for cell in header]
    lemma_column = roles.index("lemma") if "lemma" in roles else None
    columns = _cell_columns(rows, roles, lemma_column or 0, name, skipped)
    if not columns:
        raise LineError(name, header_line, "no_feature_columns", "no column is named by features, such as GEN;SG")
    of_sheet = features_of(re.sub(r"(?i)s\b", "", title))
    for line, cells in body:
        if len(cells) > len(header):
            raise LineError(
                name, line, "row_too_wide", "%(found)s cells, but the header has %(expected)s", len(cells), len(header)
            )
        cells = cells + [""] * (len(header) - len(cells))
        stated = features_of(cells[roles.index("pos")]) if "pos" in roles else None
        stated = stated or (of_sheet if any(map(names_pos, of_sheet or ())) else None)
        forms = [
            (form, _tags_of_cell(tags, stated, name, line))
            for at, tags in columns.items()
            for form in split_variants(cells[at])
        ]
        if not forms:
            skipped[Message("no_forms", "lemmas with no form in their row")] += 1
            continue
        word = _word(forms[0][0] if lemma_column is None else cells[lemma_column], roles, cells, name, line)
        if all(form.casefold() != word.lemma.casefold() for form, _ in forms):
            forms.insert(0, (word.lemma, (forms[0][1][0].partition(".")[0],)))
        for form, tags in forms:
            yield Cell(line, word, form, tags)


def _cell_columns(
    rows: Sequence[Row], roles: Sequence[str], lemma_column: int, name: str, skipped: Counter[str]
) -> dict[int, Tags]:
    (header_line, header), *body = rows
    columns = {}
    for at, (heading, role) in enumerate(zip(header, roles, strict=True)):
        filled = [row.cells for row in body if at < len(row.cells) and row.cells[at]]
        if role == "unused":
            skipped[_in_column(heading or str(at + 1))] += len(filled)
        elif role:
            continue
        elif not is_tagged(heading) and not _holds_forms(filled, at, lemma_column):
            skipped[Message("unlike_lemmas", "in the column %(name)r, and unlike their lemmas", heading[:40])] += len(
                filled
            )
        elif tags := features_of(heading):
            columns[at] = tags
        else:
            raise LineError(
                name,
                header_line,
                "unnamed_column",
                "name the column %(heading)r by its features, such as GEN;SG",
                heading,
            )
    return columns


def split_variants(cell: str) -> list[str]:
    """`братові / брату` gives two forms, as it does with a comma or a line break between them. A dash gives none."""
    forms = [] if cell.casefold() in NO_FORM else map(str.strip, re.split("[,/;\r\n]", cell))
    return [form for form in forms if form not in NO_FORM]


def _holds_forms(rows: Sequence[Sequence[str]], column: int, lemma_column: int) -> bool:
    """Forms share two letters in a row with their lemma; remarks and translations seldom do."""
    pairs = [(cells[lemma_column].casefold(), cells[column].casefold()) for cells in rows if lemma_column < len(cells)]
    alike = sum(any(lemma[at : at + 2] in form for at in range(max(len(lemma) - 1, 1))) for lemma, form in pairs)
    return 2 * alike > len(pairs)


def _tags_of_cell(tags: Tags, stated: Tags | None, name: str, line: int) -> Tags:
    if any(map(names_pos, tags)):
        return pos_first(tags)
    if stated is None:
        raise LineError(
            name, line, "no_pos", "no known part of speech: give N, ADJ, V or ADV in a column `pos`, or in each heading"
        )
    return (NAME if NAME in stated else pos_first(stated)[0], *tags)
