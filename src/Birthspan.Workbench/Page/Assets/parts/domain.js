// Her filters and her own variables, which hold for every question.

import { codesIn, partsOf } from "../expressions.js";
import { html } from "../html.js";
import { state } from "../state.js";
import { revise, valuesOf } from "../work/asking.js";
import { beginBuilding } from "../work/building.js";
import { buttonView } from "./buttons.js";

/**
 * The labels of the codes that a filter keeps, if it keeps some.
 * @param {string} condition
 */
function labelsView(condition) {
  const ticked = codesIn(condition);
  const values = ticked ? (valuesOf(ticked.name)?.values ?? []) : [];
  const labels = values.filter(({ code, label }) => label && ticked?.codes.includes(code)).map(({ label }) => label);
  return labels.length > 0 && html`<p class="inline labels">${labels.join(", ")}</p>`;
}

/**
 * @param {"where" | "define"} option
 * @param {string} text
 * @param {number} place
 */
function chipView(option, text, place) {
  const name = option === "define" ? partsOf(text).name : text;

  function remove() {
    revise({ [option]: state.choices[option].toSpliced(place, 1) });
    document.getElementById(`add-${option}`)?.focus();
  }

  return html`
    <li key=${text}>
      <div class="chip">
        ${buttonView(text, () => beginBuilding(option, place), { class: "code", title: "Change it" })}
        <button type="button" class="remove" aria-label=${`Remove ${name}`} onClick=${remove}>×</button>
      </div>
      ${option === "where" && labelsView(text)}
    </li>
  `;
}

/**
 * @param {"where" | "define"} option
 * @param {string} label
 * @param {string} action
 */
function listView(option, label, action) {
  const items = state.choices[option];
  return html`
    <fieldset class="field" key=${option}>
      <legend>${label}</legend>
      ${items.length > 0 && html`<ul class="chips">${items.map((text, place) => chipView(option, text, place))}</ul>`}
      <button type="button" id=${`add-${option}`} class="link" onClick=${() => beginBuilding(option)}>${action}</button>
    </fieldset>
  `;
}

export function filtersView() {
  return listView("where", "Keep only", "Add a filter…");
}

export function definitionsView() {
  return listView("define", "Your own variables", "Recode a variable…");
}
