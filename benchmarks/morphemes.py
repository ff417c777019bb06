"""Morphemic analysis: `best` beside Morfessor and the paper's eight models, its cost, and its learning curve."""

import os
import random
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from acquisition.engine.language import load_language
from acquisition.engine.morphemes.dictionary import read_dictionary
from acquisition.engine.morphemes.paper import PAPER_MODELS, RULE_MODELS
from acquisition.engine.morphemes.segmentation import ROOT, Segmentation, notation, word_of
from benchmarks.common import MORPHWEB, Cost, measure, parser, print_table, score

FIGURES = ("precision", "recall", "f", "word_accuracy", "typed_word_accuracy")
HEADER = ("P", "R", "F", "word accuracy", "with types")
# The figures that the paper's text gives.
PUBLISHED = {
    "rules": "P 0.905, R 0.639",
    "rules_corrected": "P 0.944",
    "maxmatch": "R 0.567",
    "log_likelihood": "R 0.567",
    "mean": "R 0.795",
    "rules_corrected+maxmatch": "F 0.848",
    "rules_corrected+log_likelihood": "F 0.847",
}
RIVALS = ("best", "Morfessor")
PARTS = ("speed", "paper", "accuracy", "examples")
SIZES = (200, 1000, 5000)


class Bench:
    def __init__(self, data: Path, code: str, folder: Path) -> None:
        self.code, self.folder, self.data = code, folder, data / code
        self.train, self.dev = self.data / "morphs-train.tsv", self.data / "morphs-dev.tsv"
        self.output = folder / "segmented.tsv"

    def read(self, path: Path) -> list[Segmentation]:
        return read_dictionary(path, path.name, load_language(self.code))

    def write(self, name: str, examples: Sequence[Segmentation]) -> Path:
        path = self.folder / name
        path.write_text("".join(f"{word_of(each)}\t{notation(each)}\n" for each in examples), encoding="utf-8")
        return path

    def segment(self, model: str, train: Path | None, words: Path) -> Cost:
        """Both commands read only the first column of `words`."""
        if model == "Morfessor":
            return measure([sys.executable, "-m", "benchmarks.morfessor_peer", str(train)], self.output, words)
        command = [*MORPHWEB, "segment", "--language", self.code, "--model", model]
        return measure([*command, "--train", train] if train else command, self.output, words)

    def figures(self, gold: Path, typed: bool = True) -> list[object]:
        scores = score("morphs", gold, self.output)
        return [*(scores[name] for name in FIGURES[:-1]), scores[FIGURES[-1]] if typed and self.code == "ru" else "–"]


def accuracy(bench: Bench, models: Sequence[str]) -> None:
    rows = []
    roots = {morph for each in bench.read(bench.train) for morph in each if morph.type == ROOT}
    unseen = [each for each in bench.read(bench.dev) if any(m.type == ROOT and m not in roots for m in each)]
    for model in models:
        cost = bench.segment(model, bench.train, bench.dev)
        print(f"{model}, {bench.code}: {cost.cpu_seconds:.0f} CPU seconds, {cost.megabytes:.0f} MB", file=sys.stderr)
        rows.append([model, "all", *bench.figures(bench.dev, model == "best")])
        if unseen:
            gold = bench.write("unseen.tsv", unseen)
            rows.append([model, f"{len(unseen)} with an unseen root", *bench.figures(gold, model == "best")])
        if (forms := bench.data / "morphs-forms.tsv").exists():
            bench.segment(model, bench.train, forms)
            rows.append([model, forms.name, *bench.figures(forms, model == "best")])
    print_table(f"{bench.code}/morphs-dev.tsv", ("model", "words", *HEADER), rows)


def speed(bench: Bench) -> None:
    """Whole commands: training from an empty cache, then cutting the corpus words that the dictionary lacks."""
    counted, words = bench.folder / "counted.tsv", bench.folder / "words.txt"
    measure([*MORPHWEB, "words", "--language", bench.code, bench.data / "corpus.txt"], counted)
    listed = {line.partition("\t")[0] for line in counted.read_text(encoding="utf-8").splitlines()}
    known = set(map(word_of, bench.read(bench.train)))
    words.write_text("\n".join(new := sorted(listed - known)), encoding="utf-8")
    cost = bench.segment("best", bench.train, Path(os.devnull))
    rows = [["best, training", len(known), *_spent(cost), "–", "–"]]
    for model in ("best", "rules_corrected+maxmatch"):
        cost = bench.segment(model, bench.train, words)
        rates = [round(len(new) / seconds) for seconds in (cost.seconds, cost.cpu_seconds)]
        rows.append([f"{model}, cutting", len(new), *_spent(cost), *rates])
    header = ("job", "distinct words", "seconds", "CPU seconds", "peak MB", "words a second", "a CPU second")
    print_table(f"Speed, {bench.code}", header, rows)


def _spent(cost: Cost) -> list[object]:
    return [f"{cost.seconds:.1f}", f"{cost.cpu_seconds:.1f}", round(cost.megabytes)]


def paper_models(bench: Bench) -> None:
    gold, rows = bench.data / "morphs-paper.tsv", []
    for model in (*PAPER_MODELS, "best"):
        bench.segment(model, bench.train, gold)
        rows.append([model, *bench.figures(gold), PUBLISHED.get(model, "–")])
    for model in RULE_MODELS:
        bench.segment(model, None, gold)
        rows.append([f"{model}, no dictionary", *bench.figures(gold), "–"])
    print_table("The paper's models on ru/morphs-paper.tsv", ("model", *HEADER, "paper"), rows)


def learning_curve(bench: Bench, models: Sequence[str]) -> None:
    examples, rows = bench.read(bench.train), []
    random.Random(0).shuffle(examples)
    bench.segment("rules_corrected", None, bench.dev)
    rows.append([0, "rules_corrected", *bench.figures(bench.dev)])
    for size in SIZES:
        for model in models:
            bench.segment(model, bench.write("sample.tsv", examples[:size]), bench.dev)
            rows.append([size, model, *bench.figures(bench.dev, model == "best")])
    print_table(f"From few examples, {bench.code}", ("examples", "model", *HEADER), rows)


def main() -> None:
    options = parser(__doc__)
    options.add_argument("--part", choices=PARTS, action="append", help="run only this part; may be repeated")
    options.add_argument("--only", choices=RIVALS, help="Morfessor needs the `bench` extra, and most of the time")
    args = options.parse_args()
    parts, models = args.part or PARTS, (args.only,) if args.only else RIVALS
    with tempfile.TemporaryDirectory() as folder:
        os.environ["MORPHWEB_CACHE"] = folder
        russian, czech = (Bench(args.data, code, Path(folder)) for code in ("ru", "cs"))
        # Speed comes first, while the cache is empty. The other parts use the model that it trains.
        if "speed" in parts and "best" in models:
            speed(russian)
        if "paper" in parts and "best" in models:
            paper_models(russian)
        for name, part in (("accuracy", accuracy), ("examples", learning_curve)):
            for bench in (russian, czech) if name in parts else ():
                part(bench, models)


if __name__ == "__main__":
    main()
