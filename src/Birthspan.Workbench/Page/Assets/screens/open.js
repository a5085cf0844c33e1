// The first screen: she chooses or drops a survey, or takes the example.

import { html } from "../html.js";
import { chooserView } from "../parts/buttons.js";
import { refusalView } from "../parts/messages.js";
import { cardsView, topics } from "../parts/question-list.js";
import { state } from "../state.js";
import { browse, open, openCopies } from "../work/opening.js";

export function openScreen() {
  const calculators = topics().at(-1);
  return html`
    <main class="opening">
      <h1 tabindex="-1">How long do women wait between births?</h1>
      <p class="lead">
        Open a fertility survey, ask your question, and leave with a table and a figure. Every estimate is weighted, and
        has a design-based confidence interval.
      </p>
      ${state.trouble && refusalView("This file could not be opened", state.trouble)}
      <section class="drop" aria-label="Open a survey">
        <p><strong>Drop a survey here</strong></p>
        <p>A DHS zip as you downloaded it, both files of a MICS or NSFG survey, or a table of your own.</p>
        <div class="actions">
          ${chooserView("Choose files…", openCopies, { isPrimary: true, multiple: true })}
          <button type="button" onClick=${() => browse(null)}>Find it on this computer…</button>
        </div>
        <p class="help">
          Stata, SPSS, Excel, CSV, Parquet and fixed-width files are read. The second button opens a large file where it
          is, with no copy. Your data never leave this computer.
        </p>
      </section>
      <p class="example">
        No survey at hand?${" "}
        <button type="button" class="link" onClick=${() => open({ paths: [], example: true })}>Try the example</button>
      </p>
      <details>
        <summary>${calculators?.topic}</summary>
        ${cardsView(calculators?.questions ?? [])}
      </details>
    </main>
  `;
}
