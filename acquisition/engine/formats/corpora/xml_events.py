"""Stream XML through Expat, with limits on entities and depth. Nothing outside the file is ever loaded."""

import re
from collections.abc import Iterable, Iterator
from html.entities import html5
from typing import Protocol
from xml.parsers import expat

from acquisition.engine.errors import LineError
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora.documents import batched

_FEED_BYTES = 1 << 16
_REFERENCE = re.compile(r"&([^#;\s][^;\s]*);")


class Target(Protocol):
    """Takes elements by their names without a prefix, and leaves text in `output`."""

    output: list[str]

    def start(self, tag: str, attributes: dict[str, str]) -> None: ...
    def end(self, tag: str) -> None: ...
    def data(self, text: str) -> None: ...


class _Parser:
    def __init__(self, name: str, target: Target) -> None:
        self._name, self._target = name, target
        self._entities: dict[str, str] = {}
        self._depth = 0
        self.expat = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        # With a DTD assumed, `&nbsp;` reaches the handler for skipped entities and is no error.
        parser.UseForeignDTD(True)
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = target.data
        parser.SkippedEntityHandler = lambda entity, _: target.data(html5.get(f"{entity};", " "))
        parser.EntityDeclHandler = self._declare
        parser.ExternalEntityRefHandler = self._external

    def error(self, code: str, template: str, *values: object) -> LineError:
        return LineError(self._name, self.expat.CurrentLineNumber, code, template, *values)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > limits.MAX_XML_DEPTH:
            raise self.error("xml_too_deep", "elements are nested more than %(limit)s deep", limits.MAX_XML_DEPTH)
        self._target.start(tag.rpartition(":")[2], attributes)

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self._target.end(tag.rpartition(":")[2])

    def _declare(self, entity: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        def expansion(reference: re.Match[str]) -> str:
            if reference[1] not in self._entities and f"{reference[1]};" not in html5:
                raise self.error(
                    "entity_order",
                    "the XML entity %(entity)r uses %(other)r before that is declared",
                    entity,
                    reference[1],
                )
            return self._entities.get(reference[1], " ")

        value = value or ""
        expanded = value if len(value) > limits.MAX_ENTITY_LENGTH else _REFERENCE.sub(expansion, value)
        if len(expanded) > limits.MAX_ENTITY_LENGTH:
            raise self.error(
                "entity_too_long",
                "the XML entity %(entity)r expands to more than %(limit)s characters",
                entity,
                limits.MAX_ENTITY_LENGTH,
            )
        self._entities["%" * is_parameter + entity] = expanded
        if len(self._entities) > limits.MAX_ENTITIES:
            raise self.error("too_many_entities", "more than %(limit)s XML entities are declared", limits.MAX_ENTITIES)

    def _external(self, context: str | None, *_: str | None) -> int:
        if context:
            raise self.error("external_entity", "an XML entity refers to another file; such entities are not loaded")
        return 1


def parse_xml(pieces: Iterable[bytes], name: str, target: Target) -> Iterator[bytes]:
    parser = _Parser(name, target)
    fed = 0
    try:
        for piece in pieces:
            # A blank line before the declaration is a common slip, and harmless.
            piece = piece if fed else piece.lstrip()
            while piece:
                # Expat rescans an unfinished tag at every feed, so feeds grow with it.
                size = max(_FEED_BYTES, fed - parser.expat.CurrentByteIndex)
                parser.expat.Parse(piece[:size], False)
                fed, piece = fed + len(piece[:size]), piece[size:]
                if fed - parser.expat.CurrentByteIndex > limits.MAX_TAG_BYTES:
                    raise parser.error(
                        "tag_too_long",
                        "a tag or comment is longer than %(limit)s",
                        limits.size_text(limits.MAX_TAG_BYTES),
                    )
                yield from drain(target)
        parser.expat.Parse(b"", True)
    except expat.ExpatError as error:
        raise not_well_formed(name, error.lineno, expat.ErrorString(error.code)) from None
    yield from drain(target)


def not_well_formed(name: str, line: int, detail: str) -> LineError:
    return LineError(name, line, "bad_xml", "not well-formed XML: %(detail)s", detail)


def drain(target: Target) -> Iterator[bytes]:
    yield from batched(target.output)
    target.output.clear()


def starts_well_formed(head: bytes) -> bool:
    parser = expat.ParserCreate("utf-8")
    parser.UseForeignDTD(True)
    try:
        parser.Parse(head, False)
    except expat.ExpatError:
        return False
    return True
