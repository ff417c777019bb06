"""Tell the encoding of some bytes. General detectors fail on short Slavic text, so the language decides."""

import codecs
import re
from collections.abc import Sequence
from itertools import islice

from acquisition.engine.errors import InputError, Message
from acquisition.engine.formats.letters import letter_model
from acquisition.engine.language import Language
from acquisition.engine.text.tokeniser import words_of

UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_LEGACY = (
    *("cp1251", "koi8-u", "koi8-r", "cp866", "cp1125", "mac-cyrillic", "iso8859-5"),
    *("cp1250", "iso8859-2", "cp852", "mac-latin2", "cp1252", "cp1253", "cp1254", "cp1257"),
)
# In units of log probability: the lead that settles a choice, and the head starts of likelier encodings.
_MARGIN = 4.0
_LISTED_IN_PACK = 6.0
_DECLARED_IN_FILE = 10.0
_MAX_COST_PER_LETTER = 4.6
_SAMPLE_CHUNKS = 400

_HIGH_CHUNK = re.compile(rb"(?<![A-Za-z\x80-\xff])[A-Za-z]{0,30}+[\x80-\xff][A-Za-z\x80-\xff]{0,40}+")
_CONTROLS = bytes([*range(9), *range(14, 26), *range(28, 32)])
_DECLARATION = re.compile(rb"""<(?:\?xml[^>]{0,200}encoding|meta[^>]{0,200}charset)\s*=\s*["']?([\w-]+)""", re.I)


class NotTextError(InputError):
    """A file that holds no text, which inside an archive is no reason to stop."""


class UnknownEncodingError(InputError):
    """`readings` shows some words under each likely encoding, for a person to choose from."""

    def __init__(self, name: str, readings: dict[str, str]) -> None:
        self.name, self.readings = self.args = name, readings

    def __str__(self) -> str:
        shown = [f"{encoding} ({text!r})" for encoding, text in self.readings.items()]
        either = Message("either", "%(first)s or %(second)s", shown[0], shown[1]) if shown[1:] else "".join(shown)
        guesses = either and Message("encoding_guesses", ": it may be %(guesses)s", either)
        return Message(
            "unknown_encoding",
            "The encoding of %(name)s cannot be told%(guesses)s. Name the encoding, or save the file as UTF-8.",
            self.name,
            guesses,
        )


def canonical(encoding: str) -> str:
    """`Windows-1251` gives `cp1251`."""
    try:
        name = codecs.lookup(encoding).name.removesuffix("-sig")
    except (LookupError, ValueError):
        name = ""
    if name in ("utf-16", "utf-32"):
        return f"{name}-le"
    if name in UNICODE or re.fullmatch(r"cp(125\d|1125|437|7\d\d|85\d|86[0-69])|iso8859-\d+|(koi8|mac)-\w+", name):
        return name
    raise InputError(
        "no_such_encoding",
        "%(encoding)r is not a known encoding; try utf-8, utf-16, cp1251, koi8-u, cp1250 or iso-8859-2.",
        encoding,
    )


def legacy_encodings(language: Language) -> list[str]:
    """Those that the pack lists, then the others that can write nearly all of its letters."""
    letters = "".join(letter for letter in language.letters if not letter.isascii())
    able = [name for name in _LEGACY if len(letters.encode(name, "ignore")) >= 0.9 * len(letters)]
    return list(dict.fromkeys([*map(canonical, language.encodings), *able]))


