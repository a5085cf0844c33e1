// The questions by which the page is organised. A command that is not here gets a question from its catalogue entry.
// Their titles come from the program, whose messages name them.
import { state } from "./state.js";

const SPACING = "The wait between births";
const SHORT = "Short intervals";
const FERTILITY = "Fertility, and the parts of an interval";
const DATA = "The data";
const MODELS = "The papers' models";
const OTHER = "Other analyses";
const CALCULATORS = "Calculators, which need no survey";

export const TOPICS = [SPACING, SHORT, FERTILITY, DATA, MODELS, OTHER, CALCULATORS];

/**
 * The intervals of the last ten years, as in the report. A register has no one interview to count back from.
 * @param {Traits} survey
 * @returns {Options}
 */
function recent(survey) {
  return survey.isRegister ? {} : { "started-within": ["120"] };
}

/**
 * The usual background variables that a survey has.
 * @param {Traits} survey
 */
function background(survey) {
  return ["residence", "education", "wealth"].filter((name) => survey.background.includes(name));
}

/** @type {Omit<Question, "title">[]} */
const KNOWN = [
  {
    id: "wait",
    command: "lifetable",
    topic: SPACING,
    about: "The median wait to the next birth, from a life table that counts open intervals too.",
    shown: ["by", "started-within"],
    tables: { summary: "Median and quartiles", survival: "Month by month", differences: "Test of differences" },
    start: recent,
  },
  {
    id: "longer",
    command: "hazards",
    topic: SPACING,
    about: "A regression of the wait, other things being equal. A hazard ratio under 1 means a longer wait.",
    shown: ["covariates", "model", "started-within"],
    tables: {
      coefficients: "Crude and adjusted",
      tests: "Joint tests",
      baseline: "Baseline",
      proportionality: "Are hazards proportional?",
    },
    skips: ["crude", "side-by-side"],
    start: (survey) => ({ ...recent(survey), covariates: [...background(survey).slice(0, 2), "order"] }),
  },
  {
    id: "trend",
    command: "trends",
    topic: SPACING,
    about: "The median wait in each calendar period, at the same ages in every period.",
    shown: ["by", "periods", "years"],
    tables: { periods: "By period", change: "Test of the change" },
    needsHistories: true,
  },
  {
    id: "recent",
    command: "preceding",
    topic: SPACING,
    about: "The table of DHS reports: recent births by the months since the birth before.",
    shown: ["by", "months-before"],
    tables: { summary: "Distribution and median", differences: "Test of differences" },
    needsHistories: true,
  },
  {
    id: "short",
    command: "describe",
    topic: SHORT,
    about: "The share of recent births that came soon after another, in each group. Any other outcome will do too.",
    shown: ["outcome", "by", "months-before"],
    start: (survey) => ({ outcome: ["interval < 33"], by: background(survey) }),
    needsHistories: true,
  },
  {
    id: "determinants",
    command: "regress",
    topic: SHORT,
    about: "Crude and adjusted odds ratios of a short interval, or of any other outcome of births or women.",
    shown: ["outcome", "covariates", "model"],
    tables: { coefficients: "Crude and adjusted", tests: "Joint tests" },
    skips: ["crude", "side-by-side"],
    start: (survey) => ({ outcome: ["interval < 33"], covariates: [...background(survey), "birth-order"] }),
    needsHistories: true,
  },
  {
    id: "harm",
    command: "mortality",
    topic: SHORT,
    about: "Infant and child mortality by the interval before the birth, and DHS's table of high-risk births.",
    shown: ["by", "covariates", "months-before"],
    tables: { rates: "Death rates", risk: "High-risk births", coefficients: "Regression", tests: "Joint tests" },
    skips: ["crude", "side-by-side"],
    start: (survey) => ({
      covariates: ["interval:0,18,24,36,48", "birth-order", "age-at-birth:20,35", ...background(survey).slice(0, 2)],
      reference: ["interval=36-47"],
    }),
    needsHistories: true,
  },
  {
    id: "another",
    command: "progression",
    topic: FERTILITY,
    about: "Parity progression ratios: of women with so many children, the share who have one more.",
    shown: ["by", "method"],
    tables: { ratios: "By parity", summary: "Implied family size" },
    needsHistories: true,
  },
  {
    id: "fertility",
    command: "rates",
    topic: FERTILITY,
    about: "The total fertility rate and the rates by age, by DHS's rules.",
    shown: ["by", "units", "mean-open", "months-before"],
    tables: {
      summary: "Total fertility",
      "age-specific": "By age",
      regression: "Against open intervals",
      "regression-points": "Its points",
      prediction: "Its predictions",
    },
    start: (survey) => ({ units: background(survey).slice(0, 2), "mean-open": ["30,45"] }),
    needsHistories: true,
  },
  {
    id: "postpartum",
    command: "postpartum",
    topic: FERTILITY,
    about: "Amenorrhoea, abstinence and breastfeeding after a birth.",
    shown: ["by", "method"],
    tables: { summary: "Median and mean", "current-status": "Month by month", survival: "Month by month" },
    needsHistories: true,
  },
  {
    id: "conceive",
    command: "fecundability",
    topic: FERTILITY,
    about: "The monthly chance of conceiving, from the wait between first union and first birth.",
    shown: ["by", "method", "dead-time"],
    tables: { summary: "Estimates", fit: "Observed and fitted", test: "Test of the fit" },
  },
  {
    id: "trust",
    command: "quality",
    topic: DATA,
    about: "Heaping on round numbers, imputed and displaced dates, and the records that are left out.",
    shown: ["by", "plan"],
    tables: {
      digits: "Digit preference",
      heaping: "Heaping",
      imputation: "Imputed dates",
      "imputed-intervals": "Imputed intervals",
      displacement: "Displaced births",
      checks: "Checks",
      exclusions: "Left out",
    },
  },
  {
    id: "lengths",
    command: "intervals",
    topic: DATA,
    about: "Plain means and distributions of each kind of interval. Each kind has a bias of its own.",
    shown: ["by", "plan", "at-age", "between-ages", "standardize"],
    tables: {
      summary: "Means",
      distribution: "Distribution",
      months: "Single months",
      differences: "Test of differences",
      standardized: "Standardised",
      indirect: "Indirectly standardised",
      correlation: "Correlations",
    },
  },
  {
    id: "read",
    command: "inspect",
    topic: DATA,
    about: "The counts, and the column that was taken for each role, with the reason.",
    shown: [],
    tables: { summary: "Counts", columns: "Columns" },
  },
  {
    id: "renewal",
    command: "renewal",
    topic: MODELS,
    about: "One model for closed and open intervals together.",
    shown: ["by", "amenorrhoea", "under-age"],
    tables: { summary: "Estimates", stopping: "Stopping", fit: "Observed and fitted" },
    needsHistories: true,
  },
  {
    id: "under-way",
    command: "straddling",
    topic: MODELS,
    about: "The intervals under way at the interview: how many will close, and their length when they do.",
    shown: ["by"],
    tables: { summary: "Estimates", fit: "Observed and fitted", hazards: "Hazards" },
    needsHistories: true,
  },
  {
    id: "limiting",
    command: "contraception",
    topic: MODELS,
    about: "It infers the use of contraception from births in a window. It is not reported use.",
    shown: ["by", "method", "between-ages"],
    tables: { summary: "Estimates", counts: "Births in the window", intervals: "Intervals in the window" },
    start: () => ({ method: ["histories"], "between-ages": ["25,35"] }),
    needsHistories: true,
  },
  {
    id: "conception-rate",
    command: "conception-rate",
    topic: MODELS,
    about: "Shukla, Tiwari and Yadava's model as published. It is far too low where women stop bearing children.",
    shown: ["by", "dead-time", "min-duration"],
    tables: { summary: "Estimates", fit: "Observed and fitted" },
    needsHistories: true,
  },
  {
    id: "fit",
    command: "model fit",
    topic: CALCULATORS,
    about: "The papers' laws, fitted to a table of interval lengths such as one from a book.",
    shown: ["plan", "law", "dead-time", "window"],
    tables: { summary: "Estimates", fit: "Observed and expected" },
    start: () => ({ "dead-time": ["12"] }),
  },
];

