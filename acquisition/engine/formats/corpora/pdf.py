"""The text layer of a PDF, with words that were broken across lines joined again."""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from acquisition.engine.errors import InputError
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora.line_ends import rejoin_words
from acquisition.engine.formats.encodings import NotTextError
from acquisition.engine.formats.spreadsheets import password_protected
from acquisition.engine.language import Language

# PDFium puts one of these for a hyphen and the line's end after it.
_MARKED_BREAK = re.compile(r"[\ufffe\x02]\s*")
_PAGE_NUMBER = re.compile(r"[-–—\s]*\d{1,4}[-–—\s]*")


def pdf_text(path: Path, name: str, language: Language, max_pages: int = 0) -> str:
    # A process of its own, because PDFium unpacks without limit and is not safe in threads.
    script = Path(__file__).with_name("pdf_pages.py")
    command = [sys.executable, "-P", str(script), str(path), str(limits.PDF_MEMORY_BYTES), str(max_pages)]
    try:
        done = subprocess.run(command, capture_output=True, timeout=limits.PDF_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise InputError(
            "pdf_too_slow", "%(name)s takes more than %(limit)s seconds to read.", name, limits.PDF_SECONDS
        ) from None
    if done.returncode:
        if b"Incorrect password" in done.stderr:
            raise password_protected(name)
        raise InputError(
            "damaged_pdf",
            "%(name)s is a damaged PDF, or needs over %(limit)s of memory.",
            name,
            limits.size_text(limits.PDF_MEMORY_BYTES),
        )
    pages = done.stdout.decode(errors="replace").split("\f")
    if not any(page.strip() for page in pages):
        raise NotTextError(
            "pdf_without_text", "%(name)s is a PDF without a text layer; run it through OCR first.", name
        )
    return rejoin(pages, language)


def rejoin(pages: list[str], language: Language) -> str:
    text = "\n".join(_bodies([_MARKED_BREAK.sub("-\n", page) for page in pages]))
    return rejoin_words(re.sub(r"(?<=[-\u2010\u00ad]\n)\s+", "", text), language)


def _bodies(pages: list[str]) -> list[str]:
    """Page numbers and running heads would stand between the halves of a word broken across pages."""

    def undated(line: str) -> str:
        return re.sub(r"\d+", "", line).strip()

    split = [page.strip().splitlines() for page in pages]
    places = Counter(line for lines in split for line in set(map(undated, lines)))
    edges = Counter(line for lines in split for line in set(map(undated, lines[:2] + lines[-2:])))
    inside = {undated(line) for lines in split for line in lines[2:-2]}
    # A running head repeats while the pages' text does not.
    varied = sum(count == 1 for count in places.values()) > len(places) / 2
    heads = {line for line, count in edges.items() if varied and count >= max(3, 0.4 * len(pages))} - inside
    for lines in split:
        for end in (0, 0, -1, -1):
            if lines and (_PAGE_NUMBER.fullmatch(lines[end][:40]) or undated(lines[end]) in heads):
                del lines[end]
    return ["\n".join(lines) for lines in split]
