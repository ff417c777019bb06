"""Morpheme dictionaries: a word and its morphs on each line."""

from collections.abc import Iterable
from pathlib import Path

from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats.tables import read_rows
from acquisition.engine.language import Language
from acquisition.engine.morphemes.segmentation import Morph, Segmentation, parse_notation, plain, word_of

LONGEST_WORD = 200


def read_dictionary(
    source: bytes | Path, name: str, language: Language, encoding: str | None = None
) -> list[Segmentation]:
    """`Ёлка<tab>ёл:ROOT/к:SUFF/а:END` gives `ел:ROOT/к:SUFF/а:END`. A file may also hold the morphs alone."""
    rows = read_rows(source, name, language, names=("word", "segmentation"), encoding=encoding)
    if not rows:
        raise InputError("empty_dictionary", "%(name)s has no words.", name)
    morphs_alone = 2 * sum("/" in cells[0] or ":" in cells[0] for _, cells in rows) >= len(rows)
    examples = []
    for line, cells in rows:
        try:
            if morphs_alone:
                examples.append(read_example(None, cells[0], language))
            elif len(cells) < 2 or not cells[1]:
                raise InputError("no_morphs", "expected a word, a tab and its morphs, found %(row)r", cells[0][:60])
            else:
                examples.append(read_example(cells[0], cells[1], language))
        except InputError as error:
            raise LineError(name, line, str(error)) from None
    return examples


def read_example(word: str | None, text: str, language: Language) -> Segmentation:
    if len(text) > 10 * LONGEST_WORD or len(word_of(written := parse_notation(text))) > LONGEST_WORD:
        raise InputError("word_too_long_to_cut", "a word has at most %(limit)s letters", LONGEST_WORD)
    morphs = tuple(Morph(plain(letters, language), kind) for letters, kind in written)
    if word is not None and word_of(morphs) != plain(word, language):
        raise InputError("morphs_misspell", "the morphs spell %(spelt)r, not %(word)r", word_of(written), word[:60])
    if not word_of(morphs).isprintable():
        raise InputError("control_character", "%(text)r holds a control character", text[:60])
    return morphs


def latest(examples: Iterable[Segmentation]) -> list[Segmentation]:
    """One example for each word: the last."""
    return list({word_of(morphs): morphs for morphs in examples}.values())
