from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils.translation import gettext_lazy as _

from acquisition.jobs.models import Job
from projects.models import Project


class Run(Job):
    """The job that reads the corpora that are new, then ranks the candidates of some kinds."""

    class Cause(models.TextChoices):
        UPLOAD = "upload", _("New material")
        BUTTON = "button", _("Asked for")
        VERDICTS = "verdicts", _("New verdicts")
        CHANGE = "change", _("Changed settings")

    WORK = "run"

    job = models.OneToOneField(Job, models.CASCADE, parent_link=True, primary_key=True, db_column="id")
    # The job's project again, since a constraint cannot span two tables.
    numbered_in = models.ForeignKey(Project, models.CASCADE, related_name="runs", db_column="project_id")
    number = models.IntegerField()
    kinds = ArrayField(models.CharField(max_length=20))
    cause = models.CharField(max_length=10, choices=Cause)
    parameters = models.JSONField(default=dict)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["numbered_in", "number"], name="run_number_once")]

    def __str__(self) -> str:
        return f"run {self.number}"

    def save(self, **options: Any) -> None:
        self.project, self.work = self.numbered_in, self.WORK
        super().save(**options)
