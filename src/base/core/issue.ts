import { type Key, safely } from "./keys.js";

/** What was wrong with a value. */
export type IssueCode =
  | "missing"
  | "type"
  | "ambiguous"
  | "precision"
  | "constraint"
  | "unknown_key"
  | "json"
  | "threw"
  | "limit";

/** What was done about it. */
export type IssueAction = "converted" | "defaulted" | "dropped" | "kept";

/** One thing that was wrong, as plain data that survives `JSON.stringify`. */
export interface Issue {
  readonly code: IssueCode;
  /** The keys from the root, as the input spells them. A dictionary's key is data. */
  readonly path: readonly Key[];
  /** Holds nothing from the data, unless your own code has put it there. */
  readonly message: string;
  readonly action: IssueAction;
  readonly expected?: string;
  /** A short preview of the value that came. */
  readonly received?: string;
}

/** Why a text or a step gave no value at all. */
export class Fault {
  declare readonly code: IssueCode;
  declare readonly message: string;

  constructor(code: IssueCode, message: string) {
    this.code = code;
    this.message = message;
  }
}

/** `instanceof` for a value that may be the user's: asking a proxy for its class can throw. */
export const isFault = (value: unknown): value is Fault => !!safely(() => value instanceof Fault);

export const READ_THREW = "reading it threw";

/** What was let pass with no issue. */
export type NoteCode = "unknown_key" | "unknown_member" | "converted" | "default" | "dialect";

/** One thing that was let pass with no issue, as plain data. */
export interface Note {
  readonly code: NoteCode;
  /** The keys from the root, as the input spells them. */
  readonly path: readonly Key[];
  /** A short preview of the value that came. */
  readonly received?: string;
}
