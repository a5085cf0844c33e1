// The questions that can be asked, by topic.
import { html } from "../html.js";
import { possibleQuestions, TOPICS } from "../questions.js";
import { go } from "../work/asking.js";

/** Each topic that has some question, with its questions. */
export function topics() {
  const questions = possibleQuestions();
  const all = TOPICS.map((topic) => ({ topic, questions: questions.filter((question) => question.topic === topic) }));
  return all.filter((each) => each.questions.length > 0);
}

/** @param {Question[]} questions */
export function cardsView(questions) {
  const cards = questions.map(
    ({ id, title, about }) => html`
      <li key=${id}>
        <button type="button" class="card" onClick=${() => go("ask", id)}>
          <strong>${title}</strong> <span>${about}</span>
        </button>
      </li>
    `,
  );
  return html`<ul class="cards">${cards}</ul>`;
}
