// The trace, its undo history, and its saving: one request at a time, each on the last one's version.
export class Store {
  #history = [];
  #isSaving = false;

  constructor({ trace, version }, tell) {
    Object.assign(this, { trace, version, tell, kept: trace });
    addEventListener("beforeunload", (event) => this.trace !== this.kept && event.preventDefault());
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  // An edit that throws changes nothing.
  edit(change) {
    const next = structuredClone(this.trace);
    change(next);
    this.#history.push(this.trace);
    this.trace = next;
    this.#save();
  }

  undo() {
    if (!this.canUndo) return;
    this.trace = this.#history.pop();
    this.#save();
  }

  async #save() {
    if (this.#isSaving) return;
    this.#isSaving = true;
    this.tell("saving");
    let refusal;
    while (this.trace !== this.kept && !refusal) refusal = await this.#send(this.trace);
    this.#isSaving = false;
    this.tell(refusal ? "refused" : "saved", refusal);
  }

  async #send(trace) {
    try {
      const body = JSON.stringify({ trace, version: this.version });
      const reply = await fetch(location.pathname, { method: "POST", headers: { "Content-Type": "application/json" }, body });
      const answer = await reply.json();
      if (answer.trace) [this.trace, this.#history] = [answer.trace, []];
      if (answer.version) [this.version, this.kept] = [answer.version, answer.trace ?? trace];
      return answer.refusal;
    } catch {
      return "gascheck does not answer. The next edit tries again.";
    }
  }
}
