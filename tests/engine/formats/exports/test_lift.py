from uuid import UUID
from xml.etree import ElementTree

from acquisition.engine.formats.exports.lift import write_lift
from acquisition.engine.formats.exports.records import Entry
from acquisition.engine.formats.imports import open_lexicon
from acquisition.engine.language import load_language
from tests.support.exports import FROM_FIELDWORKS, awkward_entries, content, summary_for, table


def parsed(entries):
    return ElementTree.fromstring(content(write_lift(entries, summary_for(entries))))


def test_an_xml_parser_reads_back_every_entry_and_cell():
    entries = awkward_entries()
    lift = parsed(entries)
    assert lift.get("version") == "0.13"
    assert "Слова <&>" in (description := lift.findtext("header/description/form/text"))
    assert "97.0%" in description
    for entry, element in zip(entries, lift.findall("entry"), strict=True):
        assert element.findtext("lexical-unit/form[@lang='uk']/text") == entry.lemma
        cells = {
            (variant.findtext("form/text"), trait.get("value", ""))
            for variant in element.findall("variant")
            for trait in variant.findall("trait[@name='paradigm']") or [{}]
        }
        assert cells == set(map(tuple, entry.cells))


def test_homonyms_are_numbered_and_guids_outlast_other_entries():
    entries = [entry for entry in awkward_entries() if entry.lemma == "мати"]
    noun, verb = parsed(entries).findall("entry")
    assert (noun.get("order"), verb.get("order")) == ("1", "2")
    assert verb.find("sense/grammatical-info").get("value") == "Verb"
    assert parsed(entries[1:]).find("entry").get("guid") == verb.get("guid") != noun.get("guid")


def test_a_character_that_xml_forbids_does_not_spoil_the_file():
    assert parsed([table("a\x0bb", "N", "a\x01b=N")]).findtext("entry/variant/form/text") == "a b"


def through_morphweb(xml, **changes):
    """Reads a file of one word and writes it again, with changes to the entry's fields or details."""
    lexicon = open_lexicon(xml.encode(), "a.lift", load_language("uk"))
    (read,) = lexicon
    read |= changes
    entry = Entry(read["lemma"], read["pos"], read["cells"], read["class"], "", read.get("features", ""), details=read)
    return content(write_lift([entry], summary_for([entry]), lexicon.unused_xml)).decode()


def elements(xml):
    return {(each.tag, *sorted(each.items()), (each.text or "").strip()) for each in ElementTree.XML(xml).iter()}


def test_a_file_from_fieldworks_comes_back_with_all_that_it_held():
    once = through_morphweb(FROM_FIELDWORKS)
    assert {each[0] for each in elements(FROM_FIELDWORKS) ^ elements(once)} == {"lift", "trait"}
    assert {each[0] for each in elements(FROM_FIELDWORKS) - elements(once)} == {"lift"}
    assert once.count("<variant>") == 1 and "Exported by Morphweb" in once
    assert elements(through_morphweb(once)) == elements(once)


def test_changes_are_written_into_an_imported_entry_and_touch_nothing_else():
    changes = {"lemma": "злива", "stressed": "зли\u0301ва", "class": "b", "gloss": "liják; strom", "usage": "rare"}
    xml = through_morphweb(FROM_FIELDWORKS, **changes, note="two\nlines", cells=[["зливи", "N;GEN;SG"]])
    (read,) = open_lexicon(xml.encode(), "a.lift", load_language("uk"))
    assert read.items() >= (changes | {"note": "two\nlines", "cells": [["зливи", "N;GEN;SG"]]}).items()
    assert [sense["guid"] for sense in read["senses"]] == ["s1", "s2"]
    assert all(kept in xml for kept in ("Pflaume", "slyva", "Common noun-infl-class", "[gen:f]", "Стигла", "/_#"))


def test_an_entry_and_its_sense_keep_their_guids_through_a_correction():
    entry = table("рука", "N", "рука=N;NOM;SG")._replace(guid="g", class_name="a", details={"gloss": "hand"})
    before, after = (parsed([each]).find("entry") for each in (entry, entry._replace(lemma="ріка", class_name="b")))
    assert before.get("guid") == after.get("guid") == "g"
    assert UUID(before.find("sense").get("id")) == UUID(after.find("sense").get("id"))
    assert after.find("sense/grammatical-info/trait[@name='Noun-infl-class']").get("value") == "b"
    assert after.find("variant/trait[@name='morph-type']").get("value") == "stem"
