"""The demo project: corrected Ukrainian prose from the UA-GEC corpus (CC BY 4.0), in the package ua-gec."""

import csv
from importlib.util import find_spec
from pathlib import Path

from acquisition.engine.errors import InputError

SLUG = "demo"


def corpus_folder() -> Path:
    spec = find_spec("ua_gec")
    if spec is None or spec.origin is None:
        raise InputError("--demo needs the package ua-gec: pip install ua-gec")
    return Path(spec.origin).parent / "data"


def demo_text() -> str:
    """One corrected version of each document, but for those that the corpus marks as sensitive."""
    folder = corpus_folder()
    with (folder / "metadata.csv").open(encoding="utf-8", newline="") as metadata:
        paths = [
            folder / "gec-fluency" / row["partition"] / "target" / f"{row['id']}.a{row['annotator_id'].split()[0]}.txt"
            for row in csv.DictReader(metadata)
            if row["is_sensitive"] == "0"
        ]
    return "\n\n".join(path.read_text(encoding="utf-8").strip() for path in paths) + "\n"


def make_demo() -> None:
    """Make the project unless it is there. A worker then reads the text and proposes the first cards."""
    from django.core.files.base import ContentFile
    from django.db import transaction

    from acquisition.corpora.uploads import add_corpus
    from projects.models import Project, User
    from projects.services import create_project

    if Project.objects.filter(slug=SLUG).exists():
        return
    admin = User.objects.filter(is_superuser=True, is_active=True).order_by("pk").first()
    if admin is None:
        raise InputError("--demo needs an active admin account to own the project")
    with transaction.atomic():
        project = create_project(slug=SLUG, name="Ukrainian demo", language="uk", by=admin)
        add_corpus(project, ContentFile(demo_text().encode(), name="UA-GEC (CC BY 4.0).txt"), by=admin)