def encoding_choices(language: Language) -> list[str]:
    """What to offer someone who overrides the detected encoding."""
    return [*UNICODE[:3], *legacy_encodings(language)]


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark gives away, or the regular high bytes of UTF-16."""
    for name in reversed(UNICODE):
        if head.startswith("\ufeff".encode(name)):
            return name
    head = head[:4096]
    for name, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        # Alphabets lie below U+0600, and their punctuation at U+20xx.
        alphabetic, punctuation = sum(byte < 6 for byte in high), sum(byte in (0x1E, 0x20, 0x21) for byte in high)
        regular = alphabetic > 0.5 * len(high) and alphabetic + punctuation >= 0.9 * len(high)
        if regular and sum(byte < 9 for byte in low) < 0.3 * len(low):
            return name
    return None


def declared_encoding(head: bytes) -> str | None:
    match = _DECLARATION.search(head[:4096])
    try:
        return canonical(match[1].decode()) if match else None
    except InputError:
        return None


def is_binary(head: bytes) -> bool:
    head = head[:8192]
    return len(head) - len(head.translate(None, _CONTROLS)) > 0.02 * len(head)


def looks_like_utf8(sample: bytes, language: Language | None) -> bool:
    """True also where it is damaged, or mixed with another encoding: legacy text hardly ever decodes to our letters."""
    text = sample.decode(errors="replace")
    damaged = text.count("\ufffd") - sample.count("\ufffd".encode())
    if not damaged:
        return not text.isascii()
    sound = len(text) - len(text.encode("ascii", "ignore")) - damaged
    return sound > 4 * damaged or own_letters(text, language) > 8 + damaged / 20


def own_letters(text: str, language: Language | None) -> int:
    return sum(text.count(letter) for letter in language.letters if not letter.isascii()) if language else 0


def choose_legacy(
    content: bytes, candidates: Sequence[str], language: Language, name: str, declared: str | None = None
) -> list[str]:
    """The best of the candidates, followed by those that read these bytes just as it does."""
    model = letter_model(language)
    high = bytes(sorted(set(content) - set(range(128))))
    groups: dict[str, list[str]] = {}
    for encoding in candidates:
        groups.setdefault(high.decode(encoding, "replace"), []).append(encoding)
    chunks = _telling_chunks(content, high)
    readings = {group[0]: [chunk.decode(group[0], "replace") for chunk in chunks] for group in groups.values()}
    costs = {encoding: sum(map(model.cost, reading)) for encoding, reading in readings.items()}
    listed = set(map(canonical, language.encodings))

    def handicap(group: list[str]) -> float:
        return (
            costs[group[0]] - _LISTED_IN_PACK * (not listed.isdisjoint(group)) - _DECLARED_IN_FILE * (declared in group)
        )

    ranked = sorted(groups.values(), key=handicap)
    if ranked:
        best = ranked[0]
        words = {encoding: words_of(" ".join(reading), language) for encoding, reading in readings.items()}
        close = [group for group in ranked if handicap(group) < handicap(best) + _MARGIN]
        excess = [model.cost(word) - _MAX_COST_PER_LETTER * (len(word) + 1) for word in readings[best[0]]]
        # A stray run of nonsense must not outweigh many good words.
        plausible = sum(min(cost, 3 * _MARGIN) for cost in excess) <= _MARGIN
        if (plausible or declared in best) and all(words[group[0]] == words[best[0]] for group in close):
            return [encoding for group in close for encoding in group]
    raise UnknownEncodingError(name, {group[0]: _telling(readings, group[0], ranked) for group in ranked})


def _telling_chunks(content: bytes, high: bytes) -> list[bytes]:
    """The first distinct words with high bytes, and a word for each byte that these lack."""
    chunks = list(dict.fromkeys(match[0] for match in islice(_HIGH_CHUNK.finditer(content), 20 * _SAMPLE_CHUNKS)))
    chunks = chunks[:_SAMPLE_CHUNKS]
    for byte in set(high).difference(*chunks):
        place = content.index(byte)
        chunks += [chunk for chunk in _HIGH_CHUNK.findall(content[max(place - 20, 0) : place + 20]) if byte in chunk]
    return chunks


def _telling(readings: dict[str, list[str]], encoding: str, ranked: list[list[str]]) -> str:
    """A few of the words on which the two likeliest encodings disagree."""
    first, second = readings[ranked[0][0]], readings[ranked[:2][-1][0]]
    differing = [word for word, one, other in zip(readings[encoding], first, second, strict=True) if one != other]
    return " ".join((differing or readings[encoding])[:4])[:40]
