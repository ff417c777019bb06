// In the form of a table, the cells that nobody has typed follow those that somebody has.
"use strict";

{
  const PAUSE_MS = 150;
  let timer, request;

  const formsOf = (text) => text.split(",").map((form) => form.trim()).filter(Boolean);
  const cellsOf = (fields, text) => Object.fromEntries(fields.map((field) => [field.dataset.tag, formsOf(text(field))]));

  async function follow(table) {
    const fields = [...table.querySelectorAll("[name=forms]")];
    const typed = fields.filter((field) => "typed" in field.dataset);
    const isOn = table.querySelector("[data-follows]").checked;
    request = new AbortController();
    const response = await fetch(table.dataset.completion, {
      method: "POST",
      signal: request.signal,
      headers: { "Content-Type": "application/json", "X-CSRFToken": Morphweb.csrfToken() },
      body: JSON.stringify({
        lemma: table.dataset.lemma,
        class: table.dataset.class,
        cells: cellsOf(fields, (field) => field.defaultValue),
        typed: cellsOf(isOn ? typed : [], (field) => field.value),
      }),
    }).catch(() => null);
    // Without an answer the form still works: every cell can be typed.
    const answer = response?.ok && (await response.json().catch(() => null));
    if (!answer) return;
    for (const field of fields) {
      const isLeastSure = field.dataset.tag === answer.least_sure && !typed.includes(field);
      if (!typed.includes(field) && answer.cells[field.dataset.tag]) {
        const text = answer.cells[field.dataset.tag].join(", ");
        // Setting a value moves the caret, which may have just come here.
        if (field.value !== text) {
          field.value = text;
          if (field === document.activeElement) field.select();
        }
        field.classList.toggle("followed", text !== field.defaultValue);
      }
      field.closest("label").querySelector(".least-sure").hidden = !isLeastSure;
    }
    const { reading: readings, gender } = table.closest("form").elements;
    const reading = answer.class ? `${table.dataset.lemma}|${answer.class}` : table.dataset.reading;
    if ([...readings.options].some((option) => option.value === reading)) readings.value = reading;
    if (gender && !("typed" in gender.dataset)) gender.value = readings.selectedOptions[0].dataset.gender;
  }

  document.addEventListener("input", ({ target }) => {
    if (target.id === "editor-gender") target.dataset.typed = "";
    const table = target.closest("[data-completion]");
    if (!table) return;
    if (target.name === "forms") {
      target.dataset.typed = "";
      target.classList.remove("followed");
    }
    clearTimeout(timer);
    request?.abort();
    timer = setTimeout(follow, PAUSE_MS, table);
  });

  // What is saved is what was on the screen.
  document.addEventListener("submit", () => (clearTimeout(timer), request?.abort()), { capture: true });
}
