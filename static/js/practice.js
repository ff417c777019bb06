// Practice cards. Each waits for the answer that it teaches, and nothing is sent but that the practice is over.
"use strict";

{
  const deck = document.getElementById("deck");
  const done = [];
  const tried = new Set();
  const taskOf = (card) => JSON.parse(card.dataset.task);
  const untried = (card) => taskOf(card).first.filter((key) => !tried.has(key));
  const total = deck.children.length;

  // Whether an answer has all that the task asks for. It may have more, as a fixed table has other cells.
  function holds(given, wanted) {
    if (Array.isArray(wanted)) return wanted.every((item) => given?.some((each) => String(each) === String(item)));
    if (wanted && typeof wanted === "object") return Object.keys(wanted).every((key) => holds(given?.[key], wanted[key]));
    return (given ?? null) === wanted;
  }

  function pointAtNextKey() {
    const { card } = Review;
    if (!card) return;
    for (const button of document.querySelectorAll(".next-key")) button.classList.remove("next-key");
    const [key] = untried(card);
    const buttons = key ? document.querySelectorAll(`#review [data-key="${key}"]`) : [];
    for (const button of buttons) button.classList.add("next-key");
    document.querySelector("[data-lesson]").textContent = `${done.length + 1}/${total}`;
  }

  document.addEventListener("click", ({ target }) => {
    const key = target.closest("#review [data-key]")?.dataset.key;
    if (key) tried.add(key);
    pointAtNextKey();
  });
  document.addEventListener("review:shown", pointAtNextKey);

  window.Practice = {
    answer(card, verdict, given) {
      const task = taskOf(card);
      const isRight = verdict === task.verdict && holds(given, task.answer) && !untried(card).length;
      card.querySelector("[data-again]").hidden = isRight;
      if (!isRight) return card.dispatchEvent(new CustomEvent("review:changed", { bubbles: true }));
      done.push(card);
      card.remove();
      if (done.length === total) document.getElementById("end-practice").requestSubmit();
    },
    undo() {
      if (done.length) deck.prepend(done.pop());
    },
  };
}
