"""The tables that the commands read: a lexicon, known links and word pairs."""

import re
from pathlib import Path

from acquisition.engine.derivation.lexicon import Lexeme, Lexicon, Word
from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats.tables import read_rows
from acquisition.engine.language import Language
from acquisition.engine.pairs.verdicts import answer_in, pair_rows

_POS = re.compile(r"[A-Z]+(\.[A-Z]+)*")


def read_lexicon(path: Path, language: Language) -> Lexicon:
    """Rows of lemma, tag and, if wanted, class: `učitel  N;MASC;ANIM`."""
    lexemes = []
    tags: dict[str, str] = {}
    rows = read_rows(path, language=language, columns=2, names=("lemma", "tag"), join_rest=True)
    for line, (lemma, tag, *rest) in rows:
        if tag not in tags:
            tags[tag] = _tag(tag, path, line)
        lexemes.append(Lexeme(_lemma(lemma, path, line), tags[tag], rest[0] if rest else ""))
    if not lexemes:
        raise InputError(f"{path.name} holds no lemmas.")
    return Lexicon(lexemes, language)


def read_links(path: Path, language: Language) -> list[tuple[Word, Word]]:
    """(child, parent) from rows of child, pos, parent, parent_pos. Further columns are ignored."""
    names = ("child", "pos", "parent", "parent_pos")
    links = []
    for line, cells in read_rows(path, language=language, columns=4, header=names, names=names):
        child, parent = (Lexeme(_lemma(cells[at], path, line), _tag(cells[at + 1], path, line)).word for at in (0, 2))
        links.append((child, parent))
    return links


def read_pairs(path: Path, lexicon: Lexicon) -> list[tuple[Word, Word]]:
    """Rows of two related lemmas. A row whose verdict is 0 or FALSE is a rejected pair, and is passed over."""
    _, rows = pair_rows(path, lexicon.language, columns=2)
    return [
        (one, other)
        for _, cells in rows
        if answer_in("".join(cells[2:3])) is not False
        for one in lexicon.spelt(cells[0])
        for other in lexicon.spelt(cells[1])
    ]


def _lemma(text: str, path: Path, line: int) -> str:
    if not text or not text.isprintable():
        raise LineError(path.name, line, "a lemma is empty or holds a line break, a tab or a control character")
    return text


def _tag(text: str, path: Path, line: int) -> str:
    features = [feature.strip().upper() for feature in text.split(";") if feature.strip()]
    if not features or not _POS.fullmatch(features[0]):
        raise LineError(path.name, line, f"expected a tag that starts with a part of speech, as N;FEM, found {text!r}")
    return ";".join(features)
