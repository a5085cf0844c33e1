// From files to an open survey, or to the screen on which she names their columns.
import { call, refusalOf, refuse, upload } from "../server.js";
import { change, state } from "../state.js";
import { fileNameOf, sizeInWords } from "../words.js";
import { choose, followAddress, go, recallChoices } from "./asking.js";
import { readAddress, recall, remember } from "./remembering.js";
import { whileWaiting } from "./waiting.js";

/** A dictionary or a layout is read with its data, and is no survey itself. */
const COMPANION = /\.(toml|dct|xml|do|sps|sas|map|frq|frw|pdf|docx?)$/i;

/** Greets the program, and shows what the address or the command line asks for. */
export async function start() {
  /** @type {Program} */
  let program;
  try {
    program = await call("hello");
  } catch {
    change({ ending: "lost" });
    return;
  }

  Object.assign(state, { program, opened: program.survey, ending: null });
  recallChoices();
  const place = readAddress();
  followAddress();
  if (place?.screen === "mend" && place.reading && !state.mending) {
    await open(place.reading);
  } else if (place === null && !program.survey && (program.start.paths.length > 0 || program.start.example)) {
    await open(program.start);
  }
}

/** @param {Reading} reading */
export function open(reading) {
  return whileWaiting("Opening the survey", (watch) => openOrMend(reading, watch));
}

/**
 * Opens copies of files that she has chosen or dropped.
 * @param {File[]} files
 */
export function openCopies(files) {
  return whileWaiting("Copying", async (watch) => {
    const paths = await copy(
      files.toSorted((one, other) => other.size - one.size),
      watch,
    );
    const layout = paths.find((path) => /\.toml$/i.test(path));
    const data = paths.filter((path) => !COMPANION.test(path));

    // A layout file alone is for the table whose columns she is naming.
    const mended = layout && state.screen === "mend" ? state.mending?.reading.paths : undefined;
    watch.onProgress({ stage: "Opening the survey", share: null });
    await openOrMend({ paths: data.length > 0 ? data : (mended ?? paths), layout }, watch);
  });
}

/**
 * Puts the frequency table of a file into the present question.
 * @param {File[]} files
 */
export function readFrequencies(files) {
  return whileWaiting("Reading the table", async (watch) => {
    choose({ frequencies: [await call("frequencies", { paths: await copy(files, watch) }, watch)] });
  });
}

/** Lets her change how the open survey is read. */
export function mendOpened() {
  const { reading, surveys } = /** @type {Opened} */ (state.opened);
  return whileWaiting("Reading the first rows", async (watch) => {
    const preview = await previewOf(reading, watch);
    state.mending = { ...mendingOf(reading, preview), roles: rolesIn(reading), ...asRead(surveys[0], reading) };
    go("mend");
  });
}

/** @param {Partial<Mending>} changes */
export function changeMending(changes) {
  const mending = { .../** @type {Mending} */ (state.mending), ...changes };
  remember(keyOfColumns(mending.reading), { shape: mending.shape, roles: mending.roles });
  change({ mending });
}

/**
 * Sets an option for reading. Another sheet or encoding gives other rows.
 * @param {Partial<Reading>} settings
 */
export async function changeReading(settings) {
  const reading = { .../** @type {Mending} */ (state.mending).reading, ...settings };
  changeMending({ reading });
  if ("sheet" in settings || "encoding" in settings) {
    await whileWaiting("Reading the first rows", async (watch) => {
      changeMending({ preview: await previewOf(reading, watch) });
    });
  }
}

/**
 * Lists a folder of this computer.
 * @param {string | null} folder Null for the one that was listed last.
 */
export async function browse(folder) {
  const listing = state.browsing?.listing ?? null;
  change({ browsing: { listing, ticked: [], refusal: null } });
  try {
    const found = await call("browse", { folder });
    change({ browsing: state.browsing && { listing: found, ticked: [], refusal: null } });
  } catch (error) {
    change({ browsing: state.browsing && { listing, ticked: [], refusal: refusalOf(error) } });
  }
}

