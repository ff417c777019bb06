"""The part of a Hunspell .aff file that says which forms a word has."""

import codecs
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from acquisition.engine.errors import InputError, LineError

MAX_RULES = 300_000
MAX_CONDITION = 300
_SPECIAL = ("NEEDAFFIX", "PSEUDOROOT", "FORBIDDENWORD", "ONLYINCOMPOUND", "CIRCUMFIX")
# A line that is not needed, or a comment after the fields of one that is. `#` may also be a flag or an affix.
_UNUSED = re.compile(
    rb"(?m)^(?:(?:\xef\xbb\xbf)?[ \t]*(?:#|NAME|HOME|VERSION|REP|MAP|KEY|AM)"
    rb"|((?:[SP]FX(?:[ \t]+\S+){3}|(?![SP]FX)\w+[ \t]+\S+)(?:[ \t]+\S+)*?)[ \t]+#)[^\r\n]*"
)
_PLACE = re.compile(r"\[(\^?)([^\]]+)\]|([^\[\]])")

Flags = frozenset[str]


@dataclass(frozen=True, slots=True)
class Affix:
    """`SFX Z a ou a` makes `ženou` of `žena`. The texts of a prefix are kept reversed, so it works as a suffix."""

    strip: str
    add: str
    condition: tuple[tuple[bool, str], ...]
    """For each letter, from the word's edge inwards: whether it must be among some letters, or must not."""
    combines: bool
    flags: Flags

    def fits(self, word: str) -> bool:
        if len(word) < len(self.condition) or not word.endswith(self.strip):
            return False
        places = zip(reversed(word), self.condition, strict=False)
        return all((letter in letters) == wanted for letter, (wanted, letters) in places)


@dataclass
class AffixFile:
    flag_type: str = ""
    aliases: list[Flags] = field(default_factory=list)
    prefixes: dict[str, list[Affix]] = field(default_factory=lambda: defaultdict(list))
    suffixes: dict[str, list[Affix]] = field(default_factory=lambda: defaultdict(list))
    special: dict[str, str] = field(default_factory=dict)
    full_strip: bool = False

    def flags(self, text: str) -> Flags:
        if self.aliases and text.isdecimal() and len(text) < 9:
            return self.aliases[int(text) - 1] if 0 < int(text) <= len(self.aliases) else frozenset()
        return self.written_flags(text)

    def written_flags(self, text: str) -> Flags:
        if self.flag_type == "num":
            return frozenset(flag.lstrip("0") for flag in text.split(",") if flag)
        return frozenset(re.findall("..", text) if self.flag_type == "long" else text)

    def flag(self, text: str) -> str:
        return text.lstrip("0") if self.flag_type == "num" else text[: 2 if self.flag_type == "long" else 1]


def declared_encoding(content: bytes, name: str) -> str | None:
    found = re.search(rb"^(?:\xef\xbb\xbf)?SET[ \t]+(\S+)", content, re.MULTILINE)
    if not found:
        return None
    written = found[1].decode("ascii", "replace")
    try:
        return codecs.lookup(written.lower().removeprefix("microsoft-").removesuffix("-2533")).name
    except (LookupError, ValueError):
        line = content.count(b"\n", 0, found.start()) + 1
        raise LineError(name, line, "affix_encoding", "unknown encoding %(encoding)r", written[:30]) from None


def without_comments(content: bytes) -> bytes:
    """Hunspell never decodes comments and credits, so real files have them in other encodings."""
    return content if b"\0" in content else _UNUSED.sub(rb"\1", content)


def read_affix_file(text: str, name: str) -> AffixFile:
    """A mistake here would change many words, so it refuses the whole dictionary."""
    rules = AffixFile()
    combines: dict[tuple[str, str], bool] = {}
    alias_lines = count = 0
    for number, (keyword, *values) in _lines(text):
        if keyword == "FULLSTRIP":
            rules.full_strip = True
        elif keyword == "FLAG" and values:
            rules.flag_type = values[0]
        elif keyword in _SPECIAL and values:
            rules.special[keyword.replace("PSEUDOROOT", "NEEDAFFIX")] = rules.flag(values[0])
        elif keyword == "AF" and values:
            # The first AF line gives the number of the others.
            rules.aliases += [rules.written_flags(values[0])] if alias_lines else []
            alias_lines += 1
        elif keyword in ("PFX", "SFX"):
            if len(values) < 3:
                raise LineError(name, number, "affix_rule", "expected `%(keyword)s flag strip add condition`", keyword)
            flag = rules.flag(values[0])
            if values[1] in ("Y", "N") and values[2].isdigit():
                combines[keyword, flag] = values[1] == "Y"
                continue
            if (keyword, flag) not in combines:
                raise LineError(
                    name,
                    number,
                    "affix_heading",
                    "the flag %(flag)r has no heading such as `%(keyword)s %(flag)s Y 1`",
                    flag,
                    keyword,
                )
            if (count := count + 1) > MAX_RULES:
                raise InputError("too_many_rules", "%(name)s has more than %(limit)s rules.", name, f"{MAX_RULES:,}")
            affix = _affix(rules, values, keyword == "PFX", combines[keyword, flag])
            if affix is None:
                raise LineError(
                    name,
                    number,
                    "affix_condition",
                    "the condition %(condition)r is not letters, dots and [brackets]",
                    values[3][:40],
                )
            (rules.prefixes if keyword == "PFX" else rules.suffixes)[flag].append(affix)
    return rules


def _lines(text: str) -> Iterator[tuple[int, list[str]]]:
    return ((number, line.split()) for number, line in enumerate(re.split("\r\n?|\n", text), 1) if line.strip())


def _affix(rules: AffixFile, values: list[str], is_prefix: bool, combines: bool) -> Affix | None:
    add, _, flags = values[2].partition("/")
    strip, add = ("" if text == "0" else text for text in (values[1], add))
    written = values[3] if len(values) > 3 and not values[3].startswith("#") else "."
    if len(written) > MAX_CONDITION or _PLACE.sub("", written):
        return None
    places = [
        (False, "") if letter == "." else (not negated, letters or letter)
        for negated, letters, letter in _PLACE.findall(written)
    ]
    if is_prefix:
        return Affix(strip[::-1], add[::-1], tuple(places), combines, rules.flags(flags))
    return Affix(strip, add, tuple(reversed(places)), combines, rules.flags(flags))
