// The file's text: a plain text area over a coloured copy, which also shows the faults.
const text = document.getElementById("text");
const mirror = document.getElementById("mirror");
const TOKENS = /(?<comment>(?:^|(?<=\s))#(?:\s.*|$))|(?<key>(?<=^\s*(?:- )?)[\p{L}\d_]+(?=:(?:\s|$)))|(?<slot><<.*?>>)|(?<tex>\$[^$]+\$)/gu;
let leavesOnTab = false;

function coloured(line) {
  const row = document.createElement("div");
  let end = 0;
  for (const found of line.matchAll(TOKENS)) {
    const span = document.createElement("span");
    span.className = Object.keys(found.groups).find((name) => found.groups[name]);
    span.textContent = found[0];
    row.append(line.slice(end, found.index), span);
    end = found.index + found[0].length;
  }
  row.append(line.slice(end) || (end ? "" : " "));
  return row;
}

export function paint(marks = []) {
  mirror.replaceChildren(...text.value.split("\n").map(coloured));
  for (const { line, warning } of marks) mirror.children[line - 1]?.classList.add(warning ? "doubtful" : "faulty");
}

// Through execCommand, which alone keeps the browser's undo.
export function insert(field, inserted) {
  field.focus();
  document.execCommand("insertText", false, inserted);
}

export function goToLine(number) {
  const before = text.value.split("\n").slice(0, number - 1);
  const start = before.reduce((sum, line) => sum + line.length + 1, 0);
  text.focus({ preventScroll: true });
  text.setSelectionRange(start, start);
  mirror.children[number - 1]?.scrollIntoView({ block: "center" });
}

text.addEventListener("keydown", (event) => {
  const line = text.value.slice(0, text.selectionStart).split("\n").pop();
  if (event.key === "Enter" && !event.isComposing) {
    event.preventDefault();
    insert(text, `\n${line.match(/^ */)[0]}${/: *[|>]?-?$/.test(line) ? "  " : ""}`);
  } else if (event.key === "Tab" && !event.shiftKey && !leavesOnTab) {
    event.preventDefault();
    insert(text, "  ");
  }
  leavesOnTab = event.key === "Escape";
});
text.addEventListener("input", () => paint());
