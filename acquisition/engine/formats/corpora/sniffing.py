"""Tell the format of decoded text by its content. The file's name only settles doubts."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import PurePosixPath

from acquisition.engine.errors import LineError, Message
from acquisition.engine.formats.corpora import annotated, fields, frequencies, markup, records, subtitles
from acquisition.engine.formats.corpora.documents import Document, batched, lines_of, peek
from acquisition.engine.formats.corpora.mediawiki import WikiText
from acquisition.engine.formats.corpora.xml_events import parse_xml, starts_well_formed
from acquisition.engine.formats.delimited import Row, find_delimiter, split_rows
from acquisition.engine.language import Language

_HEAD_BYTES = 1 << 16
_HEAD_LINES = 300
_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!(?i:doctype)[^\[>]*+(?:\[.*?\]\s*)?>)*+<(?:[\w-]+:)?([\w.-]+)[\s/>]", re.S
)
_HTML_ROOTS = re.compile("html|head|body|meta|title|p|div|span|h[1-6]|table|article|section|main|ul|ol|a|b|i|br|pre")
_JSON_START = re.compile(r'\s*(?:\{\s*"|\[\s*(?:\{\s*"|"[^"\n]*"\s*[,\]]))')
_PACKED = re.compile(r"(\.(gz|bz2|xz))+$")


def text_document(pieces: Iterator[bytes], name: str, language: Language, suffix: str = "") -> Document:
    content, pieces = peek(pieces, _HEAD_BYTES)
    head = content.decode(errors="ignore")
    lines = re.split("\r\n|\r|\n", head)
    lines = lines[: -1 if len(content) == _HEAD_BYTES and len(lines) > 1 else None][:_HEAD_LINES]
    suffix = suffix or PurePosixPath(_PACKED.sub("", name.lower())).suffix
    notes: list[str] = []

    def document(format: str, texts: Iterator[str]) -> Document:
        return Document(name, format, batched(texts), notes=notes)

    if subtitles.is_subtitles(lines):
        return document("subtitles", subtitles.subtitle_text(lines_of(pieces, name)))
    if suffix in (".conllu", ".conll") or annotated.is_conllu(lines):
        return document("CoNLL-U", annotated.conllu_text(lines_of(pieces, name), name))
    if suffix in (".vert", ".vrt") or annotated.is_vertical(lines):
        return document("vertical", annotated.vertical_text(lines_of(pieces, name)))
    if marked_up := _markup_document(pieces, name, suffix, content, head):
        return marked_up
    named_lines = suffix in (".jsonl", ".ndjson") and not head.lstrip().startswith("[")
    if named_lines or (_JSON_START.match(head) and _is_json_line(lines)):
        return document(
            "JSON Lines", records.json_text(records.json_lines(lines_of(pieces, name), name), language, notes)
        )
    if suffix == ".json" or _JSON_START.match(head):
        return document("JSON", records.json_text(records.json_records(pieces, name), language, notes))
    table = _table_layout(lines, suffix)
    if not (table and any(map(_names_text_column, lines[:5]))) and (layout := frequencies.find_layout(lines)):
        if layout.count is None:
            notes.append(Message("no_counts", "No column holds counts, so each row is taken as one word of a text."))
            return document("CSV", frequencies.read_tokens(lines_of(pieces, name), layout, name))
        return Document(
            name, "frequency list", None, frequencies.read_frequencies(lines_of(pieces, name), layout, name)
        )
    if table:
        delimiter, quotes = table
        rows = split_rows(lines_of(pieces, name), delimiter, name, quotes)
        return document("CSV", records.csv_text(rows, delimiter, name, language, notes))
    return Document(name, "text", fields.stripped(pieces) if fields.has_markup(head) else pieces)


def _markup_document(pieces: Iterator[bytes], name: str, suffix: str, content: bytes, head: str) -> Document | None:
    root = match[1].lower() if (match := _ROOT.match(head)) else ""
    declared = head.lstrip().startswith("<?xml")
    if root == "mediawiki":
        return Document(name, "MediaWiki", parse_xml(pieces, name, WikiText(name)))
    if root in ("tei", "tei.2", "teicorpus"):
        return Document(name, "TEI", parse_xml(pieces, name, markup.XmlText()))
    is_xml = declared or suffix in (".xml", ".fb2", ".tei")
    if root == "html" or suffix in (".html", ".htm", ".xhtml") or (not is_xml and _HTML_ROOTS.fullmatch(root)):
        return Document(name, "HTML", markup.parse_html(pieces, name))
    if declared or (root and (is_xml or "</" in head)) or head.lstrip().startswith("<!DOCTYPE"):
        # Corpus tools write many `<doc>` elements with no root and no escaping, which the HTML parser forgives.
        if declared or "<!ENTITY" in head or (root != "doc" and starts_well_formed(content)):
            return Document(name, "XML", parse_xml(pieces, name, markup.XmlText()))
        return Document(name, "XML", markup.parse_html(pieces, name))
    return None


def _is_json_line(lines: list[str]) -> bool:
    filled = [line.strip() for line in lines if line.strip()]
    if len(filled) < 2:
        return not filled or filled[0].startswith("{")
    return filled[0].startswith("{") and filled[0].endswith("}") and filled[1].startswith("{")


def _table_layout(lines: list[str], suffix: str) -> tuple[str, bool] | None:
    """The delimiter, and whether cells are quoted. Prose has commas too, so a name or a header must say `table`."""
    named = suffix in (".csv", ".tsv", ".xlsx")
    header = next((line for line in lines[:5] if _names_text_column(line)), None)
    if header is None and not named:
        return None
    delimiter = find_delimiter([header] if header else lines) or ("," if header and suffix == ".csv" else "\t")
    quotes = delimiter != "\t" or suffix == ".xlsx" or _has_quoted_cells(lines)
    rows: list[Row] = []
    with suppress(LineError):  # The sample may end inside a quoted cell.
        rows.extend(islice(split_rows((line + "\n" for line in lines), delimiter, "", quotes), 100))
    if header is None:
        # With no header and no regular columns it is lines of prose, and choosing a column would lose most of them.
        widths = [len(cells) for _, cells in rows]
        regular = bool(widths) and max(map(widths.count, widths)) >= 0.8 * len(widths)
        wordy_columns = {at for _, cells in rows for at, cell in enumerate(cells) if cell.count(" ") > 1}
        prose = delimiter != "\t" and len(wordy_columns) > 1 and not any('"' in line for line in lines)
        return (delimiter, quotes) if regular and not prose else None
    return (delimiter, quotes) if named or (header is lines[0] and find_delimiter([header])) else None


def _has_quoted_cells(lines: list[str]) -> bool:
    """Between tabs a quotation mark is often just a character: `"Ліс" шумить` is not a quoted cell."""
    opened = [cell.strip() for line in lines for cell in line.split("\t") if cell.startswith('"')]
    return bool(opened) and all('"' not in cell[1:].replace('""', "").removesuffix('"') for cell in opened)


def _names_text_column(line: str) -> bool:
    cells = [cell.strip(' "').casefold() for cell in re.split("[\t;,|]", line)]
    return not set(cells).isdisjoint(records.TEXT_FIELDS) and all(cell.count(" ") < 3 for cell in cells)
