"""The text of HTML, XML, TEI and DOCX, such that markup neither fuses nor splits words."""

import re
from collections.abc import Iterable, Iterator

from acquisition.engine.errors import InputError, LineError
from acquisition.engine.formats import limits
from acquisition.engine.formats.corpora.fields import INLINE_TAGS, without_markup
from acquisition.engine.formats.corpora.xml_events import drain

PARAGRAPH = "\n\n"


def _tags(names: str) -> frozenset[str]:
    return frozenset(names.split())


_HTML_INLINE = _tags(INLINE_TAGS)
_HTML_SKIPPED = _tags("script style template noscript svg math rt rp iframe")
_XML_INLINE = _tags(
    "a add am b bold c choice corr damage em emph emphasis ex expan g hi i italic lem m reg span strong sub subst sup"
    " supplied u unclear app anchor bookmark bookmark-start bookmark-end soft-page-break"
)
_XML_WORDS = _tags("w pc tok token word")
_XML_BLOCKS = _tags("p div head title l lg s sp speaker stage item cell row note ab h li td tr v para")
_XML_LINE_BREAKS = _tags("lb pb cb br")
# Headers, running heads, deletions, variant readings and embedded files are not the text.
_XML_SKIPPED = _tags("teiheader fw del rdg binary document-info script style tracked-changes note-citation")
_UNCHOSEN = _tags("sic orig abbr")
_LINE_ENDS = re.compile(r"[\r\n]+")


class _Text:
    """Collects text, and decides at each run of tags whether it parts two words."""

    def __init__(self) -> None:
        self.output: list[str] = []
        self._skipping = 0
        self._last = " "
        self._gap = ""
        self._after_tag = False

    def _part(self, gap: str) -> None:
        self._gap = max(self._gap, gap, key=lambda text: (len(text), text == "\n"))

    def _write(self, text: str) -> None:
        # `<b>Автор</b>Іван` and `слово<sup>1</sup>` are two things, though no space is written.
        if self._after_tag and self._last.islower() and (text[0].isupper() or text[0].isdigit()):
            self._part(" ")
        self.output.append(self._gap + text)
        self._last, self._gap, self._after_tag = text[-1], "", False


class HtmlText(_Text):
    def __init__(self) -> None:
        super().__init__()
        self._preformatted = 0
        self._link_ended = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._skipping += tag in _HTML_SKIPPED
        self._preformatted += tag == "pre"
        if tag == "a" and self._link_ended:
            self._part(" ")
        self._edge(tag)

    def end(self, tag: str) -> None:
        self._skipping -= tag in _HTML_SKIPPED
        self._preformatted -= tag == "pre"
        self._link_ended |= tag == "a"
        self._edge(tag)

    def data(self, text: str) -> None:
        if text and not self._skipping:
            self._write(text if self._preformatted else _LINE_ENDS.sub(" ", text))
            self._link_ended = False

    def close(self) -> None:
        """lxml calls this at the end."""

    def _edge(self, tag: str) -> None:
        self._after_tag = True
        if tag not in _HTML_INLINE and tag not in _HTML_SKIPPED:
            self._part("\n" if tag == "br" else " " if tag in ("img", "q", "label") else PARAGRAPH)


def parse_html(pieces: Iterable[bytes], name: str) -> Iterator[bytes]:
    from lxml import etree

    target = HtmlText()
    parser = etree.HTMLParser(target=target, encoding="utf-8", no_network=True, huge_tree=True)
    silent_bytes = 0
    try:
        for piece in pieces:
            # Pages joined end to end would stop at the first closing tag.
            parser.feed(re.sub(rb"(?i)</(?:html|body)\s*>", b"<p>", piece))
            silent_bytes = 0 if target.output else silent_bytes + len(piece)
            if silent_bytes > limits.MAX_RECORD_BYTES:
                raise InputError(
                    "markup_too_long",
                    "%(name)s has more than %(limit)s of markup in a row.",
                    name,
                    limits.size_text(limits.MAX_RECORD_BYTES),
                )
            yield from drain(target)
        parser.close()
    except etree.XMLSyntaxError as error:
        raise LineError(name, error.lineno or 1, "bad_html", "not readable as HTML") from None
    yield from drain(target)


class XmlText(_Text):
    """An unknown element is inline where it touches its parent's text, and parts words where it touches a sibling."""

    def __init__(self) -> None:
        super().__init__()
        self._open: list[str] = []
        self._unknown_started = self._unknown_ended = False
        self._held = ""
        self._word_goes_on = False
        self._waiting = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._flush()
        tag = tag.lower()
        if self._skipping or tag in _XML_SKIPPED or (tag in _UNCHOSEN and self._open[-1:] == ["choice"]):
            self._skipping += 1
            return
        self._open.append(tag)
        if tag in _XML_LINE_BREAKS and attributes.get("break") == "no":
            self._held, self._word_goes_on = "", True
        elif tag in _XML_LINE_BREAKS:
            self._part("\n")
        elif tag == "pc":
            self._after_tag = True
        elif self._is_unknown(tag):
            self._unknown_started = True

    def end(self, tag: str) -> None:
        self._flush()
        if self._skipping:
            self._skipping -= 1
        elif (tag := self._open.pop()) not in _XML_LINE_BREAKS and self._is_unknown(tag):
            self._unknown_ended = True

    def data(self, text: str) -> None:
        # Feeds and exports of blogs hold escaped HTML, whose tags may arrive in parts.
        self._waiting += "" if self._skipping else text
        if len(self._waiting) > limits.MEGABYTE:
            self._flush()

    def _flush(self) -> None:
        text, self._waiting = self._waiting, ""
        if not text or (text.isspace() and self._open[-1:] in (["choice"], ["subst"], ["app"])):
            return
        text = without_markup(text)
        if self._word_goes_on:
            text = text.lstrip()
        # A hyphen and spaces at the end wait, in case `<lb break="no"/>` follows.
        body = text.rstrip().removesuffix("-")
        if body:
            if self._unknown_started and self._unknown_ended:
                self._part("\n")
            if self._held:
                self.output.append(self._held)
                self._last, self._held = self._held[-1], ""
            self._write(body)
            self._unknown_started = self._unknown_ended = self._word_goes_on = False
        # Indentation between elements says nothing about sentences.
        self._held = (self._held + (" " if text.isspace() else text[len(body) :]))[-8:]

    def _is_unknown(self, tag: str) -> bool:
        self._after_tag = True
        if tag in _XML_BLOCKS:
            # OpenDocument writes a run of spaces as an empty `s`, so that one cannot end a paragraph.
            self._part("\n" if tag in ("s", "l", "v") else PARAGRAPH)
        elif tag in _XML_WORDS:
            self._part(" ")
        return tag not in _XML_BLOCKS and tag not in _XML_WORDS and tag not in _XML_INLINE


class DocxText:
    """Word cuts words into runs at will. Only `t` holds text, so deletions and field codes drop out."""

    _SIGNS = {"p": PARAGRAPH, "tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "sym": " ", "ptab": " "}

    def __init__(self) -> None:
        self.output: list[str] = []
        self._in_text = False
        self._skipping = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._skipping += tag in ("Fallback", "moveFrom")
        self._in_text = tag == "t"
        if tag in self._SIGNS and not self._skipping:
            self.output.append(self._SIGNS[tag])

    def end(self, tag: str) -> None:
        self._skipping -= tag in ("Fallback", "moveFrom")
        self._in_text = False
        if tag == "p":
            self.output.append(PARAGRAPH)

    def data(self, text: str) -> None:
        if self._in_text and not self._skipping:
            self.output.append(text)
