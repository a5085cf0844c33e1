// A result: the figures that people quote, the plot, the table, and then the methods.
import { html, isTicked } from "../html.js";
import { state } from "../state.js";
import { choose, chosen } from "../work/asking.js";
import { codeView, savingView } from "./keeping.js";
import { notesView } from "./messages.js";

/** The width of a plot of one panel, in its own units. */
const ONE_PANEL = 400;

/** A longer table scrolls in a box of its own, so that the methods stay in reach. */
const LINES_IN_VIEW = 60;
const NOTES_IN_VIEW = 2;

/** Notes which say that other data could have been read. */
const NEVER_FOLDED = ["several-sheets", "births-file-passed-over"];

/**
 * The plot is parsed as a picture, and so is never taken for the page's own markup.
 * @param {string} svg
 * @param {string} title
 */
function plotView(svg, title) {
  /** @param {HTMLElement | null} frame */
  function draw(frame) {
    if (frame?.childElementCount === 0) {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      picture.setAttribute("aria-label", `Plot: ${title}`);
      frame.classList.toggle("wide", Number(picture.getAttribute("viewBox")?.split(" ")[2]) > ONE_PANEL);
      frame.append(picture);
    }
  }

  return html`<figure key=${svg} ref=${draw}></figure>`;
}

/** @param {Result} result */
function tableView({ nameHead, heads, wordColumns, lines }) {
  /** @param {number} column */
  const kindOf = (column) => (column < wordColumns ? "words" : undefined);

  /**
   * @param {[string, string]} cell
   * @param {number} column
   */
  function cellView([value, limits], column) {
    return html`<td class=${kindOf(column)}>${value}${limits && html` <small>${limits}</small>`}</td>`;
  }

  /** @param {Result["lines"][number]} line */
  function lineView({ name, depth, isHeading, cells }) {
    return html`
      <tr class=${isHeading ? "heading" : undefined}>
        <th scope="row" class=${`depth-${depth}`}>${name}</th>
        ${cells.map(cellView)}
      </tr>
    `;
  }

  return html`
    <div class=${lines.length > LINES_IN_VIEW ? "scroll long" : "scroll"} tabindex="0" role="region" aria-label="Table">
      <table aria-labelledby="result-title">
        <thead>
          <tr>
            ${nameHead ? html`<th scope="col">${nameHead}</th>` : html`<td></td>`}
            ${heads.map((head, column) => html`<th scope="col" class=${kindOf(column)}>${head}</th>`)}
          </tr>
        </thead>
        <tbody>${lines.map(lineView)}</tbody>
      </table>
    </div>
  `;
}

function allView() {
  /** @param {Event} event */
  function tick(event) {
    choose({ all: isTicked(event) ? ["true"] : [] });
  }

  return html`
    <label class="tick">
      <input type="checkbox" checked=${"all" in chosen()} onChange=${tick} /> Show rarely used statistics too
    </label>
  `;
}

/** @param {Result["headlines"][number]} headline */
function headlineView({ label, figure, limits }) {
  return html`<li><span>${label}</span> <strong>${figure}</strong> <small>${limits}</small></li>`;
}

/**
 * The first notes on a result stand above it. The rest, and those that came with the survey, fold away.
 * @param {Note[]} notes
 */
function cautionsView(notes) {
  const atOpening = state.opened?.surveys.flatMap((survey) => survey.notes) ?? [];
  const ofSurvey = atOpening.filter(({ id }) => !NEVER_FOLDED.includes(id));
  const own = notes.filter(({ text }) => !ofSurvey.some((note) => text.endsWith(note.text)));
  const shown = own.slice(0, NOTES_IN_VIEW);
  const folded = [...new Set([...own, ...notes])].slice(shown.length);
  const count = `${folded.length} ${shown.length > 0 ? "more " : ""}${folded.length === 1 ? "note" : "notes"}`;
  const summary = html`<summary>${count} on this result and its survey</summary>`;
  return [
    notesView(shown),
    folded.length > 0 && html`<details class="folded">${summary}${notesView(folded)}</details>`,
  ];
}

/** @param {Result} result */
export function resultView(result) {
  const { title, headlines, plot, linesLeftOff, domain } = result;
  const figures = headlines.map(headlineView);
  return html`
    <div class="result-head">
      <h2 id="result-title">${title}</h2>
      ${domain.length > 0 && html`<p class="domain">Only where <span class="code">${domain.join("; ")}</span></p>`}
      ${savingView(result)}
    </div>
    ${cautionsView(result.notes)}
    ${headlines.length > 0 && html`<ul class="figures" aria-label="For all groups together">${figures}</ul>`}
    <div class="exhibit">
      ${plot && plotView(plot, title)}
      <div class="numbers">
        ${tableView(result)}
        ${linesLeftOff > 0 && html`<p class="caution">${linesLeftOff} more lines are in the files that you save.</p>`}
        <p class="help">${result.key} ${result.leftOut}</p>
        ${result.hasMore && allView()}
      </div>
    </div>
    <h3>Methods</h3>
    <p class="methods">${result.methods}</p>
    ${codeView(result)}
  `;
}
