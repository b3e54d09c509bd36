// Keeping progress in the browser. Where that is blocked, it lasts as long as the page is open.

import { Progress } from "./progress.js";

const BLOCKED = "This browser is not saving your progress, so it will be lost when you close the page.";

function counts(record, fields) {
  return fields.every((field) => Number.isInteger(record[field]) && record[field] >= 0);
}

function inHand({ variant, done, marks, help = [], drafts = [] }) {
  const drafted = (draft) => ["values", "shapes", "peaks"].every((name) => Array.isArray(draft[name]));
  return [variant, done, ...marks, ...help].every((each) => Number.isInteger(each) && each >= 0) && drafts.every(drafted);
}

function revived(text, index) {
  const saved = JSON.parse(text);
  const progress = Object.assign(new Progress(), {
    turn: saved.turn,
    problems: new Map(saved.problems),
    mistakes: new Map(saved.mistakes),
    topicsOff: new Set(saved.topicsOff),
    // The page may have been made again since, with other numbers.
    current: saved.edition === index.edition ? saved.current : null,
  });
  const sound =
    counts(progress, ["turn"]) &&
    [...progress.problems.values()].every((each) => counts(each, ["variant", "at", "tries", "best", "last"])) &&
    [...progress.mistakes.values()].every((each) => counts(each, ["made", "owed", "at"])) &&
    (!progress.current || inHand(progress.current));
  return sound ? progress : null;
}

export class BrowserStore {
  where = "Your progress stays in this browser. Nothing is sent anywhere.";
  warning = "";

  constructor(index) {
    this.index = index;
    this.key = `quizgen-practice-${index.key}`;
  }

  /** The saved progress, or null if there is none that can be read. */
  load() {
    try {
      return revived(localStorage.getItem(this.key) ?? sessionStorage.getItem(this.key), this.index);
    } catch {
      return null;
    }
  }

  save(progress) {
    const listed = (_, value) => (value instanceof Map || value instanceof Set ? [...value] : value);
    try {
      const text = JSON.stringify({ ...progress, edition: this.index.edition }, listed);
      localStorage.setItem(this.key, text);
      // Now and then Chromium gives a reloaded file an empty localStorage. The tab's own copy stands in for it.
      sessionStorage.setItem(this.key, text);
      this.warning = "";
    } catch {
      this.warning = BLOCKED;
    }
  }
}
