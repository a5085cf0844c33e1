// The ways to keep a result: as files, and as the code that gives it again.

import { html } from "../html.js";
import { change, state } from "../state.js";
import { copyText, saveResult } from "../work/saving.js";
import { buttonView } from "./buttons.js";

const TABLES = { docx: "Word", xlsx: "Excel", csv: "CSV", tex: "LaTeX" };
const PLOTS = { png: "PNG", svg: "SVG", pdf: "PDF" };
const LANGUAGES = { command: "Command", r: "R", python: "Python" };

/**
 * @param {string} thing
 * @param {Record<string, string>} formats
 */
function formatsView(thing, formats) {
  const buttons = Object.entries(formats).map(
    ([format, name]) => html`<button type="button" onClick=${() => saveResult(format)}>${name}</button>`,
  );
  const label = `Save the ${thing}`;
  return html`<div class="segments" role="group" aria-label=${label}><span>${label}</span>${buttons}</div>`;
}

/** @param {Result} result */
export function savingView(result) {
  return html`<div class="saving">${formatsView("table", TABLES)}${result.plot && formatsView("plot", PLOTS)}</div>`;
}

/** @param {Result} result */
export function codeView(result) {
  const code = result.code[state.language];

  /** @param {[string, string]} language */
  function languageView([key, name]) {
    const language = /** @type {State["language"]} */ (key);
    return buttonView(name, () => change({ language, copied: false }), { "aria-pressed": state.language === language });
  }

  return html`
    <h3>To get this result again</h3>
    <div class="languages">
      <div class="segments" role="group" aria-label="Language">${Object.entries(LANGUAGES).map(languageView)}</div>
      <button type="button" onClick=${() => copyText(code)}>${state.copied ? "Copied" : "Copy"}</button>
    </div>
    <pre class="script">${code}</pre>
  `;
}
