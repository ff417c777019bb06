"""Each kind of evidence for animacy, aspect and gender, on a text in which it is the only one."""

import pytest

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.language import Language, load_language
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.proposer import rank_lemmas
from acquisition.engine.review.contract import Judged
from tests.engine.lemmas.test_best import ROOTS
from tests.support.grammars import LATIN, hypotheses_of

# Persons and things are equally likely, and have the same forms.
GRAMMAR = """
classes:
  thing: {pos: N, label: thing, example: roka, ending: a, features: INAN, weight: 1000,
          cells: {NOM;SG: a, GEN;SG: y, DAT;SG: e}}
  person: {like: thing, label: person, example: mama, features: ANIM}
"""
CLUES = """
lists: {speech: ii}
ANIM:
  - {cell: NOM, after: <speech>, odds: 100}
  - {partner: ka>a, partner_is: ANIM, odds: 20}
INAN:
  - {cell: GEN, before: oo, odds: 100}
  - {partner: ka>a, partner_is: INAN, odds: 20}
doubtful: ta
"""
FILES = {"language.yaml": LATIN, "grammar.yaml": GRAMMAR, "function-words.txt": "ii oo uu yy"}
MADE_UP = load_grammar(Language(FILES | {"clues.yaml": CLUES}))


def table(stem):
    return f" {stem}a, {stem}y, {stem}e, "


def slate_of(text, grammar=MADE_UP, accepted=()):
    entries = [grammar.entry(*each) for each in accepted]
    judged = [Judged(entry_key(entry), entry, "accept") for entry in entries]
    return rank_lemmas(Knowledge(hypotheses_of(text, grammar), judged))


def card_of(lemma, *arguments, **options):
    slate = slate_of(*arguments, **options)
    row = slate.lemmas.index(lemma)
    return slate.card(row) | {"score": slate.scores[row]}


def chance_of(feature, lemma, code, text):
    card = card_of(lemma, text, load_grammar(load_language(code)))
    return card["score"] if feature in card["features"].split(";") else 0


@pytest.mark.parametrize(
    ("code", "lemma", "feature", "forms", "evidence"),
    [
        ("uk", "мама", "ANIM", "мама, мами, мамою", "сказала мама, мама спитала, тиха мама відповіла"),
        ("uk", "поет", "ANIM", "поет, поета, поетом, поетів", "про свого поета, на поетів"),
        ("uk", "годинник", "INAN", "годинник, годинника, годинником", "на годинник, про годинники"),
        ("uk", "ділянка", "INAN", "ділянка, ділянки, ділянкою", "на ділянці, у ділянках"),
        ("uk", "учителька", "ANIM", "учителька, учительки, учителькою", "учитель, учителя, учителем, учителів"),
        ("uk", "спати", "IPFV", "спати, спав, спить, спали", "буду спати, почав спати, довго спав"),
        ("uk", "заспокоювати", "IPFV", "заспокоювати, заспокоював", "заспокоїти, заспокоїв, заспокоїли"),
        ("ru", "кухарка", "ANIM", "кухарка, кухарки, кухаркой", "сказала кухарка, кухарка спросила, кухарка вошла"),
        ("ru", "завидовать", "IPFV", "завидовать, завидовал, завидую", "стал завидовать, буду завидовать"),
        ("sk", "kráľ", "ANIM", "kráľ, kráľa, kráľom", "povedal kráľ, pre kráľa"),
        ("cs", "kmotr", "ANIM", "kmotr, kmotra, kmotrem", "řekl kmotr, pro kmotra"),
    ],
)
def test_the_clues_of_a_pack_settle_what_the_forms_leave_open(code, lemma, feature, forms, evidence):
    # The same words with commas between them are no neighbours. A partner is simply left out.
    scattered = evidence.replace(" ", ", ") if " " in evidence.replace(", ", "") else ""
    without, with_clues = (chance_of(feature, lemma, code, f"{forms}, {each}") for each in (scattered, evidence))
    assert with_clues > max(0.6, without + 0.03)


def test_a_card_whose_animacy_is_open_scores_low_and_offers_the_other():
    card = card_of("tesima", table("tesim"))
    assert card["score"] == pytest.approx(0.5, abs=0.03)
    assert {card["class"], *(rival["class"] for rival in card["rivals"])} == {"thing", "person"}


