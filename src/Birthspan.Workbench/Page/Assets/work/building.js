// A filter, an outcome or a variable of her own, as she builds it.
import { conditionOf, partsOf, plainName, recodeOf } from "../expressions.js";
import { refusalOf } from "../server.js";
import { change, state } from "../state.js";
import { valueInWords } from "../words.js";
import { choose, fetchValues, revise } from "./asking.js";

/** @type {Omit<Builder, "purpose" | "place" | "name">} */
const NOTHING_CHOSEN = {
  variable: null,
  ticked: [],
  keepsMissing: false,
  from: "",
  to: "",
  cuts: "",
  groups: {},
  expression: "",
  refusal: null,
};

/**
 * @param {Builder["purpose"]} purpose
 * @param {number | null} place The filter or definition to change; null for a new one.
 */
export function beginBuilding(purpose, place = null) {
  const builder = { ...NOTHING_CHOSEN, purpose, place, name: "" };
  if (place !== null) {
    const isDefinition = purpose === "define";
    const parts = isDefinition ? partsOf(state.choices.define[place]) : { expression: state.choices.where[place] };
    Object.assign(builder, parts);
  }

  change({ builder });
}

/**
 * Takes the variable to build on. In a recode, each of its values begins as a group of its own.
 * @param {string} variable
 */
export async function buildOn(variable) {
  edit({ ...NOTHING_CHOSEN, variable });
  try {
    const values = await fetchValues(variable, state.choices.define);
    state.values.set(variable, values);
    if (state.builder?.variable === variable) {
      const name = state.builder.name || `${plainName(variable)}_groups`;
      build({ name, groups: Object.fromEntries(values.values.map((value) => [value.code, valueInWords(value)])) });
    }
  } catch (error) {
    edit({ refusal: refusalOf(error) });
  }
}

/**
 * Changes what is ticked or typed, and writes the expression anew.
 * @param {Partial<Builder>} changes
 */
export function build(changes) {
  const builder = { .../** @type {Builder} */ (state.builder), ...changes };
  const values = /** @type {Values} */ (state.values.get(builder.variable ?? ""));
  const expression = builder.purpose === "define" ? recodeOf(builder, values) : conditionOf(builder, values);
  edit({ ...changes, expression, refusal: null });
}

/** @param {Partial<Builder>} changes */
export function edit(changes) {
  change({ builder: state.builder && { ...state.builder, ...changes } });
}

/** Uses the expression. A definition is tried first, since a wrong one would otherwise show only when it is used. */
export async function finishBuilding() {
  const { purpose, place, name, expression } = /** @type {Builder} */ (state.builder);
  if (purpose === "outcome") {
    change({ builder: null });
    choose({ outcome: [expression] });
  } else if (purpose === "where") {
    change({ builder: null });
    revise({ where: placed(state.choices.where, place, expression) });
  } else {
    const define = placed(state.choices.define, place, `${name.trim()} = ${expression}`);
    try {
      await fetchValues(name.trim(), define);
      change({ builder: null });
      revise({ define });
    } catch (error) {
      edit({ refusal: refusalOf(error) });
    }
  }
}

/**
 * @param {string[]} items
 * @param {number | null} place
 * @param {string} item
 */
function placed(items, place, item) {
  return place === null ? [...items, item] : items.with(place, item);
}
