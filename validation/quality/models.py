from django.db import models

from acquisition.models import Run
from projects.models import Project


class RunFigures(models.Model):
    """The dashboard as it stood when a run ended. Later verdicts and deleted corpora do not change it."""

    run = models.OneToOneField(Run, models.CASCADE, primary_key=True, related_name="figures")
    project = models.ForeignKey(Project, models.CASCADE, related_name="run_figures")
    totals = models.JSONField(help_text="The few numbers that the history charts need")
    tables = models.JSONField()
    created_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"figures of run {self.pk}"
