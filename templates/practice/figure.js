// A figure, at the size of the text round it. Where the screen is too narrow for that, it can be enlarged.

import { button, el, html, scroller } from "./dom.js";

const REM_PER_MM = 0.29;
const LEGIBLE = 0.75; // the share of its full size below which a figure's labels get hard to read

export function drawing({ svg, alt, width }) {
  const picture = html("span", svg).firstElementChild;
  for (const size of ["width", "height"]) picture.removeAttribute(size);
  picture.setAttribute("role", "img");
  picture.setAttribute("aria-label", alt);
  picture.classList.add(picture.querySelector("image") ? "photo" : "drawing");
  picture.style.width = `${width * REM_PER_MM}rem`;
  return picture;
}

export function figure(data) {
  const box = scroller(el("div", {}, drawing(data)));
  const zoom = button("Enlarge", () => enlarge(frame.classList.toggle("enlarged")), "link");
  const frame = el("figure", {}, box, zoom);
  function enlarge(large) {
    zoom.textContent = large ? "Fit to screen" : "Enlarge";
  }
  new ResizeObserver(() => {
    const full = data.width * REM_PER_MM * parseFloat(getComputedStyle(document.documentElement).fontSize);
    const cramped = box.clientWidth < LEGIBLE * full;
    requestAnimationFrame(() => frame.classList.toggle("cramped", cramped));
  }).observe(box);
  return frame;
}
