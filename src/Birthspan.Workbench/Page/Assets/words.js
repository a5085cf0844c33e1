// Codes of the catalogue, and names of variables, in words.

/** @type {Record<string, string>} */
const CHOICES = {
  "kaplan-meier": "Kaplan-Meier",
  linearized: "By linearisation",
  "closed-open": "Closed and open",
  "last-closed-open": "Last closed and open (biased)",
  "srinivasan-1": "Srinivasan's rule I",
  "srinivasan-2": "Srinivasan's rule II",
  cox: "Cox",
  piecewise: "Piecewise exponential",
  cure: "Cure: stopping and spacing apart",
  logistic: "Logistic: odds ratios",
  poisson: "Poisson: prevalence ratios",
  linear: "Linear: differences",
  period: "From recent births",
  cohort: "From women of 40 or more",
  "open-interval": "From open intervals (Srinivasan)",
  "paired-cohort": "Paired cohorts (Brass and Juárez)",
  likelihood: "Maximum likelihood",
  counts: "Counts of births",
  histories: "Whole histories",
};

/**
 * The unit for which the hint of an option stands.
 * @type {Record<string, string>}
 */
export const UNITS = { MONTHS: "months", YEARS: "years", SHARE: "from 0 to 1" };

/** @param {string} text */
export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * "Last closed" for last-closed.
 * @param {string} code
 */
export function inWords(code) {
  return capital(code.replaceAll("-", " "));
}

/** @param {string} choice */
export function choiceInWords(choice) {
  return CHOICES[choice] ?? inWords(choice);
}

/**
 * What a variable is called, and what more is said of it.
 * @param {Variable} variable
 */
export function describe({ name, label, kind }) {
  if (kind === "column") {
    return label ? { title: capital(label), detail: name } : { title: name, detail: "" };
  }

  return { title: kind === "own" ? name : inWords(name), detail: label ?? "" };
}

/**
 * Some cuts that would suit a variable.
 * @param {string} name
 */
export function exampleOfCuts(name) {
  const isYear = ["period", "birth-year", "calendar-year"].includes(name);
  const isLength = ["interval", "previous-interval", "months"].includes(name);
  if (isYear || isLength) {
    return isYear ? "such as 2000, 2010" : "such as 0, 24, 36";
  }

  return "such as 15, 25, 35";
}

/** @param {Value} value */
export function valueInWords({ code, label }) {
  return label ?? code;
}

/** @param {string} path */
export function fileNameOf(path) {
  return path.split(/[\\/]/).findLast((step) => step !== "") ?? path;
}

/** @param {number} bytes */
export function sizeInWords(bytes) {
  const megabytes = bytes / 1e6;
  if (megabytes < 1) {
    return `${Math.ceil(bytes / 1e3)} kB`;
  }

  return megabytes < 1000 ? `${Math.round(megabytes)} MB` : `${(megabytes / 1000).toFixed(1)} GB`;
}
