"""Tokenise distinct chunks in bulk. A chunk is what stands between spaces, with the spaces after it: `«Ліс», `."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from acquisition.engine.language import Language
from acquisition.engine.text.arrays import Array, encode, numbers, strings
from acquisition.engine.text.shards import ALL_CAPS, APART, CAPITAL, QUOTED
from acquisition.engine.text.tokeniser import MAX_WORD_LENGTH, scan

# What a gap between words holds. These share a byte with the flags of the token that follows.
STOP = 32
NEW_LINE = 64
BLANK_LINE = 128

# Stands in the vocabulary, as a foreign word, for every run of letters that is too long to be a word.
OVERLONG = "…"

_EDGES = ' \t\r\n.,;:!?…"«»„“”()[]{}—–*'
_STOP = re.compile("[.!?…]")
_QUOTE = re.compile(r"""[:«„]|["“‘'‚]\Z""")
_NEW_LINE = re.compile("\r\n|[\n\r\v\f\x85\u2028\u2029]")
_REMEMBERED_LENGTH = 40

_Scanned = tuple[list[tuple[str, bool, int]], int]


@dataclass(frozen=True)
class Chunks:
    """The tokens of chunk `c` are the `sizes[c]` items of `ids` and `flags` from `first[c]` on."""

    vocabulary: pa.Array
    own: Array
    ids: Array
    flags: Array
    first: Array
    sizes: Array
    # The gap before a chunk's first token, and that after its last. A chunk with no token is all `after`.
    before: Array
    after: Array
    # Whether a chunk is a number, and whether it ends with an abbreviation and its full stop.
    figures: Array
    abbreviated: Array


def tokenise_chunks(chunks: pa.Array, language: Language) -> Chunks:
    """Most chunks are one plain word or number with punctuation around it, and never reach Python."""
    before, cores, after = _trim(chunks)
    lengths = numbers(pc.binary_length(cores))
    plain = numbers(pc.match_substring_regex(cores, _plain_word(language))) & (lengths <= MAX_WORD_LENGTH)
    if language.particles:
        plain &= ~numbers(pc.match_substring_regex(cores, f"-(?i:{_either(language.particles)})$"))
    native = plain.copy()
    if not any(map(str.isascii, language.letters)):
        plain |= numbers(pc.ascii_is_alpha(cores)) & (lengths <= MAX_WORD_LENGTH)
    figures = numbers(pc.ascii_is_decimal(cores))
    plain_at, other_at = np.flatnonzero(plain), np.flatnonzero(~plain & ~figures)
    words, flags = _fold_plain(cores.take(plain_at), language)

    other_cores, core_ids = encode(cores.take(other_at))
    remembered = _remembering_scan(language)
    scanned = [
        remembered(core) if len(core) < _REMEMBERED_LENGTH else _scan_core(core, language)
        for core in other_cores.to_pylist()
    ]
    tokens = [token for core_tokens, _ in scanned for token in core_tokens]
    core_sizes = np.array([len(core_tokens) for core_tokens, _ in scanned], np.int32)
    vocabulary, ids = encode(pa.concat_arrays([words, strings(word for word, _, _ in tokens)]))
    own = np.empty(len(vocabulary), bool)
    own[ids] = np.concatenate([native[plain_at], np.array([is_own for _, is_own, _ in tokens], bool)])
    flags = np.concatenate([flags, np.array([token_flags for _, _, token_flags in tokens], np.uint8)])

    first, sizes = np.zeros(len(chunks), np.int32), plain.astype(np.int32)
    first[plain_at] = np.arange(len(words))
    first[other_at] = len(words) + (np.cumsum(core_sizes) - core_sizes)[core_ids]
    sizes[other_at] = core_sizes[core_ids]
    after[other_at] |= np.array([gap for _, gap in scanned], np.uint8)[core_ids]
    after[figures] |= APART
    after[sizes == 0] |= before[sizes == 0]
    stopped = np.flatnonzero(after & STOP > 0)
    endings, abbreviated = chunks.take(stopped), np.zeros(len(chunks), bool)
    # The full stop of an initial ends no sentence: Т. Шевченко.
    after[stopped[_ends_in(endings, r"\p{Lu}")]] &= ~np.uint8(STOP)
    if language.abbreviations:
        abbreviated[stopped] = _ends_in(endings, f"(?i:{_either(language.abbreviations)})")
    return Chunks(vocabulary, own, ids, flags, first, sizes, before, after, figures, abbreviated)


