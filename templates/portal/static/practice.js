// Shows how each answer is read, and keeps it in this tab. It is the end of one module.

const PAUSE_MS = 400;
const form = document.getElementById("paper");
const slots = [...form.querySelectorAll("[data-slot]")].map((element) => new Fields(element));
const steps = new Steps(form, slots, () => false);
const draftKey = `examsmith:practice:${form.elements.variant.value}`;
let timer;
let edits = 0;

async function read() {
  const asked = edits;
  const body = new URLSearchParams(new FormData(form));
  const response = await fetch(form.dataset.readings, { method: "POST", body }).catch(() => null);
  const reply = response?.ok ? await response.json() : null;
  if (asked !== edits) return;
  for (const slot of slots) {
    slot.showReading(reply?.slots[slot.name] ?? { reading: "", readable: true });
  }
  steps.showProgress();
}

// Browsers may forbid storage, and practice works without it.
function keepDraft() {
  const draft = Object.fromEntries(slots.map((slot) => [slot.name, slot.values]));
  try {
    sessionStorage.setItem(draftKey, JSON.stringify(draft));
  } catch {}
}

function restoreDraft() {
  try {
    const draft = JSON.parse(sessionStorage.getItem(draftKey));
    if (!draft) return;
    for (const slot of slots) slot.values = draft[slot.name] ?? [];
    read();
  } catch {}
}

form.addEventListener("input", () => {
  edits += 1;
  keepDraft();
  steps.showProgress();
  clearTimeout(timer);
  timer = setTimeout(read, PAUSE_MS);
});

// A reload keeps the same values.
history.replaceState(null, "", `?variant=${form.elements.variant.value}${location.hash}`);
restoreDraft();
steps.showProgress();
document.getElementById("bar").hidden = false;
