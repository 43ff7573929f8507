// One question at a time on a narrow screen, and on any screen an overview of what is answered.

const NARROW = matchMedia("screen and (max-width: 40rem)"); // as in steps.css

class Steps {
  // `slots` are the form's Fields, and `isUnsaved` tells of one whether its saving has failed.
  constructor(form, slots, isUnsaved) {
    Object.assign(this, { form, slots, isUnsaved, index: 0 });
    this.questions = [...form.querySelectorAll(".question")];
    if (!this.questions.length) return;
    this.counter = button("", () => this.openOverview(), { className: "counter" });
    this.counter.setAttribute("aria-haspopup", "dialog");
    document.getElementById("bar").append(this.counter);
    this.links = made("div", "", { className: "steps" });
    this.questions.at(-1).after(this.links);
    this.show(0);
    this.goTo(location.hash);
    addEventListener("hashchange", () => this.goTo(location.hash));
    NARROW.addEventListener("change", () => this.show(this.index));
    // A link to where the address already points changes no hash.
    addEventListener("click", ({ target }) => {
      if (location.hash && target.closest("a")?.hash === location.hash) this.goTo(location.hash);
    });
  }

  goTo(hash) {
    const place = document.getElementById(hash.slice(1));
    if (!place) return hash ? undefined : this.show(0);
    this.reveal(place);
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
    (place.matches(".question") && NARROW.matches ? this.form : place).scrollIntoView();
  }

  reveal(element) {
    const index = this.questions.indexOf(element.closest(".question"));
    if (index >= 0) this.show(index);
    else if (element.matches(".actions")) this.show(this.questions.length - 1);
    else if (element.matches(".context")) element.open = true;
  }

  // The introductions that bear on a question stay within reach, folded once they have been met.
  show(index) {
    this.index = index;
    const question = this.questions[index];
    for (const other of this.questions) other.classList.toggle("away", other !== question);
    const contexts = [...this.form.querySelectorAll(".context")];
    const isBefore = (one) => one.compareDocumentPosition(question) & Node.DOCUMENT_POSITION_FOLLOWING;
    const section = contexts.filter(isBefore).at(-1);
    for (const context of contexts) {
      const isExams = context.dataset.context === "exam";
      context.classList.toggle("away", !isExams && context !== section);
      context.open = !NARROW.matches || (isExams ? !index : context.nextElementSibling === question);
    }
    const link = (text, number, className) =>
      this.questions[number - 1]
        ? made("a", text, { className, href: `#question-${number}` })
        : made("span", "");
    this.links.replaceChildren(
      link(words.previous, index, "button"),
      made("span", `${index + 1} / ${this.questions.length}`),
      link(words.next, index + 2, "button main"),
    );
    this.form.classList.toggle("is-midway", index < this.questions.length - 1);
  }

  progressOf(part) {
    const own = this.slots.filter((slot) => part.contains(slot.element));
    if (own.some(this.isUnsaved)) return "unsaved";
    if (part.querySelector(".unreadable")) return "unreadable";
    return own.map((slot) => slot.progress).find((one) => one !== "blank") ?? "blank";
  }

  showProgress() {
    if (!this.counter) return;
    const parts = [...this.form.querySelectorAll(".part")];
    const count = parts.filter((part) => this.progressOf(part) === "answered").length;
    const text = words.answered_count.replace("{count}", count).replace("{total}", parts.length);
    if (this.counter.textContent !== text) this.counter.textContent = text;
  }

  // Calls `confirmed` if the student still wants to hand in, once they have seen what is missing.
  askToHandIn(confirmed) {
    const content = made("div", "", { className: "frame" });
    const gaps = this.chips(this.form, (progress) => progress !== "answered");
    const hasGaps = gaps.children.length > 0;
    const yes = button(hasGaps ? words.hand_in_anyway : words.hand_in_confirm, confirmed);
    yes.className = "main";
    content.append(made("p", hasGaps ? words.gaps : words.no_gaps), hasGaps ? gaps : "");
    content.append(made("p", words.hand_in_is_final), yes);
    this.open(words.before_handing_in, content);
  }

  chips(within, isWanted = () => true) {
    const list = made("ul", "");
    for (const part of within.querySelectorAll(".part")) {
      const progress = this.progressOf(part);
      const chip = made("a", "", { className: `is-${progress}`, href: `#${part.id}` });
      chip.append(made("strong", part.dataset.label), ` ${words[`is_${progress}`]}`);
      if (isWanted(progress)) list.appendChild(made("li", "")).append(chip);
    }
    return list;
  }

  open(title, content) {
    const dialog = openDialog("overview", title, [made("h2", title)], content);
    content.addEventListener("click", ({ target }) => target.closest("a, button") && dialog.close());
  }

  openOverview() {
    const content = made("div", "", { className: "frame" });
    this.questions.forEach((question, index) => {
      const heading = question.querySelector("h2, h3").cloneNode(true);
      const link = made("a", "", { href: `#question-${index + 1}` });
      link.append(...heading.childNodes);
      content.appendChild(made("h3", "")).append(link);
      content.append(this.chips(question));
    });
    if (this.form.querySelector("#end")) {
      content.append(made("a", words.to_the_end, { className: "button main", href: "#end" }));
    }
    this.open(words.overview, content);
  }
}
