"""Generated text from `morphweb ingest` to ranked cards in PostgreSQL, while a simulated annotator works on.

Usage: python -m benchmarks.scale [--words 250000000] [--text FILE]
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil

from benchmarks import common
from benchmarks.server import Server, running_server

SMALL_WORDS = 200_000
BASELINE_ANSWERS = 30
PROGRAMS = ("ingest", "celery", "gunicorn", "postgres", "valkey")


def generate(path: Path, words: int) -> Path:
    if not path.exists():
        draft = path.with_suffix(".draft")
        subprocess.run([sys.executable, "-m", "benchmarks.generated_text", draft, str(words)], check=True)
        draft.rename(path)
    return path


class Meter:
    """The CPU time and the highest resident memory of each process, by program."""

    def __init__(self) -> None:
        self._cpu: dict[tuple[str, int], float] = {}
        self.megabytes: Counter[str] = Counter()

    def sample(self) -> Counter[str]:
        for process in psutil.Process().children(recursive=True):
            with suppress(psutil.Error):
                command = " ".join(process.cmdline())
                if program := next((name for name in PROGRAMS if name in command), None):
                    self._cpu[program, process.pid] = sum(process.cpu_times()[:2])
                    self.megabytes[program] = max(self.megabytes[program], _peak_bytes(process) >> 20)
        seconds: Counter[str] = Counter()
        for (program, _), spent in self._cpu.items():
            seconds[program] += spent
        return seconds


def _peak_bytes(process: psutil.Process) -> int:
    """Linux keeps the peak, which sampling would miss."""
    with suppress(OSError, IndexError):
        return int(Path(f"/proc/{process.pid}/status").read_text().split("VmHWM:")[1].split()[0]) << 10
    return process.memory_info().rss


def answer(server: Server, project: str, held: list[int]) -> float:
    """Send a verdict and fetch the next card, and give the seconds that it took."""
    start = time.perf_counter()
    if held:
        verdict = {"candidate": held[0], "verdict": "accept", "next_cards": {"count": 1}}
        cards = server.api("POST", f"{project}/verdicts/", verdict)["next_cards"]
    else:
        cards = server.api("POST", f"{project}/queue/pair/", {})
    if cards is None:
        raise RuntimeError("The verdict was saved, but the next card failed.")
    held[:] = [card["id"] for card in cards["results"]]
    return time.perf_counter() - start


def annotate(server: Server, project: str, ended: threading.Event) -> tuple[list[float], int]:
    """The seconds that each answer took, and how many failed."""
    seconds: list[float] = []
    held: list[int] = []
    failures = 0
    while not ended.wait(1):
        try:
            seconds.append(answer(server, project, held))
        except (RuntimeError, OSError) as error:
            print(error, file=sys.stderr)
            failures, held = failures + 1, []
    return seconds, failures


def follow(server: Server, project: str, text: Path, meter: Meter) -> list[list[Any]]:
    """Ingest the text. A row for each stage, with the seconds since the start at which it ended."""
    rows: list[list[Any]] = []
    start, stage, spent = time.monotonic(), "copying the file", meter.sample().total()
    command = [*common.MORPHWEB, "ingest", "uk", str(text), "--wait", "--data", str(server.data)]
    earlier = server.api("GET", f"{project}/runs/")["results"][0]["id"]
    with subprocess.Popen(command) as ingest:
        while stage:
            time.sleep(0.5)
            run, total = server.api("GET", f"{project}/runs/")["results"][0], meter.sample().total()
            now = run["stage"] if run["id"] != earlier and run["stage"] else stage
            now = f"publishing {stage.removeprefix('publishing ')}" if now == "publishing" else now
            now = now if ingest.poll() is None else ""
            if now != stage:
                peak = max(meter.megabytes.values())
                rows.append([stage, round(time.monotonic() - start), round(total - spent), peak])
                print(*rows[-1], sep="\t", file=sys.stderr)
                stage, spent = now, total
    if ingest.returncode:
        raise SystemExit("The run failed.")
    return rows


def latencies(name: str, seconds: list[float], failures: int = 0) -> list[object]:
    cuts = statistics.quantiles(seconds, n=100, method="inclusive")
    return [name, len(seconds), failures, *(round(1000 * value) for value in (cuts[49], cuts[94], max(seconds)))]


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--words", type=int, default=250_000_000)
    options.add_argument("--text", type=Path, help="where to keep the generated text; used as it is if it exists")
    options.add_argument("--data", help="not used: the text is generated")
    args = options.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        text = generate(args.text or Path(folder, "large.txt"), args.words)
        with running_server() as server, ThreadPoolExecutor(1) as pool:
            project = server.make_project("uk", generate(Path(folder, "small.txt"), SMALL_WORDS))
            meter, ended = Meter(), threading.Event()
            held: list[int] = []
            idle = [answer(server, project, held) for _ in range(BASELINE_ANSWERS)]
            before, busy = meter.sample(), pool.submit(annotate, server, project, ended)
            try:
                stages = follow(server, project, text, meter)
            finally:
                ended.set()
            cpu = meter.sample() - before
            review = [latencies("baseline: server idle", idle), latencies("during the run", *busy.result())]
            editions = server.api("GET", f"{project}/runs/")["results"][0]["editions"]
            disk = sum(path.stat().st_size for path in server.data.rglob("*") if path.is_file())
    common.print_table("From ingest to cards", ["stage", "ended at, s", "CPU, s", "largest process so far, MB"], stages)
    programs = [[name, round(cpu[name]), meter.megabytes[name]] for name in PROGRAMS]
    common.print_table("Processes", ["program", "CPU, s", "largest process, MB"], programs)
    header = ["when", "times", "failed", "median, ms", "95th, ms", "worst, ms"]
    common.print_table("Verdict and next card", header, review)
    common.print_table("Ranked", ["kind", "candidates"], [[each["kind"], each["total"]] for each in editions])
    ready = max(row[1] for row in stages if row[0].endswith(("lemma", "pair")))
    totals = [
        ["from ingest to ranked lemmas and pairs, minutes", f"{ready / 60:.1f}"],
        ["largest process, GB", f"{max(meter.megabytes.values()) / 1024:.1f}"],
    ]
    common.print_table(f"Totals (load {os.getloadavg()[1]:.1f})", ["measure", "value"], totals)
    print(f"\nThe data folder holds {disk / 2**30:.1f} GB.")


if __name__ == "__main__":
    main()
