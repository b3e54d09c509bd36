// Reading a number and its unit as a person types them, as quizgen/quantities.py does.

import { parseUnit, withCarets } from "./units.js";

export const DIGITS = /\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]+/g;
// 21,000 and 12.500: the mark is a decimal one in some countries, and parts thousands in others.
export const TWO_WAYS = /^([1-9]\d{0,2})([.,])(\d{3})$/;
const FEET_AND_INCHES = /^(\d{1,9}) ?(['’′]|ft\.?|feet|foot)(?:, | and )? ?(-?) ?(\d.*)$/i;
const DEGREES = /^(\d{1,3}) ?[°º˚] ?(\d{1,2}(?:[.,]\d+)?) ?['’′](?: ?(\d{1,2}(?:[.,]\d+)?) ?(?:["”″]|''|′′))?$/;
const FRACTION = /^(?:(\d{1,9})[ -])?(\d{1,9})[/⁄]([1-9]\d{0,8})(?![\d.,]) ?(.*)$/;
const DECIMAL = new RegExp(
  `^(${DIGITS.source})${/(?: ?(?:[eE]|[xX×*·⋅] ?10 ?\^) ?(?:([+-]?\d+)|\(([+-]?\d+)\)))? ?(.*)$/.source}`,
);
// The ways to write digits, each with its mark between thousands. Any comma left is the decimal mark.
const SPELLINGS = [
  [/^(?:(?:\d+|[1-9]\d{0,2}(?: \d{3})+)(?:[.,]\d*)?|[.,]\d+)$/, " "],
  [/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ","],
  [/^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/, "."],
];

/** Why text cannot be read. It may have no reading, or two. */
export class Unreadable extends Error {
  constructor(reason, twoWays = false) {
    super(reason);
    this.twoWays = twoWays;
  }
}

/** What `read` returns, or null if it finds no reading. */
export function attempt(read) {
  try {
    return read();
  } catch (failure) {
    if (failure instanceof Unreadable && !failure.twoWays) return null;
    throw failure;
  }
}

/** A digit of any script as 0 to 9. Unicode keeps each script's ten digits together and in order. */
function digitValue(digit) {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0) - before - 1))) before += 1;
  return before % 10;
}

/** Text with one spelling of each digit, fraction, power, dash and space, and no full-width forms. */
export function tidied(text) {
  const plain = text
    .replace(/[！-～㎀-㏟]/g, (glyph) => glyph.normalize("NFKC"))
    .replace(/[¼-¾⅐-⅞]/g, (glyph) => ` ${glyph.normalize("NFKC")}`)
    .replace(/\p{Nd}/gu, digitValue);
  const spaced = withCarets(plain.trim().replace(/\s+/g, " "));
  return spaced.replace(/[−–‑‐]/g, "-").replace(/[∕÷]/g, "/").replaceAll("٫", ".");
}

/** A quantity that was written without an exponent. */
export function exactly(number, unit) {
  return { mantissa: number, exponent: 0, number, unit };
}

export function bothReadings(digits) {
  return digits.replace(TWO_WAYS, "$& could mean $1$3 or $1.$3.");
}

/** Refuses a number such as 21,000, unless it is in US units. */
export function checkCommas(text, unit, table) {
  const unclear = text.match(DIGITS)?.find((digits) => digits.includes(",") && TWO_WAYS.test(digits));
  if (unclear && !unit.symbols.some((each) => table.customary.includes(each))) {
    throw new Unreadable(bothReadings(unclear), true);
  }
}

/** Digits with a decimal point, and nothing between thousands. */
export function plainDigits(digits) {
  if (TWO_WAYS.test(digits)) return digits.replace(",", "");
  const thousands = SPELLINGS.find(([form]) => form.test(digits))?.[1];
  if (!thousands) throw new Unreadable("This is not a number.");
  return digits.replaceAll(thousands, "").replace(",", ".");
}

export function mixedNumber(whole, above, below) {
  if (whole && (Number(above) >= Number(below) || above.length === 3)) {
    throw new Unreadable("This is not a mixed number."); // as in 1 250/2
  }
  return Number(whole ?? 0) + above / below;
}

/** The unit that follows a number, or null if nothing does. A power of ten alone is no unit. */
export function typedUnit(spelling, table) {
  if (!spelling) return null;
  const unit = parseUnit(spelling, table);
  if (!unit?.symbols.length) throw new Unreadable(`'${spelling}' is not a known unit.`);
  return { ...unit, text: spelling };
}

function unsigned(text, table) {
  const fraction = FRACTION.exec(text);
  if (fraction) return exactly(mixedNumber(fraction[1], fraction[2], fraction[3]), typedUnit(fraction[4], table));
  const match = DECIMAL.exec(text);
  if (!match) throw new Unreadable("This is not a number.");
  const [plain, exponent] = [plainDigits(match[1]), match[2] ?? match[3] ?? "0"];
  const number = Number(`${plain}e${exponent}`);
  return { mantissa: Number(plain), exponent: Number(exponent), number, unit: typedUnit(match[4], table) };
}

function feetAndInches(text, table) {
  const [, feet, feetMark, dash, rest] = FEET_AND_INCHES.exec(text) ?? [];
  const inches = rest && attempt(() => unsigned(rest, table));
  if (inches?.unit?.alone !== "in") return null; // The digit is a power, as in 5 ft2.
  if (dash && /^f/i.test(feetMark)) throw new Unreadable("The dash could add the inches or subtract them.", true);
  return exactly(Number(feet) + inches.number / 12, typedUnit("ft", table));
}

function degreesAndMinutes(text, table) {
  const match = DEGREES.exec(text);
  if (!match) return null;
  const [degrees, minutes, seconds] = match.slice(1).map((each = "0") => Number(each.replace(",", ".")));
  if (Math.max(minutes, seconds) >= 60) throw new Unreadable("Minutes and seconds must be under 60.", true);
  return exactly(degrees + minutes / 60 + seconds / 3600, typedUnit("°", table));
}

/** The number in tidied text, and its unit or null. Of 2.5e3, the mantissa is 2.5 and the exponent 3. */
export function readQuantity(text, table) {
  const size = text.replace(/^[-+] ?/, "");
  const found = feetAndInches(size, table) ?? degreesAndMinutes(size, table) ?? unsigned(size, table);
  return text[0] === "-" ? { ...found, mantissa: -found.mantissa, number: -found.number } : found;
}
