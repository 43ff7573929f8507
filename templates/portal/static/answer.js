// One slot of a paper, and how far its latest edit is on its way to the server.

class Answer {
  // `page` has the paper's key, this page's name and count of saves, the words, and `changed()`.
  constructor(element, page) {
    this.fields = new Fields(element);
    this.name = this.fields.name;
    this.page = page;
    this.seen = element.querySelector("[type=hidden]");
    this.version = Number(element.dataset.version);
    this.edits = 0;
    this.settledEdits = 0;
    // "conflict" and "refused" wait for the student. "dropped" is only there to be read.
    this.trouble = element.querySelector("[data-problem]").hidden ? "" : "dropped";
    this.draftKey = `examsmith:${page.paper}:${this.name}`;
    this.restoreDraft();
    // What was typed before this script ran fired no event that it could hear.
    if (!this.isUnsaved && this.fields.inputs.some(differsFromPage)) this.noteEdit();
    element.addEventListener("input", () => {
      this.noteEdit();
      page.changed();
    });
  }

  get isUnsaved() {
    return this.edits > this.settledEdits;
  }

  // When the server saved the version that this page shows.
  get savedAt() {
    return Number(this.seen.value.split(":")[2] ?? 0);
  }

  get isToSend() {
    return this.isUnsaved && !["conflict", "refused"].includes(this.trouble);
  }

  noteEdit(typedAt = Date.now()) {
    this.edits += 1;
    this.typedAt = typedAt;
    this.fields.showReading({ reading: "", readable: true }); // it was of another text
    if (this.trouble !== "conflict") this.setTrouble("");
    const [file] = this.fields.file?.files ?? [];
    if (file?.size > this.page.photoBytes) this.drop(this.page.words.photo_too_large);
    this.keepDraft();
  }

  setTrouble(trouble, ...problem) {
    this.trouble = trouble;
    this.fields.showProblem(...problem);
  }

  // A draft outlives a reload. Browsers may forbid storage, and saving works without it.
  keepDraft() {
    if (this.fields.file) return;
    const { writer, turn } = this.page;
    const { typedAt } = this;
    const draft = { values: this.fields.values, seen: this.seen.value, writer, turn, typedAt };
    try {
      if (this.isUnsaved) {
        localStorage.setItem(this.draftKey, JSON.stringify({ ...draft, forebear: this.forebear }));
      } else if (JSON.parse(localStorage.getItem(this.draftKey))?.writer === writer) {
        localStorage.removeItem(this.draftKey);
      }
      this.hasDraft = this.isUnsaved;
    } catch {
      this.hasDraft = false;
    }
  }

  restoreDraft() {
    let draft;
    try {
      draft = JSON.parse(localStorage.getItem(this.draftKey));
    } catch {
      return;
    }
    if (!draft) return;
    this.fields.values = draft.values;
    this.seen.value = draft.seen;
    this.forebear = { ...draft.forebear, [draft.writer]: draft.turn };
    this.noteEdit(draft.typedAt);
  }

  addTo(body) {
    body.append(this.seen.name, this.seen.value);
    body.append(`age:${this.name}`, Math.round((Date.now() - this.typedAt) / 1000));
    for (const value of this.fields.values) body.append(this.name, value);
    this.sentEdits = this.edits;
  }

  rebase(state) {
    this.seen.value = state.seen;
    this.version = state.version;
  }

  // Gives up this edit, and says so.
  drop(message, quoted, state) {
    this.settledEdits = this.edits;
    if (state) {
      this.rebase(state);
      this.fields.show(state);
    } else {
      this.fields.values = [];
    }
    this.setTrouble(message ? "dropped" : "", message, quoted);
  }

  // The server's reply to this page's own save.
  settle(state) {
    const isLatest = this.sentEdits === this.edits;
    if (state.outcome === "saved") {
      this.rebase(state);
      this.settledEdits = Math.max(this.settledEdits, this.sentEdits);
      if (isLatest && this.fields.file) this.fields.show(state);
      else if (isLatest) this.fields.showReading(state);
    } else if (state.outcome === "conflict") {
      this.conflict(state);
    } else if (isLatest && state.outcome === "too_long") {
      this.setTrouble("refused", state.problem);
    } else if (isLatest) {
      this.drop(state.problem, state.refused, state);
    }
    this.keepDraft();
  }

  conflict(state) {
    // The page that left the draft saved this before it, and never heard the reply.
    if (state.turn <= this.forebear?.[state.writer]) return this.rebase(state);
    const { words } = this.page;
    const choice = (choose) => () => {
      choose();
      this.keepDraft();
      this.page.changed();
    };
    const keepMine = () => {
      this.rebase(state);
      this.setTrouble("");
    };
    const other = this.fields.file ? "" : state.text || words.no_answer;
    this.setTrouble("conflict", words.conflict, other, [
      [words.keep_mine, choice(keepMine)],
      [words.take_other, choice(() => this.drop("", "", state))],
    ]);
  }

  // A save from another tab or device, or a late one that the teacher accepted.
  follow(state) {
    if (this.isUnsaved || Number(state.seen.split(":")[2]) <= this.savedAt) return;
    this.setTrouble("");
    this.rebase(state);
    this.fields.show(state);
  }
}

function differsFromPage(input) {
  if (input.options) {
    return input.value !== (input.querySelector("[selected]")?.value ?? "");
  }
  if (input.type === "file") return input.files.length > 0;
  return input.checked !== input.defaultChecked || input.value !== input.defaultValue;
}
