// Saves answers as they are typed, and says "saved" only once the server has said so.
// It is served after the scripts that it uses, as one module: see portal/web/assets.py.

const PAUSE_MS = 500; // after the last key
const LONGEST_WAIT_MS = 3000; // while the keys keep coming
const RETRY_MS = 3000;
const POLL_MS = 30000;
const IDLE_MS = 3000; // before the page may be reloaded under a student's hands
const LAST_SECONDS = 10; // in which nothing waits

const form = document.getElementById("paper");
const bar = document.getElementById("bar");
const address = form.getAttribute("action"); // form.action is the buttons of that name
let standing = JSON.parse(form.dataset.standing);
const shownPhase = standing.phase;

const page = {
  paper: form.elements.paper.value,
  writer: crypto.getRandomValues(new Uint32Array(3)).reduce((all, n) => all + n.toString(36), ""),
  turn: 0,
  photoBytes: Number(form.dataset.photoBytes),
  words,
  changed,
};
const wording = new Wording(form, address, standing.edition);
const answers = [...form.querySelectorAll("[data-slot]")].map((slot) => new Answer(slot, page));
// A photo on a slow network must not hold up the typed answers.
const lanes = [
  { answers: answers.filter((answer) => !answer.fields.file), most: 10, patience: 10000 },
  { answers: answers.filter((answer) => answer.fields.file), most: 1, patience: 180000 },
];
const clock = new Clock(document.getElementById("clock"), words, poll);
const steps = new Steps(form, answers.map((answer) => answer.fields), (fields) =>
  isInTrouble(answers.find((answer) => answer.fields === fields)),
);
let pauseTimer, waitTimer, isLeaving, pollTimer;
let refusal = ""; // why the server would not say what it holds
let lastEdit = -Infinity;

function isInTrouble(answer) {
  const lane = lanes.find((one) => one.answers.includes(answer));
  return Boolean(answer.trouble || (answer.isUnsaved && lane.failure));
}


async function ask(url, options, patience) {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), patience);
  const known = answers.map((answer) => answer.savedAt);
  try {
    const headers = { Accept: "application/json" };
    const response = await fetch(url, { ...options, headers, signal: stop.signal });
    if (response.status === 413 && !response.headers.get("Content-Type")?.includes("json")) {
      return { error: "too_large" }; // from a proxy
    }
    return { ...(await response.json()), known };
  } catch {
    return {};
  } finally {
    clearTimeout(timer);
  }
}

async function sendBatch(lane, batch) {
  const body = batch[0].fields.file ? new FormData() : new URLSearchParams();
  body.append("csrf_token", form.elements.csrf_token.value);
  body.append("paper", page.paper);
  body.append("sender", `${page.writer}:${++page.turn}`);
  for (const answer of batch) answer.addTo(body);
  const keepalive = document.hidden && !batch[0].fields.file && String(body).length < 60000;
  const reply = await ask(form.dataset.save, { method: "POST", body, keepalive }, lane.patience);
  lane.failure = "";
  if (reply.slots) {
    for (const answer of batch) answer.settle(reply.slots[answer.name]);
    follow(reply);
  } else if (reply.error === "too_large" && batch[0].fields.file) {
    batch[0].drop(words.photo_too_large);
  } else if (reply.error === "too_large" && batch.length === 1) {
    batch[0].setTrouble("refused", words.too_long);
  } else if (reply.error === "too_large") {
    lane.most = 1; // to find which
  } else {
    const { message } = reply.error === "expired" ? await poll() : reply;
    const offline = clock.secondsLeft > 0 ? words.offline : words.offline_late;
    lane.failure = message ? `${words.not_saved} ${message}` : offline;
  }
}

async function drain(lane) {
  for (let batch; (batch = lane.answers.filter((answer) => answer.isToSend)).length; ) {
    await sendBatch(lane, batch.slice(0, lane.most));
    showStatus();
    // Keys pressed meanwhile have set a timer of their own.
    if (lane.failure || pauseTimer) break;
  }
  if (lane.failure) lane.retry = setTimeout(send, RETRY_MS * (0.5 + Math.random()));
}

// One request at a time in each lane, so that saves arrive in order.
function send() {
  clearTimeout(pauseTimer);
  clearTimeout(waitTimer);
  pauseTimer = waitTimer = undefined;
  for (const lane of lanes) {
    clearTimeout(lane.retry);
    lane.busy ??= drain(lane).finally(() => {
      lane.busy = undefined;
      showStatus();
    });
  }
  return Promise.all(lanes.map((lane) => lane.busy));
}

function changed() {
  lastEdit = performance.now();
  clearTimeout(pauseTimer);
  pauseTimer = setTimeout(send, clock.secondsLeft < LAST_SECONDS ? 0 : PAUSE_MS);
  waitTimer ??= setTimeout(send, LONGEST_WAIT_MS);
  showStatus();
}

function currentStatus() {
  const failing = lanes.find((lane) => lane.failure && lane.answers.some((one) => one.isToSend));
  if (failing) return ["unsaved", failing.failure];
  if (answers.some((answer) => answer.trouble)) return ["unsaved", words.refused];
  if (answers.some((answer) => answer.isUnsaved)) return ["saving", words.saving];
  if (refusal) return ["unsaved", refusal];
  return standing.saved ? ["saved", standing.saved] : ["empty", words.nothing_saved];
}

