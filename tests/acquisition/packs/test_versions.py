import io

import pytest
from django.core.files.base import ContentFile

from acquisition.engine.packs.archive import read_archive, write_archive
from acquisition.packs.versions import has_pack, language_of
from projects.services import create_project
from tests.support.packs import GRAMMAR, SMALL_PACK

PACK = "/api/v1/projects/uk/pack/"
ENTRIES = "/api/v1/projects/uk/entries/"
UNSOFTENED = {"grammar.yaml": GRAMMAR.replace(" ~к>ц", "")}


def save(api, base, files):
    return api.post(PACK, {"base": base, "files": files})


def upload(api, content, url=PACK):
    return api.post(f"{url}drafts/", {"file": ContentFile(content, "pack.zip")}, format="multipart")


def test_a_check_gives_the_table_and_the_contradicted_entries_and_saves_nothing(small, api):
    for lemma in ("рука", "школа"):
        api.post(ENTRIES, {"lemma": lemma})
    review = api.post(f"{PACK}check/", {"files": UNSOFTENED, "word": "річка"}).json()
    assert review["tables"][0]["cells"][-1] == ["річкі", "N;DAT;SG"]
    assert (review["checked"], review["contradicted"]) == (2, 1)
    assert [(row["lemma"], row["lost"], row["gained"]) for row in review["contradictions"]] == [
        ("рука", ["руці"], ["рукі"])
    ]
    assert api.get(PACK).json() == {"version": 1, "files": SMALL_PACK}


def test_a_check_that_runs_out_of_time_says_so(small, api, monkeypatch):
    api.post(ENTRIES, {"lemma": "рука"})
    monkeypatch.setattr("acquisition.packs.drafts.CHECK_SECONDS", -1)
    review = api.post(f"{PACK}check/", {"files": UNSOFTENED}).json()
    assert (review["validated"], review["checked"]) == (1, 0)


@pytest.mark.parametrize("files", [UNSOFTENED, {"grammar.yaml": GRAMMAR.replace("  feminine:", "  a-stem:")}])
def test_a_validated_entry_keeps_its_table_through_an_edit_and_the_next_run(small, api, add_text, run_now, files):
    add_text(small)
    run_now(small, ["lemma"])
    entry = api.post(ENTRIES, {"lemma": "річка"}).json()
    assert save(api, 1, files).json()["version"] == 2
    assert small.runs.first().status == "queued"
    run = run_now(small)
    assert (run.status, run.error) == ("done", "")
    (listed,) = api.get(ENTRIES, {"q": "річці"}).json()["results"]
    assert {name: listed[name] for name in entry} == entry


@pytest.mark.parametrize("condition", ["((а+)+)+б", "__import__('os').getpid()", "{{ 7*7 }}", "(" * 5000])
def test_a_condition_that_could_hang_or_run_code_never_comes_into_force(small, api, condition):
    answer = save(api, 1, {"grammar.yaml": GRAMMAR.replace("not а и і у", condition)})
    assert (answer.status_code, answer.json()["file"], answer.json()["line"]) == (400, "grammar.yaml", 16)
    assert small.pack_versions.count() == 1


def test_two_leads_may_change_different_files_but_not_overwrite_each_other(small, api):
    save(api, 1, UNSOFTENED)
    assert save(api, 1, {"prefixes.txt": "пере"}).json()["files"] == SMALL_PACK | UNSOFTENED | {"prefixes.txt": "пере"}
    assert save(api, 1, {"grammar.yaml": GRAMMAR + "# mine\n"}).status_code == 409
    assert save(api, 3, UNSOFTENED).json()["version"] == 3


def test_a_draft_overwrites_a_later_version_only_once_that_was_seen(small, api):
    mine = SMALL_PACK | {"grammar.yaml": GRAMMAR + "# mine\n"}
    draft = f"{PACK}drafts/{upload(api, write_archive(mine)).json()['id']}/"
    save(api, 1, UNSOFTENED)
    assert api.post(f"{draft}save/").status_code == 409
    assert api.get(draft).json()["review"]["clashes"] == ["grammar.yaml"]
    assert api.post(f"{draft}save/", {"seen": 2}).json() == {"version": 3, "files": mine}
    assert api.get(draft).status_code == 404


def test_restoring_adds_a_version_and_keeps_the_history(small, api):
    built_in = api.get(f"{PACK}versions/0/").json()["files"]
    assert api.post(f"{PACK}versions/0/restore/", {"base": 0}).status_code == 409
    assert api.post(f"{PACK}versions/0/restore/", {"base": 1}).json() == {"version": 2, "files": built_in}
    assert api.post(f"{PACK}versions/1/restore/", {"base": 2}).json() == {"version": 3, "files": SMALL_PACK}
    newest, *older = api.get(f"{PACK}versions/").json()["results"]
    assert (newest["note"], newest["saved_by"], len(older)) == ("Restored version 1", "lead", 2)
    assert api.get(f"{PACK}versions/{10**20}/").status_code == 404


def test_a_downloaded_pack_can_be_uploaded_to_another_project(small, admin, api_of):
    api, other = api_of(admin), create_project(slug="rue", name="Rusyn", language="rue", by=admin)
    content, there = api.get(f"{PACK}versions/1/download/").content, "/api/v1/projects/rue/pack/"
    assert read_archive(io.BytesIO(content), "") == SMALL_PACK
    draft = upload(api, content, there).json()
    assert not has_pack(other)
    api.post(f"{there}drafts/{draft['id']}/save/")
    assert language_of(other) == language_of(small)


def test_a_bad_upload_is_refused_on_the_page_and_leaves_no_draft(project, lead, client_of):
    for content, cause in (
        (b"text", "not a readable zip"),
        (write_archive({"language.yaml": SMALL_PACK["language.yaml"]}), "has no grammar.yaml"),
        (write_archive(SMALL_PACK | {"prefixes.txt": "<b>"}), "prefixes.txt, line 1: &#x27;&lt;b&gt;&#x27;"),
    ):
        form = {"action": "upload", "upload-file": ContentFile(content, "pack.zip")}
        assert cause in client_of(lead).post("/p/uk/language/", form).text
    assert not project.pack_drafts.exists()


def test_a_new_order_of_letters_sorts_the_entries_again(small, api):
    for lemma in ("рука", "школа"):
        api.post(ENTRIES, {"lemma": lemma})
    save(api, 1, {"language.yaml": SMALL_PACK["language.yaml"].replace(" ш", "").replace(": а", ": ш а")})
    assert [entry["lemma"] for entry in api.get(ENTRIES).json()["results"]] == ["школа", "рука"]


def test_a_new_letter_has_the_corpora_read_again(small, api, add_text, run_now):
    corpus = add_text(small, "Школа і рыба. Школи і рыби.")
    run_now(small, ["lemma"])
    assert not corpus.forms.filter(word="рыба").exists()
    save(api, 1, {"language.yaml": SMALL_PACK["language.yaml"] + "other_letters: ы\n"})
    run_now(small)
    assert corpus.forms.filter(word="рыба").exists()


def test_a_word_list_with_a_mistake_comes_back_as_it_was_typed(small, lead, client_of):
    page = client_of(lead).post("/p/uk/function-words/", {"base": 1, "function_words": "і, та", "prefixes": "пере"})
    assert "line 1" in page.text and "і, та</textarea>" in page.text and "пере</textarea>" in page.text
    assert small.pack_versions.count() == 1
