// The steps of a solution: as hints, one at a time, and in full.

import { el, html, scroller } from "./dom.js";
import { figure } from "./figure.js";

const SMALLEST = 0.72; // the share of its size to which a formula may shrink before it scrolls instead

/** Shrinks a box's type until its widest formula fits. */
export function fitted(box) {
  let width = 0;
  new ResizeObserver(() => {
    if (box.clientWidth === width) return;
    width = box.clientWidth;
    requestAnimationFrame(() => {
      box.style.fontSize = "";
      const share = box.clientWidth / box.scrollWidth;
      if (share < 1) box.style.fontSize = `${Math.max(SMALLEST, share - 0.02)}em`;
    });
  }).observe(box);
  return scroller(box);
}

function stepView({ say, figure: drawn, table, math }) {
  const worked = [table && fitted(html("div.tabled", table)), math && fitted(html("div.equation", math))];
  return el("li", {}, say && html("p", say), drawn && figure(drawn), worked);
}

/** A step as the hints work it out: without any figure or table that shows the answer. */
function guarded(step) {
  return { ...step, ...Object.fromEntries((step.withheld ?? []).map((name) => [name, undefined])) };
}

/** A step as it is first hinted at: its formula alone, or its table with the numbers left out. */
function hintView(step) {
  const view = stepView({ ...guarded(step), table: step.table, math: step.hint });
  for (const cell of view.querySelectorAll(".tabled td + td")) cell.replaceChildren();
  return view;
}

export function workedSteps(steps) {
  return el("ol.steps.prose", {}, steps.map(stepView));
}

/** Each hint says what to do next and gives its formula. Asking for another works the last one out. */
export class Hints {
  shown = 0;
  list = el("ol.steps.prose");
  element = el("div.hints", { hidden: true }, el("h3", {}, "Hints"), this.list);

  constructor(steps) {
    const useful = steps.filter((step, place) => step.say || step.hint || step.table || place < steps.length - 1);
    this.steps = useful.map((step) => (step.say ? step : { ...step, say: step.cue, hint: step.hint ?? step.math }));
  }

  get left() {
    return this.steps.length - this.shown;
  }

  next() {
    const [before, step] = [this.steps[this.shown - 1], this.steps[this.shown]];
    if (before) this.list.lastChild.replaceWith(stepView(guarded(before)));
    const hint = this.list.appendChild(hintView(step));
    this.shown += 1;
    this.element.hidden = false;
    hint.tabIndex = -1;
    hint.focus();
  }
}
