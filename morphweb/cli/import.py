"""`morphweb import PROJECT FILE`: add an existing lexicon to a project, or preview it."""

import argparse
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from acquisition.engine.errors import InputError
from acquisition.engine.formats.imports import FORMATS
from acquisition.engine.formats.imports.reading import read_with_affixes
from morphweb.launcher.folder import add_data_option
from morphweb.launcher.site import open_site

if TYPE_CHECKING:
    from acquisition.models import LexiconImport


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("project", metavar="PROJECT", help="the project's short name, as in its address")
    parser.add_argument("file", type=Path, metavar="FILE", help="a .dic file is read with the .aff file beside it")
    parser.add_argument("--format", choices=FORMATS, default="", help="default: detected")
    parser.add_argument("--encoding", default="", help="default: detected")
    parser.add_argument("--preview", action="store_true", help="show what the file holds, and add nothing")
    parser.add_argument("--skip-bad-rows", action="store_true", help="import the other rows of a file with bad ones")
    add_data_option(parser)


def run(args: argparse.Namespace) -> None:
    content, affixes = read_with_affixes(args.file)
    name = os.fsencode(args.file.name).decode(errors="replace")
    with open_site(args.data):
        from django.core.files.base import ContentFile

        from acquisition.lexicon.imports import steps
        from projects.models import Project

        project = Project.objects.filter(slug=args.project).first()
        if project is None:
            raise InputError(f"No project is called {args.project!r}.")
        source, is_new = steps.add_import(
            project,
            ContentFile(content, name),
            by=None,
            affixes=None if affixes is None else ContentFile(affixes, "affixes"),
            format=args.format,
            encoding=args.encoding,
            wait=True,
        )
        if source.status == "done":
            print(f"{name} is imported already, as {source.name}. Nothing is added.")
            return
        _show(source, args.preview)
        refusal = source.error if not source.has_entries else ""
        if not refusal and source.preview["bad_rows"] and not args.preview and not args.skip_bad_rows:
            refusal = "Nothing is imported. Correct the bad rows, or pass --skip-bad-rows."
        if not refusal and not args.preview:
            source = steps.confirm_import(source, wait=True)
            refusal = source.error
        elif is_new:
            steps.remove_import(source, by=None, wait=True)
        if refusal:
            raise InputError(refusal)
        if not args.preview:
            print(f"Entries added: {source.added:,}. Entries that gained cells: {source.extended:,}.")


def _show(source: "LexiconImport", with_entries: bool) -> None:
    preview = source.preview
    if not preview:
        return
    counts = ", ".join(
        f"{name.replace('_', ' ')}: {preview[name]:,}" for name in ("entries", "new", "cells", "bad_rows")
    )
    print(f"{source.name}: format: {source.format}, {counts}")
    for entry in preview["first_entries"] if with_entries else ():
        print(entry["lemma"], entry["pos"], ", ".join(" ".join(cell) for cell in entry["cells"]), sep="\t")
    for note in preview.get("notes", ()):
        print(f"{source.name}: {note}", file=sys.stderr)
    for row in preview["first_bad_rows"]:
        print(f"{source.name}, line {row['line']}: {row['cause']}", file=sys.stderr)
