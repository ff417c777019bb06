"""Simulated annotators, each answering once a second, with a million open candidates in the queue.

First twenty of them; then short trials with more, to find how many the machine holds.
"""

import http.client
import json
import random
import re
import statistics
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain
from urllib.parse import urlencode
from uuid import uuid4

import psutil

from acquisition.engine.review.contract import Proposal, Ranking
from benchmarks import common
from benchmarks.server import Server, running_server
from morphweb.launcher.folder import DataFolder
from morphweb.launcher.site import open_site

SLUG = "uk"
CSRF = "a" * 32
DECK = 3
LIMIT_SECONDS = 0.1


@dataclass
class Annotator:
    """Sends what the review page sends."""

    server: Server
    session: str
    kind: str
    deck: list[int] = field(default_factory=list)
    served: list[int] = field(default_factory=list)
    saved: list[int] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.connection = http.client.HTTPConnection("127.0.0.1", self.server.port, timeout=60)

    def send(self, path: str, body: str | None = None, content_type: str = "application/x-www-form-urlencoded") -> str:
        cookies = f"sessionid={self.session}; csrftoken={CSRF}"
        headers = {"Cookie": cookies, "X-CSRFToken": CSRF, "Content-Type": content_type}
        self.connection.request("GET" if body is None else "POST", path, body and body.encode(), headers)
        response = self.connection.getresponse()
        text = response.read().decode()
        if response.status >= 300:
            raise RuntimeError(f"{path} gave {response.status}: {text[:200]}")
        return text

    def refill(self) -> None:
        page = self.send(f"/p/{SLUG}/review/{self.kind}/cards/", urlencode({"showing": ",".join(map(str, self.deck))}))
        self.take([int(found) for found in re.findall(r'data-candidate="(\d+)"', page)])

    def take(self, new: list[int]) -> None:
        self.deck += new
        self.served += new

    def work(self, answers: int, seed: int) -> list[float]:
        """The seconds from each verdict to the next card."""
        chance, seconds = random.Random(seed), []
        first = time.perf_counter() + 0.5 + chance.random()
        for number in range(answers):
            # People do not keep time, so that requests now and then arrive together.
            time.sleep(max(0, first + number + chance.uniform(-0.3, 0.3) - time.perf_counter()))
            if not self.deck:
                raise SystemExit(f"The {self.kind} cards have run out: take fewer seconds or trials.")
            verdict = {"candidate": self.deck.pop(0), "verdict": chance.choice(["accept"] * 4 + ["reject"])}
            wanted = {"kind": self.kind, "count": DECK - len(self.deck), "holding": self.deck, "html": True}
            body = json.dumps(verdict | {"request_id": str(uuid4()), "milliseconds": 1000, "next_cards": wanted})
            start = time.perf_counter()
            answer = json.loads(self.send(f"/api/v1/projects/{SLUG}/verdicts/", body, "application/json"))
            seconds.append(time.perf_counter() - start)
            self.saved.append(answer["id"])
            self.take([card["id"] for card in answer["next_cards"]["results"]])
        return seconds

    def time_of(self, path: str, times: int = 20) -> list[float]:
        seconds = []
        for _ in range(times):
            start = time.perf_counter()
            self.send(path)
            seconds.append(time.perf_counter() - start)
        return seconds


@dataclass
class Team:
    """Every other person has lemma cards, and the rest have pairs."""

    server: Server
    people: list[Annotator] = field(default_factory=list)

    def work(self, size: int, seconds: int) -> list[list[float]]:
        for number in range(len(self.people), size):
            kind = "lemma" if number % 2 else "pair"
            self.people.append(Annotator(self.server, sign_in(f"simulated{number}", "annotator"), kind))
        with ThreadPoolExecutor(size) as pool:
            # Each opens the page.
            list(pool.map(Annotator.refill, self.people[:size]))
            return list(pool.map(Annotator.work, self.people[:size], [seconds] * size, range(size)))


def try_larger_teams(team: Team, held: int, trials: int, seconds: int) -> dict[int, list[float]]:
    """Double the team until it is too slow, then halve the gap. Gives the times of each size that was tried."""
    tried: dict[int, list[float]] = {}
    too_many = 0
    for _ in range(trials):
        size = (held + too_many) // 2 if too_many else 2 * held
        if size == held:
            break
        tried[size] = list(chain(*team.work(size, seconds)))
        held, too_many = (size, too_many) if percentile(tried[size], 95) < LIMIT_SECONDS else (held, size)
    return tried


def server_cpu_seconds(server: Server) -> float:
    total = 0.0
    for process in psutil.Process(server.pid).children(recursive=True):
        with suppress(psutil.Error):
            total += sum(process.cpu_times()[:4])
    return total


