"""Markup that stands inside text: in a field of JSON, CSV or XML, or left over in a plain file."""

import html
import re
from collections.abc import Iterable, Iterator

from acquisition.engine.formats.corpora.documents import in_whole_words
from acquisition.engine.formats.corpora.mediawiki import prose_of

INLINE_TAGS = (
    "a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark nobr ruby s samp small span strike"
    " strong sub sup time tt u var wbr"
)
_BLOCK_TAGS = (
    "address article aside blockquote body br caption center dd div dl dt figcaption figure footer h[1-6] head header"
    " hr html iframe img li link main meta nav o:p ol p pre q section source table tbody td th thead title tr ul video"
)


def _tag(names: str) -> str:
    # Attributes need a value, so that `a <b and c> d` is no tag.
    return rf"</?(?:{names.replace(' ', '|')})(?:\s[^<>=]{{0,200}}+=[^<>]*+)?\s*/?>"


_ENTITY = r"&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,30});"
_FORUM_TAG = r"\[/?(?:[bius]|url|quote|color|size|font|img|spoiler|code|center|list)(?:=[^\[\]]*+)?\]"
_HIDDEN = re.compile(r"<!--[^<>]*+>|<(script|style)\b[^<>]*+>(?:[^<]++|<(?!/?\1\b))*+</\1>|<!doctype[^<>]*+>", re.I)
_BLOCK = re.compile(rf"(?:{_tag(_BLOCK_TAGS)})(?:\r?\n)?", re.I)
_INLINE = re.compile(rf"(?:{_tag(INLINE_TAGS)}|{_FORUM_TAG})++", re.I)
_ENTITIES = re.compile(_ENTITY, re.I)
_MARKDOWN_TARGET = re.compile(r"\]\((?=[^\s()]*[/#.])[^\s()]++(?: \"[^\"]*+\")?\)")
_WIKI = re.compile(r"\[\[[^\[\]]++\]\]|\{\{[^{}|]++\|")
_MAX_WIKI_LENGTH = 1 << 18


def has_markup(text: str) -> bool:
    return bool(_BLOCK.search(text) or _INLINE.search(text) or _ENTITIES.search(text))


def without_markup(text: str) -> str:
    """`<p>Hru&scaron;ka <b>zra</b>je</p>` gives `Hruška zraje`. So does the same in BBCode, or escaped twice."""
    for _ in range(2):
        if "<" in text or "[" in text:
            text = _BLOCK.sub(_gap_of_block, _HIDDEN.sub(" ", text))
            text = _MARKDOWN_TARGET.sub("]", _INLINE.sub(_gap_of_inline, text))
        if "&" not in text:
            break
        text = _ENTITIES.sub(lambda found: html.unescape(found[0]), text)
    is_wiki = ("[[" in text or "{{" in text) and len(text) < _MAX_WIKI_LENGTH and _WIKI.search(text)
    return prose_of(text) if is_wiki else text


def stripped(pieces: Iterable[bytes]) -> Iterator[bytes]:
    return (without_markup(piece.decode()).encode() for piece in in_whole_words(pieces))


def _gap_of_block(found: re.Match[str]) -> str:
    tag = found[0].lower()
    return "\n" if tag.startswith("<br") else " " if re.match(r"</?(img|q)\b", tag) else "\n\n"


def _gap_of_inline(found: re.Match[str]) -> str:
    """`<b>Автор</b>Іван` is two things, and so are two links."""
    before, after = found.string[found.start() - 1 : found.start()], found.string[found.end() : found.end() + 1]
    return " " * ((before.islower() and (after.isupper() or after.isdigit())) or "</a><a" in found[0])
