"""The lexicon table, a change to many entries, a release and its dictionary, through HTTP, on a large lexicon."""

import os
import random
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path
from urllib.parse import urlencode

from benchmarks import common
from benchmarks.exports import generated_entries, gold_lexemes
from benchmarks.load import Annotator, row, sign_in
from benchmarks.server import Server, running_server
from morphweb.launcher.folder import DataFolder
from morphweb.launcher.site import open_site

PROJECT = "projects/uk"
TIMES = 20
CHANGED = 10_000
HEADER = ["", "requests", "median ms", "95th percentile ms", "worst ms"]


def fill(server: Server, data: Path, count: int) -> None:
    """A real run gives the cards. The entries are then added as an import would, and counted in the corpus."""
    from django.db import connection, transaction

    from acquisition.jobs import control
    from acquisition.lexicon import ledger
    from acquisition.lexicon.figures import FIGURES
    from acquisition.models import Claim
    from projects.models import Project

    server.make_project("uk", data / "uk" / "corpus.txt")
    project = Project.objects.get()
    entries = islice(generated_entries([lemma for lemma, _ in gold_lexemes(data)]), count)
    while batch := [ledger.claim_of(entry, Claim.Source.IMPORT) for entry in islice(entries, ledger.BATCH)]:
        with transaction.atomic():
            ledger.apply(project, batch)
    control.start(project, FIGURES, by=None)
    wait_until_idle(server)
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")


def wait_until_idle(server: Server) -> None:
    from acquisition.models import Job

    wait_for(lambda: not Job.objects.filter(status__in=("queued", "running")).exists())


def wait_for(is_done: Callable[[], bool]) -> float:
    start = time.perf_counter()
    while not is_done():
        time.sleep(0.25)
    return time.perf_counter() - start


def job_is_done(server: Server, job: int) -> bool:
    found = server.api("GET", f"{PROJECT}/jobs/{job}/")
    if found["status"] in ("failed", "cancelled"):
        raise RuntimeError(f"job {job} {found['status']}: {found['error']}")
    return bool(found["status"] == "done")


def timed(person: Annotator, paths: Sequence[str]) -> list[float]:
    seconds = []
    for path in paths:
        start = time.perf_counter()
        person.send(path)
        seconds.append(time.perf_counter() - start)
    return seconds


def sample() -> list[tuple[int, str, list[str], str]]:
    from acquisition.models import Entry

    ids = random.Random(0).sample(sorted(Entry.objects.values_list("id", flat=True)), TIMES)
    return list(Entry.objects.filter(pk__in=ids).values_list("id", "lemma", "forms", "class_name"))


def time_table(lead: Annotator) -> list[list[object]]:
    """Each request takes another value, or another order and page."""
    from acquisition.models import Corpus, Lexeme
    from projects.models import User
    from validation.curation.filters import ORDERS

    words, orders, corpus = sample(), list(ORDERS), Corpus.objects.get().pk
    last_page = Lexeme.objects.listed().count() // 50
    filters: dict[str, list[dict[str, object]]] = {
        "sort": [{"page": 1 + at // len(orders)} for at in range(TIMES)],
        "sort, any page": [{"page": 1 + at * last_page // TIMES} for at in range(TIMES)],
        "form": [{"q": forms[-1]} for _, _, forms, _ in words],
        "pattern, as `*ість`": [{"q": f"*{lemma[-4:]}"} for _, lemma, _, _ in words],
        "pattern, as `*вод*`": [{"q": f"*{lemma[-6:-3]}*"} for _, lemma, _, _ in words],
        "class": [{"class": name} for *_, name in words],
        "features": [{"features": ("FEM", "MASC;ANIM", "PFV", "NEUT")[at % 4]} for at in range(TIMES)],
        "provenance": [{"provenance": ("imported", "validated")[at % 2]} for at in range(TIMES)],
        "person": [{"person": User.objects.earliest("id").pk}] * TIMES,
        "corpus": [{"corpus": corpus}] * TIMES,
        "suspects": [{"suspects": "on"}] * TIMES,
    }
    paths = {
        name: [f"/p/uk/lexicon/?{urlencode(each | {'sort': orders[at % len(orders)]})}" for at, each in enumerate(its)]
        for name, its in filters.items()
    }
    paths["an entry's page"] = [f"/p/uk/lexicon/{pk}/" for pk, *_ in words]
    paths["baseline: the guidelines page"] = ["/p/uk/guidelines/"] * TIMES
    # A web process loads the grammar and the templates once.
    timed(lead, paths["sort"][:5])
    return [row(name, timed(lead, its)) for name, its in paths.items()]


def time_dictionary(server: Server) -> list[list[object]]:
    visitor, words = Annotator(server, "", ""), sample()
    paths = {
        "public search": [f"/d/uk/?{urlencode({'q': forms[-1]})}" for _, _, forms, _ in words],
        "public suggestions": [f"/d/uk/suggestions/?{urlencode({'q': lemma[:3]})}" for _, lemma, _, _ in words],
        "public entry": [f"/d/uk/entries/{pk}/" for pk, *_ in words],
    }
    return [row(name, timed(visitor, its)) for name, its in paths.items()]


def time_release(server: Server, version: str) -> list[list[object]]:
    release = server.api("POST", f"{PROJECT}/releases/", {"version": version, "licence": "CC0-1.0", "public": True})
    frozen = wait_for(lambda: job_is_done(server, release["job"]["id"]))
    start = time.perf_counter()
    wait_until_idle(server)
    return [
        ["a release, until it is public", round(frozen)],
        ["then all its files", round(time.perf_counter() - start)],
    ]


def time_step(server: Server, annotator: Annotator) -> tuple[list[list[object]], list[list[object]]]:
    """The seconds of a step, and the times of an annotator before it and during it."""
    from acquisition.models import Lexeme

    ids = list(
        Lexeme.objects.listed().filter(source="import").order_by("end_key").values_list("id", flat=True)[:CHANGED]
    )
    annotator.refill()
    before, during = annotator.work(TIMES, 0), []
    with ThreadPoolExecutor(1) as pool:
        start = time.perf_counter()
        step = server.api("POST", f"{PROJECT}/steps/", {"action": "confirm", "entries": ids})
        ending = pool.submit(lambda: (wait_for(lambda: job_is_done(server, step["job"]["id"])), time.perf_counter())[1])
        while not ending.done():
            during += annotator.work(3, len(during))
    changed = server.api("GET", f"{PROJECT}/steps/")["results"][0]["changed"]
    answers = [row("baseline: a verdict and the next card", before), row("the same, during the step", during)]
    return [[f"a step that confirms {changed:,} entries", round(ending.result() - start)]], answers


def main() -> None:
    options = common.parser(__doc__)
    options.add_argument("--entries", type=int, default=400_000)
    args = options.parse_args()
    os.environ["MORPHWEB_PUBLIC_RATE"] = "10000"
    with running_server() as server, open_site(DataFolder(server.data)):
        fill(server, args.data, args.entries)
        title = f"{server.api('GET', f'{PROJECT}/entries/')['count']:,} entries"
        pages = time_table(Annotator(server, sign_in("simulated-lead", "lead"), "lemma"))
        jobs = time_release(server, "1.0")
        pages += time_dictionary(server)
        step, answers = time_step(server, Annotator(server, sign_in("simulated", "annotator"), "lemma"))
    common.print_table(f"Requests, with {title}", HEADER, [*pages, *answers])
    common.print_table(f"Jobs, with {title}", ["", "seconds"], [*jobs, *step])


if __name__ == "__main__":
    main()
