// An option that takes variables: those that are chosen, each with its cuts and reference group, and a search for more.
import { numbersIn } from "../expressions.js";
import { html, isTicked, textOf } from "../html.js";
import { state } from "../state.js";
import { describe, exampleOfCuts, valueInWords } from "../words.js";
import { choose, chosen, valuesOf } from "../work/asking.js";
import { allVariables, isOfTable, pickerView } from "./picker.js";

/**
 * The variable in "v133:0,1,7".
 * @param {string} item
 */
function nameIn(item) {
  return item.split(":")[0];
}

/** @param {string} name */
function variableNamed(name) {
  return allVariables().find((variable) => variable.name === name);
}

/** @param {string} item */
function titleOf(item) {
  const titles = item.split("*").map((part) => {
    const variable = variableNamed(nameIn(part));
    return variable ? describe(variable).title : part;
  });
  return titles.join(" × ");
}

/**
 * The reference groups that are chosen, but for that of one variable.
 * @param {string} name
 */
function otherReferences(name) {
  return (chosen().reference ?? []).filter((reference) => !reference.startsWith(`${name}=`));
}

/**
 * @param {Field} field
 * @param {string} item
 */
function cutsView(field, item) {
  const name = nameIn(item);

  /** @param {Event} event */
  function cut(event) {
    const cuts = numbersIn(textOf(event)).join(",");
    const changed = cuts === "" ? name : `${name}:${cuts}`;
    const items = chosen()[field.name].map((other) => other.split("*").map((part) => (part === item ? changed : part)));
    const references = field.hasProducts ? { reference: otherReferences(name) } : null;
    choose({ [field.name]: items.map((parts) => parts.join("*")), ...references });
  }

  const cuts = item.slice(name.length + 1).replaceAll(",", ", ");
  return html`
    <label class="inline">
      Groups begin at
      <input key=${cuts} type="text" placeholder=${exampleOfCuts(name)} defaultValue=${cuts} onChange=${cut} />
    </label>
  `;
}

/**
 * @param {string} item
 * @param {Value[]} groups
 */
function referenceView(item, groups) {
  const name = nameIn(item);
  const present = chosen().reference?.find((reference) => reference.startsWith(`${name}=`)) ?? "";

  /** @param {Event} event */
  function refer(event) {
    choose({ reference: [...otherReferences(name), textOf(event)].filter((reference) => reference !== "") });
  }

  return html`
    <label class="inline">
      Measured against
      <select value=${present} onChange=${refer}>
        <option value="">the usual group</option>
        ${groups.map((group) => html`<option value=${`${name}=${group.code}`}>${valueInWords(group)}</option>`)}
      </select>
    </label>
  `;
}

/**
 * @param {Field} field
 * @param {string} item
 */
function itemView(field, item) {
  const name = nameIn(item);
  const variable = item.includes("*") ? undefined : variableNamed(name);
  const values = variable && !variable.changesInTime ? valuesOf(name) : null;
  const hasCuts = item.includes(":");
  const canBeCut = variable && name !== "order" && (hasCuts || values?.isAmount || variable.changesInTime);
  const isFactor = field.hasProducts && values && (hasCuts || values.isFactor);
  const groups = isFactor ? (valuesOf(item)?.groups ?? []) : [];

  function remove() {
    const others = chosen()[field.name].filter((other) => other !== item && !other.split("*").includes(item));
    const references = field.hasProducts && variable ? { reference: otherReferences(name) } : null;
    choose({ [field.name]: others, ...references });
    document.getElementById(field.name)?.focus();
  }

  return html`
    <li key=${item.replace(/:[^*]*/g, "")}>
      <div class="chip">
        <span>${titleOf(item)} ${variable?.kind === "column" && variable.label && html`<small>${name}</small>`}</span>
        <button type="button" class="remove" aria-label=${`Remove ${titleOf(item)}`} onClick=${remove}>×</button>
      </div>
      ${canBeCut && cutsView(field, item)} ${groups.length > 1 && referenceView(item, groups)}
    </li>
  `;
}

/**
 * @param {Field} field
 * @param {string[]} items
 */
function productsView(field, items) {
  const alone = items.filter((item) => !item.includes("*"));
  const pairs = alone.flatMap((one, place) => alone.slice(place + 1).map((other) => `${one}*${other}`));
  const offered = pairs.filter((pair) => !items.includes(pair));
  if (offered.length === 0) {
    return null;
  }

  /** @param {Event} event */
  function add(event) {
    choose({ [field.name]: [...items, textOf(event)] });
  }

  return html`
    <select class="quiet" aria-label="Add an interaction" value="" onChange=${add}>
      <option value="">Add an interaction…</option>
      ${offered.map((pair) => html`<option value=${pair}>${titleOf(pair)}</option>`)}
    </select>
  `;
}

function crossingView() {
  /** @param {Event} event */
  function cross(event) {
    choose({ crossed: isTicked(event) ? ["true"] : [] });
  }

  return html`
    <label class="tick">
      <input type="checkbox" checked=${"crossed" in chosen()} onChange=${cross} /> Cross them, in place of each alone
    </label>
  `;
}

/** @param {Field} field */
export function variablesFieldView(field) {
  const items = chosen()[field.name] ?? [];
  const takesTime = field.hasProducts && state.form?.command === "hazards";

  /** @param {Variable} variable */
  function offers(variable) {
    const isChosen = items.some((item) => nameIn(item) === variable.name);
    return isOfTable(variable) && (takesTime || !variable.changesInTime) && !isChosen;
  }

  const picker = pickerView({
    id: field.name,
    placeholder: "Add a variable by name or label",
    offers,
    onPick: (name) => choose({ [field.name]: [...items, name] }),
  });
  const canCross = field.name === "by" && items.length > 1 && state.form?.canCross;
  return html`
    <div class="field" key=${field.name}>
      <label for=${field.name}>${field.label}</label>
      ${items.length > 0 && html`<ul class="chips">${items.map((item) => itemView(field, item))}</ul>`}
      ${picker} ${field.hasProducts && productsView(field, items)} ${canCross && crossingView()}
    </div>
  `;
}
