// The dialog in which a filter, an outcome or a recode is built by choosing, and shown as its expression.
import { isListed } from "../expressions.js";
import { html, isTicked, textOf, toggled, withText } from "../html.js";
import { change, state } from "../state.js";
import { describe, exampleOfCuts, valueInWords } from "../words.js";
import { build, buildOn, edit, finishBuilding } from "../work/building.js";
import { dialogView } from "./dialog.js";
import { refusalView } from "./messages.js";
import { allVariables, isOfTable, pickerView } from "./picker.js";

const WORDS = {
  where: { title: "Keep only some records", action: "Apply the filter", legend: "Keep these" },
  outcome: { title: "Choose the outcome", action: "Use this outcome", legend: "Count these as the outcome" },
  define: { title: "Make a variable of your own", action: "Make the variable", legend: "" },
};

/**
 * A box for one part of the expression.
 * @param {"from" | "to" | "cuts"} part
 * @param {string} label
 * @param {Builder} builder
 */
function partView(part, label, builder) {
  return html`
    <div class="field">
      <label for=${`builder-${part}`}>${label}</label>
      <input
        id=${`builder-${part}`}
        type="text"
        autocomplete="off"
        placeholder=${part === "cuts" ? exampleOfCuts(builder.variable ?? "") : ""}
        value=${builder[part]}
        onInput=${withText((text) => build({ [part]: text }))}
      />
    </div>
  `;
}

/** @param {Value} value */
function valueView(value) {
  return html`${valueInWords(value)} ${value.label !== null && html`<small>${value.code}</small>`}`;
}

/**
 * @param {Builder} builder
 * @param {Values} values
 */
function conditionView(builder, values) {
  if (!isListed(values)) {
    return values.areNumbers
      ? html`<div class="pair">${partView("from", "At least", builder)}${partView("to", "At most", builder)}</div>`
      : partView("from", "Is", builder);
  }

  /** @param {Value} value */
  function tickView(value) {
    /** @param {Event} event */
    function tick(event) {
      build({ ticked: toggled(builder.ticked, value.code, isTicked(event)) });
    }

    return html`
      <label class="tick">
        <input type="checkbox" checked=${builder.ticked.includes(value.code)} onChange=${tick} />
        <span>${valueView(value)}</span>
      </label>
    `;
  }

  return html`
    <fieldset class="field">
      <legend>${WORDS[builder.purpose].legend}</legend>
      <div class="ticks">${values.values.map(tickView)}</div>
    </fieldset>
  `;
}

/**
 * @param {Builder} builder
 * @param {Values} values
 */
function recodeView(builder, values) {
  if (!isListed(values)) {
    return values.areNumbers
      ? partView("cuts", "Groups begin at", builder)
      : html`<p>It has ${values.count} values, too many to list. Write its recode below.</p>`;
  }

  /** @param {Value} value */
  function groupView(value) {
    /** @param {Event} event */
    function name(event) {
      build({ groups: { ...builder.groups, [value.code]: textOf(event) } });
    }

    const group = builder.groups[value.code] ?? "";
    return html`
      <label class="group">
        <span>${valueView(value)}</span>
        <input type="text" autocomplete="off" placeholder="missing" value=${group} onInput=${name} />
      </label>
    `;
  }

  return html`
    <fieldset class="field">
      <legend>The new group of each value</legend>
      <p class="help">Give two values one name to merge them. Leave a name empty to make the value missing.</p>
      ${values.values.map(groupView)}
    </fieldset>
  `;
}

/** @param {Builder} builder */
function missingView({ keepsMissing }) {
  /** @param {Event} event */
  function tick(event) {
    build({ keepsMissing: isTicked(event) });
  }

  return html`
    <label class="tick field">
      <input type="checkbox" checked=${keepsMissing} onChange=${tick} /> Keep the records that have no value
    </label>
  `;
}

/** @param {Variable} variable */
function chipView(variable) {
  const { title, detail } = describe(variable);
  return html`<div class="chip"><span>${title} <small>${detail}</small></span></div>`;
}

/** @param {Builder} builder */
function nameView(builder) {
  return html`
    <div class="field">
      <label for="builder-name">Name of the new variable</label>
      <input
        id="builder-name"
        type="text"
        autocomplete="off"
        spellcheck=${false}
        value=${builder.name}
        onInput=${withText((text) => edit({ name: text }))}
      />
    </div>
  `;
}

/** @param {Builder} builder */
export function builderView(builder) {
  const isRecode = builder.purpose === "define";
  const variable = allVariables().find(({ name }) => name === builder.variable);
  const values = variable && state.values.get(variable.name);
  const picker = pickerView({
    id: "builder-variable",
    placeholder: variable ? "Search for another" : "Search by name or label",
    offers: (each) => !each.changesInTime && (isRecode || isOfTable(each)),
    onPick: buildOn,
  });
  const content = html`
    <div class="field">
      <label for="builder-variable">Variable</label>
      ${variable && chipView(variable)}
      ${picker}
    </div>
    ${values && (isRecode ? recodeView(builder, values) : conditionView(builder, values))}
    ${values && builder.purpose === "where" && missingView(builder)}
    ${isRecode && nameView(builder)}
    <div class="field">
      <label for="builder-expression">As an expression</label>
      <textarea
        id="builder-expression"
        class="code"
        rows="2"
        spellcheck=${false}
        aria-describedby="builder-help"
        value=${builder.expression}
        onInput=${withText((text) => edit({ expression: text, refusal: null }))}
      ></textarea>
      <p class="help" id="builder-help">
        It follows what you choose. You can also type your own, with and, or, not, missing(x) and if(test, a, b).
      </p>
    </div>
    ${builder.refusal && refusalView("This cannot be used yet", builder.refusal)}
  `;
  const isReady = builder.expression.trim() !== "" && (!isRecode || builder.name.trim() !== "");
  const settings = { ...WORDS[builder.purpose], isReady, onAccept: finishBuilding };
  return dialogView({ ...settings, onClose: () => change({ builder: null }) }, content);
}
