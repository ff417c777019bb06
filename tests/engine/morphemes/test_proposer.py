import pytest

from acquisition.engine.errors import InputError
from acquisition.engine.morphemes.best import train_best
from acquisition.engine.morphemes.comparison import MODELS, compare_models, score_model
from acquisition.engine.morphemes.proposer import propose_segmentations, typed_segmenter, validated_segmentations
from acquisition.engine.morphemes.segmentation import Analysis, notation, parse_notation, word_of
from acquisition.engine.morphemes.segmenter import Segmenter
from acquisition.engine.review.contract import Judged, ReviewSettings
from tests.support.morphemes import examples


def propose(chances, judged=()):
    analyses = [Analysis(parse_notation(text), chance) for text, chance in chances.items()]
    counts = {word_of(analysis.morphs): 3 for analysis in analyses}
    return propose_segmentations(analyses, counts, "best", judged, ReviewSettings()).proposals


def test_doubtful_words_come_first():
    chances = {notation(morphs): 0.99 for morphs in examples()} | {"эхо:ROOT": 0.2, "рук:ROOT/а:END": 0.6}
    taught = [proposal for proposal in propose(chances) if proposal.draw["reason"] != "audit"]
    assert [proposal.card["word"] for proposal in taught[:2]] == ["эхо", "рука"]
    assert taught[0].position == 0


def test_a_correction_is_what_the_model_learns_and_closes_the_word():
    [proposal] = propose({"рука:ROOT": 0.5})
    judged = [Judged(proposal.key, proposal.card, "accept", {"morphs": [["рук", "ROOT"], ["а", "END"]]})]
    assert validated_segmentations(judged) == [parse_notation("рук:ROOT/а:END")]
    assert propose({"рук:ROOT/а:END": 1.0}, judged) == []


def test_a_rejected_word_returns_only_with_another_cut():
    [proposal] = propose({"рука:ROOT": 0.5})
    judged = [Judged(proposal.key, proposal.card, "reject")]
    assert validated_segmentations(judged) == propose({"рука:ROOT": 0.5}, judged) == []
    assert [each.key for each in propose({"рук:ROOT/а:END": 0.5}, judged)] == ["рук:ROOT/а:END"]


def test_a_project_has_types_even_with_an_untyped_dictionary(russian):
    validated = [parse_notation("быстр:ROOT/о:SUFF")]
    model = train_best(russian, [parse_notation("пере/ход/ы"), parse_notation("дом/а")], validated)
    analyses = typed_segmenter(model, russian, validated).analyse(["переходы", "быстро"])
    assert [notation(each.morphs) for each in analyses] == ["пере:PREF/ход:ROOT/ы:END", "быстр:ROOT/о:SUFF"]


def test_scores_count_cuts_and_whole_words(russian):
    guesses = [Analysis(parse_notation(text)) for text in ("ру:ROOT/к:SUFF/а:END", "по:ROOT/ход:ROOT")]
    gold = [parse_notation(text) for text in ("рук:ROOT/а:END", "по:PREF/ход:ROOT")]
    scores = score_model("x", Segmenter("x", russian, True, lambda words: guesses), gold)
    assert (scores.precision, scores.recall, scores.f) == pytest.approx((2 / 3, 1, 0.8))
    assert (scores.word_accuracy, scores.typed_word_accuracy) == (0.5, 0)


def test_models_are_compared_on_words_that_none_of_them_has_seen(russian):
    # No model can guess cuts that follow no pattern, so any right answer would have come from a leak.
    words = [word_of(morphs) for morphs in examples(["пар", "дул", "гас"]) if "-" not in word_of(morphs)]
    validated = [parse_notation(f"{word[:1]}:ROOT/{word[1:-1]}:LINK/{word[-1:]}:ROOT") for word in words]
    comparison = compare_models(russian, [], validated)
    assert (comparison.held_out, comparison.trained_on) == (10, 14)
    assert [scores.model for scores in comparison.scores] == list(MODELS)
    assert (comparison.scores[0].answered_by, comparison.scores[0].word_accuracy) == ("rules_corrected", 0)


def test_a_comparison_says_how_many_validated_words_it_needs(russian):
    with pytest.raises(InputError, match="needs 20 validated words that are in no dictionary; there are 0"):
        compare_models(russian, examples(), examples())


def test_a_planted_cut_is_one_letter_out_and_teaches_nothing():
    analyses = [Analysis(morphs, 0.99) for morphs in examples()]
    counts = {word_of(each.morphs): 3 for each in analyses}
    settings = ReviewSettings(second_looks=True, planted=True)
    ranking = propose_segmentations(analyses, counts, "best", [], settings)
    cuts = {each.card["word"]: each.card["morphs"] for each in ranking.proposals}
    assert ranking.checks
    for check in ranking.checks:
        pairs = zip(check.card["morphs"], cuts[check.card["word"]], strict=True)
        assert sum(abs(len(planted[0]) - len(right[0])) for planted, right in pairs) == 2
    judged = [Judged(each.key, each.card, "accept", draw={"reason": "planted"}) for each in ranking.checks]
    assert validated_segmentations(judged) == []
    assert propose_segmentations(analyses, counts, "best", judged, settings).total == ranking.total


def test_an_audit_of_one_cut_does_not_vouch_for_another():
    stems = [f"{one}{vowel}{other}к" for one in "бвгдзклмнпрстфхцчш" for vowel in "аоуи" for other in "рлнмстп"]

    def rank(template, judged):
        analyses = [Analysis(parse_notation(f"{stem}:ROOT/а:END"), 0.99) for stem in stems]
        analyses += [Analysis(parse_notation(template.format(stem)), 0.99) for stem in stems]
        counts = {word_of(each.morphs): 3 for each in analyses}
        return propose_segmentations(analyses, counts, "best", judged, ReviewSettings(0.9)).proposals

    judged = [Judged(each.key, each.card, "accept", draw=each.draw) for each in rank("{}:ROOT/ами:END", [])[:400]]
    for template, endings in (("{}:ROOT/ами:END", {"а", "ами"}), ("{}а:ROOT/ми:END", {"а"})):
        assert {each.card["morphs"][-1][0] for each in rank(template, judged) if each.prevalidated} == endings
