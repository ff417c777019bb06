"""Morphweb's own format: entries as JSON Lines, the language pack, and an index, which `morphweb.lexicon` loads."""

import json
from collections.abc import Iterable, Iterator
from zlib import crc32

from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.formats.exports.streams import File
from acquisition.engine.language import Language
from acquisition.engine.lexicon.index import VERSION, IndexBuilder

ENTRIES_FILE = "entries.jsonl"
PACK_FOLDER = "pack/"
INDEX_FOLDER = "index/"
INDEX_SOURCE_FILE = INDEX_FOLDER + "source.json"


def index_source(entries_checksum: int, language: Language) -> dict[str, object]:
    """What an index was made from. If someone has edited the entries since, it no longer serves."""
    return {"version": VERSION, "entries": entries_checksum, "same_letters": language.same_letters}


def portable_files(entries: Iterable[Entry], language: Language) -> Iterator[File]:
    encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
    builder, checksum = IndexBuilder(language), 0

    def lines() -> Iterator[bytes]:
        nonlocal checksum
        for entry in entries:
            builder.add(entry)
            line = (encode(entry.as_json()) + "\n").encode()
            checksum = crc32(line, checksum)
            yield line

    yield from (File(PACK_FOLDER + name, [text]) for name, text in sorted(language.files.items()))
    yield File(ENTRIES_FILE, lines())
    yield from (File(INDEX_FOLDER + name, [content]) for name, content in builder.parts().items())
    yield File(INDEX_SOURCE_FILE, [encode(index_source(checksum, language))])
