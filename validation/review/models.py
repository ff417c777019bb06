from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from acquisition.models import Candidate
from projects.models import Project
from validation.review.registry import CARDS


class Reason(models.TextChoices):
    """Why a person saw a card. Annotators are never told."""

    COVERAGE = "coverage"
    TEACH = "teach"
    AUDIT = "audit"
    OVERLAP = "overlap"
    CHECK = "check"
    CHOSEN = "chosen"
    AGAIN = "again"
    PLANTED = "planted"
    REFERRED = "referred"


class ReviewPolicy(models.Model):
    project = models.OneToOneField(Project, models.CASCADE, primary_key=True, related_name="review_policy")
    overlap_share = models.FloatField(
        _("Overlap"),
        default=0,
        validators=[MinValueValidator(0), MaxValueValidator(1)],
        help_text=_("The share of cards that a second person answers too, without seeing the first answer."),
    )
    check_share = models.FloatField(
        _("Check cards"),
        default=0,
        validators=[MinValueValidator(0), MaxValueValidator(0.5)],
        help_text=_("The share of cards drawn from settled items, to measure each annotator's accuracy."),
    )
    lease_minutes = models.IntegerField(
        _("Minutes that a card is held"),
        default=10,
        validators=[MinValueValidator(1), MaxValueValidator(1440)],
        help_text=_("After this time an unanswered card goes to someone else."),
    )

    def __str__(self) -> str:
        return f"review policy of {self.project_id}"


class Lease(models.Model):
    """A card in a person's hands, as it was shown. The row outlives its term, so that a late verdict still counts."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="leases", db_index=False)
    kind = models.CharField(max_length=20)
    candidate = models.ForeignKey(Candidate, models.DO_NOTHING, related_name="leases", db_index=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="leases", db_index=False)
    card = models.JSONField()
    served = models.JSONField()
    reason = models.CharField(max_length=10, choices=Reason)
    expires_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["candidate", "user"], name="lease_once")]
        indexes = [models.Index(fields=["user", "project", "kind"], name="lease_holder")]

    def __str__(self) -> str:
        return f"lease {self.pk}"


class Verdict(models.Model):
    """The log, to which rows are only ever added. Stances and outcomes can be rebuilt from it."""

    class Value(models.TextChoices):
        ACCEPT = "accept", _("Accepted")
        REJECT = "reject", _("Rejected")
        EXCLUDE = "exclude", _("Not words")
        SKIP = "skip", _("Skipped")
        UNDO = "undo", _("Undone")

    project = models.ForeignKey(Project, models.CASCADE, related_name="verdicts", db_index=False)
    kind = models.CharField(max_length=20)
    candidate = models.ForeignKey(Candidate, models.DO_NOTHING, related_name="verdicts")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="verdicts", db_index=False)
    verdict = models.CharField(max_length=10, choices=Value)
    answer = models.JSONField(null=True, help_text="The rival or correction that was accepted in the card's place")
    signature = models.CharField(max_length=40, help_text="Equal for two verdicts that agree")
    comment = models.TextField(blank=True)
    card = models.JSONField()
    served = models.JSONField()
    reason = models.CharField(max_length=10, choices=Reason)
    is_ruling = models.BooleanField(default=False, help_text="A lead's last word, which ends a dispute")
    look = models.SmallIntegerField(default=0, db_default=0, help_text="How often the person had the card before")
    milliseconds = models.IntegerField(null=True)
    replaces = models.ForeignKey(
        "self",
        models.DO_NOTHING,
        null=True,
        related_name="+",
        help_text="The person's stance before; what an undo undid",
    )
    request_id = models.UUIDField(null=True, help_text="Chosen by the client, so that it can send again safely")
    step_id = models.BigIntegerField(null=True, help_text="The change of many entries that it is part of")
    entry_id = models.BigIntegerField(null=True, help_text="The entry that an edit changed")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["request_id", "user"], name="verdict_sent_once")]
        indexes = [
            models.Index(fields=["project", "-id"], name="verdict_log"),
            models.Index(fields=["user", "project", "kind", "-id"], name="verdict_history"),
            models.Index(fields=["entry_id"], condition=models.Q(entry_id__isnull=False), name="verdict_edits"),
            models.Index(fields=["step_id"], condition=models.Q(step_id__isnull=False), name="verdict_steps"),
        ]

    def __str__(self) -> str:
        return f"{self.verdict} {self.candidate_id}"

    @property
    def label(self) -> str:
        return str(CARDS[self.kind].verdict_labels.get(self.verdict) or self.get_verdict_display())


class Stance(models.Model):
    """The verdict by which a person now stands on a candidate. A second look, or a lead's ruling, stands beside it."""

    candidate = models.ForeignKey(Candidate, models.DO_NOTHING, related_name="stances", db_index=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="stances")
    is_ruling = models.BooleanField(default=False)
    look = models.SmallIntegerField(default=0, db_default=0)
    verdict = models.OneToOneField(Verdict, models.CASCADE, related_name="stance")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["candidate", "user", "is_ruling", "look"], name="stance_once")]

    def __str__(self) -> str:
        return f"stance {self.pk}"


class SecondOpinion(models.Model):
    """A candidate with one verdict, on which overlap asks for another."""

    candidate = models.OneToOneField(Candidate, models.DO_NOTHING, primary_key=True, related_name="second_opinion")
    project = models.ForeignKey(Project, models.CASCADE, related_name="second_opinions", db_index=False)
    kind = models.CharField(max_length=20)
    first_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")

    class Meta:
        indexes = [models.Index(fields=["project", "kind", "first_by"], name="second_opinion_wanted")]

    def __str__(self) -> str:
        return f"second opinion on {self.pk}"


class Referral(models.Model):
    """A card that a person has put at the head of the queue. Its answer counts as an edit, and never as an audit."""

    candidate = models.OneToOneField(Candidate, models.DO_NOTHING, primary_key=True, related_name="referral")
    project = models.ForeignKey(Project, models.CASCADE, related_name="referrals", db_index=False)
    kind = models.CharField(max_length=20)
    card = models.JSONField()
    served = models.JSONField()
    step_id = models.BigIntegerField(null=True)
    is_waiting = models.BooleanField(default=True)

    class Meta:
        indexes = [
            models.Index(
                fields=["project", "kind", "candidate"], condition=models.Q(is_waiting=True), name="referral_queue"
            )
        ]

    def __str__(self) -> str:
        return f"referral of {self.pk}"


class SetAside(models.Model):
    """A person whose verdicts in a project stay in the log, but count for nothing."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="set_aside")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="set_aside")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "user"], name="set_aside_once")]

    def __str__(self) -> str:
        return f"{self.user_id} set aside"
