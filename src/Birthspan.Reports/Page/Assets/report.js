// The page reads whole without this script. It adds buttons that copy commands, and marks the reader's place.

/**
 * Copies a command. Where the browser forbids that, the command is left selected.
 * @param {Element} command
 * @param {HTMLButtonElement} button
 */
async function copy(command, button) {
  getSelection()?.selectAllChildren(command);
  try {
    await navigator.clipboard.writeText(command.textContent ?? "");
    button.textContent = "Copied";
  } catch {
    button.textContent = "Press Ctrl+C";
  }
}

for (const command of document.querySelectorAll(".command code")) {
  const button = document.createElement("button");
  button.type = "button";
  button.textContent = "Copy";
  button.ariaLive = "polite";
  button.addEventListener("click", () => copy(command, button));
  button.addEventListener("blur", () => button.replaceChildren("Copy"));
  command.after(button);
}

/** @param {IntersectionObserverEntry[]} sections */
function markPlace(sections) {
  for (const section of sections) {
    const link = document.querySelector(`nav a[href="#${section.target.id}"]`);
    link?.setAttribute("aria-current", String(section.isIntersecting));
  }
}

// A section is the reader's place while it crosses a line near the top of the window.
const watcher = new IntersectionObserver(markPlace, { rootMargin: "-15% 0px -85% 0px" });
for (const section of document.querySelectorAll("section[id]")) {
  watcher.observe(section);
}
