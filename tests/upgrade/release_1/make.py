"""How the files beside this one were made, in a checkout of e51655f with `morphweb up --data DATA` run once:

FIXTURE=tests/upgrade/release_1 morphweb manage --data DATA shell -c "exec(open('make.py').read(), {})"
morphweb backup --data DATA backup.zip
"""

import json
import os
import shutil
from pathlib import Path

from acquisition.running import publishing
from acquisition.running.context import RunContext
from acquisition.running.execution import execute
from acquisition.services import corpora, packs
from django.conf import settings
from django.core.files.base import ContentFile
from django.utils import timezone
from rest_framework.test import APIClient

from acquisition.engine.grammar import entry_key, load_grammar
from acquisition.engine.review.contract import Estimate, Proposal, Ranking
from acquisition.kinds import KINDS
from projects.models import User
from projects.services import create_project
from tests.support.review import TEXT

folder, url = Path(os.environ["FIXTURE"]), "/api/v1/projects/uk/"
admin = User.objects.filter(username="admin").first() or User.objects.create_superuser("admin")
project = create_project(slug="uk", name="Ukrainian", language="uk", by=admin)
people = {}
for name, role in (("lead", "lead"), ("first", "annotator"), ("second", "annotator"), ("careless", "annotator")):
    User.objects.create_user(name).memberships.create(project=project, role=role)
    people[name] = APIClient(SERVER_NAME="localhost")
    people[name].force_authenticate(User.objects.get(username=name))


def call(person, method, path, body=None, format="json"):
    response = getattr(people[person], method)(url + path, body, format=format)
    assert response.status_code < 300, (path, response.content)
    return response.json() if response.content else None


def judge(person, candidate, verdict, **more):
    return call(person, "post", "verdicts/", {"candidate": candidate, "verdict": verdict, **more})


def entry(lemma):
    return f"entries/{project.entries.get(lemma=lemma).pk}/"


def import_file(name, *rows):
    text = "".join(row.replace(" ", "\t") + "\n" for row in rows)
    call("lead", "post", "imports/", {"file": ContentFile(text.encode(), name), "confirm": True}, "multipart")


files = dict(packs.language_of(project).files)
packs.save_pack(project, files | {"function-words.txt": files["function-words.txt"] + "щодня\n"}, by=admin)
call("lead", "patch", "run-settings/", {"queue_depth": 14, "verdicts_per_run": 0})
corpora.add_corpus(project, ContentFile(TEXT.encode(), "text.txt"), by=admin)
execute(project.runs.get().pk)

cards = call("first", "post", "queue/lemma/", {"count": 11})["results"]
with_rival = next(card for card in cards if card["rivals"])
ids = [card["id"] for card in cards if card is not with_rival]
judge("first", with_rival["id"], "accept", answer={"rival": 1})
for candidate, verdict in zip(ids, ("accept", "reject", "exclude", "skip", "accept", "accept"), strict=False):
    judge("first", candidate, verdict)
judge("second", ids[4], "reject")
judge("second", ids[5], "reject")
call("lead", "post", f"disputes/{ids[5]}/ruling/", {"verdict": "accept"})
judge("first", ids[6], "accept", answer={"singular_only": True})
call("first", "post", f"verdicts/{judge('first', ids[7], 'accept')['id']}/undo/")
for card in call("second", "post", "queue/pair/", {"count": 3})["results"]:
    judge("second", card["id"], "accept")

call("first", "post", "entries/", {"lemma": "рука"})
call("lead", "post", "entries/", {"lemma": "липа"})
call("lead", "patch", entry("липа"), {"lemma": "лапа"})
call("careless", "post", "entries/", {"lemma": "нога"})
call("lead", "put", f"annotators/{User.objects.get(username='careless').pk}/", {"is_set_aside": True})

words = ("рука", "верба", "вада", "сосна", "хмара", "риба")
import_file("old.tsv", *(f"{word} {word} N;NOM;SG" for word in words), "сосна соснии N;GEN;SG")
import_file("more.tsv", "верба верби N;GEN;SG", "гай гай N;MASC;NOM;SG")
call("lead", "patch", entry("сосна"), {"cells": [["сосна", "N;NOM;SG"], ["сосни", "N;GEN;SG"]]})
call(
    "lead",
    "patch",
    entry("вада"),
    {"lemma": "вода", "class": load_grammar(packs.language_of(project)).inflect("вода")[0]["class"]},
)
call("lead", "delete", entry("хмара"))
call("lead", "post", "entries/", {"lemma": "риба"})

grammar, now = load_grammar(packs.language_of(project)), timezone.now()
sure = [grammar.inflect(lemma)[0] for lemma in ("гора", "писати", "слива")]
proposals = [Proposal(entry_key(card), card, 0.99, [card["lemma"]], card["class"], prevalidated=True) for card in sure]
project.runs.filter(status="queued").update(status="running", started_at=now)
run = project.runs.get(status="running")
publishing.publish(RunContext(run), KINDS["lemma"], Ranking(proposals, 3, Estimate(0.97, 0.95, 0.99, 120)))
project.runs.filter(pk=run.pk).update(status="done", finished_at=now)
call("first", "delete", entry("слива"))

said = {name: call("lead", "get", f"{name}/")["results"] for name in ("entries", "verdicts", "disputes")}
for each in said["disputes"]:
    del each["card"], each["opinions"]
(folder / "answers.json").write_text(json.dumps(said, ensure_ascii=False) + "\n", encoding="utf-8")
(folder / "export.zip").write_bytes(b"".join(people["lead"].get(url + "exports/morphweb/")))
(folder / "pack.zip").write_bytes(people["lead"].get(url + "pack/versions/1/download/").content)
shutil.rmtree(Path(settings.MEDIA_ROOT, "projects", str(project.pk), "morphemes"), ignore_errors=True)
