// The screen on which she names the column for each role, beside the file's first rows.

import { html, withText } from "../html.js";
import { chooserView } from "../parts/buttons.js";
import { refusalView } from "../parts/messages.js";
import { state } from "../state.js";
import { fileNameOf } from "../words.js";
import { go } from "../work/asking.js";
import { changeMending, changeReading, open, openCopies } from "../work/opening.js";
import { lackingIn, rareRolesOf, readingOf, rolesOf, SHAPES, usualColumnOf } from "./roles.js";

const MOST_COLUMNS_SHOWN = 60;
const VALUES_BESIDE_A_ROLE = 3;

const OF_PAIRS =
  "These choices apply to each of your files alone. If one file has the women and another their births, " +
  "join them into one table, or use a layout file, as the manual describes.";

const DATES = { "": "As the file shows", dmy: "Day, month, year", mdy: "Month, day, year", cmc: "Century-month codes" };
const IMPUTATIONS = { "": "As the survey gives them", "mid-year": "At mid-year", random: "At random in their year" };

/** @param {Preview} preview */
function previewView({ columns }) {
  const shown = columns.slice(0, MOST_COLUMNS_SHOWN);
  const rows = shown[0]?.values.map(
    (_, row) => html`<tr>${shown.map(({ values }) => html`<td>${values[row]}</td>`)}</tr>`,
  );
  return html`
    <div class="scroll preview" tabindex="0" role="region" aria-label="The first rows of the file">
      <table>
        <thead><tr>${shown.map(({ name }) => html`<th scope="col">${name}</th>`)}</tr></thead>
        <tbody>${rows}</tbody>
      </table>
    </div>
    ${columns.length > shown.length && html`<p class="help">The first ${shown.length} columns are shown.</p>`}
  `;
}

/** @param {Mending} mending */
function shapeView(mending) {
  const choices = Object.entries(SHAPES).map(([name, label]) => {
    const shape = /** @type {Shape} */ (name);

    // Numbered columns and plain ones cannot stand for each other.
    const roles = Object.entries(mending.roles).filter(([, column]) => !column.includes("{n}"));
    const ofBirths = rolesOf({ ...mending, shape }).filter((role) => role.isOfBirth && shape === "wide");
    const kept = Object.fromEntries(roles.filter(([role]) => !ofBirths.some((other) => other.name === role)));
    const take = () => changeMending({ shape, roles: kept });
    return html`
      <label class="tick">
        <input type="radio" name="shape" checked=${mending.shape === shape} onChange=${take} />
        ${label}
      </label>
    `;
  });
  return html`<fieldset class="field"><legend>What does the file hold?</legend>${choices}</fieldset>`;
}

/**
 * @param {Role} role
 * @param {Mending} mending
 */
function roleView(role, mending) {
  const { columns = [], slots = [] } = mending.preview ?? {};
  const numbered = slots.map(({ pattern, first }) => ({ name: pattern, words: `${first}, and so on`, first }));
  const single = columns.map(({ name, label }) => ({ name, words: label ? `${name}: ${label}` : name, first: name }));
  const isNumbered = role.isOfBirth && mending.shape === "wide";
  const offered = isNumbered ? numbered : single;
  const options = offered.map(({ name, words }) => html`<option value=${name}>${words}</option>`);
  const whole = mending.roles[role.name] ?? "";
  const [column, month = ""] = role.isDate ? whole.split("+") : [whole];
  const usualColumn = usualColumnOf(role, mending);
  const first = offered.find(({ name }) => name === (column || usualColumn))?.first;
  const values = columns.find(({ name }) => name === first)?.values.filter((value) => value !== "");

  /** @param {string[]} parts */
  function take(...parts) {
    const joined = parts[0] === "" ? "" : parts.filter((part) => part !== "").join("+");
    changeMending({ roles: { ...mending.roles, [role.name]: joined } });
  }

  const unnamed = role.isRequired ? "Choose a column…" : "None";
  const usual = usualColumn ?? (mending.mayBeKnown ? "As recognised" : unnamed);
  const mayBeYear = role.isDate && column !== "" && values?.every((value) => /^\d{2,4}$/.test(value));
  return html`
    <div class="role" key=${role.name}>
      <label for=${`role-${role.name}`}>${role.label}</label>
      <select id=${`role-${role.name}`} value=${column} onChange=${withText((text) => take(text))}>
        <option value="">${usual}</option>
        ${!role.isRequired && (mending.mayBeKnown || usualColumn) && html`<option value="none">None</option>`}
        ${column !== "none" && column !== "" && !first && html`<option value=${column}>${column}</option>`} ${options}
      </select>
      <small>${values?.slice(0, VALUES_BESIDE_A_ROLE).join(", ")}</small>
      ${
        (mayBeYear || month !== "") &&
        html`
          <label for=${`month-${role.name}`} class="help">If that is the year alone, its month</label>
          <select id=${`month-${role.name}`} value=${month} onChange=${withText((other) => take(column, other))}>
            <option value="">None</option>
            ${options}
          </select>
        `
      }
    </div>
  `;
}

