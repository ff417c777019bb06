"""`morphweb up --demo`."""

import signal

import pytest

from acquisition.engine.errors import InputError
from morphweb import demo
from tests.support.launching import running_site
from tests.support.review import TEXT
from tests.support.tools import wait_for

PROJECT = "/api/v1/projects/demo/"


@pytest.fixture
def small_package(tmp_path):
    """Two documents laid out as in ua-gec, whose own text would take a minute to rank."""
    package = tmp_path / "packages" / "ua_gec"
    texts = package / "data" / "gec-fluency" / "train" / "target"
    texts.mkdir(parents=True)
    (package / "__init__.py").touch()
    (package / "data" / "metadata.csv").write_text("id,partition,annotator_id,is_sensitive\n1,train,1,0\n2,train,1,1\n")
    (texts / "1.a1.txt").write_text(TEXT)
    (texts / "2.a1.txt").write_text("Таємниця.")
    english = package.with_name("pythonbible_web")
    english.mkdir()
    (english / "__init__.py").touch()
    (english / "plain_text_readers_bible.py").write_text(". They walk and walked. ".join(demo.ENGLISH_PASSAGE))
    return package


@pytest.mark.slow
def test_the_demo_serves_cards_and_is_made_only_once(small_package, tmp_path):
    with running_site(tmp_path / "data", "--demo", "--workers", 1, PYTHONPATH=str(small_package.parent)) as site:
        token = site.call("/api/v1/sign-in/", {"username": "admin", "password": site.password})[1]["token"]

        def call(path, body=None):
            return site.call(PROJECT + path, body, token)[1]["results"]

        wait_for(lambda: call("runs/")[0]["status"] not in ("queued", "running"), seconds=180)
        assert [(run["status"], run["error"]) for run in call("runs/")] == [("done", "")]
        assert all(call(f"queue/{kind}/", {}) for kind in ("lemma", "pair", "segmentation"))
        english = "/api/v1/projects/demo-en/queue/lemma/"
        assert wait_for(lambda: site.call(english, {}, token)[1]["results"], seconds=180)
        corpora = call("corpora/")
        assert [corpus["size"] for corpus in corpora] == [len(TEXT.strip().encode()) + 1]
        site.end(signal.SIGINT)
    with running_site(tmp_path / "data", "--demo", "--workers", 0) as site:
        assert call("corpora/") == corpora


def test_the_installed_package_gives_ukrainian_prose():
    words = demo.demo_text().split()
    assert len(words) > 300_000 and words.count("що") > 1000


def test_the_installed_package_gives_english_prose():
    words = demo.english_text(demo.english_file()).split()
    assert 50_000 < len(words) < 80_000 and words.count("the") > 3000


def test_a_missing_package_is_named(monkeypatch):
    monkeypatch.setattr(demo, "find_spec", lambda name: None)
    with pytest.raises(InputError, match="pip install ua-gec"):
        demo.demo_text()
