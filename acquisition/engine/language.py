"""A language pack: a set of text files, from a folder or from a project's database rows."""

import hashlib
import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from acquisition.engine import packfile
from acquisition.engine.errors import InputError, LineError
from acquisition.engine.letters import is_letters, small

BUILT_IN = Path(__file__).parent.parent / "languages"
PACK_SUFFIXES = (".yaml", ".txt")
MAX_LISTED = 500
_APOSTROPHES = "’ʼ`‘´′"


class Language:
    """What every method needs to know. The grammar, affixes and patterns are parsed by their own readers."""

    def __init__(self, files: Mapping[str, str]) -> None:
        self.files = dict(files)
        fields = self.parse("language.yaml").fields(
            required=("code", "name", "alphabet"),
            optional=("other_letters", "same_letters", "encodings", "neighbours", "particles", "abbreviations"),
        )
        self.code = fields["code"].text()
        self.name = fields["name"].text()
        self.alphabet = tuple(fields["alphabet"].words())
        if not self.alphabet or not all(is_letters(letter.replace("'", "")) for letter in self.alphabet):
            raise fields["alphabet"].error("the alphabet is a list of letters with spaces between them")
        listed = {
            key: tuple(fields[key].words()) for key in ("other_letters", "encodings", "neighbours") if key in fields
        }
        self.other_letters = listed.get("other_letters", ())
        self.encodings = listed.get("encodings", ())
        self.neighbours = listed.get("neighbours", ())
        self.same_letters = _same_letters(fields["same_letters"]) if "same_letters" in fields else {}
        self.letters = frozenset("".join((*self.alphabet, *self.other_letters)))
        folds = dict.fromkeys(_APOSTROPHES, "'") | self.same_letters
        self._folds = str.maketrans(folds)
        self._needs_folding = re.compile(f"[{re.escape(''.join(folds))}]").search
        self._places = {letter: place for place, letter in enumerate(self.alphabet)}
        self._longest_letter = max(map(len, self.alphabet))
        self.particles = self._words(fields.get("particles"))
        """Cut off after a hyphen, unless the whole is a function word: `сделай-ка`, but `кто-то`."""
        self.abbreviations = self._words(fields.get("abbreviations"))
        """Their full stop ends no sentence: `вул. Садова`."""
        self.function_words = self.particles | self.abbreviations | frozenset(self.word_list("function-words.txt"))
        self.prefixes = tuple(sorted(set(self.word_list("prefixes.txt")), key=lambda prefix: (-len(prefix), prefix)))
        self.digest = hashlib.sha256(repr(sorted(self.files.items())).encode()).hexdigest()

    def __hash__(self) -> int:
        return hash(self.digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Language) and other.digest == self.digest

    def parse(self, file: str) -> packfile.Value:
        if file not in self.files:
            raise InputError("pack_file_missing", "The language pack has no %(file)s.", file)
        return packfile.parse(file, self.files[file])

    def _words(self, value: packfile.Value | None) -> frozenset[str]:
        words = [self.fold(word) for word in value.words()] if value else []
        if value and (len(words) > MAX_LISTED or not all(is_letters(word) and len(word) <= 20 for word in words)):
            raise value.error(f"list at most {MAX_LISTED} short words, without hyphens or full stops")
        return frozenset(words)

    def word_list(self, file: str) -> list[str]:
        """Words apart by white space, with `#` comments. A missing file is an empty list."""
        lines = self.files.get(file, "").splitlines()
        return [self.fold(word) for line in lines for word in line.partition("#")[0].split()]

    def fold(self, word: str) -> str:
        """The spelling under which a word is counted: `Актёр` gives `актер`, `М’яч` gives `м'яч`."""
        word = small(word, self.letters)
        # Searching is several times quicker than translating, and most words need none.
        return word.translate(self._folds) if self._needs_folding(word) else word

    def sort_key(self, word: str) -> str:
        """Text that sorts bytewise as the word does in the alphabet: `ґанок` after `гора`, `chata` after `hora`."""
        word = self.fold(word).replace("'", "").replace("-", "")
        key, at = [], 0
        while at < len(word):
            sizes = range(self._longest_letter, 0, -1)
            letter = next((word[at : at + size] for size in sizes if word[at : at + size] in self._places), word[at])
            at += len(letter)
            # A letter outside the alphabet sorts with its base letter (á with a), or else after them all.
            place = self._places.get(letter, self._places.get(unicodedata.normalize("NFD", letter)[0]))
            key.append("\uffee" + letter if place is None else chr(0x100 + place))
        return "".join(key) + " " + word


def _same_letters(value: packfile.Value) -> dict[str, str]:
    for letter, other in value.pairs():
        if len(letter.text()) != 1 or len(other.text()) != 1:
            raise letter.error("same_letters maps one letter to one letter")
    return {letter: other.text() for letter, other in value.mapping().items()}


@cache
def built_in_codes() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name for path in BUILT_IN.glob("*/language.yaml")))


def read_pack(folder: Path) -> dict[str, str]:
    files = {}
    for path in sorted(folder.iterdir()):
        if path.suffix in PACK_SUFFIXES and path.is_file():
            content = path.read_bytes()
            try:
                files[path.name] = content.decode("utf-8-sig")
            except UnicodeDecodeError as error:
                line = content[: error.start].count(b"\n") + 1
                raise LineError(path.name, line, "not UTF-8; save the file as UTF-8") from None
    return files


@cache
def _built_in(code: str) -> Language:
    return Language(read_pack(BUILT_IN / code))


def load_language(code_or_folder: str | Path) -> Language:
    """`load_language("uk")`, or the folder of a pack."""
    if code_or_folder in built_in_codes():
        return _built_in(str(code_or_folder))
    folder = Path(code_or_folder)
    if not (folder / "language.yaml").is_file():
        codes = ", ".join(built_in_codes())
        raise InputError(f"{str(code_or_folder)!r} is neither a built-in language ({codes}) nor the folder of a pack.")
    return Language(read_pack(folder))
