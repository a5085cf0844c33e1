// What is shown when the program has stopped.
import { html } from "../html.js";
import { start } from "../work/opening.js";

/** @param {"lost" | "quit"} ending */
export function endingScreen(ending) {
  if (ending === "quit") {
    return html`
      <main class="ending">
        <h1 tabindex="-1">Birthspan has stopped</h1>
        <p role="status">Any copies of your files are deleted. You can close this tab.</p>
      </main>
    `;
  }

  return html`
    <main class="ending">
      <h1 tabindex="-1">Birthspan is not answering</h1>
      <p role="alert">Its window may have been closed. Your choices are kept in this browser.</p>
      <p>Start Birthspan again, and open the same survey in the new tab. Each question will be as you left it.</p>
      <button type="button" class="primary" onClick=${start}>Try again</button>
    </main>
  `;
}
