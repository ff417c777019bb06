"""A whole Morphweb of its own on loopback, for the benchmarks that go through HTTP."""

import http.client
import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.common import MORPHWEB


@dataclass
class Server:
    port: int
    data: Path
    token: str
    pid: int

    def send(self, method: str, path: str, body: bytes | None, headers: dict[str, str]) -> bytes:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=600)
        try:
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            content = response.read()
        finally:
            connection.close()
        if response.status >= 300:
            raise RuntimeError(f"{method} {path} gave {response.status}: {content[:300]!r}")
        return content

    def api(self, method: str, path: str, body: object = None) -> Any:
        headers = {"Authorization": f"Token {self.token}", "Content-Type": "application/json"}
        content = None if body is None else json.dumps(body).encode()
        return json.loads(self.send(method, f"/api/v1/{path}", content, headers))

    def all_pages(self, path: str) -> Iterator[Any]:
        while path:
            page = self.api("GET", path)
            yield from page["results"]
            path = (page["next"] or "").partition("/api/v1/")[2]

    def make_project(self, language: str, corpus: Path | None = None, **settings: object) -> str:
        """A project whose runs start only when asked. Gives the start of its API paths."""
        self.api("POST", "projects/", {"slug": language, "name": language, "language": language})
        project = f"projects/{language}"
        self.api("PATCH", f"{project}/run-settings/", {"verdicts_per_run": 0, **settings})
        if corpus:
            head = f'--edge\r\nContent-Disposition: form-data; name="file"; filename="{corpus.name}"\r\n\r\n'
            headers = {"Authorization": f"Token {self.token}", "Content-Type": "multipart/form-data; boundary=edge"}
            body = head.encode() + corpus.read_bytes() + b"\r\n--edge--\r\n"
            self.send("POST", f"/api/v1/{project}/corpora/", body, headers)
            self.wait_for_run(project)
        return project

    def run_is_done(self, project: str) -> bool:
        run = self.api("GET", f"{project}/runs/")["results"][0]
        if run["status"] in ("failed", "cancelled"):
            raise RuntimeError(f"run {run['number']} {run['status']}: {run['error']}")
        return bool(run["status"] == "done")

    def wait_for_run(self, project: str, seconds: float = 3600) -> None:
        deadline = time.monotonic() + seconds
        while not self.run_is_done(project):
            if time.monotonic() > deadline:
                raise TimeoutError("the run did not end")
            time.sleep(0.5)

    def sign_in(self, browser: Browser, screens: dict[str, Any]) -> dict[str, Page]:
        """The admin's page on each screen, which is given as the options of a Playwright context."""
        password = subprocess.check_output([*MORPHWEB, "password", "admin", "--data", self.data], text=True).strip()
        pages = {}
        for name, options in screens.items():
            page = pages[name] = browser.new_context(base_url=f"http://127.0.0.1:{self.port}", **options).new_page()
            page.set_default_timeout(120_000)
            page.goto("/sign-in/")
            page.fill("[name=username]", "admin")
            page.fill("[name=password]", password)
            with page.expect_navigation():
                page.keyboard.press("Enter")
        return pages


@contextmanager
def chromium() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])


@contextmanager
def running_server(*options: str) -> Iterator[Server]:
    for name in ("DATABASE_URL", "REDIS_URL"):
        os.environ.pop(name, None)
    with tempfile.TemporaryDirectory() as folder:
        data = Path(folder, "data")
        command = [*MORPHWEB, "up", "--data", str(data), "--port", "0", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as launcher:
            try:
                assert launcher.stdout
                address = next(filter(None, (re.search(r"127\.0\.0\.1:(\d+)", line) for line in launcher.stdout)))
                token = subprocess.check_output([*MORPHWEB, "token", "admin", "--data", data], text=True).strip()
                yield Server(int(address[1]), data, token, launcher.pid)
            finally:
                launcher.send_signal(signal.SIGINT)
