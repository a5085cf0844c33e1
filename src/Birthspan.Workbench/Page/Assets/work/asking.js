// Her choices, the request that they make, and its answer.
import { definitionsUsedBy, partsOf, plainName } from "../expressions.js";
import { currentQuestion, entryOf, possibleQuestions } from "../questions.js";
import { call, refusalOf } from "../server.js";
import { change, state } from "../state.js";
import { namesOfSurveys, readAddress, recall, remember, writeAddress } from "./remembering.js";

/** The milliseconds without a key after which what she has typed is asked. */
const PAUSE_IN_TYPING = 350;

let typing = 0;

/** The options of the present question. */
export function chosen() {
  return state.choices.ofQuestion[state.question] ?? {};
}

/**
 * Shows a screen, as a step that Back undoes.
 * @param {State["screen"]} screen
 * @param {string} [question]
 */
export function go(screen, question = state.question) {
  show(screen, question);
  writeAddress();
}

/** Shows what the address holds. An analysis of a survey that is no longer open is not made of another. */
export function followAddress() {
  const place = readAddress();
  const question = possibleQuestions().find(({ id }) => id === place?.question);
  if (place?.screen === "ask" && place.survey === namesOfSurveys() && question) {
    const ofQuestion = { ...state.choices.ofQuestion, [question.id]: place.options ?? {} };

    // Going back does not unmake the variables that she has made since.
    const earlier = place.define ?? [];
    const names = earlier.map((definition) => partsOf(definition).name);
    const later = state.choices.define.filter((definition) => !names.includes(partsOf(definition).name));
    state.choices = { where: place.where ?? [], define: [...earlier, ...later], ofQuestion };
    state.values = new Map();
    remember(keyOfChoices(), state.choices);
    show("ask", question.id);
  } else if (place?.screen === "mend" && state.mending) {
    show("mend", state.question);
  } else {
    show(place?.screen === "open" || !state.opened ? "open" : "questions", state.question);
  }
}

/**
 * Sets options of the present question. One with no values goes back to its default.
 * @param {Options} options
 * @param {{isTyping?: boolean}} how
 */
export function choose(options, { isTyping = false } = {}) {
  const given = Object.entries({ ...chosen(), ...options }).filter(([, values]) => values.length > 0);
  const ofQuestion = { ...state.choices.ofQuestion, [state.question]: Object.fromEntries(given) };
  revise({ ofQuestion }, { isTyping });
}

/**
 * Changes her choices, and asks again.
 * @param {Partial<Choices>} changes
 * @param {{isTyping?: boolean}} how
 */
export function revise(changes, { isTyping = false } = {}) {
  const values = changes.define ? new Map() : state.values;
  change({ choices: { ...state.choices, ...changes }, values });
  remember(keyOfChoices(), state.choices);
  clearTimeout(typing);
  if (isTyping) {
    typing = setTimeout(askAgain, PAUSE_IN_TYPING);
  } else {
    askAgain();
  }
}

/** Puts the present question back as it began. */
export function startAgain() {
  const ofQuestion = { ...state.choices.ofQuestion, [state.question]: startOf(currentQuestion()) };
  revise({ ofQuestion });
}

/** Takes up the choices that she last made for what is open. */
export function recallChoices() {
  const kept = /** @type {Choices | undefined} */ (recall(keyOfChoices()));
  const given = state.program?.definitions ?? [];
  const choices = { where: [], define: [], ofQuestion: {}, ...kept };
  state.choices = given.length > 0 ? { ...choices, define: given } : choices;
  state.values = new Map();
}

/**
 * Her filters, and those of her own variables that they or some options use.
 * @param {Options} options
 */
export function domainFor(options) {
  const { where, define } = state.choices;
  return { where, define: definitionsUsedBy(define, [...where, ...Object.values(options).flat()]) };
}

/** Computes the present question. A newer request cancels an older one. */
export async function ask() {
  state.asking?.cancel();
  const stopper = new AbortController();
  const asking = { progress: { stage: "Computing", share: null }, cancel: () => stopper.abort() };
  const asked = argumentsOf(currentQuestion());
  change({ asking });

  /** @param {Progress} progress */
  function onProgress(progress) {
    Object.assign(asking, { progress });
    change({});
  }

  /** @type {Partial<State>} */
  let outcome;
  try {
    change({ form: await call("form", asked, { signal: stopper.signal }) });
    const result = isComplete(asked) ? await call("show", asked, { signal: stopper.signal, onProgress }) : null;
    outcome = { answer: result && { result, asked }, refusal: null };
  } catch (error) {
    outcome = { answer: null, refusal: refusalOf(error) };
  }

  if (state.asking === asking) {
    change({ ...outcome, asking: null, copied: false });
  }
}

