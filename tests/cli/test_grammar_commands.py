import io
import json

from morphweb.cli import main
from tests.support.grammars import PACKS

UK = str(PACKS / "uk")
SHEET = str(PACKS.parent / "learning" / "adjectives.csv")


def give(monkeypatch, content):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(content)))


def test_inflect_prints_an_entry_for_each_fitting_class(monkeypatch, capsys):
    give(monkeypatch, "\ufeffрука\r\n\r\ntable\r\n Іван \r\n".encode())
    assert main(["inflect", "--language", UK]) == 0
    entries = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert [(each["lemma"], each["class"]) for each in entries] == [
        ("рука", "noun-f"),
        ("Іван", "name-m"),
        ("Іван", "noun-m"),
    ]


def test_inflect_names_a_line_that_is_not_utf8(monkeypatch, capsys):
    give(monkeypatch, "рука\n".encode() + "нога\n".encode("cp1251"))
    assert main(["inflect", "--language", UK]) == 1
    assert capsys.readouterr().err == "morphweb: standard input, line 2: not UTF-8\n"


def test_a_learnt_pack_inflects_and_ranks_a_corpus(tmp_path, capsys):
    pack, corpus = str(tmp_path / "pack"), tmp_path / "corpus.txt"
    corpus.write_text("като готов като готова като готови по-готов", encoding="utf-8")
    assert main(["learn", SHEET, "--out", pack, "--code", "bg", "--corpus", str(corpus)]) == 0
    assert "give back 7 of 7" in capsys.readouterr().err
    assert "\nкато  # 3\n" in (tmp_path / "pack" / "function-words.txt").read_text(encoding="utf-8")
    assert main(["lemmas", "--language", pack, str(corpus)]) == 0
    card = json.loads(capsys.readouterr().out.splitlines()[0])
    assert (card["lemma"], len(card["seen"])) == ("готов", 4)


def test_learn_does_not_overwrite_an_edited_pack(tmp_path, capsys):
    command = ["learn", SHEET, "--out", str(tmp_path)]
    assert main(command) == main(command) == 0
    (tmp_path / "grammar.yaml").write_text("# mine")
    assert main(command) == 1
    assert "--force" in capsys.readouterr().err
    assert (tmp_path / "grammar.yaml").read_text() == "# mine"
    assert main([*command, "--force"]) == 0


def test_coverage_compares_an_imported_and_an_acquired_lexicon(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    files = {
        "corpus.txt": "руки і руки, ліс, гай, степ",
        "old.tsv": "рука\tруки\tN;GEN;SG\n",
        "new.jsonl": '{"cells": [["Ліс", "N"], ["гай", "N"]]}\n',
        "bad.jsonl": '{"cells": []}\n{"lemma": "ліс"}\n',
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    command = ["coverage", "--language", UK, "corpus.txt", "--imported", "old.tsv", "--acquired"]
    assert main([*command, "new.jsonl"]) == 0
    assert capsys.readouterr().out.splitlines()[1:] == ["1\t4\t0.7500\t0.5000\t0.2500", "2\t1\t0.0000\t1.0000\t0.0000"]
    assert main([*command, "bad.jsonl"]) == 1
    assert "bad.jsonl, line 2: expected an entry" in capsys.readouterr().err


def test_complete_prints_the_same_rows_with_their_forms(monkeypatch, capsys):
    give(monkeypatch, "\ufeffрука\t\tN;SG;DAT\r\n\r\nрука\tруки\tN;GEN;SG\r\nвін\t\tPRO;ACC\r\n".encode())
    assert main(["complete", "--language", UK, "--sure"]) == 0
    assert (
        capsys.readouterr().out == "рука\tруці\tN;SG;DAT\t1.00\n\nрука\tруки\tN;GEN;SG\t1.00\nвін\tвін\tPRO;ACC\t0.00\n"
    )


def test_verdicts_teach_a_learnt_pack_whose_examples_are_entries(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    okno = {"lemma": "okno", "pos": "N", "cells": [["okno", "N;SG"], ["okna", "N;PL"], ["oknami", "N;INS;PL"]]}
    files = {
        "tables.csv": "lemma,pos,SG,PL,INS;PL\nlas,N,las,lasy,lasami\n",
        "corpus.txt": "las lasy żądło żądła żądłami okno okna " * 3,
        "verdicts.jsonl": json.dumps(okno | {"verdict": "accept", "corrected": True}),
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert main(["learn", "tables.csv", "--out", "pack", "--corpus", "corpus.txt"]) == 0
    (tmp_path / "pack" / "function-words.txt").write_text("w")
    assert main(["lemmas", "--language", "pack", "--verdicts", "verdicts.jsonl", "corpus.txt"]) == 0
    example, *cards = map(json.loads, capsys.readouterr().out.splitlines())
    assert (example["lemma"], example["auto"]) == ("las", True)
    assert ["żądło", "żądła", "żądłami"] in [[form for form, _ in card["cells"]] for card in cards]
