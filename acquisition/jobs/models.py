from collections.abc import Callable, Iterable, Iterator
from datetime import timedelta
from typing import TypeVar

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from acquisition.engine.errors import Message
from acquisition.stores.messages import MessageField
from projects.models import Project
from projects.sql import query

T = TypeVar("T")
CANCELLED = Message("job_cancelled", "The work was cancelled before it was finished.")


class Stopped(Exception):
    """The job was cancelled, deleted, or given to another worker."""


class Job(models.Model):
    """Work that is too long for a request. The broker carries only its id."""

    class Status(models.TextChoices):
        QUEUED = "queued", _("Waiting")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        FAILED = "failed", _("Failed")
        CANCELLED = "cancelled", _("Cancelled")

    ACTIVE = (Status.QUEUED, Status.RUNNING)
    STOPPED = (Status.FAILED, Status.CANCELLED)

    project = models.ForeignKey(Project, models.CASCADE, related_name="jobs")
    work = models.CharField(max_length=30, help_text="A name in the registry")
    subject = models.CharField(max_length=100, blank=True, help_text="The row that it is about, if any")
    parent = models.ForeignKey("self", models.CASCADE, null=True, related_name="parts")
    given = models.JSONField(default=dict)
    upload = models.CharField(max_length=200, blank=True, help_text="A stored file, kept until the job is done")
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    stage = models.CharField(max_length=20, blank=True)
    progress = models.FloatField(default=0)
    result = models.JSONField(null=True)
    error = MessageField(blank=True)
    attempt = models.IntegerField(default=0, help_text="A worker may write only while this is the attempt it began")
    workers_lost = models.IntegerField(default=0)
    started_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    sent_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)
    heartbeat_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    # Set by the heartbeat.
    must_stop = False

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["project"], condition=models.Q(status__in=["queued", "running"]), name="job_active")
        ]

    def __str__(self) -> str:
        return f"{self.work} {self.pk}"

    @property
    def is_active(self) -> bool:
        return self.status in self.ACTIVE

    @property
    def is_stopped(self) -> bool:
        return self.status in self.STOPPED

    @property
    def failure(self) -> str:
        return CANCELLED if self.status == self.Status.CANCELLED else self.error

    @property
    def duration(self) -> timedelta | None:
        return (self.finished_at or timezone.now()) - self.started_at if self.started_at else None

    def this_attempt(self) -> "models.QuerySet[Job]":
        return Job.objects.filter(pk=self.pk, status=self.Status.RUNNING, attempt=self.attempt)

    def report(self, share: float) -> None:
        """Say how much is done. The heartbeat stores it."""
        if self.must_stop:
            raise Stopped
        self.progress = max(self.progress, min(share, 1))

    def counting(self, items: Iterable[T], total: int) -> Iterator[T]:
        for done, item in enumerate(items):
            self.report(done / max(total, 1))
            yield item

    def begin_stage(self, name: str, start: float, end: float) -> Callable[[float], None]:
        """Gives the `report` of a stage that takes the job from one share to another."""
        self.stage = name
        self.report(start)
        return lambda share: self.report(start + (end - start) * min(share, 1))

    def hold(self) -> None:
        """Let this transaction commit only if the job is still ours. Call it late: cancelling waits from here on."""
        # The database takes the row away from a machine that hangs or is cut off.
        query("SELECT set_config('idle_in_transaction_session_timeout', %s, true)", ["10min"])
        if not self.this_attempt().select_for_update(no_key=True).exists():
            raise Stopped


class Worker(models.Model):
    """A worker's last sign of life."""

    name = models.CharField(max_length=300, unique=True)
    seen_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.name
