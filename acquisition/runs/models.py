from datetime import timedelta

from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from acquisition.corpora.models import Corpus
from acquisition.stores.messages import MessageField
from projects.models import Project


class Run(models.Model):
    """Reads the corpora that are new, then ranks the candidates of some kinds. The broker carries only its id."""

    class Status(models.TextChoices):
        QUEUED = "queued", _("Waiting")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        FAILED = "failed", _("Failed")
        CANCELLED = "cancelled", _("Cancelled")

    class Cause(models.TextChoices):
        UPLOAD = "upload", _("New material")
        BUTTON = "button", _("Asked for")
        VERDICTS = "verdicts", _("New verdicts")
        CHANGE = "change", _("Changed settings")

    ACTIVE = (Status.QUEUED, Status.RUNNING)

    project = models.ForeignKey(Project, models.CASCADE, related_name="runs")
    number = models.IntegerField()
    kinds = ArrayField(models.CharField(max_length=20))
    cause = models.CharField(max_length=10, choices=Cause)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    parameters = models.JSONField(default=dict)
    stage = models.CharField(max_length=20, blank=True, help_text="`reading`, `publishing` or a kind")
    progress = models.FloatField(default=0)
    error = MessageField(blank=True)
    attempt = models.IntegerField(default=0, help_text="A worker may write only while this is the attempt it began")
    started_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    sent_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)
    heartbeat_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="run_number_once")]
        indexes = [
            models.Index(fields=["project"], condition=models.Q(status__in=["queued", "running"]), name="run_active")
        ]

    def __str__(self) -> str:
        return f"run {self.number}"

    @property
    def is_active(self) -> bool:
        return self.status in self.ACTIVE

    @property
    def duration(self) -> timedelta | None:
        return (self.finished_at or timezone.now()) - self.started_at if self.started_at else None


class Job(models.Model):
    """A piece of a run's work that any worker may do. The row is locked while one does, and deleted when it is done."""

    class Step(models.TextChoices):
        READ = "read"
        PAIRS = "pairs"

    run = models.ForeignKey(Run, models.CASCADE, related_name="jobs")
    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="jobs")
    step = models.CharField(max_length=10, choices=Step)
    first_shard = models.IntegerField()
    arguments = models.JSONField(default=dict)
    pack_digest = models.CharField(max_length=64)

    def __str__(self) -> str:
        return f"{self.step} from shard {self.first_shard}"
