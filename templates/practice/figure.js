// A figure, at the size of the text round it. Where the screen is too narrow for that, it can be enlarged.

import { button, el, html, scroller } from "./dom.js";

const REM_PER_MM = 0.29;
const LEGIBLE = 0.75; // the share of its full size below which a figure's labels get hard to read
const GAP = 70; // the least blank width between two views that stand side by side, in the figure's units
const BORDER = 12;

export function drawing({ svg, alt, width }) {
  const picture = html("span", svg).firstElementChild;
  for (const size of ["width", "height"]) picture.removeAttribute(size);
  picture.setAttribute("role", "img");
  picture.setAttribute("aria-label", alt);
  picture.classList.add(picture.querySelector("image") ? "photo" : "drawing");
  picture.style.width = `${width * REM_PER_MM}rem`;
  return picture;
}

/** The box of every stroke and label. One path holds many strokes, each starting with an absolute move. */
function inkBoxes(picture) {
  const strokes = [...picture.querySelectorAll("path")].flatMap((path) => path.getAttribute("d").split(/(?=M)/));
  const group = picture.appendChild(document.createElementNS(picture.namespaceURI, "g"));
  group.innerHTML = strokes.map((stroke) => `<path d="${stroke}"/>`).join("");
  const boxes = [...group.children, ...picture.querySelectorAll("text")].map((each) => each.getBBox());
  group.remove();
  return boxes;
}

/** Cuts a picture of two views, such as a beam and its section, into two that can stand one above the other. */
function divide(picture) {
  const boxes = inkBoxes(picture).sort((a, b) => a.x - b.x);
  let edge = -Infinity;
  const second = boxes.findIndex((box, place) => {
    const apart = place > 0 && box.x - edge >= GAP;
    edge = Math.max(edge, box.x + box.width);
    return apart;
  });
  if (second < 0) return;
  const scale = parseFloat(picture.style.width) / picture.viewBox.baseVal.width;
  const copy = picture.cloneNode(true);
  copy.setAttribute("aria-hidden", "true");
  picture.after(copy);
  for (const [view, ink] of [[picture, boxes.slice(0, second)], [copy, boxes.slice(second)]]) {
    const [left, top] = ["x", "y"].map((axis) => Math.min(...ink.map((box) => box[axis])) - BORDER);
    const width = Math.max(...ink.map((box) => box.x + box.width)) + BORDER - left;
    const height = Math.max(...ink.map((box) => box.y + box.height)) + BORDER - top;
    view.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
    view.style.width = `${width * scale}rem`;
  }
}

/** If `divisible`, the views in the figure need not stay level with each other. */
export function figure(data, divisible = false) {
  const box = scroller(el("div", {}, drawing(data)));
  const zoom = button("Enlarge", toggle, "link");
  const frame = el("figure", {}, box, zoom);

  function toggle() {
    zoom.textContent = frame.classList.toggle("enlarged") ? "Fit to screen" : "Enlarge";
  }

  function cramped() {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    return [...box.children].some((view) => box.clientWidth < LEGIBLE * rem * parseFloat(view.style.width));
  }

  function fit() {
    if (divisible && box.isConnected && box.children.length === 1 && cramped()) divide(box.firstChild);
    frame.classList.toggle("cramped", cramped());
  }

  new ResizeObserver(() => requestAnimationFrame(fit)).observe(box);
  return frame;
}
