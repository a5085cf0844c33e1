// A control for each kind of option in the catalogue.

import { html, isTicked, textOf, toggled } from "../html.js";
import { state } from "../state.js";
import { choiceInWords, UNITS } from "../words.js";
import { choose, chosen } from "../work/asking.js";
import { beginBuilding } from "../work/building.js";
import { readFrequencies } from "../work/opening.js";
import { buttonView, chooserView } from "./buttons.js";
import { variablesFieldView } from "./variables-field.js";

const SHORT_INTERVALS = [18, 24, 33, 36];

/** @param {Field} field */
function helpView({ name, help }) {
  return html`<p class="help" id=${`${name}-help`}>${help}</p>`;
}

/** @param {Field} field */
function flagView(field) {
  /** @param {Event} event */
  function tick(event) {
    choose({ [field.name]: isTicked(event) ? ["true"] : [] });
  }

  const { name } = field;
  return html`
    <div class="field" key=${name}>
      <label class="tick">
        <input type="checkbox" checked=${name in chosen()} aria-describedby=${`${name}-help`} onChange=${tick} />
        ${field.label}
      </label>
      ${helpView(field)}
    </div>
  `;
}

/** @param {Field} field */
function choiceView(field) {
  /** @param {Event} event */
  function select(event) {
    const choice = textOf(event);
    choose({ [field.name]: choice === (field.default ?? "") ? [] : [choice] });
  }

  const { name } = field;
  const choice = chosen()[name]?.[0] ?? field.default ?? "";
  return html`
    <div class="field" key=${name}>
      <label for=${name}>${field.label}</label>
      <select id=${name} value=${choice} aria-describedby=${`${name}-help`} onChange=${select}>
        ${field.default === null && html`<option value="">The usual</option>`}
        ${field.choices.map((each) => html`<option value=${each}>${choiceInWords(each)}</option>`)}
      </select>
      ${helpView(field)}
    </div>
  `;
}

/** @param {Field} field */
function choicesView(field) {
  const ticked = chosen()[field.name] ?? field.default?.split(",") ?? [];

  /** @param {string} choice */
  function tickView(choice) {
    /** @param {Event} event */
    function tick(event) {
      const wanted = toggled(ticked, choice, isTicked(event));
      choose({ [field.name]: field.choices.filter((each) => wanted.includes(each)) });
    }

    return html`
      <label class="tick">
        <input type="checkbox" checked=${ticked.includes(choice)} onChange=${tick} /> ${choiceInWords(choice)}
      </label>
    `;
  }

  return html`
    <fieldset class="field" key=${field.name}>
      <legend>${field.label}</legend>
      <div class="ticks">${field.choices.map(tickView)}</div>
      ${helpView(field)}
    </fieldset>
  `;
}

/**
 * Takes what is typed for an option, whole or line by line.
 * @param {string} name
 * @param {{byLine?: boolean}} how
 */
function typer(name, { byLine = false } = {}) {
  return (/** @type {Event} */ event) => {
    const text = textOf(event);
    const values = byLine ? text.split("\n") : [text];
    choose({ [name]: text === "" ? [] : values }, { isTyping: true });
  };
}

/** @param {Field} field */
function textView(field) {
  const { name, hint } = field;
  const isExample = hint !== hint.toUpperCase() || /\d/.test(hint);
  return html`
    <div class="field" key=${name}>
      <label for=${name}>${field.label}</label>
      <div class=${field.kind === "text" || isExample ? "entry" : "entry number"}>
        <input
          id=${name}
          type="text"
          autocomplete="off"
          placeholder=${field.default ?? (isExample ? `such as ${hint}` : "")}
          aria-describedby=${`${name}-help`}
          value=${chosen()[name]?.join(",") ?? ""}
          onInput=${typer(name)}
        />
        <span>${UNITS[hint]}</span>
      </div>
      ${helpView(field)}
    </div>
  `;
}

/** @param {Pick<Field, "name" | "label" | "hint" | "help">} field */
function linesView({ name, label, hint, help }) {
  return html`
    <div class="field" key=${name}>
      <label for=${name}>${label}</label>
      <textarea
        id=${name}
        rows="2"
        spellcheck=${false}
        placeholder=${hint}
        aria-describedby=${`${name}-help`}
        value=${chosen()[name]?.join("\n") ?? ""}
        onInput=${typer(name, { byLine: true })}
      ></textarea>
      <p class="help" id=${`${name}-help`}>${help}</p>
    </div>
  `;
}

/** @param {Field} field */
function outcomeView({ name, label }) {
  const outcome = chosen()[name]?.[0] ?? "";

  /** @param {number} months */
  function shortView(months) {
    const test = `interval < ${months}`;
    return buttonView(String(months), () => choose({ [name]: [test] }), { "aria-pressed": outcome === test });
  }

  return html`
    <div class="field" key=${name}>
      <label for=${name}>${label}</label>
      <div class="segments" role="group" aria-label="A preceding interval of under so many months">
        <span>Under</span>${SHORT_INTERVALS.map(shortView)}<span>months</span>
      </div>
      <input
        id=${name}
        class="code"
        type="text"
        autocomplete="off"
        spellcheck=${false}
        value=${outcome}
        onInput=${typer(name)}
      />
      <button type="button" class="link" onClick=${() => beginBuilding("outcome")}>Choose another outcome…</button>
    </div>
  `;
}

/** @param {Field} field */
export function fieldView(field) {
  if (field.name === "outcome") {
    return outcomeView(field);
  }

  if (field.multiplicity === "variables") {
    return variablesFieldView(field);
  }

  if (field.kind === "flag") {
    return flagView(field);
  }

  if (field.kind === "choice") {
    return field.multiplicity === "one" ? choiceView(field) : choicesView(field);
  }

  return field.multiplicity === "repeated"
    ? linesView({ ...field, help: `${field.help} Give each a line.` })
    : textView(field);
}

/**
 * A frequency table, typed, pasted from a spreadsheet, or read from a file.
 * @param {Entry} entry
 */
export function frequenciesView(entry) {
  const isOfMonths = entry.input === "frequencies";
  const example = isOfMonths ? "months,count\n9,12\n10,15\n11,22" : "months,count\n12-23,310\n24-35,250\n36+,140";
  return html`
    <div class="field">
      <label for="frequencies">Frequency table</label>
      <textarea
        id="frequencies"
        class="code"
        rows="9"
        spellcheck=${false}
        placeholder=${example}
        aria-describedby="frequencies-help"
        value=${chosen().frequencies?.[0] ?? ""}
        onInput=${typer("frequencies")}
      ></textarea>
      <p class="help" id="frequencies-help">
        Type it, or paste it from a spreadsheet, under the headings months and count.
      </p>
      ${chooserView("Read it from a file…", readFrequencies)}
    </div>
  `;
}

/** The population that is simulated. */
export function scenarioView() {
  const scenarios = state.program?.scenarios ?? [];
  const scenario = /** @type {Field} */ ({
    name: "scenario",
    label: "Scenario",
    help: "The population and its survey.",
    choices: scenarios,
    default: scenarios[0],
  });
  const changes = { name: "set", label: "Changes to the scenario", hint: "users=0.4", help: "Give each a line." };
  return [choiceView(scenario), linesView(changes)];
}
