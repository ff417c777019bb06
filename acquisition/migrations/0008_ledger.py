import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

# Each entry becomes a claim, and keeps its id. `validation.curation.upgrading` does what SQL cannot.
CLAIMS_FROM_ENTRIES = """
INSERT INTO acquisition_lexeme (id, project_id, lemma, pos, features)
SELECT id, project_id, lemma, pos, '' FROM acquisition_entry;
SELECT setval(pg_get_serial_sequence('acquisition_lexeme', 'id'),
              nextval(pg_get_serial_sequence('acquisition_entry', 'id')));

INSERT INTO acquisition_claim (project_id, lemma, pos, class_name, label, cells, holds, is_ruling, turn,
                               source, rule, candidate_id, file_id, features)
SELECT entry.project_id, lemma, pos, class_name, label, coalesce(share.cells, entry.cells), true, false, 0,
       CASE provenance WHEN 'validated' THEN 'card' WHEN 'imported' THEN 'import' ELSE 'run' END,
       coalesce(file.name, entry.rule), entry.candidate_id, file.id,
       coalesce(coalesce(candidate.answer, candidate.card, (
           SELECT card FROM acquisition_proposal WHERE candidate_id = candidate.id AND edition_id = (
               SELECT id FROM acquisition_edition
               WHERE project_id = entry.project_id AND kind = candidate.kind AND is_current))) ->> 'features', '')
FROM acquisition_entry entry
LEFT JOIN acquisition_candidate candidate ON candidate.id = entry.candidate_id
LEFT JOIN acquisition_importshare share ON share.entry_id = entry.id
LEFT JOIN acquisition_lexiconimport file ON file.id = coalesce(share.source_id, (
    SELECT id FROM acquisition_lexiconimport
    WHERE provenance = 'imported' AND project_id = entry.project_id AND name = entry.rule));
"""


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0007_one_kind_of_job"),
        ("projects", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Claim",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("lemma", models.TextField()),
                ("pos", models.TextField()),
                ("class_name", models.TextField(blank=True)),
                ("label", models.TextField(blank=True)),
                (
                    "features",
                    models.TextField(blank=True, db_default="", help_text="Gender, animacy and aspect: FEM;INAN"),
                ),
                ("cells", models.JSONField(help_text="[form, features] for every cell")),
                (
                    "rule",
                    models.TextField(
                        blank=True, help_text="The rule behind a prevalidated entry; the file of an imported one"
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        choices=[("run", "Run"), ("import", "Import"), ("card", "Card"), ("edit", "Edit")],
                        max_length=10,
                    ),
                ),
                ("holds", models.BooleanField(default=True, help_text="False for a denial")),
                ("is_ruling", models.BooleanField(default=False, help_text="A lead's last word")),
                ("turn", models.BigIntegerField(default=0, help_text="The id of the newest verdict behind it")),
            ],
        ),
        migrations.CreateModel(
            name="Lexeme",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("lemma", models.TextField()),
                ("pos", models.TextField()),
                ("features", models.TextField(blank=True)),
            ],
        ),
        migrations.RemoveConstraint(
            model_name="candidate",
            name="candidate_once",
        ),
        migrations.AddField(
            model_name="candidate",
            name="backing",
            field=models.JSONField(
                help_text="For claims: the `turn`, any sole `author_id`, and `is_ruling`", null=True
            ),
        ),
        migrations.AddField(
            model_name="candidate",
            name="fingerprint",
            field=models.TextField(blank=True, db_default="", default="", help_text="See `Kind.fingerprint`"),
        ),
        migrations.AddField(
            model_name="entry",
            name="features",
            field=models.TextField(blank=True, db_default="", help_text="Gender, animacy and aspect: FEM;INAN"),
        ),
        migrations.AddConstraint(
            model_name="candidate",
            constraint=models.UniqueConstraint(fields=("project", "kind", "key", "fingerprint"), name="candidate_once"),
        ),
        migrations.AddField(
            model_name="claim",
            name="author",
            field=models.ForeignKey(
                db_constraint=False,
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="claim",
            name="candidate",
            field=models.ForeignKey(
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="claims",
                to="acquisition.candidate",
            ),
        ),
        migrations.AddField(
            model_name="claim",
            name="file",
            field=models.ForeignKey(
                db_constraint=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="claims",
                to="acquisition.lexiconimport",
            ),
        ),
        migrations.AddField(
            model_name="claim",
            name="project",
            field=models.ForeignKey(
                db_constraint=False,
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="claims",
                to="projects.project",
            ),
        ),
        migrations.AddField(
            model_name="lexeme",
            name="project",
            field=models.ForeignKey(
                db_constraint=False,
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="lexemes",
                to="projects.project",
            ),
        ),
        migrations.RunSQL(CLAIMS_FROM_ENTRIES),
        migrations.DeleteModel(
            name="ImportShare",
        ),
        migrations.AddIndex(
            model_name="claim",
            index=models.Index(fields=["project", "lemma"], name="claim_lemma"),
        ),
        migrations.AddIndex(
            model_name="lexeme",
            index=models.Index(fields=["project", "lemma"], name="lexeme_lemma"),
        ),
    ]
