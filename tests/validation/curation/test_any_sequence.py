"""Random sequences of everything that changes a lexicon, checked after each step against the log alone."""

import random
from collections import Counter

import pytest
from django.db import transaction

from acquisition.engine.tags import table_digest
from acquisition.models import Claim, Proposal, State
from tests.support.packs import GRAMMAR
from validation.models import Stance
from validation.review import outcomes

WORDS = ["липа", "лапа", "лип", "рука"]
PEOPLE = ["lead", "annotator", "other"]
GRAMMARS = [GRAMMAR, GRAMMAR.replace("GEN;SG: и", "GEN;SG: иі"), GRAMMAR.replace("  feminine:", "  renamed:")]
STEPS = 60


class Walk:
    """Each step calls the API, and checks that the reply tells the truth."""

    def __init__(self, bench, seed):
        self.bench, self.project, self.random = bench, bench.project, random.Random(seed)
        self.files, self.replies = {}, Counter()

    def pick(self, rows):
        rows = list(rows)
        return self.random.choice(rows) if rows else None

    def entries(self):
        return {entry.pk: (entry.as_json(), entry.provenance) for entry in self.project.entries.order_by("id")}

    def accept(self):
        self._answer("accept", self.pick([{}, {"rival": 1}, {"singular_only": True}, {"cells": [["лип", "N;VOC"]]}]))

    def reject(self):
        self._answer(self.pick(["reject", "exclude"]), None)

    def _answer(self, verdict, answer):
        person = self.pick(PEOPLE)
        self.bench.lease(person, 1)
        cards = self.project.candidates.exclude(fingerprint__startswith="edit").order_by("id")
        if card := self.pick(cards):
            reply = self.bench.judge(person, card.pk, verdict, answer=answer)
            if reply.status_code < 300:
                assert Stance.objects.get(verdict=reply.json()["id"]).verdict.verdict == verdict

    def undo(self):
        if stance := self.pick(Stance.objects.order_by("verdict_id")):
            assert (
                self.bench.call(stance.user.username, "post", f"verdicts/{stance.verdict_id}/undo/").status_code == 200
            )
            assert not Stance.objects.filter(verdict=stance.verdict_id).exists()

    def add(self):
        lemma, before = self.pick(WORDS), self.entries()
        reply = self.bench.add(self.pick(PEOPLE), lemma)
        if self._took_effect(reply, before):
            self._check_saved(reply, self.bench.table(lemma)["cells"], lemma)

    def correct(self):
        if entry := self.pick(self.project.entries.order_by("id")):
            table, before = self.bench.table(self.pick([entry.lemma, self.pick(WORDS)])), self.entries()
            cells = table["cells"][: self.pick([1, 2, 3])]
            change = {"lemma": table["lemma"], "class": table["class"], "cells": cells}
            reply = self.bench.correct(self.pick(PEOPLE), entry, **change)
            if self._took_effect(reply, before):
                self._check_saved(reply, cells, table["lemma"])
                others = [pk for pk, (each, _) in before.items() if each["lemma"] == table["lemma"]]
                assert reply.json()["id"] in (entry.pk, *others)

    def remove(self):
        if entry := self.pick(self.project.entries.order_by("id")):
            before = self.entries()
            if self._took_effect(self.bench.remove(self.pick(PEOPLE), entry), before):
                assert self.entries().keys() == before.keys() - {entry.pk}

    def _took_effect(self, reply, before):
        self.replies[reply.status_code] += 1
        if reply.status_code in (200, 201, 204):
            return True
        assert reply.status_code in (202, 400, 403) and self.entries() == before
        assert reply.status_code != 202 or self.bench.disputes()
        return False

    def _check_saved(self, reply, cells, lemma):
        saved, provenance = self.entries()[reply.json()["id"]]
        assert (saved["lemma"], provenance) == (lemma, "validated")
        assert sorted(saved["cells"]) == sorted(reply.json()["cells"]) == sorted(cells)

    def settle(self):
        if dispute := self.pick(self.bench.disputes()):
            sides = [{"side_with": each["id"]} for each in dispute["opinions"]]
            ruling = self.pick([*sides, {"verdict": "accept"}])
            assert self.bench.call("lead", "post", f"disputes/{dispute['id']}/ruling/", ruling).status_code == 201
            assert dispute["id"] not in [each["id"] for each in self.bench.disputes()]

    def import_file(self):
        def counted():
            return self.project.entries.exclude(provenance="prevalidated").count()

        lemmas, before = self.random.sample(WORDS, 2), counted()
        reply = self.bench.import_words(*lemmas, tag=self.pick(["N;NOM;SG", "SG;N;NOM", "N;VOC;SG"]))
        assert reply["status"] == "done"
        assert counted() - before == (0 if reply["id"] in self.files else reply["added"])
        self.files[reply["id"]] = lemmas

    def remove_import(self):
        if pk := self.pick(self.files):
            assert self.bench.call("lead", "delete", f"imports/{pk}/").status_code == 204
            del self.files[pk]

    def set_aside(self):
        self.bench.set_aside(self.pick(PEOPLE[1:]))

    def restore(self):
        for person in PEOPLE[1:]:
            self.bench.set_aside(person, False)

    def edit_grammar(self):
        before = self.entries()
        self.bench.set_grammar(self.pick(GRAMMARS))
        assert self.entries() == before
        self.run()

    def run(self):
        before, rivals = self.entries(), {word: [self.pick(each for each in WORDS if each != word)] for word in WORDS}
        self.bench.run(self.random.sample(WORDS, 2), self.random.sample(WORDS, 3), rivals, reason="audit", weight=9)
        assert all(self.entries()[pk] == each for pk, each in before.items() if each[1] != "prevalidated")


