// What quizgen put in the page. A problem stays compressed until a student reaches it.

export const index = JSON.parse(document.getElementById("index").textContent);

/** A problem's variants, and the title of each mistake that they name. */
export function loadProblem(problem) {
  const packed = document.getElementById(`problem-${index.problems.indexOf(problem)}`).textContent;
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"))).json();
}
