// Which problem comes next. Nothing here is random.

const MISTAKE_GAP = 2; // turns before a problem that offers one of the student's mistakes may come back
const MISSED_GAP = 4; // and one that was finished without full marks
const NEW_EVERY = 3; // at least one turn in so many goes to a new problem, while there are any
const LOOK_AHEAD = 6; // variants that may be passed over for one that offers a mistake

function owedOn(offers, progress) {
  return offers.reduce((total, name) => total + progress.owes(name), 0);
}

/** The next of `problems`. `missed` names those that cost marks in an exam. */
export function nextProblem(problems, progress, missed = []) {
  const turn = progress.turn + 1;
  const at = (problem) => progress.of(problem).at;
  const owed = (problem) => owedOn(problem.offers, progress);
  const rested = (problem, gap) => !at(problem) || turn - at(problem) >= gap;
  const unsolved = (problem) => (at(problem) ? progress.of(problem).last < 100 : missed.includes(problem.id));

  const queue = [...problems].sort((a, b) => at(a) - at(b) || a.difficulty - b.difficulty);
  const fresh = queue.find((problem) => !at(problem));
  if (fresh && turn % NEW_EVERY === 0) return fresh;
  const aimed = queue.filter((problem) => owed(problem) && rested(problem, MISTAKE_GAP));
  const failed = queue.find((problem) => unsolved(problem) && rested(problem, MISSED_GAP));
  return aimed.sort((a, b) => owed(b) - owed(a))[0] ?? failed ?? queue[0];
}

/** The problem, of those that offer a mistake, that has waited longest. */
export function problemOffering(name, problems, progress) {
  const offering = problems.filter((problem) => problem.offers.includes(name));
  return offering.sort((a, b) => progress.of(a).at - progress.of(b).at || a.difficulty - b.difficulty)[0];
}

/** The place of the next variant: never the last one shown, and if one is near, one that offers a mistake. */
export function nextVariant(problem, variants, progress, wanted) {
  const { variant: start, at } = progress.of(problem);
  const length = Math.max(1, variants.length - (at ? 1 : 0));
  const places = Array.from({ length }, (_, step) => (start + step) % variants.length);
  return (
    places.find((place) => variants[place].offers.includes(wanted)) ??
    places.slice(0, LOOK_AHEAD).find((place) => owedOn(variants[place].offers, progress)) ??
    places[0]
  );
}
