// The editor. The file's text is the truth: the form only sends edits, which the desk makes in it.
import { complain, inTurn, parsed, reachWideContent, send, upload, words } from "./requests.js";
import { goToLine, insert, paint } from "./source.js";

const PAUSE_MS = 150;
const REST_MS = 2000;
const get = (id) => document.getElementById(id);
const [editor, text, form] = ["editor", "text", "form"].map(get);
const { address } = editor.dataset;
const wanted = { seed: 1, language: null, answers: {} };
let { version } = editor.dataset;
let edits = [];
let changes = 0;
let isFormStale = true;
let lastField = null;
let timer;
let savedText = get("discard").hidden ? text.value : null;

// What the desk has not yet received waits here, in case the page is reloaded.
function remember() {
  if (text.value === savedText && !edits.length) return sessionStorage.removeItem(address);
  sessionStorage.setItem(address, JSON.stringify({ text: text.value, version, edits }));
}

function changed(pause = PAUSE_MS) {
  changes += 1;
  get("undo").hidden = true;
  remember();
  clearTimeout(timer);
  timer = setTimeout(() => inTurn(() => update({ hurried: true })), pause);
}

function showForm(html) {
  const fields = (root) => [...root.querySelectorAll("input, textarea, button, summary")];
  const position = fields(form).indexOf(document.activeElement);
  const opened = [...form.querySelectorAll("details")].map((one) => one.open);
  const known = new Set([...form.querySelectorAll("[data-path]")].map((one) => one.dataset.path));
  const was = document.activeElement.dataset.do;
  form.replaceChildren(parsed(html));
  form.querySelectorAll("details").forEach((one, index) => (one.open ||= opened[index]));
  const added = [...form.querySelectorAll("[data-path]")].find((one) => !known.has(one.dataset.path));
  const next = was === "add" && added ? added.closest("[data-row]").querySelector("input, textarea") : fields(form)[position];
  next?.focus();
  if (was === "add") next?.select?.();
  isFormStale = false;
}

function markFields(marks) {
  for (const old of form.querySelectorAll(".fault")) old.remove();
  const fields = [...form.querySelectorAll("[data-path]")];
  for (const field of fields) field.ariaInvalid = null;
  for (const { place, text: message, warning } of marks) {
    const path = place.join("/");
    const field =
      fields.find((one) => `${path}/`.startsWith(`${one.dataset.path}/`)) ??
      fields.find((one) => place.length > 1 && one.dataset.path.startsWith(`${path}/`));
    if (!field) continue;
    const note = Object.assign(document.createElement("p"), { textContent: message, lang: "en" });
    note.className = warning ? "fault warning" : "fault";
    field.ariaInvalid = warning ? null : "true";
    (field.closest(".line") ?? field.closest(".field")).after(note);
  }
}

function showPreview(html) {
  const fresh = parsed(html);
  get("faults").replaceChildren(...fresh.getElementById("faults").childNodes);
  const paper = fresh.getElementById("paper");
  get("shown").classList.toggle("outdated", !paper);
  if (!paper) return;
  get("shown-in").hidden = paper.dataset.languages < 2;
  get("shown-in").value = paper.lang;
  if (document.activeElement.dataset.column) {
    for (const verdict of paper.querySelectorAll("[data-verdict]")) {
      const selector = `[data-verdict="${CSS.escape(verdict.dataset.verdict)}"]`;
      get("paper").querySelector(selector)?.replaceChildren(...verdict.childNodes);
    }
  } else {
    for (const box of paper.querySelectorAll("[data-column]")) box.value = wanted.answers[box.dataset.column] ?? "";
    get("paper").replaceChildren(...paper.childNodes);
  }
  get("solution").replaceChildren(...fresh.getElementById("solution").childNodes);
  get("paper").lang = get("solution").lang = paper.lang;
  reachWideContent();
}

function linkPdf() {
  const query = new URLSearchParams({ seed: wanted.seed, language: wanted.language ?? "" });
  get("pdf").href = `${address}/${get("paper").hidden ? "solution" : "paper"}.pdf?${query}`;
}

async function update({ save = false, hurried = false } = {}) {
  const [sent, sentText, upTo] = [[...edits], text.value, changes];
  const untouched = sentText === savedText && !sent.length;
  const body = JSON.stringify({ text: sentText, version, edits: sent, save, is_untouched: untouched, wanted: { ...wanted, is_hurried: hurried } });
  const answer = await send(address, body, { "Content-Type": "application/json" });
  edits = edits.slice(sent.length);
  if (untouched && answer.text !== sentText) {
    // The file was changed elsewhere. What was typed meanwhile belongs to the old version.
    if (edits.length || text.value !== sentText) return;
    isFormStale = true;
  }
  version = answer.version;
  savedText = answer.saved ? answer.text : null;
  if (text.value === sentText && answer.text !== sentText) text.value = answer.text;
  if (answer.problem) complain(answer.problem);
  else if (upTo) get("notices").replaceChildren();
  get("conflict").hidden = !answer.conflict;
  if (changes !== upTo) {
    remember();
    return answer.saved && !edits.length && text.value === answer.text;
  }
  sessionStorage.removeItem(address);
  get("saving").textContent = answer.saved ? words.saved : words.draft;
  get("discard").hidden = answer.saved;
  if (isFormStale) showForm(answer.form);
  else renameFields(answer.form);
  paint(answer.marks);
  markFields(answer.marks);
  showPreview(answer.preview);
  linkPdf();
  if (answer.glance) timer = setTimeout(() => inTurn(update), REST_MS);
  return answer.saved;
}

