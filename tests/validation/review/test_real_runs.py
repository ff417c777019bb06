"""Review from end to end: real runs, and a simulated annotator who answers through the API."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import pytest

from acquisition.engine.review import ranker
from acquisition.packs.versions import save_pack
from acquisition.runs.context import RunContext
from acquisition.runs.settings import RunSettings
from projects.models import Project
from tests.support import derivation, lexicons
from tests.support.grammars import PACKS, small_grammar
from validation.models import Lease

TEXT, TRUTH = lexicons.made_up(600)
ROOTS = [f"{one}{vowel}{other}" for one, vowel, other in itertools.product("бгдкмт", "аиу", "лмрн")]


@dataclass
class Review:
    project: Project
    kind: str
    api: object
    run_now: Callable
    truth: Callable
    """Gives the right verdict and answer for a card."""

    def url(self, path):
        return f"/api/v1/projects/{self.project.slug}/{path}/"

    def run(self):
        self.project.runs.filter(status="queued").update(kinds=[self.kind])
        run = self.run_now(self.project, [self.kind])
        assert run.status == "done", run.error
        return self.project.editions.get(kind=self.kind, is_current=True)

    def answer(self, count, judge=None):
        """Gives the cards, each with the reason that it was served for and the verdict that it got."""
        cards = self.api.post(self.url(f"queue/{self.kind}"), {"count": count}).json()["results"]
        reasons = dict(Lease.objects.values_list("candidate_id", "reason"))
        answered = []
        for card in cards:
            verdict, answer = (judge or self.truth)(card)
            body = {"candidate": card["id"], "verdict": verdict, "answer": answer}
            assert self.api.post(self.url("verdicts"), body, format="json").status_code == 201
            answered.append((card, reasons[card["id"]], verdict))
        return answered

    def judged(self):
        return RunContext(self.project.runs.first()).judged(self.kind)


@pytest.fixture(autouse=True)
def linear_model_only(monkeypatch):
    monkeypatch.setattr(ranker, "TREES_FROM", 10**9)


def set_grammar(project, old="", new=""):
    files = {path.name: path.read_text(encoding="utf-8") for path in (PACKS / "uk").iterdir()}
    assert old in files["grammar.yaml"]
    save_pack(project, files | {"grammar.yaml": files["grammar.yaml"].replace(old, new)}, by=None)


def lemmas(project, add_text):
    set_grammar(project)
    add_text(project, TEXT)

    def is_right(entry):
        tables = [each["cells"] for each in small_grammar().inflect(entry["lemma"])]
        return lexicons.is_right(entry, TRUTH) and entry["cells"] in tables

    def truth(card):
        right = list(map(is_right, (card, *card["rivals"])))
        return ("accept", None if right[0] else {"rival": right.index(True)}) if any(right) else ("reject", None)

    return truth


def pairs(project, add_text):
    """Each sentence has the forms of one noun, and two words that share only a prefix."""
    set_grammar(project)
    strangers = zip(ROOTS, ROOTS[31:] + ROOTS[:31], strict=True)
    add_text(
        project, " ".join(f"{a}ота {a}оти {a}отою роз{a}ити роз{b}ечко і я і ти і він і ми і ви." for a, b in strangers)
    )
    return lambda card: ("accept" if card["word1"][:5] == card["word2"][:5] else "reject", None)


def segmentations(project, add_text):
    add_text(project, " ".join(f"{root}ами {root}ою" for root in ROOTS))
    first_cuts = {}

    def truth(card):
        """The model's own cut is taken to be right."""
        if not first_cuts:
            first_cuts.update(project.editions.get(is_current=True).proposals.values_list("card__word", "card__morphs"))
        morphs = first_cuts[card["word"]]
        return "accept", None if card["morphs"] == morphs else {"morphs": morphs}

    return truth


def derivations(project, add_text):
    project.language = "cs"
    project.save()
    lexemes, parents = derivation.made_up(60)
    derivation.import_lexemes(project, lexemes)
    return lambda card: derivation.right_answer(card, parents)


MATERIAL = {"lemma": lemmas, "pair": pairs, "segmentation": segmentations, "derivation": derivations}


