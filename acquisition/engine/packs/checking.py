"""Check everything in a pack that a user wrote, before any of it is relied on."""

import re
from collections.abc import Mapping

from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats import limits
from acquisition.engine.formats.encodings import canonical
from acquisition.engine.grammar import load_grammar
from acquisition.engine.grammar.closed import CLOSED_FILE, closed_entries
from acquisition.engine.grammar.learning.example_file import (
    EXAMPLE_FILE,
    MAX_EXAMPLE_BYTES,
    example_tables,
    planned_cells,
)
from acquisition.engine.language import Language
from acquisition.engine.lemmas.clues import load_clues
from acquisition.engine.letters import MARKS
from acquisition.engine.morphemes.affixes import load_affixes

REQUIRED_FILES = ("grammar.yaml", "language.yaml")
WORD_LISTS = ("function-words.txt", "prefixes.txt")
PACK_FILES = (
    *REQUIRED_FILES,
    *WORD_LISTS,
    CLOSED_FILE,
    "affixes.yaml",
    "patterns.yaml",
    "clues.yaml",
    "headings.txt",
    "sample.txt",
    EXAMPLE_FILE,
)
MAX_PACK_BYTES = 2 * limits.MEGABYTE
MAX_ALPHABET = 1000
MAX_LETTER_LENGTH = 5
MAX_PREFIXES = 1000
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff]")
_WORD = re.compile(rf"(?:[^\W\d_]|['’ʼ`{MARKS}-]){{1,60}}")


def tidy(files: Mapping[str, str | None]) -> dict[str, str]:
    """With plain line ends, as a browser does not send them. An optional file that is emptied is no file."""
    texts = {name: re.sub("\r\n?", "\n", text.removeprefix("\ufeff")) for name, text in files.items() if text}
    return {name: text for name, text in texts.items() if text.strip()}


def check_pack(files: Mapping[str, str]) -> Language:
    """A mistake raises LineError: `prefixes.txt, line 2: 'по,' is not a word`."""
    for name, text in files.items():
        if name not in PACK_FILES:
            raise InputError(
                "no_such_pack_file",
                "A pack has no file called %(name)r; its files are %(files)s.",
                name[:60],
                ", ".join(PACK_FILES),
            )
        if found := _CONTROL.search(text):
            raise LineError(name, text.count("\n", 0, found.start()) + 1, "a control character is not allowed")
    if len(files.get(EXAMPLE_FILE, "").encode()) > MAX_EXAMPLE_BYTES:
        raise InputError(
            "examples_too_large",
            "A pack may hold at most %(limit)s of example tables.",
            limits.size_text(MAX_EXAMPLE_BYTES),
        )
    if sum(len(text.encode()) for name, text in files.items() if name != EXAMPLE_FILE) > MAX_PACK_BYTES:
        raise InputError(
            "pack_too_large", "A pack may hold at most %(limit)s of text.", limits.size_text(MAX_PACK_BYTES)
        )
    language = Language(files)
    _check_language(language)
    for name in WORD_LISTS:
        _check_words(name, files.get(name, ""))
    if len(language.prefixes) > MAX_PREFIXES:
        raise InputError(f"prefixes.txt may list at most {MAX_PREFIXES} prefixes.")
    load_grammar(language)
    closed_entries(language)
    example_tables(language)
    planned_cells(language)
    load_affixes(language)
    load_patterns(language)
    load_clues(language)
    return language


def _check_language(language: Language) -> None:
    fields = language.parse("language.yaml").mapping()
    for key in fields.keys() & {"alphabet", "other_letters"}:
        letters = fields[key].words()
        if len(letters) > MAX_ALPHABET or any(len(letter) > MAX_LETTER_LENGTH for letter in letters):
            raise fields[key].error(f"list at most {MAX_ALPHABET} letters, with spaces between them")
        if odd := next((letter for letter in letters if letter != letter.lower() or not _WORD.fullmatch(letter)), None):
            raise fields[key].error(f"{odd!r} is not a small letter")
    if not all(map(str.isalpha, (*language.same_letters, *language.same_letters.values()))):
        raise fields["same_letters"].error("same_letters maps one letter to one letter")
    for key in ("code", "name"):
        if not 0 < len(fields[key].text()) <= 100 or not fields[key].text().isprintable():
            raise fields[key].error(f"the {key} is one short line of text")
    for key in fields.keys() & {"encodings", "neighbours"}:
        if len(fields[key].words()) > 20:
            raise fields[key].error(f"list at most 20 {key}")
    try:
        list(map(canonical, language.encodings))
    except InputError as error:
        raise fields["encodings"].error(str(error)) from None


def _check_words(name: str, text: str) -> None:
    for number, line in enumerate(text.split("\n"), 1):
        for word in line.partition("#")[0].split():
            if not _WORD.fullmatch(word):
                raise LineError(name, number, f"{word[:40]!r} is not a word; put only spaces between words")
