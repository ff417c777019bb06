"""The articles of a MediaWiki dump, without their markup."""

import html
import re
from collections.abc import Collection, Iterator
from typing import Any

from acquisition.engine.errors import InputError
from acquisition.engine.formats import limits

_NOT_PROSE = "ref|references|math|chem|gallery|timeline|syntaxhighlight|source|score|imagemap|graph|mapframe|code"
# These are most of a page's markup and none of its prose. Cutting them first makes the parser several times faster.
_BULK = re.compile(r"<ref\b[^<>]*+(?:(?<=/)>|>[^<]*+</ref>)", re.I)
_INNERMOST_TEMPLATE = re.compile(r"\{\{[^{}]*+\}\}")
_PLAIN_LINK = re.compile(r"\[\[(?:[^\[\]|:]*+\|)?([^\[\]|:]*+)\]\]")
_LEFTOVERS = re.compile(r"'{2,}|__[^\W\d_]+__")
_TEMPLATE_DEPTH = 6
# Files and categories, under the names that a dump need not list.
_UNSEEN = re.compile(
    r"\s*(?:(?:file|image|media|файл|soubor|súbor|[ck]ateg\w+|категор\w+)\s*:|[^:]+:.*\.(?:jpe?g|png|svg|gif)\s*$)",
    re.I,
)
_UNSEEN_NAMESPACES = ("-2", "6", "14")


class WikiText:
    """Takes the last revision of each page of the main namespace that is no redirect."""

    def __init__(self, name: str) -> None:
        self.output: list[str] = []
        self._name = name
        self._fields: dict[str, list[str]] = {}
        self._current: list[str] | None = None
        self._size = 0
        self._unseen: set[str] = set()

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "page":
            self._fields = {}
        elif tag in ("ns", "redirect", "text") or (tag == "namespace" and attributes.get("key") in _UNSEEN_NAMESPACES):
            self._current = self._fields[tag] = []
            self._size = 0

    def end(self, tag: str) -> None:
        if tag == "namespace" and self._current and len(self._unseen) < 10:
            self._unseen.add("".join(self._current).strip().casefold())
        self._current = None
        if tag == "page" and "redirect" not in self._fields and "".join(self._fields.get("ns", "0")).strip() == "0":
            self.output += [prose_of("".join(self._fields.get("text", "")), self._unseen), "\n\n"]

    def data(self, text: str) -> None:
        if self._current is not None:
            self._current.append(text)
            self._size += len(text)
            if self._size > limits.MAX_WIKI_PAGE_BYTES:
                raise InputError(
                    "page_too_long",
                    "%(name)s has a page longer than %(limit)s.",
                    self._name,
                    limits.size_text(limits.MAX_WIKI_PAGE_BYTES),
                )


def prose_of(wikitext: str, unseen: Collection[str] = ()) -> str:
    """`'''Ліс''' — це [[дерево|дерев]]а{{fact}}` gives `Ліс — це дерева`."""
    import mwparserfromhell

    if re.match(r"#\w+:?\s*\[\[[^\]]*\]\]\s*(\[\[[^\]]*\]\]\s*)*\Z", wikitext):
        return ""
    # A template may stand for a dash, so it leaves a space and its neighbours do not fuse.
    wikitext = _BULK.sub(" ", wikitext)
    for _ in range(_TEMPLATE_DEPTH):
        wikitext, found = _INNERMOST_TEMPLATE.subn(" ", wikitext)
        if not found:
            break
    code = mwparserfromhell.parse(_PLAIN_LINK.sub(r"\1", wikitext), skip_style_tags=True)
    return _LEFTOVERS.sub("", "".join(_prose(code, unseen)))


def _prose(code: Any, unseen: Collection[str]) -> Iterator[str]:
    for node in code.nodes if code else ():
        match type(node).__name__:
            case "Text":
                yield node.value
            case "HTMLEntity":
                yield html.unescape(str(node))
            case "Heading":
                yield from ("\n\n", *_prose(node.title, unseen), "\n\n")
            case "ExternalLink":
                yield from (" ", *_prose(node.title, unseen), " ")
            case "Wikilink":
                yield from _link(node, unseen)
            case "Tag" if not re.fullmatch(_NOT_PROSE, tag := str(node.tag).lower()):
                gap = "" if tag in ("b", "i", "u", "span", "small", "big", "font", "nowiki") else "\n"
                yield from (gap, *_prose(node.contents, unseen), gap)
            case "Comment":
                pass
            case _:
                yield " "


def _link(link: Any, unseen: Collection[str]) -> Iterator[str]:
    """`[[wikt:слово|слово]]` gives `слово`; `[[Файл: Ліс.jpg|міні]]` and `[[en:Forest]]` give nothing."""
    prefix, colon, rest = str(link.title).strip().partition(":")
    if colon and (_UNSEEN.match(str(link.title)) or prefix.strip().casefold() in unseen):
        yield " "
    elif link.text or not colon or (rest.startswith(" ") and not prefix.islower()):
        # An article's own colon has a space after it.
        yield from _prose(link.text or link.title, unseen)
    else:
        yield rest if prefix.lower() in ("wikt", "w") else " "
