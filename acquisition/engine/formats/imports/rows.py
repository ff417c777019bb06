"""Lexicons that are tables, as TSV, CSV or XLSX. The columns are known by a header, or else by what they hold."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from acquisition.engine.errors import InputError
from acquisition.engine.formats.headings import Columns, columns_of, role_of
from acquisition.engine.formats.imports.gathering import BadRow, BadRows, Gatherer, tag_of
from acquisition.engine.formats.imports.tags import UNKNOWN_POS, clean_tag, names_pos, pos_of
from acquisition.engine.formats.tables import MAX_TITLE_ROWS, Row, first_data_row
from acquisition.engine.grammar.learning.sheets import NO_FORM, features_of, is_tagged, split_variants
from acquisition.engine.language import Language

LAYOUTS = {
    "unimorph": ("lemma", "form", "tag"),
    "form-lemma-tag": ("form", "lemma", "tag"),
    "lemma-tag-form": ("lemma", "tag", "form"),
    "lemma-tag": ("lemma", "tag"),
    "words": ("lemma",),
}
HEADED = "headed"
_FEATURE = re.compile(r"[A-Z][A-Z0-9.+;/]*|[123]")
_NUMBER = re.compile(r"\d[\d.,;\s]*(%|[eE][-+]?\d+)?")
_COUNTED = re.compile(r"(?:\d[\d.,;]*\s+){0,2}(.*?\S)(?:\s+\d[\d.,;]*%?){0,3}")
# The last place of a Prague tag may mark an abbreviation: `r` for `rok`.
_ABBREVIATION = re.compile(r"[A-Z]\S*--\S*[8abc]")
_FEATURE_ROLES = ("word features", "features", "gender", "animacy", "aspect")
_SAMPLE = 1000


def read_table(
    rows: list[Row], name: str, language: Language | None, layout: str | None, bad: BadRows
) -> tuple[str, Gatherer]:
    """The layout and the entries. `руки  рука  N;GEN;SG` and `руці  рука  N;DAT;SG` are form, lemma and tag."""
    rows = _split_at_spaces(rows)
    header = _header(rows)
    if layout == HEADED and header is None:
        raise InputError("no_header", "%(name)s has no header with a column `lemma`.", name)
    if header is None:
        rows = _without_numbers(rows[first_data_row(rows, 1, set(), language) :])
        layout = layout or _guess_layout(rows)
        rows = _without_titles(rows, len(LAYOUTS[layout]))
    else:
        headings, rows = rows[header].cells, rows[header + 1 :]
        layout = layout or HEADED
    columns = _columns(headings) if layout == HEADED else {role: at for at, role in enumerate(LAYOUTS[layout])}
    rows = _filled_down(rows, columns["lemma"]) if "form" in columns else rows
    entries = Gatherer()
    entries.numbered = _numbered({cells[columns["lemma"]] for _, cells in rows if len(cells) > columns["lemma"]})
    if layout == HEADED:
        add = _adder_by_header(headings, rows, entries)
    else:
        add = _adder(columns, len(columns), rows, entries)
    for line, cells in rows:
        try:
            add(cells)
        except BadRow as cause:
            bad.add(name, line, cause)
    return layout, entries


def _most(rows: Sequence[Row], test: Callable[[list[str]], object]) -> bool:
    sample = rows[:: len(rows) // _SAMPLE + 1]
    return 2 * sum(bool(test(cells)) for _, cells in sample) > len(sample)


def _split_at_spaces(rows: list[Row]) -> list[Row]:
    """`руки рука noun:f:v_rod` has nothing else between its columns, and neither has `120 груша`."""
    if _most(rows, lambda cells: " " in cells[0] and _without_counts(cells) != ";".join(cells)):
        headings = rows[0].cells[0].split()
        is_header = len(headings) > 1 and all(map(role_of, headings))
        rows = [Row(line, [_without_counts(cells)]) for line, cells in rows[is_header:]]
    if not _most(rows, lambda cells: " " in cells[0] and names_pos(cells[0].split()[-1])):
        return rows
    return [Row(line, ";".join(cells).split()) for line, cells in rows]


def _without_counts(cells: list[str]) -> str:
    text = ";".join(cells)
    return found[1] if len(text) < 500 and (found := _COUNTED.fullmatch(text)) else text


def _without_numbers(rows: list[Row]) -> list[Row]:
    """Ranks and counts before the tag. After it they do no harm, and `V;3;SG` between semicolons has a number."""

    def is_number(at: int) -> bool:
        return _most(
            rows,
            lambda cells: (
                len(cells) > max(at, 1) and _NUMBER.fullmatch(cells[at]) and not any(map(names_pos, cells[1:at]))
            ),
        )

    if numbers := set(filter(is_number, range(4))):
        return [
            Row(line, [cell for at, cell in enumerate(cells) if at not in numbers] or cells) for line, cells in rows
        ]
    return rows


def _filled_down(rows: list[Row], at: int) -> list[Row]:
    """Spreadsheets often name a lemma only in the first row of its table."""
    blank = sum(len(cells) > at and not cells[at] for _, cells in rows)
    if 3 * blank > len(rows) and blank > 1:
        for (_, above), (_, cells) in pairwise(rows):
            if min(len(above), len(cells)) > at:
                cells[at] = cells[at] or above[at]
    return rows


def _numbered(lemmas: set[str]) -> set[str]:
    """`замок1` beside `замок2` has a sense number, while `омега-3` and `mp3` have none."""
    numbered = {lemma for lemma in lemmas if lemma[-1:].isdigit() and not lemma[-2:-1].isdigit() and lemma.islower()}
    return {lemma for lemma in numbered if {lemma[:-1] + "1", lemma[:-1] + "2"} <= numbered}


def _columns(headings: Sequence[str]) -> Columns:
    columns = columns_of(headings)
    # Beside a tag, features are those of the whole word.
    if "features" in columns and "tag" not in columns:
        columns["tag"] = columns.pop("features")
    if "word" in columns:
        columns.setdefault("form" if "lemma" in columns else "lemma", columns.pop("word"))
    return columns


def _header(rows: Sequence[Row]) -> int | None:
    for place, (_, cells) in enumerate(rows[: MAX_TITLE_ROWS + 1]):
        columns = _columns(cells)
        # `lemma  N` and `слово  слова  N;GEN;SG` are rows of a lexicon.
        others = [cell for at, cell in enumerate(cells) if at not in columns.values()]
        below = rows[place + 1].cells[2:] if place + 1 < len(rows) else []
        if "lemma" in columns and sum(map(is_tagged, others)) > 1 and not any(map(is_tagged, below)):
            return place
        # One heading is enough if it is no word of a lexicon: not the first cell, and not beside a tag.
        is_named = len(columns) > 1 or (place == 0 and columns.get("lemma") and cells[columns["lemma"]].isascii())
        if "lemma" in columns and is_named and not (len(cells) <= 3 and any(map(names_pos, cells))):
            return place
    return None


def _without_titles(rows: list[Row], width: int) -> list[Row]:
    """A first row of one cell with several words, above a wider table."""
    while width > 1 and len(rows) > 1 and len(rows[0].cells) == 1 and rows[0].cells[0].count(" ") > 2:
        rows = rows[1:]
    return rows


def _guess_layout(rows: Sequence[Row]) -> str:
    # MULTEXT-East writes = for a lemma that is the form itself.
    if any(cells[1:2] == ["="] for _, cells in rows):
        return "form-lemma-tag"

    def tags_in(column: int) -> bool:
        if not _most(rows, lambda cells: len(cells) > column and names_pos(cells[column])):
            return False
        # `Anna` and `Vera` could pass for MULTEXT-East tags, but a form starts as its lemma does.
        return not _most(rows, lambda cells: len(cells) > column and cells[column][:3] == cells[0][:3])

    def words_in(column: int) -> bool:
        def is_word(cells: list[str]) -> bool:
            return len(cells) > column and cells[column][:1].isalpha() and not _FEATURE.fullmatch(cells[column])

        return _most(rows, is_word)

    if tags_in(1) and not (tags_in(2) and words_in(1)):
        return "lemma-tag-form" if words_in(2) else "lemma-tag"
    # A form shares letters with its lemma, while a translation or a remark beside a word seldom does.
    if words_in(1) and not _most(
        rows,
        lambda cells: cells[1:] and (_are_alike(*cells[:2]) or any(map(clean_tag, cells[2:3])) or names_pos(cells[0])),
    ):
        return "words"
    if not words_in(1):
        return "lemma-tag" if _most(rows, lambda cells: len(cells) > 1 and clean_tag(cells[1])) else "words"
    # A lemma has several forms, so its column has fewer distinct words.
    first, second = (len({cells[column] for _, cells in rows if len(cells) > 1}) for column in (0, 1))
    return "form-lemma-tag" if second < first else "unimorph"


def _are_alike(one: str, other: str) -> bool:
    one, other = one.casefold(), other.casefold()
    return one[:1] == other[:1] or one[:3] in other or other[:3] in one


def _details(columns: Columns) -> Callable[[list[str]], dict[str, str]]:
    """What a row says of the whole word."""
    features = [columns[role] for role in _FEATURE_ROLES if role in columns]
    texts = {role: columns[role] for role in ("gloss", "stressed") if role in columns}
    if not features and not texts:
        return lambda cells: {}
    return lambda cells: (
        {role: cells[at] for role, at in texts.items()} | {"features": " ".join(cells[at] for at in features)}
    )


def _adder(columns: Columns, width: int, rows: Sequence[Row], entries: Gatherer) -> Callable[[list[str]], None]:
    lemma_at, tag_at, pos_at = columns["lemma"], columns.get("tag"), columns.get("pos")
    form_at, details = columns.get("form", lemma_at), _details(columns)
    if tag_at is not None and tag_at > 1 and not any(len(cells) > tag_at for _, cells in rows):
        tag_at = None
    # Between semicolons, an unquoted N;GEN;SG falls into three cells.
    surplus = {cell for _, cells in rows[:_SAMPLE] for cell in cells[width:]}
    joins = tag_at == width - 1 and all(map(_FEATURE.fullmatch, surplus)) and not all(map(str.isdigit, surplus))

    def add(cells: list[str]) -> None:
        if len(cells) <= max(lemma_at, form_at):
            raise BadRow(
                "column_count",
                "expected %(expected)s columns, found %(found)s: %(row)r",
                width,
                len(cells),
                " | ".join(cells)[:60],
            )
        cells = cells + [""] * (width - len(cells))
        lemma, form = cells[lemma_at], cells[form_at]
        if form_at != lemma_at and form in NO_FORM:
            return
        tag = "" if tag_at is None else ";".join(cells[tag_at:]) if joins else cells[tag_at]
        pos = pos_of(tag_of(cells[pos_at])) if pos_at is not None and cells[pos_at] else ""
        if pos and not names_pos(tag):
            tag = f"{pos};{tag}"
        if len(tag) == 15 and _ABBREVIATION.fullmatch(tag) and not form.isupper():
            return
        lemma, form = form if lemma == "=" else lemma, lemma if form == "=" else form
        entries.add(lemma, form, tag or (UNKNOWN_POS if tag_at is None else ""), pos, **details(cells))

    return add


def _adder_by_header(headings: list[str], rows: Sequence[Row], entries: Gatherer) -> Callable[[list[str]], None]:
    columns = _columns(headings)
    tags = {
        at: ";".join(features_of(heading) or ())
        for at, heading in enumerate(headings)
        if at not in columns.values() and is_tagged(heading)
    }
    if "form" in columns or not tags:
        return _adder(columns, len(headings), rows, entries)
    details = _details(columns)

    def add(cells: list[str]) -> None:
        """A row for each word and a column for each cell: `рука  N  руки` under `lemma  pos  GEN;SG`."""
        cells = cells + [""] * (len(headings) - len(cells))
        pos = pos_of(tag_of(cells[columns["pos"]])) if "pos" in columns and cells[columns["pos"]] else UNKNOWN_POS
        table = [
            (form, tag if names_pos(tag) else f"{pos};{tag}")
            for at, tag in tags.items()
            for form in split_variants(cells[at])
        ]
        for form, tag in table or [(cells[columns["lemma"]], pos)]:
            entries.add(cells[columns["lemma"]], form, tag, **details(cells))

    return add
