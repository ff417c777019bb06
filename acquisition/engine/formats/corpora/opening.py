"""Open an upload, through any archives, as a series of documents."""

import csv
import io
import zipfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from itertools import chain
from pathlib import Path
from typing import IO

from acquisition.engine.errors import InputError, Message
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora import archives
from acquisition.engine.formats.corpora.documents import PIECE_BYTES, Document, batched, peek
from acquisition.engine.formats.corpora.line_ends import rejoined
from acquisition.engine.formats.corpora.markup import DocxText, XmlText
from acquisition.engine.formats.corpora.parquet import parquet_document
from acquisition.engine.formats.corpora.pdf import pdf_text
from acquisition.engine.formats.corpora.sniffing import text_document
from acquisition.engine.formats.corpora.xml_events import parse_xml
from acquisition.engine.formats.decoding import Decoder
from acquisition.engine.formats.encodings import NotTextError
from acquisition.engine.formats.spreadsheets import sheet_rows
from acquisition.engine.language import Language

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_DOCX_PARTS = ("word/document.xml", "word/document2.xml", "word/footnotes.xml", "word/endnotes.xml")
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": Message("old_office", "an old or protected Office file; save it as DOCX or XLSX"),
    b"{\\rtf": Message("rtf", "an RTF file; save it as DOCX or plain text"),
    b"Rar!\x1a": Message("rar", "a RAR archive; pack it as zip"),
    b"7z\xbc\xaf": Message("seven_zip", "a 7z archive; pack it as zip"),
    b"\x28\xb5\x2f\xfd": Message("zstandard", "a Zstandard archive; pack it as gz or xz"),
    b"AT&TFORM": Message("djvu", "a DjVu file; save it as plain text"),
    **dict.fromkeys((b"\x89PNG", b"\xff\xd8\xff", b"GIF8"), Message("image", "a binary file (an image), not text")),
}


class Upload:
    """`skipped` names the members of archives that hold no text. The stream must be able to seek."""

    def __init__(
        self, stream: IO[bytes], name: str, language: Language, encoding: str | None = None, max_pages: int = 0
    ) -> None:
        self._stream, self._name, self._language, self._encoding = stream, name, language, encoding
        self._max_pages = max_pages
        stream.seek(0, io.SEEK_END)
        self._size = stream.tell()
        stream.seek(0)
        if not self._size:
            raise InputError("empty_file", "%(name)s is empty.", name)
        limits.check_size(name, self._size, limits.MAX_FILE_BYTES)
        archives.refuse_bomb(stream, name, self._size)
        self._budget = archives.Budget(name, self._size)
        self.skipped: list[str] = []

    @property
    def fraction_read(self) -> float:
        return min(self._stream.tell() / self._size, 1.0)

    def documents(self) -> Iterator[Document]:
        for document in self._open(iter(lambda: self._stream.read(PIECE_BYTES), b""), self._name, 0):
            # In subtitles a hyphen at a line's end is speech that breaks off.
            if document.text is not None and document.format not in ("PDF", "subtitles"):
                document.text = rejoined(document.text, self._language)
            yield document

    def _open(self, pieces: Iterator[bytes], name: str, depth: int) -> Iterator[Document]:
        head, pieces = peek(pieces, 8192)
        if unpack := archives.decompressor(head):
            content = archives.unpacked(unpack(archives.stream_of(pieces)), name, self._budget, depth + 1)
            yield from self._open(content, name, depth + 1)
        elif head.startswith(_ZIP):
            with self._seekable(pieces, depth) as file:
                yield from self._open_zip(file, name, depth + 1)
        elif head[257:263] in (b"ustar\0", b"ustar "):
            for member, stream in archives.tar_members(pieces, name, self._budget):
                content = archives.unpacked(stream, name, self._budget, depth + 1)
                yield from self._open_member(content, name, member, depth + 1)
        elif head.startswith(b"PAR1\x15"):
            with self._seekable(pieces, depth) as file:
                yield parquet_document(file, name, self._language, self._budget)
        elif head.lstrip().startswith(b"%PDF-"):
            with archives.spooled(pieces) as file:
                text = pdf_text(Path(file.name), name, self._language, self._max_pages)
            yield Document(name, "PDF", batched(text.splitlines(keepends=True)))
        else:
            for magic, kind in _UNREADABLE.items():
                if head.startswith(magic):
                    raise NotTextError("unreadable_format", "%(name)s is %(kind)s.", name, kind)
            decoder = Decoder(name, self._language, self._encoding)
            document = text_document(decoder.decode(pieces), name, self._language)
            document.decoder = decoder
            yield document

    def _seekable(self, pieces: Iterator[bytes], depth: int) -> AbstractContextManager[IO[bytes]]:
        return archives.spooled(pieces) if depth else nullcontext(self._stream)

    def _open_member(self, pieces: Iterator[bytes], archive: str, member: str, depth: int) -> Iterator[Document]:
        member = "".join(sign if sign.isprintable() else "?" for sign in member)[-200:]
        try:
            yield from self._open(pieces, f"{archive}/{member}", depth)
        except NotTextError:
            self.skipped.append(member)

    def _open_zip(self, file: IO[bytes], name: str, depth: int) -> Iterator[Document]:
        with archives.naming_damage(name):
            archive = zipfile.ZipFile(file)
        members = dict.fromkeys(archive.namelist())

        def content(member: str, depth: int) -> Iterator[bytes]:
            return archives.zip_member(archive, member, name, self._budget, depth)

        # An office file is a zip only inside, and does not count as a level of nesting.
        if parts := [part for part in _DOCX_PARTS if part in members]:
            texts = (parse_xml(content(part, depth - 1), name, DocxText()) for part in parts)
            yield Document(name, "DOCX", chain.from_iterable(texts))
        elif "content.xml" in members and "mimetype" in members:
            yield Document(name, "ODT", parse_xml(content("content.xml", depth - 1), name, XmlText()))
        elif "xl/workbook.xml" in members:
            document = text_document(batched(map(_tsv_line, sheet_rows(file, name))), name, self._language, ".xlsx")
            document.format = document.format if document.frequencies else "XLSX"
            yield document
        else:
            self._budget.add_members(len(members))
            self._budget.check(sum(member.file_size for member in archive.infolist()), depth)
            for member in filter(archives.is_content, members):
                yield from self._open_member(content(member, depth), name, member, depth)


def _tsv_line(cells: list[str]) -> str:
    line = io.StringIO()
    csv.writer(line, delimiter="\t").writerow(cells)
    return line.getvalue()
