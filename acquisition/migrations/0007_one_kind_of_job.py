"""Runs, imports and the work on packs all become jobs. What was queued or running is queued."""

from django.conf import settings
from django.db import migrations, models

JOB_STATUSES = [
    ("queued", "Waiting"),
    ("running", "Running"),
    ("done", "Done"),
    ("failed", "Failed"),
    ("cancelled", "Cancelled"),
]
MOVED_FROM_RUN = "status stage progress error attempt started_by created_at sent_at started_at heartbeat_at finished_at"

# A run keeps its id. Shard jobs are dropped, since a run that begins again makes its own.
MOVE = """
SET CONSTRAINTS ALL IMMEDIATE;

INSERT INTO acquisition_job (id, project_id, work, subject, given, upload, status, stage, progress, error, attempt,
                             workers_lost, started_by_id, created_at, started_at, finished_at)
SELECT id, project_id, 'run', '', '{}', '', replace(status, 'running', 'queued'),
       CASE status WHEN 'running' THEN '' ELSE stage END, CASE status WHEN 'running' THEN 0 ELSE progress END,
       error, attempt, 0, started_by_id, created_at, started_at, finished_at
FROM acquisition_run;
SELECT setval(pg_get_serial_sequence('acquisition_job', 'id'), nextval(pg_get_serial_sequence('acquisition_run', 'id')),
              false);
ALTER TABLE acquisition_run ALTER id DROP IDENTITY,
    ADD CONSTRAINT acquisition_run_id_fk_job FOREIGN KEY (id) REFERENCES acquisition_job DEFERRABLE INITIALLY DEFERRED;

INSERT INTO acquisition_job (project_id, work, subject, given, upload, status, stage, progress, result, error, attempt,
                             workers_lost, started_by_id, created_at)
SELECT project_id, kind, '', given,
       CASE WHEN (kind, status) = ('learn', 'waiting') THEN 'projects/' || project_id || '/pack-jobs/' || token
            ELSE '' END,
       replace(status, 'waiting', 'queued'), '', (status = 'done')::int, result, error, attempt, 0, started_by_id, now()
FROM acquisition_packjob
UNION ALL
SELECT project_id, 'import', token::text, '{}', '', CASE step WHEN 'failed' THEN 'failed' ELSE 'queued' END, '',
       progress, NULL, error, attempt, 0, uploaded_by_id, uploaded_at
FROM acquisition_lexiconimport WHERE step NOT IN ('preview', 'done');

UPDATE acquisition_lexiconimport
SET job_id = (SELECT id FROM acquisition_job WHERE work = 'import' AND subject = token::text),
    step = CASE WHEN step <> 'failed' THEN step WHEN has_entries THEN 'importing' ELSE 'checking' END;
"""


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0006_derivation"),
        ("validation", "0002_run_figures"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.DeleteModel("Job"),
        migrations.CreateModel(
            "Job",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("project", models.ForeignKey("projects.project", models.CASCADE, related_name="jobs")),
                ("work", models.CharField(max_length=30, help_text="A name in the registry")),
                ("subject", models.CharField(max_length=100, blank=True, help_text="The row that it is about, if any")),
                ("parent", models.ForeignKey("acquisition.job", models.CASCADE, null=True, related_name="parts")),
                ("given", models.JSONField(default=dict)),
                (
                    "upload",
                    models.CharField(max_length=200, blank=True, help_text="A stored file, kept until the job is done"),
                ),
                ("status", models.CharField(max_length=10, choices=JOB_STATUSES, default="queued")),
                ("stage", models.CharField(max_length=20, blank=True)),
                ("progress", models.FloatField(default=0)),
                ("result", models.JSONField(null=True)),
                ("error", models.TextField(blank=True)),
                (
                    "attempt",
                    models.IntegerField(
                        default=0, help_text="A worker may write only while this is the attempt it began"
                    ),
                ),
                ("workers_lost", models.IntegerField(default=0)),
                (
                    "started_by",
                    models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("sent_at", models.DateTimeField(null=True)),
                ("started_at", models.DateTimeField(null=True)),
                ("heartbeat_at", models.DateTimeField(null=True)),
                ("finished_at", models.DateTimeField(null=True)),
            ],
            options={"ordering": ["-id"]},
        ),
        migrations.AddIndex(
            "job",
            models.Index(fields=["project"], condition=models.Q(status__in=["queued", "running"]), name="job_active"),
        ),
        migrations.RenameField("lexiconimport", "status", "step"),
        migrations.AddField(
            "lexiconimport",
            "job",
            models.OneToOneField("acquisition.job", models.SET_NULL, null=True, related_name="lexicon_import"),
        ),
        migrations.RunSQL(MOVE),
        migrations.DeleteModel("PackJob"),
        *(migrations.RemoveField("lexiconimport", name) for name in ("progress", "error", "attempt", "sent_at")),
        migrations.RemoveIndex("run", "run_active"),
        *(migrations.RemoveField("run", name) for name in MOVED_FROM_RUN.split()),
        migrations.AlterModelOptions("run", {"ordering": ["-number"]}),
        # The columns stay as they are.
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.RemoveConstraint("run", "run_number_once"),
                migrations.RemoveField("run", "project"),
                migrations.AddField(
                    "run",
                    "numbered_in",
                    models.ForeignKey("projects.project", models.CASCADE, related_name="runs", db_column="project_id"),
                ),
                migrations.AddConstraint(
                    "run", models.UniqueConstraint(fields=["numbered_in", "number"], name="run_number_once")
                ),
                migrations.RemoveField("run", "id"),
                migrations.AddField(
                    "run",
                    "job",
                    models.OneToOneField(
                        "acquisition.job",
                        models.CASCADE,
                        parent_link=True,
                        primary_key=True,
                        serialize=False,
                        db_column="id",
                    ),
                ),
            ]
        ),
    ]
