// All that the page knows. The screens are drawn from it, and from nothing else.

/** @type {State} */
export const state = {
  program: null,
  opened: null,
  screen: "open",
  ending: null,
  question: "",
  choices: { where: [], define: [], ofQuestion: {} },
  form: null,
  answer: null,
  refusal: null,
  asking: null,
  busy: null,
  trouble: null,
  mending: null,
  browsing: null,
  builder: null,
  picker: null,
  values: new Map(),
  language: "command",
  copied: false,
  isDragging: false,
};

let draw = () => {};

/** @param {() => void} drawPage */
export function onChange(drawPage) {
  draw = drawPage;
}

/**
 * Changes the state, and draws the page again.
 * @param {Partial<State>} changes
 */
export function change(changes) {
  Object.assign(state, changes);
  draw();
}
