// Describe the word that is pointed at. A finger has no hover, so its first tap on a word only describes it.
const passage = document.querySelector(".passage");
const details = document.getElementById("word-details");
let described = null;
let isFirstTap = false;
let pause = 0;

function describe(word) {
  clearTimeout(pause);
  if (!word || word === described) return;
  described?.classList.remove("described");
  (described = word).classList.add("described");
  details.replaceChildren(document.getElementById(`word-${word.dataset.word}`).content.cloneNode(true));
  details.querySelector("[data-card]")?.setAttribute("href", word.getAttribute("href"));
}

const wordOf = (event) => event.target.closest("[data-word]");

passage?.addEventListener("pointerover", (event) => {
  clearTimeout(pause);
  // A pointer on its way to the description crosses other words, which must not replace it.
  if (event.pointerType === "mouse") pause = setTimeout(describe, 120, wordOf(event));
});
passage?.addEventListener("pointerleave", () => clearTimeout(pause));
passage?.addEventListener("pointerdown", (event) => {
  isFirstTap = event.pointerType !== "mouse" && wordOf(event) !== described;
});
passage?.addEventListener("focusin", (event) => describe(wordOf(event)));
passage?.addEventListener("click", (event) => {
  describe(wordOf(event));
  if (isFirstTap) {
    event.preventDefault();
    // On a phone the description lies over the foot of the text.
    wordOf(event)?.scrollIntoView({ block: "nearest" });
  }
  isFirstTap = false;
});
