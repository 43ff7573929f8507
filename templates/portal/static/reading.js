// What every page with a paper on it needs: drawings that enlarge, and wide things that scroll.

const words = JSON.parse(document.body.dataset.words);
const DOUBLE_CLICK_MS = 600;
const ZOOM_STEP = 1.5;

function made(tag, textContent, properties = {}) {
  return Object.assign(document.createElement(tag), { textContent }, properties);
}

function button(text, onclick, properties = {}) {
  return made("button", text, { type: "button", onclick, ...properties });
}

// A dialog with its tools at the top, which leaves the page when it is closed.
function openDialog(className, ariaLabel, tools, content) {
  const dialog = made("dialog", "", { className, ariaLabel, onclose: () => dialog.remove() });
  const head = made("div", "", { className: "row tools" });
  head.append(...tools, button(words.close, () => dialog.close(), { autofocus: true }));
  dialog.append(head, content);
  // The second click of a double one must not press what has just appeared under it.
  const openedAt = performance.now();
  const isEcho = (event) => event.detail > 1 && performance.now() < openedAt + DOUBLE_CLICK_MS;
  dialog.addEventListener("click", (event) => isEcho(event) && event.stopPropagation(), true);
  document.body.appendChild(dialog).showModal();
  return dialog;
}

// Opens on the point that was tapped.
function enlarge(picture, event) {
  const large = made("img", "", { src: picture.src, alt: picture.alt });
  const frame = made("div", "", { className: "frame", tabIndex: 0 });
  const shown = picture.getBoundingClientRect();
  const resize = (width, [x, y]) => {
    const fitting = Math.min(frame.clientWidth, (frame.clientHeight * shown.width) / shown.height);
    large.width = Math.min(Math.max(width, fitting), 10 * Math.max(fitting, shown.width));
    large.height = (large.getAttribute("width") * shown.height) / shown.width;
    frame.scrollLeft = x * frame.scrollWidth - frame.clientWidth / 2;
    frame.scrollTop = y * frame.scrollHeight - frame.clientHeight / 2;
  };
  const zoom = (factor) => () =>
    resize(large.width * factor, [
      (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth,
      (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight,
    ]);
  const tools = [
    button("−", zoom(1 / ZOOM_STEP), { ariaLabel: words.smaller }),
    button("+", zoom(ZOOM_STEP), { ariaLabel: words.larger }),
  ];
  frame.append(large);
  openDialog("enlarged", picture.alt || words.enlarge, tools, frame);
  const tapped = [(event.x - shown.x) / shown.width, (event.y - shown.y) / shown.height];
  const printed = Number(picture.getAttribute("width"));
  resize(ZOOM_STEP * Math.max(printed, shown.width), event.target === picture ? tapped : [0.5, 0.5]);
}

// A link, since a button would be disabled with the rest of a paper that is handed in.
for (const picture of document.querySelectorAll(".picture img, :not(a) > .photo")) {
  const link = made("a", "", { className: "enlarge", href: "#" });
  link.setAttribute("role", "button");
  picture.replaceWith(link);
  link.append(picture, made("span", words.enlarge));
  link.addEventListener("keydown", (event) => {
    if (event.key !== " ") return;
    event.preventDefault();
    link.click();
  });
  link.addEventListener("click", (event) => {
    event.preventDefault();
    enlarge(picture, event);
  });
}

// The keyboard stops only at what does scroll.
const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    else target.removeAttribute("tabindex");
  }
});
for (const wide of document.querySelectorAll(".table, .maths")) overflows.observe(wide);
