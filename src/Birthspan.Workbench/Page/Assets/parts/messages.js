// Refusals, notes and progress, as every screen shows them.
import { html } from "../html.js";
import { state } from "../state.js";
import { capital } from "../words.js";

/**
 * The first line of a refusal is its cause. The rest is the remedy, and may point at a place in an expression.
 * @param {string} heading
 * @param {Refusal} refusal
 */
export function refusalView(heading, { message }) {
  const [cause, ...rest] = message.split("\n");
  const quoted = rest.filter((line) => line.startsWith("  "));
  const remedy = rest.filter((line) => !line.startsWith("  "));

  // A cause begins with what it is about. She may have set that filter under another question.
  const subject = cause.split(":")[0];
  const filter = state.choices.where.find((condition) => condition.split(/[\s(),]+/).includes(subject));
  return html`
    <div class="refusal" role="alert">
      <strong>${heading}</strong>
      <p>${cause}</p>
      ${remedy.length > 0 && html`<p>${remedy.join(" ")}</p>`}
      ${filter && html`<p>It is in your filter <span class="code">${filter}</span>. Remove that to ask this.</p>`}
      ${quoted.length > 0 && html`<pre>${quoted.join("\n")}</pre>`}
    </div>
  `;
}

/** @param {Note[]} notes */
export function notesView(notes) {
  if (notes.length === 0) {
    return null;
  }

  return html`<ul class="notes" aria-label="Notes">${notes.map(({ text }) => html`<li>${text}</li>`)}</ul>`;
}

/**
 * It fades in only after a moment, so that quick work does not flicker.
 * @param {Work} work
 */
export function progressView({ progress, cancel }) {
  const bar =
    progress.share === null
      ? html`<progress key="unknown" aria-label="Progress"></progress>`
      : html`<progress key="known" aria-label="Progress" value=${progress.share}></progress>`;
  return html`
    <div class="progress" role="status">
      <span>${capital(progress.stage)}…</span>
      ${bar}
      <button type="button" onClick=${cancel}>Cancel</button>
    </div>
  `;
}
