"""`morphweb lemmas --language uk FILE...`: lemma cards as JSON Lines, best first."""

import argparse
import gc
import json
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, islice
from pathlib import Path

from acquisition.engine.errors import InputError
from acquisition.engine.formats.imports.reading import read_entries
from acquisition.engine.grammar import Entry, load_grammar
from acquisition.engine.grammar.learning.example_file import example_entries
from acquisition.engine.grammar.learning.function_words import with_evident_function_words
from acquisition.engine.grammar.learning.growth import grown, grows
from acquisition.engine.grammar.model import PARTS_OF_SPEECH
from acquisition.engine.lemmas.babych import MIN_FORMS
from acquisition.engine.lemmas.building import build_hypotheses
from acquisition.engine.lemmas.cards import Slate
from acquisition.engine.lemmas.knowledge import Knowledge
from acquisition.engine.lemmas.proposer import RANKERS, BabychOptions, propose_lemmas, rank_lemmas
from acquisition.engine.lemmas.shown import CellChooser
from acquisition.engine.lemmas.teaching import Teaching, accepted_entries
from acquisition.engine.lemmas.verdicts import RIVAL_OF, read_verdicts
from acquisition.engine.review.contract import AGAIN, Judged, Ranking, ReviewSettings
from acquisition.engine.tags import table_digest
from acquisition.engine.text.counts import NEIGHBOURS, count_words
from morphweb.cli.options import add_corpus, language_of, read_shards

