// Starting the page, and moving between its two screens.

import { index, loadProblem } from "./data.js";
import { el } from "./dom.js";
import { homeView } from "./home.js";
import { problemView } from "./problem.js";
import { Progress } from "./progress.js";
import { nextProblem, nextVariant, problemOffering } from "./schedule.js";
import { ScormStore } from "./scorm.js";
import { BrowserStore } from "./storage.js";

const NO_LMS = "This page was not opened from a course site, so no score will be reported.";
const TOO_OLD = "This problem cannot be opened. Update your browser, or download the file again.";

const main = document.querySelector("main");
const warning = el("p.warning", { role: "status" });
const lms = index.scorm && ScormStore.connect(index);
const store = lms || new BrowserStore(index);
// A phone's Back button leads to the topics. Inside an LMS the history is not ours.
const ownsHistory = !lms && window.top === window;

function show(view, title, focus = true) {
  main.replaceChildren(warning, view);
  document.title = title;
  scrollTo(0, 0);
  if (focus) view.querySelector("h1").focus({ preventScroll: true });
}

function showHome(focus) {
  show(homeView(app), index.title, focus);
}

/** `prepare` sets the problem in hand, once its variants are known. */
async function showProblem(problem, prepare) {
  const content = await loadProblem(problem).catch(() => null);
  if (!content) {
    warning.textContent = TOO_OLD;
    return;
  }
  prepare(content.variants);
  app.save();
  if (ownsHistory && history.state !== "problem") history.pushState("problem", "");
  show(problemView(app, problem, content), `${problem.title} · ${index.title}`);
}

const app = {
  store,
  progress: store.load() ?? Progress.fresh(index.aim),

  save() {
    store.save(app.progress);
    const message = store.warning || (index.scorm && !lms ? NO_LMS : "");
    if (warning.textContent !== message) warning.textContent = message;
  },

  chosen() {
    return index.problems.filter((problem) => problem.topics.some((topic) => !app.progress.topicsOff.has(topic)));
  },

  open(problem, mistake) {
    const { progress } = app;
    return showProblem(problem, (variants) => progress.begin(problem, nextVariant(problem, variants, progress, mistake)));
  },

  next() {
    const chosen = app.chosen();
    return app.open(nextProblem(chosen.length ? chosen : index.problems, app.progress, index.aim?.missed));
  },

  aimAt(mistake) {
    return app.open(problemOffering(mistake, index.problems, app.progress), mistake);
  },

  resume() {
    const { progress } = app;
    const problem = index.problems.find((each) => each.id === progress.current?.id);
    if (!problem) return showHome();
    return showProblem(problem, (variants) => {
      if (!variants[progress.current.variant]?.items[progress.current.done]) progress.begin(problem, 0);
    });
  },

  home() {
    if (ownsHistory && history.state === "problem") history.back();
    else showHome();
  },

  reset() {
    app.progress = Progress.fresh(index.aim);
    app.save();
    showHome();
  },
};

app.save();
showHome(false);
if (ownsHistory) {
  addEventListener("popstate", () => (history.state === "problem" ? app.resume() : showHome()));
  if (history.state === "problem") app.resume();
}
