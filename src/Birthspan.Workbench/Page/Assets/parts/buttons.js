// Buttons.
import { html } from "../html.js";

/**
 * @param {View} label
 * @param {() => unknown} act
 * @param {Record<string, string | boolean>} attributes
 */
export function buttonView(label, act, attributes = {}) {
  return html`<button type="button" ...${attributes} onClick=${() => act()}>${label}</button>`;
}

/**
 * A button that looks like a link.
 * @param {string} label
 * @param {() => unknown} act
 */
export function linkView(label, act) {
  return buttonView(label, act, { class: "link" });
}

/**
 * A button that shows the browser's own chooser of files.
 * @param {string} label
 * @param {(files: File[]) => unknown} take
 * @param {{isPrimary?: boolean, multiple?: boolean, accept?: string}} settings
 */
export function chooserView(label, take, { isPrimary, multiple, accept } = {}) {
  /** @param {Event} event */
  function choose(event) {
    const chooser = /** @type {HTMLInputElement} */ (event.currentTarget);
    const files = [...(chooser.files ?? [])];

    // Otherwise one file could not be chosen twice.
    chooser.value = "";
    if (files.length > 0) {
      take(files);
    }
  }

  return html`
    <label class=${isPrimary ? "button primary" : "button"}>
      ${label}
      <input class="unseen" type="file" multiple=${multiple} accept=${accept} onChange=${choose} />
    </label>
  `;
}
