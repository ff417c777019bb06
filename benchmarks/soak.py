"""Simulated annotators work while the web server, the worker, the broker and PostgreSQL are killed at random."""

import http.client
import json
import random
import sys
import tempfile
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from uuid import uuid4

import psutil

from benchmarks import common
from benchmarks.server import Server, running_server
from morphweb.launcher.folder import DataFolder
from morphweb.launcher.site import open_site

SLUG = "uk"
# A word of each server's command line.
SERVERS = {"web server": "gunicorn", "worker": "celery", "broker": "valkey-server", "PostgreSQL": "bin/postgres"}
PATIENCE_SECONDS = 300


@dataclass
class Person:
    port: int
    pk: int
    token: str
    acknowledged: list[tuple[int, int, str]] = field(default_factory=list)
    sent_again: int = 0
    refusals: list[str] = field(default_factory=list)

    def insist(self, method: str, path: str, body: object = None) -> tuple[int, Any, int]:
        """As the review page does, send the same until the server answers. Gives status, answer and failed tries."""
        headers = {"Authorization": f"Token {self.token}", "Content-Type": "application/json"}
        deadline, failures = time.monotonic() + PATIENCE_SECONDS, 0
        while time.monotonic() < deadline:
            connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
            with suppress(OSError, ValueError, http.client.HTTPException):
                connection.request(method, f"/api/v1/projects/{SLUG}/{path}", json.dumps(body or {}), headers)
                response = connection.getresponse()
                if response.status < 500:
                    return response.status, json.load(response), failures
            connection.close()
            failures += 1
            time.sleep(0.5)
        raise TimeoutError(f"{path} got no answer in {PATIENCE_SECONDS} seconds")

    def review(self, kind: str, stop: threading.Event) -> None:
        chance = random.Random(self.pk)
        while not stop.wait(chance.uniform(0, 1)):
            for card in self.insist("POST", f"queue/{kind}/", {"count": 1})[1]["results"]:
                verdict = chance.choice(["accept"] * 4 + ["reject"])
                body = {"candidate": card["id"], "verdict": verdict, "request_id": str(uuid4())}
                status, answer, failures = self.insist("POST", "verdicts/", body)
                self.sent_again += bool(failures)
                if status < 300:
                    self.acknowledged.append((answer["id"], card["id"], verdict))
                else:
                    self.refusals.append(answer["detail"])

    def lead(self, doubted: "Person", stop: threading.Event) -> None:
        """Keep the worker busy with jobs that change the lexicon."""
        is_set_aside = False
        while not stop.wait(20):
            is_set_aside = not is_set_aside
            self.insist("PUT", f"annotators/{doubted.pk}/", {"is_set_aside": is_set_aside})
            self.insist("POST", "runs/", {"kinds": ["lemma", "pair"]})

    def finish_jobs(self) -> None:
        """Retry what was given up after too many deaths, and wait for it."""
        for job in self.insist("GET", "jobs/")[1]["results"]:
            self.insist("POST", f"jobs/{job['id']}/retry/")
        self.insist("POST", "runs/", {"kinds": ["lemma", "pair"]})
        while any(
            each["status"] in ("queued", "running")
            for path in ("jobs/", "runs/")
            for each in self.insist("GET", path)[1]["results"]
        ):
            time.sleep(1)


def join(server: Server, name: str, role: str) -> Person:
    from projects.models import Project, User
    from projects.services import tokens

    user = User.objects.create_user(name)
    user.memberships.create(project=Project.objects.get(), role=role)
    return Person(server.port, user.pk, tokens.issue_token(user, "soak")[1])


def kill(server: Server, word: str, chance: random.Random) -> bool:
    """Half of the time the server itself, and else one of its children. False if it is not running now."""
    with suppress(psutil.NoSuchProcess):
        for child in psutil.Process(server.pid).children():
            if word in " ".join(child.cmdline()):
                (chance.choice(child.children() or [child]) if chance.random() < 0.5 else child).kill()
                return True
    return False


def differences_from_rebuilt() -> tuple[int, int]:
    """The number of entries, and how many entries or outcomes change when all is made again from the log."""
    from django.db import transaction

    from projects.models import Project
    from validation.review.outcomes import rebuild

    def rows() -> set[str]:
        entries = project.entries.values_list("id", "lemma", "pos", "features", "cells", "provenance")
        outcomes = project.candidates.exclude(state="open").values_list("id", "state", "answer")
        return set(map(repr, (*entries, *outcomes)))

    project = Project.objects.get()
    with transaction.atomic():
        count, before = project.entries.count(), rows()
        rebuild(project)
        changed = before ^ rows()
        transaction.set_rollback(True)
    return count, len(changed)


def main() -> None:
    options = common.parser(__doc__)
    options.add_argument("--kills", type=int, default=100)
    options.add_argument("--annotators", type=int, default=6)
    options.add_argument("--characters", type=int, default=300_000, help="of the corpus; a short run ends more often")
    options.add_argument("--seed", type=int, default=1)
    args = options.parse_args()
    chance, stop, kills = random.Random(args.seed), threading.Event(), Counter[str]()
    with running_server() as server, open_site(DataFolder(server.data)), tempfile.TemporaryDirectory() as folder:
        from django.db import connection

        from acquisition.models import Run
        from validation.models import Verdict

        corpus = Path(folder, "corpus.txt")
        corpus.write_bytes((args.data / SLUG / "corpus.txt").read_bytes().decode()[: args.characters].encode())
        server.make_project(SLUG, corpus, queue_depth=2000)
        lead = join(server, "simulated-lead", "lead")
        people = [join(server, f"simulated{number}", "annotator") for number in range(args.annotators)]
        connection.close()
        with ThreadPoolExecutor(len(people) + 1) as pool:
            work = [pool.submit(each.review, ("lemma", "lemma", "pair")[n % 3], stop) for n, each in enumerate(people)]
            work.append(pool.submit(lead.lead, people[0], stop))
            try:
                while kills.total() < args.kills and not any(each.done() for each in work):
                    # People must be back at work, or the next kill would meet no verdict.
                    before = sum(len(each.acknowledged) for each in people)
                    time.sleep(chance.uniform(0.5, 4))
                    name = chance.choice(list(SERVERS))
                    if sum(len(each.acknowledged) for each in people) > before and kill(server, SERVERS[name], chance):
                        kills[name] += 1
                        print(f"{kills.total()}: killed the {name}", file=sys.stderr)
            finally:
                stop.set()
        for each in work:
            each.result()
        lead.finish_jobs()
        server.wait_for_run(f"projects/{SLUG}")
        stored = set(Verdict.objects.values_list("id", "candidate_id", "verdict"))
        entries, changed = differences_from_rebuilt()
        runs = Counter(Run.objects.values_list("status", flat=True))
    acknowledged = {verdict for each in people for verdict in each.acknowledged}
    faults = {"lost": len(acknowledged - stored), "doubled": len(stored - acknowledged), "unlike rebuilt": changed}
    figures = {
        **{f"kills: {name}": kills[name] for name in SERVERS},
        "verdicts acknowledged": len(acknowledged),
        "of which sent again": sum(each.sent_again for each in people),
        **{f"refused: {cause}": n for cause, n in Counter(c for each in people for c in each.refusals).items()},
        **{f"runs {status}": count for status, count in runs.items()},
        "entries": entries,
        **faults,
    }
    common.print_table("Soak", ["figure", "number"], figures.items())
    if any(faults.values()):
        sys.exit("The soak lost or changed something.")


if __name__ == "__main__":
    main()
