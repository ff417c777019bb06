import unicodedata

import pytest

from acquisition.engine.errors import InputError
from acquisition.engine.grammar.completion.completer import Completer, completer_for
from acquisition.engine.grammar.completion.rows import complete_rows, read_unimorph
from acquisition.engine.grammar.learning.examples import read_examples
from acquisition.engine.grammar.learning.pack import learn_pack
from acquisition.engine.language import Language, load_language


def pack(tags, tables):
    """The first form of each table is its lemma."""
    rows = [
        f"{table.split(',')[0]}\t{form}\t{tag}"
        for table in tables.split("|")
        for form, tag in zip(table.split(","), tags.split(), strict=True)
    ]
    return Language(learn_pack(read_examples("\n".join(rows).encode()), "xx"))


def complete(language, tags, table):
    cells = dict(zip(tags.split(), table.split(","), strict=True))
    given = {tag: form for tag, form in cells.items() if form}
    found = Completer(language).complete(
        table.split(",")[0], tags[0], given, [tag for tag in cells if tag not in given]
    )
    return ",".join(given.get(tag) or found[tag].form for tag in cells)


NOUN, VERB = "N;SG N;PL N;DAT;PL", "V;NFIN V;PST V.PTCP"
GERMAN = "Tag,Tage,Tagen|Hund,Hunde,Hunden|Gast,Gäste,Gästen|Kind,Kinder,Kindern|Frau,Frauen,Frauen"


@pytest.mark.parametrize(
    ("tags", "examples", "given", "whole"),
    [
        (NOUN, GERMAN, "Wald,Wälder,", "Wald,Wälder,Wäldern"),
        (NOUN, GERMAN, "Mast,,", "Mast,Mäste,Mästen"),
        (VERB, "sing,sang,sung|drink,drank,drunk|walk,walked,walked", "swim,swam,", "swim,swam,swum"),
        (VERB, "sagen,sagte,gesagt|machen,machte,gemacht", "lernen,,", "lernen,lernte,gelernt"),
        (VERB, "hap,do të hap,kam hapur|mat,do të mat,kam matur", "nis,,", "nis,do të nis,kam nisur"),
        (VERB, "kataba,kutiba,maktūb|darasa,durisa,madrūs", "fataḥa,,", "fataḥa,futiḥa,maftūḥ"),
        ("N;SG N;PL", "bád,na bháid|cat,na chait|dán,na dháin", "mac,", "mac,na mhaic"),
        ("N;SG N;PL", "लड़का,लड़के|कमरा,कमरे|किताब,किताबें", "बेटा,", "बेटा,बेटे"),
        ("N;SG N;PL", "ספר,ספרים|תמונה,תמונות", "מדינה,", "מדינה,מדינות"),
        ("N;SG N;GEN N;ACC", "вода́,води́,во́ду|нора́,нори́,но́ру", "гора́,,", "гора́,гори́,го́ру"),
    ],
)
def test_a_table_follows_from_a_few_examples(tags, examples, given, whole):
    assert complete(pack(tags, examples), tags, given) == whole


def test_an_ending_follows_the_harmony_of_the_stem_and_not_its_likest_example():
    tags = "N;SG N;PL N;ESS N;ABL"
    stems = {"ev": "e", "dil": "e", "el": "e", "göz": "e", "gün": "e", "kol": "a", "dal": "a", "kız": "a", "yol": "a"}
    stems |= {"deniz": "e", "zil": "e", "pul": "a", "kalın": "a"}
    language = pack(tags, "|".join(f"{s},{s}l{v}r,{s}d{v},{s}d{v}n" for s, v in stems.items()))
    assert complete(language, tags, "tuz,,,") == "tuz,tuzlar,tuzda,tuzdan"
    assert complete(language, tags, "gül,,,") == "gül,güller,gülde,gülden"


def test_a_cell_is_surer_once_a_telling_form_is_given():
    completer = Completer(pack(NOUN, GERMAN))
    alone = completer.complete("Bild", "N", {}, ["N;DAT;PL"])["N;DAT;PL"]
    helped = completer.complete("Bild", "N", {"N;PL": "Bilder"}, ["N;DAT;PL"])["N;DAT;PL"]
    assert helped.form == "Bildern" and alone.sure < helped.sure <= 1


def test_an_example_gives_back_its_own_table_and_an_unknown_cell_is_not_sure():
    found = Completer(pack(NOUN, GERMAN)).complete("Gast", "N", {}, ["N;PL", "N;PL;GEN"])
    assert found["N;PL"] == ("Gäste", 1) and found["N;PL;GEN"].sure <= 0.1


def test_a_built_in_pack_takes_the_class_that_agrees_with_the_given_forms():
    def accusative(genitive):
        return completer_for(load_language("uk")).complete("кінь", "N", {"N;SG;GEN": genitive}, ["N;INS;SG"])[
            "N;INS;SG"
        ]

    assert accusative("коня").form == "конем" and accusative("коня").sure > 0.8


def test_a_built_in_pack_follows_a_form_that_no_class_gives():
    given = {"N;NOM;PL": "столяки", "N;DAT;PL": "столякам"}
    guess = completer_for(load_language("uk")).complete("стіл", "N", given, ["N;ESS;PL"])["N;ESS;PL"]
    assert guess.form == "столяках" and guess.sure < 0.9


def forms(text, language, **options):
    return [guess.form for guess in complete_rows(read_unimorph(text, "rows"), language, **options).values()]


def test_the_given_forms_of_one_word_teach_another_unless_each_is_taken_alone():
    rows = "Auto\tAutos\tN;PL\nKino\t\tN;PL\n"
    assert forms(rows, pack(NOUN, GERMAN)) == ["Kinos"] != forms(rows, pack(NOUN, GERMAN), alone=True)


def test_a_guess_is_in_the_unicode_form_of_the_rows():
    rows = unicodedata.normalize("NFD", "Wald\tWälder\tN;PL\nWald\t\tN;DAT;PL\n")
    assert forms(rows, pack(NOUN, GERMAN)) == [unicodedata.normalize("NFD", "Wäldern")]


def test_a_gender_in_the_tags_picks_the_examples():
    rows = "kość\tkości\tN;FEM;INS\nkość\tkość\tN;FEM;NOM\ngość\tgościem\tN;MASC;INS\ngość\tgość\tN;MASC;NOM\n"
    language = Language(learn_pack(read_examples(rows.encode()), "pl"))
    assert forms("liść\t\tN;INS;MASC\nmaść\t\tN;INS;FEM\n", language) == ["liściem", "maści"]


@pytest.mark.parametrize("row", ["Tag", "\tTage\tN;PL", "Tag\t\tмножина", "a" * 200 + "\t\tN"])
def test_a_bad_row_is_refused_with_its_line(row):
    with pytest.raises(InputError, match="line 2"):
        read_unimorph(f"Tag\t\tN;PL\n{row}\n", "rows")
