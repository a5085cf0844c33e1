// The roles that the columns of her own table can have, and the map that her choices make.
import { state } from "../state.js";

/** @type {Record<Shape, string>} */
export const SHAPES = {
  long: "A row for each birth",
  wide: "A row for each woman, with her births in numbered columns",
  durations: "A row for each interval, with its length",
};

/** @type {Role[]} */
const DESIGN = [
  { name: "weight", label: "Sampling weight" },
  { name: "cluster", label: "Cluster (primary sampling unit)" },
  { name: "stratum", label: "Stratum" },
];

/**
 * @param {Shape} shape
 * @returns {Role[]}
 */
function ofHistories(shape) {
  return [
    { name: "woman_id", label: "The woman's number or name", isRequired: shape === "long" },
    { name: "woman_birth", label: "Her date of birth", isRequired: true, isDate: true },
    { name: "interview", label: "Date of the interview", isRequired: true, isDate: true },
    { name: "birth_date", label: "The child's date of birth", isRequired: true, isDate: true, isOfBirth: true },
    ...DESIGN,
    { name: "union_date", label: "Date of her first union", isDate: true },
    { name: "sex", label: "The child's sex", isOfBirth: true },
    { name: "alive", label: "Whether the child is alive", isOfBirth: true },
    { name: "age_at_death", label: "Age at death, in months", isOfBirth: true },
  ];
}

/** @type {Role[]} */
const OF_INTERVALS = [
  { name: "woman_id", label: "The woman's number or name", isRequired: true },
  { name: "order", label: "Her births before the interval", isRequired: true },
  { name: "event", label: "Whether a birth ended it (1) or not (0)", isRequired: true },
  { name: "months", label: "Its length, if in months", isRequired: true },
  { name: "years", label: "Its length, if in years", isRequired: true },
  { name: "age_at_start", label: "Her age when it began" },
  { name: "start", label: "The date on which it began", isDate: true },
  ...DESIGN,
];

/** @param {Mending} mending */
export function rolesOf({ isKnown, shape }) {
  if (isKnown) {
    return DESIGN;
  }

  return shape === "durations" ? OF_INTERVALS : ofHistories(shape);
}

/**
 * The roles that few files need, which fold away.
 * @param {Mending} mending
 */
export function rareRolesOf(mending) {
  const usual = rolesOf(mending).map(({ name }) => name);
  const all = mending.shape === "durations" ? [] : (state.program?.roles ?? []);
  return all.filter(({ name }) => !usual.includes(name));
}

/**
 * The column that is taken for a role unless she says otherwise: its layout's, or one with the role's own name.
 * @param {Role} role
 * @param {Mending} mending
 */
export function usualColumnOf(role, { preview, shape, found }) {
  if (found?.[role.name]) {
    return found[role.name];
  }

  const isNumbered = role.isOfBirth && shape === "wide";
  const names = isNumbered ? [] : (preview?.columns.map(({ name }) => name) ?? []);
  return names.find(
    (name) =>
      name
        .trim()
        .toLowerCase()
        .replace(/[\s.-]+/g, "_") === role.name,
  );
}

/**
 * The required roles that have no column yet.
 * @param {Mending} mending
 */
export function lackingIn(mending) {
  const roles = rolesOf(mending);
  const filled = roles
    .filter((role) => mending.roles[role.name] || usualColumnOf(role, mending))
    .map(({ name }) => name);
  const hasLength = filled.includes("months") || filled.includes("years");
  const lacking = roles.filter((role) => role.isRequired && !filled.includes(role.name));
  return lacking.filter(({ name }) => name !== "years" && !(name === "months" && hasLength));
}

/**
 * How the file is to be read, with her choices as its map.
 * @param {Mending} mending
 * @returns {Reading}
 */
export function readingOf(mending) {
  const { reading, roles, shape } = mending;
  const offered = [...OF_INTERVALS, ...(state.program?.roles ?? [])].map(({ name }) => name);
  const ofShape = [...rolesOf(mending), ...rareRolesOf(mending)].map(({ name }) => name);

  // A role that only the command line offers is kept as it was given.
  const kept = Object.entries(roles).filter(
    ([role, column]) => column !== "" && (ofShape.includes(role) || !offered.includes(role)),
  );
  const ofBirths = reading.layout === "durations" ? undefined : reading.layout;
  const layout = shape === "durations" && !ofBirths ? "durations" : ofBirths;
  return { ...reading, layout, map: kept.map(([role, column]) => `${role}=${column}`) };
}
