// Marking a typed number, as quizgen/quantities.py and grading/scoring/numbers.py do. Both pass tests/data/answers.json.

import { describe, parseUnit, sameDimension, withCarets } from "./units.js";

const LONGEST = 100;
const EDGE = 1 + 1e-9; // keeps a value at the very edge of the tolerance inside it, despite binary arithmetic

const LABEL = /^(?:[^ 0-9=≈<>!?+−–‑-][^ =≈<>!]* ?)?[=≈~] ?/; // as in "M = 12"
const NUMBER = new RegExp(
  /^([+-]?) ?(\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]+)/.source +
    /(?: ?(?:[eE]|[xX×*·⋅] ?10 ?\^) ?(?:([+-]?\d+)|\(([+-]?\d+)\)))? ?(.*)$/.source,
);
const FRACTION = /^[+-]? ?(?:(?:\d+[ -])?\d+[/⁄][1-9]|(?:\d+ ?)?[¼-¾⅐-⅞])/;
const FEET_AND_INCHES = /^[+-]? ?\d{1,9} ?(?:['’′]|ft\.?|feet|foot) ?-? ?(\d.*)$/i;
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;
// The ways to write digits, each with its mark between thousands. Any comma left is the decimal mark.
const SPELLINGS = [
  [/^(?:\d+[.,]?\d*|[.,]\d+)$/, " "],
  [/^[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d*)?$/, " "],
  [/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ","],
  [/^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/, "."],
];

export function within(value, target, tolerance) {
  return Math.abs(value - target) <= Math.abs(target) * tolerance * EDGE;
}

/** `matched` is the known wrong value that the number is taken for. Its mistakes count only if it is `firm`. */
function mark(status, si = null, matched = null) {
  return { status, si, mistakes: matched?.mistakes ?? [], firm: Boolean(matched?.firm), matched, reason: "" };
}

function review(reason) {
  return { ...mark("review"), reason };
}

/** A digit of any script as 0 to 9. Unicode keeps each script's ten digits together and in order. */
function digitValue(digit) {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0) - before - 1))) before += 1;
  return before % 10;
}

/** The text without its label, and with one spelling of each digit, power and dash. */
function tidied(text) {
  return withCarets(text.replace(LABEL, "").replace(/\p{Nd}/gu, digitValue)).replace(/[−–‑‐]/g, "-");
}

function isFeetAndInches(text, table) {
  const inches = splitNumber(FEET_AND_INCHES.exec(text)?.[1] ?? "");
  return Boolean(inches) && parseUnit(inches.spelling, table)?.size === parseUnit("in", table).size;
}

/** The sign, digits, exponent and unit in `text`, or null if it is no number. */
export function splitNumber(text) {
  const match = NUMBER.exec(tidied(text));
  const group = match && SPELLINGS.find(([form]) => form.test(match[2]))?.[1];
  if (!group) return null;
  const [, sign, digits, bare, bracketed, spelling] = match;
  return { sign, digits, group, exponent: BigInt(bare ?? bracketed ?? 0), spelling };
}

/** Right, wrong, blank or review, for a number in any fitting unit. Without a unit it is in the answer's. */
export function markNumber(typed, answer, table) {
  const text = typed.trim().replace(/\s+/g, " ");
  if (!text) return mark("blank");
  if (text.length > LONGEST) return review("This is too long to be a number.");
  if (FRACTION.test(tidied(text)) || isFeetAndInches(tidied(text), table)) {
    return review("This is not one decimal number.");
  }
  const number = splitNumber(text);
  if (!number) return review("This is not a number.");
  const { sign, digits, group, exponent, spelling } = number;
  if (AMBIGUOUS.test(digits)) {
    return review(`${digits} could mean ${digits.replace(",", "")} or ${digits.replace(",", ".")}.`);
  }

  const asked = parseUnit(answer.units[0], table);
  const unit = spelling ? parseUnit(spelling, table) : asked;
  if (!unit) return review(`'${spelling}' is not a known unit.`);
  if (!sameDimension(unit.dimension, asked.dimension)) {
    return review(`The unit ${spelling} does not fit ${describe(asked.dimension, table)}.`);
  }

  // Where the unit asked for is ×10⁶ mm⁴, a bare 161×10⁶ only repeats its power of ten.
  const power = spelling ? 0 : asked.scale;
  const plain = digits.replaceAll(group, "").replace(",", ".");
  const si = Number(`${sign}${plain}e${exponent === BigInt(power) ? 0 : exponent}`) * unit.size;
  if (!Number.isFinite(si)) return review("This number is too large.");
  if (within(si, answer.si[0], answer.tolerance)) return mark("right", si);
  if (power && within(si / 10 ** power, answer.si[0], answer.tolerance)) {
    return review(`This may or may not include the power of ten in ${answer.units[0]}.`);
  }
  const value = si / asked.size;
  const near = answer.wrong.filter((each) => within(value, each.value, answer.tolerance));
  near.sort((a, b) => Math.abs(a.value - value) - Math.abs(b.value - value));
  return mark("wrong", si, near[0]);
}
