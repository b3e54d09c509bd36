// A cut that the student moves along the beam, with the shear and the moment there.

import { el, html } from "./dom.js";
import { figure } from "./figure.js";

const STEPS = 50; // the fewest along the beam
const CLOSE = 1e-9;

/** A curve's values just left and just right of x. At an end of the beam, both are the value inside it. */
export function valuesAt({ pieces }, x) {
  const close = CLOSE * pieces.at(-1)[1];
  const holding = pieces.filter(([left, right]) => left - close <= x && x <= right + close);
  return [holding[0], holding.at(-1)].map(([left, right, coefficients]) => {
    const value = coefficients.reduceRight((total, each) => total * (x - left) + each, 0);
    const scale = Math.max(...coefficients.map((each, power) => Math.abs(each) * (right - left) ** power));
    return Math.abs(value) < CLOSE * scale ? 0 : value;
  });
}

/** Where the cut can stand: at round lengths, and at every support, load and peak. */
export function stops({ stations, span }) {
  const length = stations.at(-1);
  const most = length / span.size / STEPS;
  const decade = 10 ** Math.floor(Math.log10(most) + CLOSE);
  const step = [5, 2, 1].find((each) => each * decade <= most * (1 + 1e-6)) * decade * span.size;
  const even = Array.from({ length: Math.floor(length / step) + 1 }, (_, count) => count * step);
  const apart = even.filter((x) => stations.every((station) => Math.abs(x - station) > step / 10));
  return [...apart, ...stations].sort((a, b) => a - b);
}

function printed(value, { size }, figures = 3) {
  return String(Number((value / size).toPrecision(figures))).replace("-", "−");
}

function reading(values, curve) {
  const [left, right] = values.map((value) => printed(value, curve));
  return { left, right, text: `${left === right ? left : `${left} → ${right}`} ${curve.unit}` };
}

function shape(parent, name, style) {
  const element = document.createElementNS(parent.namespaceURI, name);
  element.setAttribute("class", style);
  return parent.appendChild(element);
}

function place(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

/** The figure, with a movable cut if it shows the shear and moment diagrams of `curves`. */
export function cutFigure(data, curves) {
  const frame = figure(data);
  const svg = frame.querySelector("svg");
  if (!curves || !svg.dataset.plot) return frame;
  const [x0, x1, shearAxis, shearScale, momentAxis, momentScale] = svg.dataset.plot.split(" ").map(Number);
  const places = stops(curves);
  const across = (x) => x0 + ((x1 - x0) * x) / places.at(-1);
  const line = shape(svg, "line", "cut-line");
  const plots = [
    { name: "V", words: "shear", curve: curves.shear, axis: shearAxis, scale: shearScale },
    { name: "M", words: "moment", curve: curves.moment, axis: momentAxis, scale: momentScale },
  ].map((plot) => ({ ...plot, dots: [0, 1].map(() => shape(svg, "circle", "cut-dot")), output: el("dd") }));
  const where = el("dd");
  const slider = el("input", { type: "range", max: places.length - 1, oninput: () => move(slider.valueAsNumber) });

  function move(stop) {
    const x = places[stop];
    slider.value = stop;
    place(line, { x1: across(x), x2: across(x), y1: 0, y2: svg.viewBox.baseVal.height });
    where.textContent = `${printed(x, curves.span, 4)} ${curves.span.unit}`;
    const spoken = plots.map(({ words, curve, axis, scale, dots, output }) => {
      const values = valuesAt(curve, x);
      dots.forEach((dot, side) => place(dot, { cx: across(x), cy: axis - scale * values[side], r: 11 }));
      const { left, right, text } = reading(values, curve);
      output.textContent = text;
      return left === right ? `${words} ${text}` : `${words} jumps from ${left} to ${right} ${curve.unit}`;
    });
    slider.setAttribute("aria-valuetext", [where.textContent, ...spoken].join(", "));
  }

  function drag(event) {
    if (!event.buttons || frame.classList.contains("enlarged")) return;
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const gaps = places.map((each) => Math.abs(across(each) - x));
    move(gaps.indexOf(Math.min(...gaps)));
  }

  svg.addEventListener("pointerdown", drag);
  svg.addEventListener("pointermove", drag);
  move(Math.floor(places.length / 3));
  const entry = (name, output) => el("div", {}, html("dt", `<var>${name}</var>`), output);
  const readout = el("dl.readout", {}, entry("x", where), plots.map((plot) => entry(plot.name, plot.output)));
  return el("div.cut", {}, frame, el("label", {}, "Move the cut along the beam", slider), readout);
}