def queue_made_up_pairs(count: int) -> float:
    """Publish them as a run would, in place of the corpus's own pairs. Gives the seconds that it took."""
    from acquisition.models import Form

    # Real words, so that each card has sentences to look up and mark.
    words = list(Form.objects.order_by("-count").values_list("word", flat=True)[200:20_200])
    proposals = []
    for place in range(count):
        one, other = words[place % len(words)], words[(place % len(words) + place // len(words) + 1) % len(words)]
        card = {"word1": one, "word2": other, "llr": 1.0, "count": 1, "relation": "inflection"}
        draw = {"reason": "audit" if place % 3 else "coverage", "weight": 1.0, "place": place}
        proposals.append(
            Proposal(f"{one}|{other}", card, 0.5, [one, other], "∅/а", ["best"], position=place, draw=draw)
        )
    start = time.perf_counter()
    publish_as_a_run("pair", Ranking(proposals, count))
    return time.perf_counter() - start


def publish_as_a_run(kind: str, ranking: Ranking, ranked: object = None) -> None:
    """`ranked` is what the kind would have kept in the run's memory."""
    from django.utils import timezone

    from acquisition.jobs.heartbeat import beating
    from acquisition.runs.context import RunContext
    from acquisition.runs.publishing import publish
    from acquisition.runs.registry import KINDS
    from projects.models import Project

    runs, now = Project.objects.get().runs, timezone.now()
    run = runs.create(number=runs.count() + 1, kinds=[kind], status="running", started_at=now, heartbeat_at=now)
    with beating(run):
        context = RunContext(run)
        context.once(kind, lambda: ranked)
        publish(context, KINDS[kind], ranking)
    runs.filter(pk=run.pk).update(status="done", finished_at=timezone.now())


def sign_in(name: str, role: str) -> str:
    from django.test import Client

    from projects.models import Project, User

    user = User.objects.create_user(name, has_seen_intro=True)
    user.memberships.create(project=Project.objects.get(), role=role)
    client = Client()
    client.force_login(user)
    return client.cookies["sessionid"].value


def percentile(seconds: list[float], rank: int) -> float:
    return statistics.quantiles(seconds, n=100, method="inclusive")[rank - 1]


def row(name: object, seconds: list[float]) -> list[object]:
    cuts = percentile(seconds, 50), percentile(seconds, 95), max(seconds)
    return [name, len(seconds), *(round(1000 * value) for value in cuts)]


def main() -> None:
    options = common.parser(__doc__)
    options.add_argument("--candidates", type=int, default=1_000_000)
    options.add_argument("--annotators", type=int, default=20)
    options.add_argument("--seconds", type=int, default=60)
    options.add_argument("--trials", type=int, default=5, help="of larger teams")
    options.add_argument("--trial-seconds", type=int, default=15)
    args = options.parse_args()
    with running_server() as server, open_site(DataFolder(server.data)):
        from django.db import connection

        from acquisition.models import Run
        from validation.models import Lease, Verdict
        from validation.quality.measuring import store_figures
        from validation.review.models import Reason

        depth = args.annotators * (args.seconds + 4 * args.trials * args.trial_seconds) // 2 + 1000
        server.make_project(SLUG, args.data / "uk" / "corpus.txt", queue_depth=depth)
        publishing = queue_made_up_pairs(args.candidates)
        with connection.cursor() as cursor:
            # Otherwise PostgreSQL would do this for the million new rows during the very minutes that are timed.
            cursor.execute("VACUUM ANALYZE")
            cursor.execute("CHECKPOINT")
        team, cpu = Team(server), server_cpu_seconds(server)
        times = team.work(args.annotators, args.seconds)
        cpu, every_time = server_cpu_seconds(server) - cpu, list(chain(*times))
        tried = {args.annotators: every_time} | try_larger_teams(team, args.annotators, args.trials, args.trial_seconds)
        stored, people = set(Verdict.objects.values_list("id", flat=True)), team.people
        tests = {"reason__in": [Reason.PLANTED, Reason.AGAIN]}
        meant_for_several = {
            pk for model in (Verdict, Lease) for pk in model.objects.filter(**tests).values_list("candidate", flat=True)
        }
        store_figures(Run.objects.latest("id"))
        lead = Annotator(server, sign_in("simulated-lead", "lead"), "pair")
        rows = [
            row("verdict and next card", every_time),
            row("of which pair cards", list(chain(*times[::2]))),
            row("of which lemma cards", list(chain(*times[1::2]))),
            row("dashboard", lead.time_of(f"/p/{SLUG}/dashboard/?kind=pair")),
            row("baseline: the guidelines page, server idle", lead.time_of(f"/p/{SLUG}/guidelines/")),
        ]
    header = ["times", "median, ms", "95th percentile, ms", "worst, ms"]
    common.print_table("Review under load", ["request", *header], rows)
    print(
        f"\nAn answer costs the server {1000 * cpu / len(every_time):.0f} ms of CPU time, with its share of start-up."
    )
    common.print_table("Larger teams", ["annotators", *header], [row(size, tried[size]) for size in sorted(tried)])
    most = max((size for size, seconds in tried.items() if percentile(seconds, 95) < LIMIT_SECONDS), default="none")
    print(f"\nThe most annotators held under {1000 * LIMIT_SECONDS:.0f} ms at the 95th percentile: {most}.")
    repeated = {card for card, times in Counter(chain(*(person.served for person in people))).items() if times > 1}
    twice = len(repeated - meant_for_several)
    print(f"Planted cards and second looks, which are meant to come again: {len(repeated) - twice}.")
    saved = [verdict for person in people for verdict in person.saved]
    common.print_table(
        "Checks",
        ["candidates", "seconds to publish them", "cards served twice", "verdicts sent", "lost", "doubled"],
        [[args.candidates, round(publishing), twice, len(saved), len(set(saved) - stored), len(stored - set(saved))]],
    )


if __name__ == "__main__":
    main()
