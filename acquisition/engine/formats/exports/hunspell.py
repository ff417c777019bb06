"""A Hunspell dictionary. Lemmas that inflect alike share a flag, whose affix rules give exactly their forms."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from os.path import commonprefix
from unicodedata import normalize

from acquisition.engine.formats.exports.records import Entry, Summary, one_line, spelling_folds
from acquisition.engine.formats.exports.stems import shared_stem, split_form
from acquisition.engine.formats.exports.streams import File
from acquisition.engine.grammar.model import with_capitals
from acquisition.engine.language import Language

MAX_FLAG = 65_000
_CIRCUMFIX = 1
_STRESS_MARKS = "\u0300\u0301"
_NOT_A_LETTER = re.compile(r"[\W\d_]")
# In a rule, `0` means nothing, `/` starts flags and a space ends the field.
_UNFIT_FOR_RULES = re.compile(r"[\s0/\\#]")

Rule = tuple[str, str, str]
"""A prefix, what to strip from the lemma's end, and what to add."""


def hunspell_files(
    entries: Iterable[Entry], language: Language, summary: Summary, texts: Iterable[str] = ()
) -> list[File]:
    """`рука` gives `рука/2` in the .dic file, and `SFX 2 ка ці .` and more in the .aff file.

    The pack's function words come last. They have no entries, and no text would pass a spelling check without them.
    `texts` show where the letters that the pack folds belong: `актёр` is a word, but `бёлый` is none.
    """
    dictionary = _Dictionary(language, texts)
    return [
        File(f"{summary.language}.dic", dictionary.words(entries, summary.total)),
        File(f"{summary.language}.aff", dictionary.affixes(summary)),
    ]


class _Dictionary:
    """`affixes` tells of what `words` has met, so it must be read second."""

    def __init__(self, language: Language, texts: Iterable[str]) -> None:
        self.language = language
        folds = spelling_folds(language)
        self.fold = partial(re.compile(f"[{re.escape(''.join(folds))}]").sub, lambda match: folds[match[0]])
        self.written = _written_spellings(texts, language)
        # Letters may come in parts, and an accent that is part of none marks stress.
        letters = sorted({*language.letters, *"".join(language.letters).upper()})
        parted = {normalize("NFD", letter): letter for letter in letters if normalize("NFD", letter) != letter}
        self.conversions = {old: new for old, new in folds.items() if new == "'"} | parted
        self.stress_marks = "".join(mark for mark in _STRESS_MARKS if mark not in language.letters)
        self.flags: dict[frozenset[Rule], int] = {}
        self.prefix_flags: dict[str, int] = {}
        self.word_characters = {"'", "-", *_STRESS_MARKS, *_NOT_A_LETTER.findall("".join(self.conversions)), "ʼ"}

    def words(self, entries: Iterable[Entry], count: int) -> Iterator[str]:
        # Hunspell sizes its table by this number, which may be approximate but not 0.
        unlisted = set(self.language.function_words)
        yield f"{max(count + len(unlisted), 1)}\n"
        for entry in entries:
            unlisted.difference_update(entry.forms)
            # Hunspell converts the text that it checks, but not the dictionary.
            text = "\n".join(map(one_line, entry.forms)).replace("’", "'").replace("ʼ", "'")
            for mark in self.stress_marks:
                text = text.replace(mark, "")
            folded = self.fold(text)
            yield "".join(self._lines(folded, entry.lemma))
            if unfolded := self._unfolded(text, folded):
                yield "".join(self._lines(unfolded, entry.lemma))
        # A function word may be written in any way that the pack or the texts have it: `еще`, `ещё`.
        listed = _written_spellings([self.language.files.get("function-words.txt", "")], self.language)
        for word in self.language.function_words:
            unlisted.update(listed.get(word, ()), self.written.get(word, ()))
        yield from (_line(word, word) for word in sorted(unlisted))

    def _unfolded(self, text: str, folded: str) -> str:
        """The forms with `ё`: as the entry has them, or else as the texts do. There `актёр` speaks for `актёра`."""
        forms = folded.split("\n")
        if text != folded:
            return "\n".join(own for own, form in zip(text.split("\n"), forms, strict=True) if own != form)
        found = [each for form in forms for each in self.written.get(form.lower(), ())] if self.written else []
        size = len(commonprefix(forms)) if found else 0  # noqa: RUF071
        found += [each[:size] + form[size:].lower() for each in found for form in forms]
        return "\n".join(with_capitals(each, forms[0]) for each in dict.fromkeys(found) if each != self.fold(each))

    def _lines(self, text: str, lemma: str) -> Iterator[str]:
        root, *forms = text.split("\n")
        if not text.replace("\n", "").isalpha():
            self.word_characters.update(_NOT_A_LETTER.findall(text))
        stem = shared_stem(root, forms) if " " not in text else ""
        rules = {form: _rule(root, form, stem) for form in forms if form != root}
        flag = self._flag(frozenset(filter(None, rules.values())))
        yield _line(root, lemma, flag)
        yield from (_line(form, lemma) for form, rule in rules.items() if not (rule and flag))
        if " " in text:
            yield from _parts_of_phrases(root, forms)

    def _flag(self, rules: frozenset[Rule]) -> int | None:
        if rules and rules not in self.flags:
            prefixes = sorted({prefix for prefix, _, _ in rules if prefix} - self.prefix_flags.keys())
            last = _CIRCUMFIX + len(self.flags) + len(self.prefix_flags)
            if last + len(prefixes) >= MAX_FLAG:
                return None
            self.prefix_flags.update((prefix, flag) for flag, prefix in enumerate(prefixes, last + 1))
            self.flags[rules] = last + len(prefixes) + 1
        return self.flags.get(rules)

    def affixes(self, summary: Summary) -> Iterator[str]:
        yield summary.comment("#")
        yield f"\nSET UTF-8\nFLAG num\nCIRCUMFIX {_CIRCUMFIX}\nTRY {''.join(sorted(self.language.letters))}\n"
        yield f"WORDCHARS {''.join(sorted(each for each in self.word_characters if not each.isspace()))}\n"
        yield f"IGNORE {self.stress_marks}\n" * bool(self.stress_marks)
        yield f"\nICONV {len(self.conversions)}\n"
        yield from (f"ICONV {old} {new}\n" for old, new in self.conversions.items())
        # As halves of a circumfix, `nej` and the comparative's endings come only together: no `nejmladý`.
        for prefix, flag in self.prefix_flags.items():
            yield f"\nPFX {flag} Y 1\nPFX {flag} 0 {prefix}/{_CIRCUMFIX} .\n"
        for rules, flag in self.flags.items():
            yield f"\nSFX {flag} Y {len(rules)}\n"
            for prefix, strip, add in sorted(rules):
                needs = f"/{self.prefix_flags[prefix]},{_CIRCUMFIX}" if prefix else ""
                yield f"SFX {flag} {strip or 0} {add or 0}{needs} .\n"


