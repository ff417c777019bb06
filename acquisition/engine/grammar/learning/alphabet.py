"""Find the alphabet of a language in its example tables and its text."""

import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import IO, NamedTuple

from acquisition.engine.formats.corpora.opening import Upload
from acquisition.engine.grammar.learning.example_tables import Example
from acquisition.engine.grammar.learning.writing import scalar
from acquisition.engine.language import Language
from acquisition.engine.letters import READING_AID, is_letters, script_of, small
from acquisition.engine.packfile import parse
from acquisition.engine.text.spelling import TIDY

SURVEYED_CHARACTERS = 8_000_000
RARE = 2e-5
"""A letter with a smaller share of the text is read, but listed apart: it comes with foreign names."""
_ENOUGH_TO_MISS = 50


class Alphabet(NamedTuple):
    letters: list[str]
    other_letters: list[str]

    def without(self, letters: Collection[str]) -> "Alphabet":
        return Alphabet(*([letter for letter in some if letter not in letters] for some in self))


def count_characters(
    stream: IO[bytes], name: str, language: Language, encoding: str | None = None, most: int = SURVEYED_CHARACTERS
) -> Counter[str]:
    """Of the start of a corpus file in any format. `language` only helps to guess an old encoding."""
    counts, surveyed = Counter[str](), 0
    for document in Upload(stream, name, language, encoding).documents():
        pieces = (piece.decode(errors="ignore") for piece in document.text or ())
        for text in pieces if document.text else (word for word, _ in document.frequencies or ()):
            counts.update(unicodedata.normalize("NFC", text))
            surveyed += len(text)
            if surveyed > most:
                return counts
    return counts


def find_alphabet(tables: Sequence[Example], in_text: Counter[str] | None = None) -> Alphabet:
    """The letters of the examples, and those of their script in the text. Marks that the text lacks are no letters.

    Examples with `вода́` give no letter for the stress mark. Those with `rōsa` give ō, unless the text goes without.
    """
    words = [word for table in tables for forms in ([table.lemma], *table.cells.values()) for word in forms]
    written = " ".join(words).translate(TIDY)
    bare = READING_AID.sub("", unicodedata.normalize("NFD", written))
    in_text = in_text or Counter()
    own, text = _letters(Counter(unicodedata.normalize("NFC", bare))), _letters(in_text)
    scripts = _main_scripts(own or text)
    text = Counter({letter: count for letter, count in text.items() if _is_of(letter, scripts)})
    marked = _letters(Counter(written))

    def is_usual(letter: str) -> bool:
        """About as common in the text as in the examples, or too rare in either to tell."""
        expected = marked[letter] / marked.total() * text.total()
        return expected < _ENOUGH_TO_MISS or text[letter] > 0.02 * expected

    unwritten = {letter for letter in own if _has_mark(letter) and not is_usual(letter)}
    letters = {*own, *(unicodedata.normalize("NFD", letter)[0] for letter in unwritten)} - unwritten
    found = _by_frequency(text).without(letters | unwritten)
    return Alphabet(_in_order(letters.union(found.letters)), found.other_letters)


def new_letters(language: Language, in_text: Counter[str]) -> Alphabet:
    """The letters of the language's script that a text has and its alphabet lacks."""
    known = language.letters | language.same_letters.keys()
    text, scripts = _letters(in_text), _main_scripts(Counter(language.letters))
    return _by_frequency(Counter({letter: n for letter, n in text.items() if _is_of(letter, scripts)})).without(known)


def with_letters(language: Language, more: Alphabet) -> str:
    """language.yaml with more letters. An order that someone chose is kept, and the new letters follow it."""

    def joined(old: Sequence[str], new: list[str]) -> list[str]:
        return _in_order([*old, *new]) if list(old) == _in_order(old) else [*old, *new]

    return with_alphabet(language, Alphabet(*map(joined, (language.alphabet, language.other_letters), more)))


def with_alphabet(language: Language, alphabet: Alphabet) -> str:
    """language.yaml with these letters, and its other lines as they are."""
    text = language.files["language.yaml"]
    for key, letters in zip(("alphabet", "other_letters"), alphabet, strict=True):
        value, listed = parse("language.yaml", text).mapping().get(key), scalar(" ".join(letters))
        if value and value.words() != letters:
            start, end = value.node.start_mark.index, value.node.end_mark.index
            text = text[:start] + listed + "\n" * text[start:end].endswith("\n") + text[end:]
        elif letters and not value:
            text = f"{text.rstrip()}\n{key}: {listed}\n"
    return text


def _by_frequency(text: Counter[str]) -> Alphabet:
    """Stress marks and vowel points are letters only in text that is full of them."""
    shares = {letter: count / text.total() for letter, count in text.items()}
    letters = _in_order(
        letter
        for letter, share in shares.items()
        if share > 0.005 or not (script_of(letter) == "COMBINING" or READING_AID.match(letter))
    )
    return Alphabet(
        [each for each in letters if shares[each] > RARE], [each for each in letters if shares[each] <= RARE]
    )


def _is_of(letter: str, scripts: Collection[str]) -> bool:
    return script_of(letter) in (*scripts, "COMBINING")


def _letters(characters: Counter[str]) -> Counter[str]:
    letters: Counter[str] = Counter()
    for character, count in characters.items():
        letter = small(character.translate(TIDY), "ı" if _is_dotless(characters) else "")
        if len(letter) == 1 and is_letters(letter) and (letter != "ı" or _is_dotless(characters)):
            letters[letter] += count
    return letters


def _is_dotless(characters: Counter[str]) -> bool:
    """One Turkish name in a Polish text must not turn every I into ı."""
    return characters["ı"] > 0.02 * characters["i"]


def _main_scripts(letters: Counter[str]) -> list[str]:
    scripts: Counter[str] = Counter()
    for letter, count in letters.items():
        scripts[script_of(letter)] += count
    return [script for script, count in scripts.items() if count > 0.1 * scripts.total()]


def _has_mark(letter: str) -> bool:
    return script_of(unicodedata.normalize("NFD", letter)[-1]) == "COMBINING"


def _in_order(letters: Iterable[str]) -> list[str]:
    """ą after a, and ł after l."""

    def place(letter: str) -> tuple[str, str]:
        name = unicodedata.name(letter, "").replace("DOTLESS ", "").partition(" WITH ")[0]
        base = name[-1].lower() if name[:-1] == "LATIN SMALL LETTER " else unicodedata.normalize("NFD", letter)[0]
        return base, "" if letter == "ı" else letter

    return sorted(letters, key=place)
