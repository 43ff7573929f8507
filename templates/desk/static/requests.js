// Talks to the desk. A request that fails leaves the page, and all that was typed, as it is.
export const words = JSON.parse(document.body.dataset.words);
const PIECE_BYTES = 4_000_000;
let last = Promise.resolve();

export class Refusal extends Error {
  constructor(html) {
    super();
    this.html = html;
  }
}

export async function send(address, body, headers = {}) {
  const response = await fetch(address, {
    method: body === undefined ? "GET" : "POST",
    body,
    headers: { "X-Desk": "1", "X-CSRFToken": document.body.dataset.csrf, ...headers },
  });
  const answer = await response.json();
  if (!response.ok) throw new Refusal(answer.html);
  return answer;
}

export function parsed(html) {
  const holder = document.createElement("template");
  holder.innerHTML = html;
  return holder.content;
}

export function complain(text) {
  const notice = document.createElement("div");
  Object.assign(notice, { className: "notice problem", role: "alert", textContent: text });
  document.getElementById("notices").replaceChildren(notice);
}

// One task at a time, in order: each may need the version that the one before it made.
export function inTurn(task) {
  return (last = last.then(() => task()).catch((error) => {
    const notices = document.getElementById("notices");
    if (error instanceof Refusal) notices.replaceChildren(parsed(error.html));
    else complain(words.unreachable);
    notices.scrollIntoView({ block: "nearest" });
  }));
}

// Returns the name under which the desk holds these files.
export async function upload(files, report = () => {}) {
  const random = crypto.getRandomValues(new Uint8Array(12));
  const batch = [...random].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  const total = files.reduce((sum, file) => sum + file.size, 0) || 1;
  let sent = 0;
  for (const [number, file] of files.entries()) {
    for (let offset = 0; offset === 0 || offset < file.size; offset += PIECE_BYTES) {
      const piece = file.slice(offset, offset + PIECE_BYTES);
      const name = encodeURIComponent(file.name);
      await send(`${document.body.dataset.home}upload/${batch}/${number}/${offset}?name=${name}`, piece);
      report(Math.round((100 * (sent += piece.size)) / total));
    }
  }
  return batch;
}

// What is wider than its frame scrolls, so the keyboard must reach it.
export function reachWideContent() {
  for (const wide of document.querySelectorAll(".maths, .table")) {
    if (wide.scrollWidth > wide.clientWidth) wide.tabIndex = 0;
  }
}
