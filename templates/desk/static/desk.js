// What every page does: forms, dropped files, search, and a job's progress.
import { inTurn, reachWideContent, send, upload, words } from "./requests.js";

const on = (type, selector, handle) =>
  document.addEventListener(type, (event) => {
    const target = event.target.closest?.(selector);
    if (target) handle(target, event);
  });

async function renew(address, ids) {
  const response = await fetch(address);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  const wanted = [...ids.split(" "), "notices"];
  if (!wanted.every((id) => fresh.getElementById(id))) return location.assign(response.url);
  const focused = document.activeElement.id;
  for (const id of wanted) {
    const [old, renewed] = [document, fresh].map((page) => page.getElementById(id));
    // What has not changed stays, as a click may be under way on it.
    if (!old.isEqualNode(renewed)) old.replaceWith(renewed);
  }
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  reachWideContent();
  document.dispatchEvent(new Event("renewed"));
}

async function submit(form, data) {
  const picker = form.querySelector("[type=file]");
  if (picker?.files.length) {
    const note = picker.parentElement.querySelector(".chosen");
    const report = (percent) => (note.textContent = words.sending.replace("{percent}", percent));
    data.set("batch", await upload([...picker.files], report));
  }
  const version = document.getElementById("version");
  if (version) data.set("version", version.value);
  const { go } = await send(form.getAttribute("action"), data);
  if (!form.dataset.swap) {
    document.body.dataset.leaving = "";
    return location.assign(go);
  }
  await renew(location.href, form.dataset.swap);
}

on("submit", "form[method=post]", async (form, event) => {
  event.preventDefault();
  const data = new FormData(form, event.submitter);
  if (form.ariaBusy && !form.querySelector("[data-submit]")) return;
  form.ariaBusy = document.body.ariaBusy = "true";
  await inTurn(() => submit(form, data));
  form.ariaBusy = document.body.ariaBusy = null;
  const picker = form.querySelector("[type=file]");
  if (picker && "sendsFiles" in form.dataset) picker.value = ""; // so that the same file can come again
  if (picker) nameFiles(picker);
});

// A field that has just lost the focus is saved before its page is left.
on("click", "a[href]:not([target])", (link, event) => {
  if (!document.body.ariaBusy || event.defaultPrevented) return;
  event.preventDefault();
  inTurn(() => location.assign(link.href));
});

on("change", "[data-submit]", (field) => field.form.requestSubmit());

function nameFiles(picker) {
  const names = [...picker.files].map((file) => file.name);
  picker.parentElement.querySelector(".chosen").textContent = names.join(", ");
}

on("change", ".drop input", (picker) => {
  nameFiles(picker);
  if ("sendsFiles" in picker.form.dataset && picker.files.length) picker.form.requestSubmit();
});
on("dragenter", ".drop", (zone) => zone.classList.add("over"));
for (const type of ["dragleave", "drop"]) on(type, ".drop", (zone) => zone.classList.remove("over"));

let searching;
function search(form, event) {
  event.preventDefault();
  clearTimeout(searching);
  searching = setTimeout(() => {
    history.replaceState(null, "", `?${new URLSearchParams(new FormData(form))}`);
    inTurn(() => renew(location.href, form.dataset.search));
  }, 200);
}
for (const type of ["input", "submit"]) on(type, "[data-search]", search);

async function follow(bar) {
  const { running, done, total } = await send(bar.dataset.job);
  if (!running) return location.replace(location.href);
  if (total) {
    Object.assign(bar, { max: total, value: done });
    document.getElementById("done").textContent = `${done} / ${total}`;
  }
  setTimeout(() => inTurn(() => follow(bar)), 300);
}
const bar = document.querySelector("[data-job]");
if (bar) inTurn(() => follow(bar));

const live = document.querySelector("[data-live]")?.dataset.live;
if (live) setInterval(() => document.hidden || inTurn(() => renew(location.href, live)), 10_000);

// What is about to change, such as marks on their way to an LMS, is followed until it has.
setInterval(() => {
  const soon = document.querySelector("[data-soon]")?.dataset.soon;
  if (soon && !document.hidden) inTurn(() => renew(location.href, soon));
}, 2_000);

reachWideContent();
addEventListener("resize", reachWideContent);
document.addEventListener("toggle", reachWideContent, true);

// A file dropped beside its frame would take the place of the page.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, (event) => {
    if (event.dataTransfer.types.includes("Files") && !event.target.closest(".drop")) event.preventDefault();
  });
}