export async function quit() {
  await call("quit").catch(() => {});
  change({ ending: "quit" });
}

/**
 * @param {File[]} files
 * @param {import("./waiting.js").Watch} watch
 */
async function copy(files, { signal, onProgress }) {
  const most = state.program?.mostBytes ?? 0;
  const large = files.find((file) => file.size > most);
  if (large) {
    const cause = `it has ${sizeInWords(large.size)}, and the page copies at most ${most / 2 ** 30} GB`;
    const remedy = "Open it where it is, with “Find it on this computer”.";
    throw refuse("upload-refused", `${large.name}: ${cause}.\n${remedy}`);
  }

  const batch = Math.floor(Math.random() * 1e9);
  const paths = [];
  for (const file of files) {
    onProgress({ stage: `Copying ${file.name}`, share: null });
    paths.push(await upload(file, batch, signal));
  }

  return paths;
}

/**
 * @param {Reading} reading
 * @param {import("./waiting.js").Watch} watch
 */
async function openOrMend(reading, watch) {
  try {
    state.opened = await call("open", reading, watch);
    state.mending = null;
    recallChoices();
    go("questions");
  } catch (error) {
    const refusal = refusalOf(error);
    if (refusal.kind === "cancelled" || refusal.kind === "lost") {
      throw error;
    }

    if (state.screen === "mend" && state.mending?.reading.paths[0] === reading.paths[0]) {
      changeMending({ refusal });
      scrollTo(0, 0);
      return;
    }

    // If its rows cannot be read at all, no choice of columns will help.
    const preview = await previewOf(reading, watch);
    if (!preview?.columns.some((column) => column.values.length > 0)) {
      go("open");
      throw error;
    }

    state.mending = { ...mendingOf(reading, preview), refusal, mayBeKnown: refusal.id !== "layout-not-recognised" };
    go("mend");
  }
}

/**
 * @param {Reading} reading
 * @param {import("./waiting.js").Watch} watch
 * @returns {Promise<Preview | null>}
 */
function previewOf({ paths, sheet, encoding }, watch) {
  return call("preview", { paths, sheet, encoding }, watch).catch(() => null);
}

/**
 * What an open survey shows of its file's shape, and of the columns that its layout takes.
 * @param {SurveyCard} survey
 * @param {Reading} reading
 * @returns {Pick<Mending, "isKnown" | "shape" | "found">}
 */
function asRead({ isOwn, roles }, reading) {
  const dates = roles.find(({ role }) => role === "birth_date")?.column;
  const ofBirths = dates?.includes("{n}") ? "wide" : "long";
  const unmapped = roles.filter(({ role }) => !(role in rolesIn(reading)));
  const found = Object.fromEntries(unmapped.map(({ role, column }) => [role, column]));
  return { isKnown: !isOwn, shape: dates === undefined ? "durations" : ofBirths, found };
}

/**
 * @param {Reading} reading
 * @returns {Record<string, string>}
 */
function rolesIn(reading) {
  return Object.fromEntries((reading.map ?? []).map((entry) => entry.split(/=(.*)/, 2)));
}

/** @param {Reading} reading */
function keyOfColumns(reading) {
  return `columns of ${fileNameOf(reading.paths[0] ?? "")}`;
}

/**
 * The columns that a reading names or, failing those, that she last chose for a file of this name.
 * @param {Reading} reading
 * @param {Preview | null} preview
 * @returns {Mending}
 */
function mendingOf(reading, preview) {
  const roles = rolesIn(reading);
  const isWide = (roles.birth_date ?? "").includes("{n}");
  const ofBirths = isWide ? "wide" : "long";
  const shape = reading.layout === "durations" || "event" in roles ? "durations" : ofBirths;
  const isNamed = reading.map || reading.layout;
  const kept = isNamed ? undefined : /** @type {object | undefined} */ (recall(keyOfColumns(reading)));
  return { reading, preview, refusal: null, isKnown: false, shape, roles, ...kept };
}