def _either(words: Iterable[str]) -> str:
    return "|".join(sorted(words))


def _ends_in(chunks: pa.Array, word: str) -> Array:
    """Whether each chunk ends with this whole word and one full stop."""
    return numbers(pc.match_substring_regex(chunks, rf"(?:^|[.,;:(\[«„“\"—–\x{{a0}}]){word}\.\s*$"))


def case_flags(written: str) -> int:
    return CAPITAL * written[0].isupper() | ALL_CAPS * (len(written) > 1 and written.isupper())


def _trim(chunks: pa.Array) -> tuple[Array, pa.Array, Array]:
    """`«Ліс», ` gives the gap `«`, the core `Ліс` and the gap `», `."""
    without_trails = pc.utf8_rtrim(chunks, _EDGES)
    cores = pc.utf8_ltrim(without_trails, _EDGES)
    _, offsets, data = chunks.buffers()
    bounds = np.frombuffer(offsets, np.int32, len(chunks) + 1)
    core_ends = bounds[:-1] + numbers(pc.binary_length(without_trails))
    core_starts = core_ends - numbers(pc.binary_length(cores))
    edges = np.append(np.column_stack([bounds[:-1], core_starts, core_ends]), bounds[-1])
    thirds = pa.StringArray.from_buffers(3 * len(chunks), pa.py_buffer(edges), data)
    before = np.zeros(len(chunks), np.uint8)
    with_lead = np.flatnonzero(core_starts > bounds[:-1])
    before[with_lead] = _gaps(thirds.take(3 * with_lead))
    return before, cores, _gaps(thirds.take(np.arange(2, len(thirds), 3)))


def _gaps(texts: pa.Array) -> Array:
    distinct, ids = encode(texts)
    return np.array([_gap(text) for text in distinct.to_pylist()], np.uint8)[ids]


def _gap(text: str) -> int:
    if not text:
        return 0
    lines = len(_NEW_LINE.findall(text, 0, 1000))
    spacing = NEW_LINE * (lines > 0) | BLANK_LINE * (lines > 1)
    return spacing | APART * (not text.isspace()) | STOP * bool(_STOP.search(text)) | QUOTED * bool(_QUOTE.search(text))


@lru_cache(maxsize=16)
def _plain_word(language: Language) -> str:
    """A pattern for words whose folding is only a matter of lower case and `same_letters`."""
    small = {letter for letter in language.letters if letter.isalpha() and letter == letter.lower() and letter != "ʼ"}
    # Arrow and Python disagree on a few capitals, such as a Greek sigma at the end of a word, and I beside ı.
    capitals = {letter.upper() for letter in small if ("a" + letter.upper()).lower()[1:] in small}
    letters = "".join(sorted(small | capitals - {"Σ", "I" if "ı" in small else ""}))
    return f"^[{letters}]+(?:['’-][{letters}]+)*$"


def _fold_plain(cores: pa.Array, language: Language) -> tuple[pa.Array, Array]:
    words = pc.utf8_lower(cores)
    changed = np.flatnonzero(numbers(pc.not_equal(words, cores)))
    cased = cores.take(changed)
    flags = np.zeros(len(cores), np.uint8)
    flags[changed] = CAPITAL * numbers(pc.utf8_is_upper(pc.utf8_slice_codeunits(cased, 0, 1))) | ALL_CAPS * (
        numbers(pc.utf8_is_upper(cased)) & (numbers(pc.utf8_length(cased)) > 1)
    )
    for letter, same in {"’": "'", **language.same_letters}.items():
        words = pc.replace_substring(words, letter, same)
    return words, flags


@lru_cache(maxsize=2)
def _remembering_scan(language: Language) -> Callable[[str], _Scanned]:
    return lru_cache(maxsize=1 << 17)(partial(_scan_core, language=language))


def _scan_core(core: str, language: Language) -> _Scanned:
    """The words of a core with their flags, and the gap after the last."""
    tokens, gap, done, is_short_for = [], 0, 0, False
    for start, end, word, own in scan(core, language):
        gap |= APART if is_short_for and core[done:start].rstrip() == "." else _gap(core[done:start])
        is_short_for = word in language.abbreviations or (end - start == 1 and core[start].isupper())
        done = end
        if not word and end - start > MAX_WORD_LENGTH and core[start:end].isalpha():
            word = OVERLONG
        if word:
            tokens.append((word, own, gap | case_flags(core[start:end])))
        gap = 0 if word else gap | APART
    return tokens, gap | _gap(core[done:])
