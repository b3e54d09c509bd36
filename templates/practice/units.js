// Reading a unit, by the grammar of quizgen/units.py and from the table that it supplies.

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const LOWERED = "0123456789+-";
const LONGEST = 60;
const SCALE = /^[×x*]?\s*(?:10\^|1e)(-?\d{1,2})(?!\d)\s*/;
const FACTOR = /^(Δ?°[CF]|[\p{L}\p{Nl}\p{No}]+|[°%"'″′])\.?(?:\^\(?(-?\d)\)?|(-?\d))?(?!\d)[\s·⋅•∙*×.-]*/u;

/** Powers in one spelling: mm⁴ and mm**4 become mm^4. */
export function withCarets(text) {
  const lowered = (run) => [...run].map((each) => LOWERED[RAISED.indexOf(each)]).join("");
  return text.replace(new RegExp(`[${RAISED}]+`, "g"), (run) => `^${lowered(run)}`).replaceAll("**", "^");
}

export function sameDimension(first, second) {
  return first.every((power, place) => power === second[place]);
}

function lookUp(word, table) {
  const entry = (atoms, name) => (Object.hasOwn(atoms, name) ? atoms[name] : null);
  const folded = word[0] === "M" ? `M${word.slice(1).toLowerCase()}` : word.toLowerCase();
  const atom = table.refused.includes(word) ? null : (entry(table.exact, word) ?? entry(table.folded, folded));
  return atom && { symbol: atom[0], size: atom[1], dimension: atom[2] };
}

/** One unit, or a force and a length run together in either order, as in kNm and ftlb. */
function split(word, table) {
  const atom = lookUp(word, table);
  if (atom) return [atom];
  for (let cut = word.length - 1; cut > 0 && !table.refused.includes(word); cut -= 1) {
    const pair = [word.slice(0, cut), word.slice(cut)].map((half) => lookUp(half, table));
    const has = (dimension) => pair.some((half) => half && sameDimension(half.dimension, dimension));
    if (has(table.force) && has(table.length)) return pair;
  }
  return null;
}

/** Each atom of a product with its power, or null if it cannot be read. */
function factors(group, table) {
  const found = [];
  for (let rest = group; rest; ) {
    const match = FACTOR.exec(rest);
    const atoms = match && split(match[1], table);
    if (!atoms) return null;
    const power = Number(match[2] ?? match[3] ?? 1);
    found.push(...atoms.map((atom, place) => [atom, place === atoms.length - 1 ? power : 1]));
    rest = rest.slice(match[0].length);
  }
  return found;
}

/** A unit's size in SI, dimension, leading power of ten and symbols, or null. All that follows a slash divides. */
export function parseUnit(spelling, table) {
  if (spelling.length > LONGEST) return null;
  let rest = [...withCarets(spelling.trim())].map((each) => table.plain[each] ?? each).join("");
  for (const [pattern, replacement] of table.rewrites) rest = rest.replace(new RegExp(pattern, "gi"), replacement);
  const [prefix, scale] = SCALE.exec(rest) ?? ["", 0];
  const unit = { size: Number(`1e${scale}`), dimension: table.force.map(() => 0), scale: Number(scale), symbols: [] };
  let alone = ""; // its symbol, if it is one word and no more
  const groups = rest.slice(prefix.length).split("/");
  for (const [place, written] of groups.entries()) {
    const group = written.trim().replace(/^\((.*)\)$/, "$1");
    const found = group === "1" && !place && groups.length > 1 ? [] : factors(group, table);
    if (!found || (place && !group)) return null;
    for (const [atom, power] of found) {
      const signed = place ? -power : power;
      unit.symbols.push(atom.symbol);
      alone = !prefix && signed === 1 && unit.symbols.length === 1 ? atom.symbol : "";
      unit.size *= atom.size ** signed;
      unit.dimension = unit.dimension.map((each, axis) => each + signed * atom.dimension[axis]);
    }
  }
  return unit.size > 1e-200 && unit.size < 1e200 ? { ...unit, alone } : null;
}

/** Whether two units of one dimension count the same thing, so that their sizes alone convert them. */
export function sameSense(first, second, table) {
  const senses = [first, second].map((unit) => unit.symbols.map((each) => table.senses[each]).find(Boolean) ?? "");
  const pair = senses.sort().join();
  if (pair === ",radians") return !sameDimension(first.dimension, table.rate);
  return senses[0] === senses[1] || ["angle,radians", ",cycles", ",ratio"].includes(pair);
}

export function describe(dimension, table) {
  return table.kinds.find(([known]) => sameDimension(known, dimension))?.[1] ?? "this quantity";
}
