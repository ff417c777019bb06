"""Tell a lexicon's format and read its entries."""

import io
import json
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from acquisition.engine.errors import InputError, Message
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora.annotated import is_conllu
from acquisition.engine.formats.decoding import decode_text
from acquisition.engine.formats.imports.affix_file import declared_encoding, read_affix_file, without_comments
from acquisition.engine.formats.imports.blocks import has_blocks, read_blocks
from acquisition.engine.formats.imports.conllu import read_conllu
from acquisition.engine.formats.imports.gathering import BadRow, BadRows, Entry, Gatherer, tag_of
from acquisition.engine.formats.imports.hunspell import read_hunspell
from acquisition.engine.formats.imports.lemmas import doubts_about
from acquisition.engine.formats.imports.lift import read_lift
from acquisition.engine.formats.imports.rows import HEADED, LAYOUTS, read_table
from acquisition.engine.formats.imports.tags import pos_of
from acquisition.engine.formats.tables import read_rows
from acquisition.engine.language import Language

FORMATS = (*LAYOUTS, HEADED, "blocks", "conllu", "hunspell", "jsonl", "lift")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_HEAD = 1 << 14
_DIC_COMMENT = re.compile(rb"(?m)^[#\t/][^\r\n\0]*(?=[\r\n])")
_XML = re.compile(r"<\?xml|<!DOCTYPE|<!--|<([\w:.-]+)(?:\s[^<>]*)?>\s*<", re.IGNORECASE)


@dataclass
class Lexicon:
    """Go through it once. The other fields are complete after that."""

    format: str
    entries: Iterable[Entry]
    bad_rows: BadRows
    language: Language | None
    unused_xml: list[str] = field(default_factory=list)
    """Of a LIFT file: its header, and the entries that give no word."""
    _lemmas: dict[str, None] = field(default_factory=dict)

    def __iter__(self) -> Iterator[Entry]:
        for entry in self.entries:
            self._lemmas[entry["lemma"]] = None
            yield entry

    def notes(self) -> list[str]:
        """Why its lemmas may be no lemmas. A spelling dictionary does not claim to list any."""
        return [] if self.format == "hunspell" else list(doubts_about(self._lemmas, self.language))


def open_lexicon(
    content: bytes,
    name: str,
    language: Language | None = None,
    *,
    format: str | None = None,
    encoding: str | None = None,
    affixes: bytes | None = None,
) -> Lexicon:
    """`рука  руки  N;GEN;SG` gives `{"lemma": "рука", "pos": "N", "class": "", "cells": [["руки", "N;GEN;SG"]]}`.

    `affixes` is the .aff file of a Hunspell dictionary. A bad row is noted and passed over; a bad file is refused.
    """
    if format and format not in FORMATS:
        raise InputError(
            "no_such_format", "No format is called %(name)r; choose from %(formats)s.", format[:40], ", ".join(FORMATS)
        )
    limits.check_size(name, max(len(content), len(affixes or b"")), limits.MAX_TABLE_BYTES)
    format, bad = format or _detect(content, name, affixes), BadRows()
    if format == "hunspell":
        return Lexicon(format, _hunspell(content, name, language, encoding, affixes, bad), bad, language)
    if format in ("blocks", "conllu", "jsonl", "lift") or not (format or content.startswith(_WORKBOOKS)):
        text = decode_text(content, name, language, encoding)
        if format == "lift":
            unused: list[str] = []
            return Lexicon(
                format, read_lift(text, name, language.code if language else "", bad, unused), bad, language, unused
            )
        if format or has_blocks(_lines(text[: 8 * _HEAD])):
            format = format or "blocks"
            read = {"blocks": read_blocks, "conllu": read_conllu, "jsonl": _read_json_lines}[format]
            return Lexicon(format, read(_lines(text), name, bad), bad, language)
    rows = read_rows(content, name, language, encoding=encoding, keep_headings=True)
    return Lexicon(*read_table(rows, name, language, format, bad), bad, language)


