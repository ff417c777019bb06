"""A real nginx with the settings of docs/server.md, in front of a real gunicorn."""

import http.client
import json
import re
import socket
from contextlib import ExitStack, closing
from dataclasses import replace
from pathlib import Path

import pytest
from django.core.files.base import ContentFile

from acquisition.lexicon.imports.steps import add_import
from morphweb.launcher.processes import Program, Supervisor
from morphweb.launcher.programs import web_program
from projects.services import tokens
from tests.support.tools import require_tool
from validation.publishing.formats import FORMATS

MANUAL = (Path(__file__).parents[2] / "docs" / "server.md").read_text(encoding="utf-8")
DOCUMENTED = re.search(r"```nginx\n(.*?)```", MANUAL, re.S)[1]
SETTINGS = {"documented": DOCUMENTED, "http-1.0": DOCUMENTED.replace("version 1.1", "version 1.0")}
API = "/api/v1/projects/uk/"


@pytest.fixture
def ask(site_environment, project, lead):
    """`ask(settings, path)` gives the response that comes through nginx, and its body."""
    add_import(project, ContentFile("рука\tруки\tN;GEN;SG\n".encode(), "a.tsv"), by=lead, confirm=True)
    token = tokens.issue_token(lead, "test")[1]
    with Supervisor() as supervisor, ExitStack() as stack:
        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        web = web_program(site_environment, listener)
        supervisor.start(replace(web, command=[*web.command[:-1], "tests.support.failing_exports"]))
        folder, upstream = supervisor.private_folder("nginx"), f":{listener.getsockname()[1]}"
        servers = [
            f"server {{ listen unix:{folder / name}; {text.replace(':8000', upstream)} }}"
            for name, text in SETTINGS.items()
        ]
        scratch = [f"{name}_temp_path {name};" for name in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")]
        inside = " ".join(["access_log off;", *scratch, *servers])
        (folder / "nginx.conf").write_text(f"daemon off; master_process off; pid pid; events {{}} http {{ {inside} }}")
        command = [require_tool("nginx", "/usr/sbin/nginx"), "-p", folder, "-e", "stderr", "-c", "nginx.conf"]
        supervisor.start(Program("nginx", command)).wait_until((folder / "pid").exists)

        def ask(settings, path, body=None, fault=""):
            headers = {"Authorization": f"Token {token}", "Content-Type": "application/json", "X-Fault": fault}
            with closing(http.client.HTTPConnection("localhost")) as connection:
                connection.sock = socket.socket(socket.AF_UNIX)
                connection.sock.connect(str(folder / settings))
                connection.request("POST" if body else "GET", API + path, body and json.dumps(body), headers)
                response = connection.getresponse()
                return response, response.read()

        yield ask


def test_a_cut_export_never_looks_whole_and_a_hundred_long_words_are_looked_up(ask):
    def looks_whole(settings, name, fault):
        try:
            return ask(settings, f"exports/{name}/", fault=fault)[0].status == 200
        except http.client.IncompleteRead:
            return False

    faults = [(name, "error") for name in FORMATS] + [("unimorph", "kill")]
    assert [(each, *fault) for each in SETTINGS for fault in faults if looks_whole(each, *fault)] == []

    (stream, streamed), (file, sent) = (ask(settings, "exports/unimorph/") for settings in SETTINGS)
    assert streamed == sent == "рука\tруки\tN;GEN;SG\n".encode()
    assert (stream.chunked, file.getheader("Content-Length")) == (True, str(len(sent)))
    for header in ("Content-Type", "Content-Disposition", "Cache-Control"):
        assert stream.getheader(header) == file.getheader(header)

    words = ["найвідповідальнішими"] * 99
    for path, field, word in (("analyse/", "form", "руки"), ("inflect/", "lemma", "рука")):
        _, answer = ask("documented", path, {field: [*words, word], "guesses": 0})
        assert [each["lemma"] for each in json.loads(answer)["results"]] == ["рука"]
