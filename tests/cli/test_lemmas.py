import json
from dataclasses import replace

import pytest

from acquisition.engine.grammar import entry_key
from acquisition.engine.lemmas.proposer import propose_lemmas
from acquisition.engine.lemmas.verdicts import read_verdicts
from acquisition.engine.review.contract import ReviewSettings
from morphweb.cli import main
from tests.support.grammars import PACKS, hypotheses_of, small_grammar
from tests.support.lexicons import answer, made_up

TEXT = "рука руки руці руками рук завод заводом заводів заводу"
HAND = {"lemma": "рука", "pos": "N", "class": "noun-f", "cells": [[form, "N"] for form in TEXT.split()[:5]]}


@pytest.fixture
def command(tmp_path, capsys):
    def run(*options, text=TEXT, status=0, **files):
        for name, content in {"corpus": text, **files}.items():
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        named = [part for name in files for part in (f"--{name}", str(tmp_path / name))]
        assert main(["lemmas", "--language", str(PACKS / "uk"), *options, *named, str(tmp_path / "corpus")]) == status
        out, err = capsys.readouterr()
        return err if status else [json.loads(line) for line in out.splitlines()]

    return run


def test_the_plain_ranking_has_whole_tables_best_first(command):
    cards = command()
    assert {card["lemma"] for card in cards} == {"рука", "завод"}
    assert cards[0]["score"] >= cards[1]["score"]
    assert all({"pos", "class", "rivals"} <= card.keys() and len(card["cells"]) >= 14 for card in cards)
    assert (command("--top", "1"), command("--top", "0"), command("--top", "all")) == (cards[:1], [], cards)


@pytest.mark.parametrize("files", [{}, {"verdicts": ""}])
@pytest.mark.parametrize(("pos", "lemmas"), [("ADJ", {"новий"}), ("n, V", {"рука", "завод"})])
def test_cards_keep_to_the_parts_of_speech_asked_for_and_show_a_few_cells(command, files, pos, lemmas):
    cards = command("--pos", pos, text=TEXT + " новий нового новим нової", **files)
    assert {card["lemma"] for card in cards} == lemmas
    assert all(
        2 <= len(card["shown"]) <= 5 and set(card["shown"]) < {tag for _, tag in card["cells"]} for card in cards
    )


def test_an_unknown_part_of_speech_is_refused(command, capsys):
    with pytest.raises(SystemExit):
        command("--pos", "NOUN")
    assert "expected some of N,ADJ,V" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "lemmas"),
    [
        ([], ["рука"]),
        (["--min-forms", "4"], []),
        (["--no-alternations"], []),
        (["--no-alternations", "--min-forms", "2"], ["рука"]),
    ],
)
def test_the_options_of_babych_reach_the_ranker(command, options, lemmas):
    assert [card["lemma"] for card in command("--ranker", "babych", *options, text="рукою руками руці")] == lemmas


@pytest.mark.parametrize(
    "known",
    [
        "рука\tруки\tN;GEN;SG\n",
        "руки\tрука\tN;GEN;SG\nруці\tрука\tN;DAT;SG\n",
        "рука\nнога\n".encode("utf-16"),
        json.dumps(HAND),
    ],
)
def test_a_known_lexicon_may_come_in_several_formats(command, known):
    assert [card["lemma"] for card in command(known=known)] == ["завод"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("verdict", ["accept", "exclude"])
def test_verdicts_from_another_program_need_no_draw_and_no_seen_forms(command, encoding, verdict):
    line = json.dumps(HAND | {"verdict": verdict}, ensure_ascii=False)
    assert [card["lemma"] for card in command(verdicts=f"\r\n{line}\r\n".encode(encoding))] == ["завод"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("рука accept", "not JSON"),
        ("[]", 'expected an entry with a "lemma"'),
        (json.dumps(HAND), '"verdict" must be'),
        (json.dumps(HAND | {"verdict": ["accept"]}), '"verdict" must be'),
        (json.dumps(HAND | {"verdict": "accept", "cells": ["рука"]}), '"cells" must be'),
        (json.dumps(HAND | {"verdict": "accept", "class": 7}), '"pos" and "class" must be text'),
        (json.dumps(HAND | {"verdict": "exclude", "seen": 7}), '"seen" must'),
        (json.dumps(HAND | {"verdict": "accept", "lemma": "\ud800"}), "the entry has half"),
    ],
)
def test_a_bad_verdict_is_named_by_its_line(command, line, cause):
    error = command(verdicts="\n" + line, status=1)
    assert f"verdicts, line 2: {cause}" in error and error.count("\n") == 1


