import pytest

from acquisition.engine.language import built_in_codes
from acquisition.packs import saving
from morphweb.lexicon import Lexicon
from projects.services import create_project
from validation.publishing.exports import start_export
from validation.publishing.formats import FORMATS

pytestmark = pytest.mark.closed_classes
URL = "/api/v1/projects/uk/"


def test_pronouns_and_function_words_are_in_a_new_projects_lexicon_and_exports(
    project, lead, api_of, client_of, tmp_path
):
    found = api_of(lead).get(f"{URL}entries/", {"q": "йому", "pos": "PRO"}).json()["results"]
    assert ("він", "pack") in [(each["lemma"], each["provenance"]) for each in found]
    assert "From the language pack" in client_of(lead).get(f"/p/uk/lexicon/{found[0]['id']}/").text
    assert "він\tйому\t" in b"".join(start_export(project, "unimorph", ["pack"])).decode()
    for name in (name for name, each in FORMATS.items() if each.subject.name == "entries"):
        (tmp_path / name).write_bytes(b"".join(start_export(project, name)))
    assert "два" in {each.lemma for each in Lexicon.load(tmp_path / "morphweb").analyse("двох")}
    assert not project.runs.exists() and not project.entries.open_class().exists()


@pytest.mark.parametrize("code", built_in_codes())
def test_every_built_in_language_has_them(admin, code):
    project = create_project(slug=code, name=code, language=code, by=admin)
    assert {"PRO", "DET", "NUM", "AUX", "ADP"} <= set(project.entries.values_list("pos", flat=True))


def test_they_follow_the_pack_but_a_leads_removal_holds(project, lead, annotator, api_of):
    url = f"{URL}entries/{project.entries.get(lemma='без', pos='ADP').pk}/"
    assert (api_of(annotator).delete(url).status_code, api_of(lead).delete(url).status_code) == (403, 204)
    before = sorted(project.entries.values_list("id", "lemma"))
    saving.put_in_force(project, saving.edited(project, 0, {"closed-classes.yaml": None}), base=0, by=lead)
    assert not project.entries.exists()
    saving.restore(project, 0, base=1, by=lead)
    assert sorted(project.entries.values_list("id", "lemma")) == before
