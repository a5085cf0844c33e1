// What was recognised in the survey, and the questions that she can ask of it.
import { html, withText } from "../html.js";
import { linkView } from "../parts/buttons.js";
import { filtersView } from "../parts/domain.js";
import { notesView, refusalView } from "../parts/messages.js";
import { cardsView, topics } from "../parts/question-list.js";
import { state } from "../state.js";
import { mendOpened, open } from "../work/opening.js";
import { saveLayout, saveReport } from "../work/saving.js";

const POOLS = {
  "": "Side by side",
  "as-given": "Pooled, with their own weights",
  equal: "Pooled, each counting equally",
};

/** @param {Reading} reading */
function poolView(reading) {
  const reopen = withText((pool) => open({ ...reading, pool: pool || undefined }));
  return html`
    <div class="field">
      <label for="pool">Several surveys</label>
      <select id="pool" value=${reading.pool ?? ""} onChange=${reopen}>
        ${Object.entries(POOLS).map(([code, words]) => html`<option value=${code}>${words}</option>`)}
      </select>
    </div>
  `;
}

/** @param {SurveyCard} survey */
function surveyView(survey) {
  const facts = [survey.programme, survey.title === survey.name ? null : survey.name, survey.format];
  const counts = survey.counts.map(({ name, figure }) => html`<div><dt>${name}</dt><dd>${figure}</dd></div>`);
  const roles = survey.roles.map(({ meaning, column }) => html`<div><dt>${meaning}</dt><dd>${column}</dd></div>`);
  return html`
    <section class="survey" key=${survey.name}>
      <h2>${survey.title}</h2>
      <p class="help">${facts.filter((fact) => fact !== null).join(" · ")}</p>
      <dl class="counts">${counts}</dl>
      ${survey.unreal && html`<p class="caution">${survey.unreal}</p>`} ${notesView(survey.notes)}
      ${survey.leftOut && html`<p class="help">${survey.leftOut}</p>`}
      ${
        roles.length > 0 &&
        html`<details><summary>The columns that are used</summary><dl class="roles">${roles}</dl></details>`
      }
    </section>
  `;
}

/** @param {Opened} opened */
function readingView({ reading, surveys }) {
  const hasLayoutFile = /\.toml$/i.test(reading.layout ?? "");
  const hasOwnColumns = surveys.length === 1 && surveys[0].isOwn && (reading.map ?? []).length > 0 && !hasLayoutFile;
  const lacks = Boolean(reading.sheet ?? reading.encoding ?? reading.impute);
  return html`
    <div class="links">
      ${linkView("Change how it is read…", mendOpened)}
      ${hasOwnColumns && linkView("Save the layout file", saveLayout)}
      ${hasOwnColumns && lacks && html`<p class="help">It does not hold the sheet, the encoding or imputed months.</p>`}
    </div>
  `;
}

function reportView() {
  return html`
    <section class="report">
      <div>
        <h2>The whole report</h2>
        <p>The findings, tables, plots and methods of a full study, ready to pass on.</p>
      </div>
      <div class="actions">
        <button type="button" class="primary" onClick=${() => saveReport("html")}>Save the report</button>
        <button type="button" onClick=${() => saveReport("xlsx")}>Save its workbook</button>
      </div>
    </section>
  `;
}

/** @param {Opened} opened */
export function questionsScreen(opened) {
  const isRegister = opened.surveys.some((survey) => survey.isRegister);
  const lists = topics().map(
    ({ topic, questions }) => html`<section><h2>${topic}</h2>${cardsView(questions)}</section>`,
  );
  return html`
    <div class="columns">
      <aside aria-label="The survey">
        ${(opened.surveys.length > 1 || opened.reading.pool) && poolView(opened.reading)}
        ${opened.surveys.map(surveyView)} ${opened.reading.paths.length > 0 && readingView(opened)}
        ${state.choices.where.length > 0 && filtersView()}
      </aside>
      <main class="questions">
        <h1 tabindex="-1">What do you want to know?</h1>
        ${state.trouble && refusalView("That could not be done", state.trouble)}
        ${isRegister && html`<p class="help">Questions that need dated interviews are not offered for this file.</p>`}
        ${lists[0]} ${reportView()} ${lists.slice(1)}
      </main>
    </div>
  `;
}