def read_entries(
    path: Path, language: Language | None = None, format: str | None = None, warn: Callable[[str], object] | None = None
) -> Iterator[Entry]:
    """For commands, which have no preview: the first bad row is an error. A .dic is read with the .aff beside it."""
    content, affixes = read_with_affixes(path)
    lexicon = open_lexicon(content, str(path), language, format=format, affixes=affixes)
    yield from lexicon
    # Real spelling dictionaries hold a few things that are not words.
    if lexicon.bad_rows.count and lexicon.format != "hunspell":
        raise lexicon.bad_rows.first[0]
    if warn:
        for note in lexicon.notes():
            warn(f"{path}: {note}")


def read_with_affixes(path: Path) -> tuple[bytes, bytes | None]:
    def read(path: Path) -> bytes:
        with path.open("rb") as stream:
            return stream.read(limits.MAX_TABLE_BYTES + 1)

    has_affixes = path.suffix.lower() == ".dic" and path.with_suffix(".aff").is_file()
    return read(path), read(path.with_suffix(".aff")) if has_affixes else None


def _lines(text: str) -> list[str]:
    return io.StringIO(unicodedata.normalize("NFC", text), newline=None).readlines()


def _detect(content: bytes, name: str, affixes: bytes | None) -> str | None:
    """None for a table. What tells these formats apart is ASCII, so the encoding does not matter yet."""
    if affixes is not None:
        return "hunspell"
    if content.startswith(_WORKBOOKS):
        return None
    head = content[:_HEAD].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").decode("ascii", "replace")
    if _XML.match(head):
        return "lift"
    if name.lower().endswith(".aff") or re.search(r"^[SP]FX +\S+ +[YN] +\d", head, re.MULTILINE):
        raise InputError("dic_needed", "%(name)s holds affix rules. Give it together with its .dic file.", name)
    if re.match(r"\d+\s*\n", head) and (name.lower().endswith(".dic") or re.search(r"(?m)^\S*/", head)):
        return "hunspell"
    if re.match(r"(#[^\r\n]*[\r\n]+)*(\[\s*)?\{", head):
        return "jsonl"
    return "conllu" if name.lower().endswith(".conllu") or is_conllu(re.split("\r\n?|\n", head)) else None


def _hunspell(
    content: bytes, name: str, language: Language | None, encoding: str | None, affixes: bytes | None, bad: BadRows
) -> Iterator[Entry]:
    if affixes is None:
        raise InputError("aff_needed", "%(name)s is a Hunspell dictionary. Give its .aff file too.", name)
    affix_name = name.rsplit(".", 1)[0] + ".aff"
    encoding = encoding or declared_encoding(affixes, affix_name)
    # Given a language, the decoder may respell a lone Latin letter, which here is a flag.
    language = None if encoding else language
    rules = read_affix_file(decode_text(without_comments(affixes), affix_name, language, encoding), affix_name)
    return read_hunspell(decode_text(_DIC_COMMENT.sub(b"", content), name, language, encoding), name, rules, bad)


def _read_json_lines(lines: Iterable[str], name: str, bad: BadRows) -> Gatherer:
    """Entries as the commands print them."""
    entries = Gatherer()
    for number, line in enumerate(lines, 1):
        try:
            if line.strip() and not line.lstrip().startswith("#"):
                _add_json(json.loads(line), entries)
        except BadRow as cause:
            bad.add(name, number, cause)
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            bad.add(
                name,
                number,
                Message("bad_entry", 'expected an entry in JSON, with a "lemma" and "cells" of form and tag'),
            )
    return entries


def _add_json(entry: Entry, entries: Gatherer) -> None:
    class_name = entry.get("class") or ""
    if not class_name.isprintable() or len(class_name) > 200:
        raise BadRow("bad_class", "the class is not a name")
    pos = pos_of(tag_of(entry["pos"])) if entry.get("pos") else ""
    verdict = entry.get("verdict", "accept")
    if verdict not in ("accept", "reject", "exclude"):
        raise BadRow("bad_verdict", '"verdict" must be "accept", "reject" or "exclude"')
    details = {key: entry[key].strip() for key in ("features", "gloss", "stressed") if entry.get(key)}
    if verdict == "accept":
        for form, tag in entry["cells"] or [(entry["lemma"], pos)]:
            entries.add(entry["lemma"], form, tag, pos, class_name, **details)
