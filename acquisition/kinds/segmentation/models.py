from django.conf import settings
from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.utils.translation import gettext_lazy as _

from acquisition.engine.morphemes.segmentation import Segmentation, parse_notation
from acquisition.runs.candidates import Candidate, Edition
from acquisition.stores.messages import MessageField
from projects.models import Project

MORPH_TYPES = {
    "PREF": _("prefix"),
    "ROOT": _("root"),
    "SUFF": _("suffix"),
    "END": _("ending"),
    "POSTFIX": _("postfix"),
    "LINK": _("link"),
    "HYPH": _("hyphen"),
}


class MorphemeDictionary(models.Model):
    project = models.ForeignKey(Project, models.CASCADE, related_name="morpheme_dictionaries")
    name = models.CharField(max_length=255)
    digest = models.CharField(max_length=64)
    lines = models.TextField(help_text="One word a line, as `morph:TYPE/...` or with plain slashes")
    word_count = models.IntegerField()
    is_typed = models.BooleanField()
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    uploaded_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["project", "digest"], name="morpheme_dictionary_once")]

    def __str__(self) -> str:
        return self.name


class SegmentedWordQuerySet(models.QuerySet["SegmentedWord"]):
    def current(self, project: Project) -> "SegmentedWordQuerySet":
        """One row for each word: its newest validated cut, or else the current edition's."""
        edition = project.editions.filter(kind="segmentation", is_current=True).values("pk")[:1]
        validated = self.model.objects.filter(project=project, edition=None, word=OuterRef("word"))
        return self.filter(
            Q(~Exists(validated), edition=models.Subquery(edition))
            | Q(~Exists(validated.filter(pk__gt=OuterRef("pk"))), project=project, edition=None)
        )


class SegmentedWord(models.Model):
    """A word's morphs, for search and annotation. A row comes either from an edition or from an accepted candidate."""

    class Source(models.TextChoices):
        VALIDATED = "validated", _("validated")
        DICTIONARY = "dictionary", _("from a dictionary")
        MODEL = "model", _("not reviewed")

    # An edition's rows are written with COPY, so their keys go unchecked, as those of proposals do.
    project = models.ForeignKey(Project, models.CASCADE, related_name="+", db_constraint=False, db_index=False)
    edition = models.ForeignKey(
        Edition, models.CASCADE, null=True, related_name="+", db_constraint=False, db_index=False
    )
    candidate = models.ForeignKey(
        Candidate, models.DO_NOTHING, null=True, related_name="+", db_constraint=False, db_index=False
    )
    word = models.TextField()
    notation = models.TextField(
        help_text="Between slashes, so that one pattern finds a morph anywhere: /рук:ROOT/а:END/"
    )
    source = models.CharField(max_length=10, choices=Source)
    confidence = models.FloatField(null=True)

    objects = SegmentedWordQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["edition", "word"], name="segmented_word"),
            models.Index(fields=["project", "word"], condition=Q(edition=None), name="segmented_word_validated"),
        ]

    def __str__(self) -> str:
        return self.word

    @property
    def morphs(self) -> Segmentation:
        return parse_notation(self.notation.strip("/"))


class ModelComparison(models.Model):
    """A lead's request to score the segmentation models. The next run of segmentations fulfils it."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="model_comparisons")
    requested_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    requested_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True)
    result = models.JSONField(null=True, help_text="held_out, trained_on, and the scores of each model")
    error = MessageField(blank=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["project"], condition=Q(finished_at=None), name="comparison_waiting_once")
        ]

    def __str__(self) -> str:
        return f"comparison {self.pk}"
