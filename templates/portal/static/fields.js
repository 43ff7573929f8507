// The fields of one slot: a part's answer, or its photo. Their state is a list of values.

class Fields {
  constructor(element) {
    this.element = element;
    this.name = element.dataset.slot;
    this.inputs = [...element.querySelectorAll("input:not([type=hidden]), select, textarea")];
    this.file = element.querySelector("[type=file]");
    element.addEventListener("input", (event) => {
      this.keepTicksCoherent(event.target);
      this.showChoices();
    });
    this.showChoices();
  }

  // A closed menu cuts its option short and has no maths, so the whole option is drawn under it.
  showChoices() {
    for (const menu of this.element.querySelectorAll(".drop-down select")) {
      const option = this.element.querySelector(`[data-letter="${menu.value}"]`);
      const face = menu.nextElementSibling ?? made("span", "", { ariaHidden: "true" });
      face.replaceChildren(...(option?.cloneNode(true).childNodes ?? [menu.value || "–"]));
      menu.after(face);
    }
  }

  // One of "blank", "partly" and "answered". A row of ticks may rightly be left empty.
  get progress() {
    if (this.file) return this.element.querySelector("[data-photo]").hidden ? "blank" : "answered";
    const isNone = (value) => value === "none" && this.inputs[0].type === "radio";
    const given = this.values.filter((value) => value.trim() && !isNone(value));
    if (!given.length) return "blank";
    return given.length < this.values.length ? "partly" : "answered";
  }

  // "Every cell is 0" and a ticked cell exclude each other.
  keepTicksCoherent(changed) {
    if (changed.type !== "checkbox" || !changed.checked) return;
    for (const box of this.inputs) {
      if ((box.value === "none") !== (changed.value === "none")) box.checked = false;
    }
  }

  get values() {
    if (this.file?.files.length) return [this.file.files[0]];
    return this.inputs
      .filter((input) => input !== this.file && (!isTick(input) || input.checked))
      .map((input) => input.value);
  }

  set values(values) {
    this.inputs.forEach((input, index) => {
      if (!isTick(input)) input.value = values[index] ?? "";
      else input.checked = values.includes(input.value);
    });
    this.showChoices();
  }

  showReading({ reading, readable }) {
    const line = this.element.querySelector("[data-reading]");
    if (!line) return;
    if (line.textContent !== reading) line.textContent = reading;
    line.classList.toggle("unreadable", !readable);
    this.element.querySelector("[type=text]")?.setAttribute("aria-invalid", !readable);
  }

  // What the server holds.
  show(state) {
    this.values = state.values ?? [];
    this.showReading(state);
    if (!this.file) return;
    const frame = this.element.querySelector("[data-photo]");
    frame.hidden = !state.photo;
    if (state.photo) frame.querySelector("img").src = state.photo;
  }

  // `choices` pairs the words of each button with what it does.
  showProblem(message = "", quoted = "", choices = []) {
    const box = this.element.querySelector("[data-problem]");
    box.hidden = !message;
    box.replaceChildren();
    if (message) box.append(made("p", message));
    if (quoted) box.append(made("p", quoted, { className: "typed", dir: "auto" }));
    if (!choices.length) return;
    const row = box.appendChild(made("div", "", { className: "row" }));
    for (const [words, choose] of choices) {
      row.appendChild(made("button", words, { type: "button" })).addEventListener("click", () => {
        choose();
        this.inputs[0].focus();
      });
    }
  }
}

function isTick(input) {
  return input.type === "checkbox" || input.type === "radio";
}
