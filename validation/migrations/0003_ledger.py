import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0008_ledger"),
        ("projects", "0001_initial"),
        ("validation", "0002_run_figures"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="PendingUpgrade",
            fields=[
                (
                    "project",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="projects.project",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="verdict",
            name="entry_id",
            field=models.BigIntegerField(help_text="The entry that an edit changed", null=True),
        ),
        migrations.AddIndex(
            model_name="verdict",
            index=models.Index(
                condition=models.Q(("entry_id__isnull", False)), fields=["entry_id"], name="verdict_edits"
            ),
        ),
        migrations.RunSQL("INSERT INTO validation_pendingupgrade SELECT id FROM projects_project"),
    ]
