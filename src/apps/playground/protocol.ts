// What the page and its workers say to each other.
import type { IssueAction, IssueCode } from "../../base/core/issue.js";
import type { DriftSummary } from "../../features/stream/drift-report.js";

/** Pasted text, or a file's bytes. */
export type Input = string | Uint8Array;

/** The way to a value: the number of its record, then keys. A `null` goes into embedded JSON. */
export type Steps = readonly (string | number | null)[];

export interface Loaded {
  /** Such as "JSON Lines, 3 records". */
  readonly summary: string;
  readonly records: number;
  /** Why the text, or some of its records, could not be read. */
  readonly problems: readonly string[];
  /** Of a recording: its routes. The records are the responses of one of them. */
  readonly routes: readonly string[];
}

/** One value in the tree. */
export interface Row {
  readonly steps: Steps;
  readonly label: string;
  readonly type: string;
  readonly preview: string;
  /** The code that reaches it. */
  readonly chain: string;
  readonly hasChildren: boolean;
}

export interface Rows {
  readonly rows: readonly Row[];
  readonly total: number;
}

/** What happened to a value. "kept" is for one that broke a constraint, and "passed on" for one that cannot be followed. */
export type Fate = "fits" | "converted" | "kept" | "replaced" | "dropped" | "passed on";

/** The fate of a value that an issue is about. One that lost digits is no longer the same value. */
export const fateOf = (action: IssueAction, code: IssueCode): Fate =>
  action === "defaulted" || (action === "converted" && code === "precision") ? "replaced" : action;

export interface Mark {
  readonly fate: Fate;
  readonly messages: readonly string[];
  /** How many issues the values inside it have. */
  readonly issuesInside: number;
  /** The first of those, with its path in the record. */
  readonly firstInside?: string;
  /** The keys that it lacks, each with what was done about that. */
  readonly missing: readonly (readonly [key: string, message: string])[];
}

export interface Choices {
  readonly convert: boolean;
  readonly camel: boolean;
  /** How many of the records to infer from. */
  readonly limit?: number;
}

/** The calls that a worker takes. One that goes wrong rejects with a message for the user. */
export interface Calls {
  load(input: Input, route: number): Loaded;
  /** With no steps, the rows are the records. */
  rows(steps: Steps, start: number): Rows;
  infer(choices: Choices): string;
  /** Runs a module, and resolves every record with its resolver. */
  run(code: string): DriftSummary;
  marks(places: readonly Steps[]): Mark[];
  /** A record's result, as text. */
  result(record: number): string;
}

export interface Question {
  readonly id: number;
  readonly name: keyof Calls;
  readonly given: readonly unknown[];
}

export interface Answer {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
}
