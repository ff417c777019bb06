import uuid

import django.contrib.postgres.fields
import django.contrib.postgres.indexes
import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0013_curation"),
        ("projects", "0001_initial"),
        ("validation", "0004_checks"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Referral",
            fields=[
                (
                    "candidate",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        primary_key=True,
                        related_name="referral",
                        serialize=False,
                        to="acquisition.candidate",
                    ),
                ),
                ("kind", models.CharField(max_length=20)),
                ("card", models.JSONField()),
                ("served", models.JSONField()),
                ("step_id", models.BigIntegerField(null=True)),
                ("is_waiting", models.BooleanField(default=True)),
            ],
        ),
        migrations.CreateModel(
            name="Release",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "version",
                    models.CharField(
                        max_length=30,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A[0-9A-Za-z][0-9A-Za-z._+-]*\\Z", "Use letters, digits and dots, as in 1.0."
                            )
                        ],
                        verbose_name="Version",
                    ),
                ),
                (
                    "licence",
                    models.CharField(
                        help_text="Such as CC-BY-4.0. Mind the licences of imported lexicons.",
                        max_length=100,
                        verbose_name="Licence",
                    ),
                ),
                (
                    "credits",
                    models.CharField(
                        blank=True,
                        help_text="Whom the citation names. Nobody else is named.",
                        max_length=1000,
                        verbose_name="Credits",
                    ),
                ),
                (
                    "public",
                    models.BooleanField(
                        default=False,
                        help_text="Anyone can then search and download it, with no sign-in.",
                        verbose_name="Public",
                    ),
                ),
                (
                    "shows_sentences",
                    models.BooleanField(
                        default=False,
                        help_text="Only if you may publish those texts.",
                        verbose_name="Show sentences of the corpora",
                    ),
                ),
                ("token", models.UUIDField(default=uuid.uuid4, editable=False)),
                ("title", models.TextField(help_text="The project's name at the time")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "made_at",
                    models.DateTimeField(help_text="The moment that it holds; set once it is whole", null=True),
                ),
                ("pack", models.JSONField(default=dict)),
                ("figures", models.JSONField(default=dict, help_text="By subject: counts and precision")),
                ("corpora", models.JSONField(default=list)),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="ReleasedEntry",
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
                    "details",
                    models.JSONField(
                        db_default={}, default=dict, help_text="Gloss, note, usage, stress, and what a file adds"
                    ),
                ),
                (
                    "rule",
                    models.TextField(
                        blank=True, help_text="The rule behind a prevalidated entry; the file of an imported one"
                    ),
                ),
                ("entry_id", models.BigIntegerField(help_text="The same in every release")),
                ("guid", models.UUIDField()),
                (
                    "provenance",
                    models.CharField(
                        choices=[
                            ("validated", "Validated"),
                            ("prevalidated", "Prevalidated"),
                            ("imported", "Imported"),
                            ("pack", "From the language pack"),
                        ],
                        max_length=12,
                    ),
                ),
                ("key", models.TextField()),
                ("forms", django.contrib.postgres.fields.ArrayField(base_field=models.TextField(), size=None)),
                ("sort_key", models.TextField(db_collation="C")),
                ("digest", models.TextField()),
                ("frequency", models.BigIntegerField()),
                ("facts", models.JSONField(help_text="Morphs and nest, by kind of card")),
            ],
        ),
        migrations.CreateModel(
            name="Step",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "action",
                    models.CharField(
                        choices=[
                            ("confirm", "Confirm"),
                            ("remove", "Remove"),
                            ("review", "Send to review"),
                            ("move", "Move to another class"),
                            ("merge", "Merge"),
                        ],
                        max_length=10,
                    ),
                ),
                ("class_name", models.TextField(blank=True)),
                (
                    "entries",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.BigIntegerField(),
                        help_text="As they were selected. Of a merge, the one that stays first",
                        size=None,
                    ),
                ),
                ("selected", models.IntegerField()),
                ("passed", models.IntegerField(default=0, help_text="How many of them the job has dealt with")),
                ("changed", models.IntegerField(default=0)),
                (
                    "details_before",
                    models.JSONField(default=dict, help_text="By id: what a merge replaced, for its undo"),
                ),
                ("is_undone", models.BooleanField(default=False)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddField(
            model_name="verdict",
            name="step_id",
            field=models.BigIntegerField(help_text="The change of many entries that it is part of", null=True),
        ),
        migrations.AlterField(
            model_name="lease",
            name="reason",
            field=models.CharField(
                choices=[
                    ("coverage", "Coverage"),
                    ("teach", "Teach"),
                    ("audit", "Audit"),
                    ("overlap", "Overlap"),
                    ("check", "Check"),
                    ("chosen", "Chosen"),
                    ("again", "Again"),
                    ("planted", "Planted"),
                    ("referred", "Referred"),
                ],
                max_length=10,
            ),
        ),
        migrations.AlterField(
            model_name="verdict",
            name="reason",
            field=models.CharField(
                choices=[
                    ("coverage", "Coverage"),
                    ("teach", "Teach"),
                    ("audit", "Audit"),
                    ("overlap", "Overlap"),
                    ("check", "Check"),
                    ("chosen", "Chosen"),
                    ("again", "Again"),
                    ("planted", "Planted"),
                    ("referred", "Referred"),
                ],
                max_length=10,
            ),
        ),
        migrations.AddIndex(
            model_name="verdict",
            index=models.Index(
                condition=models.Q(("step_id__isnull", False)), fields=["step_id"], name="verdict_steps"
            ),
        ),
        migrations.AddField(
            model_name="referral",
            name="project",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="referrals",
                to="projects.project",
            ),
        ),
        migrations.AddField(
            model_name="release",
            name="job",
            field=models.OneToOneField(
                null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to="acquisition.job"
            ),
        ),
        migrations.AddField(
            model_name="release",
            name="made_by",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="release",
            name="project",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="releases",
                to="projects.project",
            ),
        ),
        migrations.AddField(
            model_name="releasedentry",
            name="release",
            field=models.ForeignKey(
                db_constraint=False,
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="entries",
                to="validation.release",
            ),
        ),
        migrations.AddField(
            model_name="step",
            name="job",
            field=models.OneToOneField(
                null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to="acquisition.job"
            ),
        ),
        migrations.AddField(
            model_name="step",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="steps", to="projects.project"
            ),
        ),
        migrations.AddField(
            model_name="step",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddIndex(
            model_name="referral",
            index=models.Index(
                condition=models.Q(("is_waiting", True)), fields=["project", "kind", "candidate"], name="referral_queue"
            ),
        ),
        migrations.AddConstraint(
            model_name="release",
            constraint=models.UniqueConstraint(fields=("project", "version"), name="release_once"),
        ),
        migrations.AddIndex(
            model_name="releasedentry",
            index=models.Index(fields=["release", "entry_id"], include=("digest",), name="released_identity"),
        ),
        migrations.AddIndex(
            model_name="releasedentry",
            index=models.Index(fields=["release", "sort_key"], name="released_order"),
        ),
        migrations.AddIndex(
            model_name="releasedentry",
            index=django.contrib.postgres.indexes.GinIndex(fields=["forms"], name="released_forms"),
        ),
    ]
