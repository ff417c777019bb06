"""A project with a grammar of two classes, and the ways in which people and runs change its lexicon."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.review.contract import Proposal, Ranking
from tests.support.packs import GRAMMAR, SMALL_PACK

URL = "/api/v1/projects/uk/"


class Workbench:
    def __init__(self, project, people, publish, commit):
        self.project, self.people, self._publish, self._commit = project, people, publish, commit
        self.set_grammar(GRAMMAR)

    def set_grammar(self, text):
        from acquisition.packs.versions import save_pack

        save_pack(self.project, SMALL_PACK | {"grammar.yaml": text}, by=None)

    def table(self, lemma):
        from acquisition.packs.versions import language_of

        grammar = load_grammar(language_of(self.project))
        return grammar.entry(lemma, grammar.fitting(lemma)[0][0].name)

    def run(self, prevalidated=(), queued=(), rivals=None, **draw):
        """A ranking of the grammar's tables. Gives the candidates' ids by lemma."""
        proposals = {}
        for lemma in (*prevalidated, *queued):
            card = self.table(lemma) | {"rivals": [self.table(each) for each in (rivals or {}).get(lemma, ())]}
            proposals[lemma] = Proposal(entry_key(card), card, 0.9, [lemma], prevalidated=lemma in prevalidated)
        for place, lemma in enumerate(queued):
            proposals[lemma].position, proposals[lemma].draw = place, {"reason": "coverage", "place": place, **draw}
        edition = self._publish(self.project, "lemma", Ranking(list(proposals.values()), len(proposals)))
        return dict(edition.proposals.values_list("card__lemma", "candidate_id"))

    def call(self, person, method, path, body=None, **options):
        return getattr(self.people[person][1], method)(URL + path, body, **{"format": "json", **options})

    def lease(self, person, count=10):
        return self.call(person, "post", "queue/lemma/", {"count": count}).json()["results"]

    def judge(self, person, candidate, verdict, **more):
        return self.call(person, "post", "verdicts/", {"candidate": candidate, "verdict": verdict, **more})

    def add(self, person, lemma, **more):
        return self.call(person, "post", "entries/", {"lemma": lemma, **more})

    def correct(self, person, word, **change):
        return self.call(person, "patch", f"entries/{self.entry(word).pk}/", change)

    def remove(self, person, word):
        return self.call(person, "delete", f"entries/{self.entry(word).pk}/")

    def entry(self, word):
        return self.project.entries.get(lemma=word) if isinstance(word, str) else word

    def import_words(self, *lemmas, tag="N;NOM;SG"):
        file = SimpleUploadedFile("words.tsv", "".join(f"{each}\t{each}\t{tag}\n" for each in lemmas).encode())
        return self.call("lead", "post", "imports/", {"file": file, "confirm": True}, format="multipart").json()

    def set_aside(self, person, aside=True):
        from acquisition.jobs.execution import execute

        with self._commit():
            answer = self.call("lead", "put", f"annotators/{self.people[person][0].pk}/", {"is_set_aside": aside})
            if answer.status_code == 200:
                execute(answer.json()["job"]["id"])
            return answer

    def disputes(self):
        return self.call("lead", "get", "disputes/").json()["results"]

    def lexicon(self):
        return sorted(self.project.entries.values_list("lemma", "provenance"))


@pytest.fixture
def bench(project, lead, annotator, make_user, api_of, publish):
    from contextlib import nullcontext

    users = {"lead": lead, "annotator": annotator, "other": make_user("other", project)}
    return Workbench(project, {name: (user, api_of(user)) for name, user in users.items()}, publish, nullcontext)
