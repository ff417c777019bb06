from uuid import uuid4

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

from acquisition.jobs.models import Job
from acquisition.stores.messages import JSONWithMessages
from projects.models import Project


class LexiconImport(models.Model):
    """A file of an existing lexicon, from its preview to its removal. Its entries have its name as their `rule`."""

    class Status(models.TextChoices):
        CHECKING = "checking", _("Being checked")
        PREVIEW = "preview", _("Waiting for confirmation")
        IMPORTING = "importing", _("Being imported")
        DONE = "done", _("Imported")
        REMOVING = "removing", _("Being removed")
        FAILED = "failed", _("Failed")

    class Format(models.TextChoices):
        UNIMORPH = "unimorph", _("UniMorph: lemma, form, tag")
        FORM_LEMMA_TAG = "form-lemma-tag", _("Form, lemma, tag")
        LEMMA_TAG_FORM = "lemma-tag-form", _("Lemma, tag, form")
        LEMMA_TAG = "lemma-tag", _("Lemma and tag")
        WORDS = "words", _("List of words")
        HEADED = "headed", _("Columns named by a header")
        BLOCKS = "blocks", _("A lemma, with its forms below or after it")
        CONLLU = "conllu", _("CoNLL-U treebank")
        HUNSPELL = "hunspell", _("Hunspell dictionary")
        JSONL = "jsonl", _("Entries as JSON Lines")
        LIFT = "lift", "LIFT"

    ACTIVE = (Status.CHECKING, Status.IMPORTING, Status.REMOVING)

    project = models.ForeignKey(Project, models.CASCADE, related_name="imports")
    name = models.CharField(max_length=255)
    token = models.UUIDField(default=uuid4, editable=False)
    digest = models.CharField(max_length=64)
    size = models.BigIntegerField()
    has_affixes = models.BooleanField(default=False)
    is_small = models.BooleanField(default=False, help_text="Read at once, without a worker")
    chosen_format = models.CharField(max_length=20, choices=Format, blank=True)
    encoding = models.CharField(max_length=40, blank=True)
    format = models.CharField(max_length=20, choices=Format, blank=True)
    step = models.CharField(max_length=10, choices=Status, default=Status.CHECKING)
    job = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="lexicon_import")
    is_confirmed = models.BooleanField(default=False)
    has_entries = models.BooleanField(default=False, help_text="Writing has begun, so the format is settled")
    preview = JSONWithMessages(default=dict)
    unused_xml = models.JSONField(default=list, db_default=[], help_text="Of a LIFT file: what gave no entry")
    added = models.IntegerField(default=0, help_text="New entries")
    extended = models.IntegerField(default=0, help_text="Entries of other files that gained cells")
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    uploaded_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["project", "digest"], name="import_once"),
            models.UniqueConstraint(fields=["project", "name"], name="import_name_once"),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def status(self) -> str:
        """The step, unless its job has stopped short."""
        return self.Status.FAILED if self.step in self.ACTIVE and self.job and self.job.is_stopped else self.step

    @property
    def status_label(self) -> str:
        is_cancelled = self.error and self.job and self.job.status == Job.Status.CANCELLED
        return str((Job.Status.CANCELLED if is_cancelled else self.Status(self.status)).label)

    @property
    def error(self) -> str:
        return self.job.failure if self.job and self.status == self.Status.FAILED else ""

    @property
    def progress(self) -> float:
        return self.job.progress if self.job and self.step in self.ACTIVE else float(self.step == self.Status.DONE)

    @property
    def is_active(self) -> bool:
        return self.status in self.ACTIVE

    @property
    def folder(self) -> str:
        return f"projects/{self.project_id}/imports/{self.token}"
