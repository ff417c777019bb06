"""Export a large lexicon from PostgreSQL, and measure how well unknown forms are guessed."""

import argparse
import gzip
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import psutil

from acquisition.engine.grammar import load_grammar
from acquisition.engine.language import load_language
from acquisition.engine.review.contract import Json
from benchmarks.common import MORPHWEB, Cost, measure, parser, print_table
from morphweb.launcher.folder import DataFolder
from morphweb.launcher.postgres import database_url, start_postgres
from morphweb.launcher.processes import Supervisor
from morphweb.launcher.site import django_on
from morphweb.lexicon import Lexicon

# The server alone makes the same rows, in no order and from no more than a scan.
BASELINE = """
import os, sys, psycopg
rows = "SELECT lemma, cell->>0, cell->>1 FROM acquisition_entry, jsonb_array_elements(cells) AS cell"
with psycopg.connect(os.environ["DATABASE_URL"]) as db, db.cursor().copy(f"COPY ({rows}) TO STDOUT") as copy:
    sys.stdout.buffer.writelines(copy)
"""
LOAD = "import sys; from morphweb.lexicon import Lexicon; print(len(Lexicon.load(sys.argv[1])))"
GUESSED_FORMS = 1000
PREFIXES = ("анти", "архі", "гіпер", "екс", "квазі", "мега", "мікро", "нео", "пост", "псевдо", "супер", "ультра")


def gold_lexemes(data: Path) -> list[tuple[str, list[str]]]:
    with gzip.open(data / "uk" / "lexemes.tsv.gz", "rt", encoding="utf-8") as lines:
        rows = (line.split("\t") for line in lines)
        lexemes = [(row[0], forms) for row in rows if (forms := row[2].split())]
    random.Random(0).shuffle(lexemes)
    return lexemes


def generated_entries(lemmas: list[str]) -> Iterator[Json]:
    """Real lemmas, each in its likeliest class, alone and behind prefixes."""
    grammar = load_grammar(load_language("uk"))
    real = dict.fromkeys(lemmas)
    for lemma in real:
        for inflection, _ in grammar.fitting(lemma)[:1]:
            yield grammar.entry(lemma, inflection.name)
            for prefix in PREFIXES:
                if prefix + lemma not in real and grammar.fits(prefix + lemma, inflection.name):
                    yield grammar.entry(prefix + lemma, inflection.name)


def fill_database(lemmas: list[str], count: int) -> int:
    from django.core.management import call_command
    from django.db import connection, transaction

    from acquisition.lexicon import ledger
    from acquisition.models import Claim
    from projects.models import Project

    call_command("migrate", verbosity=0)
    project = Project.objects.create(slug="uk", name="Benchmark", language="uk")
    entries = generated_entries(lemmas)
    for source, share in ((Claim.Source.CARD, count // 10), (Claim.Source.RUN, count - count // 10)):
        claims = (ledger.claim_of(entry, source) for entry in islice(entries, share))
        while batch := list(islice(claims, ledger.BATCH)):
            with transaction.atomic():
                ledger.apply(project, batch)
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")
    return project.entries.count()


def server_seconds(server: psutil.Process) -> float:
    """The CPU time of the server's processes that have ended, as a connection's does when it closes."""
    psutil.wait_procs([child for child in server.children() if "[local]" in " ".join(child.cmdline())], timeout=2)
    times = server.cpu_times()
    return times.children_user + times.children_system


def row(name: str, cost: Cost, in_server: float, output: Path) -> list[object]:
    figures = (cost.seconds, cost.cpu_seconds, in_server)
    size = output.stat().st_size / 2**20
    return [name, *(f"{figure:.1f}" for figure in figures), round(cost.megabytes), round(size)]


def measure_exports(args: argparse.Namespace, folder: Path) -> None:
    with Supervisor() as supervisor:
        server = psutil.Process(start_postgres(supervisor, folder / "cluster").pid)
        os.environ["DATABASE_URL"] = database_url(supervisor)
        # In a process of its own, since a child's peak memory counts from its parent's.
        filling = [sys.executable, "-m", "benchmarks.exports", "--data", args.data, "--entries", str(args.entries)]
        count = int(subprocess.check_output([*filling, "--fill", folder]))
        commands = {"baseline: bare `COPY`": [sys.executable, "-c", BASELINE]}
        commands |= {name: [*MORPHWEB, "export", "uk", name, "--data", str(folder)] for name in args.formats}
        if "morphweb" in args.formats:
            commands["`Lexicon.load`"] = [sys.executable, "-c", LOAD, str(folder / "morphweb")]

        def rows() -> Iterator[list[object]]:
            for name, command in commands.items():
                output, before = folder / ("morphweb" if name == "morphweb" else "output"), server_seconds(server)
                cost = measure(command, output)
                yield row(name, cost, server_seconds(server) - before, output)
                if name == "unimorph":
                    with output.open("rb") as lines:
                        print(f"{sum(1 for _ in lines):,} UniMorph rows", file=sys.stderr)

        header = ["format", "seconds", "CPU seconds", "CPU seconds in PostgreSQL", "peak MB", "file MB"]
        print_table(f"Exports of {count:,} entries", header, list(rows()))


def measure_guesses(data: Path) -> None:
    lexicon, draw = Lexicon(load_language("uk"), []), random.Random(0)
    first = among = unchanged = 0
    for lemma, forms in gold_lexemes(data)[:GUESSED_FORMS]:
        form = draw.choice(forms)
        guessed = [lexicon.language.fold(each.lemma) for each in lexicon.analyse(form)]
        first += guessed[:1] == [lemma]
        among += lemma in guessed
        unchanged += form == lemma
    shares = [hits / GUESSED_FORMS for hits in (first, among, unchanged)]
    print_table("Guessed lemmas", ["first guess", "among five", "baseline: the form itself"], [shares])


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--entries", type=int, default=400_000)
    options.add_argument("--formats", nargs="+", default=["unimorph"])
    options.add_argument("--fill", type=Path, help=argparse.SUPPRESS)
    args = options.parse_args()
    if args.fill:
        with django_on(DataFolder(args.fill), {"DATABASE_URL": os.environ["DATABASE_URL"]}):
            print(fill_database([lemma for lemma, _ in gold_lexemes(args.data)], args.entries))
        return
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        measure_exports(args, Path(folder))
    measure_guesses(args.data)


if __name__ == "__main__":
    main()
