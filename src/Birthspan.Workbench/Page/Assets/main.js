// The frame of the page, and its start.
import { html } from "./html.js";
import { browserView } from "./parts/browser.js";
import { builderView } from "./parts/builder.js";
import { progressView } from "./parts/messages.js";
import { currentQuestion } from "./questions.js";
import { askScreen } from "./screens/ask.js";
import { endingScreen } from "./screens/ending.js";
import { mendScreen } from "./screens/mend.js";
import { openScreen } from "./screens/open.js";
import { questionsScreen } from "./screens/questions.js";
import { change, onChange, state } from "./state.js";
import { render } from "./vendor/preact.js";
import { followAddress, go } from "./work/asking.js";
import { openCopies, quit, start } from "./work/opening.js";

function screenView() {
  const { ending, program, screen, opened, mending } = state;
  if (ending) {
    return endingScreen(ending);
  }

  if (!program) {
    return null;
  }

  if (screen === "mend" && mending) {
    return mendScreen(mending);
  }

  if (screen === "questions" && opened) {
    return questionsScreen(opened);
  }

  return screen === "ask" ? askScreen() : openScreen();
}

function navigationView() {
  const names = state.opened?.surveys.map(({ name }) => name).join(", ");
  return html`
    <nav aria-label="The program">
      ${names && html`<button type="button" class="names" onClick=${() => go("questions")}>${names}</button>`}
      ${state.screen !== "open" && html`<button type="button" onClick=${() => go("open")}>Open another</button>`}
      <button type="button" onClick=${quit}>Quit</button>
    </nav>
  `;
}

function pageView() {
  const { ending, busy, builder, browsing, isDragging } = state;
  return html`
    <header class="bar">
      <span class="brand"><img src="icon.svg" alt="" /> Birthspan</span>
      ${!ending && navigationView()}
    </header>
    <div key=${ending ?? state.screen} class=${isDragging ? "screen dragging" : "screen"}>${screenView()}</div>
    ${!ending && busy && html`<section class="veil" aria-label="Please wait">${progressView(busy)}</section>`}
    ${!ending && builder && builderView(builder)} ${!ending && browsing && browserView(browsing)}
  `;
}

let isDrawing = false;

/** Taking a control away makes it lose the focus, which may change the state in the middle of drawing. */
function draw() {
  if (isDrawing) {
    queueMicrotask(draw);
    return;
  }

  isDrawing = true;
  try {
    render(pageView(), /** @type {Element} */ (document.getElementById("page")));
  } finally {
    isDrawing = false;
  }

  document.title = state.screen === "ask" ? `${currentQuestion().title} · Birthspan` : "Birthspan";
}

/** @param {DragEvent} event */
function dragOver(event) {
  if (event.dataTransfer?.types.includes("Files")) {
    event.preventDefault();
    if (!state.isDragging) {
      change({ isDragging: true });
    }
  }
}

/** @param {DragEvent} event */
function drop(event) {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length > 0) {
    event.preventDefault();
    change({ isDragging: false, browsing: null });
    openCopies(files);
  }
}

onChange(draw);
addEventListener("popstate", followAddress);
addEventListener("dragover", dragOver);
addEventListener("dragleave", (event) => event.relatedTarget === null && change({ isDragging: false }));
addEventListener("drop", drop);
start();