function showStatus() {
  const [state, text] = currentStatus();
  const line = document.getElementById("saving");
  bar.dataset.state = state;
  bar.hidden = shownPhase !== "open" && state !== "unsaved";
  if (line.textContent !== text) line.textContent = text;
  steps.showProgress();
  const label = answers.find(isInTrouble)?.fields.element.closest(".part").dataset.label;
  Object.assign(document.getElementById("to-trouble"), {
    hidden: !label,
    href: `#part-${label}`,
    textContent: words.see_part.replace("{part}", label),
  });
  if (standing.phase === shownPhase || isLeaving) return;
  // The exam has opened or closed. A page with something that was not saved stays, to say so.
  if (state === "saved" || state === "empty" || standing.phase === "open") {
    isLeaving = true;
    location.replace(address);
  } else if (!answers.some((answer) => answer.isUnsaved)) {
    form.querySelector("fieldset").disabled = true;
  }
}

// After a backup is restored, the server lacks saves that it told of before it was asked.
function sendLostAgain({ known = [], held }) {
  const isLost = (answer, index) =>
    !answer.isUnsaved && known[index] === answer.savedAt && answer.savedAt > (held[answer.name] ?? 0);
  const lost = answers.filter(isLost);
  for (const answer of lost) answer.noteEdit(answer.typedAt ?? answer.savedAt * 1000);
  if (lost.length) changed();
}

function reloadWhenIdle() {
  const isBusy = answers.some((answer) => answer.isUnsaved || answer.trouble === "conflict");
  if (isBusy || performance.now() - lastEdit < IDLE_MS) setTimeout(reloadWhenIdle, 500);
  else if (!isLeaving) location.reload();
}

function follow(reply) {
  standing = reply;
  refusal = "";
  sendLostAgain(reply);
  if (shownPhase === "open" && reply.phase === "open") wording.follow(reply.edition, reloadWhenIdle);
  clock.secondsLeft = reply.seconds_left;
  const until = document.getElementById("until");
  if (until) until.textContent = reply.until;
  if (reply.phase !== "open") {
    // No choice is left to make: the server keeps these for the teacher, as late.
    const undecided = answers.filter((answer) => answer.trouble === "conflict");
    for (const answer of undecided) answer.setTrouble("");
    if (undecided.length) changed();
  }
  showStatus();
}

function askState() {
  const versions = answers.reduce((sum, answer) => sum + answer.version, 0);
  const isBehind = answers.some((answer) => answer.savedAt < standing.held[answer.name]);
  const query = new URLSearchParams({ paper: page.paper, ...(isBehind ? {} : { versions }) });
  return ask(`${form.dataset.state}?${query}`, {}, lanes[0].patience);
}

async function poll() {
  const reply = await askState();
  if (reply.slots) {
    form.elements.csrf_token.value = reply.csrf_token;
    for (const answer of answers) {
      if (reply.slots[answer.name]) answer.follow(reply.slots[answer.name]);
    }
    follow(reply);
  } else if (reply.message) {
    refusal = reply.message;
    showStatus();
  }
  // A server that was away may come back with a backup.
  clearTimeout(pollTimer);
  pollTimer = setTimeout(poll, (reply.slots ? POLL_MS : 2 * RETRY_MS) * (0.9 + Math.random() / 5));
  return reply;
}

// Whether all is saved. If not, it leads to what is not.
async function saveAll() {
  for (const answer of answers) if (answer.trouble === "dropped") answer.setTrouble("");
  await send();
  if (answers.some((answer) => answer.isToSend)) await send();
  const unsaved = answers.find((answer) => answer.isUnsaved || answer.trouble);
  if (unsaved) steps.reveal(unsaved.fields.element);
  unsaved?.fields.inputs[0].focus();
  return !unsaved;
}

async function handIn(submitter) {
  if (!(await saveAll()) || isLeaving) return;
  // With no connection, the browser's own error page would take the paper's place.
  const reply = await askState();
  if (!reply.slots) {
    bar.dataset.state = "unsaved";
    document.getElementById("saving").textContent = reply.message ?? words.not_handed_in;
  } else if (!isLeaving) {
    isLeaving = true;
    form.elements.csrf_token.value = reply.csrf_token;
    submitter.value = "confirmed";
    form.requestSubmit(submitter);
    submitter.value = "ask";
    setTimeout(() => (isLeaving = false), RETRY_MS);
  }
}

form.addEventListener("submit", async (event) => {
  const { submitter } = event;
  if (submitter?.value === "confirmed") return;
  event.preventDefault();
  if (!(await saveAll())) return;
  if (submitter?.value !== "ask") poll();
  else if (!document.querySelector("dialog")) steps.askToHandIn(() => handIn(submitter));
});

// Leaving a field saves it at once.
form.addEventListener("change", () => send());
addEventListener("online", () => send().then(poll));
addEventListener("pageshow", (event) => event.persisted && location.reload());
document.addEventListener("visibilitychange", () => (document.hidden ? send() : poll()));
addEventListener("beforeunload", (event) => {
  const isFailing = bar.dataset.state === "unsaved";
  if (answers.some((answer) => answer.isUnsaved && (isFailing || !answer.hasDraft))) {
    event.preventDefault();
  }
});

history.replaceState(null, "", address + location.hash); // the link leaves the address bar
pollTimer = setTimeout(poll, POLL_MS * (0.9 + Math.random() / 5));
wording.tellOfChanges();
follow(standing);
send();
