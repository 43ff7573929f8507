// Answers that this browser never managed to send still go to the teacher after a release.

const RETRY_MS = 5000;
const form = document.getElementById("drafts");

async function sendDrafts() {
  const prefix = `examsmith:${form.elements.paper.value}:`;
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  if (!keys.length) return;
  form.hidden = false;
  const body = new URLSearchParams(new FormData(form));
  for (const key of keys) {
    const [name, draft] = [key.slice(prefix.length), JSON.parse(localStorage.getItem(key))];
    body.append(`seen:${name}`, draft.seen);
    body.append(`age:${name}`, Math.round((Date.now() - draft.typedAt) / 1000));
    for (const value of draft.values) body.append(name, value);
  }
  const request = { method: "POST", body, headers: { Accept: "application/json" } };
  const reply = await fetch(form.action, request).then((sent) => sent.json()).catch(() => ({}));
  if (!reply.slots) return setTimeout(sendDrafts, RETRY_MS);
  for (const key of keys) localStorage.removeItem(key);
  location.reload();
}

if (form) sendDrafts().catch(() => {}); // browsers may forbid storage
