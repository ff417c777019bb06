from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from acquisition.engine.review.contract import Estimate
from acquisition.runs.models import Run
from projects.models import Project


class State(models.TextChoices):
    OPEN = "open", _("Open")
    ACCEPTED = "accepted", _("Accepted")
    REJECTED = "rejected", _("Rejected")
    EXCLUDED = "excluded", _("Not words")
    DISPUTED = "disputed", _("Disputed")
    TIED = "tied", _("To be asked again")
    PLANTED = "planted", _("Planted")


SETTLED = (State.ACCEPTED, State.REJECTED, State.EXCLUDED)
EDIT = "edit "
"""How the fingerprint of a change made by hand begins. Each is a candidate of its own, and never a card."""
STEP = f"{EDIT}step "
"""One of many changes made at once. Nobody has read them one by one, so they teach no ranker."""
PLANTED_MARK = "planted "
"""How that of a planted card begins. Its key is a real word's, since annotators can see keys."""


class Candidate(models.Model):
    """Something that can be judged, known by its content. It outlives runs and corpora.

    The fields from `state` on are the outcome of its verdicts, and can be rebuilt from them.
    """

    project = models.ForeignKey(Project, models.CASCADE, related_name="candidates", db_index=False)
    kind = models.CharField(max_length=20)
    key = models.TextField()
    fingerprint = models.TextField(blank=True, db_default="", default="", help_text="See `Kind.fingerprint`")
    state = models.CharField(max_length=10, choices=State, default=State.OPEN, db_default=State.OPEN)
    card = models.JSONField(null=True, help_text="As it was judged")
    answer = models.JSONField(null=True, help_text="The rival or correction that was accepted in its place")
    served = models.JSONField(null=True, help_text="The proposal's draw, rule, methods, corpora and words")
    looks = models.JSONField(null=True, help_text="The answers that count, as the fields of `Look`")
    backing = models.JSONField(null=True, help_text="For claims: the `turn`, any sole `author_id`, and `is_ruling`")
    changed_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "kind", "key", "fingerprint"], name="candidate_once")]
        indexes = [
            models.Index(fields=["project", "kind", "changed_at"], condition=~Q(state="open"), name="candidate_judged")
        ]

    def __str__(self) -> str:
        return self.key

    @property
    def is_edit(self) -> bool:
        return self.fingerprint.startswith(EDIT)

    @property
    def is_planted(self) -> bool:
        return self.fingerprint.startswith(PLANTED_MARK)


class Edition(models.Model):
    """What one run made of one kind. A run writes a new edition out of sight, and then makes it the current one.

    Only the current edition keeps its proposals. Past ones keep their figures.
    """

    project = models.ForeignKey(Project, models.CASCADE, related_name="editions")
    run = models.ForeignKey(Run, models.CASCADE, related_name="editions")
    kind = models.CharField(max_length=20)
    is_current = models.BooleanField(default=False)
    verdicts_until = models.DateTimeField(help_text="Later verdicts did not shape it")
    published_at = models.DateTimeField(null=True)
    total = models.IntegerField(help_text="Candidates without a verdict")
    queued = models.IntegerField()
    prevalidated = models.IntegerField()
    precision = models.JSONField(null=True, help_text="Of the prevalidated: value, low, high and sample")
    rules = models.JSONField(default=list)
    notes = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["project", "kind"], condition=Q(is_current=True), name="edition_current")
        ]

    def __str__(self) -> str:
        return f"{self.kind} edition {self.pk}"

    @property
    def estimate(self) -> Estimate | None:
        return Estimate(**self.precision) if self.precision else None


class ProposalQuerySet(models.QuerySet["Proposal"]):
    def current(self, project: Project, kind: str) -> "ProposalQuerySet":
        return self.filter(edition__project=project, edition__kind=kind, edition__is_current=True)

    def prevalidated(self) -> "ProposalQuerySet":
        """A person's verdict always overrides."""
        return self.filter(is_prevalidated=True, candidate__state=State.OPEN)


class Proposal(models.Model):
    """A candidate as one edition ranks and shows it."""

    # No foreign key constraints: checking one for each row would triple the time of a COPY, and lock the
    # candidates that people are answering.
    edition = models.ForeignKey(Edition, models.CASCADE, related_name="proposals", db_constraint=False, db_index=False)
    candidate = models.ForeignKey(
        Candidate, models.DO_NOTHING, related_name="proposals", db_constraint=False, db_index=False
    )
    card = models.JSONField()
    score = models.FloatField()
    words = ArrayField(models.TextField())
    rule = models.TextField(blank=True)
    methods = ArrayField(models.TextField())
    corpora = ArrayField(models.BigIntegerField())
    is_prevalidated = models.BooleanField()
    basis = models.TextField(blank=True)
    position = models.IntegerField(null=True)
    is_waiting = models.BooleanField(help_text="It has a position and, as far as is known, no verdict")
    draw = models.JSONField()

    objects = ProposalQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["edition", "candidate"], name="proposal_once")]
        indexes = [
            models.Index(fields=["edition", "position"], condition=Q(is_waiting=True), name="proposal_queue"),
            models.Index(fields=["edition", "rule"], condition=Q(is_prevalidated=True), name="proposal_prevalidated"),
        ]

    def __str__(self) -> str:
        return f"proposal {self.pk}"

    @property
    def served(self) -> dict[str, object]:
        """What a verdict keeps of the proposal, beside its card."""
        names = ("draw", "score", "rule", "methods", "corpora", "words", "is_prevalidated", "basis", "edition_id")
        return {name: getattr(self, name) for name in names}


class Check(models.Model):
    """A second look or a planted card that an edition asks for."""

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="checks")
    candidate = models.ForeignKey(Candidate, models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False)
    reason = models.CharField(max_length=10)
    position = models.IntegerField()
    card = models.JSONField()
    words = ArrayField(models.TextField())

    def __str__(self) -> str:
        return f"check {self.pk}"


class SwitchedOffRule(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="rules_off")
    kind = models.CharField(max_length=20)
    name = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "kind", "name"], name="rule_off_once")]

    def __str__(self) -> str:
        return self.name
