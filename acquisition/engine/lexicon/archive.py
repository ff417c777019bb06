"""Read the zip file of a `morphweb` export."""

import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from os import PathLike
from typing import IO

from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats.exports import portable
from acquisition.engine.formats.exports.records import SUMMARY_FILE, Entry
from acquisition.engine.language import Language
from acquisition.engine.lexicon.index import PARTS, Index, IndexBuilder
from acquisition.engine.review.contract import Json

Source = str | PathLike[str] | IO[bytes]
DAMAGE = (LookupError, TypeError, ValueError, RecursionError)
# A larger member that is packed this tightly is no part of an export, and would only fill the memory.
_SMALL_MEMBER = 16 << 20
_TIGHTEST_PACKING = 200


def read_export(file: Source) -> tuple[Language, Index, Json]:
    try:
        with zipfile.ZipFile(file) as archive:
            summary, folder = json.loads(_read(archive, SUMMARY_FILE)), portable.PACK_FOLDER
            archive.getinfo(portable.ENTRIES_FILE)
            names = [name for name in archive.namelist() if name.startswith(folder)]
            language = Language({name.removeprefix(folder): _read(archive, name).decode("utf-8-sig") for name in names})
            return language, _index(archive, language), summary
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, *DAMAGE) as error:
        raise not_whole(file) from error


def not_whole(file: Source | None = None) -> InputError:
    name = file if isinstance(file, str | PathLike) else "The file"
    return InputError(f"{name} is not a whole export in the format `morphweb`.")


def _read(archive: zipfile.ZipFile, name: str) -> bytes:
    member = archive.getinfo(name)
    if member.file_size > max(_SMALL_MEMBER, _TIGHTEST_PACKING * member.compress_size):
        raise ValueError(name)
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def _index(archive: zipfile.ZipFile, language: Language) -> Index:
    source = portable.index_source(archive.getinfo(portable.ENTRIES_FILE).CRC, language)
    name = portable.INDEX_SOURCE_FILE
    if name in archive.namelist() and json.loads(_read(archive, name)) == source:
        return Index({part: _read(archive, portable.INDEX_FOLDER + part) for part in PARTS})
    with archive.open(portable.ENTRIES_FILE) as lines:
        return Index(IndexBuilder(language, _read_entries(lines)).parts())


def _read_entries(lines: Iterable[bytes]) -> Iterator[Entry]:
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            fields = json.loads(line)
            details = [fields.get(name, "") for name in ("class", "label", "features", "provenance")]
            entry = Entry(fields["lemma"], fields["pos"], fields["cells"], *details)
            # Joining fails unless all of it is text.
            "".join([entry.lemma, entry.pos, *details, *(form + tag for form, tag in entry.cells)])
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            raise LineError(
                portable.ENTRIES_FILE, number, 'expected an entry with "lemma", "pos" and "cells"'
            ) from None
        yield entry
