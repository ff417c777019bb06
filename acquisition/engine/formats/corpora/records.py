"""Text from one field of many records: JSON Lines, JSON and CSV."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from acquisition.engine.errors import InputError, LineError, Message
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora.fields import without_markup
from acquisition.engine.formats.delimited import Row
from acquisition.engine.language import Language
from acquisition.engine.text.tokeniser import words_of

# In order of preference.
TEXT_FIELDS = ("text", "текст", "content", "raw_content", "body", "sentence", "sentences", "paragraphs", "article")
_SAMPLE_RECORDS = 100


def json_lines(lines: Iterable[str], name: str) -> Iterator[object]:
    for number, line in enumerate(lines, 1):
        if line.strip() and not line.startswith(("#", "//")):
            yield _parse(line.lstrip("\ufeff"), name, number)


def json_records(pieces: Iterable[bytes], name: str) -> Iterator[object]:
    """A JSON file that is one value, usually a list of records."""
    content = bytearray()
    for piece in pieces:
        content += piece
        if len(content) > limits.MAX_RECORD_BYTES:
            raise InputError(
                "json_too_large",
                "%(name)s is JSON of over %(limit)s; save it as JSON Lines.",
                name,
                limits.size_text(limits.MAX_RECORD_BYTES),
            )
    value = _parse(content.decode(), name, 1)
    yield from value if isinstance(value, list) else [value]


def _parse(text: str, name: str, first_line: int) -> object:
    try:
        return json.loads(text.rstrip(), strict=False)
    except json.JSONDecodeError as error:
        raise LineError(
            name, first_line + error.lineno - 1, "bad_json", "not valid JSON: %(detail)s", error.msg
        ) from None
    except (RecursionError, ValueError):
        raise LineError(
            name, first_line, "json_too_deep", "the JSON is nested too deeply, or has too long a number"
        ) from None


def _fields(record: object) -> Iterator[tuple[str, str]]:
    """Every string with its path: `{"doc": {"text": "ліс"}}` gives `doc.text` and `ліс`."""
    waiting = [("", record)]
    while waiting:
        path, value = waiting.pop()
        if isinstance(value, str):
            yield path, value
        elif isinstance(value, list) and _is_styled(value, path):
            yield path, "".join(part if isinstance(part, str) else part["text"] for part in value)
        elif isinstance(value, list):
            waiting += [(path, item) for item in reversed(value)]
        elif isinstance(value, dict):
            waiting += [(f"{path}.{key}" if path else key, item) for key, item in reversed(value.items())]


def _is_styled(parts: list[object], path: str) -> bool:
    """Telegram cuts a message where its style changes: `"text": ["Груша ", {"type": "bold", "text": "достигає"}]`."""
    styled = [part for part in parts if not isinstance(part, str)] if path.rpartition(".")[2] == "text" else []
    return bool(styled) and all(
        isinstance(part, dict) and "type" in part and isinstance(part.get("text"), str) for part in styled
    )


def json_text(records: Iterator[object], language: Language, notes: list[str]) -> Iterator[str]:
    field = None
    for record in records:
        if field is None:
            sample = [record, *islice(records, _SAMPLE_RECORDS)]
            field = _text_field([pair for item in sample for pair in _fields(item)], language)
            if field is not None:
                notes += [Message("text_field", "The text was taken from the field %(name)r.", field)] if field else []
                yield from _values(chain(sample, records), field, notes)


def _values(records: Iterable[object], field: str, notes: list[str]) -> Iterator[str]:
    lacking = 0
    for record in records:
        texts = [without_markup(text) + "\n\n" for path, text in _fields(record) if path == field]
        lacking += not texts
        yield from texts
    if lacking:
        notes.append(Message("records_skipped", "Records without that field: %(number)s.", f"{lacking:,}"))


def _text_field(values: Iterable[tuple[str, str]], language: Language) -> str | None:
    """A field with a usual name, or else the one with most words of the language."""
    words: Counter[str] = Counter()
    for field, text in values:
        words[field] += len(words_of(without_markup(text[:2000]), language))
    named = [field for usual in TEXT_FIELDS for field in +words if field.casefold().rpartition(".")[2] == usual]
    return named[0] if named else max(+words, key=words.__getitem__, default=None)


def header_place(rows: Sequence[Row]) -> int | None:
    """Which of the first rows, if any, names a text column."""
    names = ([cell.casefold() for cell in cells] for _, cells in rows[:5])
    return next((place for place, cells in enumerate(names) if not set(cells).isdisjoint(TEXT_FIELDS)), None)


def csv_text(rows: Iterator[Row], delimiter: str, name: str, language: Language, notes: list[str]) -> Iterator[str]:
    sample = list(islice(rows, _SAMPLE_RECORDS))
    place = header_place(sample)
    if place is None:
        place = _unnamed_header_place(sample, language)
    header, sample = ([], sample) if place is None else (sample[place].cells, sample[place + 1 :])
    width = len(header) or max((len(cells) for _, cells in sample), default=0)
    labels = header or [str(number) for number in range(1, width + 1)]
    field = _text_field((pair for _, cells in sample for pair in zip(labels, cells, strict=False)), language)
    column = labels.index(field) if field is not None else 0
    if width > 1:
        notes.append(Message("text_column", "The text was taken from the column %(name)r.", labels[column]))
    for line, cells in chain(sample, rows):
        if len(cells) > width and column < width - 1 and header:
            raise LineError(
                name,
                line,
                "unquoted_text",
                "%(found)s cells under a header of %(expected)s; put the text in quotation marks",
                len(cells),
                width,
            )
        # In the last column, a delimiter that nobody quoted is part of the text.
        text = f"{delimiter} ".join(cells[column : None if column == width - 1 else column + 1])
        yield without_markup(text) + "\n\n"


def _unnamed_header_place(rows: Sequence[Row], language: Language) -> int | None:
    """A first row of short labels, above rows that have a number or a sentence."""

    def is_labels(cells: list[str]) -> bool:
        return all(len(cell.split()) <= 2 and not cell[:1].isdigit() and cell[-1:] not in (*".!?",) for cell in cells)

    for place, (_, cells) in enumerate(rows[:3]):
        below = rows[place + 1 :]
        if below and len(cells) >= len(below[-1].cells):
            labelled = is_labels(cells) and not any(is_labels(row.cells) for row in below[:5])
            return place if labelled and (len(cells) > 1 or not words_of(cells[0], language)) else None
    return None