/**
 * The values of a variable, which are fetched when they are first wanted.
 * @param {string} variable
 */
export function valuesOf(variable) {
  const known = state.values;
  if (!known.has(variable)) {
    known.set(variable, null);
    fetchValues(variable, state.choices.define).then(
      (values) => {
        known.set(variable, values);
        change({});
      },
      // The request that uses the variable says what is wrong with it.
      () => {},
    );
  }

  return known.get(variable) ?? null;
}

/**
 * @param {string} variable
 * @param {string[]} definitions
 * @returns {Promise<Values>}
 */
export function fetchValues(variable, definitions) {
  const define = definitionsUsedBy(definitions, [variable]);
  return call("values", { survey: state.opened?.number, variable, define });
}

/**
 * A name by which a request can have a variable. One with a comma, a colon or a star gets a second name.
 * @param {string} name
 */
export function usableName(name) {
  if (!/[,:*]/.test(name)) {
    return name;
  }

  const { define } = state.choices;
  const expression = `\`${name}\``;
  const earlier = define.map(partsOf).find((definition) => definition.expression === expression);
  if (earlier) {
    return earlier.name;
  }

  const taken = [...define.map(partsOf), ...(state.opened?.variables ?? [])].map((other) => other.name.toLowerCase());
  let alias = plainName(name);
  while (taken.includes(alias.toLowerCase())) {
    alias += "_";
  }

  change({ choices: { ...state.choices, define: [...define, `${alias} = ${expression}`] } });
  return alias;
}

/**
 * Whether a question takes a frequency table.
 * @param {Entry} entry
 */
export function takesTable(entry) {
  return entry.input === "frequencies" || entry.options.some((field) => field.name === "counts");
}

function askAgain() {
  writeAddress();
  if (state.screen === "ask") {
    ask();
  }
}

function keyOfChoices() {
  return `choices for ${namesOfSurveys()}`;
}

/** @param {Question} question */
function startOf(question) {
  const surveys = state.opened?.surveys ?? [];
  const background = surveys[0]?.background.filter((name) => surveys.every((each) => each.background.includes(name)));
  return question.start?.({ background: background ?? [], isRegister: surveys.some((each) => each.isRegister) }) ?? {};
}

/**
 * @param {State["screen"]} screen
 * @param {string} question
 */
function show(screen, question) {
  clearTimeout(typing);
  const { asking } = state;
  const isNew = screen !== state.screen || question !== state.question;
  Object.assign(state, { screen, question, asking: null, builder: null, picker: null, trouble: null });
  asking?.cancel();
  if (isNew) {
    Object.assign(state, { form: null, answer: null, refusal: null });
  }

  if (screen === "ask") {
    state.choices.ofQuestion[question] ??= startOf(currentQuestion());
    ask();
  }

  change({});
  if (isNew && document.activeElement?.id !== "question") {
    document.querySelector("h1")?.focus();
    scrollTo(0, 0);
  }
}

/**
 * A question that takes a table has nothing to compute until she gives one.
 * @param {{frequencies?: string}} asked
 */
function isComplete(asked) {
  return !takesTable(entryOf(currentQuestion())) || Boolean(asked.frequencies?.trim());
}

/**
 * The arguments of the protocol's methods.
 * @param {Question} question
 */
function argumentsOf(question) {
  const entry = entryOf(question);
  const { table, crossed, all, frequencies, scenario, set, ...own } = chosen();

  /** @type {Options} */
  const given = { ...own, ...(entry.input === "survey" ? domainFor(own) : {}) };

  /** @type {Record<string, string[] | true>} */
  const options = {};
  for (const field of entry.options) {
    const values = (given[field.name] ?? []).filter((value) => value.trim() !== "");
    const isEachAlone = field.name === "by" && values.length > 1 && !crossed;
    if (values.length > 0) {
      options[isEachAlone ? "each" : field.name] = field.kind === "flag" ? true : values;
    }
  }

  return {
    survey: state.opened?.number,
    request: { version: 1, command: entry.name, table: table?.[0], options },
    all: all !== undefined,
    frequencies: frequencies?.[0],
    scenario: scenario?.[0],
    set: set?.filter((line) => line.trim() !== ""),
  };
}