def statements(project):
    """From the verdicts: the tables that people give, and those that they took away by hand, each with its verdicts."""
    given, taken = [], []
    counted = project.verdicts.filter(stance__isnull=False).exclude(user__in=project.set_aside.values("user"))
    for candidate in project.candidates.exclude(state__in=(State.OPEN, State.DISPUTED)):
        verdicts = list(counted.filter(candidate=candidate).order_by("id"))
        verdicts = [each for each in verdicts if each.is_ruling][-1:] or verdicts
        first = verdicts[0]
        if first.verdict == "accept":
            given.append((first.answer or first.card, verdicts))
        if candidate.is_edit and (first.verdict != "accept" or first.answer):
            taken.append((first.card, first))
    return given, taken


def check_sources(walk):
    project, (given, taken) = walk.project, statements(walk.project)
    entries = list(walk.entries().values())
    listed = {(table["lemma"], provenance) for table, provenance in entries}
    assert len({table_digest(table) for table, _ in entries}) == len(entries)

    for table, verdicts in given:
        authors = {each.user_id for each in verdicts}
        was_taken = any(
            old["lemma"] == table["lemma"] and (by.is_ruling or (authors == {by.user_id} and by.pk > verdicts[-1].pk))
            for old, by in taken
        )
        assert was_taken or (table["lemma"], "validated") in listed, table
    imported = {lemma for lemmas in walk.files.values() for lemma in lemmas}
    for lemma in imported - {old["lemma"] for old, by in taken if by.is_ruling}:
        assert listed & {(lemma, "imported"), (lemma, "validated")}, lemma
    proposed = list(Proposal.objects.current(project, "lemma").filter(is_prevalidated=True))
    judged = {(each.card or {}).get("lemma") for each in project.candidates.exclude(state=State.OPEN)}
    for lemma in {each.card["lemma"] for each in proposed} - judged:
        assert lemma in {listed_lemma for listed_lemma, _ in listed}, lemma

    for table, provenance in entries:
        if provenance == "imported":
            assert table["lemma"] in imported
        else:
            cards = [each.card for each in proposed if each.candidate.state == State.OPEN]
            sources = [each for each, _ in given] if provenance == "validated" else cards
            assert table_digest(table) in map(table_digest, sources), table


def check_rebuilt(walk):
    def lexicon():
        return sorted(map(repr, walk.entries().values()))

    project, before = walk.project, lexicon()
    with transaction.atomic():
        project.entries.all().delete()
        project.claims.filter(source__in=(Claim.Source.CARD, Claim.Source.EDIT)).delete()
        project.candidates.update(state=State.OPEN, card=None, answer=None, served=None, backing=None)
        Stance.objects.all().delete()
        outcomes.rebuild(project)
        assert lexicon() == before
        transaction.set_rollback(True)


@pytest.mark.parametrize("seed", range(3))
def test_no_sequence_of_changes_loses_a_word_or_departs_from_the_log(bench, seed):
    walk = Walk(bench, seed)
    common = [walk.accept, walk.add, walk.correct, walk.remove, walk.undo, walk.settle]
    rare = [
        walk.reject,
        walk.import_file,
        walk.remove_import,
        walk.set_aside,
        walk.restore,
        walk.edit_grammar,
        walk.run,
    ]
    walk.run()
    for _ in range(STEPS):
        step = walk.pick(2 * common + rare)
        print(step.__name__, bench.lexicon())
        step()
        check_sources(walk)
        check_rebuilt(walk)
    assert walk.replies[201] and len(walk.replies) > 2
