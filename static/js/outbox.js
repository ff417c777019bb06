// Verdicts wait here until the server has them. They survive a reload, and each has an id, so sending twice is safe.
// Trouble that would stop any verdict keeps them all waiting. One that fails by itself is set aside, and the rest go on.
"use strict";

window.Outbox = class {
  static RETRY_MILLISECONDS = 2000;
  static TIMEOUT_MILLISECONDS = 15000;
  static MOST_FAILURES = 3;

  // `wanted` says, each time that a verdict leaves, which cards should come back with the answer.
  // `report` hears of every change: {problem}, {saved, nextCards} or {refused}.
  constructor(url, user, wanted, report) {
    Object.assign(this, { url, user, wanted, report, mine: new Map(), failures: new Map(), sending: null });
    // One storage key for each verdict: two tabs then never overwrite each other's.
    this.prefix = `morphweb.verdict.${user}.${url}.`;
    window.addEventListener("online", () => this.flush());
  }

  static newId() {
    // crypto.randomUUID exists only over HTTPS and on localhost.
    return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  // Oldest first, with those that an earlier visit left.
  get letters() {
    const all = new Map(this.mine);
    try {
      for (const key of Object.keys(localStorage)) {
        if (key.startsWith(this.prefix)) all.set(key, JSON.parse(localStorage.getItem(key)));
      }
    } catch {
      // Storage is switched off; this page's own verdicts are still in memory.
    }
    return [...all.values()].filter(Boolean).sort((one, other) => one.at - other.at);
  }

  get waiting() {
    return this.letters.filter((letter) => !letter.refusal);
  }

  // Each has a `refusal`: {status, cause}. Either may be empty, if the server gave none.
  get refused() {
    return this.letters.filter((letter) => letter.refusal);
  }

  get hasUnsentOfThisPage() {
    return [...this.mine.values()].some((letter) => !letter.refusal);
  }

  add(verdict, title) {
    for (const old of this.refused) if (old.verdict.candidate === verdict.candidate) this.remove(old);
    this.keep({ at: Date.now(), title, verdict: { ...verdict, user: this.user, request_id: Outbox.newId() } });
    this.flush();
  }

  sendRefusedAgain() {
    for (const letter of this.refused) this.keep({ ...letter, refusal: undefined });
    this.flush();
  }

  discardRefused() {
    for (const letter of this.refused) this.remove(letter);
  }

  // Resolves to whether nothing is left waiting.
  flush() {
    this.sending ??= this.sendAll().finally(() => {
      this.sending = null;
    });
    return this.sending;
  }

  async sendAll() {
    clearTimeout(this.retry);
    for (let letter; (letter = this.waiting[0]); ) {
      const { problem, refusal, nextCards } = await this.send(letter.verdict);
      if (problem) {
        this.report({ problem });
        this.retry = setTimeout(() => this.flush(), Outbox.RETRY_MILLISECONDS);
        return false;
      }
      this.failures.delete(letter.verdict.request_id);
      if (refusal) this.keep({ ...letter, refusal });
      else this.remove(letter);
      this.report(refusal ? { refused: letter } : { saved: letter, nextCards });
    }
    return true;
  }

  async send(verdict) {
    const headers = { "Content-Type": "application/json", "X-CSRFToken": Morphweb.csrfToken() };
    const body = JSON.stringify({ ...verdict, next_cards: this.wanted() });
    const { status, answer } = await this.ask(this.url, { method: "POST", headers, body });
    if (status < 300 && answer?.id) return { nextCards: answer.next_cards?.results };
    // Any review page sets a new token.
    if (answer?.code === "stale_csrf_token") await this.ask(location.href);
    if (status === 401 || ["stale_csrf_token", "another_user"].includes(answer?.code)) return { problem: "signed-out" };
    if (status === 507) return { problem: "disk-full" };
    if ([429, 503].includes(status)) return { problem: "offline" };
    const refusal = { status, cause: answer?.detail ?? Object.values(answer ?? {}).flat().join(" ") };
    if (answer && status >= 400 && status < 500) return { refusal };
    return (await this.keepsFailingAlone(verdict)) ? { refusal } : { problem: "offline" };
  }

  // A crash, a timeout or a proxy's page counts against a verdict only while the server answers something else.
  async keepsFailingAlone({ candidate, request_id: id }) {
    const { answer } = await this.ask(`${this.url}?candidate=${candidate}`);
    this.failures.set(id, answer?.results ? (this.failures.get(id) ?? 0) + 1 : 0);
    return this.failures.get(id) >= Outbox.MOST_FAILURES;
  }

  // Only JSON counts as an answer: a proxy or a captive portal can say 200 or 403 too.
  async ask(url, options) {
    const signal = AbortSignal.timeout(Outbox.TIMEOUT_MILLISECONDS);
    const response = await fetch(url, { ...options, signal }).catch(() => null);
    return { status: response?.status, answer: await response?.json().catch(() => null) };
  }

  keep(letter) {
    this.mine.set(this.prefix + letter.verdict.request_id, letter);
    try {
      localStorage.setItem(this.prefix + letter.verdict.request_id, JSON.stringify(letter));
    } catch {
      // As above; the page warns before it is left with unsent verdicts.
    }
  }

  remove({ verdict }) {
    this.mine.delete(this.prefix + verdict.request_id);
    try {
      localStorage.removeItem(this.prefix + verdict.request_id);
    } catch {
      // It was never stored.
    }
  }
};
