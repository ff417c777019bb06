"""People who work on a whole site through its API, while tests do things to its processes."""

import http.client
import json
import threading
from contextlib import contextmanager, suppress
from uuid import uuid4

import psycopg
import pytest

from morphweb.launcher.folder import DataFolder
from tests.support.launching import running_site
from tests.support.tools import wait_for

pytestmark = pytest.mark.slow

PROJECT = "/api/v1/projects/uk/"
CUT_OFF = (OSError, ValueError, http.client.HTTPException)
WAITS_TO_SWITCH = "SELECT FROM pg_stat_activity WHERE wait_event = 'advisory' AND backend_xid IS NOT NULL"


class Team:
    """People on a site that may be started again."""

    def __init__(self, stack, data, *options, **launch):
        self._start = lambda *more: stack.enter_context(running_site(data, *options, *more, **launch))
        self.site, self.data, self.acknowledged = self._start(), data, {}
        login = {"username": "admin", "password": self.site.password}
        self.token = self.site.call("/api/v1/sign-in/", login)[1]["token"]
        self.site.make_project("uk", self.token)
        assert self.site.call(f"{PROJECT}run-settings/", {"verdicts_per_run": 0}, self.token, "PATCH")[0] == 200

    def start_again(self):
        self.site = self._start("--port", self.site.port)

    def call(self, path, body=None):
        return self.site.call(PROJECT + path, body, self.token)

    def rows(self, path):
        page = self.call(path)[1]
        return page["results"] + (self.rows(page["next"].partition(PROJECT)[2]) if page["next"] else [])

    def sql(self, statement):
        with self.database() as database:
            cursor = database.execute(statement)
            return cursor.description is not None and cursor.fetchall()

    def database(self):
        return psycopg.connect(DataFolder(self.data).published()["servers"]["DATABASE_URL"], autocommit=True)

    def lease(self, kind, count=1):
        return [card["id"] for card in self.call(f"queue/{kind}/", {"count": count})[1]["results"]]

    def judge(self, candidate, verdict="accept"):
        status, body = self.call("verdicts/", {"candidate": candidate, "verdict": verdict, "request_id": str(uuid4())})
        if status == 201:
            self.acknowledged[body["id"]] = candidate, verdict
        return status, body

    def upload(self, content):
        head = b'--edge\r\nContent-Disposition: form-data; name="file"; filename="text.txt"\r\n\r\n'
        headers = {"Authorization": f"Token {self.token}", "Content-Type": "multipart/form-data; boundary=edge"}
        connection = http.client.HTTPConnection("127.0.0.1", self.site.port, timeout=60)
        with suppress(ConnectionError):  # A refusal comes before the body has gone.
            connection.request("POST", f"{PROJECT}corpora/", head + content + b"\r\n--edge--\r\n", headers)
        with connection.getresponse() as response:
            return response.status, json.load(response)

    def ended_run(self):
        def ended():
            with suppress(*CUT_OFF, KeyError):
                run = self.call("runs/")[1]["results"][0]
                return run["status"] not in ("queued", "running") and run

        return wait_for(ended, seconds=120)

    @contextmanager
    def reviewing(self):
        """Someone changes their mind about a pair as fast as they can, whether or not the server answers."""
        stop, before = threading.Event(), len(self.acknowledged)
        (candidate,) = self.lease("pair")

        def work():
            while not stop.wait(0.05):
                with suppress(*CUT_OFF):
                    self.judge(candidate, ("accept", "reject")[len(self.acknowledged) % 2])

        person = threading.Thread(target=work)
        person.start()
        try:
            wait_for(lambda: len(self.acknowledged) > before)
            yield
            after = len(self.acknowledged)
            wait_for(lambda: len(self.acknowledged) > after)
        finally:
            stop.set()
            person.join()

    def assert_no_verdict_is_lost(self):
        stored = {row["id"]: (row["candidate"], row["verdict"]) for row in self.rows("verdicts/")}
        assert self.acknowledged and self.acknowledged.items() <= stored.items()

    def editions_with_cards(self):
        """Each as (run, is it current, is it whole)."""
        return self.sql(
            """SELECT run_id, is_current, queued = count(position) FROM acquisition_edition edition
               JOIN acquisition_proposal ON edition_id = edition.id WHERE kind = 'lemma' GROUP BY edition.id"""
        )

    @contextmanager
    def run_held_in_mid_publishing(self):
        """The run has written its new cards, and waits for a lock that the test holds as a slow verdict would."""
        from acquisition.stores.database import Lock, lock_key

        ((project,),) = self.sql("SELECT id FROM projects_project")
        with self.database() as database:
            database.execute("SELECT pg_advisory_lock_shared(%s, %s)", lock_key(Lock.OUTCOMES, project, "lemma"))
            run = self.call("runs/", {"kinds": ["lemma"]})[1]["id"]
            wait_for(lambda: self.sql(WAITS_TO_SWITCH))
            yield run
            database.close()
