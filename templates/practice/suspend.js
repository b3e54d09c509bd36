// Progress as SCORM's suspend_data: numbers in base 36, with problems and mistakes named by their place.

import { Progress } from "./progress.js";

const LIMIT = 4096;
// The characters given to each field. A larger number is stored as the largest that fits.
const PROBLEM = { variant: 2, at: 3, tries: 1, best: 2, last: 2 };
const MISTAKE = { place: 3, made: 1, owed: 1, at: 3 };

function width(fields) {
  return Object.values(fields).reduce((total, each) => total + each);
}

function written(record, fields) {
  const digits = ([name, size]) => Math.min(record[name], 36 ** size - 1).toString(36).padStart(size, "0");
  return Object.entries(fields).map(digits).join("");
}

function read(text, fields) {
  let start = 0;
  const field = ([name, size]) => [name, parseInt(text.slice(start, (start += size)), 36)];
  return Array.from({ length: text.length / width(fields) }, () => Object.fromEntries(Object.entries(fields).map(field)));
}

/** If there is no room for every mistake, those that the student has put right are dropped first. */
export function suspended(progress, index) {
  const { current } = progress;
  const place = index.problems.findIndex((problem) => problem.id === current?.id);
  const numbers = [progress.turn, ...(current ? [place, current.variant, current.done, ...current.marks] : [])];
  const start = [
    index.edition,
    numbers.map((each) => each.toString(36)).join("."),
    index.topics.map((topic) => Number(progress.topicsOff.has(topic))).join("").slice(0, 200),
    index.problems.map((problem) => written(progress.of(problem), PROBLEM)).join(""),
    "",
  ].join("-");
  const names = Object.keys(index.mistakes);
  const mistakes = [...progress.mistakes]
    .sort(([, a], [, b]) => b.owed - a.owed || b.at - a.at)
    .slice(0, Math.floor((LIMIT - start.length) / width(MISTAKE)))
    .map(([name, record]) => written({ ...record, place: names.indexOf(name) }, MISTAKE));
  return start + mistakes.join("");
}

/** The progress in `text`, or null if this package did not write it. */
export function resumed(text, index) {
  const [, edition, numbers, topics, problems, mistakes] = /^(\w+)-([\w.]+)-([01]*)-(\w*)-(\w*)$/.exec(text) ?? [];
  if (edition !== index.edition || problems.length !== index.problems.length * width(PROBLEM)) return null;
  const [turn, place, variant, done, ...marks] = numbers.split(".").map((each) => parseInt(each, 36));
  const names = Object.keys(index.mistakes);
  return Object.assign(new Progress(), {
    turn,
    problems: new Map(read(problems, PROBLEM).map((record, at) => [index.problems[at].id, record])),
    mistakes: new Map(read(mistakes, MISTAKE).map(({ place: at, ...record }) => [names[at], record])),
    topicsOff: new Set(index.topics.filter((_, at) => topics[at] === "1")),
    current: place in index.problems ? { id: index.problems[place].id, variant, marks, done } : null,
  });
}
