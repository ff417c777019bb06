"""Twenty simulated annotators, each answering once a second, with a million open candidates in the queue."""

import http.client
import json
import random
import re
import statistics
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from urllib.parse import urlencode
from uuid import uuid4

from benchmarks import common
from benchmarks.server import Server, running_server
from morphweb.launcher.folder import DataFolder
from morphweb.launcher.site import open_site

SLUG = "uk"
CSRF = "a" * 32


@dataclass
class Annotator:
    """Sends what the review page sends."""

    server: Server
    session: str
    kind: str
    deck: list[int] = field(default_factory=list)
    served: list[int] = field(default_factory=list)
    saved: list[int] = field(default_factory=list)
    seconds: list[float] = field(default_factory=list)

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
        new = [int(found) for found in re.findall(r'data-candidate="(\d+)"', page)]
        self.deck += new
        self.served += new

    def work(self, answers: int, seed: int) -> None:
        chance = random.Random(seed)
        self.refill()
        first = time.perf_counter() + 1 + chance.random()
        for number in range(answers):
            # People do not keep time, so that requests now and then arrive together.
            time.sleep(max(0, first + number + chance.uniform(-0.3, 0.3) - time.perf_counter()))
            verdict = {"candidate": self.deck.pop(0), "verdict": chance.choice(["accept"] * 4 + ["reject"])}
            start = time.perf_counter()
            body = json.dumps(verdict | {"request_id": str(uuid4()), "milliseconds": 1000})
            self.saved.append(
                json.loads(self.send(f"/api/v1/projects/{SLUG}/verdicts/", body, "application/json"))["id"]
            )
            self.refill()
            self.seconds.append(time.perf_counter() - start)
        self.connection.close()

    def time_of(self, path: str, times: int = 20) -> list[float]:
        seconds = []
        for _ in range(times):
            start = time.perf_counter()
            self.send(path)
            seconds.append(time.perf_counter() - start)
        return seconds


def queue_made_up_pairs(count: int) -> float:
    """Publish them as a run would, in place of the corpus's own pairs. Gives the seconds that it took."""
    from django.utils import timezone

    from acquisition.engine.review.contract import Proposal, Ranking
    from acquisition.jobs.heartbeat import beating
    from acquisition.models import Form
    from acquisition.runs.context import RunContext
    from acquisition.runs.publishing import publish
    from acquisition.runs.registry import KINDS
    from projects.models import Project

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
    runs = Project.objects.get().runs
    now, start = timezone.now(), time.perf_counter()
    run = runs.create(number=runs.count() + 1, kinds=["pair"], status="running", started_at=now, heartbeat_at=now)
    with beating(run):
        publish(RunContext(run), KINDS["pair"], Ranking(proposals, count))
    runs.filter(pk=run.pk).update(status="done", finished_at=timezone.now())
    return time.perf_counter() - start


def sign_in(name: str, role: str) -> str:
    from django.test import Client

    from projects.models import Project, User

    user = User.objects.create_user(name, has_seen_intro=True)
    user.memberships.create(project=Project.objects.get(), role=role)
    client = Client()
    client.force_login(user)
    return client.cookies["sessionid"].value


def row(name: str, seconds: list[float]) -> list[object]:
    cuts = statistics.quantiles(seconds, n=100, method="inclusive")
    return [name, len(seconds), *(round(1000 * value) for value in (cuts[49], cuts[94], max(seconds)))]


def main() -> None:
    options = common.parser(__doc__)
    options.add_argument("--candidates", type=int, default=1_000_000)
    options.add_argument("--annotators", type=int, default=20)
    options.add_argument("--seconds", type=int, default=180)
    args = options.parse_args()
    with running_server() as server, open_site(DataFolder(server.data)):
        from django.db import connection

        from acquisition.models import Run
        from validation.models import Verdict
        from validation.quality.measuring import store_figures

        server.make_project(SLUG, args.data / "uk" / "corpus.txt", queue_depth=args.annotators * args.seconds + 10)
        publishing = queue_made_up_pairs(args.candidates)
        with connection.cursor() as cursor:
            # Otherwise PostgreSQL would do this for the million new rows during the very minutes that are timed.
            cursor.execute("VACUUM ANALYZE")
            cursor.execute("CHECKPOINT")
        kinds = ["pair", "lemma"] * args.annotators
        people = [Annotator(server, sign_in(f"simulated{n}", "annotator"), kinds[n]) for n in range(args.annotators)]
        with ThreadPoolExecutor(len(people)) as pool:
            list(pool.map(Annotator.work, people, [args.seconds] * len(people), range(len(people))))
        stored = set(Verdict.objects.values_list("id", flat=True))
        store_figures(Run.objects.latest("id"))
        lead = Annotator(server, sign_in("simulated-lead", "lead"), "pair")
        rows = [
            row("verdict and next card", [each for person in people for each in person.seconds]),
            *(
                row(
                    f"of which {kind} cards",
                    [each for person in people if person.kind == kind for each in person.seconds],
                )
                for kind in ("pair", "lemma")
            ),
            *(
                row(
                    f"of which minute {start // 60 + 1}",
                    [each for person in people for each in person.seconds[start : start + 60]],
                )
                for start in range(0, args.seconds, 60)
            ),
            row("dashboard", lead.time_of(f"/p/{SLUG}/dashboard/?kind=pair")),
            row("baseline: the guidelines page, server idle", lead.time_of(f"/p/{SLUG}/guidelines/")),
        ]
    common.print_table(
        "Review under load", ["request", "times", "median, ms", "95th percentile, ms", "worst, ms"], rows
    )
    twice = sum(times > 1 for times in Counter(card for person in people for card in person.served).values())
    saved = [verdict for person in people for verdict in person.saved]
    common.print_table(
        "Checks",
        ["candidates", "seconds to publish them", "cards served twice", "verdicts sent", "lost", "doubled"],
        [[args.candidates, round(publishing), twice, len(saved), len(set(saved) - stored), len(stored - set(saved))]],
    )


if __name__ == "__main__":
    main()
