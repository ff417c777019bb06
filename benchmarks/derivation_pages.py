"""The pages of patterns and nests, through HTTP, on a whole lexicon that changes before every request."""

import subprocess
import time
from urllib.parse import urlencode

from acquisition.engine.derivation.files import read_lexicon
from acquisition.engine.derivation.knowledge import link_card, link_key
from acquisition.engine.derivation.lexicon import Lexicon
from acquisition.engine.derivation.pack import load_patterns
from acquisition.engine.derivation.search import match_table
from acquisition.engine.language import load_language
from acquisition.engine.review.contract import Proposal, Ranking
from benchmarks import common
from benchmarks.derivation import TABLE_4
from benchmarks.load import Annotator, publish_as_a_run, server_cpu_seconds, sign_in
from benchmarks.server import Server, running_server
from morphweb.launcher.folder import DataFolder
from morphweb.launcher.site import open_site

TIMES = 4
OPEN_CARDS = 100


def pages() -> dict[str, str]:
    searches = [TABLE_4, "$1ý:ADJ $1ost:N ?ne$1ost:N", "$1a", "$1o$2:N $2:N", "$1$2 $2$1"]
    return {
        **{f"search `{each}`": f"patterns/editor/?{urlencode({'members': each})}" for each in searches},
        "functional load of -ý": f"patterns/load/?{urlencode({'suffix': 'ý'})}",
        "nest list": "nests/",
        "one nest": f"nests/?{urlencode({'word': 'učitel', 'pos': 'N'})}",
        "exports": "exports/",
        "baseline: the guidelines page": "guidelines/",
    }


def links_by_patterns(lexicon: Lexicon) -> Ranking:
    """A word's first match with the pack's patterns, as prevalidated. A few are left open, to be answered."""
    parent_of: dict[int, int] = {}
    for pattern in reversed(load_patterns(lexicon.language).patterns):
        children, parents = match_table(lexicon, pattern).links()
        parent_of.update(zip(children.tolist(), parents.tolist(), strict=True))
    proposals = []
    for place, (child, parent) in enumerate(parent_of.items()):
        link, is_open = (lexicon.words[child], lexicon.words[parent]), place < OPEN_CARDS
        queued = {"position": place, "draw": {"reason": "coverage", "place": place}} if is_open else {}
        proposals.append(Proposal(link_key(*link), link_card(*link), 0.9, [], prevalidated=not is_open, **queued))
    return Ranking(proposals, len(proposals))


def change_something(server: Server, project: str, number: int) -> None:
    """A verdict and a new entry, so that nothing that a process has kept is of use."""
    from django.db import transaction

    from acquisition.lexicon import ledger
    from acquisition.models import Claim
    from projects.models import Project

    (card,) = server.api("POST", f"{project}/queue/derivation/", {})["results"]
    server.api("POST", f"{project}/verdicts/", {"candidate": card["id"], "verdict": "accept"})
    lemma = f"{'ne' * (number + 2)}slovo"
    with transaction.atomic():
        claim = ledger.claim_of({"lemma": lemma, "pos": "N", "cells": [[lemma, "N"]]}, Claim.Source.IMPORT)
        ledger.apply(Project.objects.get(), [claim])


def main() -> None:
    lemmas = common.parser(__doc__).parse_args().data / "cs" / "lemmas.tsv"
    lexicon = read_lexicon(lemmas, load_language("cs"))
    with running_server() as server, open_site(DataFolder(server.data)):
        from django.db import connection

        from acquisition.jobs import control
        from acquisition.kinds.derivation.models import DerivationReport
        from projects.models import Project

        project = server.make_project("cs")
        subprocess.run([*common.MORPHWEB, "import", "cs", lemmas, "--data", server.data], check=True)
        control.stop(Project.objects.get().pk, Project.objects.get().jobs.all())
        ranking = links_by_patterns(lexicon)
        publish_as_a_run("derivation", ranking, ranked=(ranking, DerivationReport()))
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")
        lead, rows = Annotator(server, sign_in("simulated-lead", "lead"), "derivation"), []
        for place, (name, path) in enumerate(pages().items()):
            seconds, cpu_seconds = [], []
            for number in range(TIMES):
                change_something(server, project, place * TIMES + number)
                cpu, start = server_cpu_seconds(server), time.perf_counter()
                lead.send(f"/p/cs/{path}")
                seconds.append(time.perf_counter() - start)
                cpu_seconds.append(server_cpu_seconds(server) - cpu)
            figures = min(seconds), max(seconds), min(cpu_seconds), max(cpu_seconds)
            rows.append([name, *(round(1000 * each) for each in figures)])
    title = f"Pages, with {len(lexicon.lexemes):,} lemmas and {len(ranking.proposals):,} links"
    common.print_table(title, ["page", "best, ms", "worst, ms", "least CPU ms", "most CPU ms"], rows)


if __name__ == "__main__":
    main()
