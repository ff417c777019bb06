// "Flip" and "Fix" on a lemma card. The server checks a fix; the verdict then goes the way of any other.
"use strict";

{
  const dialog = document.getElementById("editor");
  let fixing = null;

  const readingOf = (card) => Number(card.querySelector(".reading:not([hidden])").dataset.reading);

  // On to the next table, and after the last back to the card's own. "Right" accepts the one on show.
  function flip(card) {
    const readings = card.querySelectorAll(".reading");
    const number = (readingOf(card) + 1) % readings.length;
    for (const part of card.querySelectorAll("[data-reading]")) part.hidden = Number(part.dataset.reading) !== number;
    const accept = card.querySelector("[data-accept]");
    if (number) accept.dataset.answer = readings[number].dataset.flipAnswer;
    else delete accept.dataset.answer;
    card.querySelector("[data-flip]").ariaPressed = number > 0;
    Review.showMain();
    // So that a screen reader says the new traits.
    card.querySelector("h2").blur();
    card.querySelector("h2").focus({ preventScroll: true });
  }

  document.addEventListener("click", async (event) => {
    if (event.target.closest("[data-flip]")) flip(Review.card);
    if (event.target.closest("[data-closes]")) dialog.close();
    const button = event.target.closest("[data-fix]");
    if (!button) return;
    fixing = Review.card;
    dialog.replaceChildren();
    await htmx.ajax("GET", `${button.dataset.fix}?flip=${readingOf(fixing)}`, { source: dialog, target: dialog, swap: "innerHTML" });
    // The person may have answered the card while the form was loading.
    if (fixing === Review.card && dialog.firstElementChild && !dialog.open) dialog.showModal();
  });

  // Enter in the list of classes submits too, as the button says.
  dialog.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("select")) return;
    event.preventDefault();
    event.target.form.requestSubmit();
  });

  dialog.addEventListener("htmx:afterSwap", () => {
    const fixed = dialog.querySelector("[data-fixed]");
    if (!fixed) return;
    fixed.remove();
    dialog.close();
    if (fixing === Review.card) Review.answer("accept", JSON.parse(fixed.dataset.fixed));
  });
}
