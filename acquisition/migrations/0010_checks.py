import django.contrib.postgres.fields
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0009_claims_of_the_pack"),
    ]

    operations = [
        migrations.AddField(
            model_name="candidate",
            name="looks",
            field=models.JSONField(help_text="The answers that count, as the fields of `Look`", null=True),
        ),
        migrations.AddField(
            model_name="runsettings",
            name="planted_cards",
            field=models.BooleanField(
                db_default=True,
                default=True,
                help_text="A few cards hold a known small fault, to measure how many faults each person overlooks. Without them, prevalidation starts later or not at all, and the stated precision may be too high.",
                verbose_name="Planted cards",
            ),
        ),
        migrations.AlterField(
            model_name="candidate",
            name="state",
            field=models.CharField(
                choices=[
                    ("open", "Open"),
                    ("accepted", "Accepted"),
                    ("rejected", "Rejected"),
                    ("excluded", "Not words"),
                    ("disputed", "Disputed"),
                    ("tied", "To be asked again"),
                    ("planted", "Planted"),
                ],
                db_default="open",
                default="open",
                max_length=10,
            ),
        ),
        migrations.CreateModel(
            name="Check",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("reason", models.CharField(max_length=10)),
                ("position", models.IntegerField()),
                ("card", models.JSONField()),
                ("words", django.contrib.postgres.fields.ArrayField(base_field=models.TextField(), size=None)),
                (
                    "candidate",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="+",
                        to="acquisition.candidate",
                    ),
                ),
                (
                    "edition",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="checks", to="acquisition.edition"
                    ),
                ),
            ],
        ),
    ]