@pytest.fixture
def start(project, lead, api_of, add_text, run_now):
    def start(kind):
        RunSettings.objects.create(project=project, target_precision=0.9, verdicts_per_run=0, queue_depth=160)
        review = Review(project, kind, api_of(lead), run_now, MATERIAL[kind](project, add_text))
        review.run()
        return review

    return start


def is_plainly_right(review, card):
    return review.truth(card) == ("accept", None)


@pytest.mark.parametrize("kind", MATERIAL)
def test_planted_cards_measure_a_person_and_second_looks_mend_a_slip(start, kind):
    review, slipped = start(kind), []

    def slips_once(card):
        if slipped or not is_plainly_right(review, card):
            return review.truth(card)
        slipped.append(card["id"])
        return "reject", None

    answered = review.answer(80, slips_once)
    planted = [card for card, reason, _ in answered if reason == "planted"]
    assert len(planted) >= 8 and not any(is_plainly_right(review, card) for card in planted)
    assert {frozenset(card) for card in planted} <= {frozenset(each[0]) for each in answered if each[1] != "planted"}

    for state in ("tied", "accepted"):
        (person,) = review.run().notes["people"]
        assert (person["standing"], person["overlooks"]["value"]) == ("trusted", 0)
        assert (slipped[0], "again") in [(card["id"], reason) for card, reason, _ in review.answer(25)]
        assert review.project.candidates.get(pk=slipped[0]).state == state


@pytest.mark.parametrize("kind", MATERIAL)
def test_whoever_accepts_without_looking_prevalidates_nothing_and_is_named(start, kind, lead):
    review = start(kind)
    answered = review.answer(80, lambda card: ("accept", None))
    edition = review.run()
    assert (edition.prevalidated, edition.notes["obstacle"]) == (0, "careless")
    dashboard = review.api.get(review.url(f"dashboard/{kind}"))
    assert f"{lead.username} let most of the known faults through" in str(dashboard.json()["summary"])
    real = {card["id"] for card, reason, _ in answered if reason != "planted"}
    assert set(review.project.candidates.filter(state="accepted").values_list("id", flat=True)) == real


def test_a_typed_correction_is_no_slip_and_is_not_asked_again(start):
    review, chosen = start("lemma"), []

    def corrects_one_and_rejects_one(card):
        if len(chosen) == 2 or not is_plainly_right(review, card):
            return review.truth(card)
        chosen.append(card["id"])
        return ("accept", {"cells": card["cells"][:-1]}) if len(chosen) == 1 else ("reject", None)

    review.answer(80, corrects_one_and_rejects_one)
    assert sum(bool((each.answer or {}).get("corrected")) for each in review.judged()) == 1
    asked_again = set(review.run().checks.filter(reason="again").values_list("candidate_id", flat=True))
    assert [each in asked_again for each in chosen] == [False, True]


def test_a_misspelt_ending_withdraws_its_entries_and_mending_it_brings_the_rejected_back(start, project):
    def prevalidated():
        return {each.lemma: each.as_json() for each in project.entries.filter(provenance="prevalidated")}

    def adjectives(entries):
        return {lemma for lemma, entry in entries.items() if entry["pos"] == "ADJ"}

    review = start("lemma")
    review.answer(160)
    review.run()
    before = prevalidated()
    assert len(adjectives(before)) > 50

    set_grammar(project, "ий | ого | ому | им", "ий | ого | омв | им")
    review.run()
    assert not adjectives(prevalidated())
    assert len(prevalidated()) > 0.8 * (len(before) - len(adjectives(before)))
    assert not [form for entry in project.entries.all() for form, _ in entry.cells if form.endswith("омв")]

    answered = review.answer(80)
    spoilt = {card["lemma"] for card, _, verdict in answered if verdict == "reject"} & adjectives(before)
    assert len(spoilt) > 10
    review.run()
    assert not adjectives(prevalidated())

    set_grammar(project)
    review.run()
    assert spoilt <= adjectives(prevalidated())
    kept = before.keys() & set(project.entries.values_list("lemma", flat=True))
    assert len(kept) > 0.95 * len(before)