/**
 * A question that begins with the catalogue's own example.
 * @param {Entry} entry
 * @returns {Question}
 */
function questionOf(entry) {
  const inExample = entry.options.filter((field) => field.example.length > 0);
  const shown = entry.options.filter((field) => field.isRequired || inExample.includes(field) || field.name === "by");
  return {
    id: entry.name.replaceAll(" ", "-"),
    command: entry.name,
    topic: entry.input === "survey" ? OTHER : CALCULATORS,
    title: entry.title,
    about: entry.summary,
    shown: shown.map((field) => field.name),
    start: () => Object.fromEntries(inExample.map((field) => [field.name, field.example])),
  };
}

function allQuestions() {
  const catalogue = state.program?.catalogue ?? [];
  const others = catalogue.filter((entry) => !KNOWN.some((question) => question.command === entry.name));
  const known = KNOWN.map((question) => ({ ...question, title: entryOf(question).title }));
  return [...known, ...others.map(questionOf)];
}

/** @param {{command: string}} question */
export function entryOf(question) {
  return /** @type {Entry} */ (state.program?.catalogue.find((entry) => entry.name === question.command));
}

/** The questions that can be asked of what is open. */
export function possibleQuestions() {
  const hasHistories = state.opened?.surveys.every((survey) => !survey.isRegister);
  return allQuestions().filter((question) => {
    const needsSurvey = entryOf(question).input === "survey";
    return !needsSurvey || (state.opened !== null && (hasHistories || !question.needsHistories));
  });
}

export function currentQuestion() {
  const questions = allQuestions();
  return questions.find((question) => question.id === state.question) ?? questions[0];
}
