// Keeps her choices: the present analysis in the page's address, and all of them in the browser's own storage.
// Neither holds any of a survey's records.
import { state } from "../state.js";

const VERSION = 1;
const STORE = "birthspan";
const MOST_KEPT = 20;

/**
 * @typedef {object} Place
 * @property {State["screen"]} screen
 * @property {string} [survey] The names of the surveys that were open.
 * @property {Reading} [reading] The file whose columns were being named.
 * @property {string} [question]
 * @property {Options} [options]
 * @property {string[]} [where]
 * @property {string[]} [define]
 */

export function namesOfSurveys() {
  return state.opened?.surveys.map(({ name }) => name).join(", ") ?? "no survey";
}

/** Puts where she is into the address, so that Back comes to the place before. */
export function writeAddress() {
  const { screen, question, choices } = state;
  const { where, define } = choices;
  const analysis = screen === "ask" ? { question, options: choices.ofQuestion[question], where, define } : {};
  const reading = screen === "mend" ? state.mending?.reading : undefined;
  const place = { version: VERSION, screen, survey: namesOfSurveys(), reading, ...analysis };
  const address = `#${encodeURIComponent(JSON.stringify(place))}`;
  if (address !== location.hash) {
    history.pushState(null, "", address);
  }
}

/** @returns {Place | null} Null if the address holds no place that this version wrote. */
export function readAddress() {
  try {
    const place = JSON.parse(decodeURIComponent(location.hash.slice(1)));
    const lists = [place.where ?? [], place.define ?? [], ...Object.values(place.options ?? {})];
    const isWhole = lists.every((list) => Array.isArray(list) && list.every((item) => typeof item === "string"));
    return place.version === VERSION && isWhole ? place : null;
  } catch {
    return null;
  }
}

/**
 * Keeps a value for the next time that the program is started. Only the latest few are kept.
 * @param {string} key
 * @param {object} value
 */
export function remember(key, value) {
  const others = stored().filter(([other]) => other !== key);
  try {
    const entries = [...others, [key, value]].slice(-MOST_KEPT);
    localStorage.setItem(STORE, JSON.stringify({ version: VERSION, entries }));
  } catch {
    // A private window may keep nothing. The address still holds the analysis.
  }
}

/**
 * @param {string} key
 * @returns {unknown} Undefined if nothing was kept.
 */
export function recall(key) {
  return stored().find(([other]) => other === key)?.[1];
}

/** @returns {[string, object][]} */
function stored() {
  try {
    const store = JSON.parse(localStorage.getItem(STORE) ?? "{}");
    return store.version === VERSION ? store.entries : [];
  } catch {
    return [];
  }
}
