"""Score, prevalidate and queue the candidates of any kind. The same input always gives the same plan."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from acquisition.engine.review import checks, outlook, queue
from acquisition.engine.review.audits import AMPLE_AUDITS, FEWEST_AUDITS, LEAST_SCORE, Audit, likely_size, margin
from acquisition.engine.review.contract import (
    Check,
    Estimate,
    Json,
    Judged,
    Proposal,
    Ranking,
    ReviewSettings,
    RuleFigures,
)
from acquisition.engine.review.evidence import Evidence, census_of
from acquisition.engine.review.intervals import estimate
from acquisition.engine.review.people import Findings, weigh_answers
from acquisition.engine.review.pool import Flags, Floats, Hashes, Ints, Pool, scramble
from acquisition.engine.review.ranker import learn_scores, logit, sigmoid

SURE = 0.98
"""Planted cards are made from candidates with this score, or failing that from the best tenth."""
WIDEST_RULES = 500
"""Rules that no verdict has touched are listed only if they are among this many of the widest."""

Describe = Callable[[int], tuple[Json, Sequence[str]]]
"""Gives the card and the words of a row."""


@dataclass(frozen=True)
class Plan:
    pool: Pool
    scores: Floats
    """For each row, the probability that it is right."""
    order: Ints
    """The open rows, best first."""
    prevalidated: Flags
    basis: str
    queue: list[tuple[int, Json]]
    """Rows with their draws, in the order of serving."""
    precision: Estimate | None
    rules: list[RuleFigures]
    notes: Json
    second_looks: Sequence[Check] = ()
    planted: Callable[[checks.Plant], list[Check]] | None = None

    def ranking(
        self,
        describe: Describe,
        methods: Callable[[int], Sequence[str]] = lambda row: (),
        plant: checks.Plant | None = None,
    ) -> Ranking:
        """The queued proposals in the order of the queue, then the other prevalidated ones, best first."""
        draws = dict(self.queue)
        rows = [*draws, *(row for row in self.order[self.prevalidated[self.order]].tolist() if row not in draws)]
        proposals = []
        for position, row in enumerate(rows):
            card, words = describe(row)
            proposal = Proposal(self.pool.keys[row], card, float(self.scores[row]), words, methods=methods(row))
            if self.pool.rules is not None:
                proposal.rule = self.pool.rules[row]
            if self.prevalidated[row]:
                proposal.prevalidated, proposal.basis = True, self.basis
            if row in draws:
                proposal.position, proposal.draw = position, draws[row]
            proposals.append(proposal)
        planted = self.planted(plant) if self.planted and plant else []
        asked = sorted([*self.second_looks, *planted], key=lambda check: check.position)
        return Ranking(proposals, len(self.order), self.precision, self.rules, self.notes, asked)


def plan_review(
    pool: Pool,
    judged: Sequence[Judged],
    settings: ReviewSettings,
    rows: Ints | None = None,
    *,
    doubtful_first: bool = False,
) -> Plan:
    """Learn from the verdicts, oldest first, and prevalidate as far as the audit cards support the target.

    `rows` gives the row of each judged card (-1 for none), where looking up the keys would be slow.
    `doubtful_first` is for kinds whose verdicts are corrections, so that the least sure card is worth most.
    """
    rows = pool.rows_of(judged) if rows is None else rows
    findings = Findings.believed(judged)
    if settings.second_looks:
        findings = weigh_answers(judged, np.append(pool.prior, 0.5)[rows], pool.is_small)
    evidence = Evidence.of(pool, judged, rows, findings)
    hashes = scramble(pool.key_hashes(), settings.seed) if settings.seed else pool.key_hashes()
    scores = _scores(pool, hashes, evidence)
    everything = np.lexsort((hashes, -scores))
    is_open = _is_open(pool, evidence)
    order = everything[is_open[everything]]
    eligible = everything[_eligible(pool, settings)[everything]]
    if pool.priority is not None:
        merit = logit(scores) + pool.priority * (scores >= LEAST_SCORE)
        eligible = eligible[np.argsort(-merit[eligible], kind="stable")]
    target = settings.target_precision
    # The floor keeps a sure ranker from hiding its top from the audit.
    doubt = 0.7 * (1 - scores) + 0.3 * max(1 - target, 0.005)

    # Audit cards are spent on a set that they can be expected to support, and a lucky sample cannot reach past it.
    headroom = margin(target, evidence.audits)
    line = eligible[evidence.audited[eligible]]
    likely = likely_size(scores[line], target + headroom)
    audit = Audit(line, doubt, evidence, max(likely, len(line) // 10))
    size = audit.largest_supported(target, likely)
    prevalidated = _flags(len(pool), line[:size]) & is_open

    hoped = _flags(len(pool), eligible[: likely_size(scores[eligible], target + headroom)]) | prevalidated
    within_reach = int(is_open[eligible[: likely_size(scores[eligible], target + headroom / 2)]].sum())
    shares = _shares(evidence, within_reach, doubtful_first)
    worth = _worth(pool, evidence, order, scores, hoped, hashes, doubtful_first)
    worth = {reason: np.where(prevalidated[order], -1, values) for reason, values in worth.items()}
    # Nearly even, so that if the set fails, its head still has enough cards to pass alone.
    chances = _audit_chances(np.minimum(doubt[order], max((1 - target) / 2, 0.005)), hoped[order])
    served = queue.mix(worth, chances, hashes[order], shares, settings.queue_depth, len(judged))
    served = _stamp(pool, served, order, prevalidated, len(judged))

    to_start = None if prevalidated.any() else outlook.cards_to_start(audit, scores[line], likely, evidence, target)
    if to_start and settings.second_looks:
        to_start = max(to_start, outlook.cards_to_measure(findings.people))
    obstacle = None if prevalidated.any() else outlook.obstacle(findings, evidence, settings, to_start is not None)
    worthwhile = outlook.cards_worthwhile(scores[eligible], evidence, target, size)
    notes = _notes(evidence, shares) | {
        "within_reach": within_reach,
        "people": [each.as_json() for each in findings.people],
        "obstacle": obstacle,
        "cards_to_start": None if obstacle == "careless" else to_start,
        "cards_worthwhile": max(worthwhile, to_start or 0),
        "accepted_precision": outlook.accepted_precision(judged, findings, evidence),
    }
    rules = _rule_figures(pool, evidence, is_open, prevalidated, settings)
    precision = audit.estimate(size) if size else None
    plan = Plan(pool, scores, order, prevalidated, "model", served, precision, rules, notes)
    if not settings.second_looks:
        return plan
    again = checks.second_looks(judged, checks.doubted_answers(judged, findings, evidence, scores, hoped))
    positions = checks.planted_positions(judged, findings, len(served)) if settings.planted else []
    sure = _sure_rows(plan, hashes, len(judged))
    return replace(plan, second_looks=again, planted=lambda plant: checks.planted_cards(positions, sure, plant, judged))


def _scores(pool: Pool, hashes: Hashes, evidence: Evidence) -> Floats:
    taught = evidence.teaches
    lessons = evidence.rows[taught], 1 - evidence.wrong[taught], evidence.weights[taught] > 0
    if unreported := np.log(evidence.faults_per_found):
        # Verdicts teach how often a fault is reported, which is less often than there is one.
        as_reported = replace(pool, prior=sigmoid(logit(pool.prior) + unreported))
        scores = sigmoid(logit(learn_scores(as_reported, hashes, *lessons)) - unreported)
    else:
        scores = learn_scores(pool, hashes, *lessons)
    as_served = (pool.learns | pool.has_lapsed()[evidence.rows]) & (evidence.places >= 0)
    if as_served.any():
        places = np.minimum(evidence.places[as_served], len(scores) - 1).astype(int)
        scores = scores.copy()
        scores[evidence.rows[as_served]] = np.sort(scores)[::-1][places]
    return scores


def _worth(
    pool: Pool, evidence: Evidence, order: Ints, scores: Floats, hoped: Flags, hashes: Hashes, doubtful_first: bool
) -> dict[str, Floats]:
    """What each open card would be worth if served for each reason."""
    chance, gain = scores[order], 1.0 if pool.gain is None else np.maximum(pool.gain[order], 0)
    if doubtful_first:
        return {"teach": gain * (1 - chance)}
    return {
        # A card that will probably be prevalidated later adds little by being accepted now.
        # A wrong one often yields a rival or a correction, hence the root.
        "coverage": gain * np.sqrt(chance) * np.where(hoped[order], 0.25, 1),
        "teach": np.sqrt(gain) * _lesson(pool, evidence, order, chance, hashes),
    }


def _sure_rows(plan: Plan, hashes: Hashes, seed: int) -> Ints:
    """In random order."""
    scores = plan.scores[plan.order]
    rows = plan.order[: max(np.count_nonzero(scores >= SURE), len(scores) // 10)]
    return rows[np.argsort(scramble(hashes[rows], seed + 10**9))]


def plan_baseline(
    pool: Pool,
    judged: Sequence[Judged],
    settings: ReviewSettings,
    by_rule: Flags | None = None,
    rows: Ints | None = None,
) -> Plan:
    """For a paper's method: learn nothing, serve from the top of `pool.prior` (any scale), and audit at random.

    `by_rule` marks the rows that the method's own rules prevalidate. For a judged row it says whether they would
    have done so without its verdict; only such audit cards measure the prevalidated set.
    """
    evidence = Evidence.of(pool, judged, pool.rows_of(judged) if rows is None else rows, Findings.believed(judged))
    hashes, scores = pool.key_hashes(), np.asarray(pool.prior, np.float64)
    is_open = _is_open(pool, evidence)
    everything = np.argsort(-scores, kind="stable")
    order = everything[is_open[everything]]
    chosen = np.zeros(len(pool), bool) if by_rule is None else by_rule & _eligible(pool, settings)
    prevalidated = chosen & is_open
    precision = None
    if prevalidated.any():
        members = np.flatnonzero(chosen)
        precision = Audit(members, np.full(len(pool), 0.05), evidence, len(members)).estimate(len(members))
    chances = np.ones(len(order)) + prevalidated[order] * len(order) / max(1, int(prevalidated.sum()))
    worth = {"coverage": np.where(prevalidated[order], -1.0, np.arange(len(order), 0, -1))}
    shares = {"coverage": 16, "audit": 4}
    served = queue.mix(worth, chances, hashes[order], shares, settings.queue_depth, len(judged))
    rules = _rule_figures(pool, evidence, is_open, prevalidated, settings)
    stamped = _stamp(pool, served, order, prevalidated, len(judged))
    ties = checks.second_looks(judged, np.zeros(len(judged), bool)) if settings.second_looks else []
    return Plan(pool, scores, order, prevalidated, "rule", stamped, precision, rules, _notes(evidence, shares), ties)


def _flags(size: int, rows: Ints) -> Flags:
    flags = np.zeros(size, bool)
    flags[rows] = True
    return flags


def _is_open(pool: Pool, evidence: Evidence) -> Flags:
    return ~_flags(len(pool), evidence.rows)


def _eligible(pool: Pool, settings: ReviewSettings) -> Flags:
    eligible = np.ones(len(pool), bool) if pool.eligible is None else pool.eligible
    return eligible if pool.rules is None else eligible & ~pool.rules.among(settings.rules_off)


def _audit_chances(doubt: Floats, hoped: Flags) -> Floats:
    if not len(doubt):
        return doubt
    # Early scores may be far too gloomy, so the audit never narrows to less than a tenth of the pool.
    hoped_first = np.argsort(~hoped, kind="stable")
    size = min(len(doubt), max(int(hoped.sum()), len(doubt) // 10, 2 * FEWEST_AUDITS))
    chances = np.empty(len(doubt))
    chances[hoped_first] = queue.audit_chances(doubt[hoped_first], size)
    return chances


def _lesson(pool: Pool, evidence: Evidence, order: Ints, chance: Floats, hashes: Hashes) -> Floats:
    """A card teaches most when the ranker is unsure of it and its rule is wide but little judged."""
    # Peaks at two thirds, since only candidates that may be right can join the prevalidated set.
    lesson = chance**2 * (1 - chance)
    if pool.rules is not None:
        codes, size = pool.rules.codes, len(pool.rules.names)
        reach, verdicts = (
            np.bincount(codes, minlength=size),
            np.bincount(codes[evidence.rows[evidence.teaches]], minlength=size),
        )
        lesson *= np.log(2 + reach / (1 + verdicts))[codes[order]]
    # Jitter keeps a batch from filling with near copies of one card.
    return lesson * (0.25 + (hashes[order] >> np.uint64(40)) / 2**24)


def _shares(evidence: Evidence, within_reach: int, doubtful_first: bool) -> dict[str, int]:
    hopeless = len(evidence.rows) >= 200 and within_reach < 2 * FEWEST_AUDITS
    audit = 4 if hopeless else int(np.clip(round(16 * AMPLE_AUDITS / max(evidence.audits, 1)), 4, 16))
    if doubtful_first:
        return {"teach": queue.BLOCK - min(audit, 6), "audit": min(audit, 6)}
    teach = (queue.BLOCK - audit) // 3
    return {"coverage": queue.BLOCK - audit - teach, "teach": teach, "audit": audit}


def _stamp(
    pool: Pool, served: list[tuple[int, Json]], order: Ints, prevalidated: Flags, run: int
) -> list[tuple[int, Json]]:
    shared = {"run": run, "pool": len(prevalidated)}
    rows = [int(order[place]) for place, _ in served]
    draws = [draw | shared | {"prevalidated": bool(prevalidated[order[place]])} for place, draw in served]
    if pool.shapes is not None:
        census_of(pool).sign([draw for draw in draws if draw["reason"] == "audit"])
    return list(zip(rows, draws, strict=True))


def _notes(evidence: Evidence, shares: dict[str, int]) -> Json:
    return {"verdicts_used": len(evidence.rows), "audits_used": evidence.audits, "queue_mix": shares}


def _rule_figures(
    pool: Pool, evidence: Evidence, is_open: Flags, prevalidated: Flags, settings: ReviewSettings
) -> list[RuleFigures]:
    if pool.rules is None:
        return []
    codes, names = pool.rules.codes, pool.rules.names
    support, exceptions, reach, settled, off = (
        np.bincount(codes[rows], minlength=len(names))
        for rows in (
            evidence.rows[evidence.teaches & evidence.right],
            evidence.rows[evidence.teaches & ~evidence.right],
            is_open,
            prevalidated,
            pool.rules.among(settings.rules_off),
        )
    )
    samples = defaultdict(list)
    for code, weight, right in zip(codes[evidence.rows].tolist(), evidence.weights, evidence.right, strict=True):
        if weight:
            samples[code].append((weight, right))
    widest = np.lexsort((-reach, -settled))
    listed = (support + exceptions + off > 0) | (_flags(len(names), widest[:WIDEST_RULES]) & (reach > 0))
    return [
        RuleFigures(
            names[code],
            int(support[code]),
            int(exceptions[code]),
            int(reach[code]),
            int(settled[code]),
            estimate(samples[code]),
        )
        for code in widest[listed[widest]].tolist()
        if names[code]
    ]
