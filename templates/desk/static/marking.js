// The keyboard, for typing answers and for marking them.
const get = (id) => document.getElementById(id);
const isTouch = matchMedia("(pointer: coarse)").matches;

function focusFirst() {
  const field = document.querySelector("[data-first]");
  if (isTouch || !field) return; // a phone's keyboard would cover the answer
  field.focus({ preventScroll: true });
  field.select();
}

function setMarks(text) {
  get("marks").value = text;
  get("marks").focus();
  get("marks").select();
}

function nextBox(field) {
  const boxes = [...get("typing").querySelectorAll("[name=answer]")];
  const next = boxes[boxes.indexOf(field) + 1];
  if (next) next.select();
  else get("typing").requestSubmit(get("onward"));
}

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (key === "Enter" && !event.shiftKey && target.form && !target.matches("button")) {
    event.preventDefault();
    if (event.repeat) return; // a held key must not mark answers unseen
    if (target.name === "answer") nextBox(target);
    else target.form.requestSubmit();
  } else if (!target.matches("textarea, [name=answer]") && (target.name !== "reading" || key.startsWith("Arrow"))) {
    const control = [...document.querySelectorAll("[data-key]")].find((one) => one.dataset.key.toLowerCase() === key.toLowerCase());
    if (control) event.preventDefault();
    control?.click();
  }
});

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.dataset.marks) setMarks(button.dataset.marks);
  if (button && "comment" in button.dataset) {
    button.form.elements.comment.value = button.textContent;
    get("marks").focus();
  }
});

document.addEventListener("change", ({ target }) => {
  if (!target.dataset.worth) return;
  const ticked = [...document.querySelectorAll("[data-worth]:checked")];
  const sum = ticked.reduce((total, box) => total + Number(box.dataset.worth), 0);
  setMarks(String(Number(sum.toFixed(6))).replace(".", get("marks").dataset.decimal));
});

// Typed answers are saved by a button or by Enter, so any other way out asks first.
addEventListener("beforeunload", (event) => {
  const boxes = [...document.querySelectorAll("[name=answer]")];
  const isEdited = boxes.some((box) => box.value !== box.defaultValue);
  if (isEdited && !("leaving" in document.body.dataset)) event.preventDefault();
});

document.addEventListener("renewed", focusFirst);
focusFirst();
