"""`rediss://` against a real Redis with a certificate of the test's own making."""

import runpy
import socket
import subprocess
from importlib.util import find_spec

import pytest
from kombu import Connection

from morphweb.launcher.processes import Program, Supervisor
from tests.support.tools import require_tool


@pytest.fixture(scope="module")
def broker():
    with Supervisor() as supervisor, socket.create_server(("127.0.0.1", 0)) as free:
        folder, port = supervisor.private_folder("tls"), free.getsockname()[1]
        free.close()
        key, certificate = folder / "key.pem", folder / "certificate.pem"
        making = [require_tool("openssl"), "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=test"]
        making += ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
        subprocess.run(making, check=True)
        options = f"--bind 127.0.0.1 --port 0 --tls-port {port} --tls-auth-clients no --requirepass secret".split()
        files = ["--dir", folder, "--tls-cert-file", certificate, "--tls-key-file", key]
        server = supervisor.start(Program("tls", [require_tool("redis-server"), *options, *files]))
        server.wait_until(lambda: "Ready to accept" in server.output())
        yield port, certificate


@pytest.mark.parametrize(
    ("host", "query", "refusal"),
    [
        ("127.0.0.1", "", "self.signed certificate"),
        ("127.0.0.1", "?ssl_ca_certs={certificate}", None),
        ("localhost", "?ssl_ca_certs={certificate}", "Hostname mismatch"),
        ("localhost", "?ssl_cert_reqs=none", None),
    ],
)
def test_the_password_goes_only_to_a_broker_that_is_trusted(broker, monkeypatch, host, query, refusal):
    port, certificate = broker
    monkeypatch.setenv("REDIS_URL", f"rediss://:secret@{host}:{port}/0{query.format(certificate=certificate)}")
    with Connection(runpy.run_path(find_spec("morphweb.settings").origin)["CELERY_BROKER_URL"]) as connection:
        if refusal:
            with pytest.raises(Exception, match=refusal):
                connection.ensure_connection(max_retries=0)
        else:
            assert connection.default_channel.client.ping()
