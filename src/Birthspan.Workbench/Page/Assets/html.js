// Templates for the page. Whatever is put into one is text, and never markup.
import htm from "./vendor/htm.js";
import { h } from "./vendor/preact.js";

export const html = htm.bind(h);

/**
 * The text of the control that an event came from.
 * @param {Event} event
 */
export function textOf(event) {
  return /** @type {HTMLInputElement} */ (event.currentTarget).value;
}

/**
 * Whether the checkbox that an event came from is ticked.
 * @param {Event} event
 */
export function isTicked(event) {
  return /** @type {HTMLInputElement} */ (event.currentTarget).checked;
}

/**
 * A handler of events that needs only the control's text.
 * @param {(text: string) => unknown} take
 */
export function withText(take) {
  return (/** @type {Event} */ event) => take(textOf(event));
}

/**
 * A list with an item, or without it.
 * @param {string[]} items
 * @param {string} item
 * @param {boolean} isWanted
 */
export function toggled(items, item, isWanted) {
  const others = items.filter((other) => other !== item);
  return isWanted ? [...others, item] : others;
}
