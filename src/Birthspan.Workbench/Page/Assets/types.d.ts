// What the program sends, and what the page keeps.

/** Something that is drawn. */
type View = object | string | null | false | View[];

interface Refusal {
  kind: "call" | "data" | "cancelled" | "bug" | "lost";
  id: string;
  message: string;
}

interface Progress {
  stage: string;
  share: number | null;
}

interface Note {
  id: string;
  text: string;
}

/** An option of the catalogue. */
interface Field {
  name: string;
  label: string;
  help: string;
  kind: "flag" | "whole-number" | "number" | "text" | "choice";
  multiplicity: "one" | "list" | "variables" | "repeated" | "crossed";
  hint: string;
  choices: string[];
  default: string | null;
  isRequired: boolean;
  hasProducts: boolean;
  example: string[];
}

/** A command of the catalogue. */
interface Entry {
  name: string;
  title: string;
  summary: string;
  input: "survey" | "numbers" | "frequencies" | "scenario";
  options: Field[];
}

/** The files to open, and the options for reading them by their names on the command line. */
interface Reading {
  paths: string[];
  example?: boolean;
  map?: string[];
  layout?: string;
  dates?: string;
  sheet?: string;
  encoding?: string;
  impute?: string;
  seed?: string;
  pool?: string;
  "month-offset"?: string;
}

/** What a column can record. */
interface Role {
  name: string;
  label: string;
  isRequired?: boolean;
  /** Whether its year and its month may be in two columns. */
  isDate?: boolean;
  /** Whether it has numbered columns where a row is a woman. */
  isOfBirth?: boolean;
}

interface Program {
  version: string;
  catalogue: Entry[];
  scenarios: string[];
  roles: Role[];
  mostBytes: number;
  start: Reading;
  definitions: string[];
  survey: Opened | null;
}

interface Variable {
  name: string;
  label: string | null;
  kind: "own" | "background" | "derived" | "column";
  /** The units that have it, as bits; null if that is not known until it is read. */
  units: number | null;
  changesInTime: boolean;
}

interface SurveyCard {
  name: string;
  title: string;
  programme: string | null;
  unreal: string | null;
  format: string;
  layout: string;
  isOwn: boolean;
  isRegister: boolean;
  counts: { name: string; figure: string }[];
  roles: { role: string; meaning: string; column: string }[];
  background: string[];
  notes: Note[];
  leftOut: string | null;
}

/** What all the open surveys have in common. */
type Traits = Pick<SurveyCard, "background" | "isRegister">;

/** What is open: one survey, a pool, or several side by side. */
interface Opened {
  number: number;
  reading: Reading;
  surveys: SurveyCard[];
  variables: Variable[];
}

interface Value {
  code: string;
  label: string | null;
}

/** The values of a variable. The lists are empty if they would be long. */
interface Values {
  count: number;
  areNumbers: boolean;
  isAmount: boolean;
  /** Whether a model gives each of its groups a term. */
  isFactor: boolean;
  values: Value[];
  groups: Value[];
}

/** The tables and options that apply to a request. */
interface Form {
  command: string;
  table: string;
  unit: number;
  canCross: boolean;
  tables: string[];
  options: string[];
}

interface Result {
  title: string;
  headlines: { label: string; figure: string; limits: string }[];
  plot: string | null;
  nameHead: string;
  heads: string[];
  wordColumns: number;
  lines: { name: string; depth: number; isHeading: boolean; cells: [string, string][] }[];
  linesLeftOff: number;
  hasMore: boolean;
  key: string;
  notes: Note[];
  leftOut: string | null;
  methods: string;
  domain: string[];
  stem: string;
  code: Record<"command" | "r" | "python", string>;
}

interface SavedFile {
  name: string;
  bytes: string;
}

interface Preview {
  columns: { name: string; label: string | null; values: string[] }[];
  slots: { pattern: string; first: string }[];
  sheets: string[];
}

interface Listing {
  folder: string;
  parent: string | null;
  places: { name: string; path: string }[];
  entries: { name: string; path: string; bytes: number | null }[];
  unlisted: number;
}

/** The values of options, by name. A flag that is on has the value "true". */
type Options = Record<string, string[]>;

/** A command of the catalogue, put in a demographer's words. */
interface Question {
  id: string;
  command: string;
  topic: string;
  title: string;
  about: string;
  /** The options that are in plain view. The others fold away. */
  shown: string[];
  /** Words for its tables, in the order of their tabs. Other tables follow under their names. */
  tables?: Record<string, string>;
  /** Tables that another tab already shows. */
  skips?: string[];
  /** The options with which it starts. */
  start?: (survey: Traits) => Options;
  /** Whether it needs the date of every birth and of the interview, which a register of intervals lacks. */
  needsHistories?: boolean;
}

/** All that she has chosen for one survey. */
interface Choices {
  where: string[];
  define: string[];
  ofQuestion: Record<string, Options>;
}

type Shape = "long" | "wide" | "durations";

/** A file whose columns she is naming. */
interface Mending {
  reading: Reading;
  refusal: Refusal | null;
  preview: Preview | null;
  /** Whether a built-in layout knows it, so that its shape is settled. */
  isKnown: boolean;
  shape: Shape;
  /** Whether it was refused for something other than its columns' names. */
  mayBeKnown?: boolean;
  /** The columns that its layout took when it was opened. */
  found?: Record<string, string>;
  showsRareRoles?: boolean;
  /** The column, or year+month, that she has chosen for each role. */
  roles: Record<string, string>;
}

/** A condition or a recode that is being built. */
interface Builder {
  purpose: "where" | "outcome" | "define";
  /** The place in its list of the one that is being changed; null for a new one. */
  place: number | null;
  name: string;
  variable: string | null;
  ticked: string[];
  keepsMissing: boolean;
  from: string;
  to: string;
  cuts: string;
  groups: Record<string, string>;
  expression: string;
  refusal: Refusal | null;
}

/** Work that she waits for. */
interface Work {
  progress: Progress;
  cancel: () => void;
}

interface State {
  program: Program | null;
  opened: Opened | null;
  screen: "open" | "mend" | "questions" | "ask";
  ending: "lost" | "quit" | null;
  question: string;
  choices: Choices;
  form: Form | null;
  /** The result that is shown, with the arguments that gave it. */
  answer: { result: Result; asked: object } | null;
  refusal: Refusal | null;
  asking: Work | null;
  /** Opening or saving, behind which the whole page waits. */
  busy: Work | null;
  /** Why the last file could not be opened or saved. */
  trouble: Refusal | null;
  mending: Mending | null;
  browsing: { listing: Listing | null; ticked: string[]; refusal: Refusal | null } | null;
  builder: Builder | null;
  picker: { id: string; text: string; active: number } | null;
  /** The values of the variables that have been looked at; null while they are on their way, or cannot be had. */
  values: Map<string, Values | null>;
  language: "command" | "r" | "python";
  copied: boolean;
  isDragging: boolean;
}
