// A box in which variables are searched by name and label.
import { partsOf } from "../expressions.js";
import { html, withText } from "../html.js";
import { change, state } from "../state.js";
import { describe } from "../words.js";
import { usableName } from "../work/asking.js";

const MOST_LISTED = 60;
const KINDS = ["own", "background", "derived", "column"];

/** Her own variables, and then the survey's. */
export function allVariables() {
  /** @type {Variable[]} */
  const own = state.choices.define.map(partsOf).map(({ name, expression }) => ({
    name,
    label: expression,
    kind: "own",
    units: null,
    changesInTime: false,
  }));
  return [...own, ...(state.opened?.variables ?? [])];
}

/**
 * Whether the records of the table that is shown have a variable, as far as that is known.
 * @param {Variable} variable
 */
export function isOfTable({ units }) {
  return units === null || !state.form || (units & state.form.unit) !== 0;
}

/**
 * The variables that have every word of a search. A variable whose name is the search comes first.
 * @param {Variable[]} variables
 * @param {string} search
 */
function found(variables, search) {
  const typed = search.trim().toLowerCase();
  const words = typed.split(/\s+/);

  /** @param {Variable} variable */
  function hasWords({ name, label }) {
    const text = `${name} ${label ?? ""}`.toLowerCase();
    return words.every((word) => text.includes(word));
  }

  /** @param {Variable} variable */
  function rankOf({ name, kind }) {
    return name.toLowerCase() === typed ? -1 : KINDS.indexOf(kind);
  }

  return variables.filter(hasWords).sort((one, other) => rankOf(one) - rankOf(other));
}

/** @param {HTMLElement | null} option */
function keepInView(option) {
  option?.scrollIntoView({ block: "nearest" });
}

/**
 * @param {object} settings
 * @param {string} settings.id
 * @param {string} settings.placeholder
 * @param {(variable: Variable) => boolean} settings.offers
 * @param {(name: string) => void} settings.onPick
 */
export function pickerView({ id, placeholder, offers, onPick }) {
  const picker = state.picker?.id === id ? state.picker : null;
  const matches = picker ? found(allVariables().filter(offers), picker.text) : [];
  const listed = matches.slice(0, MOST_LISTED);

  /** @param {Variable} variable */
  function pick(variable) {
    change({ picker: null });
    onPick(usableName(variable.name));
  }

  /** @param {KeyboardEvent} event */
  function press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      const active = picker ? Math.max(0, Math.min(listed.length - 1, picker.active + step)) : 0;
      change({ picker: { id, text: picker?.text ?? "", active } });
    } else if (event.key === "Enter" && picker && listed[picker.active]) {
      pick(listed[picker.active]);
    } else if (event.key === "Escape" && picker) {
      change({ picker: null });
    } else {
      return;
    }

    event.preventDefault();
  }

  /**
   * @param {Variable} variable
   * @param {number} place
   */
  function optionView(variable, place) {
    const { title, detail } = describe(variable);
    const isActive = place === picker?.active;
    return html`
      <li
        id=${`${id}-${place}`}
        key=${variable.name}
        role="option"
        aria-selected=${isActive}
        ref=${isActive ? keepInView : null}
        onClick=${() => pick(variable)}
      >
        <span>${title}</span> <small>${detail}</small>
      </li>
    `;
  }

  const options = listed.map(optionView);
  const list = html`<ul id=${`${id}-list`} role="listbox" aria-label="Variables" tabindex="-1">${options}</ul>`;
  const unlisted = matches.length - listed.length;
  const remark = matches.length === 0 ? "No variable has these words." : `Type to search ${unlisted} more.`;
  return html`
    <div class="picker">
      <input
        id=${id}
        type="text"
        role="combobox"
        autocomplete="off"
        spellcheck=${false}
        placeholder=${placeholder}
        aria-autocomplete="list"
        aria-expanded=${listed.length > 0}
        aria-controls=${listed.length > 0 ? `${id}-list` : undefined}
        aria-activedescendant=${picker && listed.length > 0 ? `${id}-${picker.active}` : undefined}
        value=${picker?.text ?? ""}
        onClick=${() => change({ picker: picker ?? { id, text: "", active: 0 } })}
        onInput=${withText((text) => change({ picker: { id, text: text, active: 0 } }))}
        onKeyDown=${press}
        onBlur=${() => state.picker?.id === id && change({ picker: null })}
      />
      ${
        picker &&
        html`
          <div class="choices" onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()}>
            ${listed.length > 0 && list}
            ${(unlisted > 0 || matches.length === 0) && html`<p role="status">${remark}</p>`}
          </div>
        `
      }
    </div>
  `;
}
