"""The start of a file as it would be read, so that a person can check the format and the encoding."""

from dataclasses import dataclass
from itertools import islice
from typing import IO

from acquisition.engine.errors import InputError
from acquisition.engine.formats.corpora.documents import Document, peek
from acquisition.engine.formats.corpora.opening import Upload
from acquisition.engine.formats.encodings import encoding_choices
from acquisition.engine.language import Language

PREVIEW_LINES = 12
LINE_LENGTH = 300
_TEXT_BYTES = 1 << 16
_PDF_PAGES = 20


@dataclass(frozen=True)
class Preview:
    format: str
    # Empty, as are the choices, for formats such as PDF and DOCX.
    encoding: str
    encoding_choices: list[str]
    lines: list[str]
    has_word_order: bool


def preview(stream: IO[bytes], name: str, language: Language, encoding: str | None = None) -> Preview:
    """Of an archive, the first file with text. Raises UnknownEncodingError, with readings to choose from."""
    for document in Upload(stream, name, language, encoding, _PDF_PAGES).documents():
        if lines := _first_lines(document):
            choices = list(dict.fromkeys([*encoding_choices(language), document.encoding])) if document.encoding else []
            return Preview(document.format, document.encoding, choices, lines, document.text is not None)
    raise InputError("no_text", "%(name)s is empty: it has no text.", name)


def _first_lines(document: Document) -> list[str]:
    if document.text is None:
        text = "\n".join(f"{word} {count}" for word, count in islice(document.frequencies or (), PREVIEW_LINES))
    else:
        text = peek((piece for piece in document.text if piece.strip()), _TEXT_BYTES)[0].decode(errors="ignore")
    lines = [" ".join(line.replace("\0", " ").split()) for line in text.splitlines()]
    lines = [line if len(line) <= LINE_LENGTH else line[: LINE_LENGTH - 1] + "…" for line in lines if line]
    # Lines of plain ASCII look alike in every encoding, so at least one other is shown where there is one.
    shown = lines[:PREVIEW_LINES]
    if all(map(str.isascii, shown)):
        shown += islice((line for line in lines if not line.isascii()), 3)
    return shown
