"""Read the forms of a lexicon from a file."""

import json
from collections.abc import Callable
from pathlib import Path

from acquisition.engine.errors import LineError
from acquisition.engine.formats.decoding import decode_text
from acquisition.engine.formats.imports.reading import open_lexicon, read_with_affixes
from acquisition.engine.language import Language


def read_forms(path: Path, language: Language, warn: Callable[[str], object]) -> set[str]:
    """From any format that can be imported. `рука  руки  N;GEN;SG` gives рука and руки."""
    content, affixes = read_with_affixes(path)
    if content[:100].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").startswith(b"{"):
        return _forms_in_json(path, language)
    lexicon = open_lexicon(content, str(path), language, affixes=affixes)
    words = {word for entry in lexicon for word in (entry["lemma"], *(form for form, _ in entry["cells"]))}
    if lexicon.bad_rows.count:
        warn(f"Bad rows left out: {lexicon.bad_rows.count:,}. The first is {lexicon.bad_rows.first[0]}")
    return set(map(language.fold, words))


def _forms_in_json(path: Path, language: Language) -> set[str]:
    """Unlike an import, it needs only `cells`, and takes all that `morphweb lemmas` can print, whatever its size."""
    forms: set[str] = set()
    for number, line in enumerate(decode_text(path.read_bytes(), str(path), language).splitlines(), 1):
        try:
            if line.strip() and (entry := json.loads(line)).get("verdict", "accept") == "accept":
                forms.update(language.fold(form) for form, _ in entry["cells"])
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            raise LineError(str(path), number, 'expected an entry in JSON, with "cells" of form and tag') from None
    return forms
