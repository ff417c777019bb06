"""The `morphweb` command. Each subcommand is a module here with `add_arguments(parser)` and `run(args)`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from acquisition.engine.errors import InputError

# Only the chosen module is imported, so that the engine commands start quickly and without Django.
COMMANDS = {
    "up": "start the database, broker, worker and web server",
    "token": "print a new API token for a user",
    "password": "replace a lost password with a generated one",
    "ingest": "add a file on the server to a project as a corpus",
    "backup": "write the database and files to one archive",
    "restore": "unpack a backup into an empty data folder",
    "manage": "run a Django management command on the data folder",
    "export": "write a lexicon, pairs, segmentations or verdicts to a file",
    "import": "add an existing lexicon to a project",
    "words": "count the words of a corpus",
    "pairs": "rank pairs of related words",
    "lemmas": "rank lemma hypotheses",
    "coverage": "measure the share of word types that a lexicon lacks",
    "learn": "learn a language pack from example tables",
    "inflect": "print the tables that fit each lemma",
    "complete": "fill the empty cells of tables",
    "annotate": "give each word of a text its lemma, part of speech and features",
    "segment": "cut words into morphs",
    "tuples": "find the tuples of a lexicon that match a pattern",
    "parents": "rank the words that each lemma may derive from",
}


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    parser = argparse.ArgumentParser(prog="morphweb", description="Turn raw text into a morphological lexicon.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if arguments[:1] == [name]:
            module = import_module(f"morphweb.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    args = parser.parse_args(arguments)
    try:
        status = args.run(args) or 0
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except InputError as error:
        return _fail(str(error))
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except KeyboardInterrupt:
        return 130
    return status


def _fail(message: str) -> int:
    print(f"morphweb: {message}", file=sys.stderr)
    return 1
