// One question: its options at the side, and the result that follows them.

import { html, withText } from "../html.js";
import { buttonView, linkView } from "../parts/buttons.js";
import { definitionsView, filtersView } from "../parts/domain.js";
import { fieldView, frequenciesView, scenarioView } from "../parts/fields.js";
import { progressView, refusalView } from "../parts/messages.js";
import { topics } from "../parts/question-list.js";
import { resultView } from "../parts/result.js";
import { currentQuestion, entryOf } from "../questions.js";
import { state } from "../state.js";
import { inWords } from "../words.js";
import { ask, choose, chosen, go, startAgain, takesTable } from "../work/asking.js";

/** Options that are set in some other control. */
const SET_ELSEWHERE = ["each", "where", "define", "reference"];
const OF_FREQUENCY_TABLE = ["classes", "counts", "unit"];

function switchView() {
  const groups = topics().map(
    ({ topic, questions }) => html`
      <optgroup label=${topic}>
        ${questions.map(({ id, title }) => html`<option value=${id}>${title}</option>`)}
      </optgroup>
    `,
  );
  return html`
    <div class="field">
      <label for="question">Question</label>
      <select id="question" value=${state.question} onChange=${withText((id) => go("ask", id))}>
        ${groups}
      </select>
    </div>
  `;
}

/** @param {Question} question */
function optionsView(question) {
  const entry = entryOf(question);
  const elsewhere = takesTable(entry) ? OF_FREQUENCY_TABLE : SET_ELSEWHERE;
  const applying = state.form?.options ?? [];
  const fields = entry.options.filter(({ name }) => applying.includes(name) && !elsewhere.includes(name));
  const shown = question.shown.flatMap((name) => fields.filter((field) => field.name === name));
  const folded = fields.filter((field) => !shown.includes(field));
  const set = folded.filter((field) => field.name in chosen());
  const hasFilters = entry.input === "survey" && state.choices.where.length > 0;
  const ignoresFilters = hasFilters && state.form !== null && !applying.includes("where");
  return html`
    ${takesTable(entry) && frequenciesView(entry)}
    ${entry.input === "scenario" && scenarioView()}
    ${shown.map(fieldView)}
    ${applying.includes("where") && [filtersView(), definitionsView()]}
    ${ignoresFilters && html`<p class="caution">This table describes the whole file, and ignores your filters.</p>`}
    ${
      folded.length > 0 &&
      html`
        <details class="more" key=${question.id}>
          <summary>More options <small>${set.map(({ label }) => label).join("; ")}</small></summary>
          ${folded.map(fieldView)}
        </details>
      `
    }
    ${fields.length > 0 && linkView("Start this question again", startAgain)}
  `;
}

/** @param {Question} question */
function tabsView({ tables = {}, skips = [] }) {
  const possible = (state.form?.tables ?? []).filter((table) => !skips.includes(table));
  const ordered = [...new Set([...Object.keys(tables), ...possible])].filter((table) => possible.includes(table));
  if (ordered.length < 2) {
    return null;
  }

  const tabs = ordered.map((table) => {
    const attributes = { key: table, "aria-pressed": table === state.form?.table };
    return buttonView(tables[table] ?? inWords(table), () => choose({ table: [table] }), attributes);
  });
  return html`<div class="tabs" role="group" aria-label="Tables">${tabs}</div>`;
}

function outcomeView() {
  const { answer, refusal, asking } = state;
  if (answer) {
    return resultView(answer.result);
  }

  if (refusal?.kind === "cancelled") {
    return html`
      <div class="empty">
        <p>You cancelled this request. Your choices are as you left them.</p>
        <button type="button" onClick=${ask}>Compute it again</button>
      </div>
    `;
  }

  if (refusal) {
    return refusalView(refusal.kind === "data" ? "The data cannot give this" : "A choice needs changing", refusal);
  }

  return !asking && html`<div class="empty"><p>Give a frequency table, and its result appears here.</p></div>`;
}

export function askScreen() {
  const question = currentQuestion();
  return html`
    <div class="columns">
      <aside aria-label="Your choices">
        ${buttonView("All questions", () => go(state.opened ? "questions" : "open"), { class: "link back" })}
        ${switchView()} ${optionsView(question)}
      </aside>
      <main class="answer">
        <h1 tabindex="-1">${question.title}</h1>
        <p class="lead">${question.about}</p>
        ${tabsView(question)} ${state.asking && progressView(state.asking)}
        ${state.trouble && refusalView("That could not be done", state.trouble)}
        <div class="outcome" aria-busy=${state.asking !== null} inert=${state.asking !== null}>${outcomeView()}</div>
        <p class="unseen" role="status">${!state.asking && state.answer?.result.title}</p>
      </main>
    </div>
  `;
}
