// Calls to the program. Addresses are relative, so each carries the token of the page's own.
import { change } from "./state.js";

const PROTOCOL = 1;

/** @type {Refusal} */
const CANCELLED = { kind: "cancelled", id: "cancelled", message: "The work was cancelled." };

/** @type {Refusal} */
const LOST = { kind: "lost", id: "lost", message: "Birthspan is not answering." };

/** A call that gave no result. */
class Failure extends Error {
  /** @param {Refusal} refusal */
  constructor(refusal) {
    super(refusal.message);
    this.refusal = refusal;
  }
}

/**
 * Why some work failed. A fault of the page itself is told as a bug.
 * @param {unknown} error
 * @returns {Refusal}
 */
export function refusalOf(error) {
  if (error instanceof Failure) {
    return error.refusal;
  }

  return { kind: "bug", id: "bug", message: `The page has a bug: ${error}\nPlease report it.` };
}

/**
 * Has the program do one method of its protocol.
 * @param {string} method
 * @param {object} params
 * @param {{signal?: AbortSignal, onProgress?: (progress: Progress) => void}} watch
 */
export function call(method, params = {}, watch = {}) {
  return post("call", JSON.stringify({ protocol: PROTOCOL, method, params }), watch);
}

/**
 * Hands a copy of a file to the program, and gives its path. The files of one batch share a folder.
 * @param {File} file
 * @param {number} batch
 * @param {AbortSignal} signal
 * @returns {Promise<string>}
 */
export async function upload(file, batch, signal) {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    const message = `${file.name}: it is a folder, or cannot be read.\nChoose the files that are in it.`;
    throw new Failure({ kind: "data", id: "unreadable", message });
  }

  return post(`upload?${new URLSearchParams({ batch: String(batch), name: file.name })}`, file, { signal });
}

/**
 * A refusal that the page makes itself.
 * @param {string} id
 * @param {string} message
 */
export function refuse(id, message) {
  return new Failure({ kind: "call", id, message });
}

/**
 * @param {string} address
 * @param {BodyInit} body
 * @param {{signal?: AbortSignal, onProgress?: (progress: Progress) => void}} watch
 */
async function post(address, body, { signal, onProgress }) {
  try {
    for await (const reply of repliesOf(await fetch(address, { method: "POST", body, signal }))) {
      if ("error" in reply) {
        throw new Failure(reply.error);
      }

      if ("result" in reply) {
        return reply.result;
      }

      onProgress?.(reply.progress);
    }
  } catch (error) {
    if (error instanceof Failure) {
      throw error;
    }
  }

  if (signal?.aborted) {
    throw new Failure(CANCELLED);
  }

  change({ ending: "lost" });
  throw new Failure(LOST);
}

/**
 * Each line of a response, as it comes.
 * @param {Response} response
 */
async function* repliesOf(response) {
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const [end, ...later] = piece.value.split("\n");
    const lines = [unfinished + end, ...later];
    unfinished = lines.pop() ?? "";
    yield* lines.map((line) => JSON.parse(line));
  }
}
