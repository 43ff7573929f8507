// Lets a teacher go through the answers by keyboard. Each form also works without this.
const cards = () => [...document.querySelectorAll(".answer")];
let isSaving = false;

function enter(card) {
  const field = card?.querySelector("[data-first]") ?? card?.elements.marks ?? document.querySelector("#next");
  field?.focus({ preventScroll: true });
  field?.select?.();
  (card ?? field)?.scrollIntoView({ block: card?.offsetHeight > innerHeight ? "start" : "center" });
}

function complain(card, text) {
  card.querySelector(".problem")?.remove();
  const notice = Object.assign(document.createElement("p"), { className: "notice problem", role: "alert" });
  notice.textContent = text;
  card.querySelector(".verdict").before(notice);
}

async function save(card, button) {
  const body = new URLSearchParams(new FormData(card, button));
  const response = await fetch(card.action, { method: "POST", body });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const fresh = page.querySelector(".answer");
  if (!fresh) return complain(card, page.querySelector(".problem")?.textContent ?? document.body.dataset.unsaved);
  // The question and the solution stay, since their mathematics is styled by this page.
  for (const part of [".ask", ".ink", ".key", "details"]) fresh.querySelector(part).replaceWith(card.querySelector(part));
  card.replaceWith(fresh);
  const stays = !response.ok || button?.name === "undo" || fresh.matches(".waits");
  enter(stays ? fresh : cards()[cards().indexOf(fresh) + 1]);
}

document.addEventListener("submit", async (event) => {
  const card = event.target.closest(".answer");
  if (!card) return;
  event.preventDefault();
  if (isSaving) return;
  isSaving = true;
  await save(card, event.submitter).catch(() => complain(card, document.body.dataset.unsaved));
  isSaving = false;
});

document.addEventListener("keydown", (event) => {
  const field = event.target, card = field.closest(".answer");
  // A key that is held down must not accept answers that nobody has seen.
  if (event.repeat && ["Enter", "+"].includes(event.key)) return event.preventDefault();
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && (card || field.id === "next")) {
    event.preventDefault();
    enter(cards()[Math.max(0, (card ? cards().indexOf(card) : cards().length) + step)]);
  } else if (event.key === "+" && card && ["reading", "marks"].includes(field.name)) {
    if (field.selectionEnd - field.selectionStart < field.value.length) return;
    event.preventDefault();
    card.requestSubmit(card.elements.full);
  }
});

enter(cards()[0]);
