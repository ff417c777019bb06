from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0010_checks"),
        ("validation", "0003_ledger"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="stance",
            name="stance_once",
        ),
        migrations.AddField(
            model_name="stance",
            name="look",
            field=models.SmallIntegerField(db_default=0, default=0),
        ),
        migrations.AddField(
            model_name="verdict",
            name="look",
            field=models.SmallIntegerField(
                db_default=0, default=0, help_text="How often the person had the card before"
            ),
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
                ],
                max_length=10,
            ),
        ),
        migrations.AddConstraint(
            model_name="stance",
            constraint=models.UniqueConstraint(fields=("candidate", "user", "is_ruling", "look"), name="stance_once"),
        ),
    ]
