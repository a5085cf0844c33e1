// The dialog in which she finds files on this computer, so that they are read where they are.

import { html, isTicked, textOf, toggled } from "../html.js";
import { change } from "../state.js";
import { sizeInWords } from "../words.js";
import { browse, open } from "../work/opening.js";
import { buttonView } from "./buttons.js";
import { dialogView } from "./dialog.js";
import { refusalView } from "./messages.js";

/** @param {KeyboardEvent} event */
function goToTyped(event) {
  if (event.key === "Enter") {
    event.preventDefault();
    browse(textOf(event));
  }
}

/**
 * @param {string} name
 * @param {string} path
 */
function folderView(name, path) {
  function enter() {
    document.getElementById("entries")?.focus();
    browse(path);
  }

  return html`<li key=${path}><button type="button" class="folder" onClick=${enter}>${name}</button></li>`;
}

/** @param {NonNullable<State["browsing"]>} browsing */
export function browserView(browsing) {
  const { listing, ticked, refusal } = browsing;

  /** @param {Listing["entries"][number]} entry */
  function entryView({ name, path, bytes }) {
    if (bytes === null) {
      return folderView(name, path);
    }

    /** @param {Event} event */
    function tick(event) {
      change({ browsing: { ...browsing, ticked: toggled(ticked, path, isTicked(event)) } });
    }

    return html`
      <li key=${path}>
        <label class="tick">
          <input type="checkbox" checked=${ticked.includes(path)} onChange=${tick} />
          <span>${name}</span> <small>${sizeInWords(bytes)}</small>
        </label>
      </li>
    `;
  }

  const content = html`
    <div class="places">
      ${listing?.places.map(({ name, path }) => buttonView(name, () => browse(path)))}
    </div>
    <div class="field">
      <label for="folder">Folder</label>
      <input id="folder" type="text" spellcheck=${false} value=${listing?.folder ?? ""} onKeyDown=${goToTyped} />
    </div>
    ${refusal && refusalView("This folder cannot be shown", refusal)}
    <ul id="entries" class="entries" tabindex="-1" aria-label="Folders and data files">
      ${listing?.parent && folderView("Up one folder", listing.parent)} ${listing?.entries.map(entryView)}
    </ul>
    <p class="help">
      ${listing?.unlisted ? `${listing.unlisted} more are not listed. ` : ""}
      Tick one survey, or several to compare. The other file of a pair is found beside it.
    </p>
  `;

  function accept() {
    change({ browsing: null });
    open({ paths: ticked });
  }

  const settings = { title: "Find a survey on this computer", action: "Open", isReady: ticked.length > 0 };
  return dialogView({ ...settings, onAccept: accept, onClose: () => change({ browsing: null }) }, content);
}
