// The files that she saves. The program writes them, and the browser downloads them.
import { call } from "../server.js";
import { change, state } from "../state.js";
import { domainFor } from "./asking.js";
import { pngOf } from "./png.js";
import { whileWaiting } from "./waiting.js";

/** The milliseconds for which a browser may still be reading a download. */
const TIME_TO_DOWNLOAD = 60_000;

/**
 * Saves the result that is shown.
 * @param {string} format The file's extension.
 */
export function saveResult(format) {
  const { asked, result } = /** @type {NonNullable<State["answer"]>} */ (state.answer);
  return whileWaiting("Writing the file", async (watch) => {
    /** @type {SavedFile} */
    const file = await call("save", { ...asked, format: format === "png" ? "svg" : format }, watch);
    const bytes = format === "png" ? await pngOf(bytesOf(file)) : bytesOf(file);
    download(`${result.stem}.${format}`, bytes);
  });
}

/**
 * Saves the whole report, within her filters.
 * @param {"html" | "xlsx"} format
 */
export function saveReport(format) {
  const request = { version: 1, command: "report", options: domainFor({}) };
  return save("Making the report", "report", { survey: state.opened?.number, request, format });
}

export function saveLayout() {
  return save("Writing the layout", "layout", state.opened?.reading ?? {});
}

/** @param {string} text */
export async function copyText(text) {
  await navigator.clipboard.writeText(text);
  change({ copied: true });
}

/**
 * @param {string} stage
 * @param {string} method
 * @param {object} params
 */
function save(stage, method, params) {
  return whileWaiting(stage, async (watch) => {
    /** @type {SavedFile} */
    const file = await call(method, params, watch);
    download(file.name, bytesOf(file));
  });
}

/** @param {SavedFile} file */
function bytesOf(file) {
  return Uint8Array.from(atob(file.bytes), (letter) => letter.charCodeAt(0));
}

/**
 * @param {string} name
 * @param {BlobPart} bytes
 */
function download(name, bytes) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), TIME_TO_DOWNLOAD);
}
