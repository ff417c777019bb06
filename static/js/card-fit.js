// Keeps what a verdict vouches for on the screen: a card that is too tall gets tight, then shrinks, and at
// last is paged through.
"use strict";

{
  const SMALLEST = 0.76;
  const STEP = 0.04;
  const mainOf = (card) => card.querySelector(".card-main");
  const readToTheEnd = new WeakSet();
  const isCut = (main) => main.scrollHeight > main.clientHeight + 1 || main.scrollWidth > main.clientWidth + 1;

  function fit(card) {
    const main = mainOf(card);
    const content = main.firstElementChild;
    let zoom = (content.style.zoom = 1);
    card.classList.remove("tight");
    card.classList.toggle("tight", isCut(main));
    while (isCut(main) && zoom > SMALLEST + STEP / 2) content.style.zoom = zoom -= STEP;
    card.classList.toggle("cut", isCut(main));
    readToTheEnd.delete(card);
  }

  // Shows the next part of a card that has not been seen to its end, and says whether there was one.
  function showRest(card) {
    const main = mainOf(card);
    if (readToTheEnd.has(card) || main.scrollTop + main.clientHeight >= main.scrollHeight - 2) return false;
    main.scrollTop += main.clientHeight * 0.8;
    return true;
  }

  document.addEventListener(
    "scroll",
    ({ target }) => {
      const atEnd = target.matches?.(".card-main") && target.scrollTop + target.clientHeight >= target.scrollHeight - 2;
      if (atEnd) readToTheEnd.add(target.closest(".card"));
    },
    true,
  );
  // On the window, so that a kind's script has drawn its part first.
  for (const name of ["review:shown", "review:changed", "resize"]) {
    window.addEventListener(name, () => window.Review?.card && fit(Review.card));
  }
  window.CardFit = { showRest };
}
