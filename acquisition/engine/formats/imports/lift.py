"""LIFT, the format of FieldWorks and WeSay. What Morphweb does not use is kept as XML, to be written out again."""

import io
import re
from collections.abc import Iterator
from typing import Any

from acquisition.engine.errors import InputError
from acquisition.engine.formats.corpora.xml_events import not_well_formed
from acquisition.engine.formats.imports.gathering import BadRow, BadRows, Entry, Gatherer
from acquisition.engine.formats.imports.tags import UNKNOWN_POS, pos_of

# Morph types that are no words: suffix, prefixing interfix, bound root and the like.
_BOUND = re.compile(r"fix\b|^bound ")
_TRAIT = "trait[@name=$name]/@value"
_INFLECTION_FEATURE = re.compile(r"\b(?:gen|anim|asp)\w*:(\w+)", re.IGNORECASE)


def read_lift(text: str, name: str, language_code: str, bad: BadRows, unused: list[str]) -> Iterator[Entry]:
    """`unused` gets the XML of the header, and of entries that give no word."""
    from lxml import etree

    def xml_of(element: Any) -> str:
        return str(etree.tostring(element, encoding="unicode", with_tail=False))

    events = etree.iterparse(
        io.BytesIO(text.lstrip().encode()), ("start", "end"), encoding="utf-8", resolve_entities="internal"
    )
    try:
        _, root = next(events)
        if root.tag != "lift":
            kind = root.tag.rpartition("}")[2][:40]
            raise InputError("other_xml", "%(name)s is XML of another kind (<%(root)s>), not LIFT.", name, kind)
        for event, element in events:
            if event == "start" or element.getparent() is not root:
                continue
            try:
                entry = _entry(element, language_code) if _is_word(element) else None
            except BadRow as cause:
                entry = None
                bad.add(name, element.sourceline, cause)
            if entry:
                yield entry | {"lift": xml_of(element)}
            else:
                unused.append(xml_of(element))
            element.clear()
    except etree.XMLSyntaxError as error:
        raise not_well_formed(name, error.lineno or 1, error.msg.partition(", line")[0]) from None


def _is_word(element: Any) -> bool:
    return (
        element.tag == "entry" and not element.get("dateDeleted") and not _BOUND.search(_trait(element, "morph-type"))
    )


def _entry(element: Any, language_code: str) -> Entry:
    """Takes the cells out of the element, since an export writes those anew."""
    said, gathered = fields_of(element, language_code), Gatherer()
    variants = element.xpath("variant[trait/@name='paradigm']")
    cells = [(form_in(each, language_code), tag) for each in variants for tag in each.xpath(_TRAIT, name="paradigm")]
    for form, tag in cells or [(said["headword"], said["pos"])]:
        gathered.add(said["headword"], form, str(tag), said["pos"], said["class"], features=said["features"])
    for variant in variants:
        for trait in variant.findall("trait[@name='paradigm']"):
            variant.remove(trait)
        if not variant.attrib and not variant.xpath("*[not(self::form or @name='morph-type')] | form[2]"):
            element.remove(variant)
    extras = {"guid": element.get("guid"), "senses": senses_of(element)}
    extras |= {name: said[name] for name in ("gloss", "note", "usage")}
    return next(iter(gathered)) | {key: value for key, value in extras.items() if value}


def fields_of(element: Any, language_code: str) -> dict[str, str]:
    """What Morphweb uses of an entry, its cells apart."""
    # In FieldWorks the lexical unit may be a bare stem, and then the citation form is the lemma.
    headwords = (form_in(element.find(tag), language_code) for tag in ("citation", "lexical-unit"))
    info = element.find("sense/grammatical-info")
    category = info.get("value", "") if info is not None else ""
    parts = (pos_of(name.upper()) for name in reversed(re.findall("[A-Za-z]+", category)))
    features = [_trait(info, "features"), *_INFLECTION_FEATURE.findall(_trait(info, "inflection-feature"))]
    glosses = (next(iter(sense["glosses"].values())) for sense in senses_of(element) if sense["glosses"])
    return {
        "headword": next(filter(None, headwords), ""),
        "pos": next((pos for pos in parts if pos != UNKNOWN_POS), UNKNOWN_POS),
        "class": (_trait(info, f"{category}-infl-class") or _trait(info, "inflection-class"))[:200],
        "features": ";".join(filter(None, features)),
        "gloss": "; ".join(dict.fromkeys(glosses)),
        "note": element.xpath("string(note[not(@type)]/form/text)").strip(),
        "usage": _trait(element.find("sense"), "usage-type"),
    }


def senses_of(element: Any) -> list[dict[str, Any]]:
    return [
        {"guid": sense.get("id", ""), "glosses": _texts(sense, "gloss") or _texts(sense, "definition/form")}
        for sense in element.iter("sense", "subsense")
    ]


def _trait(element: Any, name: str) -> str:
    return "" if element is None else " ".join(element.xpath(_TRAIT, name=name))


def _texts(element: Any, path: str) -> dict[str, str]:
    """The first text in each language."""
    texts: dict[str, str] = {}
    for each in element.iterfind(path):
        if text := str(each.xpath("normalize-space(text)")):
            texts.setdefault(each.get("lang", ""), text)
    return texts


def form_in(element: Any, language_code: str) -> str:
    """An entry may be spelt in several writing systems, such as `uk` and `uk-fonipa`."""
    texts = {} if element is None else _texts(element, "form")
    return texts.get(language_code) or next(iter(texts.values()), "")
