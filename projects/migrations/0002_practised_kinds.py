from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0001_initial")]

    operations = [
        migrations.AddField(
            model_name="user",
            name="practised_kinds",
            field=models.JSONField(blank=True, db_default=[], default=list),
        ),
    ]