// A new name changes labels and paths but no field, and the teacher may be typing in one.
function renameFields(html) {
  const fresh = parsed(html);
  const pairs = (selector) => [...form.querySelectorAll(selector)].map((old, index) => [old, fresh.querySelectorAll(selector)[index]]);
  for (const [old, renewed] of pairs("[data-path]")) old.dataset.path = renewed?.dataset.path;
  for (const [old, renewed] of pairs("h3, .chips, .field > span, button.bare")) {
    if (renewed && !old.isEqualNode(renewed)) old.replaceWith(renewed.cloneNode(true));
  }
  for (const [old, renewed] of pairs("[data-rename]")) if (renewed && old !== document.activeElement) old.value = renewed.value;
}

function edit(action, place, value = "", pause = PAUSE_MS) {
  edits.push({ do: action, place: JSON.parse(place), value });
  changed(pause);
}

async function remove(place) {
  if (edits.length) await update({ hurried: true });
  const before = text.value;
  isFormStale = true;
  edit("remove", place, "", 0);
  get("undo").hidden = false;
  get("undo").onclick = () => {
    [text.value, edits, isFormStale] = [before, [], true];
    changed(0);
  };
}

function show(name) {
  const tab = document.querySelector(`[data-shows=${name}]`);
  for (const other of tab.parentElement.children) {
    other.ariaPressed = String(other === tab);
    get(other.dataset.shows).hidden = other !== tab;
  }
  linkPdf();
  reachWideContent();
}

const save = () => inTurn(() => update({ save: true }));

text.addEventListener("input", () => {
  isFormStale = true;
  changed();
});

// Until the form is drawn again, its positions are those of before the last edit.
form.addEventListener("beforeinput", (event) => isFormStale && event.preventDefault());

editor.addEventListener("input", ({ target }) => {
  if (target.dataset.place) edit("set", target.dataset.place, target.value);
  if (target.dataset.column) {
    wanted.answers[target.dataset.column] = target.value;
    changed();
  }
});

form.addEventListener("change", ({ target }) => {
  if (target.dataset.rename) edit("rename", target.dataset.rename, target.value, 0);
});
form.addEventListener("focusin", ({ target }) => {
  if (target.matches("textarea")) lastField = target;
});
const proseField = () => (lastField?.isConnected ? lastField : form.querySelector("[data-path=text]"));

editor.addEventListener("click", (event) => {
  const target = event.target.closest("button, a") ?? event.target;
  const data = target.dataset;
  if (data.do && !isFormStale) {
    target.focus();
    isFormStale = true;
    if (data.do === "remove") return inTurn(() => remove(data.at));
    edit(data.do, data.at, target.value, 0);
  } else if (data.do) event.preventDefault();
  else if (data.insert) insert(proseField(), data.insert);
  else if (data.shows) show(data.shows);
  else if (data.line && target.pathname === address) {
    event.preventDefault();
    show("file");
    goToLine(Number(data.line));
  }
});

get("draw").addEventListener("click", () => {
  wanted.seed += 1;
  changed(0);
});
get("shown-in").addEventListener("change", ({ target }) => {
  wanted.language = target.value;
  isFormStale = true;
  changed(0);
});
get("image").addEventListener("change", ({ target }) =>
  inTurn(async () => {
    const data = new URLSearchParams({ batch: await upload([...target.files]) });
    const { names } = await send(target.dataset.address, data);
    target.value = "";
    insert(form.hidden ? text : proseField(), `${form.hidden ? "" : "\n\n"}![](${names[0]})`);
  }),
);

addEventListener("focus", () => inTurn(update)); // back from another editor, perhaps
get("save").addEventListener("click", save);
get("save-and-go")?.addEventListener("click", async (event) => {
  event.preventDefault();
  if (await save()) location.assign(get("save-and-go").href);
});
document.addEventListener("keydown", (event) => {
  if (event.key === "s" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    document.activeElement.dataset.rename && document.activeElement.blur();
    save();
  }
});

const kept = JSON.parse(sessionStorage.getItem(address));
if (kept) [text.value, version, edits] = [kept.text, kept.version, kept.edits];
paint();
await inTurn(update);
const line = new URLSearchParams(location.search).get("line");
if (line) {
  show("file");
  goToLine(Number(line));
}
