from uuid import uuid4

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.contrib.postgres.indexes import GinIndex
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from acquisition.lexicon.models import Provenance, Table
from acquisition.models import Job
from projects.models import Project


class Release(models.Model):
    """Only who may see it, and whether with sentences, can change once it is made."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="releases", db_index=False)
    version = models.CharField(
        _("Version"),
        max_length=30,
        validators=[RegexValidator(r"\A[0-9A-Za-z][0-9A-Za-z._+-]*\Z", _("Use letters, digits and dots, as in 1.0."))],
    )
    licence = models.CharField(
        _("Licence"), max_length=100, help_text=_("Such as CC-BY-4.0. Mind the licences of imported lexicons.")
    )
    credits = models.CharField(
        _("Credits"), max_length=1000, blank=True, help_text=_("Whom the citation names. Nobody else is named.")
    )
    public = models.BooleanField(
        _("Public"), default=False, help_text=_("Anyone can then search and download it, with no sign-in.")
    )
    shows_sentences = models.BooleanField(
        _("Show sentences of the corpora"), default=False, help_text=_("Only if you may publish those texts.")
    )
    token = models.UUIDField(default=uuid4, editable=False)
    title = models.TextField(help_text="The project's name at the time")
    job = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="+")
    made_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    made_at = models.DateTimeField(null=True, help_text="The moment that it holds; set once it is whole")
    pack = models.JSONField(default=dict)
    figures = models.JSONField(default=dict, help_text="By subject: counts and precision")
    corpora = models.JSONField(default=list)

    class Meta:
        ordering = ["-id"]
        constraints = [models.UniqueConstraint(fields=["project", "version"], name="release_once")]

    def __str__(self) -> str:
        return self.version

    @property
    def status(self) -> str:
        return "done" if self.made_at else self.job.status if self.job else "failed"

    @property
    def parts(self) -> list[tuple[str, int]]:
        counts = self.figures["entries"]["counts"]
        return [(str(each.label), counts[each]) for each in Provenance if counts.get(each)]

    @property
    def folder(self) -> str:
        return f"projects/{self.project_id}/releases/{self.token}"

    @property
    def citation(self) -> str:
        head = (
            f"{self.credits} ({self.created_at:%Y}). {self.title}"
            if self.credits
            else f"{self.title} ({self.created_at:%Y})"
        )
        return f"{head}, version {self.version} [Data set]. Made with Morphweb. Licence: {self.licence}."


class ReleasedEntry(Table):
    release = models.ForeignKey(Release, models.CASCADE, related_name="entries", db_index=False, db_constraint=False)
    entry_id = models.BigIntegerField(help_text="The same in every release")
    guid = models.UUIDField()
    provenance = models.CharField(max_length=12, choices=Provenance)
    key = models.TextField()
    forms = ArrayField(models.TextField())
    sort_key = models.TextField(db_collation="C")
    digest = models.TextField()
    frequency = models.BigIntegerField()
    facts = models.JSONField(help_text="Morphs and nest, by kind of card")

    class Meta:
        indexes = [
            models.Index(fields=["release", "entry_id"], include=["digest"], name="released_identity"),
            models.Index(fields=["release", "sort_key"], name="released_order"),
            GinIndex(fields=["forms"], name="released_forms"),
        ]
