const form = document.getElementById("filters");
const cards = [...document.querySelectorAll("article")];

function filter() {
  const { words, topic, difficulty, count } = form.elements;
  const wanted = words.value.toLowerCase().split(/\s+/);
  for (const card of cards) {
    const text = card.querySelector(".summary").textContent.toLowerCase();
    card.hidden = !(
      wanted.every((word) => text.includes(word)) &&
      (!topic.value || JSON.parse(card.dataset.topics).includes(topic.value)) &&
      (!difficulty.value || card.dataset.difficulty === difficulty.value)
    );
  }
  for (const section of document.querySelectorAll("section")) {
    section.hidden = !section.querySelector("article:not([hidden])");
  }
  count.value = `${cards.filter((card) => !card.hidden).length} of ${cards.length} shown`;
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
filter();
