// Notices when the teacher has built the exam again with other words, and says where.

const STUDENTS_OWN = "textarea, [data-reading], [data-problem], [data-photo], .enlarge span, .drop-down > span";

// By id, the text and the drawings of each introduction and question.
function wordingOf(form) {
  const entries = [...form.querySelectorAll(".context, .question")].map((piece) => {
    const copy = piece.cloneNode(true);
    for (const own of copy.querySelectorAll(STUDENTS_OWN)) own.remove();
    const pictures = [...copy.querySelectorAll("img")].map((one) => one.getAttribute("src"));
    return [piece.id, copy.textContent + pictures.join()];
  });
  return Object.fromEntries(entries);
}

class Wording {
  constructor(form, address, edition) {
    Object.assign(this, { form, address, edition, shown: wordingOf(form) });
    this.key = `examsmith:reworded:${form.elements.paper.value}`;
  }

  async follow(edition, reload) {
    if (edition === this.edition) return;
    const known = this.edition;
    this.edition = edition;
    let latest;
    try {
      const html = await (await fetch(this.address)).text();
      // Its styles would be refused by this page's policy, and are not needed.
      const page = new DOMParser().parseFromString(html.slice(html.indexOf("<body")), "text/html");
      if (page.forms.paper.elements.paper.value !== this.form.elements.paper.value) return;
      latest = wordingOf(page.forms.paper);
    } catch {
      this.edition = known; // the next reply tries again
      return;
    }
    const changed = Object.keys(latest).filter((id) => latest[id] !== this.shown[id]);
    if (!changed.length && Object.keys(this.shown).every((id) => id in latest)) return;
    try {
      sessionStorage.setItem(this.key, JSON.stringify(changed));
    } catch {} // browsers may forbid storage
    reload();
  }

  // After the reload.
  tellOfChanges() {
    let changed = [];
    try {
      changed = JSON.parse(sessionStorage.getItem(this.key)) ?? [];
      sessionStorage.removeItem(this.key);
    } catch {}
    if (!changed.length) return;
    const notice = made("p", words.reworded_in, { className: "reworded" });
    notice.setAttribute("role", "alert");
    for (const id of changed) {
      const [kind, number] = id.split("-");
      const text = kind === "question" ? words.question.replace("{number}", number) : words.introduction;
      notice.append(" ", made("a", text, { href: `#${id}` }));
    }
    notice.append(" ", button(words.close, () => notice.remove(), { className: "link" }));
    document.getElementById("bar").append(notice);
  }
}