/** @param {Mending} mending */
function rareRolesView(mending) {
  const roles = rareRolesOf(mending);

  /** @param {Event} event */
  function toggle(event) {
    changeMending({ showsRareRoles: /** @type {HTMLDetailsElement} */ (event.currentTarget).open });
  }

  // A survey may have thousands of columns, so these lists are made only when they are asked for.
  const lists = mending.showsRareRoles && roles.map((role) => roleView(role, mending));
  return roles.length > 0 && html`<details onToggle=${toggle}><summary>Other roles</summary>${lists}</details>`;
}

/**
 * An option for reading: a list if it has choices, and otherwise a box.
 * @param {Exclude<keyof Reading, "paths" | "example" | "map">} name
 * @param {string} label
 * @param {Record<string, string> | string} choicesOrExample
 */
function settingView(name, label, choicesOrExample) {
  const value = state.mending?.reading[name] ?? "";
  const set = withText((text) => changeReading({ [name]: text.trim() || undefined }));
  const control =
    typeof choicesOrExample === "string"
      ? html`
          <input id=${name} type="text" placeholder=${choicesOrExample} defaultValue=${value} onChange=${set} />
        `
      : html`
          <select id=${name} value=${value} onChange=${set}>
            ${Object.entries(choicesOrExample).map(([code, words]) => html`<option value=${code}>${words}</option>`)}
          </select>
        `;
  return html`<div class="role"><label for=${name}>${label}</label>${control}</div>`;
}

/** @param {Mending} mending */
function settingsView({ preview }) {
  const sheets = preview?.sheets ?? [];
  const sheetChoices = Object.fromEntries([["", "The first that fits"], ...sheets.map((sheet) => [sheet, sheet])]);
  return html`
    <h2>How it is written</h2>
    ${sheets.length > 1 && settingView("sheet", "Sheet", sheetChoices)}
    ${settingView("dates", "How dates are written", DATES)} ${settingView("impute", "Dates with no month", IMPUTATIONS)}
    ${settingView("encoding", "Encoding of the text", "such as windows-1251")}
    ${settingView("month-offset", "Months to add to every date", "for another calendar")}
  `;
}

/** @param {Mending} mending */
export function mendScreen(mending) {
  const { refusal, preview } = mending;
  const file = fileNameOf(mending.reading.paths[0] ?? "");
  const roles = rolesOf(mending);
  const isUnrecognised = refusal?.id === "layout-not-recognised";
  const lacking = isUnrecognised ? lackingIn(mending) : [];
  const hasLayoutFile = /\.toml$/i.test(mending.reading.layout ?? "");
  const isOwnPair = isUnrecognised && mending.reading.paths.length > 1;
  const required = roles.filter((role) => role.isRequired);

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    open(readingOf(mending));
  }

  return html`
    <main class="mending">
      <h1 tabindex="-1">${isUnrecognised ? `Which column is which in ${file}?` : `How ${file} is read`}</h1>
      ${isUnrecognised && html`<p class="lead">Birthspan does not know these names. Choose a column for each role.</p>`}
      ${isOwnPair && html`<p class="caution">${OF_PAIRS}</p>`}
      ${refusal && !isUnrecognised && refusalView("The file cannot be read as it stands", refusal)}
      ${state.trouble && refusalView("That could not be done", state.trouble)} ${preview && previewView(preview)}
      <form onSubmit=${submit}>
        ${mending.mayBeKnown && settingsView(mending)}
        ${!mending.isKnown && !hasLayoutFile && shapeView(mending)}
        ${required.length > 0 && html`<h2>Needed</h2>`} ${required.map((role) => roleView(role, mending))}
        <h2>${mending.isKnown ? "The design of the sample" : "If the file has them"}</h2>
        ${roles.filter((role) => !role.isRequired).map((role) => roleView(role, mending))}
        <p class="help">Any other column can be used to compare groups, and needs no role.</p>
        ${rareRolesView(mending)}
        ${!mending.mayBeKnown && settingsView(mending)}
        <div class="actions sticky">
          <button class="primary">Open the survey</button>
          ${chooserView("Use a layout file…", openCopies, { accept: ".toml" })}
          <button type="button" onClick=${() => go(state.opened ? "questions" : "open")}>Cancel</button>
          <span class="help" role="status">
            ${lacking.length > 0 && `Still needed: ${lacking.map(({ label }) => label.toLowerCase()).join("; ")}.`}
          </span>
        </div>
      </form>
    </main>
  `;
}