PLAIN_CARDS = 10_000
CHECK_SCORE = 0.5
"""A second look or a planted card is no candidate, but every line has a score."""
QUEUED_CARDS = 250
OBSTACLES = {
    "careless": "Most answers come from someone who accepts known faults, or often hits the wrong key.",
    "unmeasured": "The annotators have met too few known faults to be measured.",
    "planted_off": "Without planted cards, the annotators have met too few known faults to be measured.",
    "outdated_audits": "The grammar or the corpus has changed since most audit cards were drawn.",
    "few_audits": "More audit cards are needed.",
    "below_target": "No part of the ranking is good enough for the target.",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_corpus(parser)
    parser.add_argument("--ranker", choices=RANKERS, default="best")
    parser.add_argument("--known", type=Path, metavar="FILE", help="a lexicon or word list: propose what it lacks")
    parser.add_argument(
        "--verdicts", type=Path, metavar="JSONL", help="judged entries: print the prevalidated, then the next cards"
    )
    parser.add_argument(
        "--pos", type=_parts_of_speech, default=(), metavar="N,ADJ,V", help="only these parts of speech (default: all)"
    )
    parser.add_argument(
        "--top",
        type=_card_count,
        metavar="N",
        help=f"how many cards to print, or `all` (default: {PLAIN_CARDS}, or {QUEUED_CARDS} with --verdicts)",
    )
    parser.add_argument(
        "--target-precision",
        type=float,
        default=ReviewSettings().target_precision,
        metavar="P",
        help="what audit cards must support before entries are prevalidated (default: %(default)s)",
    )
    parser.add_argument(
        "--checks",
        choices=("all", "second-looks", "none"),
        default="all",
        help="serve second looks and planted cards, the first alone, or believe every verdict (default: all)",
    )
    parser.add_argument("--min-count", type=int, default=1, metavar="N", help="ignore forms seen fewer times")
    parser.add_argument("--min-forms", type=int, default=MIN_FORMS, metavar="N", help="babych: forms that confirm")
    parser.add_argument("--no-alternations", action="store_true", help="babych: altered stems confirm nothing")


def _card_count(text: str) -> int:
    if text != "all" and not text.isdecimal():
        raise argparse.ArgumentTypeError("expected a number from 0 up, or `all`")
    return sys.maxsize if text == "all" else min(int(text), sys.maxsize)


def _parts_of_speech(text: str) -> list[str]:
    names = [name.strip() for name in text.upper().split(",")]
    if not set(names) <= set(PARTS_OF_SPEECH):
        raise argparse.ArgumentTypeError(f"expected some of {','.join(PARTS_OF_SPEECH)}, with commas between them")
    return names


def run(args: argparse.Namespace) -> None:
    if not 0.5 <= args.target_precision < 1:
        raise InputError("The target precision must be at least 0.5 and below 1, as in 0.95.")
    # Tables are millions of small lists without cycles, and looking for cycles among them takes a second.
    gc.disable()
    try:
        encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
        sys.stdout.writelines(encode(line) + "\n" for line in _lines(args))
    finally:
        gc.enable()


def _lines(args: argparse.Namespace) -> Iterator[Entry]:
    language = language_of(args)
    known = list(read_entries(args.known, language, warn=partial(print, file=sys.stderr))) if args.known else []
    judged = read_verdicts(args.verdicts, language) if args.verdicts else None
    counts = count_words(read_shards(args, language), NEIGHBOURS if args.ranker == "best" else 0)
    grammar = load_grammar(with_evident_function_words(grown(language, accepted_entries(judged or ())), counts))
    examples = [] if judged is None else example_entries(language)
    known += examples
    hypotheses = build_hypotheses(grammar, counts, min_count=args.min_count)
    babych = BabychOptions(args.min_forms, not args.no_alternations)
    if judged is None:
        return _plain(rank_lemmas(Knowledge(hypotheses, known=known, pos=args.pos), args.ranker, babych), args.top)
    top = QUEUED_CARDS if args.top is None else args.top
    settings = ReviewSettings(
        args.target_precision, top, second_looks=args.checks != "none", planted=args.checks == "all"
    )
    propose = partial(propose_lemmas, hypotheses, ranker=args.ranker, known=known, babych=babych, pos=args.pos)
    if grows(language):
        teaching = Teaching(hypotheses, judged, settings)
        ranking = teaching.queue(propose(teaching.judged, teaching.settings, grammar_learns=True), known, args.pos)
    else:
        ranking = propose(judged, settings)
    given = (each | {"score": 1.0, "auto": True} for each in examples if not args.pos or each["pos"] in args.pos)
    return chain(given, _review(ranking, judged, top))


def _plain(slate: Slate, top: int | None) -> Iterator[Entry]:
    cards = len(slate.ids)
    if top is None and cards > PLAIN_CARDS:
        print(f"The best {PLAIN_CARDS:,} of {cards:,} cards follow; `--top all` prints the rest too.", file=sys.stderr)
    chooser = CellChooser(slate.hypotheses, slate.ids)
    for row in range(min(cards, PLAIN_CARDS if top is None else top)):
        card = slate.card(row)
        yield card | {"shown": chooser.shown(card), "score": round(float(slate.scores[row]), 6)}


def _review(ranking: Ranking, judged: Sequence[Judged], top: int) -> Iterator[Entry]:
    """A prevalidated entry that is drawn for an audit is printed twice: with `auto`, and as a card."""
    prevalidated = sorted((each for each in ranking.proposals if each.prevalidated), key=lambda each: -each.score)
    summary = f"{len(prevalidated):,} of {ranking.total:,} open cards are prevalidated"
    if audit := ranking.precision:
        summary += f", at precision {audit.value:.3f} ({audit.low:.3f} to {audit.high:.3f}; {audit.sample} audit cards)"
    print(f"{summary}. {OBSTACLES.get(ranking.notes.get('obstacle') or '', '')}".strip(), file=sys.stderr)
    for person in ranking.notes.get("people", ()):
        rates = [
            f"{name} {rate['value']:.0%} of {rate['sample']}"
            for name in ("slips", "overlooks")
            if (rate := person[name])
        ]
        print(f"{person['person'] or 'The annotator'}: {', '.join([person['standing'], *rates])}.", file=sys.stderr)
    for each in prevalidated:
        entry = {name: value for name, value in each.card.items() if name not in ("rivals", "shown")}
        yield entry | {"score": round(each.score, 6), "auto": True}
    yield from islice(_queue(ranking, judged), top)


def _queue(ranking: Ranking, judged: Sequence[Judged]) -> Iterator[Entry]:
    looks = {(each.key, table_digest(each.card)): len(each.looks) for each in judged}
    queued: list[tuple[int, str, Entry]] = []
    for check in ranking.checks:
        marks: Entry = {"draw": {"reason": check.reason}, "planted": True}
        if check.reason == AGAIN:
            marks = {"draw": {"reason": AGAIN, "look": looks[check.key, table_digest(check.card)] + 1}}
        queued.append((check.position, check.key, check.card | {"score": CHECK_SCORE} | marks))
    for each in ranking.proposals:
        if each.position is not None:
            queued.append((each.position, each.key, each.card | {"score": round(each.score, 6), "draw": each.draw}))
    for _, key, card in sorted(queued, key=lambda each: each[0]):
        yield card | {"rivals": [rival | {RIVAL_OF: key} for rival in card["rivals"]]}
