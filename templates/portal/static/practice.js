// Shows how each answer is read, as it is typed. It is served after fields.js, as one module.

const PAUSE_MS = 400;
const form = document.getElementById("paper");
const slots = [...form.querySelectorAll("[data-slot]")].map((element) => new Fields(element));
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
}

form.addEventListener("input", () => {
  edits += 1;
  clearTimeout(timer);
  timer = setTimeout(read, PAUSE_MS);
});

// A reload keeps the same values.
history.replaceState(null, "", `?variant=${form.elements.variant.value}`);