def _written_spellings(texts: Iterable[str], language: Language) -> dict[str, list[str]]:
    """`Ёлка росла` gives `{"елка": ["ёлка"]}`."""
    letters = language.same_letters
    chunks = {
        chunk
        for text in (texts if letters else ())
        for chunk in text.lower().split()
        if any(map(chunk.__contains__, letters))
    }
    spellings = defaultdict(list)
    for word in sorted({word for chunk in chunks for word in re.findall(r"\w+(?:['-]\w+)*", chunk)}):
        if (folded := language.fold(word)) != word:
            spellings[folded].append(word)
    return spellings


def _rule(root: str, form: str, stem: str) -> Rule | None:
    """None for a form that no rule can make, such as `jsem` from `být`."""
    prefix, ending = split_form(form, stem)
    return _change(prefix, root[len(stem) :], ending, bool(stem))


@lru_cache(maxsize=1 << 15)
def _change(prefix: str, old: str, new: str, has_stem: bool) -> Rule | None:
    kept = len(commonprefix([old, new]))  # noqa: RUF071
    rule = prefix, old[kept:], new[kept:]
    return rule if (has_stem or kept) and not _UNFIT_FOR_RULES.search(prefix + old + new) else None


def _line(word: str, lemma: str, flag: int | None = None) -> str:
    # Hunspell files a copy of `NATO` as `Nato`, and would give that as a second stem.
    is_own_stem = word == lemma and word[1:] == word[1:].lower()
    stem = "" if is_own_stem or " " in lemma else f"\tst:{one_line(lemma)}"
    return word.replace("/", "\\/") + (f"/{flag}" if flag else "") + f"{stem}\n"


def _parts_of_phrases(root: str, forms: list[str]) -> Iterator[str]:
    """Editors check a word at a time. In `Білої Церкви`, each word has the lemma's word in its place as its stem."""
    heads, parts = root.split(), defaultdict(set)
    for words in map(str.split, (root, *forms)):
        for word, head in zip(words, heads if len(words) == len(heads) else words, strict=True):
            parts[word].add(head)
    for word, stems in parts.items():
        if word != root and word not in forms:
            yield from (_line(word, stem) for stem in sorted(stems))
