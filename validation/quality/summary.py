"""What a lead asks first, in plain sentences: how good is it, what next, and for how long."""

from dataclasses import dataclass
from math import ceil
from statistics import mean

from django.template.defaultfilters import floatformat
from django.urls import reverse
from django.utils.translation import gettext as _

from acquisition.engine.review.contract import Json
from acquisition.models import Edition, State
from acquisition.runs.settings import settings_of
from projects.models import Project, User
from validation.quality.overview import counts_of, precision_of

ASSUMED_SECONDS = 5.0
"""For a card, until this many answers were timed."""
FEWEST_TIMED = 20
# Longer than this on one card means that the person was away.
LONGEST_CARD_MILLISECONDS = 60_000


@dataclass(frozen=True)
class Step:
    text: str
    action: str
    url: str


@dataclass(frozen=True)
class Summary:
    quality: list[str]
    next_step: Step
    time: str
    minutes: int | None
    """Until prevalidation starts or, once it has, until review stops paying."""


def summary_of(project: Project, kind: str) -> Summary | None:
    edition = project.editions.filter(kind=kind, is_current=True).defer("rules").first()
    if edition is None:
        return None
    counts = counts_of(project, edition)
    notes = edition.notes | {"obstacle": None if counts["prevalidated"] else edition.notes.get("obstacle", "")}
    cards = notes.get("cards_worthwhile" if counts["prevalidated"] else "cards_to_start")
    careless = _careless(project, notes)
    minutes = None if cards is None or (careless and notes["obstacle"] == "careless") else _minutes(edition, cards)
    return Summary(
        _quality(edition, counts), _next_step(edition, notes, careless, minutes), _time(notes, minutes), minutes
    )


def _quality(edition: Edition, counts: dict[str, int]) -> list[str]:
    accepted, prevalidated = _number(counts["accepted"]), _number(counts["prevalidated"])
    sentences, measured = [], edition.notes.get("accepted_precision")
    if not counts["accepted"]:
        sentences.append(_("People have accepted nothing yet."))
    elif measured:
        text = _(
            "People have accepted %(count)s. Allowing for their mistakes, about %(share)s in 100 of these are right."
        )
        sentences.append(text % {"count": accepted, "share": _in_hundred(measured["value"])})
    else:
        sentences.append(
            _("People have accepted %(count)s. How often they err is not measured yet.") % {"count": accepted}
        )
    if counts["prevalidated"]:
        sentences.append(
            _("Morphweb has added %(count)s that nobody checked: the prevalidated.") % {"count": prevalidated}
        )
    if counts["prevalidated"] and (precision := precision_of(edition, counts["prevalidated"])):
        text = _("Random checks show that about %(value)s in 100 of them are right, and hardly fewer than %(low)s.")
        sentences.append(text % {end: _in_hundred(getattr(precision, end)) for end in ("value", "low")})
        if counts["accepted"] and measured and _in_hundred(measured["value"]) < _in_hundred(precision.value):
            sentences.append(_("They do better than the accepted ones because people also get the hardest cards."))
    if counts.get("in_bulk"):
        text = _("Another %(count)s came from changes to many entries, which are not measured.")
        sentences.append(text % {"count": _number(counts["in_bulk"])})
    if counts.get("imported"):
        sentences.append(
            _("Another %(count)s came from files, which are not measured.") % {"count": _number(counts["imported"])}
        )
    return sentences


def _next_step(edition: Edition, notes: Json, careless: list[str], minutes: int | None) -> Step:
    project, obstacle = edition.project, notes["obstacle"]

    def page(name: str, *args: str) -> str:
        return reverse(name, args=[project.slug, *args])

    review = _("Start reviewing"), page("review", edition.kind)
    if careless:
        text = _(
            "%(people)s let most of the known faults through, or hit wrong keys too often. Such answers cannot "
            "vouch for anything. Talk it over, or set those answers aside."
        )
        return Step(text % {"people": ", ".join(careless)}, _("Annotators"), page("annotators"))
    if obstacle == "planted_off":
        text = _("Switch planted cards on. Without them it is not known how many faults people overlook.")
        return Step(text, _("Run settings"), page("run-settings"))
    if obstacle == "below_target":
        text = _(
            "The proposals are not right as often as your target of %(target)s in 100. Add text, mend the grammar, "
            "or lower the target."
        )
        target = _in_hundred(settings_of(project).target_precision)
        return Step(text % {"target": target}, _("Run settings"), page("run-settings"))
    if disputes := project.candidates.filter(kind=edition.kind, state=State.DISPUTED).count():
        text = _("Settle the disagreements that wait for you: %(count)s.") % {"count": _number(disputes)}
        return Step(text, _("Disagreements"), page("disputes"))
    if obstacle == "outdated_audits":
        return Step(
            _("Review on. The grammar or the text has changed, so the earlier checks must be renewed."), *review
        )
    if not edition.total or (obstacle is None and minutes == 0):
        return Step(_("Export the result, or add more text to get more from review."), _("Exports"), page("exports"))
    if obstacle and (within_reach := notes.get("within_reach", 0)) >= 100:
        text = _("Review on. Once enough random checks are passed, Morphweb can add up to about %(count)s by itself.")
        return Step(text % {"count": _number(int(float(f"{within_reach:.2g}")))}, *review)
    return Step(_("Review on. Every answer also improves the next cards."), *review)


def _time(notes: Json, minutes: int | None) -> str:
    has_begun = notes["obstacle"] is None
    if minutes is None:
        if has_begun or not notes["obstacle"]:
            return _("The method in use gives no forecast.")
        return _("Prevalidation is not in sight as things stand. Until it is, an answer adds only its own card.")
    if has_begun and minutes:
        return _(
            "Review will pay for about %(minutes)s min more. After that, an answer adds little but its own card."
        ) % {"minutes": minutes}
    if has_begun:
        return _("Review has stopped paying: an answer now adds little but its own card.")
    if minutes:
        return _("Prevalidation should start after about %(minutes)s min more of review.") % {"minutes": minutes}
    return _("Enough may have been answered for prevalidation to start. The next run will tell.")


def _minutes(edition: Edition, cards: int) -> int:
    """At the project's own pace, less what was answered since the run. Rounded, as a forecast should be."""
    verdicts = edition.project.verdicts.filter(kind=edition.kind, step_id=None).order_by("-id")
    latest = list(verdicts.values_list("created_at", "milliseconds")[:1000])
    left = cards - sum(at > edition.verdicts_until for at, _spent in latest)
    timed = [min(spent, LONGEST_CARD_MILLISECONDS) / 1000 for _at, spent in latest if spent]
    minutes = max(left, 0) * (mean(timed) if len(timed) >= FEWEST_TIMED else ASSUMED_SECONDS) / 60
    return ceil(minutes) if minutes < 10 else 5 * round(minutes / 5)


def _careless(project: Project, notes: Json) -> list[str]:
    ids = [each["person"] for each in notes.get("people", ()) if each["standing"] == "careless" and each["person"]]
    people = User.objects.filter(pk__in=ids).exclude(set_aside__project=project)
    return list(people.order_by("username").values_list("username", flat=True))


def _number(count: int) -> str:
    return floatformat(count, "0g")


def _in_hundred(share: float) -> int:
    """Never all of them, which no sample can show."""
    return min(round(100 * share), 99)
