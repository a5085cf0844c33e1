// Turns what she has ticked and typed into the expressions that the command line takes too.

/** A number with no more values than this may be a set of codes, and is ticked as one. */
const MOST_TICKED = 15;

/**
 * A name that needs no backquotes.
 * @param {string} name
 */
export function plainName(name) {
  const words = name.split(/[^\p{L}\p{N}]+/u).filter((word) => word !== "");
  return (/^\p{L}/u.test(words[0] ?? "") ? words : ["v", ...words]).join("_");
}

/**
 * A name with spaces or signs goes in backquotes.
 * @param {string} name
 */
function nameOf(name) {
  return /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name) ? name : `\`${name}\``;
}

/**
 * A text that holds a double quote goes in single ones, between which an apostrophe is written twice.
 * @param {string} text
 */
function quoted(text) {
  return text.includes('"') ? `'${text.replaceAll("'", "''")}'` : `"${text}"`;
}

/**
 * @param {string} code
 * @param {Values} values
 */
function literalOf(code, values) {
  return values.areNumbers ? code : quoted(code);
}

/**
 * The numbers of a list as it is typed, with commas or spaces between them.
 * @param {string} text
 */
export function numbersIn(text) {
  return text.split(/[\s,;]+/).filter((number) => number !== "");
}

/**
 * Whether a variable's values are ticked one by one, and not given as a range.
 * @param {Values} values
 */
export function isListed(values) {
  return values.values.length > 0 && (!values.isAmount || values.count <= MOST_TICKED);
}

/**
 * A test of one variable; empty until something is chosen. An outcome with no range is the number itself.
 * @param {Builder} builder
 * @param {Values} values
 */
export function conditionOf(builder, values) {
  const tests = [testOf(builder, values), builder.keepsMissing ? `missing(${nameOf(builder.variable ?? "")})` : ""];
  return tests.filter((test) => test !== "").join(" or ");
}

/**
 * @param {Builder} builder
 * @param {Values} values
 */
function testOf({ purpose, variable, ticked, from, to }, values) {
  const name = nameOf(variable ?? "");
  if (isListed(values)) {
    const codes = values.values.filter(({ code }) => ticked.includes(code)).map(({ code }) => literalOf(code, values));
    if (codes.length === 0) {
      return "";
    }

    // A short condition takes a text in any case of letters, where a list takes it as it is spelt.
    const hasTwins = new Set(values.values.map(({ code }) => code.toLowerCase())).size < values.values.length;
    return codes.length === 1 && !hasTwins ? `${name} = ${codes[0]}` : `${name} in (${codes.join(", ")})`;
  }

  if (!values.areNumbers) {
    return from === "" ? "" : `${name} = ${quoted(from)}`;
  }

  const ends = [from.trim() && `${name} >= ${from.trim()}`, to.trim() && `${name} <= ${to.trim()}`];
  const range = ends.filter((end) => end !== "").join(" and ");
  return range === "" && purpose === "outcome" ? name : range;
}

/**
 * New groups of one variable; empty until something is chosen. Values that are given one name are merged.
 * @param {Builder} builder
 * @param {Values} values
 */
export function recodeOf({ variable, groups, cuts }, values) {
  const name = nameOf(variable ?? "");
  if (!isListed(values)) {
    const lowerEnds = numbersIn(cuts);
    return lowerEnds.length === 0 ? "" : `cut(${name}, ${lowerEnds.join(", ")})`;
  }

  /** @type {Map<string, string[]>} */
  const codesOfGroup = new Map();
  for (const { code } of values.values) {
    const group = (groups[code] ?? "").trim();
    codesOfGroup.set(group, [...(codesOfGroup.get(group) ?? []), literalOf(code, values)]);
  }

  const rules = [...codesOfGroup].map(([group, codes]) => `${codes.join(", ")}: ${group ? quoted(group) : "missing"}`);
  return `recode(${name}, ${rules.join(", ")})`;
}

/**
 * The variable and the codes of a condition that was built by ticking numbers; null for any other.
 * @param {string} condition
 */
export function codesIn(condition) {
  const found = /^(?<name>[\w.-]+) (?:= (?<one>\d+)|in \((?<several>[\d, ]+)\))$/.exec(condition)?.groups;
  return found ? { name: found.name, codes: numbersIn(found.one ?? found.several) } : null;
}

/**
 * The two sides of "edu = recode(…)".
 * @param {string} definition
 */
export function partsOf(definition) {
  const sign = definition.indexOf("=");
  return { name: definition.slice(0, sign).trim(), expression: definition.slice(sign + 1).trim() };
}

/**
 * The definitions that some texts use, or that those use in turn. A command then holds no others.
 * @param {string[]} definitions
 * @param {string[]} texts
 */
export function definitionsUsedBy(definitions, texts) {
  const words = texts.map((text) => text.toLowerCase());
  const used = [];
  for (const definition of definitions.toReversed()) {
    const { name, expression } = partsOf(definition.toLowerCase());
    if (words.some((text) => mentions(text, name))) {
      used.unshift(definition);
      words.push(expression);
    }
  }

  return used;
}

/**
 * Whether a name stands in a text by itself, and not as the beginning or end of a longer word.
 * @param {string} text
 * @param {string} name
 */
function mentions(text, name) {
  const pieces = text.split(name);
  return pieces.slice(1).some((after, place) => !/\p{L}$/u.test(pieces[place]) && !/^\p{L}/u.test(after));
}
