// Keeps the progress up to date, adds up a rubric, and guards marks that are not saved.

const REFRESH_MS = 10000;

async function refresh() {
  if (document.hidden) return;
  const response = await fetch(location.href).catch(() => null);
  const isFresh = response?.ok && !response.redirected;
  document.querySelector("[data-stale]").hidden = isFresh;
  if (!isFresh) return;
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const shown of document.querySelectorAll("[data-live]")) {
    const latest = fresh.getElementById(shown.id);
    if (latest.textContent !== shown.textContent && !shown.contains(document.activeElement)) {
      shown.replaceChildren(...latest.childNodes);
    }
  }
}

if (document.querySelector("[data-live]")) setInterval(refresh, REFRESH_MS);

const form = document.querySelector("[data-marking]");
let isEdited = false;

for (const entry of form?.querySelectorAll(".entry") ?? []) {
  const boxes = [...entry.querySelectorAll("[data-earns]")];
  for (const box of boxes) {
    box.hidden = false;
    box.addEventListener("change", () => {
      const sum = boxes.reduce((all, one) => all + one.checked * Number(one.dataset.earns), 0);
      const marks = String(Number(sum.toFixed(4))).replace(".", form.dataset.decimalMark);
      entry.querySelector("[data-marks]").value = marks;
    });
  }
}

form?.addEventListener("input", () => (isEdited = true));
form?.addEventListener("submit", () => (isEdited = false));
addEventListener("beforeunload", (event) => isEdited && event.preventDefault());
