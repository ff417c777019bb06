// The bar under the lexicon: tick a page or the whole filter, and offer classes only for a move.
"use strict";

for (const form of document.querySelectorAll("[data-selection]:has(.selection-bar)")) {
  const rows = [...form.querySelectorAll("[name=entries]")];
  const page = form.querySelector("[data-page]");
  const whole = form.querySelector("[name=whole]");
  const follow = ({ target } = {}) => {
    if (target === page || target === whole) for (const row of rows) row.checked = target.checked;
    page.checked = rows.every((row) => row.checked);
    whole.checked &&= page.checked;
    form.querySelector("[name=class]").hidden = form.querySelector("[name=action]").value !== "move";
    form.classList.toggle("has-selection", rows.some((row) => row.checked));
  };
  form.addEventListener("change", follow);
  window.addEventListener("pageshow", () => follow());
}
