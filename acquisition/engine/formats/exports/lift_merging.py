"""Write Morphweb's changes into the LIFT that was imported, and leave all else in it as it came."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import deepcopy
from typing import Any
from uuid import NAMESPACE_URL, uuid5

from acquisition.engine.formats.exports.records import EXPORTED_BY
from acquisition.engine.formats.imports.gathering import LEMMA, word_of
from acquisition.engine.formats.imports.lift import fields_of, form_in, senses_of
from acquisition.engine.formats.imports.tags import word_features
from acquisition.engine.tags import tag_key

Element = Any


def merged_entry(own_xml: str, original_xml: str, language: str) -> str:
    """The original, with the cells of Morphweb's own entry and those of its fields that now differ."""
    own, entry = _parse(own_xml), _parse(original_xml)
    now, was = fields_of(own, language), fields_of(entry, language)
    if not entry.get("guid"):
        entry.set("guid", own.get("guid"))
    if now["headword"] != was["headword"]:
        is_other_word = word_of(now["headword"], LEMMA) != word_of(was["headword"], LEMMA)
        if is_other_word and entry.find("citation") is None:
            _set_text(entry.find("lexical-unit"), "form", language, form_in(own.find("lexical-unit"), language))
        if fields_of(entry, language)["headword"] != now["headword"]:
            _set_text(_child(entry, "citation"), "form", language, now["headword"])
    if now["note"] != was["note"]:
        _replace(entry, "note[not(@type)][1]", own)
    _replace(entry, "trait[@name='provenance']", own)
    _merge_cells(entry, own, language, bare=(now["headword"], now["pos"]))
    _merge_sense(entry, own, now, was)
    for number, sense in enumerate(entry.iter("sense", "subsense")):
        if not sense.get("id"):
            sense.set("id", str(uuid5(NAMESPACE_URL, f"morphweb:{entry.get('guid')}/sense{number or ''}")))
    return _xml(entry)


def _merge_cells(entry: Element, own: Element, language: str, bare: tuple[str, str]) -> None:
    variants = own.findall("variant")
    tags = own.xpath("variant/trait[@name='paradigm']/@value")
    if [(form_in(each, language), *tags) for each in variants] == [bare]:
        # The one cell that an import gives to a word without a table.
        return
    original = {form_in(each, language): each for each in entry.findall("variant")}
    for variant in variants:
        if (same := original.get(form_in(variant, language))) is None:
            entry.append(variant)
        else:
            same.extend(variant.findall("trait[@name='paradigm']"))


def _merge_sense(entry: Element, own: Element, now: dict[str, str], was: dict[str, str]) -> None:
    """Only the first sense changes."""
    features = [tag_key(word_features("", each["pos"], (), each["features"])) for each in (now, was)]
    is_regrouped = (now["pos"], now["class"], features[0]) != (was["pos"], was["class"], features[1])
    if not is_regrouped and (now["usage"], now["gloss"]) == (was["usage"], was["gloss"]):
        return
    sense, own_sense = _child(entry, "sense"), _child(own, "sense")
    if now["pos"] != was["pos"]:
        _replace(sense, "grammatical-info", own_sense)
    elif is_regrouped and (info := sense.find("grammatical-info")) is not None:
        own_info = _child(own_sense, "grammatical-info")
        for trait in own_info.xpath("trait[contains(@name, '-infl-class')]"):
            trait.set("name", f"{info.get('value')}-infl-class")
        own_traits = "trait[contains(@name, '-infl-class') or @name='inflection-class' or @name='features']"
        _replace(info, own_traits, own_info)
    if now["usage"] != was["usage"]:
        _replace(sense, "trait[@name='usage-type']", own_sense)
    if now["gloss"] != was["gloss"]:
        first, *later = (each["glosses"] for each in senses_of(entry))
        theirs = {part for each in later for text in each.values() for part in text.split("; ")}
        gloss = "; ".join(part for part in now["gloss"].split("; ") if part not in theirs)
        _set_text(sense, "gloss", next(iter(first), own_sense.xpath("string(gloss/@lang)")), gloss)


def merged_header(own_xml: str, unused: Sequence[str]) -> str:
    """With the description, ranges and fields of every imported file. Of two with one name, the newer stays."""
    header = _parse(own_xml)
    summary = header.findtext("description/form/text")
    for original in (each for each in map(_parse, unused) if each.tag == "header"):
        if (description := original.xpath("string(description)").strip()) and not description.startswith(EXPORTED_BY):
            _replace(header, "description", original)
        for tag, key in (("ranges", "id"), ("fields", "tag")):
            for part in original.iterfind(f"{tag}/*"):
                group = _child(header, tag)
                group[:] = [*(each for each in group if each.get(key) != part.get(key)), deepcopy(part)]
    is_displaced = header.findtext("description/form/text") != summary
    return (f"<!-- {summary.replace('--', '––')} -->\n" if is_displaced else "") + _xml(header)


def other_entries(unused: Iterable[str], written: Collection[object]) -> Iterator[str]:
    """Affixes and deleted entries, each once, as the newest file has it."""
    elements = ((xml, _parse(xml)) for xml in unused)
    newest = {each.get("guid") or each.get("id") or xml: xml for xml, each in elements if each.tag != "header"}
    return (xml for name, xml in newest.items() if name not in written)


def _replace(parent: Element, path: str, source: Element) -> None:
    for old in parent.xpath(path):
        parent.remove(old)
    parent.extend(map(deepcopy, source.xpath(path)))


def _set_text(parent: Element, tag: str, language: str, text: str) -> None:
    """Other writing systems keep their spelling."""
    old = parent.xpath(f"{tag}[@lang=$language]", language=language)[:1]
    if text:
        new = parent.makeelement(tag, lang=language)
        _child(new, "text").text = text
        parent.insert(parent.index(old[0]) if old else 0, new)
    for each in old:
        parent.remove(each)


def _child(parent: Element, tag: str) -> Element:
    if parent.find(tag) is None:
        parent.append(parent.makeelement(tag))
    return parent.find(tag)


def _parse(xml: str) -> Element:
    from lxml import etree

    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False))


def _xml(element: Element) -> str:
    from lxml import etree

    return str(etree.tostring(element, encoding="unicode"))
