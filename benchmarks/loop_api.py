"""Two hours of the simulated fallible speaker through the HTTP API and a real worker, beside the command."""

import json
import subprocess
import sys
import time
from datetime import datetime
from pathlib import Path
from typing import Any

from benchmarks import common
from benchmarks.server import Server, running_server

# The scorer imports its sibling by a bare name, as it was published.
sys.path.append(str(Path(__file__).parent))
from benchmarks import exact

Json = dict[str, Any]


def verdict_on(card: Json, speaker: exact.Speaker) -> Json:
    """What the speaker presses and types, as the review page sends it."""
    if not exact.judged([card]):
        return {"verdict": "skip"}
    start = speaker.seconds
    entry, verdict = speaker.answer(card)[-1]
    sent: Json = {"verdict": verdict, "milliseconds": round(1000 * (speaker.seconds - start))}
    if verdict == "accept" and entry.get("corrected"):
        sent["answer"] = {"cells": entry["cells"], "features": entry["features"]}
    elif verdict == "accept" and entry is not card:
        sent["answer"] = {"rival": card["rivals"].index(entry) + 1}
    return sent


def rerank(server: Server, project: str) -> float:
    """Seconds in the worker."""
    server.api("POST", f"{project}/runs/", {"kinds": ["lemma"]})
    server.wait_for_run(project)
    run = server.api("GET", f"{project}/runs/")["results"][0]
    return (datetime.fromisoformat(run["finished_at"]) - datetime.fromisoformat(run["started_at"])).total_seconds()


def review(server: Server, project: str, speaker: exact.Speaker, minutes: float) -> list[list[object]]:
    """In the scorer's rounds. Gives a row for each."""
    rounds: list[list[object]] = []
    size, answered = 25, 0
    while speaker.seconds < 60 * minutes:
        before = answered
        for _ in range(size):
            cards = server.api("POST", f"{project}/queue/lemma/", {"count": 1})["results"]
            if not cards or speaker.seconds >= 60 * minutes:
                break
            sent = verdict_on(cards[0], speaker)
            server.api("POST", f"{project}/verdicts/", {"candidate": cards[0]["id"], **sent})
            answered += sent["verdict"] != "skip"
        if answered == before:
            break
        seconds, dashboard = rerank(server, project), server.api("GET", f"{project}/dashboard/lemma/")
        rounds.append([answered, round(speaker.seconds / 60), dashboard["totals"]["prevalidated"], f"{seconds:.1f}"])
        rounds[-1].append(dashboard["summary"]["time"])
        print(time.strftime("%X"), *rounds[-1], file=sys.stderr)
        size = min(2 * size, 250)
    return rounds


def yield_of(server: Server, project: str, gold: exact.Dictionary) -> Json:
    accepted, auto = (
        exact.judged(server.all_pages(f"{project}/entries/?provenance={provenance}&page_size=1000"))
        for provenance in ("validated", "prevalidated")
    )
    flags = gold.exact_ones(accepted + auto)
    return {
        "accepted": len(accepted),
        "auto": len(auto),
        "auto_precision": exact.share(sum(flags[len(accepted) :]), len(auto)),
        "exact_entries": sum(flags),
        "token_coverage": gold.coverage(entry for entry, flag in zip(accepted + auto, flags, strict=True) if flag),
    }


def main() -> None:
    options = common.parser(__doc__)
    options.add_argument("--language", default="uk")
    options.add_argument("--minutes", type=float, default=120)
    options.add_argument("--slips", type=float, default=0.03)
    options.add_argument("--overlooks", type=float, default=0.2)
    options.add_argument("--seed", type=int, default=1)
    options.add_argument("--api-only", action="store_true", help="leave out the loop through the command")
    args = options.parse_args()
    folder = args.data / args.language
    gold = exact.Dictionary(folder)
    with running_server() as server:
        project = server.make_project(args.language, gold.corpus)
        rounds = review(server, project, exact.Speaker(gold, args), args.minutes)
        ways = {"API": yield_of(server, project, gold)}
        claimed = server.api("GET", f"{project}/dashboard/lemma/")["totals"]["precision"]
    if not args.api_only:
        speaker = [f"--{name}={getattr(args, name)}" for name in ("minutes", "slips", "overlooks", "seed")]
        command = [*common.MORPHWEB, "lemmas", "--language", args.language, "--pos", "N,ADJ,V"]
        scorer = [sys.executable, exact.__file__, "loop", folder, *speaker, "--", *command]
        ways["command"] = json.loads(subprocess.check_output(scorer))

    common.print_table(
        f"The loop on {args.language}",
        ["through", "accepted", "prevalidated", "their precision", "exact entries", "token coverage"],
        [[way, *(figures[name] for name in ways["API"])] for way, figures in ways.items()],
    )
    if claimed:
        true = ways["API"]["auto_precision"]
        common.print_table(
            "The dashboard against the scorer",
            ["dashboard", "low", "high", "scorer", "held"],
            [[claimed["value"], claimed["low"], claimed["high"], true, claimed["low"] <= true <= claimed["high"]]],
        )
    common.print_table("Rounds", ["cards", "minutes", "prevalidated", "seconds in the worker", "forecast"], rounds)


if __name__ == "__main__":
    main()
