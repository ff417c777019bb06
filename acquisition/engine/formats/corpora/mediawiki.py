"""The articles of a MediaWiki dump, without their markup."""

import html
import re
from collections.abc import Iterator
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


class WikiText:
    """Takes the last revision of each page of the main namespace that is no redirect."""

    def __init__(self, name: str) -> None:
        self.output: list[str] = []
        self._name = name
        self._fields: dict[str, list[str]] = {}
        self._current: list[str] | None = None
        self._size = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "page":
            self._fields = {}
        elif tag in ("ns", "redirect", "text"):
            self._current = self._fields[tag] = []
            self._size = 0

    def end(self, tag: str) -> None:
        self._current = None
        if tag == "page" and "redirect" not in self._fields and "".join(self._fields.get("ns", "0")).strip() == "0":
            self.output += [prose_of("".join(self._fields.get("text", ""))), "\n\n"]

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


def prose_of(wikitext: str) -> str:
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
    return _LEFTOVERS.sub("", "".join(_prose(code)))


def _prose(code: Any) -> Iterator[str]:
    for node in code.nodes if code else ():
        match type(node).__name__:
            case "Text":
                yield node.value
            case "HTMLEntity":
                yield html.unescape(str(node))
            case "Heading":
                yield from ("\n\n", *_prose(node.title), "\n\n")
            case "ExternalLink":
                yield from (" ", *_prose(node.title), " ")
            # Files, categories and other languages are `Namespace:Name`; an article's colon has a space after it.
            case "Wikilink" if not re.match(r"[^:]+:(?! )", str(node.title)):
                yield from _prose(node.text or node.title)
            case "Tag" if not re.fullmatch(_NOT_PROSE, tag := str(node.tag).lower()):
                gap = "" if tag in ("b", "i", "u", "span", "small", "big", "font", "nowiki") else "\n"
                yield from (gap, *_prose(node.contents), gap)
            case "Comment":
                pass
            case _:
                yield " "
