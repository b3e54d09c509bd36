// What a student has done. A turn is one problem begun; marks are percentages.

/** How many problems must be answered without a mistake, where it was on offer, before it is put to rest. */
export const CLEAR_AFTER = 2;

const UNTRIED = Object.freeze({ variant: 0, at: 0, tries: 0, best: 0, last: 0 });

export class Progress {
  turn = 0;
  /** By id: the variant to show next, the turn when last begun, times finished, and the best and last mark. */
  problems = new Map();
  /** By name: times made, how many clean answers are still owed, and the turn when that last changed. */
  mistakes = new Map();
  topicsOff = new Set();
  /** The problem in hand: its id and variant, each part's mark so far, and how many parts are done. */
  current = null;

  /** A beginning. A personal page starts from the mistakes of the exam. */
  static fresh(aim) {
    const progress = new Progress();
    for (const [name, made] of Object.entries(aim?.mistakes ?? {})) {
      progress.mistakes.set(name, { made, owed: CLEAR_AFTER, at: 0 });
    }
    return progress;
  }

  of(problem) {
    return this.problems.get(problem.id) ?? UNTRIED;
  }

  owes(name) {
    return this.mistakes.get(name)?.owed ?? 0;
  }

  begin(problem, variant) {
    this.turn += 1;
    this.problems.set(problem.id, { ...this.of(problem), variant: (variant + 1) % problem.variants, at: this.turn });
    this.current = { id: problem.id, variant, marks: [], done: 0 };
  }

  /** Only a part's first mark counts. Returns whether this was it. */
  mark(part, percent) {
    if (part < this.current.marks.length) return false;
    this.current.marks.push(percent);
    return true;
  }

  made(names) {
    for (const name of names) {
      const before = this.mistakes.get(name);
      const again = before?.at === this.turn && before.owed === CLEAR_AFTER;
      this.mistakes.set(name, { made: (before?.made ?? 0) + (again ? 0 : 1), owed: CLEAR_AFTER, at: this.turn });
    }
  }

  /** Counts once a turn, and not in the turn in which the mistake was made. */
  avoided(names) {
    for (const name of names) {
      const record = this.mistakes.get(name);
      if (record?.owed && record.at < this.turn) Object.assign(record, { owed: record.owed - 1, at: this.turn });
    }
  }

  /** Closes the problem in hand, whose parts are worth `points`, and returns its mark. */
  finish(points) {
    const { id, marks } = this.current;
    const weights = sum(points) ? points : points.map(() => 1);
    const last = Math.round(sum(marks.map((mark, part) => mark * weights[part])) / sum(weights));
    const before = this.problems.get(id) ?? UNTRIED;
    this.problems.set(id, { ...before, tries: before.tries + 1, best: Math.max(before.best, last), last });
    this.current = null;
    return last;
  }

  /** The mean of the best marks, and how many of `problems` were finished, and finished with full marks. */
  summary(problems) {
    const records = problems.map((problem) => this.of(problem));
    return {
      score: Math.round(sum(records.map((record) => record.best)) / records.length),
      tried: records.filter((record) => record.tries).length,
      solved: records.filter((record) => record.best === 100).length,
    };
  }
}

function sum(numbers) {
  return numbers.reduce((total, each) => total + each, 0);
}
