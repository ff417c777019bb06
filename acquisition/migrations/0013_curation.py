import uuid

import django.contrib.postgres.fields
import django.contrib.postgres.functions
import django.db.models.functions.datetime
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0012_pack_provenance"),
        ("projects", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="lexiconimport",
            name="unused_xml",
            field=models.JSONField(db_default=[], default=list, help_text="Of a LIFT file: what gave no entry"),
        ),
        migrations.AddField(
            model_name="claim",
            name="details",
            field=models.JSONField(
                db_default={}, default=dict, help_text="Gloss, note, usage, stress, and what a file adds"
            ),
        ),
        migrations.AddField(
            model_name="entry",
            name="details",
            field=models.JSONField(
                db_default={}, default=dict, help_text="Gloss, note, usage, stress, and what a file adds"
            ),
        ),
        migrations.AddField(
            model_name="entry",
            name="guid",
            field=models.UUIDField(db_default=django.contrib.postgres.functions.RandomUUID(), default=uuid.uuid4),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="candidate_id",
            field=models.BigIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="changed_at",
            field=models.DateTimeField(
                db_default=django.db.models.functions.datetime.Now(), default=django.utils.timezone.now
            ),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="class_name",
            field=models.TextField(blank=True, db_default="", default=""),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="corpora",
            field=django.contrib.postgres.fields.ArrayField(
                base_field=models.BigIntegerField(), db_default=[], default=list, size=None
            ),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="details",
            field=models.JSONField(db_default={}, default=dict, help_text="What people wrote. It wins over any file's"),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="digest",
            field=models.TextField(db_default="", default="", help_text="Changes with the table or the details"),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="doubt",
            field=models.FloatField(db_default=0, default=0),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="end_key",
            field=models.TextField(db_collation="C", db_default="", default="", help_text="Sorts from the word's end"),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="frequency",
            field=models.BigIntegerField(db_default=0, default=0),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="guid",
            field=models.UUIDField(db_default=django.contrib.postgres.functions.RandomUUID(), default=uuid.uuid4),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="merged_into",
            field=models.BigIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="sort_key",
            field=models.TextField(db_collation="C", db_default="", default=""),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="source",
            field=models.TextField(blank=True, db_default="", default=""),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="suspicion",
            field=models.JSONField(null=True),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="word",
            field=models.TextField(db_collation="C", db_default="", default="", help_text="The lemma, folded"),
        ),
        migrations.AlterField(
            model_name="claim",
            name="source",
            field=models.CharField(
                choices=[
                    ("run", "Run"),
                    ("pack", "Pack"),
                    ("import", "Import"),
                    ("card", "Card"),
                    ("edit", "Edit"),
                    ("step", "Step"),
                ],
                max_length=10,
            ),
        ),
        migrations.RemoveField(model_name="lexeme", name="features"),
        migrations.AddField(
            model_name="lexeme",
            name="features",
            field=django.contrib.postgres.fields.ArrayField(
                base_field=models.TextField(), db_default=[], default=list, size=None
            ),
        ),
        migrations.AddIndex(
            model_name="lexeme",
            index=models.Index(
                condition=models.Q(("source", ""), _negated=True),
                fields=["project", "sort_key", "id"],
                name="lexeme_sort_key",
            ),
        ),
        migrations.AddIndex(
            model_name="lexeme",
            index=models.Index(
                condition=models.Q(("source", ""), _negated=True),
                fields=["project", "end_key", "id"],
                name="lexeme_end_key",
            ),
        ),
        migrations.AddIndex(
            model_name="lexeme",
            index=models.Index(
                condition=models.Q(("source", ""), _negated=True),
                fields=["project", "-frequency", "id"],
                name="lexeme_frequency",
            ),
        ),
        migrations.AddIndex(
            model_name="lexeme",
            index=models.Index(
                condition=models.Q(("source", ""), _negated=True),
                fields=["project", "-doubt", "id"],
                name="lexeme_doubt",
            ),
        ),
        migrations.AddIndex(
            model_name="lexeme",
            index=models.Index(
                condition=models.Q(("source", ""), _negated=True),
                fields=["project", "-changed_at", "id"],
                name="lexeme_changed_at",
            ),
        ),
        # Any source marks it as listed. The ledger writes the true one, and the other copies, after the migrations.
        migrations.RunSQL(
            "UPDATE acquisition_lexeme SET source = 'card' WHERE id IN (SELECT id FROM acquisition_entry)"
        ),
    ]
