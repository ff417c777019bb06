"""Entries that are awkward to export, and helpers for the writers' tests."""

from datetime import UTC, datetime

from acquisition.engine.formats.exports.records import Entry, Summary
from acquisition.engine.formats.exports.streams import blocks
from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.review.contract import Estimate


def table(lemma, pos, cells, class_name=""):
    """From `form=tag, form=tag`."""
    return Entry(lemma, pos, [cell.rsplit("=", 1) for cell in cells.split(", ")], class_name, provenance="imported")


def inflected(code, words):
    grammar = load_grammar(load_language(code))
    made = (grammar.inflect(word)[0] for word in words.split())
    return [Entry(it["lemma"], it["pos"], it["cells"], it["class"], it["label"], it["features"]) for it in made]


def awkward_entries():
    odd = [
        table("Нью-Йорк", "N", "Нью-Йорк=N;NOM;SG, Нью-Йорка=N;GEN;SG"),
        table("м'яч", "N", "м'яч=N;NOM;SG, м'яча=N;GEN;SG, м'ячем=N;INS;SG"),
        table("пити", "V", "пити=V;NFIN, п'ю=V;PRS;1;SG"),
        table("США", "N", "США=N;NOM;PL"),
        table("O'Brien", "N", "O'Brien=N;NOM;SG, O'Briena=N;GEN;SG"),
        table("mladý", "ADJ", "mladý=ADJ;SG, mladá=ADJ;FEM, nemladý=ADJ;NEG, mladší=ADJ;CMPR, nejmladší=ADJ;SPRL"),
        table("být", "V", "být=V;NFIN, jsem=V;PRS;1;SG, nejsem=V;PRS;1;SG;NEG, byl=V.PTCP;PST"),
        table("нов", "ADJ", "нов=ADJ, по-нов=ADJ;CMPR, най-новият=ADJ;SPRL;DEF"),
        table("мати", "N", "мати=N;NOM;SG, матері=N;GEN;SG", "noun"),
        table("мати", "V", "мати=V;NFIN, маю=V;PRS;1;SG", "verb"),
        table("ключ", "N", "ключ=N;NOM;SG, ключа=N;GEN;SG", "thing"),
        table("ключ", "N", "ключ=N;NOM;SG, ключу=N;GEN;SG", "matter"),
        table("psát", "V", "psát=V;NFIN, píšu=V;PRS;1;SG, budu psát=V;FUT;1;SG"),
        table("Біла Церква", "N", "Біла Церква=N;NOM;SG, Білої Церкви=N;GEN;SG"),
        table("ґанок", "N", "ґанку=N;GEN;SG"),
        table("ау", "", "ау="),
        table("вода\u0301", "N", "вода\u0301=N;NOM;SG, вода=N;VOC;SG, во\u0301ду=N;ACC;SG"),
        table("G20", "N", "G20=N;NOM;SG, G20-kou=N;INS;0, G200=N;LGSPEC10"),
        table("km/h", "N", "km/h=N, km/hod=N;GEN"),
        table("END", "N", "END=N;SG, ENDu=N;GEN"),
        table("LEXICON", "N", "LEXICON=N;SG"),
        table('a!b#c%d:e;f<g>h@i?j"k&l', "N", 'a!b#c%d:e;f<g>h@i?j"k&l=N;SG, a!b#c%d:e;f<g>h@i?j"k&l!%=N;PL'),
        table("x=>y,z", "N", "x=>y,z=N;SG, x=>y,za=N;PL"),
    ]
    regular = inflected("uk", "рука книга Київ читати зелений кінь") + inflected("cs", "dělat pěkný žena")
    return sorted(odd + regular, key=lambda entry: entry.lemma)


def summary_for(entries, language="uk"):
    counts, precision = {"validated": len(entries) - 1, "prevalidated": 1}, Estimate(0.97, 0.94, 0.99, 120)
    return Summary("Слова <&>\n-- два", language, "entries", counts, precision, datetime(2025, 3, 1, tzinfo=UTC))


def content(chunks):
    return b"".join(blocks(chunks))


def save(files, folder):
    for name, chunks in files:
        (folder / name).write_bytes(content(chunks))


FROM_FIELDWORKS = """<lift version="0.13">
<header><description><form lang="en"><text>Our words</text></form></description>
<ranges><range id="etymology" href="a.lift-ranges"/></ranges><fields><field tag="own"/></fields></header>
<entry id="слива_1" guid="0b0e4bc8-5c1e-4d0b-9a53-0e3c0d6f5a11" dateCreated="2020-01-01">
  <lexical-unit><form lang="uk"><text>слива</text></form><form lang="uk-Latn"><text>slyva</text></form></lexical-unit>
  <variant><form lang="uk"><text>сливи</text></form><trait name="environment" value="/_#"/>
    <trait name="paradigm" value="N;GEN;SG"/></variant>
  <etymology type="proto" source="Slavic"/><field type="own"><form lang="en"><text>kept</text></form></field>
  <sense id="s1"><grammatical-info value="Common noun"><trait name="Common noun-infl-class" value="a"/>
    <trait name="inflection-feature" value="{nagr}[gen:f]"/></grammatical-info>
    <gloss lang="cs"><text>švestka</text></gloss><gloss lang="de"><text>Pflaume</text></gloss>
    <example><form lang="uk"><text>Стигла <span class="b">слива</span></text></form></example></sense>
  <sense id="s2"><gloss lang="cs"><text>strom</text></gloss></sense>
</entry>
<entry id="ник" guid="g2"><lexical-unit><form lang="uk"><text>ник</text></form></lexical-unit>
  <trait name="morph-type" value="suffix"/></entry>
</lift>"""
