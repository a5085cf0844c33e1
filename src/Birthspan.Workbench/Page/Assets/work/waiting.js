// Work behind which the whole page waits, such as opening a survey.
import { refusalOf } from "../server.js";
import { change, state } from "../state.js";

/** @typedef {{signal: AbortSignal, onProgress: (progress: Progress) => void}} Watch */

/**
 * Does some work with its progress in view. She can cancel it, and is told if it fails.
 * @param {string} stage
 * @param {(watch: Watch) => Promise<void>} work
 */
export async function whileWaiting(stage, work) {
  state.busy?.cancel();
  const stopper = new AbortController();
  const busy = { progress: { stage, share: null }, cancel: () => stopper.abort() };
  change({ busy, trouble: null });

  /** @param {Progress} progress */
  function onProgress(progress) {
    Object.assign(busy, { progress });
    change({});
  }

  try {
    await work({ signal: stopper.signal, onProgress });
  } catch (error) {
    const refusal = refusalOf(error);
    if (refusal.kind !== "cancelled" && refusal.kind !== "lost") {
      change({ trouble: refusal });
    }
  }

  if (state.busy === busy) {
    change({ busy: null });
  }
}
