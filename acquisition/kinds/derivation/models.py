from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from acquisition.runs.candidates import Candidate, Edition, State
from acquisition.stores.messages import JSONWithMessages
from projects.models import Project


class SavedPattern(models.Model):
    """A project's own pattern. It takes the place of the pack's pattern of the same name."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="patterns", db_index=False)
    name = models.CharField(_("Name"), max_length=60)
    meaning = models.CharField(_("Meaning"), max_length=60, blank=True)
    members = models.CharField(_("Pattern"), max_length=1000)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["project", "name"], name="pattern_once")]

    def __str__(self) -> str:
        return self.name


class Cascade(models.Model):
    """A project's own meta-pattern."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="cascades", db_index=False)
    name = models.CharField(_("Name"), max_length=60)
    base = models.CharField(_("Base words"), max_length=200)
    steps = models.JSONField(help_text="For each step, the name of a `pattern` and the step that it comes `after`")

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["project", "name"], name="cascade_once")]

    def __str__(self) -> str:
        return self.name


class LinkClaimQuerySet(models.QuerySet["LinkClaim"]):
    def standing(self, project: Project) -> "LinkClaimQuerySet":
        """People's claims, and those that the current edition prevalidates and nobody has judged."""
        return self.filter(Q(edition=None) | Q(edition__is_current=True, candidate__state=State.OPEN), project=project)


class LinkClaim(models.Model):
    """What one candidate says of a word's parent. Claims may contradict each other: `services.nests` makes trees."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="link_claims", db_index=False)
    candidate = models.ForeignKey(Candidate, models.DO_NOTHING, related_name="link_claims", db_constraint=False)
    edition = models.ForeignKey(
        Edition, models.CASCADE, null=True, related_name="+", db_constraint=False, help_text="That prevalidated it"
    )
    child = models.TextField()
    pos = models.TextField()
    parent = models.TextField(blank=True, help_text="Empty when the word has none")
    parent_pos = models.TextField(blank=True)
    holds = models.BooleanField(help_text="False for a rejected link")
    rule = models.TextField(blank=True)

    objects = LinkClaimQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["project", "child"], name="claim_child"),
            models.Index(fields=["project", "parent"], name="claim_parent"),
        ]

    def __str__(self) -> str:
        return f"{self.parent} > {self.child}"


class DerivationReport(models.Model):
    """What a run found beside its cards. Only the current edition keeps one."""

    edition = models.OneToOneField(Edition, models.CASCADE, related_name="derivation_report")
    discovered = models.JSONField(default=list)
    cascades = JSONWithMessages(default=list)
    saving = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"report of edition {self.edition_id}"
