// The editor of a segmentation card. The caret stands after a letter, and the morph that holds it is the chosen one.
"use strict";

{
  const TYPES = ["PREF", "ROOT", "SUFF", "END", "POSTFIX", "LINK"];
  const sizeOf = (morph) => [...morph[0]].length;

  class Cuts {
    constructor(proposed, affixes) {
      Object.assign(this, { proposed, affixes });
      this.reset();
    }

    reset() {
      this.morphs = structuredClone(this.proposed);
      this.caret = sizeOf(this.morphs[0]);
    }

    get stops() {
      let stop = 0;
      return this.morphs.map((morph) => (stop += sizeOf(morph)));
    }

    get chosen() {
      return this.stops.findIndex((stop) => stop >= this.caret);
    }

    get isMended() {
      return JSON.stringify(this.morphs) !== JSON.stringify(this.proposed);
    }

    step(by) {
      this.caret = Math.min(Math.max(this.caret + by, 1), this.stops.at(-1));
    }

    // The morph after the chosen one, unless the cut between them is beside a hyphen and so has to stay.
    get joinable() {
      const [morph, next] = this.morphs.slice(this.chosen);
      return next && morph[1] !== "HYPH" && next[1] !== "HYPH" ? next : null;
    }

    toggle() {
      const at = this.chosen;
      const [text, type] = this.morphs[at];
      const after = this.stops[at] - this.caret;
      if (after) {
        const pieces = [[...text].slice(0, -after).join(""), [...text].slice(-after).join("")];
        const types = this.guess(...pieces, type, at);
        this.morphs.splice(at, 1, [pieces[0], types[0]], [pieces[1], types[1]]);
      } else if (this.joinable) {
        const [more, other] = this.joinable;
        this.morphs.splice(at, 2, [text + more, other === "ROOT" || (other === "END" && type !== "ROOT") ? other : type]);
      }
    }

    guess(left, right, type, at) {
      const listed = (kind, text) => this.affixes[kind].includes(text);
      const isFirst = this.morphs.slice(0, at).every((morph) => morph[1] === "PREF");
      const isLast = this.morphs.slice(at + 1).every((morph) => morph[1] === "POSTFIX");
      const before = this.morphs[at + 1]?.[1];
      if (type === "PREF") return ["PREF", "PREF"];
      if (type === "ROOT" && isFirst && listed("PREF", left)) return ["PREF", "ROOT"];
      if (at === this.morphs.length - 1 && listed("POSTFIX", right)) return [type, "POSTFIX"];
      if (type === "END") return ["SUFF", "END"];
      if (isLast && listed("END", right)) return [type, "END"];
      if (type === "ROOT" && at && listed("LINK", left)) return ["LINK", "ROOT"];
      if (["ROOT", "HYPH"].includes(before) && listed("LINK", right)) return [type, "LINK"];
      return [type, type === "ROOT" && right.length > 3 && !listed("SUFF", right) ? "ROOT" : "SUFF"];
    }

    // Moves the cut that ends the chosen morph; for the last morph, the cut that starts it.
    shift(by) {
      if (this.chosen && this.chosen === this.morphs.length - 1) this.caret = this.stops.at(-2);
      const [morph, next] = [this.morphs[this.chosen], this.joinable];
      if (!next) return;
      const letters = [...(morph[0] + next[0])];
      const size = sizeOf(morph) + by;
      if (size < 1 || size >= letters.length) return;
      this.caret = this.stops[this.chosen] + by;
      [morph[0], next[0]] = [letters.slice(0, size).join(""), letters.slice(size).join("")];
    }

    setType(type) {
      const morph = this.morphs[this.chosen];
      if (morph[1] !== "HYPH") morph[1] = type ?? TYPES[(TYPES.indexOf(morph[1]) + 1) % TYPES.length];
    }
  }

  let cuts;
  let names;

  function element(tag, className, text, data = {}) {
    const made = Object.assign(document.createElement(tag), { className, textContent: text });
    Object.assign(made.dataset, data);
    // The arrow keys reach every letter, so Tab need not stop at each.
    if (tag === "button") made.tabIndex = -1;
    return made;
  }

  function draw() {
    const { card } = Review;
    const cutter = card.querySelector("[data-cutter]");
    let place = 0;
    const parts = cuts.morphs.map(([text, type], at) => {
      const letters = element("span", `morph ${type}`, "");
      for (const letter of text) {
        place += 1;
        const button = element("button", place === cuts.caret ? "letter caret" : "letter", letter, { place });
        button.lang = cutter.dataset.lang;
        button.ariaLabel = `${cutter.dataset.cut} ${letter}`;
        letters.append(button);
      }
      const part = element("span", at === cuts.chosen ? "part chosen" : "part", "");
      part.append(letters, element("button", "part-label", names[type], { stop: place }));
      return part;
    });
    cutter.replaceChildren(...parts);
    cutter.classList.toggle("long", place > 12);
    const chosen = cuts.morphs[cuts.chosen];
    for (const button of card.querySelectorAll("[data-type]")) button.ariaPressed = button.dataset.type === chosen[1];
    const upToCaret = [...cuts.morphs.map(([text]) => text).join("")].slice(0, cuts.caret).join("");
    card.querySelector("[data-spoken]").textContent =
      `${cuts.morphs.map(([text, type]) => `${text}: ${names[type]}`).join(", ")}. ${cutter.dataset.cut} ${upToCaret}`;
    card.querySelector("[data-no-root]").hidden = cuts.morphs.some(([, type]) => type === "ROOT");
    card.querySelector("[data-as-proposed]").hidden = cuts.isMended;
    card.querySelector("[data-as-mended]").hidden = !cuts.isMended;
    const accept = card.querySelector('[data-verdict="accept"]');
    if (cuts.isMended) accept.dataset.answer = JSON.stringify({ morphs: cuts.morphs });
    else delete accept.dataset.answer;
  }

  function redraw() {
    draw();
    Review.showMain();
  }

  // An undo puts a card in front of one that may be half mended.
  const begun = new WeakMap();
  document.addEventListener("review:shown", ({ target }) => {
    const given = JSON.parse(target.querySelector("[data-cutter]").dataset.cutter);
    if (!begun.has(target)) begun.set(target, new Cuts(given.morphs, given.affixes));
    [cuts, names] = [begun.get(target), given.names];
    draw();
  });

  document.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    if (!button || !Review.card?.contains(button)) return;
    const { place, stop, type, edit } = button.dataset;
    if (place ?? stop) cuts.caret = Number(place ?? stop);
    if (place) cuts.toggle();
    else if (type) cuts.setType(type);
    else if (edit === "reset") cuts.reset();
    else if (edit) cuts.shift(edit === "left" ? -1 : 1);
    else if (!stop) return;
    redraw();
  });

  document.addEventListener("keydown", (event) => {
    if (!Review.card || event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open]")) return;
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.code];
    if (by && event.shiftKey) cuts.shift(by);
    else if (by) cuts.step(by);
    else if (event.code === "ArrowDown") cuts.toggle();
    else if (event.code === "ArrowUp") cuts.setType();
    else return;
    event.preventDefault();
    redraw();
  }, true);
}