def test_a_clue_needs_its_cell_and_its_side_and_stops_at_punctuation():
    def score(phrase):
        return card_of("tesima", table("tesim") + phrase)["score"]

    assert score("ii tesima") > 0.9 < score("tesimy oo")
    assert max(map(score, ("ii tesime", "tesima ii", "ii, tesima", "tesimy. Oo"))) < 0.55


def test_a_pack_with_no_clues_leaves_the_question_open():
    assert card_of("tesima", table("tesim") + "ii tesima", load_grammar(Language(FILES)))["score"] < 0.55


@pytest.mark.parametrize(("neighbour", "expected"), [("uu", "person"), ("yy", "thing")])
def test_a_word_follows_the_sure_words_that_are_used_like_it(neighbour, expected):
    persons = "".join(f"{table(root)} ii {root}a, uu {root}e," for root in ROOTS[::2])
    things = "".join(f"{table(root)} {root}y oo, yy {root}e," for root in ROOTS[1::2])
    card = card_of("tesina", f"{persons} {things} {table('tesin')} {neighbour} tesine")
    assert (card["class"], card["score"] > 0.7) == (expected, True)


@pytest.mark.parametrize(("suffix", "expected"), [("isp", "person"), ("ism", "thing")])
def test_a_word_follows_the_sure_words_that_end_like_it(suffix, expected):
    text = "".join(f"{table(root + 'isp')} ii {root}ispa, {table(root + 'ism')} {root}ismy oo," for root in ROOTS)
    card = card_of(f"ten{suffix}a", text + table("ten" + suffix))
    assert (card["class"], card["score"] > 0.65) == (expected, True)


@pytest.mark.parametrize("answer", ["person", "thing"])
def test_an_accepted_word_speaks_for_its_partner(answer):
    card = card_of("tesimka", table("tesim") + table("tesimk"), accepted=[("tesima", answer)])
    assert (card["class"], card["score"] > 0.9) == (answer, True)


def test_what_is_said_of_a_judged_card_does_not_depend_on_its_verdict():
    text = "".join(f"{table(root)} {table(root + 'k')} uu {root}e," for root in ROOTS)
    card, other = (MADE_UP.entry(ROOTS[0] + "a", name) for name in ("thing", "person"))
    hypotheses, key = hypotheses_of(text, MADE_UP), entry_key(card)
    verdicts = Judged(key, card, "accept"), Judged(key, card, "accept", answer=other), Judged(key, card, "reject")
    first, *others = (rank_lemmas(Knowledge(hypotheses, [each])) for each in verdicts)
    for slate in others:
        assert slate.features[-1] == pytest.approx(first.features[-1], abs=0.01)
        assert slate.scores[-1] == pytest.approx(first.scores[-1], abs=0.002)


def test_a_doubtful_ending_lowers_the_score():
    text = table("tesim") + table("tesit")
    assert card_of("tesita", text)["score"] < 0.8 * card_of("tesima", text)["score"]


@pytest.mark.parametrize(("verb", "gender"), [("la", "FEM"), ("lo", "MASC")])
def test_gender_follows_the_words_that_agree_with_it(verb, gender):
    grammar = """
    classes:
      f: {pos: N, label: f, example: roka, ending: a, features: FEM, weight: 1000, cells: {NOM: a, GEN: y, DAT: e}}
      m: {like: f, label: m, example: papa, features: MASC, cells: {DAT: u}}
      verb: {pos: V, label: verb, example: bulti, ending: ti, weight: 1000, cells: {NFIN: ti, FEM: la, MASC: lo}}
    """
    # The verbs are too many and too rare to be known one by one.
    stems = [first + second for first in ROOTS[:12] for second in ROOTS[:12]]
    text = "".join(
        f"{s}eti, {s}ka {s}ela, {s}ky, {s}ke, {s}ka, {s}ka, {s}ra {s}elo, {s}ry, {s}ru, {s}ra, {s}ra, {s}ry, {s}ke,"
        for s in stems
    )
    grammar = load_grammar(Language({"language.yaml": LATIN, "grammar.yaml": grammar}))
    card = card_of("tesina", f"{text} tesiny, tesina {stems[-1]}e{verb}, tesina {stems[-2]}e{verb}", grammar)
    assert (card["features"], card["score"] > 0.6) == (gender, True)
