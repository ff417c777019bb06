"""Two hours of the simulated speaker through the API and a real worker, then the command on the same answers."""

import json
import subprocess
import sys
from collections import Counter
from datetime import datetime
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any

from acquisition.engine.grammar import entry_key
from acquisition.engine.lemmas.verdicts import RIVAL_OF
from acquisition.engine.review.contract import AGAIN
from acquisition.engine.tags import table_digest
from benchmarks import common
from benchmarks.judge import exact
from benchmarks.scale import Meter
from benchmarks.server import Server, running_server
from morphweb.launcher.folder import DataFolder
from morphweb.launcher.site import open_site

Json = dict[str, Any]
Answers = dict[int, list[tuple[Json, str]]]
"""By the id of a verdict, what the speaker said of the card and then of its rivals or its correction."""
IN_HAND = 25


def answer(server: Server, project: str, card: Json, speaker: exact.Speaker) -> Answers:
    """Send what the speaker presses and types, as the review page does."""
    if not exact.judged([card]):
        server.api("POST", f"{project}/verdicts/", {"candidate": card["id"], "verdict": "skip"})
        return {}
    start = speaker.seconds
    said = speaker.answer(card)
    entry, verdict = said[-1]
    sent: Json = {"candidate": card["id"], "verdict": verdict, "milliseconds": round(1000 * (speaker.seconds - start))}
    if verdict == "accept" and entry.get("corrected"):
        sent["answer"] = {"cells": entry["cells"], "features": entry["features"]}
    elif verdict == "accept" and entry is not card:
        sent["answer"] = {"rival": card["rivals"].index(entry) + 1}
    return {server.api("POST", f"{project}/verdicts/", sent)["id"]: said}


def rerank(server: Server, project: str) -> list[str]:
    """Seconds in the worker, and its CPU seconds."""
    meter = Meter()
    before = meter.sample()
    server.api("POST", f"{project}/runs/", {"kinds": ["lemma"]})
    server.wait_for_run(project)
    cpu, run = meter.sample() - before, server.api("GET", f"{project}/runs/")["results"][0]
    seconds = (datetime.fromisoformat(run["finished_at"]) - datetime.fromisoformat(run["started_at"])).total_seconds()
    return [f"{each:.1f}" for each in (seconds, cpu["celery"])]


def review(server: Server, project: str, speaker: exact.Speaker, minutes: float) -> tuple[Answers, list[list[object]]]:
    """In the scorer's rounds. Gives the answers, and a row for each round."""
    answers: Answers = {}
    rounds: list[list[object]] = []
    size = 25
    while speaker.seconds < 60 * minutes:
        before = len(answers)
        while (left := before + size - len(answers)) and speaker.seconds < 60 * minutes:
            cards = server.api("POST", f"{project}/queue/lemma/", {"count": min(left, IN_HAND)})["results"]
            if not cards:
                break
            for card in cards:
                if speaker.seconds < 60 * minutes:
                    answers |= answer(server, project, card, speaker)
        if len(answers) == before:
            break
        cost, dashboard = rerank(server, project), server.api("GET", f"{project}/dashboard/lemma/")
        rounds.append([len(answers), round(speaker.seconds / 60), dashboard["totals"]["prevalidated"], *cost])
        rounds[-1].append(dashboard["summary"]["time"])
        print(*rounds[-1], file=sys.stderr)
        size = min(2 * size, 250)
    return answers, rounds


def verdict_lines(answers: Answers) -> list[Json]:
    """As the command reads them. The API never says why a card is served, so that comes from the database."""
    from validation.models import Verdict

    lines, looks = [], Counter[int]()
    for pk, candidate, reason, served in (
        Verdict.objects.filter(pk__in=answers).order_by("id").values_list("id", "candidate_id", "reason", "served")
    ):
        looks[candidate] += 1
        draw = {"reason": AGAIN, "look": looks[candidate]} if reason == AGAIN else served["draw"]
        card = answers[pk][0][0]
        for entry, verdict in answers[pk]:
            marks = {"draw": draw} if entry is card or entry.get("corrected") else {RIVAL_OF: _key(card, draw)}
            lines.append(
                {name: entry[name] for name in entry.keys() - {"rivals", "flips"}} | marks | {"verdict": verdict}
            )
    return lines


def _key(card: Json, draw: Json) -> str:
    return entry_key(card) + ("|planted" if draw["reason"] == "planted" else "")


def prevalidated_by_command(language: str, corpus: Path, lines: list[Json]) -> list[Json]:
    with NamedTemporaryFile("w", suffix=".jsonl", encoding="utf-8") as file:
        print(*map(json.dumps, lines), sep="\n", file=file, flush=True)
        command = [*common.MORPHWEB, "lemmas", "--language", language, "--verdicts", file.name, "--top", "0", corpus]
        return exact.judged(map(json.loads, subprocess.check_output(command).splitlines()))


def figures(gold: exact.Dictionary, accepted: list[Json], auto: list[Json]) -> list[Any]:
    flags = gold.exact_ones(accepted + auto)
    right = (entry for entry, flag in zip(accepted + auto, flags, strict=True) if flag)
    return [len(auto), exact.share(sum(flags[len(accepted) :]), len(auto)), sum(flags), gold.coverage(right)]


def main() -> None:
    options = common.parser(__doc__)
    options.add_argument("--language", default="uk")
    options.add_argument("--minutes", type=float, default=120)
    options.add_argument("--slips", type=float, default=0.03)
    options.add_argument("--overlooks", type=float, default=0.2)
    options.add_argument("--seed", type=int, default=1)
    args = options.parse_args()
    gold = exact.Dictionary(args.data / args.language)
    with running_server() as server, open_site(DataFolder(server.data)):
        from django.db import connection

        project = server.make_project(args.language, gold.corpus)
        answers, rounds = review(server, project, exact.Speaker(gold, args), args.minutes)
        header = ["cards", "minutes", "prevalidated", "seconds", "CPU seconds", "forecast"]
        common.print_table("Ranking again in the worker", header, rounds)
        accepted, by_api = (
            exact.judged(server.all_pages(f"{project}/entries/?provenance={provenance}&page_size=1000"))
            for provenance in ("validated", "prevalidated")
        )
        claimed = server.api("GET", f"{project}/dashboard/lemma/")["totals"]["precision"]
        lines = verdict_lines(answers)
        connection.close()
    by_command = prevalidated_by_command(args.language, gold.corpus, lines)
    shared = len({*map(table_digest, by_api)} & {*map(table_digest, by_command)})
    common.print_table(
        f"The loop on {args.language}, with {len(accepted)} entries accepted",
        ["through", "prevalidated", "their precision", "exact entries", "token coverage", "prevalidated by both"],
        [[way, *figures(gold, accepted, auto), shared] for way, auto in (("API", by_api), ("command", by_command))],
    )
    if claimed:
        ends = ["value", "low", "high"]
        common.print_table("Precision on the dashboard", ends, [[claimed[end] for end in ends]])


if __name__ == "__main__":
    main()
