"""Previews, limits and the upload page."""

import gzip
import io
import os
import zipfile
from pathlib import Path

import pytest
from django.core.files.base import ContentFile
from django.core.files.uploadedfile import SimpleUploadedFile
from playwright.sync_api import expect

from acquisition.stores import folder_storage
from acquisition.stores.folder_storage import FolderStorage
from tests.support.accessibility import assert_accessible
from tests.support.review import TEXT

URL = "/api/v1/projects/uk/corpora/"
# In Windows-1250 the last word is `koža`, and in ISO-8859-2 it is `koľa`.
DOUBTFUL = "To je koža".encode("iso8859-2")


@pytest.fixture
def slovak(admin):
    from projects.services import create_project

    return create_project(slug="sk", name="Slovak", language="sk", by=admin)


def preview(api, content, name="text.txt", url=URL, **fields):
    return api.post(f"{url}preview/", {"file": SimpleUploadedFile(name, content), **fields}, format="multipart")


def test_a_preview_shows_format_encoding_and_first_lines_and_stores_nothing(project, admin, api_of):
    shown = preview(api_of(admin), gzip.compress(TEXT.encode("koi8-u"))).json()
    assert (shown["encoding"], shown["lines"]) == ("koi8-u", TEXT.splitlines())
    assert "text" in shown["format"] and "cp1251" in shown["encoding_choices"]
    assert not project.corpora.exists()


def test_an_encoding_that_cannot_be_told_gives_readings_and_the_chosen_one_is_used(slovak, admin, api_of, run_now):
    api, url = api_of(admin), URL.replace("uk", "sk")
    refusal = preview(api, DOUBTFUL, url=url)
    assert refusal.status_code == 400 and "koža" in refusal.json()["readings"]["iso8859-2"]
    assert preview(api, DOUBTFUL, url=url, encoding="Latin2").json()["lines"] == ["To je koža"]
    api.post(url, {"file": SimpleUploadedFile("a.txt", DOUBTFUL), "encoding": "Latin2"}, format="multipart")
    run_now(slovak, ["pair"])
    assert slovak.corpora.get().forms.filter(word="koža").exists()


def test_the_start_of_a_file_is_enough_for_text_and_no_refusal_for_a_zip(project, admin, api_of):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("text.txt", TEXT)
    api, cut_in_a_letter = api_of(admin), (TEXT * 100).encode() + b"\xd0"
    assert preview(api, cut_in_a_letter, is_partial=True).json()["encoding"] == "utf-8"
    assert preview(api, packed.getvalue()[:500], is_partial=True).status_code == 204
    assert "damaged" in preview(api, packed.getvalue()[:500]).json()["detail"]


@pytest.mark.parametrize("url", [URL, "/p/uk/corpora/"])
def test_a_body_above_the_limit_is_refused_unread(project, admin, client_of, settings, url):
    settings.MAX_UPLOAD_BYTES = 1 << 20
    body = io.BytesIO(bytes(2 << 20))
    environment = {"wsgi.input": body, "CONTENT_LENGTH": str(2 << 20)}
    response = client_of(admin).post(url, {"file": SimpleUploadedFile("a.txt", b"a")}, **environment)
    assert (response.status_code, body.tell()) == (413, 0)
    assert "at most 1 MB" in response.text


def test_a_write_that_fails_leaves_the_earlier_file_whole(tmp_path):
    class Failing(ContentFile):
        def chunks(self, size=None):
            yield b"half"
            assert Path(storage.path("a/b")).read_bytes() == b"whole"
            raise OSError("No space left on device")

    storage = FolderStorage(tmp_path, allow_overwrite=True)
    storage.save("a/b", ContentFile(b"whole"))
    with pytest.raises(OSError, match="No space"):
        storage.save("a/b", Failing(b""))
    assert [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()] == [b"whole"]


def test_only_the_drafts_of_dead_writers_are_cleared(tmp_path, monkeypatch):
    storage, drafts = FolderStorage(tmp_path, allow_overwrite=True), tmp_path / folder_storage.DRAFTS
    drafts.mkdir()
    (drafts / "left").touch()
    storage.save("a", ContentFile(b""))
    assert os.listdir(drafts) == ["left"]  # noqa: PTH208
    monkeypatch.setattr(folder_storage, "ABANDONED_SECONDS", -1)
    storage.save("a", ContentFile(b""))
    assert not any(drafts.iterdir())


def test_the_page_previews_asks_for_the_encoding_and_uploads_what_fits(slovak, admin, open_page, settings):
    settings.MAX_UPLOAD_BYTES = 1 << 20
    plain = "Na stole leží kniha a pod knihou je list.\n"
    contents = {"<b>plain.txt": plain.encode() * 5000, "doubtful.txt": DOUBTFUL, "large.txt": bytes(2 << 20)}
    page = open_page(admin)
    page.goto("/p/sk/corpora/")
    page.get_by_label("Files").set_input_files(
        [{"name": name, "mimeType": "text/plain", "buffer": content} for name, content in contents.items()]
    )
    first, second, third = (page.locator(".chosen-file", has_text=name) for name in contents)
    expect(first.locator(".first-lines")).to_contain_text("leží kniha")
    expect(third).to_contain_text("at most 1 MB")
    expect(second).to_contain_text("Which line is right?")
    assert_accessible(page)
    second.get_by_label("iso8859-2", exact=False).first.click()
    expect(second.locator(".first-lines")).to_have_text("To je koža")

    page.evaluate("""() => {
        window.shares = [];
        const bar = document.querySelector("[data-progress] progress");
        new MutationObserver(() => shares.push(bar.value)).observe(bar, { attributes: true });
    }""")
    page.get_by_role("button", name="Upload").click()
    expect(page.locator("#corpora tbody tr")).to_have_count(2)
    expect(page.locator("#run-status")).to_contain_text("No worker is running")
    expect(page.locator(".chosen-file h3")).to_have_text(["large.txt"])
    shares = page.evaluate("shares")
    assert shares == sorted(shares) and (shares[0], shares[-1]) == (0, 100)
    stored = dict(slovak.corpora.values_list("name", "chosen_encoding"))
    assert stored == {"<b>plain.txt": "", "doubtful.txt": "iso8859-2"}
