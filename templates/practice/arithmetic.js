// Working out the arithmetic in a typed answer, as quizgen/grading/scoring/arithmetic.py does.

import { attempt, exactly, mixedNumber, plainDigits, typedUnit, Unreadable } from "./quantities.js";

const NAMED = String.raw`(?:pi(?![a-z])|π|sqrt ?(?=\()|√)`;
const AHEAD = String.raw`(?= ?[-+( ]*(?:[\d.,]|${NAMED}))`; // An operand follows, and not a unit as in "/m" or "(MPa)".

function finite(number) {
  if (!Number.isFinite(number)) throw new Unreadable("This has no value.");
  return number;
}

/** Numbers with + - * / ^, brackets, sqrt and pi, and then any unit. Null for other text. */
export function readArithmetic(text, table) {
  let rest = text;

  function take(pattern) {
    const match = new RegExp(`^ ?${pattern}`, "i").exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }

  function sign() {
    return take("([-+])")?.[1] === "-" ? -1 : 1;
  }

  function sum() {
    let total = sign() * product();
    for (let match; (match = take(`([-+])${AHEAD}`)); ) {
      total = finite(match[1] === "-" ? total - product() : total + product());
    }
    return total;
  }

  function product() {
    let total = power();
    for (let divided = false; ; ) {
      const match = take(`([*x×·⋅/])${AHEAD}`);
      if (match) {
        const factor = sign() * power();
        divided = match[1] === "/";
        total = finite(divided ? total / factor : total * factor);
      } else if (!divided && take(String.raw`(?=\(${AHEAD}|${NAMED})`)) {
        total = finite(total * power()); // 2pi, but not 1/2pi
      } else {
        return total;
      }
    }
  }

  function power() {
    const base = operand();
    return take(String.raw`\^`) ? finite(base ** (sign() * operand())) : base;
  }

  function operand() {
    if (take(String.raw`\(`)) {
      const inner = sum();
      if (!take(String.raw`\)`)) throw new Unreadable("A bracket is not closed.");
      return inner;
    }
    if (take("(?:pi(?![a-z])|π)")) return Math.PI;
    if (take(String.raw`(?:sqrt ?(?=\()|√)`)) return finite(Math.sqrt(operand()));
    const mixed = take(String.raw`(\d{1,9}) (\d{1,9})[/⁄](\d{1,9})(?![\d.,])`);
    if (mixed) return mixedNumber(mixed[1], mixed[2], mixed[3]);
    const glyph = take(String.raw`(\d{1,9})⁄(\d{1,9})(?![\d.,])`); // ½ is one number, even after a slash.
    if (glyph) return finite(mixedNumber("", glyph[1], glyph[2]));
    const decimal = take(String.raw`([\d.,]+)(e[-+]?\d+)?`);
    if (decimal) return finite(Number(plainDigits(decimal[1]) + (decimal[2] ?? "")));
    throw new Unreadable("A number is missing.");
  }

  return attempt(() => exactly(sum(), typedUnit(rest.trim(), table)));
}
