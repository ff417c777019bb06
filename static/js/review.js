// The deck of cards: keys, answers and undo. The next card is already in the page, so an answer shows it at once.
// A kind's own script uses Review.card and Review.answer, and hears "review:shown" on each new card. After
// changing what a card shows, it calls Review.showMain.
"use strict";

{
  const DOUBLE_CLICK_MILLISECONDS = 350;
  const LULL_MILLISECONDS = 3000;
  // Not after each answer, or the figures would give away which cards only test the person.
  const GAINS_EVERY = 10;
  const GAINS_MILLISECONDS = 60000;
  const MOST_HELD = 1000;
  const root = document.getElementById("review");
  const deck = document.getElementById("deck");
  const undoButton = document.getElementById("undo");
  const comment = document.getElementById("comment");
  const { back } = root.dataset;
  const isPractice = "practice" in root.dataset;
  const cards = () => [...deck.querySelectorAll(":scope > [data-candidate]")];
  const idOf = (card) => Number(card.dataset.candidate);
  // A refill that was already on its way may still bring one of these.
  const answered = new Set();
  let shown = null;
  let shownAt = 0;
  let answeredAt = -Infinity;
  let saved = 0;
  let undoing = false;
  let refilling = false;
  let again = false;
  let timer;

  const say = (name, on) => {
    root.querySelector(`[data-problem="${name}"]`).hidden = !on;
  };

  const showSaving = () => {
    const waiting = outbox.waiting.length;
    for (const place of root.querySelectorAll("[data-unsent]")) place.textContent = waiting;
    root.querySelector("[data-count]").textContent = saved;
    root.querySelector('[data-state="saving"]').hidden = !waiting;
    root.querySelector('[data-state="saved"]').hidden = waiting || !saved;
    const refusals = root.querySelector("[data-refusals]");
    const lines = outbox.refused.map(({ title, refusal }) => `${title}: ${refusal.cause || refusals.dataset.refusals}`);
    // Rewriting the same lines would have a screen reader say them again.
    if (refusals.textContent !== lines.join("\n")) refusals.textContent = lines.join("\n");
    say("refused", lines.length);
  };

  // A card whose answer was found wanting comes back for another. Any other would only fail again.
  const unsent = () => outbox.letters.filter((letter) => letter.refusal?.status !== 400).map((letter) => letter.verdict.candidate);
  const room = () => (back || isPractice ? 0 : Number(deck.dataset.size) - cards().length);

  const wanted = () => {
    if (room() <= 0) return undefined;
    const holding = [...cards().map(idOf), ...unsent()].slice(0, MOST_HELD);
    return { kind: deck.dataset.kind, count: room(), holding, html: true };
  };

  const outbox = new Outbox(root.dataset.verdictsUrl, Number(root.dataset.user), wanted, (news) => {
    for (const name of ["offline", "signed-out", "disk-full"]) say(name, news.problem === name);
    if (news.saved && ++saved % GAINS_EVERY === 0) showGains();
    if (news.refused) answered.delete(news.refused.verdict.candidate);
    showSaving();
    if (news.nextCards) deal(news.nextCards);
    const isEmpty = !news.problem && !cards().length;
    if (isEmpty) showGains();
    // A page with one card is done when its verdict is saved.
    if (isEmpty && back && news.saved && !outbox.waiting.length) location.assign(back);
    else if (isEmpty || (!news.nextCards && room() > 0)) refill();
  });

  function deal(nextCards) {
    for (const { html } of nextCards) {
      deck.insertAdjacentHTML("beforeend", html);
      htmx.process(deck.lastElementChild);
    }
    say("no-cards", false);
    tidy();
  }

  function refill() {
    if (back || isPractice) return showFirst();
    clearTimeout(timer);
    again = refilling;
    if (refilling) return;
    refilling = true;
    htmx.trigger(deck, "refill");
  }

  function showGains() {
    const gains = document.getElementById("gains");
    if (gains && !document.hidden) htmx.trigger(gains, "measure");
  }

  function showEvidence(isOpen) {
    shown.classList.toggle("opened", isOpen);
    shown.querySelector("[data-evidence]")?.setAttribute("aria-expanded", isOpen);
    // The arrow keys then scroll the evidence.
    if (isOpen) shown.querySelector(".card-evidence").focus({ preventScroll: true });
    shown.dispatchEvent(new CustomEvent("review:changed", { bubbles: true }));
  }

  function showFirst() {
    const [card] = cards();
    if (card === shown) return;
    shown = card;
    shownAt = performance.now();
    comment.value = "";
    if (!card) return;
    // Moving the focus is what makes a screen reader read the new question.
    if (!document.querySelector("dialog[open]")) card.querySelector("h2").focus({ preventScroll: true });
    card.dispatchEvent(new CustomEvent("review:shown", { bubbles: true }));
  }

  function answer(verdict, given) {
    const [card] = cards();
    if (!card || undoing) return;
    if (back && verdict === "skip") return location.assign(back);
    answeredAt = performance.now();
    if (isPractice) {
      Practice.answer(card, verdict, given);
      return showFirst();
    }
    const milliseconds = Math.min(Math.round(answeredAt - shownAt), 2 ** 31 - 1);
    const extras = { comment: comment.value || undefined, is_ruling: "ruling" in root.dataset || undefined };
    answered.add(idOf(card));
    card.remove();
    outbox.add({ candidate: idOf(card), verdict, answer: given, milliseconds, ...extras }, card.dataset.title);
    for (const name of ["no-undo", "undo-failed"]) say(name, false);
    showSaving();
    showFirst();
    // The verdict brings the next card, but an empty deck does not wait for a slow one.
    if (!cards().length) refill();
  }

  async function undo() {
    if (isPractice) {
      Practice.undo();
      return showFirst();
    }
    if (undoing) return;
    undoing = true;
    // The verdict to take back may still be on its way.
    if (await outbox.flush()) return htmx.trigger(undoButton, "undo");
    undoing = false;
    say("undo-failed", true);
  }

  deck.addEventListener("htmx:configRequest", ({ target, detail }) => {
    if (target !== deck) return;
    detail.timeout = Outbox.TIMEOUT_MILLISECONDS;
    detail.parameters.showing = cards().map(idOf).join();
    detail.parameters.unsent = unsent().join();
  });

  deck.addEventListener("htmx:afterRequest", ({ target, detail }) => {
    if (target !== deck) return;
    refilling = false;
    const signedOut = detail.xhr.status === 401;
    if (signedOut || !outbox.waiting.length) say("signed-out", signedOut);
    say("no-cards", !detail.successful && !signedOut && !outbox.waiting.length);
    tidy();
    if (again && detail.successful) refill();
    else if (!detail.successful || !cards().length) timer = setTimeout(refill, LULL_MILLISECONDS);
  });

  undoButton.addEventListener("htmx:afterRequest", ({ detail }) => {
    undoing = false;
    say("undo-failed", !detail.successful);
    say("no-undo", detail.successful && !detail.xhr.responseText);
    if (!detail.successful || !detail.xhr.responseText) return;
    answered.delete(idOf(deck.firstElementChild));
    saved = Math.max(saved - 1, 0);
    showSaving();
    tidy();
  });

  // Keep each card once, and a notice only while there is no card.
  function tidy() {
    const kept = new Set(answered);
    for (const card of cards()) {
      if (kept.has(idOf(card))) card.remove();
      kept.add(idOf(card));
    }
    const [first, ...later] = deck.querySelectorAll(":scope > [data-lull]");
    const stays = cards().length ? null : later.findLast((lull) => lull.dataset.lull !== first.dataset.lull) ?? first;
    for (const lull of [first, ...later]) if (lull !== stays) lull?.remove();
    showFirst();
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    if (!button) return;
    if (button === undoButton) undo();
    else if (button.dataset.opens) document.getElementById(button.dataset.opens).showModal();
    else if ("evidence" in button.dataset) showEvidence(!shown.classList.contains("opened"));
    else if (button.dataset.refused) {
      if (button.dataset.refused === "send") outbox.sendRefusedAgain();
      else outbox.discardRefused();
      showSaving();
      refill();
    } else if (button.dataset.verdict && shown?.contains(button)) {
      // The second half of a double click or tap would land on the next card.
      const bounced = event.detail > 0 && performance.now() - answeredAt < DOUBLE_CLICK_MILLISECONDS;
      const { verdict, answer: given } = button.dataset;
      if (bounced) return;
      if (verdict === "accept" && CardFit.showRest(shown)) return;
      answer(verdict, given && JSON.parse(given));
    }
  });

  document.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target.matches("input:not([type=checkbox], [type=radio]), textarea, select")) return;
    const selector = `[data-key="${CSS.escape(event.code.replace("Numpad", "Digit"))}"]`;
    const dialog = document.querySelector("dialog[open]");
    const places = dialog ? [dialog] : [shown, root.querySelector(".review-bar")];
    const button = places.map((place) => place?.querySelector(selector)).find(Boolean);
    if (!button) return;
    event.preventDefault();
    if (event.repeat) return;
    // Nobody answers with an option that is out of sight: the key first brings it back.
    if (button.offsetParent) button.click();
    else if (shown?.contains(button)) showEvidence(false);
  });

  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.addEventListener("close", () => shown?.querySelector("h2").focus({ preventScroll: true }));
  }
  window.addEventListener("beforeunload", (event) => {
    if (outbox.hasUnsentOfThisPage) event.preventDefault();
  });

  window.Review = {
    answer,
    showMain: () => showEvidence(false),
    get card() {
      return shown;
    },
  };
  document.addEventListener("DOMContentLoaded", () => {
    htmx.process(root);
    document.querySelector("dialog[data-first-time]")?.showModal();
    showSaving();
    outbox.flush();
    refill();
    showGains();
    setInterval(showGains, GAINS_MILLISECONDS);
  });
}