def test_a_target_precision_in_percent_is_refused(command):
    assert "as in 0.95" in command("--target-precision", "95", verdicts="", status=1)


@pytest.mark.parametrize("ranker", ["best", "sagot"])
def test_the_command_serves_what_the_worker_would(command, ranker):
    text, truth = made_up()
    # The annotator disagrees about some lemmas, so that rivals are chosen and whole cards rejected.
    truth = dict(list(truth.items())[:-60])
    hypotheses, judged, lines = hypotheses_of(text), [], []
    for _ in range(3):
        proposals = propose_lemmas(hypotheses, judged, ReviewSettings(0.9, 1500), ranker=ranker).proposals
        options = "--top", "200", "--target-precision", "0.9", "--ranker", ranker, "--checks", "none"
        printed = command(*options, text=text, verdicts="\n".join(lines))
        cards = [card for card in printed if not card.get("auto")]
        assert [(entry_key(card), card["draw"]) for card in cards] == [
            (each.key, each.draw) for each in proposals[:200]
        ]
        auto = {entry_key(entry) for entry in printed[: -len(cards)]}
        assert auto == {each.key for each in proposals if each.prevalidated}
        for card, proposal in zip(cards, proposals, strict=False):
            judged.append(answer(proposal, truth))
            if proposal.card["rivals"] and not any(each.answer for each in judged):
                judged[-1] = replace(judged[-1], verdict="accept", answer=proposal.card["rivals"][0])
            lines += lines_for(card, judged[-1])
    assert bool(auto) == (ranker == "best")
    assert any(each.answer for each in judged)
    assert any(each.verdict == "reject" and each.card["rivals"] for each in judged)


def lines_for(card, judged):
    """One for each entry that was shown, up to the chosen one."""
    for entry in (card, *card["rivals"]):
        is_last = judged.verdict != "reject" and entry_key(entry) == entry_key(judged.answer or card)
        fields = {name: value for name, value in entry.items() if name != "rivals"}
        yield json.dumps(fields | {"verdict": judged.verdict if is_last else "reject"})
        if is_last:
            return


def said(entry, verdict, **more):
    return json.dumps({name: value for name, value in entry.items() if name != "rivals"} | {"verdict": verdict} | more)


def test_a_slip_is_served_again_and_two_accepts_overrule_it(command):
    lines = []
    for verdict in ("reject", "accept", "accept"):
        printed = command("--checks", "second-looks", verdicts="\n".join(lines))
        card = next(each for each in printed if each["class"] == "noun-f" and each["lemma"] == "рука")
        assert (card["draw"]["reason"] == "again") == bool(lines)
        lines.append(said(card, verdict))
    assert [each["lemma"] for each in command("--checks", "second-looks", verdicts="\n".join(lines))] == ["завод"]


def test_lines_are_gathered_into_the_looks_at_each_card(command, tmp_path):
    card, other = (each for each in command(verdicts="") if not each.get("planted"))
    again = card | {"draw": {"reason": "again", "look": 2}}
    typed = {"cells": [["рука", "N;NOM;SG"]], "corrected": True}
    lines = [
        said(card, "accept"),
        said(card, "reject"),
        said(card, "accept", **typed),
        said(other, "accept", planted=True),
    ]
    lines += [said(again, "accept", by="Олена")]
    (tmp_path / "lines").write_text("\n".join(lines))
    planted, tied = read_verdicts(tmp_path / "lines", small_grammar().language)
    assert planted.is_planted and planted.key.endswith("|planted")
    assert [(look.person, bool(look.answer)) for look in tied.looks] == [("", True), ("Олена", False)]
    assert (tied.draw, tied.is_settled) == (card["draw"], False)


def test_planted_cards_are_marked_and_count_towards_the_cards_asked_for(command):
    text, _ = made_up(400)
    cards = command("--top", "40", text=text, verdicts="")
    assert len(cards) == 40 and 3 <= sum(card.get("planted", False) for card in cards) <= 5
    assert not any("planted" in card for card in command("--checks", "none", text=text, verdicts=""))
