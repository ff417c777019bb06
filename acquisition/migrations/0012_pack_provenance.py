from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("acquisition", "0011_import_formats"),
    ]

    operations = [
        migrations.AlterField(
            model_name="entry",
            name="provenance",
            field=models.CharField(
                choices=[
                    ("validated", "Validated"),
                    ("prevalidated", "Prevalidated"),
                    ("imported", "Imported"),
                    ("pack", "From the language pack"),
                ],
                max_length=12,
            ),
        ),
    ]
