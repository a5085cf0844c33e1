// A dialog that keeps the keyboard within it, and that Escape closes.
import { html } from "../html.js";

/** @param {HTMLDialogElement | null} dialog */
function showModal(dialog) {
  if (!dialog) {
    return;
  }

  // The dialog is not in the document until it has been drawn.
  const opener = /** @type {HTMLElement | null} */ (document.activeElement);
  queueMicrotask(() => dialog.isConnected && dialog.showModal());
  return () => queueMicrotask(() => opener?.focus());
}

/**
 * An open list would otherwise close at the press, and move the button from under the pointer.
 * @param {Event} event
 */
function keepFocus(event) {
  event.preventDefault();
}

/**
 * @param {{title: string, action: string, isReady: boolean, onAccept: () => void, onClose: () => void}} settings
 * @param {View} content
 */
export function dialogView({ title, action, isReady, onAccept, onClose }, content) {
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    if (isReady) {
      onAccept();
    }
  }

  return html`
    <dialog ref=${showModal} aria-labelledby="dialog-title" onClose=${onClose}>
      <form onSubmit=${submit}>
        <h2 id="dialog-title">${title}</h2>
        ${content}
        <div class="actions" onMouseDown=${keepFocus}>
          <button type="button" onClick=${onClose}>Cancel</button>
          <button class="primary" disabled=${!isReady}>${action}</button>
        </div>
      </form>
    </dialog>
  `;
}
